import { EDGE_ENDS, type EdgeEnd } from '@armature/model';
import { EditLabel } from '../commands/labels';
import type { ConnectionPart } from '../diagram/connection-part';
import { shiftedPoints } from '../diagram/edge-placement';
import { asSet, isWithin } from '../parts/ancestry';
import type { EditPolicy } from '../parts/policy';
import { reconnectGesture } from '../tools/line-gestures';
import { preview } from '../viewers/feedback';
import { isReconnect, reconnectedFields } from './connecting';
import { fieldPolicy } from './field-policy';

/** A free end moves with a selected connection. Bendpoints move when both ends do. */
export const connectionPolicy = fieldPolicy<ConnectionPart>(EditLabel.move, (request, host) => {
  if (request.kind !== 'move') return undefined;
  const { bendpoints, sourcePoint, targetPoint } = shiftedPoints(host.model, request.delta);
  const moves = (end: EdgeEnd): boolean =>
    host.model[end] === undefined || isWithin(host.endPart(end), asSet(request.parts));
  if (EDGE_ENDS.every(moves)) return { bendpoints, sourcePoint, targetPoint };
  return sourcePoint || targetPoint ? { sourcePoint, targetPoint } : undefined;
});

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
