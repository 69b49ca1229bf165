import { rayExit } from '../outline';
import type { Polyline } from '../polyline';
import { centerOf } from '../rect';
import { LINE_SPACING, type RouteProblem } from './problem';

const LOOP_REACH = 20;

/** A self-connection round the shape's top right corner. Later loops enclose earlier ones. */
export function routeLoop({ source: { outline }, fanIndex = 0 }: RouteProblem): Polyline {
  const { bounds } = outline;
  const center = centerOf(bounds);
  const growth = fanIndex * LINE_SPACING;
  const y = Math.min(center.y - bounds.height / 4 + growth, bounds.y + bounds.height);
  const x = Math.max(center.x + bounds.width / 4 - growth, bounds.x);
  const right = bounds.x + bounds.width + LOOP_REACH + growth;
  const top = bounds.y - LOOP_REACH - growth;
  return [
    rayExit(outline, { x: center.x, y }, { x: 1, y: 0 }) ?? { x: center.x, y },
    { x: right, y },
    { x: right, y: top },
    { x, y: top },
    rayExit(outline, { x, y: center.y }, { x: 0, y: -1 }) ?? { x, y: center.y },
  ];
}
