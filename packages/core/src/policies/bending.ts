import {
  containsPoint,
  distance,
  distanceToSegment,
  lengthOf,
  pointAlong,
  roundPoint,
  segmentsOf,
  subtract,
  type Point,
  type Polyline,
  type Rect,
} from '@armature/geometry';
import { EDGE_ENDS, type Fields } from '@armature/model';
import type { ConnectionPart } from '../diagram/connection-part';
import type { EditPolicy, Handle } from '../parts/policy';
import type { Request, RequestOf } from '../parts/requests';
import { bendpointsAfter } from '../routing/segment-drag';
import {
  bendGesture,
  dragsAlone,
  segmentCursor,
  segmentGesture,
  selectingAnd,
} from '../tools/line-gestures';
import { fieldPolicy } from './field-policy';

/** In screen pixels. */
const STRAIGHTENING_DISTANCE = 7;
const SHORTEST_BENDABLE_STRETCH = 30;

function isSoleSelection(part: ConnectionPart): boolean {
  return part.canvas.selection.parts.length === 1;
}

function hasRightAngles({ router }: ConnectionPart): boolean {
  return router === 'orthogonal' || router === 'avoiding';
}

/** The route, cut at each bendpoint. */
function stretchesOf({ route, bendpoints }: ConnectionPart): Polyline[] {
  const stretches: Point[][] = [route.slice(0, 1)];
  const ahead = [...bendpoints];
  for (const segment of segmentsOf(route)) {
    while (ahead[0] && distanceToSegment(ahead[0], segment) < 0.01) {
      const reached = ahead.splice(0, 1);
      stretches.at(-1)?.push(...reached);
      stretches.push(reached);
    }
    stretches.at(-1)?.push(segment[1]);
  }
  return stretches;
}

function withBendpointAt(
  request: RequestOf<'createBendpoint' | 'moveBendpoint'>,
  host: ConnectionPart,
): Polyline {
  const { index } = request;
  const others = (host.model.bendpoints ?? []).toSpliced(
    index,
    request.kind === 'moveBendpoint' ? 1 : 0,
  );
  const point = roundPoint(subtract(request.point, host.parentOrigin));

  const without = host.routeThrough(others).map((corner) => subtract(corner, host.parentOrigin));
  const neighbours = [
    others[index - 1] ?? without[0] ?? point,
    others[index] ?? without.at(-1) ?? point,
  ] as const;
  const isStraight =
    distanceToSegment(point, neighbours) * host.canvas.viewport.zoom <= STRAIGHTENING_DISTANCE;
  return isStraight ? others : others.toSpliced(index, 0, point);
}

function bentFields(request: Request, host: ConnectionPart): Fields | undefined {
  let bendpoints: Polyline;
  if (request.kind === 'createBendpoint' || request.kind === 'moveBendpoint') {
    bendpoints = withBendpointAt(request, host);
  } else if (request.kind === 'moveSegment') {
    bendpoints = bendpointsAfter(request, host, STRAIGHTENING_DISTANCE / host.canvas.viewport.zoom);
  } else {
    return undefined;
  }
  return { bendpoints: bendpoints.length > 0 ? bendpoints : undefined };
}

/** The middle of a stretch, unless the label is there. */
function gripOn(stretch: Polyline, label: Rect | undefined): Point {
  const middle = pointAlong(stretch, 0.5).point;
  if (!label || !containsPoint(label, middle)) return middle;
  const others = [0.25, 0.75].map((fraction) => pointAlong(stretch, fraction).point);
  return others.find((point) => !containsPoint(label, point)) ?? middle;
}

/** On a right-angled line each segment has a handle that drags it whole. */
function insertingHandles(host: ConnectionPart): Handle[] {
  const { labelBounds } = host;
  const shortest = SHORTEST_BENDABLE_STRETCH / host.canvas.viewport.zoom;
  const isSquare = hasRightAngles(host);
  const stretches: readonly Polyline[] = isSquare ? segmentsOf(host.route) : stretchesOf(host);
  const bendpoints = host.bendpoints;
  return stretches.flatMap((stretch, index): Handle[] => {
    if (lengthOf(stretch) < shortest) return [];
    const middle = gripOn(stretch, labelBounds);
    const isTaken = bendpoints.some((point) => distance(point, middle) < shortest / 3);
    const point = isTaken ? pointAlong(stretch, 0.25).point : middle;
    const handle = isSquare
      ? {
          name: `segment ${index}`,
          cursor: segmentCursor(host.route, index),
          track: () => segmentGesture(host, index),
        }
      : {
          name: `new bend ${index}`,
          cursor: 'move',
          track: () => bendGesture(host, 'createBendpoint', index),
        };
    return [{ ...handle, shape: 'dot', point }];
  });
}

export const bendpointsPolicy: EditPolicy<ConnectionPart> = {
  ...fieldPolicy('Bend', bentFields),

  handles(host) {
    if (!isSoleSelection(host)) return [];
    const bends = host.bendpoints.map((point, index): Handle => ({
      name: `bend ${index}`,
      shape: 'circle',
      point,
      cursor: 'move',
      track: () => bendGesture(host, 'moveBendpoint', index),
    }));
    return [...bends, ...insertingHandles(host)];
  },

  /** A right-angled line that is held at both ends can be taken hold of anywhere. */
  track(pointer, host) {
    const isHeld = EDGE_ENDS.every((end) => host.model[end] !== undefined);
    if (!isHeld || !hasRightAngles(host) || !dragsAlone(host, pointer)) return undefined;
    const gaps = segmentsOf(host.route).map((segment) => distanceToSegment(pointer.point, segment));
    const drag = segmentGesture(host, gaps.indexOf(Math.min(...gaps)));
    return selectingAnd(drag, host, pointer);
  },
};
