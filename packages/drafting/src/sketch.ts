// A diagram as its maker describes it, before anything has been measured.

import type { LayerDirection } from '@armature/core';
import type { Point, Size } from '@armature/geometry';
import type { Imported, LabelPosition, RecordId, Style } from '@armature/model';
import type { LabelName, NodeOptions } from '@armature/uml/notation';

export interface Shape
  extends
    Point,
    Partial<Size>,
    Pick<
      NodeOptions,
      | 'type'
      | 'onBorder'
      | 'members'
      | 'hiddenLists'
      | 'text'
      | 'brief'
      | 'qualified'
      | 'link'
      | 'imported'
    > {
  /** Unique within its diagram. All points are in the diagram's coordinates. */
  readonly key: string;
  readonly element: RecordId | undefined;
  /** The key of the shape that it lies in, which comes before it. */
  readonly parent?: string | undefined;
  readonly style?: Style | undefined;
  /** It lies astride its parent's border, nearest to its box. If unplaced, anywhere that is free. */
  readonly isOnBorder?: boolean;
  readonly isUnplaced?: boolean;
  /** If it is to be laid out: the shapes in it are columns that fill it, beneath a band of this height. */
  readonly band?: number | undefined;
  /** For a warning. */
  readonly title?: string;
}

export interface Pair<End> {
  readonly source: End;
  readonly target: End;
}

/** The way that its author gave a line. */
export interface Course {
  /** Where each end aims, in fractions of its shape. By default, at the centre. */
  readonly anchors: Pair<Point | undefined>;
  readonly isRectilinear: boolean;
  /** The corners, given the points that the anchors come to. Any inside an end's shape are ignored. */
  bends(aims: Pair<Point>): Point[];
}

/** Given the line as it is drawn. Nothing leaves the label where its type has it. */
export type LabelPlace = 'hidden' | ((line: readonly Point[]) => LabelPosition) | undefined;

export type LabelPlaces = Partial<Record<LabelName, LabelPlace>>;

/** Its ends are the keys of shapes, or of other lines. */
export interface Line extends Pair<string> {
  readonly key: string;
  readonly element: RecordId | undefined;
  /** An edge type, in place of the one that stands for the element. */
  readonly type?: string | undefined;
  /** Whether a layout is to put its target first. By default that follows from inheritance. */
  readonly leadsBack?: boolean | undefined;
  readonly course?: Course | undefined;
  readonly labels?: LabelPlaces;
  readonly brief?: boolean | undefined;
  readonly style?: Style | undefined;
  readonly title?: string;
}

export type DiagramKind =
  | 'class'
  | 'package'
  | 'object'
  | 'profile'
  | 'freeform'
  | 'sequence'
  | 'state'
  | 'activity'
  | 'useCase'
  | 'component'
  | 'compositeStructure'
  | 'deployment';

export interface Sketch {
  readonly id: RecordId;
  readonly imported?: Imported | undefined;
  readonly name: string;
  readonly kind: DiagramKind;
  readonly owner: RecordId | undefined;
  /** The largest to draw it in, if its tool's letters are small. */
  readonly fontSize?: number | undefined;
  /** Where inheritance points, if it is to be laid out. By default, up. */
  readonly direction?: LayerDirection | undefined;
  /** From back to front. */
  readonly shapes: readonly Shape[];
  readonly lines: readonly Line[];
}

export type Content = Pick<Sketch, 'shapes' | 'lines' | 'fontSize'>;
