import { otherAxis, type Axis } from '../axis';
import type { Rect } from '../rect';
import { coincide, stopOf } from './field';

/** The room between two neighbours in a row or a column. */
export interface Gap {
  readonly axis: Axis;
  readonly start: number;
  readonly length: number;
  /** Where, on the other axis, a bar across the gap meets both neighbours. */
  readonly level: number;
}

/** The boxes in line with one box, on each side of it, nearest first. */
interface Line {
  readonly before: readonly Rect[];
  readonly after: readonly Rect[];
}

/** Farther gaps than these are too far off for the eye to compare. */
const MOST_NEIGHBOURS = 6;

function gapBetween(first: Rect, second: Rect, axis: Axis): Gap {
  const other = otherAxis(axis);
  const start = stopOf(first, axis, 1);
  const low = Math.max(first[other], second[other]);
  const high = Math.min(stopOf(first, other, 1), stopOf(second, other, 1));
  return { axis, start, length: second[axis] - start, level: (low + high) / 2 };
}

function lineThrough(box: Rect, boxes: readonly Rect[], axis: Axis): Line {
  const other = otherAxis(axis);
  const inLine = boxes.filter(
    (next) => next[other] < stopOf(box, other, 1) && box[other] < stopOf(next, other, 1),
  );
  const chain = (room: (from: Rect, to: Rect) => number): Rect[] => {
    const links: Rect[] = [];
    for (const next of inLine.toSorted((a, b) => room(box, a) - room(box, b))) {
      if (links.length < MOST_NEIGHBOURS && room(links.at(-1) ?? box, next) > 0) links.push(next);
    }
    return links;
  };
  return {
    before: chain((from, to) => gapBetween(to, from, axis).length),
    after: chain((from, to) => gapBetween(from, to, axis).length),
  };
}

function gapsAlong(boxes: readonly Rect[], axis: Axis): Gap[] {
  return boxes.slice(1).map((box, index) => gapBetween(boxes[index] ?? box, box, axis));
}

function gapsAmongOthers({ before, after }: Line, axis: Axis): Gap[] {
  return [...gapsAlong(before.toReversed(), axis), ...gapsAlong(after, axis)];
}

/** The shifts that would centre a box between its neighbours, or repeat a gap of its line. */
export function spacingShifts(box: Rect, boxes: readonly Rect[], axis: Axis): number[] {
  const line = lineThrough(box, boxes, axis);
  const behind = line.before[0] && gapBetween(line.before[0], box, axis).length;
  const ahead = line.after[0] && gapBetween(box, line.after[0], axis).length;
  const lengths = gapsAmongOthers(line, axis).map(({ length }) => length);
  return [
    ...(behind && ahead ? [(ahead - behind) / 2] : []),
    ...(behind ? lengths.map((length) => length - behind) : []),
    ...(ahead ? lengths.map((length) => ahead - length) : []),
  ];
}

/** Each gap beside a box that has an equal in its line, and those equals. */
export function equalGaps(box: Rect, boxes: readonly Rect[], axis: Axis): Gap[] {
  const line = lineThrough(box, boxes, axis);
  const own = gapsAlong([...line.before.slice(0, 1), box, ...line.after.slice(0, 1)], axis);
  const all = [...own, ...gapsAmongOthers(line, axis)];
  const areTwins = (a: Gap, b: Gap): boolean => a !== b && coincide(a.length, b.length);
  const repeated = own.filter((gap) => all.some((other) => areTwins(gap, other)));
  return all.filter((gap) => repeated.some(({ length }) => coincide(length, gap.length)));
}
