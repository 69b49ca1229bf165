import { ORIGIN, translateRect, unionOfAll, type Point, type Rect } from '@armature/geometry';
import { Emitter, compareSiblings, find } from '@armature/model';
import RBush, { type BBox } from 'rbush';
import { extentOf } from '../figures/extent';
import type { Figure } from '../figures/figure';
import type { ViewPart } from './view-part';

/** What a part gives the scene to show. */
export interface Drawing {
  readonly figure: Figure;
  /** Where the figure's origin lies in the diagram. */
  readonly origin: Point;
  /** Room that the part takes up even where it has no ink, in diagram coordinates. */
  readonly footprint?: Rect;
}

const BLANK: Figure = { kind: 'group', children: [] };

/** A part's entry in the scene. Its box, in diagram coordinates, is what the R-tree indexes. */
export class Visual {
  minX = 0;
  minY = 0;
  maxX = 0;
  maxY = 0;
  figure: Figure = BLANK;
  origin: Point = ORIGIN;
  /** Lifted visuals are in a gesture: they stay out of the index and off the cached picture. */
  place: 'absent' | 'indexed' | 'lifted' = 'absent';

  constructor(readonly part: ViewPart) {}

  get extent(): Rect {
    const { minX, minY, maxX, maxY } = this;
    return { x: minX, y: minY, width: maxX - minX, height: maxY - minY };
  }

  show({ figure, origin, footprint }: Drawing): boolean {
    const ink = extentOf(figure);
    const extent = unionOfAll([ink && translateRect(ink, origin), footprint]);
    if (!extent) return false;
    [this.figure, this.origin] = [figure, origin];
    [this.minX, this.minY] = [extent.x, extent.y];
    [this.maxX, this.maxY] = [extent.x + extent.width, extent.y + extent.height];
    return true;
  }
}

/** Views that name no layer are behind all that do. */
function compareLayers({ model: a, domain }: ViewPart, { model: b }: ViewPart): number {
  if (a.layer === b.layer) return 0;
  const [first, second] = [
    find(domain.store, 'layer', a.layer),
    find(domain.store, 'layer', b.layer),
  ];
  if (first && second) return compareSiblings(first, second);
  return first ? 1 : -1;
}

/**
 * Back to front: layer by layer, a container before its contents, and siblings by their order keys.
 */
export function comparePaintOrder(first: ViewPart, second: ViewPart): number {
  let [a, b] = [first, second];
  while (a.depth > b.depth && a.parentView) a = a.parentView;
  while (b.depth > a.depth && b.parentView) b = b.parentView;
  if (a === b) return first.depth - second.depth;
  while (a.parentView && b.parentView && a.parentView !== b.parentView) {
    [a, b] = [a.parentView, b.parentView];
  }
  return (a.parentView ? 0 : compareLayers(a, b)) || compareSiblings(a.model, b.model);
}

function inPaintOrder(visuals: Visual[]): Visual[] {
  return visuals.sort((a, b) => comparePaintOrder(a.part, b.part));
}

/** Past this many rectangles, one round them all is cheaper to handle. */
const MOST_DAMAGE = 256;

/** Finds visuals by place. Changes only mark visuals stale; the next query draws them again. */
export class Scene {
  /** Fires when the first visual goes stale, so that a painter can ask for a frame. */
  readonly wentStale = new Emitter();
  /** The last chance to mark visuals stale before they are drawn again. */
  readonly beforeSettling = new Emitter();
  /** The regions in which the picture at rest has changed. */
  readonly damaged = new Emitter<readonly Rect[]>();

  private readonly index = new RBush<Visual>();
  private readonly stale = new Set<Visual>();
  private readonly liftedVisuals = new Set<Visual>();

  get isStale(): boolean {
    return this.stale.size > 0;
  }

  /** The box round everything at rest. Undefined if the diagram is empty. */
  get bounds(): Rect | undefined {
    this.settle();
    const root: { minX: number; minY: number; maxX: number; maxY: number } = this.index.toJSON();
    if (root.minX > root.maxX) return undefined;
    return {
      x: root.minX,
      y: root.minY,
      width: root.maxX - root.minX,
      height: root.maxY - root.minY,
    };
  }

  invalidate(visual: Visual): void {
    const wasStale = this.isStale;
    this.stale.add(visual);
    if (!wasStale) this.wentStale.emit();
  }

  /** Takes a visual out at once, so that the scene holds nothing of a detached part. */
  remove(visual: Visual): void {
    this.stale.delete(visual);
    const damage = this.withdraw(visual);
    if (damage) this.damaged.emit([damage]);
  }

  /** The visuals at rest whose boxes meet a region, or with none all of them, back to front. */
  resting(region?: Rect): Visual[] {
    this.settle();
    if (!region) return inPaintOrder(this.index.all());
    const { x, y, width, height } = region;
    return inPaintOrder(this.index.search({ minX: x, minY: y, maxX: x + width, maxY: y + height }));
  }

  /** As `resting`, but it stops at `limit` visuals, so its cost does not follow the diagram's size. */
  someResting(region: Rect, limit: number): Visual[] {
    this.settle();
    const { x, y, width, height } = region;
    const found: Visual[] = [];
    const pending: (Branch | Visual)[] = [this.index.toJSON()];
    for (let next = pending.pop(); next && found.length < limit; next = pending.pop()) {
      if (next.minX > x + width || next.maxX < x || next.minY > y + height || next.maxY < y)
        continue;
      if (next instanceof Visual) found.push(next);
      else pending.push(...next.children);
    }
    return inPaintOrder(found);
  }

  /** The visuals in a gesture, back to front. */
  lifted(): Visual[] {
    this.settle();
    return inPaintOrder([...this.liftedVisuals]);
  }

  settle(): void {
    this.beforeSettling.emit();
    if (!this.isStale) return;
    const damage: Rect[] = [];
    const arrivals: Visual[] = [];
    for (const visual of this.stale) {
      const drawing = visual.part.draw();
      this.stale.delete(visual);
      const vacated = this.withdraw(visual);
      if (vacated) damage.push(vacated);
      if (!drawing || !visual.show(drawing)) continue;
      if (visual.part.isLifted) {
        visual.place = 'lifted';
        this.liftedVisuals.add(visual);
      } else {
        visual.place = 'indexed';
        arrivals.push(visual);
        damage.push(visual.extent);
      }
    }
    this.admit(arrivals);
    const whole = damage.length > MOST_DAMAGE ? unionOfAll(damage) : undefined;
    if (damage.length > 0) this.damaged.emit(whole ? [whole] : damage);
  }

  private admit(visuals: Visual[]): void {
    // Loading in bulk is far quicker, but makes a poorer tree from a few scattered items.
    if (visuals.length > MOST_DAMAGE) this.index.load(visuals);
    else for (const visual of visuals) this.index.insert(visual);
  }

  /** Returns the region that the visual had in the picture at rest. */
  private withdraw(visual: Visual): Rect | undefined {
    const wasIndexed = visual.place === 'indexed';
    if (wasIndexed) this.index.remove(visual);
    this.liftedVisuals.delete(visual);
    visual.place = 'absent';
    return wasIndexed ? visual.extent : undefined;
  }
}

/** A node of the R-tree. */
interface Branch extends BBox {
  readonly children: readonly (Branch | Visual)[];
}
