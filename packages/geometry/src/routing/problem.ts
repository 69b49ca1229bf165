import { boxOutline, type Outline } from '../outline';
import type { Point } from '../point';
import type { Polyline } from '../polyline';
import { centerOf, type Rect } from '../rect';

/** One end of a connection, in diagram coordinates. */
export interface RouteEnd {
  readonly outline: Outline;
  /** Fixes the end to this point. Without it the end floats along the outline. */
  readonly port?: Point | undefined;
  /** How far a right-angled line should run straight here, if its arrowhead needs more than usual. */
  readonly headroom?: number | undefined;
  /** A label beside the shape. A right-angled line that leaves that way starts beyond it. */
  readonly caption?: Rect | undefined;
}

export interface RouteProblem {
  readonly source: RouteEnd;
  readonly target: RouteEnd;
  readonly bendpoints: Polyline;
  /** Whether both ends are on one shape. */
  readonly isLoop?: boolean;
  /** This connection's place among the unbent ones between the same two ends, from 0. */
  readonly fanIndex?: number;
}

/** Gives two points or more, from the source to the target. */
export type Router = (problem: RouteProblem) => Polyline;

/** The gap between lines that would otherwise coincide. */
export const LINE_SPACING = 10;

export function freeEnd(point: Point): RouteEnd {
  return { outline: boxOutline({ x: point.x, y: point.y, width: 0, height: 0 }), port: point };
}

/** Whether an end is a bare point, with no shape round it. */
export function isFree({ outline: { bounds } }: RouteEnd): boolean {
  return bounds.width === 0 && bounds.height === 0;
}

/** The point that the other end aims at. */
export function referenceOf(end: RouteEnd): Point {
  return end.port ?? centerOf(end.outline.bounds);
}

/** 0, 10, -10, 20, -20, and so on. */
export function fanOffset(index: number): number {
  return Math.ceil(index / 2) * LINE_SPACING * (index % 2 === 1 ? 1 : -1);
}
