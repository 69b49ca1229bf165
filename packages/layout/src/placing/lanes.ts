import {
  AXES,
  EXTENT,
  otherAxis,
  pointOn,
  rectAt,
  stopOf,
  type Axis,
  type Rect,
  type Size,
} from '@armature/geometry';
import { SHAPE_GAP, type Algorithm } from '../algorithms';
import { leastSizeOf, paddingOf } from '../units/padding';
import type { Pair } from '../units/pairs';
import type { Tie } from '../units/ties';
import type { Unit } from '../units/units';
import { layOutLevel, type Solve } from './level';

const LEAST_THICKNESS = 80;

function sizeOf(axis: Axis, length: number, thickness: number): Size {
  const { x, y } = pointOn(axis, length, thickness);
  return { width: x, height: y };
}

/** The axis along which a unit's lanes run, if it is a pool: containers of one length, side by side. */
export function laneAxisOf({ node, members }: Unit): Axis | undefined {
  if (members.length === 0 || !members.every((lane) => lane.node.isOpenContainer)) return undefined;
  if (members.some((lane) => lane.node.type.isPane ?? laneAxisOf(lane))) return undefined;
  const fills = (lane: Rect, axis: Axis): boolean =>
    Math.abs(stopOf(lane, axis, 1) - stopOf(node.bounds, axis, 1)) < 2 &&
    lane[axis] - node.bounds[axis] < node.style.headerSize + 2;
  return AXES.find((axis) => members.every((lane) => fills(lane.node.bounds, axis)));
}

/** The shapes of a lane that lie abreast, in the order in which they do. */
function ranksOf(lane: Unit, axis: Axis): Unit[][] {
  const ranks: Unit[][] = [];
  let reach = -Infinity;
  for (const unit of lane.members.toSorted((a, b) => a.room[axis] - b.room[axis])) {
    if (unit.room[axis] >= reach) ranks.push([]);
    ranks.at(-1)?.push(unit);
    reach = Math.max(reach, stopOf(unit.room, axis, 1));
  }
  const across = otherAxis(axis);
  return ranks.map((rank) => rank.sort((a, b) => a.room[across] - b.room[across]));
}

/** Centres each rank across its lane. Returns the thickness that the lane needs. */
function closeRanks(lane: Unit, axis: Axis): number {
  const across = otherAxis(axis);
  const { top, left, bottom } = paddingOf(lane.node);
  const ranks = ranksOf(lane, axis);
  const breadthOf = (rank: readonly Unit[]): number =>
    rank.reduce((sum, { room }) => sum + room[EXTENT[across]] + SHAPE_GAP, -SHAPE_GAP);
  const margin = across === 'y' ? top : left;
  const least = Math.max(LEAST_THICKNESS, leastSizeOf(lane.node)[EXTENT[across]]);
  const breadth = Math.max(least - margin - bottom, ...ranks.map(breadthOf));
  for (const rank of ranks) {
    let level = margin + (breadth - breadthOf(rank)) / 2;
    for (const unit of rank) {
      unit.room = { ...unit.room, [across]: level };
      level += unit.room[EXTENT[across]] + SHAPE_GAP;
    }
  }
  return Math.ceil(margin + breadth + bottom);
}

/** One flow runs through all the lanes, which keep their order. Its lines are left to the router. */
export async function layOutPool(
  pool: Unit,
  axis: Axis,
  ties: readonly Tie[],
  algorithm: Algorithm,
  solve: Solve,
): Promise<void> {
  const across = otherAxis(axis);
  const lanes = pool.members.toSorted((a, b) => a.node.bounds[across] - b.node.bounds[across]);
  const units = lanes.flatMap(({ members }) => members);
  const stepOf = (unit: Unit | undefined): Unit | undefined =>
    unit?.parent?.parent === pool || !unit ? unit : stepOf(unit.parent);
  const pairs = ties.flatMap((tie): Pair[] => {
    const [source, target] = [stepOf(tie.source), stepOf(tie.target)];
    return source && target && source !== target ? [{ tie, source, target }] : [];
  });

  const [forward, backward] =
    axis === 'x' ? (['right', 'left'] as const) : (['down', 'up'] as const);
  const paddings = lanes.map(({ node }) => paddingOf(node));
  const corner = {
    x: Math.max(...paddings.map(({ left }) => left)),
    y: Math.max(...paddings.map(({ top }) => top)),
  };
  const flow = await layOutLevel(
    { units, pairs, corner },
    algorithm === backward ? backward : forward,
    solve,
  );
  for (const { tie } of pairs) tie.way = undefined;

  const length = Math.ceil(stopOf(flow, axis, 1) + SHAPE_GAP);
  const [first] = lanes.map(({ node }) => node.bounds);
  const inset = (along: Axis): number => (first?.[along] ?? 0) - pool.node.bounds[along];
  let reach = inset(across);
  for (const lane of lanes) {
    const thickness = closeRanks(lane, axis);
    lane.room = rectAt(pointOn(axis, inset(axis), reach), sizeOf(axis, length, thickness));
    lane.isSized = true;
    reach += thickness;
  }
  pool.room = rectAt(pool.room, sizeOf(axis, inset(axis) + length, reach));
}
