// States and transitions with no places: what lies between a state diagram's text and its records.

import type { LayerDirection } from '@armature/core';
import type { Style } from '@armature/model';

export interface ChartNode {
  readonly key: string;
  /** `container` is a composite state. Any other than `state`, `final` and `note` is a pseudostate. */
  type: string;
  /** A state's name, or a note's text. */
  label: string;
  /** What is written beneath a state's name, such as `entry / start`. */
  readonly lines: string[];
  parent?: string | undefined;
  /** Which of its parent's regions it is in, from 0. */
  region: number;
  style?: Style | undefined;
}

export interface ChartEdge {
  readonly source: string;
  readonly target: string;
  readonly label: string;
}

/** An edge that ends on a note says what that is about. */
export interface StateChart {
  readonly kind: 'state';
  direction: LayerDirection;
  readonly nodes: Map<string, ChartNode>;
  readonly edges: ChartEdge[];
}
