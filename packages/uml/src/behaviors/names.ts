import type { ElementAdvice, ElementRecord } from '@armature/api';
import { elementsWithin, ownerOf, typeIdOf } from '../model';
import { behaviorAround } from './diagrams';

/** With the line breaks that it has. */
export function wholeName({ name = '' }: ElementRecord): string {
  return name.replaceAll('\r', '').trim();
}

/** Names each new element of exactly this metaclass `State1`, `State2` and so on through its behaviour. */
export function numbering(metaclass: string, stem: string): ElementAdvice {
  return {
    id: `uml.numbering.${metaclass}`,
    type: typeIdOf(metaclass),
    amend({ kind, element }, model) {
      const behavior = behaviorAround(model, ownerOf(model, element));
      if (kind !== 'createElement' || element.name !== undefined || !behavior) return undefined;
      const taken = new Set(Array.from(elementsWithin(model, behavior), ({ name }) => name));
      let number = 1;
      while (taken.has(`${stem}${number}`)) number++;
      return { name: `${stem}${number}` };
    },
  };
}
