const PRECEDENCES = ['highest', 'high', 'medium', 'low', 'lowest'] as const;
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

/**
 * A feature, as a value. Lists nest freely, and one that is included twice counts once,
 * at the higher of its precedences.
 */
export type Extension = Contribution | Ranked | readonly Extension[];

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

/** A set of extensions, resolved. */
export class Configuration {
  private readonly values = new Map<Facet<unknown>, unknown[]>();
  private readonly indexes = new Map<Facet<unknown>, Map<string, unknown>>();

  constructor(extension: Extension) {
    const found = new Map<Contribution, number>();
    const visit = (part: Extension, rank: number): void => {
      if ('precedence' in part) visit(part.extension, PRECEDENCES.indexOf(part.precedence));
      else if ('facet' in part) found.set(part, Math.min(rank, found.get(part) ?? rank));
      else part.forEach((inner) => visit(inner, rank));
    };
    visit(extension, PRECEDENCES.indexOf('medium'));

    for (const [{ facet, values }] of [...found].sort(([, a], [, b]) => a - b)) {
      this.values.set(facet, [...(this.values.get(facet) ?? []), ...values]);
    }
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
