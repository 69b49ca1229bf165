import {
  rotation,
  transformPoint,
  type Point,
  type Size,
  type SizeLimits,
} from '@armature/geometry';
import { combine } from '../commands/command';
import type { NodePart } from '../diagram/node-part';
import { outermost } from '../parts/ancestry';
import type { RequestOf } from '../parts/requests';
import type { Drag, Gesture } from './gesture';

/** How much the grabbed node should grow. Shift keeps its proportions; Alt grows it both ways. */
function sizeDeltaOf(grabbed: NodePart, direction: Point, { delta, modifiers }: Drag): Size {
  const local = transformPoint(rotation(-(grabbed.model.rotation ?? 0)), delta);
  const factor = modifiers.alt ? 2 : 1;
  const width = local.x * direction.x * factor;
  const height = local.y * direction.y * factor;
  const start = grabbed.restingBounds;
  if (!modifiers.shift || start.width === 0 || start.height === 0) return { width, height };

  const growths = [
    ...(direction.x === 0 ? [] : [width / start.width]),
    ...(direction.y === 0 ? [] : [height / start.height]),
  ];
  const growth = Math.max(...growths);
  return { width: start.width * growth, height: start.height * growth };
}

/** Resizes every selected part that allows this direction. `limits` replaces the parts' own. */
export function resizeGesture(
  grabbed: NodePart,
  direction: Point,
  cursor: string,
  limits?: SizeLimits,
): Gesture {
  const sizeDelta = { width: 0, height: 0 };
  const probe: RequestOf<'resize'> = { kind: 'resize', parts: [], direction, sizeDelta, limits };
  const able = grabbed.canvas.selection.parts.filter((part) => part.understands(probe));
  const outer = outermost(able);
  const parts = outer.includes(grabbed) ? outer : [grabbed];
  return {
    name: 'resize',
    cursor,
    dragged(drag) {
      const request: RequestOf<'resize'> = {
        ...probe,
        parts,
        sizeDelta: sizeDeltaOf(grabbed, direction, drag),
        isCentered: drag.modifiers.alt,
      };
      const command = combine(parts.map((part) => part.commandFor(request)));
      return { request, sources: parts, command };
    },
  };
}
