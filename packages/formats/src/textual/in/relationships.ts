// Which UML relationship a line stands for.

import type { ElementRecord } from '@armature/model';
import { isA } from '@armature/uml/model';
import type { End, Head, Relation } from '../classes';
import { boundsIn, type Bounds, type Elements } from './elements';

const AGGREGATIONS: Partial<Record<Head, string>> = {
  diamond: 'composite',
  'hollow-diamond': 'shared',
};

/** A relation, with the elements at its ends and the package that is to own it. */
export interface Joint extends Relation {
  readonly source: ElementRecord;
  readonly target: ElementRecord;
  readonly home: ElementRecord;
}

/** From the specific to the general, from the whole to the part, or else the way that it points. */
export function directed(relation: Relation): Relation {
  const { from, to } = relation;
  const pull = ({ head }: End): number =>
    head === 'triangle' ? 4 : AGGREGATIONS[head] ? -2 : Number(head === 'arrow');
  return pull(from) > pull(to) ? { ...relation, from: to, to: from } : relation;
}

/** `0..* items` gives both. */
function roleAndBounds(text: string): [string, Bounds | undefined] {
  const words = text.split(/\s+/);
  const [whole, first, last] = [text, words[0], words.at(-1)].map((one = '') =>
    boundsIn(one.replace(/^\[(.*)\]$/, '$1')),
  );
  if (whole) return ['', whole];
  if (first) return [words.slice(1).join(' '), first];
  return last ? [words.slice(0, -1).join(' '), last] : [text, undefined];
}

function addAssociation(elements: Elements, joint: Joint): ElementRecord {
  const { from, to, source, target, home, label } = joint;
  const fields = { name: label, source: source.id, target: target.id };
  const association = elements.add('Association', home, fields);
  const addEnd = (end: End, across: End, type: ElementRecord): string => {
    const [name, bounds] = roleAndBounds(end.text);
    const attributes = { aggregation: AGGREGATIONS[across.head] };
    const references = { type: [type.id] };
    const property = elements.add(
      'Property',
      association,
      { name, attributes, references },
      'ownedEnd',
    );
    elements.bound(property, bounds);
    return property.id;
  };
  const ends = [addEnd(to, from, target), addEnd(from, to, source)];
  const navigable = ends.filter((_, index) => [to, from][index]?.head === 'arrow');
  elements.refer(association, 'memberEnd', ends);
  elements.refer(association, 'navigableOwnedEnd', navigable);
  return association;
}

export function addRelationship(elements: Elements, joint: Joint): ElementRecord {
  const { from, to, source, target, home, isDashed, label } = joint;
  const ends = { source: source.id, target: target.id };
  const joinsClassifiers = isA(source, 'Classifier') && isA(target, 'Classifier');
  const references = { client: [source.id], supplier: [target.id] };
  if (to.head !== 'triangle') {
    return joinsClassifiers && (!isDashed || AGGREGATIONS[from.head])
      ? addAssociation(elements, joint)
      : elements.add('Dependency', home, { name: label, ...ends, references });
  }
  if (joinsClassifiers && !isDashed)
    return elements.add('Generalization', source, {
      ...ends,
      references: { general: [target.id] },
    });
  if (!isA(source, 'Class') || !isA(target, 'Interface'))
    return elements.add('Realization', home, { name: label, ...ends, references });
  return elements.add('InterfaceRealization', source, {
    name: label,
    ...ends,
    references: { ...references, contract: [target.id] },
  });
}
