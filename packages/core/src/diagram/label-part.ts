import { rectPath, type Path, type Polyline, type Rect } from '@armature/geometry';
import type { LabelPosition, LabelRecord } from '@armature/model';
import { extentOf } from '../figures/extent';
import { labelSize, type LabelFrame } from '../figures/label-figure';
import { besideEnd } from '../structure/end-labels';
import { ConnectionPart } from './connection-part';
import { lineLabelFrame } from './edge-look';
import type { Drawing } from './visual';
import { ViewPart } from './view-part';

/** One of a connection's further labels. */
export class LabelPart extends ViewPart<LabelRecord> {
  get labelFrame(): LabelFrame {
    return lineLabelFrame(this.line, this.record.labelPosition ?? this.usualPosition, this.style);
  }

  /** Where its type has it until it is dragged. */
  get usualPosition(): LabelPosition | undefined {
    const { notation } = this.domain;
    const type = notation.labelType(this.model.type);
    if (!type) return undefined;
    const size = labelSize(this.record.label ?? ' ', this.style, notation.measurer);
    return besideEnd(this.line, type, size);
  }

  get bounds(): Rect {
    const figure = this.drawLabel();
    return (figure && extentOf(figure)) ?? this.labelFrame.box;
  }

  get silhouette(): Path {
    return rectPath(this.bounds);
  }

  draw(): Drawing | undefined {
    const figure = this.isHidden ? undefined : this.drawLabel();
    return figure && { figure, origin: this.figureOrigin };
  }

  private get line(): Polyline {
    return this.parent instanceof ConnectionPart ? this.parent.points : [];
  }
}
