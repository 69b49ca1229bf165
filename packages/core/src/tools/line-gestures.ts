import type { Polyline } from '@armature/geometry';
import type { EdgeEnd } from '@armature/model';
import type { ConnectionPart } from '../diagram/connection-part';
import type { RequestOf } from '../parts/requests';
import { slidingAxis } from '../routing/segment-drag';
import { snapPoint } from '../snapping/snapper';
import type { Gesture, Pointer } from './gesture';
import { selectGesture } from './select-gesture';

export function reconnectGesture(connection: ConnectionPart, end: EdgeEnd): Gesture {
  const kind = end === 'source' ? 'reconnectSource' : 'reconnectTarget';
  return {
    name: 'reconnect',
    cursor: 'crosshair',
    dragged({ point, findTarget }) {
      const target = findTarget(
        { kind, connection, point },
        { exclude: new Set([connection.visual]) },
      );
      const request: RequestOf<typeof kind> = { kind, connection, point, target };
      return { request, sources: [connection], target, command: target?.commandFor(request) };
    },
  };
}

export function bendGesture(
  connection: ConnectionPart,
  kind: 'createBendpoint' | 'moveBendpoint',
  index: number,
): Gesture {
  const neighbours = connection.bendpoints.filter(
    (_, at) => kind === 'createBendpoint' || at !== index,
  );
  return {
    name: 'bend',
    cursor: 'move',
    dragged(drag) {
      const { point, feedback } = snapPoint(drag, neighbours);
      const request: RequestOf<typeof kind> = { kind, index, point };
      return { request, sources: [connection], command: connection.commandFor(request), feedback };
    },
  };
}

export function segmentCursor(route: Polyline, index: number): string {
  return slidingAxis(route, index) === 'x' ? 'col-resize' : 'row-resize';
}

export function segmentGesture(connection: ConnectionPart, index: number): Gesture {
  const { route } = connection;
  const axis = slidingAxis(route, index);
  return {
    name: 'segment',
    cursor: segmentCursor(route, index),
    dragged({ delta }) {
      const level = (route[index]?.[axis] ?? 0) + delta[axis];
      const request: RequestOf<'moveSegment'> = { kind: 'moveSegment', route, index, level };
      return { request, sources: [connection], command: connection.commandFor(request) };
    },
  };
}

export function labelGesture(connection: ConnectionPart): Gesture {
  return {
    name: 'label',
    cursor: 'move',
    dragged({ delta }) {
      const request: RequestOf<'moveLabel'> = { kind: 'moveLabel', delta };
      return { request, sources: [connection], command: connection.commandFor(request) };
    },
  };
}

/** Whether a drag from here concerns this connection alone, and not a selection that it is in. */
export function dragsAlone(connection: ConnectionPart, { modifiers }: Pointer): boolean {
  const { canvas, domain, isLocked } = connection;
  const isOneOfMany = canvas.selection.has(connection) && canvas.selection.parts.length > 1;
  return !(isOneOfMany || modifiers.shift || modifiers.mod || isLocked || domain.isReadOnly);
}

/** A gesture that selects as any press does, and then drags in its own way. */
export function selectingAnd(drag: Gesture, connection: ConnectionPart, press: Pointer): Gesture {
  return {
    ...selectGesture(connection, press),
    dragged: (at) => ({ ...drag.dragged?.(at), ...(drag.cursor && { cursor: drag.cursor }) }),
  };
}
