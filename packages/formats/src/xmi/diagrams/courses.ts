// From the way that a line took in another tool to the ports and bends that give it here.

import type { Course, Pair } from '@armature/drafting';
import {
  ORIGIN,
  centerOf,
  clamp,
  containsPoint,
  distance,
  inflate,
  interpolate,
  pointIn,
  roundPoint,
  samePoint,
  segmentsOf,
  type Point,
  type Rect,
} from '@armature/geometry';
import type { EdgeOptions } from '@armature/uml/notation';

/** A shape as its author saw it, as far as the file tells, and as it is drawn here. */
export interface EndBox {
  readonly was: Rect;
  readonly is: Rect;
}

export interface Way extends Pick<
  EdgeOptions,
  'sourcePort' | 'targetPort' | 'bendpoints' | 'router'
> {
  /** From tip to tip. */
  readonly line: readonly Point[];
}

const CENTRE = { x: 0.5, y: 0.5 };
const AXES = ['x', 'y'] as const;
const LOOP_REACH = 24;
const SHORTEST_STRETCH = 20;

function spans(box: Rect, axis: 'x' | 'y', value: number): boolean {
  return value >= box[axis] && value <= box[axis] + box[axis === 'x' ? 'width' : 'height'];
}

/** An anchor keeps its distance from the corner of a shape that has grown, unless it is on a far side. */
function aimOf({ was, is }: EndBox, anchor: Point = CENTRE): Point {
  const [x, y] = [clamp(anchor.x, 0, 1), clamp(anchor.y, 0, 1)];
  return {
    x: is.x + x * (x === 1 ? is.width : was.width),
    y: is.y + y * (y === 1 ? is.height : was.height),
  };
}

/** Where a straight line from a point within a box leaves it. */
function exitOf(box: Rect, from: Point, toward: Point): Point {
  const shares = AXES.map((axis) => {
    const run = toward[axis] - from[axis];
    const side = box[axis] + (run > 0 ? box[axis === 'x' ? 'width' : 'height'] : 0);
    return run === 0 ? Infinity : (side - from[axis]) / run;
  });
  return interpolate(from, toward, clamp(Math.min(...shares), 0, 1));
}

/** The point on a box's side that lies square to one outside it, if any does. */
function footOf(box: Rect, { x, y }: Point): Point | undefined {
  if (spans(box, 'x', x)) return { x, y: y < box.y ? box.y : box.y + box.height };
  if (spans(box, 'y', y)) return { x: x < box.x ? box.x : box.x + box.width, y };
  return undefined;
}

function portAt(box: Rect, { x, y }: Point): Point {
  const fraction = (offset: number, length: number): number =>
    Number(clamp(offset / (length || 1), 0, 1).toFixed(6));
  return { x: fraction(x - box.x, box.width), y: fraction(y - box.y, box.height) };
}

/** The tips of a square line. One with no bend runs through one of the aims, if it can. */
function squareTips(
  boxes: Pair<Rect>,
  aims: Pair<Point>,
  bends: readonly Point[],
): Pair<Point | undefined> {
  const [first, last] = [bends[0], bends.at(-1)];
  if (first && last)
    return { source: footOf(boxes.source, first), target: footOf(boxes.target, last) };
  const [atTarget, atSource] = [
    footOf(boxes.target, aims.source),
    footOf(boxes.source, aims.target),
  ];
  if (atTarget) return { source: footOf(boxes.source, atTarget), target: atTarget };
  return { source: atSource, target: atSource && footOf(boxes.target, atSource) };
}

function loopAt({ x, y, width, height }: Rect): Point[] {
  const [right, top] = [x + width + LOOP_REACH, y - LOOP_REACH];
  const [level, upright] = [
    y + Math.min(LOOP_REACH, height / 2),
    x + width - Math.min(LOOP_REACH, width / 2),
  ];
  return [
    { x: right, y: level },
    { x: right, y: top },
    { x: upright, y: top },
  ];
}

/** A shape that has grown or moved can leave a bend where the line would have to turn back. */
function withoutFolds(bends: readonly Point[], boxes: Pair<Rect>, isSquare: boolean): Point[] {
  const kept = [...bends];
  for (let index = 0; isSquare && index < kept.length;) {
    const point = kept[index] ?? ORIGIN;
    const [before, after] = [
      kept[index - 1] ?? footOf(boxes.source, point),
      kept[index + 1] ?? footOf(boxes.target, point),
    ];
    const isInLine =
      before &&
      after &&
      AXES.some((axis) => before[axis] === point[axis] && point[axis] === after[axis]);
    if (isInLine) kept.splice(index, 1);
    index = isInLine ? 0 : index + 1;
  }
  return kept;
}

/** The orthogonal router would go a long way round for a stretch as short as this. */
function isSquareButCramped(line: readonly Point[]): boolean {
  const segments = segmentsOf(line);
  const isSquare = segments.every(([from, to]) =>
    AXES.some((axis) => Math.abs(from[axis] - to[axis]) <= 2),
  );
  return (
    isSquare &&
    segments.length > 1 &&
    segments.some((segment) => distance(...segment) < SHORTEST_STRETCH)
  );
}

/** `moved` gives the place here of a point of the original. */
export function wayOf(course: Course, ends: Pair<EndBox>, moved: (point: Point) => Point): Way {
  const { anchors, isRectilinear } = course;
  const boxes = { source: ends.source.is, target: ends.target.is };
  const aims = {
    source: aimOf(ends.source, anchors.source),
    target: aimOf(ends.target, anchors.target),
  };
  const written = course.bends({
    source: pointIn(ends.source.was, anchors.source ?? CENTRE),
    target: pointIn(ends.target.was, anchors.target ?? CENTRE),
  });
  const isOutside = (point: Point): boolean =>
    ![boxes.source, boxes.target].some((box) => containsPoint(inflate(box, 1), point));
  const outside = written.map(moved).map(roundPoint).filter(isOutside);
  const isLoop = ends.source === ends.target;
  const bends =
    isLoop && outside.length < 2
      ? loopAt(boxes.source)
      : withoutFolds(outside, boxes, isRectilinear);

  const toward = { source: bends[0] ?? aims.target, target: bends.at(-1) ?? aims.source };
  const square = isRectilinear || isLoop ? squareTips(boxes, aims, bends) : undefined;
  const endOf = (end: keyof Pair<unknown>): [tip: Point, port: Point | undefined] => {
    const box = boxes[end];
    const tip = square?.[end] ?? exitOf(box, aims[end], toward[end]);
    const isFloating = square ? !square[end] : samePoint(aims[end], centerOf(box));
    return [tip, isFloating ? undefined : portAt(box, tip)];
  };
  const [[start, sourcePort], [end, targetPort]] = [endOf('source'), endOf('target')];
  const line = [start, ...bends, end];
  const router = isRectilinear && !isSquareButCramped(line) ? 'orthogonal' : 'straight';
  return { line, sourcePort, targetPort, bendpoints: bends, router };
}
