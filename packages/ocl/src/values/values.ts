import type { Span } from '../errors';
import type { ClassType, EnumerationType } from '../types/metamodel';
import type { CollectionKind, Type } from '../types/types';

/** The host's objects extend this. Two are equal only if they are the same object. */
export abstract class ModelObject {
  abstract readonly type: ClassType;

  toString(): string {
    return this.type.name;
  }
}

/** OCL's `invalid`, which remembers how it came about. */
export class Invalid {
  constructor(
    readonly reason: string,
    readonly span?: Span,
  ) {}
}

/** The `*` of a multiplicity. The other unlimited naturals are integers. */
export const UNLIMITED: unique symbol = Symbol('*');

export class EnumerationLiteral {
  constructor(
    readonly enumeration: EnumerationType,
    readonly name: string,
  ) {}
}

export class TypeValue {
  constructor(readonly denoted: Type) {}
}

/** Knows its size without a walk, which for shared parts could take exponential time. */
abstract class Composite {
  readonly weight: number;
  readonly nesting: number;

  /** It holds the contents, on top of all that `base` does. */
  constructor(contents: Iterable<Defined>, base?: Composite) {
    this.weight = base?.weight ?? 1;
    this.nesting = base?.nesting ?? 1;
    for (const item of contents) {
      this.weight += weightOf(item);
      if (item instanceof Composite) this.nesting = Math.max(this.nesting, item.nesting + 1);
    }
  }
}

export class Collection extends Composite {
  /** The items of a set must be distinct already. `collect` makes them so. */
  constructor(
    readonly kind: CollectionKind,
    readonly items: readonly Defined[],
    grown?: { readonly from: Collection; readonly by: Defined },
  ) {
    super(grown ? [grown.by] : items, grown?.from);
  }

  /** A copy with one more item, whose other items are not weighed again. */
  withItem(item: Defined, index = this.items.length): Collection {
    return new Collection(this.kind, this.items.toSpliced(index, 0, item), {
      from: this,
      by: item,
    });
  }
}

export class Tuple extends Composite {
  constructor(readonly parts: ReadonlyMap<string, Defined>) {
    super(parts.values());
  }
}

/** Any value but `invalid`. An Integer is a `bigint`, and a Real is a finite `number`. */
export type Defined =
  | null
  | boolean
  | bigint
  | number
  | string
  | typeof UNLIMITED
  | EnumerationLiteral
  | TypeValue
  | Collection
  | Tuple
  | ModelObject;

export type Value = Defined | Invalid;

export const CHARACTERS_PER_WEIGHT = 8;

/** Roughly the words of memory that a value would take if nothing in it were shared. */
export function weightOf(value: Value): number {
  if (typeof value === 'string') return 1 + value.length / CHARACTERS_PER_WEIGHT;
  return value instanceof Composite ? value.weight : 1;
}
