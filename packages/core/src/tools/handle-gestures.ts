import {
  about,
  add,
  centerOf,
  transformRect,
  pointIn,
  rotation,
  subtract,
  translateRect,
  transformPoint,
  type Point,
  type Rect,
  type Size,
  type SizeLimits,
} from '@armature/geometry';
import { visibleBounds } from '../arranging/boxes';
import { combine } from '../commands/command';
import type { NodePart } from '../diagram/node-part';
import { outermost } from '../parts/ancestry';
import type { RequestOf } from '../parts/requests';
import { resizePatches } from '../policies/resizing';
import { Snapper } from '../snapping/snapper';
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

/** The drag, corrected so that the edges that face `outward` snap. */
function snappedDrag(drag: Drag, box: Rect, outward: Point, snapper: Snapper): Drag {
  const grip = pointIn(box, { x: (outward.x + 1) / 2, y: (outward.y + 1) / 2 });
  return { ...drag, delta: subtract(snapper.place(add(grip, drag.delta)), grip) };
}

/** Where a node ends up, after its limits have had their say. */
function boxAfter(node: NodePart, request: RequestOf<'resize'>): Rect {
  const { model, restingBounds } = node;
  const [, fields] = resizePatches(node, request)[0] ?? [];
  const local = { ...restingBounds, x: model.x, y: model.y, ...fields };
  const box = translateRect(local, subtract(restingBounds, model));
  return transformRect(about(centerOf(box), rotation(model.rotation ?? 0)), box);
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
  const degrees = grabbed.model.rotation ?? 0;
  const outward = transformPoint(rotation(degrees), direction);
  return {
    name: 'resize',
    cursor,
    dragged(drag) {
      // A slanted edge is in line with nothing.
      const snapper =
        degrees % 90 === 0 ? Snapper.within(grabbed.parent, drag, new Set(parts)) : undefined;
      const snapped = snapper ? snappedDrag(drag, visibleBounds(grabbed), outward, snapper) : drag;
      const request: RequestOf<'resize'> = {
        ...probe,
        parts,
        sizeDelta: sizeDeltaOf(grabbed, direction, snapped),
        isCentered: drag.modifiers.alt,
      };
      const command = combine(parts.map((part) => part.commandFor(request)));
      const feedback = snapper?.edgeHintsFor(boxAfter(grabbed, request), outward) ?? [];
      return { request, sources: parts, command, feedback };
    },
  };
}
