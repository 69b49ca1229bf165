import {
  ORIGIN,
  clampSize,
  rectAround,
  rectAt,
  roundPoint,
  subtract,
  tidy,
  tidyPoint,
  type Point,
  type Rect,
} from '@armature/geometry';
import { orderBetween, randomId, type NodeRecord } from '@armature/model';
import { isGroup } from '../arranging/group-type';
import type { DiagramPart } from '../diagram/diagram-part';
import { NodeLook } from '../diagram/node-look';
import { NodePart } from '../diagram/node-part';
import { holds } from '../parts/ancestry';
import type { EditPart } from '../parts/edit-part';
import { Role, type EditPolicy } from '../parts/policy';
import type { Request, RequestOf } from '../parts/requests';
import { mark, type Feedback } from '../viewers/feedback';

export type LayoutHost = DiagramPart | NodePart;

export function originOf(host: LayoutHost): Point {
  return host instanceof NodePart ? host.restingBounds : ORIGIN;
}

/** Where a `create` request puts its node, in diagram coordinates. */
export function boundsToCreate(host: LayoutHost, request: RequestOf<'create'>): Rect {
  const { notation } = host.domain;
  const { factory, point, size } = request;
  const { limits = {}, resizes } = notation.nodeType(factory.type);
  const usual = notation.sizeOf({ kind: 'node', ...factory });
  if (size) {
    const width = resizes === 'never' || resizes === 'height' ? usual.width : size.width;
    const height = resizes === 'never' || resizes === 'width' ? usual.height : size.height;
    return rectAt(point, clampSize({ width, height }, limits));
  }
  return rectAt(roundPoint(rectAround(point, usual)), usual);
}

/** The node that a `create` request asks for, but for its order key. */
export function nodeToCreate(
  host: LayoutHost,
  request: RequestOf<'create'>,
): Omit<NodeRecord, 'order'> {
  const bounds = boundsToCreate(host, request);
  const staysAutomatic =
    !request.size && host.domain.notation.nodeType(request.factory.type).fitsLabel;
  return {
    ...request.factory,
    id: request.id ?? randomId(),
    kind: 'node',
    parent: host.model.id,
    ...tidyPoint(subtract(bounds, originOf(host))),
    ...(!staysAutomatic && { width: tidy(bounds.width), height: tidy(bounds.height) }),
  };
}

export function creationLabel(host: LayoutHost, { factory }: RequestOf<'create'>): string {
  return `Add ${host.domain.notation.nodeType(factory.type).name.toLowerCase()}`;
}

/** The container lights up for whatever is about to enter it, and a new node shows as a ghost. */
export function arrivalFeedback(request: Request, host: LayoutHost): Feedback[] {
  const isArrival = ['create', 'add', 'clone', 'paste'].includes(request.kind);
  const glow = isArrival && host instanceof NodePart ? [mark('target', host.silhouette)] : [];
  if (request.kind !== 'create') return glow;
  const { notation, store } = host.domain;
  const bounds = boundsToCreate(host, request);
  const record = { ...nodeToCreate(host, request), order: orderBetween() };
  const figure = new NodeLook(record, bounds, notation, store).figure();
  return [...glow, { kind: 'ghost', figure, origin: bounds }];
}

/** Whether new shapes can come in. Those dropped on a locked container lie on it, not in it. */
export function takesNewShapes(host: LayoutHost): boolean {
  return !(host instanceof NodePart) || (host.isOpenContainer && !host.isLocked);
}

function takes(host: LayoutHost, request: Request): boolean {
  if (request.kind === 'create') return takesNewShapes(host);
  if (request.kind !== 'add' && request.kind !== 'move' && request.kind !== 'clone') return false;
  // A group takes in nothing new, but its own members can move about within it.
  return takesNewShapes(host) || request.parts.every((part) => part.parent === host);
}

/** The members of a group stay in it wherever they are dragged: its box follows them. */
function groupThatKeeps(request: Request, host: LayoutHost): EditPart | undefined {
  if (request.kind !== 'add') return undefined;
  const group = request.parts[0]?.parent;
  if (!isGroup(group) || host === group || holds(group, host)) return undefined;
  return request.parts.every((part) => part.parent === group) ? group : undefined;
}

/** A border item stays on its parent wherever it is dragged. */
function borderThatKeeps(request: Request): EditPart | undefined {
  const [item] = request.kind === 'add' ? request.parts : [];
  return item instanceof NodePart && item.isBorderItem ? item.parent : undefined;
}

/** What all layouts share: they are the target for their children, and say how those are dragged. */
export function layoutBasics(primaryDrag: EditPolicy<NodePart>): EditPolicy<LayoutHost> {
  const equip = (child: EditPart): void => {
    if (child instanceof NodePart && !child.policy(Role.primaryDrag)) {
      child.installPolicy(Role.primaryDrag, primaryDrag);
    }
  };
  return {
    activate: (host) => host.children.forEach(equip),
    deactivate(host) {
      for (const child of host.children) {
        if (child.policy(Role.primaryDrag) === primaryDrag) child.removePolicy(Role.primaryDrag);
      }
    },
    childAdded: equip,
    target: (request, host) =>
      borderThatKeeps(request) ??
      (takes(host, request) ? (groupThatKeeps(request, host) ?? host) : undefined),
  };
}
