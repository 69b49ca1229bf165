import {
  about,
  centerOf,
  clamp,
  distance,
  outlineAnchor,
  rotation,
  transformPoint,
  type Point,
} from '@armature/geometry';
import { NodePart } from '../diagram/node-part';
import { editPortsByKey } from '../keyboard/ports';
import type { RequestOf } from '../parts/requests';
import type { Pointer, Proposal, ToolSpec } from '../tools/gesture';
import { mark } from '../viewers/feedback';
import { portFeedback, portNear, portsOf } from './ports';

/** In screen pixels. A new port that is put this near to the outline goes on it. */
const OUTLINE_PULL = 12;

function fractionsAt(node: NodePart, pointer: Point): Point {
  const onOutline = outlineAnchor(node.outline, pointer);
  const isPulled = distance(onOutline, pointer) * node.canvas.viewport.zoom <= OUTLINE_PULL;
  const { bounds, model } = node;
  const upright = about(centerOf(bounds), rotation(-(model.rotation ?? 0)));
  const { x, y } = transformPoint(upright, isPulled ? onOutline : pointer);
  const fraction = (offset: number, length: number): number =>
    length === 0 ? 0.5 : Math.round(clamp(offset / length, 0, 1) * 100) / 100;
  return { x: fraction(x - bounds.x, bounds.width), y: fraction(y - bounds.y, bounds.height) };
}

function propose({ viewer, point }: Pointer): Proposal | undefined {
  const node = viewer.partAt(point, { condition: (part) => part instanceof NodePart });
  if (!(node instanceof NodePart)) return undefined;
  const [caught, added] = [portNear(node, point), fractionsAt(node, point)];
  const ports = caught
    ? portsOf(node).filter(({ x, y }) => x !== caught.x || y !== caught.y)
    : [...portsOf(node), added];
  const request: RequestOf<'setFields'> = { kind: 'setFields', fields: { ports } };
  const command = node.commandFor(request);
  return {
    request,
    command: command && { ...command, label: `${caught ? 'Remove' : 'Add'} connection point` },
    cursor: caught ? 'pointer' : 'copy',
    feedback: [
      mark('hover', node.silhouette),
      ...portFeedback(node, point),
      ...(caught ? [] : [{ kind: 'port', point: node.pointAt(added), isActive: true } as const]),
    ],
  };
}

/** A click on a shape adds a connection point, and a click on a connection point removes it. */
export const portTool: ToolSpec = {
  name: 'ports',
  cursor: 'crosshair',
  unloadWhenFinished: false,
  aim: propose,
  keyDown: editPortsByKey,
  press: () => ({ name: 'port', pressed: propose, dragged: propose }),
};
