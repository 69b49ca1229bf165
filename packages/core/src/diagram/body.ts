import {
  containsRect,
  inflate,
  union,
  type Outline,
  type Rect,
  type Size,
} from '@armature/geometry';
import type { ModelReader, NodeRecord, ResolvedStyle } from '@armature/model';
import { GLYPH_OVERHANG, extentOf } from '../figures/extent';
import type { Figure } from '../figures/figure';
import { insidePadding, type LabelFrame } from '../figures/label-figure';
import { NodeLook } from './node-look';
import type { Notation } from './notation';

/** A node's look without its label, with its top left corner at the origin. */
export interface Body {
  readonly figure: Figure;
  readonly outline: Outline;
  /** Round both the ink and the outline. */
  readonly extent: Rect;
  readonly labelFrame: LabelFrame;
  /** A label no larger than this stays within the extent. */
  readonly labelRoom: Size | undefined;
  /** Whether it follows from the type, size, rotation and style alone. */
  readonly isShared: boolean;
}

/** Past this many bodies, all are forgotten here. The nodes that have one keep it. */
const MOST_BODIES = 2000;

function bodyOf(look: NodeLook): Body {
  const [figure, outline, labelFrame] = [look.body(), look.outline(), look.labelFrame()];
  const ink = extentOf(figure);
  const extent = ink ? union(ink, outline.bounds) : outline.bounds;
  const room = insidePadding(labelFrame);
  const holdsRoom =
    !labelFrame.matrix &&
    containsRect(extent, labelFrame.box) &&
    containsRect(extent, inflate(room, GLYPH_OVERHANG));
  const labelRoom = holdsRoom ? room : undefined;
  return { figure, outline, extent, labelFrame, labelRoom, isShared: !look.hasReadRecord };
}

/** Draws a body once for all the nodes that are alike but for their places and labels. */
export class Bodies {
  private readonly byStyle = new Map<ResolvedStyle, Map<string, Body>>();
  private count = 0;
  /** Nodes mostly come in runs that are alike. */
  private last: { record: NodeRecord; size: Size; style: ResolvedStyle; body: Body } | undefined;

  constructor(private readonly notation: Notation) {}

  /** `style` is the record's, with whatever its element adds. */
  of(record: NodeRecord, size: Size, style: ResolvedStyle, model: ModelReader): Body {
    // Where a border item has its label depends on the side that it is on.
    if (record.onBorder) return bodyOf(new NodeLook(record, size, this.notation, model, style));
    const { last } = this;
    const isAsLast =
      last?.style === style &&
      last.size.width === size.width &&
      last.size.height === size.height &&
      last.record.type === record.type &&
      last.record.rotation === record.rotation;
    if (isAsLast) return last.body;
    const body = this.lookUp(record, size, style, model);
    if (body.isShared) this.last = { record, size, style, body };
    return body;
  }

  private lookUp(record: NodeRecord, size: Size, style: ResolvedStyle, model: ModelReader): Body {
    const key = `${size.width} ${size.height} ${record.rotation ?? 0} ${record.type}`;
    const known = this.byStyle.get(style)?.get(key);
    if (known) return known;
    const body = bodyOf(new NodeLook(record, size, this.notation, model, style));
    if (!body.isShared) return body;
    if (++this.count > MOST_BODIES) {
      this.byStyle.clear();
      this.count = 1;
    }
    this.byStyle.set(style, (this.byStyle.get(style) ?? new Map()).set(key, body));
    return body;
  }
}
