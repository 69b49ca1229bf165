import {
  AXES,
  NO_SIZE,
  centerOf,
  otherAxis,
  pointOn,
  rectAt,
  stopOf,
  type Axis,
} from '@armature/geometry';
import type { NodePart } from '../../diagram/node-part';
import type { ShapeIndex } from './shape-index';

/** Lanes that were lined up by hand may be this far out. */
const SLACK = 2;

function isAlongside(lane: NodePart, other: NodePart, axis: Axis): boolean {
  const isLevelAt = (fraction: number): boolean =>
    Math.abs(stopOf(lane.bounds, axis, fraction) - stopOf(other.bounds, axis, fraction)) <= SLACK;
  return other.parent === lane.parent && other.isOpenContainer && [0, 1].every(isLevelAt);
}

/**
 * The containers, and all that lie flush beside them and are as long. Those are swimlanes: a line
 * from the first to the third is meant to cross the second.
 */
export function withNeighbouringLanes(
  containers: readonly NodePart[],
  shapes: ShapeIndex,
): Set<NodePart> {
  const lanes = new Set(containers);
  for (const lane of lanes) {
    for (const axis of lane.isContainer ? AXES : []) {
      const { bounds } = lane;
      const across = otherAxis(axis);
      for (const level of [stopOf(bounds, across, 0) - SLACK, stopOf(bounds, across, 1) + SLACK]) {
        const beside = rectAt(pointOn(axis, centerOf(bounds)[axis], level), NO_SIZE);
        for (const { node } of shapes.within(beside)) {
          if (isAlongside(lane, node, axis)) lanes.add(node);
        }
      }
    }
  }
  return lanes;
}
