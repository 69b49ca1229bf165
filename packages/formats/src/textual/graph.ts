// Shapes and lines with no places: what lies between a diagram's text and its records.

import type { LayerDirection } from '@armature/core';
import type { Style } from '@armature/model';

export interface Field {
  /** Such as `PK, FK`. */
  readonly keys: string;
  readonly name: string;
  readonly type: string;
  readonly comment: string;
}

export interface GraphNode {
  readonly key: string;
  /** The id of a stock shape. */
  type: string;
  label: string;
  parent?: string | undefined;
  style?: Style | undefined;
  url?: string | undefined;
  /** Of an entity. */
  fields?: Field[];
}

export interface GraphEdge {
  readonly source: string;
  readonly target: string;
  readonly label: string;
  /** It states both arrowheads. */
  style: Style;
}

export interface Graph {
  readonly kind: 'flowchart' | 'er';
  direction: LayerDirection;
  readonly nodes: Map<string, GraphNode>;
  readonly edges: GraphEdge[];
}

export function emptyGraph(kind: Graph['kind']): Graph {
  return { kind, direction: 'down', nodes: new Map(), edges: [] };
}

/** The stock shapes that stand for the parts of a state diagram. */
export const STATE_SHAPES = {
  state: 'rounded-rectangle',
  /** It is filled, and has no label. */
  start: 'ellipse',
  end: 'final-state',
  choice: 'diamond',
  /** A fork or a join, which is filled too. */
  bar: 'rectangle',
} as const;
