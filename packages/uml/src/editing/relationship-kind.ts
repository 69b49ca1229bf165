// What is said of a kind of relationship, and the pieces that several kinds share.

import { set, type Edit, type ElementRecord, type Ends } from '@armature/api';
import { elementsOf, type Pair, type Reader } from '../model';
import { withArticle } from './words';

export interface RelationshipKind {
  readonly metaclass: string;
  /** The metaclasses that its ends must conform to. */
  readonly joins: Pair<string>;
  /** Otherwise the package round its source owns it. */
  readonly isOwnedBySource?: boolean;
  /** For one that neither its source nor a package owns. */
  ownerFor?(model: Reader, ends: Pair<ElementRecord>): ElementRecord | undefined;
  /** Asked once the ends are of the right kinds. */
  refusal?(model: Reader, ends: Ends, relationship: ElementRecord): string | undefined;
  /** Gives it these ends in UML's own terms, whether it is new or has had others. */
  write(model: Reader, relationship: ElementRecord, ends: Pair<ElementRecord>): Edit[];
}

/** Writes the source, the target or both to properties of these names. */
export function storing(
  names: Readonly<Record<string, keyof Pair<unknown>>>,
): RelationshipKind['write'] {
  return (_, { id }, ends) => {
    const lists = Object.entries(names).map(([name, side]) => [name, [ends[side].id]]);
    return [set(id, { references: Object.fromEntries(lists) })];
  };
}

export function quoted({ name, type }: ElementRecord): string {
  return name ? `“${name}”` : withArticle(type.slice(type.indexOf('.') + 1), 'A');
}

export function notItself(reason: string): RelationshipKind['refusal'] {
  return (_, { source, target }) => (source && source.id === target?.id ? reason : undefined);
}

/** Whether another relationship of the source's own, held by this property, has the same target. */
export function isRepeated(
  model: Reader,
  { source, target }: Ends,
  self: ElementRecord,
  property: string,
): boolean {
  const others = source ? elementsOf(model, source, property) : [];
  return (
    target !== undefined && others.some((one) => one.id !== self.id && one.target === target.id)
  );
}
