export const PRECEDENCES = ['highest', 'high', 'medium', 'low', 'lowest'] as const;
export type Precedence = (typeof PRECEDENCES)[number];

const NONE: readonly never[] = [];

interface Contribution {
  readonly facet: Facet<unknown>;
  readonly values: readonly unknown[];
}

interface Ranked {
  readonly precedence: Precedence;
  readonly extension: Extension;
}

interface Named {
  readonly name: string;
  readonly extension: Extension;
}

/**
 * A feature, as a value. Lists nest freely, and one that is included twice counts once,
 * at the higher of its precedences.
 */
export type Extension = Contribution | Ranked | Named | readonly Extension[];

/** One kind of thing that extensions can contribute. */
export class Facet<Value> {
  constructor(readonly name: string) {}

  of(...values: readonly Value[]): Extension {
    return { facet: this, values };
  }
}

/** Contributions are consulted by precedence, `medium` by default, and then in the order given. */
export function withPrecedence(precedence: Precedence, extension: Extension): Extension {
  return { precedence, extension };
}

/** Gives an extension the name by which its faults are reported. */
export function namedExtension(name: string, extension: Extension): Extension {
  return { name, extension };
}

interface Origin {
  /** An index into the precedences. */
  readonly rank: number;
  readonly owner: string | undefined;
}

/** A contribution that was left out, because an earlier one of its precedence has its id. */
export interface Duplicate {
  readonly facet: Facet<unknown>;
  readonly id: string;
  readonly value: unknown;
}

function idOf(value: unknown): string | undefined {
  const id = typeof value === 'object' && value !== null && 'id' in value ? value.id : undefined;
  return typeof id === 'string' ? id : undefined;
}

function contributionsIn(extension: Extension): Map<Contribution, Origin> {
  const found = new Map<Contribution, Origin>();
  function visit(part: Extension, origin: Origin): void {
    if ('precedence' in part) {
      visit(part.extension, { ...origin, rank: PRECEDENCES.indexOf(part.precedence) });
    } else if ('name' in part) {
      visit(part.extension, { ...origin, owner: part.name });
    } else if ('facet' in part) {
      if (origin.rank < (found.get(part)?.rank ?? Infinity)) found.set(part, origin);
    } else {
      part.forEach((inner) => visit(inner, origin));
    }
  }
  visit(extension, { rank: PRECEDENCES.indexOf('medium'), owner: undefined });
  return found;
}

/** A set of extensions, resolved. */
export class Configuration {
  readonly duplicates: Duplicate[] = [];

  private readonly values = new Map<Facet<unknown>, unknown[]>();
  private readonly indexes = new Map<Facet<unknown>, Map<string, unknown>>();
  private readonly owners = new Map<unknown, string | undefined>();

  constructor(extension: Extension) {
    const ranked = [...contributionsIn(extension)].sort(([, a], [, b]) => a.rank - b.rank);
    const claims = new Map<Facet<unknown>, Set<string>>();
    for (const [{ facet, values }, { rank, owner }] of ranked) {
      const kept = this.values.get(facet) ?? [];
      const claimed = claims.get(facet) ?? new Set();
      this.values.set(facet, kept);
      claims.set(facet, claimed);
      for (const value of values) {
        const id = idOf(value);
        if (!this.owners.has(value)) this.owners.set(value, owner);
        if (id === undefined || !claimed.has(`${rank} ${id}`)) kept.push(value);
        else if (!kept.includes(value)) this.duplicates.push({ facet, id, value });
        if (id !== undefined) claimed.add(`${rank} ${id}`);
      }
    }
  }

  /** The name of the extension that contributed a value, if it has one. */
  ownerOf(value: unknown): string | undefined {
    return this.owners.get(value);
  }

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

  private indexOf<Value extends { readonly id: string }>(facet: Facet<Value>): Map<string, Value> {
    let index = this.indexes.get(facet);
    if (!index) {
      this.indexes.set(facet, (index = new Map()));
      for (const value of this.all(facet)) {
        if (!index.has(value.id)) index.set(value.id, value);
      }
    }
    return index as Map<string, Value>;
  }
}
