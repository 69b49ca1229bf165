import type { EdgeEnd } from '@armature/model';
import type { ConnectionPart } from '../diagram/connection-part';
import type { RequestOf } from '../parts/requests';
import type { Gesture } from './gesture';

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
  return {
    name: 'bend',
    cursor: 'move',
    dragged({ point }) {
      const request: RequestOf<typeof kind> = { kind, index, point };
      return { request, sources: [connection], command: connection.commandFor(request) };
    },
  };
}
