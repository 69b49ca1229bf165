import {
  about,
  boundsOfPoints,
  centerOf,
  rectAt,
  rotation,
  transformRect,
  unionOfAll,
  type Rect,
} from '@armature/geometry';
import type { ViewRecord } from '@armature/model';
import type { NodePart } from '../diagram/node-part';
import type { Notation } from '../diagram/notation';

function turned(box: Rect, degrees: number | undefined): Rect {
  return degrees ? transformRect(about(centerOf(box), rotation(degrees)), box) : box;
}

/** The upright box round a node at rest, rotation included, in diagram coordinates. */
export function visibleBounds(node: NodePart): Rect {
  return turned(node.restingBounds, node.model.rotation);
}

/**
 * The room that a view takes by its record alone, from its parent's corner. A connection between
 * two shapes takes none of its own, since it goes wherever they are.
 */
export function storedBox(view: ViewRecord, notation: Notation): Rect | undefined {
  if (view.kind === 'node') return turned(rectAt(view, notation.sizeOf(view)), view.rotation);
  if (view.kind === 'label') return undefined;
  const freeEnds = [view.sourcePoint, view.targetPoint].filter((point) => point !== undefined);
  if (freeEnds.length === 0) return undefined;
  return boundsOfPoints([...freeEnds, ...(view.bendpoints ?? [])]);
}

/** The box round some siblings. */
export function storedExtent(views: readonly ViewRecord[], notation: Notation): Rect | undefined {
  return unionOfAll(views.map((view) => storedBox(view, notation)));
}
