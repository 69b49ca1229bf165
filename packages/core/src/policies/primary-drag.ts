import { add, type Point } from '@armature/geometry';
import type { NodePart } from '../diagram/node-part';
import { Role, type EditPolicy, type Handle } from '../parts/policy';
import type { RequestOf } from '../parts/requests';
import { resizeGesture } from '../tools/handle-gestures';
import { rotationHandles } from '../tools/rotating';
import type { Feedback } from '../viewers/feedback';
import { partsToCopy } from './cloning';
import { asPreviews } from './patches';
import { movePatch, resizePatches } from './resizing';

/** Clockwise. */
const DIRECTIONS: Readonly<Record<string, Point>> = {
  nw: { x: -1, y: -1 },
  n: { x: 0, y: -1 },
  ne: { x: 1, y: -1 },
  e: { x: 1, y: 0 },
  se: { x: 1, y: 1 },
  s: { x: 0, y: 1 },
  sw: { x: -1, y: 1 },
  w: { x: -1, y: 0 },
};

/** In screen pixels. On a shorter side, a handle between the corners would cover the shape. */
const ROOM_FOR_MIDDLE_HANDLE = 20;
const ROOM_FOR_FINGER = 56;

/** The cursor points the way that the handle faces on the screen. */
function cursorFor(name: string, { record }: NodePart): string {
  const names = Object.keys(DIRECTIONS);
  const eighths = Math.round((record.rotation ?? 0) / 45);
  return `${names.at((names.indexOf(name) + eighths) % names.length) ?? name}-resize`;
}

function allowsResizing({ type: { resizes = 'both' } }: NodePart, direction: Point): boolean {
  if (resizes === 'width') return direction.y === 0;
  if (resizes === 'height') return direction.x === 0;
  return resizes === 'both';
}

/** One part draws the ghosts for all, since connections between the copies belong to none. */
function cloneGhosts({ parts, delta }: RequestOf<'clone'>, host: NodePart): Feedback[] {
  if (parts.find((part) => part.policy(Role.primaryDrag)) !== host) return [];
  return partsToCopy(parts)
    .flatMap((part) => part.draw() ?? [])
    .map(({ figure, origin }) => ({ kind: 'ghost', figure, origin: add(origin, delta) }));
}

/** Lets a node be moved. The parent decides what that means. */
export const fixedSizeDrag: EditPolicy<NodePart> = {
  understands: ({ kind }) => kind === 'move' || kind === 'align',

  command(request, child) {
    if (request.kind === 'move') {
      return child.parent?.commandFor({ ...request, kind: 'moveChildren', child });
    }
    if (request.kind === 'align') {
      return child.parent?.commandFor({ ...request, kind: 'alignChildren', child });
    }
    return undefined;
  },

  sourceFeedback(request, host) {
    if (request.kind === 'move') return asPreviews([movePatch(host, request.delta)]);
    return request.kind === 'clone' ? cloneGhosts(request, host) : undefined;
  },
};

/** Also lets it be resized, in the directions that its type allows. */
export const resizableDrag: EditPolicy<NodePart> = {
  understands(request, host) {
    if (request.kind === 'resize') return allowsResizing(host, request.direction);
    return fixedSizeDrag.understands?.(request, host) ?? false;
  },

  command(request, child) {
    if (request.kind !== 'resize') return fixedSizeDrag.command?.(request, child);
    if (!allowsResizing(child, request.direction)) return undefined;
    return child.parent?.commandFor({ ...request, kind: 'resizeChildren', child });
  },

  sourceFeedback(request, host) {
    if (request.kind === 'resize') return asPreviews(resizePatches(host, request));
    return fixedSizeDrag.sourceFeedback?.(request, host);
  },

  handles(host) {
    const { width, height } = host.canvas.viewport.rectToScreen(host.bounds);
    const room = host.canvas.isCoarse ? ROOM_FOR_FINGER : ROOM_FOR_MIDDLE_HANDLE;
    const hasRoomFor = ({ x, y }: Point): boolean =>
      (x !== 0 || width >= room) && (y !== 0 || height >= room);
    const resizesBothWays = allowsResizing(host, { x: 1, y: 1 });
    const resizing = Object.entries(DIRECTIONS)
      .filter(([, direction]) => allowsResizing(host, direction))
      .filter(([, direction]) => !resizesBothWays || hasRoomFor(direction))
      .map(([name, direction]): Handle => {
        const cursor = cursorFor(name, host);
        const point = host.pointAt({ x: (direction.x + 1) / 2, y: (direction.y + 1) / 2 });
        return {
          name,
          shape: 'square',
          point,
          cursor,
          track: () => resizeGesture(host, direction, cursor),
        };
      });
    return [...resizing, ...rotationHandles(host)];
  },
};
