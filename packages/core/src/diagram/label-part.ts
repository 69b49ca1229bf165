import { rectPath, type Path, type Rect } from '@armature/geometry';
import type { LabelRecord } from '@armature/model';
import { extentOf } from '../figures/extent';
import type { LabelFrame } from '../figures/label-figure';
import { ConnectionPart } from './connection-part';
import { lineLabelFrame } from './edge-look';
import type { Drawing } from './visual';
import { ViewPart } from './view-part';

/** One of a connection's further labels. */
export class LabelPart extends ViewPart<LabelRecord> {
  get labelFrame(): LabelFrame {
    const line = this.parent instanceof ConnectionPart ? this.parent.points : [];
    return lineLabelFrame(line, this.record.labelPosition, this.style);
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
}
