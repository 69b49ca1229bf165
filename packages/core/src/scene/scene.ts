import type { Rect } from '@armature/geometry';
import { Emitter, type Steps } from '@armature/model';
import type { ViewPart } from '../diagram/view-part';
import { rectOf } from './boxes';
import { boxRound } from './packing';
import { inPaintOrder } from './paint-order';
import type { Visual } from './visual';
import { VisualIndex } from './visual-index';

/** Past this many rectangles, one round them all is cheaper to handle. */
const MOST_DAMAGE = 256;
/** Between one and two times this many visuals keep their figures. */
const FIGURES_KEPT = 2500;
const VISUALS_PER_STEP = 500;
const MOST_QUICKLY_MEASURED = 5000;

function damageBy(visuals: readonly Visual[]): Rect[] {
  if (visuals.length <= MOST_DAMAGE) return visuals.map(({ extent }) => extent);
  return [rectOf(boxRound(visuals))];
}

/** What has to be worked out before any visual is measured, and may make more of them stale. */
export interface Groundwork {
  /** How many items it has yet to go through. */
  readonly backlog: number;
  /** Goes through at most so many. Returns whether it is done. */
  settle(most: number): boolean;
}

/** Finds visuals by place. Changes only mark visuals stale; the next query measures them again. */
export class Scene {
  /** Fires when the first visual goes stale, so that a painter can ask for a frame. */
  readonly wentStale = new Emitter();
  /** The regions in which the picture at rest has changed. */
  readonly damaged = new Emitter<readonly Rect[]>();

  private readonly index = new VisualIndex();
  private readonly liftedVisuals = new Set<Visual>();
  private stale: Visual[] = [];
  /** The stale visuals that are still in the index. */
  private departures: Visual[] = [];
  /** The measured visuals that are not yet in it. */
  private arrivals: Visual[] = [];
  private readonly damage: Rect[] = [];
  private drawnLately: Visual[] = [];
  private drawnEarlier: Visual[] = [];

  /** While `isHeld`, a scene that is not up to date stays so, and has nothing to show. */
  constructor(
    private readonly groundwork: () => Groundwork,
    private readonly isHeld: () => boolean,
  ) {}

  /** Whether catching up would take long enough to be noticed. */
  get isFarBehind(): boolean {
    return this.stale.length > MOST_QUICKLY_MEASURED;
  }

  /** How many visuals have yet to be measured. */
  get backlog(): number {
    return this.stale.length;
  }

  /** The box round everything at rest. Undefined if the diagram is empty. */
  get bounds(): Rect | undefined {
    this.settle();
    return this.index.bounds;
  }

  /** Also for a visual whose part has been detached, which then leaves the scene. */
  invalidate(visual: Visual): void {
    visual.forgetFigure();
    if (visual.isStale) return;
    visual.isStale = true;
    if (visual.place === 'indexed') this.departures.push(visual);
    if (visual.place === 'lifted') this.liftedVisuals.delete(visual);
    visual.place = 'absent';
    if (this.stale.push(visual) === 1) this.wentStale.emit();
  }

  /** For a visual that has made its figure. The oldest figures are let go. */
  noteDrawn(visual: Visual): void {
    if (this.drawnLately.push(visual) <= FIGURES_KEPT) return;
    for (const earlier of this.drawnEarlier) earlier.forgetFigure();
    this.drawnEarlier = this.drawnLately;
    this.drawnLately = [];
  }

  forgetFigures(): void {
    for (const visual of [...this.drawnEarlier, ...this.drawnLately]) visual.forgetFigure();
    this.drawnEarlier = [];
    this.drawnLately = [];
  }

  /** The visuals at rest that may show in a region, or with none all of them, back to front. */
  resting(region?: Rect): Visual[] {
    if (!this.settle()) return [];
    return inPaintOrder(region ? this.index.within(region) : this.index.all());
  }

  /** Up to `limit` of those that meet a condition, in no order. Its cost does not follow the diagram's size. */
  someResting(region: Rect, limit: number, condition?: (part: ViewPart) => boolean): Visual[] {
    if (!this.settle()) return [];
    return this.index.someWithin(region, limit, condition);
  }

  /** The visuals in a gesture, back to front. */
  lifted(): Visual[] {
    this.settle();
    return inPaintOrder([...this.liftedVisuals]);
  }

  /** Measures the stale visuals, or only so many of them. Returns whether none is left. */
  settle(most = Infinity): boolean {
    if (this.isHeld()) return this.stale.length === 0;
    if (!this.groundwork().settle(most)) return false;
    for (let count = 0; count < most; count++) {
      if (this.departures.length > 0) this.withdraw();
      const visual = this.stale.pop();
      if (!visual) break;
      this.measure(visual);
    }
    if (this.stale.length > 0) return false;
    if (this.arrivals.length > 0) this.admit();
    if (this.damage.length > 0) this.damaged.emit(this.damage.splice(0));
    return true;
  }

  *settling(): Steps {
    const remaining = (): number => this.stale.length + this.groundwork().backlog;
    let total = remaining();
    let share = 0;
    while (!this.settle(VISUALS_PER_STEP)) {
      // The groundwork may find more to do as it goes.
      total = Math.max(total, remaining());
      yield (share = Math.max(share, 1 - remaining() / total));
    }
  }

  private withdraw(): void {
    const { departures } = this;
    this.departures = [];
    this.index.remove(departures);
    this.damage.push(...damageBy(departures));
  }

  private admit(): void {
    // Some may have gone stale again while they waited, or have arrived twice.
    const admitted: Visual[] = [];
    this.arrivals.forEach((visual) => {
      if (visual.place !== 'arriving') return;
      visual.place = 'indexed';
      admitted.push(visual);
    });
    this.arrivals = [];
    this.index.add(admitted);
    this.damage.push(...damageBy(admitted));
  }

  private measure(visual: Visual): void {
    const { part } = visual;
    visual.forgetFigure();
    let extent: Rect | undefined;
    try {
      extent = part.viewer && !part.isCarried ? part.measure() : undefined;
    } finally {
      visual.isStale = false;
    }
    if (!extent) return;
    visual.extent = extent;
    if (part.isLifted) {
      visual.place = 'lifted';
      this.liftedVisuals.add(visual);
    } else {
      visual.place = 'arriving';
      this.arrivals.push(visual);
    }
  }
}
