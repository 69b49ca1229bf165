import {
  about,
  add,
  centerOf,
  rotation,
  scale,
  subtract,
  transformPoint,
  type Point,
} from '@armature/geometry';
import { takesAnyAngle } from '../arranging/turning';
import { combine } from '../commands/command';
import { EditLabel } from '../commands/labels';
import type { NodePart } from '../diagram/node-part';
import type { Handle } from '../parts/policy';
import type { RequestOf } from '../parts/requests';
import { preview } from '../viewers/feedback';
import type { Drag, Gesture } from './gesture';

/** In degrees. */
const NOTCH = 15;
const NOTCH_REACH = 3;
/** In screen pixels, on each axis. Off a corner, the handle is clear of the lines that arrive. */
const HANDLE_OFFSET = 14;
const FINGER_HANDLE_OFFSET = 28;
const MEASURE_OFFSET = { x: 26, y: -18 };

/** The node's rotation once the handle has been taken from one point to another. */
function angleAfter(node: NodePart, from: Point, to: Point): number {
  const bearing = (point: Point): number => {
    const { x, y } = subtract(point, centerOf(node.restingBounds));
    return (Math.atan2(y, x) * 180) / Math.PI;
  };
  return (node.model.rotation ?? 0) + bearing(to) - bearing(from);
}

function draggedAngle(node: NodePart, { origin, point, modifiers, isKeyboard }: Drag): number {
  const angle = angleAfter(node, origin, point);
  const notch = Math.round(angle / NOTCH) * NOTCH;
  const isNear = Math.abs(notch - angle) <= NOTCH_REACH && !modifiers.mod;
  const snaps = !isKeyboard && (modifiers.shift || isNear);
  return ((Math.round(snaps ? notch : angle) % 360) + 360) % 360;
}

function rotateGesture(node: NodePart): Gesture {
  return {
    name: 'rotate',
    cursor: 'grabbing',
    holdsViewStill: true,
    dragged(drag) {
      const angle = draggedAngle(node, drag);
      const fields = { rotation: angle === 0 ? undefined : angle };
      const request: RequestOf<'setFields'> = { kind: 'setFields', fields };
      const point = add(drag.point, scale(MEASURE_OFFSET, 1 / node.canvas.viewport.zoom));
      return {
        request,
        sources: [node],
        command: combine([node.commandFor(request)], EditLabel.rotate),
        feedback: [preview(node.id, fields), { kind: 'measure', point, text: `${angle}°` }],
      };
    },
  };
}

export function rotationHandles(node: NodePart): Handle[] {
  const { canvas, record } = node;
  if (canvas.selection.parts.length !== 1 || !takesAnyAngle(node)) return [];

  const { zoom } = canvas.viewport;
  const degrees = record.rotation ?? 0;
  const offset = (canvas.isCoarse ? FINGER_HANDLE_OFFSET : HANDLE_OFFSET) / zoom;
  const outward = transformPoint(rotation(degrees), { x: offset, y: -offset });
  const handle: Handle = {
    name: 'rotate',
    shape: 'turn',
    point: add(node.pointAt({ x: 1, y: 0 }), outward),
    cursor: 'grab',
    track: () => rotateGesture(node),
    // Right and down turn clockwise: a degree for each pixel, or with Shift to the next notch.
    stepFrom(point, step, { shift }) {
      const amount = (step.x + step.y) * Math.min(zoom, 1);
      const notches = amount > 0 ? Math.floor(degrees / NOTCH) + 1 : Math.ceil(degrees / NOTCH) - 1;
      const turn = shift ? notches * NOTCH - degrees : amount;
      return transformPoint(about(centerOf(node.restingBounds), rotation(turn)), point);
    },
  };
  return [handle];
}
