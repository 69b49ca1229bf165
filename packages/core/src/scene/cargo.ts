import type { Rect } from '@armature/geometry';
import { EDGE_ENDS } from '@armature/model';
import { ConnectionPart } from '../diagram/connection-part';
import { ViewPart } from '../diagram/view-part';
import type { EditPart } from '../parts/edit-part';
import { inPaintOrder } from './paint-order';
import type { Visual } from './visual';
import { VisualIndex } from './visual-index';

/** The parts that a large drag moves as one piece. Their own geometry stays as it is at rest. */
export class Cargo {
  readonly members = new Set<ViewPart>();
  /** The connections that lead from a member to something that stays behind. */
  readonly tethers = new Set<ConnectionPart>();

  private readonly index = new VisualIndex();

  constructor(dragged: readonly EditPart[]) {
    const { members, tethers } = this;
    const draggedLines = new Set(dragged.filter((part) => part instanceof ConnectionPart));
    const goesAlong = (line: ConnectionPart): boolean =>
      EDGE_ENDS.every((end) => {
        const part = line.endPart(end);
        return part ? members.has(part) : draggedLines.has(line);
      });
    for (const part of dragged) {
      const isWhole = !(part instanceof ConnectionPart) || goesAlong(part);
      if (part instanceof ViewPart && isWhole) members.add(part);
    }
    // The set grows while it is walked.
    for (const member of members) {
      for (const child of member.children) if (child instanceof ViewPart) members.add(child);
      for (const line of member.connections) {
        if (!(line instanceof ConnectionPart)) continue;
        if (goesAlong(line)) members.add(line);
        else tethers.add(line);
      }
    }
    for (const line of tethers) if (members.has(line)) tethers.delete(line);
    const visuals = Array.from(members, ({ visual }) => visual);
    visuals[0]?.part.canvas.scene.settle();
    this.index.add(visuals.filter(({ place }) => place !== 'absent'));
  }

  /** At rest. */
  get bounds(): Rect | undefined {
    return this.index.bounds;
  }

  /** The members whose boxes at rest meet a region, back to front. */
  resting(region: Rect): Visual[] {
    return inPaintOrder(this.index.within(region));
  }
}
