import {
  ORIGIN,
  add,
  clamp,
  directionOf,
  distance,
  distanceToSegment,
  dot,
  lengthOf,
  perpendicular,
  pointAlong,
  segmentsOf,
  subtract,
  tidy,
  tidyPoint,
  type Point,
  type Polyline,
} from '@armature/geometry';
import type { Fields, LabelPosition } from '@armature/model';
import { ConnectionPart } from '../diagram/connection-part';
import { lineLabelAnchor } from '../diagram/edge-look';
import type { LabelPart } from '../diagram/label-part';
import type { EditPolicy } from '../parts/policy';
import { dragsAlone, labelGesture, selectingAnd } from '../tools/line-gestures';
import { fieldPolicy } from './field-policy';

/** In screen pixels. A label that is dragged this near to its line sits on it. */
const LINE_PULL = 8;

/** The fraction of a line's length at which it comes nearest to a point. */
function nearestFraction(line: Polyline, point: Point): number {
  let [travelled, nearest, least] = [0, 0, Infinity];
  for (const [from, to] of segmentsOf(line)) {
    const [length, gap] = [distance(from, to), distanceToSegment(point, [from, to])];
    const along = clamp(dot(subtract(point, from), directionOf(from, to)), 0, length);
    if (gap < least) [nearest, least] = [travelled + along, gap];
    travelled += length;
  }
  return travelled === 0 ? 0.5 : nearest / lengthOf(line);
}

/** The position that puts a label at a point, and keeps it by the nearest part of its line. */
function positionAt(line: Polyline, point: Point, pull: number): LabelPosition {
  const along = Math.round(nearestFraction(line, point) * 1e4) / 1e4;
  const { point: foot, heading } = pointAlong(line, along);
  if (distance(foot, point) <= pull) return { along };
  const across = tidy(-dot(subtract(point, foot), perpendicular(heading)));
  // Past a corner or an end, the label is not square to the line.
  const offset = tidyPoint(subtract(point, lineLabelAnchor(line, { along, across })));
  return { along, across, ...(distance(offset, ORIGIN) > 0.5 && { offset }) };
}

function slidFields(label: ConnectionPart | LabelPart, delta: Point, isPulled: boolean): Fields {
  const line = label instanceof ConnectionPart ? label : label.parent;
  const points = line instanceof ConnectionPart ? line.points : [];
  const usual = label instanceof ConnectionPart ? undefined : label.usualPosition;
  const point = add(lineLabelAnchor(points, label.model.labelPosition ?? usual), delta);
  const pull = isPulled ? LINE_PULL / label.canvas.viewport.zoom : 0;
  return { labelPosition: positionAt(points, point, pull) };
}

/** A connection's further labels slide along it. */
export const labelDragPolicy = fieldPolicy<LabelPart>('Move label', (request, host) =>
  request.kind === 'move' && request.parts.length <= 1
    ? slidFields(host, request.delta, request.point !== undefined)
    : undefined,
);

/** So does its own label. */
export const ownLabelPolicy: EditPolicy<ConnectionPart> = {
  ...fieldPolicy('Move label', (request, host) =>
    request.kind === 'moveLabel' ? slidFields(host, request.delta, true) : undefined,
  ),

  track: (pointer, host) =>
    host.isOnLabel(pointer.point) && dragsAlone(host, pointer)
      ? selectingAnd(labelGesture(host), host, pointer)
      : undefined,

  /** At a corner, where it hides no text. It is also how the keyboard reaches the label. */
  handles(host) {
    const box = host.canvas.selection.parts.length === 1 ? host.labelBounds : undefined;
    if (!box) return [];
    const point = { x: box.x, y: box.y };
    return [
      { name: 'label', shape: 'dot', point, cursor: 'move', track: () => labelGesture(host) },
    ];
  },
};
