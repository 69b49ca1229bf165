import type { Rect } from '@armature/geometry';
import RBush from 'rbush';
import type { ViewPart } from '../diagram/view-part';
import { bboxOf, rectOf } from './boxes';
import { BRANCH_SIZE, packed, type Branch } from './packing';
import { Visual } from './visual';

/** Changing one entry costs about as much as packing this many afresh. */
const COST_OF_A_CHANGE = 8;
const LEAST_PACKED = 256;

/** Finds visuals by their boxes, but for those sure to have no ink in a region. What it returns is in no order. */
export class VisualIndex {
  private readonly tree = new RBush<Visual>(BRANCH_SIZE);
  private size = 0;

  /** The box round them all. Undefined if there are none. */
  get bounds(): Rect | undefined {
    const { root } = this;
    return root.minX > root.maxX ? undefined : rectOf(root);
  }

  private get root(): Branch<Visual> {
    return this.tree.toJSON();
  }

  all(): Visual[] {
    return this.tree.all();
  }

  within(region: Rect): Visual[] {
    return this.tree.search(bboxOf(region)).filter(({ part }) => part.mayShowIn(region));
  }

  /** Stops at `limit` visuals, so that its cost does not follow the diagram's size. */
  someWithin(region: Rect, limit: number, condition?: (part: ViewPart) => boolean): Visual[] {
    const { minX, minY, maxX, maxY } = bboxOf(region);
    const found: Visual[] = [];
    const pending: (Branch<Visual> | Visual)[] = [this.root];
    for (let next = pending.pop(); next && found.length < limit; next = pending.pop()) {
      if (next.minX > maxX || next.maxX < minX || next.minY > maxY || next.maxY < minY) continue;
      if (!(next instanceof Visual)) pending.push(...next.children);
      else if (condition?.(next.part) !== false && next.part.mayShowIn(region)) found.push(next);
    }
    return found;
  }

  add(visuals: readonly Visual[]): void {
    if (this.isWorthPacking(visuals)) return this.pack(this.all().concat(visuals));
    for (const visual of visuals) this.tree.insert(visual);
    this.size += visuals.length;
  }

  /** Their boxes must be as they were when they were added. */
  remove(visuals: readonly Visual[]): void {
    if (visuals.length === this.size) return this.pack([]);
    if (this.isWorthPacking(visuals)) {
      const leaving = new Set(visuals);
      return this.pack(this.all().filter((visual) => !leaving.has(visual)));
    }
    for (const visual of visuals) this.tree.remove(visual);
    this.size -= visuals.length;
  }

  private isWorthPacking({ length }: readonly Visual[]): boolean {
    return length >= LEAST_PACKED && length * COST_OF_A_CHANGE > this.size;
  }

  private pack(visuals: readonly Visual[]): void {
    this.tree.fromJSON(packed(visuals));
    this.size = visuals.length;
  }
}
