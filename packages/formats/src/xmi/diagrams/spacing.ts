// Shapes are larger here than in some tools. Where two would then overlap, the diagram is cut
// between them and opened, which keeps all rows and columns in line and all lines square.

import { clamp, type Point, type Rect } from '@armature/geometry';

type Axis = 'x' | 'y';

export interface Box {
  readonly parent: Box | undefined;
  /** What its author gave it. A length that the file leaves open is the least there could be. */
  readonly given: Rect;
  /** Those that its lines lead to, and how many of the two ends are on named ports. */
  readonly joined: Map<Box, number>;
  /** It shares its parent with others of its kind, as a region does. */
  readonly isPane: boolean;
  rect: Rect;
}

interface Cut {
  readonly axis: Axis;
  readonly at: number;
  readonly width: number;
}

const LENGTH = { x: 'width', y: 'height' } as const;
const AXES = ['x', 'y'] as const;
/** Shapes that come closer than this are parted by up to twice as much. */
const GAPS = { least: 6, forLine: 24, forPort: 80 };
const CONTENTS_MARGIN = 10;
/** Every pair is compared, so larger diagrams are left as they are. */
const MOST_BOXES = 500;

function endOf(rect: Rect, axis: Axis): number {
  return rect[axis] + rect[LENGTH[axis]];
}

/** Negative where they overlap along the axis. */
function gapOf(first: Rect, second: Rect, axis: Axis): number {
  return Math.max(second[axis] - endOf(first, axis), first[axis] - endOf(second, axis));
}

/** The narrowest cut that parts two shapes which are closer than they were, and too close. */
function cutBetween(one: Box, other: Box): Cut | undefined {
  const ports = one.joined.get(other) ?? other.joined.get(one);
  const needed = ports === undefined ? GAPS.least : GAPS.forLine + ports * GAPS.forPort;
  const isClear = (axis: Axis): boolean =>
    gapOf(one.rect, other.rect, axis) >= clamp(gapOf(one.given, other.given, axis), 0, needed);
  if (one.parent !== other.parent || AXES.some(isClear)) return undefined;
  const cuts = AXES.flatMap((axis) => {
    const [first, second] = one.given[axis] <= other.given[axis] ? [one, other] : [other, one];
    const [gap, at] = [gapOf(first.given, second.given, axis), second.rect[axis]];
    const width = Math.ceil(endOf(first.rect, axis) + Math.min(gap, 2 * needed) - at);
    return gap < 0 || at <= first.rect[axis] ? [] : { axis, at, width };
  });
  return cuts.toSorted((a, b) => a.width - b.width)[0];
}

function* pairsOf(boxes: readonly Box[]): Generator<[Box, Box]> {
  if (boxes.length > MOST_BOXES) return;
  for (const [index, one] of boxes.entries()) {
    for (const other of boxes.slice(index + 1)) yield [one, other];
  }
}

export function countCollisions(boxes: readonly Box[]): number {
  let count = 0;
  for (const pair of pairsOf(boxes)) if (cutBetween(...pair)) count++;
  return count;
}

function shifted<Placed extends Point>(point: Placed, { axis, at, width }: Cut): Placed {
  return point[axis] >= at ? { ...point, [axis]: point[axis] + width } : point;
}

/** `boxes` has each shape before its contents. */
function enclose(boxes: readonly Box[]): void {
  for (const { parent, rect, isPane } of boxes.toReversed()) {
    if (!parent) continue;
    for (const axis of AXES.filter((one) => endOf(rect, one) > endOf(parent.rect, one))) {
      const end = endOf(rect, axis) + (isPane ? 0 : CONTENTS_MARGIN);
      parent.rect = { ...parent.rect, [LENGTH[axis]]: end - parent.rect[axis] };
    }
  }
}

/** Moves the boxes, and returns the way to move any other point along with them. */
export function spaceOut(boxes: readonly Box[]): (point: Point) => Point {
  const cuts: Cut[] = [];
  enclose(boxes);
  // A shape that grows round its contents may meet a neighbour that it was clear of.
  for (let round = 0, before = -1; round < 4 && cuts.length > before; round++) {
    before = cuts.length;
    for (const pair of pairsOf(boxes)) {
      const cut = cutBetween(...pair);
      if (!cut) continue;
      cuts.push(cut);
      for (const box of boxes) box.rect = shifted(box.rect, cut);
      enclose(boxes);
    }
  }
  return (point) => cuts.reduce(shifted, point);
}
