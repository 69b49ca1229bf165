export const PRECEDENCES = ['highest', 'high', 'medium', 'low', 'lowest'] as const;
export type Precedence = (typeof PRECEDENCES)[number];

export interface Contribution {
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
