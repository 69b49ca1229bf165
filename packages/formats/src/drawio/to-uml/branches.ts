// Inheritance is often drawn as a tree: one line has the triangle, and the others end on that line.

import type { ConnectionPart, NodePart } from '@armature/core';
import {
  distanceToPolyline,
  distanceToSegment,
  segmentsOf,
  simplify,
  type Point,
} from '@armature/geometry';
import { EDGE_ENDS, type EdgeEnd } from '@armature/model';
import { headAt, type DrawnLine } from './lines';

/** In diagram units: how near a loose end must be to the trunk. */
const REACH = 6;

function opposite(end: EdgeEnd): EdgeEnd {
  return end === 'source' ? 'target' : 'source';
}

/** The corners from a point on a line to one of its ends. */
function wayOn({ route }: ConnectionPart, from: Point, end: EdgeEnd): Point[] {
  const line = end === 'target' ? route : route.toReversed();
  const gaps = segmentsOf(line).map((segment) => distanceToSegment(from, segment));
  return line.slice(gaps.indexOf(Math.min(...gaps)) + 1);
}

function branchOn(
  trunk: DrawnLine,
  part: ConnectionPart,
  end: EdgeEnd,
  box: NodePart,
): DrawnLine | undefined {
  const top = EDGE_ENDS.find((one) => headAt(trunk.part, one) === 'hollow-triangle');
  const [held, tip] = [part.endPart(end), part.tipAt(end)];
  const touches = held ? held === trunk.part : distanceToPolyline(tip, trunk.part.route) <= REACH;
  if (!top || !touches) return undefined;
  const [general, onward] = [trunk.ends[top], wayOn(trunk.part, tip, top)];
  const isForward = end === 'target';
  const course = simplify(
    isForward ? [...part.route, ...onward] : [...onward.toReversed(), ...part.route],
  );
  const ends = isForward ? { source: box, target: general } : { source: general, target: box };
  return { part, ends, branch: { end, course } };
}

/** The line as if it ran on along the trunk. Nothing if it is no branch. */
export function asBranch(
  part: ConnectionPart,
  boxAt: (end: EdgeEnd) => NodePart | undefined,
  trunks: readonly DrawnLine[],
): DrawnLine | undefined {
  const end = EDGE_ENDS.find((one) => !boxAt(one));
  const box = end && boxAt(opposite(end));
  // A dashed line that ends on a solid one is more likely an anchor, or an association class's.
  const isAlike = (trunk: DrawnLine): boolean => trunk.part.style.dash === part.style.dash;
  if (!end || !box || EDGE_ENDS.some((one) => headAt(part, one) !== 'none')) return undefined;
  return trunks
    .filter(isAlike)
    .map((trunk) => branchOn(trunk, part, end, box))
    .find(Boolean);
}
