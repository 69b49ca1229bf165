import { centerOf, outlineAnchor, subtract, type Point } from '@armature/geometry';
import type { NodePart } from '../diagram/node-part';
import { portNear, portsOf } from '../routing/ports';
import type { VirtualPointer } from '../tools/gesture';
import type { KeyInput } from '../tools/input';
import { ARROWS, nearestToward } from './directions';
import { homeNode } from './focus';

const STEPS_ALONG_SIDE = 8;

/** The node's connection points, and free places between them, clockwise from the top. */
function stopsRound(node: NodePart): Point[] {
  const free = Array.from({ length: STEPS_ALONG_SIDE }, (_, step) => step / STEPS_ALONG_SIDE)
    .flatMap((at) => [
      { x: at, y: 0 },
      { x: 1, y: at },
      { x: 1 - at, y: 1 },
      { x: 0, y: 1 - at },
    ])
    .map((fractions) => outlineAnchor(node.outline, node.pointAt(fractions)))
    .filter((point) => !portNear(node, point));
  const bearing = (point: Point): number => {
    const { x, y } = subtract(point, centerOf(node.bounds));
    return (Math.atan2(x, -y) + 2 * Math.PI) % (2 * Math.PI);
  };
  const ports = portsOf(node).map((port) => node.pointAt(port));
  return [...ports, ...free].sort((a, b) => bearing(a) - bearing(b));
}

/** Arrows go round the focused shape, and Enter adds or removes the connection point there. */
export function editPortsByKey({ key, modifiers }: KeyInput, pointer: VirtualPointer): boolean {
  const direction = modifiers.mod || modifiers.alt ? undefined : ARROWS.get(key);
  const node = homeNode(pointer.canvas);
  if (!node || (!direction && key !== 'Enter')) return false;

  const stops = stopsRound(node);
  const here = pointer.spot?.part === node ? pointer.spot.point : undefined;
  if (here && !direction) {
    pointer.click();
    return true;
  }
  const nearest = here && nearestToward(here, undefined, stops, (stop) => stop);
  const index = nearest && direction ? stops.indexOf(nearest) + direction.x + direction.y : 0;
  const point = stops.at(index % stops.length);
  if (point) pointer.moveTo({ point, part: node });
  return true;
}
