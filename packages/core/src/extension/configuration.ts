import { Emitter } from '@armature/model';
import { PRECEDENCES, type Contribution, type Extension, type Facet } from './facet';

const NONE: readonly never[] = [];

interface Origin {
  /** An index into the precedences. */
  readonly rank: number;
  readonly owner: string | undefined;
  /** The innermost slot that it came in through. */
  readonly slot?: object;
}

/** A contributed value that brings further extensions, at its own place and precedence. */
interface Slot {
  /** What it brings until it is filled. */
  readonly standIn?: Extension;
}

/** A contribution that was left out, because an earlier one of its precedence has its id. */
export interface Duplicate {
  readonly facet: Facet<unknown>;
  readonly id: string;
  readonly value: unknown;
}

function isObject(value: unknown): value is Slot & { readonly id?: unknown } {
  return typeof value === 'object' && value !== null;
}

function idOf(value: unknown): string | undefined {
  return isObject(value) && typeof value.id === 'string' ? value.id : undefined;
}

export function isSameList<T>(a: readonly T[], b: readonly T[]): boolean {
  return a.length === b.length && a.every((one, index) => one === b[index]);
}

function contributionsIn(
  extension: Extension,
  fillings: ReadonlyMap<object, Extension>,
): Map<Contribution, Origin> {
  const found = new Map<Contribution, Origin>();
  function visit(part: Extension, origin: Origin): void {
    if ('precedence' in part) {
      visit(part.extension, { ...origin, rank: PRECEDENCES.indexOf(part.precedence) });
    } else if ('name' in part) {
      visit(part.extension, { ...origin, owner: part.name });
    } else if (!('facet' in part)) {
      part.forEach((inner) => visit(inner, origin));
    } else if (origin.rank < (found.get(part)?.rank ?? Infinity)) {
      found.set(part, origin);
      for (const slot of part.values.filter(isObject)) {
        const inner = fillings.get(slot) ?? slot.standIn;
        if (inner) visit(inner, { ...origin, slot });
      }
    }
  }
  visit(extension, { rank: PRECEDENCES.indexOf('medium'), owner: undefined });
  return found;
}

/** A set of extensions, resolved. It changes only when one of its slots is filled. */
export class Configuration {
  /** Fires with the facets whose contributions are now others. */
  readonly changed = new Emitter<ReadonlySet<Facet<unknown>>>();
  duplicates: readonly Duplicate[] = [];

  private readonly fillings = new Map<object, Extension>();
  private readonly values = new Map<Facet<unknown>, readonly unknown[]>();
  private readonly indexes = new Map<Facet<unknown>, Map<string, unknown>>();
  private origins = new Map<unknown, Origin>();

  constructor(private readonly extension: Extension) {
    this.resolve();
  }

  /** Puts an extension just after a contributed value, in place of what that brought before. */
  fill(slot: object, extension: Extension): void {
    this.fillings.set(slot, extension);
    const changed = this.resolve();
    if (changed.size > 0) this.changed.emit(changed);
  }

  isFilled(slot: object): boolean {
    return this.fillings.has(slot);
  }

  /** The contributed value that brought this one, if any did. */
  slotOf(value: unknown): object | undefined {
    return this.origins.get(value)?.slot;
  }

  /** The name of the extension that contributed a value, if it has one. */
  ownerOf(value: unknown): string | undefined {
    return this.origins.get(value)?.owner;
  }

  /** It is the same array for as long as the facet's contributions are the same. */
  all<Value>(facet: Facet<Value>): readonly Value[] {
    // Only `Facet<Value>.of` can have put values under this key.
    return (this.values.get(facet) ?? NONE) as readonly Value[];
  }

  /** The first contribution with this id, so that a higher precedence overrides a lower. */
  find<Value extends { readonly id: string }>(facet: Facet<Value>, id: string): Value | undefined {
    return this.indexOf(facet).get(id);
  }

  /** One contribution for each id: the one that `find` gives. */
  distinct<Value extends { readonly id: string }>(facet: Facet<Value>): Value[] {
    return [...this.indexOf(facet).values()];
  }

  /** What `find` gives for each id. It is good until the facet changes. */
  indexOf<Value extends { readonly id: string }>(facet: Facet<Value>): ReadonlyMap<string, Value> {
    let index = this.indexes.get(facet);
    if (!index) {
      this.indexes.set(facet, (index = new Map()));
      for (const value of this.all(facet)) {
        if (!index.has(value.id)) index.set(value.id, value);
      }
    }
    return index as Map<string, Value>;
  }

  /** Returns the facets that have changed. */
  private resolve(): Set<Facet<unknown>> {
    const lists = this.gather();
    const facets = [...lists.keys(), ...this.values.keys()];
    const changed = new Set(
      facets.filter((facet) => !isSameList(this.all(facet), lists.get(facet) ?? NONE)),
    );
    for (const facet of changed) {
      this.values.set(facet, lists.get(facet) ?? NONE);
      this.indexes.delete(facet);
    }
    return changed;
  }

  private gather(): Map<Facet<unknown>, unknown[]> {
    const contributions = [...contributionsIn(this.extension, this.fillings)];
    const lists = new Map<Facet<unknown>, unknown[]>();
    const claims = new Map<Facet<unknown>, Set<string>>();
    const duplicates: Duplicate[] = [];
    this.origins = new Map();
    for (const [{ facet, values }, origin] of contributions.sort(
      ([, a], [, b]) => a.rank - b.rank,
    )) {
      const kept = lists.get(facet) ?? [];
      const claimed = claims.get(facet) ?? new Set();
      lists.set(facet, kept);
      claims.set(facet, claimed);
      for (const value of values) {
        const id = idOf(value);
        const claim = `${origin.rank} ${id}`;
        if (!this.origins.has(value)) this.origins.set(value, origin);
        if (id === undefined || !claimed.has(claim)) kept.push(value);
        else if (!kept.includes(value)) duplicates.push({ facet, id, value });
        if (id !== undefined) claimed.add(claim);
      }
    }
    this.duplicates = duplicates;
    return lists;
  }
}
