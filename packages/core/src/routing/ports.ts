import {
  centerOf,
  distance,
  rayExit,
  type Outline,
  type Point,
  type Size,
} from '@armature/geometry';
import { NodeLook } from '../diagram/node-look';
import type { NodePart } from '../diagram/node-part';
import type { Feedback } from '../viewers/feedback';

/** In screen pixels. */
const PORT_REACH = 7;
const FINGER_REACH = 10;
/** A shorter side has a port only in its middle. */
const ROOM_FOR_THREE_PORTS = 60;

function fractionsAlong(length: number, outline: Outline): number[] {
  return outline.kind === 'box' && length >= ROOM_FOR_THREE_PORTS ? [0.25, 0.5, 0.75] : [0.5];
}

/** Clockwise from the top. The outline has the corner of its node's box at the origin. */
function portsOn(outline: Outline, { width, height }: Size): Point[] {
  const middle = centerOf(outline.bounds);
  const across = fractionsAlong(width, outline).map((x) => ({ x: x * width, y: middle.y }));
  const down = fractionsAlong(height, outline).map((y) => ({ x: middle.x, y: y * height }));
  const rounded = (fraction: number): number => Math.round(fraction * 1e4) / 1e4;
  return [
    ...across.map((from) => rayExit(outline, from, { x: 0, y: -1 })),
    ...down.map((from) => rayExit(outline, from, { x: 1, y: 0 })),
    ...across.toReversed().map((from) => rayExit(outline, from, { x: 0, y: 1 })),
    ...down.toReversed().map((from) => rayExit(outline, from, { x: -1, y: 0 })),
  ]
    .filter((point) => point !== undefined)
    .map(({ x, y }) => ({ x: rounded(x / width), y: rounded(y / height) }));
}

/** A node's connection points, in fractions of its box. `NodePart.pointAt` places them. */
export function portsOf(node: NodePart): readonly Point[] {
  const { record, bounds, domain } = node;
  // A line meets a border item on the side that faces it.
  if (node.isBorderItem) return [];
  const given = record.ports ?? node.type.ports;
  if (given) return given;
  if (bounds.width === 0 || bounds.height === 0) return [];
  const upright = new NodeLook({ ...record, rotation: 0 }, bounds, domain.notation, domain.store);
  return portsOn(upright.outline(), bounds);
}

/** The port that catches a pointer. On a tiny shape the centre is kept for a floating end. */
export function portNear(node: NodePart, point: Point): Point | undefined {
  let reach = Math.min(
    (node.canvas.isCoarse ? FINGER_REACH : PORT_REACH) / node.canvas.viewport.zoom,
    distance(point, centerOf(node.bounds)),
  );
  let nearest: Point | undefined;
  for (const port of portsOf(node)) {
    const gap = distance(node.pointAt(port), point);
    if (gap <= reach) [nearest, reach] = [port, gap];
  }
  return nearest;
}

/** Shows a node's ports, and which of them would catch a pointer. */
export function portFeedback(node: NodePart, point: Point): Feedback[] {
  const active = portNear(node, point);
  return portsOf(node).map((port) => ({
    kind: 'port',
    point: node.pointAt(port),
    isActive: port.x === active?.x && port.y === active.y,
  }));
}
