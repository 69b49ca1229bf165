import type { Point, Rect } from '@armature/geometry';
import type { ViewPart } from '../diagram/view-part';
import type { Figure } from '../figures/figure';
import { rectOf } from './boxes';

/** How a part looks, in every detail. */
export interface Drawing {
  readonly figure: Figure;
  /** Where the figure's origin lies in the diagram. */
  readonly origin: Point;
}

const BLANK: Figure = { kind: 'group', children: [] };

/**
 * A part's entry in the scene. Its box, in diagram coordinates, is what the R-tree indexes. Its
 * figure is made only when someone looks, and is forgotten again when many others have been made.
 */
export class Visual {
  minX = 0;
  minY = 0;
  maxX = 0;
  maxY = 0;
  /** Lifted visuals are in a gesture: they stay out of the index and off the cached picture. */
  place: 'absent' | 'arriving' | 'indexed' | 'lifted' = 'absent';
  /** Whether the scene has yet to measure it again. */
  isStale = false;

  private cachedFigure: Figure | undefined;

  constructor(readonly part: ViewPart) {}

  get extent(): Rect {
    return rectOf(this);
  }

  /** Rounded outward: whole numbers take less memory than fractions, and are compared sooner. */
  set extent({ x, y, width, height }: Rect) {
    this.minX = Math.floor(x) + 0;
    this.minY = Math.floor(y) + 0;
    this.maxX = Math.ceil(x + width) + 0;
    this.maxY = Math.ceil(y + height) + 0;
  }

  get origin(): Point {
    return this.part.figureOrigin;
  }

  get figure(): Figure {
    if (this.cachedFigure) return this.cachedFigure;
    const figure = this.part.draw()?.figure ?? BLANK;
    this.part.canvas.scene.noteDrawn(this);
    return (this.cachedFigure = figure);
  }

  /** A figure that may lack what is smaller than `least`, in diagram units. */
  figureDownTo(least: number): Figure {
    return this.part.sketch(least) ?? this.figure;
  }

  forgetFigure(): void {
    this.cachedFigure = undefined;
  }
}
