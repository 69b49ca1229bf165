import { extentOf, type DiagramViewer, type Feedback } from '@armature/core';
import {
  NO_SIZE,
  ORIGIN,
  inflate,
  intersection,
  pathBounds,
  rectAt,
  translateRect,
  unionOfAll,
  type Point,
  type Rect,
} from '@armature/geometry';

/** In CSS pixels: room for the ink that keeps its size at any zoom, such as a measure's text. */
const MARGIN = 48;
/** In CSS pixels. It never changes, since giving a canvas another size is slow. */
export const PATCH_SIZE = { width: 640, height: 448 };

function boundsOf(item: Feedback): Rect | undefined {
  if (item.kind === 'mark') return pathBounds(item.path);
  if (item.kind === 'port' || item.kind === 'measure') {
    return rectAt(item.point, NO_SIZE);
  }
  const ink = item.kind === 'ghost' ? extentOf(item.figure) : undefined;
  return item.kind === 'ghost' && ink ? translateRect(ink, item.origin) : undefined;
}

/**
 * Where a canvas of `PATCH_SIZE` holds all that a small drag shows, in CSS pixels. It then stands in
 * for the overlay, all of which the browser would copy and blend in every frame.
 */
export function patchCornerFor(viewer: DiagramViewer): Point | undefined {
  const { viewport, scene, feedback, aids, domain } = viewer;
  const isDragging = domain.tool.report.state === 'dragging';
  if (!isDragging || feedback.carry || aids.settings.showsRulers) return undefined;
  const ink = unionOfAll([
    ...scene.lifted().map(({ extent }) => extent),
    ...[...viewer.selectionFeedback(), ...feedback.items].map(boundsOf),
  ]);
  const whole = rectAt(ORIGIN, viewport.size);
  const seen = ink && intersection(inflate(viewport.rectToScreen(ink), MARGIN), whole);
  const fits = seen && seen.width <= PATCH_SIZE.width && seen.height <= PATCH_SIZE.height;
  return fits ? seen : undefined;
}
