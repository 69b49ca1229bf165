import { ORIGIN, inflate, intersects, polygonPath } from '@armature/geometry';
import type { Unsubscribe } from '@armature/model';
import type { DiagramViewer } from '../diagram/diagram-viewer';
import type { ViewPart } from '../diagram/view-part';
import { pathFigure } from '../figures/figure';
import type { Feedback } from '../viewers/feedback';
import { matchBoxes } from './match-boxes';
import type { TextMatch } from './matches';

const SLOT = { role: 'find', side: 'source', kind: 'matches' } as const;
const HIGHLIGHT = { fill: '#ffc40070', stroke: '#b37400', strokeWidth: 1 };
/** Marks are painted on every frame, so there is a limit to them. */
const MOST_MARKED = 400;
/** In milliseconds. Marks are chosen again once the view has been still for so long. */
const PAUSE = 80;
/** In screen pixels. Matches this far out of view are marked too, ready for a pan. */
const REACH = 200;

/** Highlights the matches that are in view on a canvas. */
export class MatchMarks {
  private matches: readonly TextMatch[] = [];
  private needle = '';
  private marked: ViewPart[] = [];
  private cancelChoice: (() => void) | undefined;
  private readonly stops: Unsubscribe[];

  constructor(private readonly canvas: DiagramViewer) {
    this.stops = [
      canvas.viewport.changed.subscribe(() => this.chooseSoon()),
      canvas.contentsChanged.subscribe(() => {
        this.draw([]);
        this.chooseSoon();
      }),
      canvas.scene.damaged.subscribe((regions) => {
        const isTouched = ({ visual }: ViewPart): boolean =>
          regions.some((region) => intersects(region, visual.extent));
        if (this.marked.some(isTouched)) this.draw(this.marked);
        this.chooseSoon();
      }),
    ];
  }

  show(matches: readonly TextMatch[], needle: string): void {
    [this.matches, this.needle] = [matches, needle];
    this.draw([]);
    this.chooseSoon();
  }

  dispose(): void {
    for (const stop of this.stops) stop();
    this.show([], '');
  }

  private chooseSoon(): void {
    this.cancelChoice?.();
    if (this.matches.length === 0) return;
    this.cancelChoice = this.canvas.domain.clock.after(PAUSE, () => this.choose());
  }

  private choose(): void {
    const { canvas } = this;
    canvas.scene.settle();
    const region = inflate(canvas.viewport.visible, REACH / canvas.viewport.zoom);
    const parts = new Set<ViewPart>();
    for (const { id } of this.matches) {
      const part = canvas.viewPart(id);
      if (part?.visual.place === 'indexed' && intersects(part.visual.extent, region))
        parts.add(part);
      if (parts.size === MOST_MARKED) break;
    }
    this.draw([...parts]);
  }

  private draw(parts: readonly ViewPart[]): void {
    this.marked = parts.filter(({ visual }) => visual.place === 'indexed');
    const path = this.marked.flatMap((part) =>
      matchBoxes(part, this.needle).flatMap((box) => polygonPath(box)),
    );
    const highlight: Feedback = {
      kind: 'ghost',
      figure: pathFigure(path, HIGHLIGHT),
      origin: ORIGIN,
    };
    this.canvas.feedback.show(this, SLOT, path.length > 0 ? [highlight] : []);
  }
}
