import {
  containsPoint,
  freeEnd,
  inflate,
  subtract,
  tidyPoint,
  type Point,
  type RouteProblem,
} from '@armature/geometry';
import {
  create,
  orderBetween,
  randomId,
  set,
  type EdgeEnd,
  type EdgeRecord,
  type Fields,
} from '@armature/model';
import { fineSoFar, refuse } from '../commands/command';
import { EditLabel } from '../commands/labels';
import { ConnectionPart } from '../diagram/connection-part';
import type { DiagramPart } from '../diagram/diagram-part';
import type { DiagramViewer } from '../diagram/diagram-viewer';
import { lineFigure } from '../diagram/edge-look';
import { NodePart } from '../diagram/node-part';
import { holds } from '../parts/ancestry';
import type { EditPart } from '../parts/edit-part';
import type { EditPolicy } from '../parts/policy';
import type { Request, RequestOf } from '../parts/requests';
import type { EndNodes } from '../routing/avoiding/world';
import { portFeedback, portNear } from '../routing/ports';
import { routeEndOn } from '../routing/route-ends';
import { solveRoute } from '../routing/solve';
import { bestEnd } from '../structure/ends';
import { mark, type Feedback } from '../viewers/feedback';

type Connect = RequestOf<'connectionStart' | 'connectionEnd'>;
type Reconnect = RequestOf<'reconnectSource' | 'reconnectTarget'>;

/** How far inside its border a container still catches a line that starts within it. */
const BORDER_CATCH = 12;

function isConnect(request: Request): request is Connect {
  return request.kind === 'connectionStart' || request.kind === 'connectionEnd';
}

export function isReconnect(request: Request): request is Reconnect {
  return request.kind === 'reconnectSource' || request.kind === 'reconnectTarget';
}

/** Whether it looks for a place for one end of a line, be that new or old. */
export function isForLineEnd(request: Request): request is Connect | Reconnect {
  return isConnect(request) || isReconnect(request);
}

function movingEnd({ kind }: Reconnect): EdgeEnd {
  return kind === 'reconnectSource' ? 'source' : 'target';
}

/** The fields that put the dragged end on its target, or at the pointer if that is no node. */
export function reconnectedFields(connection: ConnectionPart, request: Reconnect): Fields {
  const end = movingEnd(request);
  const node = request.target instanceof NodePart ? request.target : undefined;
  const point = tidyPoint(subtract(request.point, connection.parentOrigin));
  return {
    [end]: node?.id,
    [`${end}Point`]: node ? undefined : point,
    [`${end}Port`]: node && portNear(node, request.point),
  };
}

function farEndOf(request: Connect | Reconnect): EditPart | undefined {
  if (isConnect(request)) return request.kind === 'connectionEnd' ? request.source : undefined;
  const { connection } = request;
  if (!(connection instanceof ConnectionPart)) return undefined;
  return connection.endPart(movingEnd(request) === 'source' ? 'target' : 'source');
}

/** A line on its way from one child to another should not snap to their container. */
function isPassingThrough(host: NodePart, farEnd: EditPart | undefined, point: Point): boolean {
  const isOwnItem = !host.isContainer && host.borderItems.some((item) => item === farEnd);
  return (
    holds(host, farEnd) && !isOwnItem && containsPoint(inflate(host.bounds, -BORDER_CATCH), point)
  );
}

function edgeToCreate(
  source: NodePart,
  { factory, point, sourcePoint, target }: Connect,
): Omit<EdgeRecord, 'order'> {
  const end =
    target instanceof NodePart
      ? { target: target.id, targetPort: portNear(target, point) }
      : { targetPoint: subtract(point, source.parentOrigin) };
  return {
    ...factory,
    id: randomId(),
    kind: 'edge',
    parent: source.model.parent,
    source: source.id,
    sourcePort: sourcePoint && portNear(source, sourcePoint),
    ...end,
  };
}

/** An edge that is yet to be made. An end that has no node lies at `point`. */
export function lineGhost(
  canvas: DiagramViewer,
  record: Omit<EdgeRecord, 'order'>,
  ends: EndNodes,
  point: Point,
): Feedback {
  const { routing, domain } = canvas;
  const { source, target } = ends;
  const edge = { ...record, order: orderBetween() };
  const router = domain.notation.routerOf(edge);
  const problem: RouteProblem = {
    source: source ? routeEndOn(source, edge, 'source') : freeEnd(point),
    target: target ? routeEndOn(target, edge, 'target') : freeEnd(point),
    bendpoints: [],
    isLoop: target === source,
    fanIndex: routing.fans.indexOf(edge),
  };
  const route =
    router === 'avoiding' ? routing.avoidingRouteFor(ends, problem) : solveRoute(router, problem);
  const figure = lineFigure(route, router, domain.notation.styleOf(edge), domain.notation);
  return { kind: 'ghost', figure, origin: { x: 0, y: 0 } };
}

function previewLine(source: NodePart, request: Connect): Feedback {
  const target = request.target instanceof NodePart ? request.target : undefined;
  return lineGhost(source.canvas, edgeToCreate(source, request), { source, target }, request.point);
}

function endOn(host: NodePart, request: Connect | Reconnect): NodePart {
  return bestEnd(host, request.point, (node) => {
    const end = request.kind === 'connectionStart' ? { source: node } : { target: node };
    return node.commandFor({ ...request, ...end })?.refusal;
  });
}

/** Lets a node be either end of a connection. */
export const nodePolicy: EditPolicy<NodePart> = {
  understands: isForLineEnd,

  target(request, host) {
    if (!isForLineEnd(request)) return undefined;
    return isPassingThrough(host, farEndOf(request), request.point)
      ? undefined
      : endOn(host, request);
  },

  command(request, host) {
    const { domain } = host;
    if (request.kind === 'connectionStart') {
      const { refusal } = domain.edit(EditLabel.connect, [create(edgeToCreate(host, request))]);
      return refusal === undefined ? fineSoFar(EditLabel.connect) : refuse(refusal);
    }
    if (request.kind === 'connectionEnd' && request.source instanceof NodePart) {
      return domain.edit(EditLabel.connect, [
        create(edgeToCreate(request.source, { ...request, target: host })),
      ]);
    }
    if (isReconnect(request) && request.connection instanceof ConnectionPart) {
      const fields = reconnectedFields(request.connection, { ...request, target: host });
      return domain.edit(EditLabel.reconnect, [set(request.connection.id, fields)]);
    }
    return undefined;
  },

  sourceFeedback: (request, host) =>
    request.kind === 'connectionEnd' ? [previewLine(host, request)] : undefined,

  targetFeedback: (request, host) =>
    isForLineEnd(request)
      ? [mark('target', host.silhouette), ...portFeedback(host, request.point)]
      : undefined,
};

function draggedFreeEnd(request: Request): [ConnectionPart, Reconnect] | undefined {
  if (!isReconnect(request) || !(request.connection instanceof ConnectionPart)) return undefined;
  const isFree = request.connection.model[movingEnd(request)] === undefined;
  return isFree ? [request.connection, request] : undefined;
}

/** An end that is already free can be put down anywhere. An attached one needs a node. */
export const freeEndPolicy: EditPolicy<DiagramPart> = {
  target: (request, host) => (draggedFreeEnd(request) ? host : undefined),

  command(request, host) {
    const dragged = draggedFreeEnd(request);
    return (
      dragged && host.domain.edit('Move end', [set(dragged[0].id, reconnectedFields(...dragged))])
    );
  },
};
