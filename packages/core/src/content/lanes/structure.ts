import type { NodeRecord } from '@armature/model';
import { NodePart } from '../../diagram/node-part';
import type { LaneLayout } from '../../diagram/types';
import type { EditPart } from '../../parts/edit-part';

// A pool's lanes have their geometry stored, like any other node. A follow-up keeps them stacked.

/** A lane that is hidden, or that came in collapsed, lies where it was put. */
export function isLaneOf(lanes: LaneLayout | undefined, node: NodeRecord): boolean {
  return node.type === lanes?.type && !node.collapsed && !node.hidden;
}

export function isLane(part: EditPart | undefined): boolean {
  return part instanceof NodePart && isLaneOf(part.parentNode?.type.lanes, part.model);
}

/** The pool that a part is, or is a lane of. */
export function poolOf(part: EditPart | undefined): NodePart | undefined {
  if (!(part instanceof NodePart)) return undefined;
  if (part.type.lanes) return part;
  return isLane(part) ? part.parentNode : undefined;
}
