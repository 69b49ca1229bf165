import { rayExit } from '../outline';
import type { Polyline } from '../polyline';
import { centerOf } from '../rect';
import { isPointed } from './levels';
import { LINE_SPACING, type RouteProblem } from './problem';

const LOOP_REACH = 20;

/** A self-connection round the shape's top right corner. Later loops enclose earlier ones. */
export function routeLoop({ source, fanIndex = 0 }: RouteProblem): Polyline {
  const { outline } = source;
  const { bounds } = outline;
  // On a diamond both ends would meet halfway along its side, so the loop joins its tips.
  const share = isPointed(source) ? 0 : 0.25;
  const center = centerOf(bounds);
  const growth = fanIndex * LINE_SPACING;
  const y = Math.min(center.y - bounds.height * share + growth, bounds.y + bounds.height);
  const x = Math.max(center.x + bounds.width * share - growth, bounds.x);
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
