import {
  ORIGIN,
  clampSize,
  rotation,
  samePoint,
  scale,
  subtract,
  tidy,
  tidyShift,
  transformPoint,
  type Point,
  type SizeLimits,
} from '@armature/geometry';
import { shiftedPoints } from '../diagram/edge-placement';
import type { NodePart } from '../diagram/node-part';
import type { RequestKinds } from '../parts/requests';
import { memberPatches } from './members';
import type { Patch } from './patches';

export const DEFAULT_LIMITS: SizeLimits = { min: { width: 5, height: 5 } };

/** Moving leaves an automatic size automatic. */
export function movePatch({ model }: NodePart, delta: Point): Patch {
  return [model.id, tidyShift(model, delta)];
}

/** Keeps a free container's contents where they are while its top left corner moves. */
function holdContentsStill(container: NodePart, shift: Point): Patch[] {
  if (samePoint(shift, ORIGIN) || container.type.layout) return [];
  const back = scale(shift, -1);
  return container.domain.store.viewsIn(container.id).flatMap((view): Patch[] => {
    if (view.kind === 'node') return view.onBorder ? [] : [[view.id, tidyShift(view, back)]];
    return view.kind === 'edge' ? [[view.id, shiftedPoints(view, back)]] : [];
  });
}

/** The node never flips, and the edge opposite the dragged one stays put, even at a limit. */
export function resizePatches(node: NodePart, request: RequestKinds['resize']): Patch[] {
  const { sizeDelta, direction, isCentered } = request;
  const start = node.restingBounds;
  const { width, height } = clampSize(
    { width: start.width + sizeDelta.width, height: start.height + sizeDelta.height },
    { ...DEFAULT_LIMITS, ...node.type.limits, ...request.limits },
  );
  const changesWidth = sizeDelta.width !== 0;
  const changesHeight = sizeDelta.height !== 0;
  const halfGrowth = {
    x: changesWidth ? (width - start.width) / 2 : 0,
    y: changesHeight ? (height - start.height) / 2 : 0,
  };
  const centerShift = isCentered
    ? ORIGIN
    : transformPoint(rotation(node.model.rotation ?? 0), {
        x: halfGrowth.x * direction.x,
        y: halfGrowth.y * direction.y,
      });
  const shift = subtract(centerShift, halfGrowth);
  const fields = {
    ...tidyShift(node.model, shift),
    ...(changesWidth && { width: tidy(width) }),
    ...(changesHeight && { height: tidy(height) }),
  };
  if (!changesWidth && !changesHeight) return [];
  const contents = node.isContainer
    ? holdContentsStill(node, shift)
    : memberPatches(node, {
        width: fields.width ?? start.width,
        height: fields.height ?? start.height,
      });
  return [[node.id, fields], ...contents];
}
