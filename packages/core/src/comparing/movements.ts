// A node's x and y also change when it stays put while its parent grows to the left or upward.

import { ORIGIN, add, subtract, tidyPoint, type Point } from '@armature/geometry';
import { isView, type Change, type NodeRecord, type RecordId } from '@armature/model';
import { driftOf } from '@armature/model/merge';
import type { Pair } from './difference';

export class Movements {
  /** How far each such parent's corner has gone. */
  private readonly drifts = new Map<RecordId, Point>();

  constructor(private readonly pair: Pair) {
    const { former, latter, changes } = pair;
    for (const { id, before } of changes.values()) {
      if (before?.kind !== 'node') continue;
      const [x, y] = [driftOf(former, latter, before, 'x'), driftOf(former, latter, before, 'y')];
      if (x !== 0 || y !== 0) this.drifts.set(id, { x, y });
    }
  }

  /** The views that have moved though their records are the same, because they lead the growth. */
  get unrecorded(): Change[] {
    const { latter, changes } = this.pair;
    return [...this.drifts.keys()]
      .flatMap((id) => latter.childrenOf(id))
      .filter((child) => isView(child) && !changes.has(child.id))
      .map((view) => ({ id: view.id, before: view, after: view }));
  }

  hasDrifted(id: RecordId): boolean {
    return this.drifts.has(id);
  }

  /** How far somebody has moved a node within its parent. */
  of(before: NodeRecord, after: NodeRecord): Point {
    const drift = subtract(
      this.drifts.get(after.parent) ?? ORIGIN,
      this.drifts.get(after.id) ?? ORIGIN,
    );
    return after.onBorder ? ORIGIN : tidyPoint(add(subtract(after, before), drift));
  }
}
