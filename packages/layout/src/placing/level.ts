import {
  ORIGIN,
  add,
  centerOf,
  rectAt,
  scale,
  simplify,
  subtract,
  translateRect,
  unionOfAll,
  type Point,
  type Rect,
} from '@armature/geometry';
import type { ElkNode } from 'elkjs/lib/elk-api';
import { LAYER_GAP, SHAPE_GAP, type Algorithm } from '../algorithms';
import { Names, elkEdge, elkNode, layeringOf, placeFrom, pointsOf } from '../elk/graph';
import { loopEdgesOf } from '../elk/loops';
import { PACKING_OPTIONS, forceOptions, treeOptions, type ElkOptions } from '../elk/options';
import { Ports } from '../elk/ports';
import { isDirect, spanningTrees, type Pair, type Tree } from '../units/pairs';
import { isPinned } from '../units/pins';
import type { Unit } from '../units/units';
import { separated } from './separation';

export type Solve = (graph: ElkNode) => Promise<ElkNode>;

const NO_ROOM: Rect = { x: 0, y: 0, width: 0, height: 0 };
const LANE_WIDTH = 6;
const MOST_LANES = 12;

/** Places the units. Returns the line that ELK found for each pair, and the room of each label. */
async function solveFlat(
  units: readonly Unit[],
  pairs: readonly Pair[],
  layoutOptions: ElkOptions,
  solve: Solve,
): Promise<{ ways: (Point[] | undefined)[]; labels: Rect[] }> {
  const names = new Names<Unit>('n');
  const ports = new Ports(layoutOptions['elk.direction']);
  const isLayering = layoutOptions['elk.algorithm'] === 'layered';
  const links = pairs.map(({ tie, source, target }, at) => {
    const [id, from, to] = [`e${at}`, names.of(source), names.of(target)];
    if (!isLayering) return { id, sources: [from], targets: [to] };
    const [fromPort, toPort] = [ports.at(tie, 'source', source), ports.at(tie, 'target', target)];
    return elkEdge(id, fromPort ?? from, toPort ?? to, tie);
  });
  const { children = [], edges = [] } = await solve({
    id: 'root',
    layoutOptions,
    children: units.map((unit) => ports.fitOut(elkNode(names.of(unit), unit.room), unit)),
    edges: [
      ...links,
      ...(isLayering ? units : []).flatMap((one) => loopEdgesOf(one, names.of(one))),
    ],
  });
  for (const child of children) {
    const unit = names.find(child.id);
    if (unit) placeFrom(unit, child);
  }
  const labels = edges.flatMap((edge) => edge.labels ?? []);
  return {
    ways: edges.map(pointsOf),
    labels: labels.map(({ x = 0, y = 0, width = 0, height = 0 }) => ({ x, y, width, height })),
  };
}

function extentOf(units: readonly Unit[]): Rect {
  return unionOfAll(units.map(({ room }) => room)) ?? NO_ROOM;
}

/** A ring for each generation, with each branch in a sector of its own: a start that is untangled. */
function placeRadially({ units, branches }: Tree, spacing: number): void {
  const weights = new Map(units.map((unit) => [unit, 1]));
  const weightOf = (unit: Unit): number => weights.get(unit) ?? 1;
  for (const { source, target } of branches.toReversed())
    weights.set(source, weightOf(source) + weightOf(target));

  const sectors = new Map<Unit, { depth: number; next: number }>();
  for (const unit of units) unit.room = rectAt(ORIGIN, unit.room);
  for (const { source, target } of branches) {
    const { depth, next } = sectors.get(source) ?? { depth: 0, next: 0 };
    sectors.set(source, { depth, next: next + weightOf(target) });
    sectors.set(target, { depth: depth + 1, next });
    const angle = (2 * Math.PI * (next + weightOf(target) / 2)) / units.length;
    target.room = rectAt(
      scale({ x: Math.cos(angle), y: Math.sin(angle) }, (depth + 1) * spacing),
      target.room,
    );
  }
}

/** A line to a pin cannot choose its side of a shape, and may need room to go round. */
function roomForLanes(pairs: readonly Pair[]): number {
  const counts = new Map<Unit, number>();
  for (const { source, target } of pairs.filter(({ tie }) => isPinned(tie))) {
    for (const unit of [source, target]) counts.set(unit, (counts.get(unit) ?? 0) + 1);
  }
  const most = [...counts.values()].reduce((a, b) => Math.max(a, b), 0);
  return 2 * LANE_WIDTH * Math.min(most, MOST_LANES);
}

