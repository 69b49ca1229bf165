import {
  ORIGIN,
  add,
  centerOf,
  intersects,
  pointAlong,
  type Point,
  type Polyline,
  type Rect,
} from '@armature/geometry';
import { ConnectionPart } from '../diagram/connection-part';
import type { DiagramViewer } from '../diagram/diagram-viewer';
import { NodePart } from '../diagram/node-part';
import type { ViewPart } from '../diagram/view-part';
import { wholeOf } from '../structure/compartments';
import type { DifferenceMark } from './marks';

/** Marks are painted on every frame, so there is a limit to them. */
export const MOST_MARKS = 400;
/** In diagram units: between a shape and the ghost of one of its rows. */
const ROW_GAP = 28;
/** Clear of a line's name, which is in the middle, and of its ends' labels. */
const SIGN_ALONG = 0.33;

/** In diagram coordinates. */
export interface PlacedMark extends DifferenceMark {
  /** In the version that has the view. */
  readonly part: ViewPart;
  readonly box: Rect;
  readonly line: Polyline | undefined;
  readonly isRow: boolean;
  /** Where its sign goes. */
  readonly anchor: Point;
  /** From where a ghost was to where it is drawn. */
  readonly shift: Point;
  /** For a shape that has moved: where it was, and the way from there if that is clear of it. */
  readonly formerBox: Rect | undefined;
  readonly journey: Polyline | undefined;
}

function boxOf(part: ViewPart): Rect {
  return part instanceof NodePart ? part.outline.bounds : part.bounds;
}

/** Where the way from a box's centre to a point outside it crosses its border. */
function exitOf(box: Rect, toward: Point): Point {
  const center = centerOf(box);
  const [dx, dy] = [toward.x - center.x, toward.y - center.y];
  const share = Math.min(box.width / 2 / Math.abs(dx), box.height / 2 / Math.abs(dy));
  return { x: center.x + dx * share, y: center.y + dy * share };
}

/** Nothing if the two overlap. */
export function journeyBetween(from: Rect, to: Rect): Polyline | undefined {
  if (intersects(from, to)) return undefined;
  return [exitOf(from, centerOf(to)), exitOf(to, centerOf(from))];
}

/** Other rows have taken the place of one that is gone, so its ghost stands beside their shape. */
function shiftOfGhost(whole: NodePart | undefined, latter: DiagramViewer): Point {
  const heir = whole && latter.viewPart(whole.id);
  if (!whole || !heir) return ORIGIN;
  const { x, y, width } = heir.bounds;
  return { x: x + width + ROW_GAP - whole.bounds.x, y: y - whole.bounds.y };
}

/** Nothing for a view that is hidden. */
export function placeMark(
  mark: DifferenceMark,
  former: DiagramViewer,
  latter: DiagramViewer,
): PlacedMark | undefined {
  const isGhost = mark.kind === 'removed';
  const part = (isGhost ? former : latter).viewPart(mark.view);
  if (!part || part.isHidden) return undefined;
  const whole = part instanceof NodePart ? wholeOf(part) : undefined;
  const shift = isGhost ? shiftOfGhost(whole, latter) : ORIGIN;
  const box = { ...boxOf(part), ...add(boxOf(part), shift) };
  const line = part instanceof ConnectionPart ? part.points : undefined;
  const corner = { x: box.x, y: box.y + (whole ? box.height / 2 : 0) };

  const earlier = isGhost || whole || line ? undefined : former.viewPart(mark.view);
  const old = earlier && !earlier.isHidden ? boxOf(earlier) : undefined;
  const formerBox = mark.isMoved ? old : undefined;
  return {
    ...mark,
    part,
    box,
    line,
    isRow: whole !== undefined,
    anchor: line ? pointAlong(line, SIGN_ALONG).point : corner,
    shift,
    formerBox,
    journey: formerBox && journeyBetween(formerBox, box),
  };
}
