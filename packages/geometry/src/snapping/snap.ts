import { AXES, type Axis } from '../axis';
import { add, scale, type Point } from '../point';
import type { Rect } from '../rect';
import { BOX_STOPS, stopOf, type SnapField } from './field';
import { spacingShifts } from './spacing';

/** In order of precedence. */
const SOURCES = ['guide', 'box', 'grid'] as const;

interface Snap {
  readonly source: (typeof SOURCES)[number];
  readonly shift: number;
}

function least(shifts: readonly (number | undefined)[], reach: number): number | undefined {
  let best: number | undefined;
  for (const shift of shifts) {
    if (shift === undefined || Math.abs(shift) > reach) continue;
    if (best === undefined || Math.abs(shift) < Math.abs(best)) best = shift;
  }
  return best;
}

function shiftsToGuides(from: number, axis: Axis, { guides }: SnapField): number[] {
  return guides.filter((guide) => guide.axis === axis).map(({ position }) => position - from);
}

function shiftToBoxes(
  from: number,
  stops: readonly number[],
  axis: Axis,
  { boxes, reach }: SnapField,
): number | undefined {
  const shifts = boxes.flatMap((box) => stops.map((stop) => stopOf(box, axis, stop) - from));
  return least(shifts, reach);
}

function shiftToGrid(from: number, { grid }: SnapField): number | undefined {
  return grid === undefined ? undefined : Math.round(from / grid) * grid - from;
}

function firstOf(shifts: Record<Snap['source'], number | undefined>): Snap | undefined {
  for (const source of SOURCES) {
    const shift = shifts[source];
    if (shift !== undefined) return { source, shift };
  }
  return undefined;
}

function snapBoxOn(axis: Axis, box: Rect, field: SnapField): Snap | undefined {
  const toGuides = BOX_STOPS.flatMap((at) => shiftsToGuides(stopOf(box, axis, at), axis, field));
  const aligned =
    shiftToBoxes(stopOf(box, axis, 0.5), [0.5], axis, field) ??
    shiftToBoxes(stopOf(box, axis, 0), [0, 1], axis, field) ??
    shiftToBoxes(stopOf(box, axis, 1), [0, 1], axis, field);
  return firstOf({
    guide: least(toGuides, field.reach),
    box: least([aligned, ...spacingShifts(box, field.boxes, axis)], field.reach),
    grid: shiftToGrid(box[axis], field),
  });
}

/** The shift that snaps a moving box, each axis by itself. */
export function snapBox(box: Rect, field: SnapField): Point {
  return { x: snapBoxOn('x', box, field)?.shift ?? 0, y: snapBoxOn('y', box, field)?.shift ?? 0 };
}

/** The same for a box that may only move along `way`, whose coordinates are each -1, 0 or 1. */
export function snapBoxAlong(way: Point, box: Rect, field: SnapField): Point {
  const [best] = AXES.filter((axis) => way[axis] !== 0)
    .flatMap((axis) => {
      const snap = snapBoxOn(axis, box, field);
      return snap ? { rank: SOURCES.indexOf(snap.source), steps: snap.shift / way[axis] } : [];
    })
    .sort((a, b) => a.rank - b.rank || Math.abs(a.steps) - Math.abs(b.steps));
  return scale(way, best?.steps ?? 0);
}

/** Where a dragged point snaps to. `stops` says which places along the boxes attract it. */
export function snapToStops(point: Point, stops: readonly number[], field: SnapField): Point {
  const shiftOn = (axis: Axis): number =>
    firstOf({
      guide: least(shiftsToGuides(point[axis], axis, field), field.reach),
      box: shiftToBoxes(point[axis], stops, axis, field),
      grid: shiftToGrid(point[axis], field),
    })?.shift ?? 0;
  return add(point, { x: shiftOn('x'), y: shiftOn('y') });
}
