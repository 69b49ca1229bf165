// A profile that is written as data, for an extension to deploy.

import { orderBetween, type ElementRecord, type Library } from '@armature/api';
import { METAMODEL, PRIMITIVES, stockRecordsFor, typeIdOf } from '../model';
import { imageAttributes } from './icons';

export interface StereotypeDefinition {
  /** The names of metaclasses. */
  readonly extends: readonly string[];
  /** By name: a primitive type such as `String`, or the literals of an enumeration. */
  readonly attributes?: Readonly<Record<string, string | readonly string[]>>;
  /** OCL, by name. */
  readonly constraints?: Readonly<Record<string, string>>;
  /** Path data on a grid of 24 in the steps M, L, C and Z, or the name of a stock icon. */
  readonly icon?: string;
}

export interface ProfileDefinition {
  readonly name: string;
  /** What models know it by. */
  readonly uri: string;
  /** By name. */
  readonly stereotypes: Readonly<Record<string, StereotypeDefinition>>;
}

const ROOT = '_0';

function recordsOf({ name, stereotypes }: ProfileDefinition): ElementRecord[] {
  const records = new Map<string, ElementRecord>();
  let order: string | undefined;
  function add(
    id: string,
    metaclass: string,
    parent: string | undefined,
    fields: Partial<ElementRecord>,
  ): string {
    order = orderBetween(order);
    records.set(id, { id, kind: 'element', type: typeIdOf(metaclass), parent, order, ...fields });
    return id;
  }
  function stock(id: string | undefined, wanted: string): string[] {
    if (id === undefined)
      throw new Error(`The profile “${name}” names “${wanted}”, which UML does not have.`);
    for (const record of stockRecordsFor(id)) records.set(record.id, record);
    return [id];
  }
  function enumeration(id: string, literals: readonly string[]): string[] {
    add(id, 'Enumeration', ROOT, { name: id });
    for (const literal of literals)
      add(`${id}-${literal}`, 'EnumerationLiteral', id, { name: literal });
    return [id];
  }
  function extend(stereotype: string, metaclass: string): void {
    const [id, type] = [`${metaclass}_${stereotype}`, stock(METAMODEL.idOf(metaclass), metaclass)];
    const base = add(`${stereotype}-base_${metaclass}`, 'Property', stereotype, {
      name: `base_${metaclass}`,
      references: { type },
    });
    const own = `${id}-extension_${stereotype}`;
    add(id, 'Extension', ROOT, {
      name: id,
      references: { memberEnd: [own, base] },
      source: stereotype,
      target: type[0],
    });
    add(own, 'ExtensionEnd', id, {
      name: `extension_${stereotype}`,
      attributes: { aggregation: 'composite' },
      references: { type: [stereotype] },
    });
  }

  add(ROOT, 'Profile', undefined, { name });
  for (const [
    id,
    { attributes = {}, constraints = {}, icon, extends: metaclasses },
  ] of Object.entries(stereotypes)) {
    add(id, 'Stereotype', ROOT, { name: id });
    for (const metaclass of metaclasses) extend(id, metaclass);
    for (const [tag, kind] of Object.entries(attributes)) {
      const type =
        typeof kind === 'string'
          ? stock(PRIMITIVES.idOf(kind), kind)
          : enumeration(`${id}_${tag}`, kind);
      add(`${id}-${tag}`, 'Property', id, { name: tag, references: { type } });
    }
    for (const [rule, body] of Object.entries(constraints)) {
      const constraint = add(`${id}-rule-${rule}`, 'Constraint', id, {
        name: rule,
        references: { constrainedElement: [id] },
      });
      add(`${constraint}-body`, 'OpaqueExpression', constraint, {
        attributes: { language: ['OCL'], body: [body] },
      });
    }
    if (icon !== undefined) add(`${id}-icon`, 'Image', id, { attributes: imageAttributes(icon) });
  }
  return [...records.values()];
}

/** Give the result to `libraries.of`, and the profile is offered like the stock one. */
export function defineProfile(definition: ProfileDefinition): Library {
  const { name, uri } = definition;
  return { id: uri, name, uri, records: () => recordsOf(definition) };
}
