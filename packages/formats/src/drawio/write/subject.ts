// What a cell is to show, in the terms that draw.io has.

import type { ConnectionPart, LabelPart } from '@armature/core';
import type { Rect } from '@armature/geometry';
import type { EdgeRecord, LabelRecord, NodeRecord, ResolvedStyle } from '@armature/model';

/** A draw.io shape. */
export interface Form {
  /** Its keys are not patched, since they are what makes it that shape. */
  readonly style: string;
  /** The aspects of the view's look that `style` has dealt with. */
  readonly settles?: readonly (keyof ResolvedStyle)[];
}

export interface NodeSubject {
  readonly kind: 'node';
  readonly record: NodeRecord;
  readonly style: ResolvedStyle;
  /** From the top left corner of the parent. */
  readonly box: Rect;
  /** From its own top left corner. Without one, the label lies where the form has it. */
  readonly labelBox?: Rect | undefined;
  readonly isContainer?: boolean;
  /** Whether it is a row or a cell, whose type follows from its place in its table. */
  readonly isInTable?: boolean;
  /** Asked for only if the cell has no shape yet, or another. */
  form(): Form;
}

export interface EdgeSubject {
  readonly kind: 'edge';
  readonly record: EdgeRecord;
  readonly part: ConnectionPart;
}

export interface LabelSubject {
  readonly kind: 'label';
  readonly record: LabelRecord;
  readonly part: LabelPart;
}

export type Subject = NodeSubject | EdgeSubject | LabelSubject;
