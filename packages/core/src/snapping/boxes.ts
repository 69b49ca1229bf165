import { about, centerOf, rotation, transformRect, type Rect } from '@armature/geometry';
import type { NodePart } from '../diagram/node-part';

/** The upright box round a node as it is stored, which is what snaps and is snapped to. */
export function snappingBoxOf({
  restingBounds,
  model,
}: Pick<NodePart, 'restingBounds' | 'model'>): Rect {
  if (!model.rotation) return restingBounds;
  return transformRect(about(centerOf(restingBounds), rotation(model.rotation)), restingBounds);
}
