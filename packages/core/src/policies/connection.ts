import {
  ORIGIN,
  add,
  containsPoint,
  distanceToSegment,
  lengthOf,
  pointAlong,
  segmentsOf,
  subtract,
  tidyPoint,
  type Point,
  type Polyline,
  type Rect,
} from '@armature/geometry';
import { EDGE_ENDS, type EdgeEnd, type Fields } from '@armature/model';
import type { ConnectionPart } from '../diagram/connection-part';
import { shiftedPoints } from '../diagram/edge-placement';
import type { LabelPart } from '../diagram/label-part';
import type { ViewPart } from '../diagram/view-part';
import { isWithin } from '../parts/ancestry';
import type { EditPart } from '../parts/edit-part';
import type { EditPolicy, Handle } from '../parts/policy';
import type { Request } from '../parts/requests';
import { bendGesture, reconnectGesture } from '../tools/line-gestures';
import { preview } from '../viewers/feedback';
import { isReconnect, reconnectedFields } from './connecting';
import { asEdits, asPreviews, type Patch } from './patches';

/** In screen pixels. */
const STRAIGHTENING_DISTANCE = 7;
const SHORTEST_BENDABLE_STRETCH = 30;

/** A policy whose command sets the very fields that its feedback previews. */
function fieldPolicy<Host extends ViewPart>(
  label: string,
  fieldsFor: (request: Request, host: Host) => Fields | undefined,
): EditPolicy<Host> {
  const patchesFor = (request: Request, host: Host): Patch[] | undefined => {
    const fields = fieldsFor(request, host);
    return fields && [[host.id, fields]];
  };
  return {
    understands: (request, host) => fieldsFor(request, host) !== undefined,
    sourceFeedback: (request, host) => asPreviews(patchesFor(request, host) ?? []),
    command(request, host) {
      const patches = patchesFor(request, host);
      return patches && host.domain.edit(label, asEdits(patches));
    },
  };
}

const partSets = new WeakMap<readonly EditPart[], ReadonlySet<EditPart>>();

/** Every part of a large move asks this of the same list, on every frame. */
function asSet(parts: readonly EditPart[]): ReadonlySet<EditPart> {
  const set = partSets.get(parts) ?? new Set(parts);
  partSets.set(parts, set);
  return set;
}

/** A free end moves with a selected connection. Bendpoints move when both ends do. */
export const connectionPolicy = fieldPolicy<ConnectionPart>('Move', (request, host) => {
  if (request.kind !== 'move') return undefined;
  const { bendpoints, sourcePoint, targetPoint } = shiftedPoints(host.model, request.delta);
  const moves = (end: EdgeEnd): boolean =>
    host.model[end] === undefined || isWithin(host.endPart(end), asSet(request.parts));
  if (EDGE_ENDS.every(moves)) return { bendpoints, sourcePoint, targetPoint };
  return sourcePoint || targetPoint ? { sourcePoint, targetPoint } : undefined;
});

export const labelDragPolicy = fieldPolicy<LabelPart>('Move label', (request, host) => {
  if (request.kind !== 'move' || request.parts.length > 1) return undefined;
  const { labelPosition = { along: 0.5 } } = host.model;
  const offset = tidyPoint(add(labelPosition.offset ?? ORIGIN, request.delta));
  return { labelPosition: { ...labelPosition, offset } };
});

function isSoleSelection(part: ConnectionPart): boolean {
  return part.canvas.selection.parts.length === 1;
}

export const endpointsPolicy: EditPolicy<ConnectionPart> = {
  sourceFeedback: (request, host) =>
    isReconnect(request) ? [preview(host.id, reconnectedFields(host, request))] : undefined,

  handles: (host) =>
    EDGE_ENDS.map((end) => ({
      name: end,
      shape: 'circle',
      point: host.tipAt(end),
      cursor: 'crosshair',
      track: () => reconnectGesture(host, end),
    })),
};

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

function bentFields(request: Request, host: ConnectionPart): Fields | undefined {
  if (request.kind !== 'createBendpoint' && request.kind !== 'moveBendpoint') return undefined;
  const { index } = request;
  const others = (host.model.bendpoints ?? []).toSpliced(
    index,
    request.kind === 'moveBendpoint' ? 1 : 0,
  );
  const { x, y } = subtract(request.point, host.parentOrigin);
  const point = { x: Math.round(x), y: Math.round(y) };

  const without = host.routeThrough(others).map((corner) => subtract(corner, host.parentOrigin));
  const neighbours = [
    others[index - 1] ?? without[0] ?? point,
    others[index] ?? without.at(-1) ?? point,
  ] as const;
  const isStraight =
    distanceToSegment(point, neighbours) * host.canvas.viewport.zoom <= STRAIGHTENING_DISTANCE;
  const bendpoints = isStraight ? others : others.toSpliced(index, 0, point);
  return { bendpoints: bendpoints.length > 0 ? bendpoints : undefined };
}

/** The middle of a stretch, unless the label is there. */
function gripOn(stretch: Polyline, label: Rect | undefined): Point {
  const middle = pointAlong(stretch, 0.5).point;
  if (!label || !containsPoint(label, middle)) return middle;
  const others = [0.25, 0.75].map((fraction) => pointAlong(stretch, fraction).point);
  return others.find((point) => !containsPoint(label, point)) ?? middle;
}

export const bendpointsPolicy: EditPolicy<ConnectionPart> = {
  ...fieldPolicy('Bend', bentFields),

  handles(host) {
    if (!isSoleSelection(host)) return [];
    const handle = (
      kind: 'createBendpoint' | 'moveBendpoint',
      index: number,
      point: Point,
    ): Handle => ({
      name: `${kind === 'moveBendpoint' ? 'bend' : 'new bend'} ${index}`,
      shape: kind === 'moveBendpoint' ? 'circle' : 'dot',
      point,
      cursor: 'move',
      track: () => bendGesture(host, kind, index),
    });
    const { labelBounds } = host;
    const shortest = SHORTEST_BENDABLE_STRETCH / host.canvas.viewport.zoom;
    return [
      ...host.bendpoints.map((point, index) => handle('moveBendpoint', index, point)),
      ...stretchesOf(host).flatMap((stretch, index) =>
        lengthOf(stretch) < shortest
          ? []
          : handle('createBendpoint', index, gripOn(stretch, labelBounds)),
      ),
    ];
  },
};
