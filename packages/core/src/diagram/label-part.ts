import {
  inTurn,
  rectPath,
  rotation,
  translation,
  type Path,
  type Polyline,
  type Rect,
} from '@armature/geometry';
import type { LabelPosition, LabelRecord } from '@armature/model';
import { extentOf } from '../figures/extent';
import { group, type Figure } from '../figures/figure';
import { labelSize, type LabelFrame } from '../figures/label-figure';
import type { Drawing } from '../scene/visual';
import type { EndLabel } from '../structure/end-label-places';
import { ConnectionPart } from './connection-part';
import { lineLabelFrame } from './edge-look';
import { NodeLook } from './node-look';
import { ViewPart } from './view-part';

/** One of a connection's further labels. */
export class LabelPart extends ViewPart<LabelRecord> {
  get labelFrame(): LabelFrame {
    const { labelPosition = this.usualPosition, rotation: degrees } = this.record;
    return lineLabelFrame(this.line, labelPosition, this.style, degrees);
  }

  /** Nothing unless its type keeps it at an end of its line. */
  get asEndLabel(): EndLabel | undefined {
    const { notation } = this.domain;
    const type = notation.labelType(this.model.type);
    if (!type || !(this.parent instanceof ConnectionPart)) return undefined;
    const size = labelSize(this.record.label ?? ' ', this.style, notation.measurer);
    return { type, size, line: this.line, shape: this.parent.record[type.end] };
  }

  /** Where it is until it is dragged. */
  get usualPosition(): LabelPosition | undefined {
    const label = this.asEndLabel;
    return label && this.canvas.endLabels.of(this.id, label);
  }

  get bounds(): Rect {
    const figure = this.drawAll();
    return (figure && extentOf(figure)) ?? this.labelFrame.box;
  }

  get silhouette(): Path {
    return rectPath(this.bounds);
  }

  draw(): Drawing | undefined {
    const figure = this.isHidden ? undefined : this.drawAll();
    return figure && { figure, origin: this.figureOrigin };
  }

  protected override invalidateWithin(): void {
    super.invalidateWithin();
    const { source, target } = this.parent instanceof ConnectionPart ? this.parent.model : {};
    this.canvas.endLabels.forget(source, target);
  }

  /** The text, on the shape that it has if it has a box. */
  private drawAll(): Figure | undefined {
    const { record, domain, style } = this;
    const { box } = record;
    if (!box) return this.drawLabel();
    const node = { ...record, ...box, kind: 'node', rotation: 0 } as const;
    const shape = new NodeLook(node, box, domain.notation, domain.store, style).body();
    const anchor = this.labelFrame.box;
    const matrix = inTurn(translation(box), rotation(record.rotation ?? 0), translation(anchor));
    return group([group([shape], { matrix }), this.drawLabel()]);
  }

  private get line(): Polyline {
    return this.parent instanceof ConnectionPart ? this.parent.points : [];
  }
}