async function placeByForce(
  tree: Tree,
  pairs: readonly Pair[],
  lanes: number,
  solve: Solve,
): Promise<void> {
  const { units } = tree;
  const members = new Set(units);
  const usualWidth = units.reduce((sum, { room }) => sum + room.width, 0) / units.length;
  const edgeLength = usualWidth + 1.5 * LAYER_GAP + lanes;
  placeRadially(tree, edgeLength);
  const own = pairs.filter(({ source }) => members.has(source));
  await solveFlat(units, own, forceOptions(edgeLength, units.length), solve);
  const rooms = separated(
    units.map(({ room }) => room),
    SHAPE_GAP + lanes,
  );
  units.forEach((unit, index) => (unit.room = rooms[index] ?? unit.room));
}

/** Sets unconnected parts side by side, in rows. */
async function pack(trees: readonly Tree[], solve: Solve): Promise<void> {
  const children = trees.map(({ units }, index) => elkNode(`t${index}`, extentOf(units)));
  const packed = await solve({ id: 'root', layoutOptions: PACKING_OPTIONS, children });
  trees.forEach(({ units }, index) => {
    const { x = 0, y = 0 } = packed.children?.[index] ?? {};
    const shift = subtract({ x, y }, extentOf(units));
    for (const unit of units) unit.room = translateRect(unit.room, shift);
  });
}

/** The branches from one parent share a trunk, as in an organisation chart. */
function drawBranches({ branches }: Tree): void {
  const tops = new Map<Unit, number>();
  for (const { source, target } of branches)
    tops.set(source, Math.min(tops.get(source) ?? Infinity, target.room.y));
  for (const { tie, source: parent, target: child } of branches) {
    const start = { x: centerOf(parent.room).x, y: parent.room.y + parent.room.height };
    const end = { x: centerOf(child.room).x, y: child.room.y };
    const y = (tops.get(parent) ?? end.y) - LAYER_GAP / 2;
    const points = simplify([start, { x: start.x, y }, { x: end.x, y }, end]);
    if (tie.source === parent && tie.target === child) tie.way = { points, within: parent.parent };
    if (tie.source === child && tie.target === parent)
      tie.way = { points: points.reverse(), within: parent.parent };
  }
}

/** Lays out siblings whose sizes are known, from `corner` on. Returns the room that they take. */
export async function layOutLevel(
  { units, pairs, corner }: { units: readonly Unit[]; pairs: readonly Pair[]; corner: Point },
  algorithm: Algorithm,
  solve: Solve,
): Promise<Rect> {
  let labelRooms: Rect[] = [];
  if (algorithm === 'tree' || algorithm === 'force') {
    const [trees, lanes] = [spanningTrees(units, pairs), roomForLanes(pairs)];
    for (const tree of trees.filter(({ branches }) => branches.length > 0)) {
      if (algorithm === 'force') await placeByForce(tree, pairs, lanes, solve);
      else await solveFlat(tree.units, tree.branches, treeOptions(LAYER_GAP + lanes), solve);
    }
    await pack(trees, solve);
    if (algorithm === 'tree') trees.forEach(drawBranches);
  } else {
    const options = layeringOf(
      pairs.map(({ tie }) => tie),
      algorithm,
    );
    const { ways, labels } = await solveFlat(units, pairs, options, solve);
    // Only a container has a border for them to stay within.
    if (units[0]?.parent) labelRooms = labels;
    pairs.forEach((pair, index) => {
      const points = ways[index];
      if (points && isDirect(pair)) pair.tie.way = { points, within: pair.source.parent };
    });
  }

  const corners = pairs
    .flatMap(({ tie }) => tie.way?.points ?? [])
    .map((point) => ({ ...NO_ROOM, ...point }));
  const extent = unionOfAll([extentOf(units), ...corners, ...labelRooms]) ?? NO_ROOM;
  const shift = subtract(corner, extent);
  for (const unit of units) unit.room = translateRect(unit.room, shift);
  for (const { tie } of pairs) {
    tie.way &&= { ...tie.way, points: tie.way.points.map((point) => add(point, shift)) };
  }
  return translateRect(extent, shift);
}
