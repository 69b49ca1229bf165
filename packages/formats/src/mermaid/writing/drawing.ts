import type { GraphEdge, GraphNode } from '../../textual/graph';
import type { Losses } from '../../textual/out/losses';

/** What the writer of a flowchart, a state diagram or an ER diagram is given. */
export interface Drawing {
  readonly nodes: readonly GraphNode[];
  readonly edges: readonly GraphEdge[];
  /** Such as `LR`. */
  readonly direction: string;
  readonly idOf: (key: string) => string;
  readonly losses: Losses;
}

export function isDashed({ style }: GraphEdge): boolean {
  return (style.dash ?? 'solid') !== 'solid';
}

/** A start, a fork or a join. */
export function isFilledSymbol({ label, style }: GraphNode): boolean {
  return label === '' && style?.fill !== undefined;
}
