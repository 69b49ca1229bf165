import { extentOf, type DiagramViewer, type Feedback } from '@armature/core';
import {
  ORIGIN,
  inflate,
  intersection,
  pathBounds,
  rectAt,
  translateRect,
  unionOfAll,
  type Rect,
} from '@armature/geometry';

/** In CSS pixels: room for the ink that keeps its size at any zoom, such as a measure's text. */
const MARGIN = 48;
/** The area's sides are multiples of this, so that the canvas seldom has to change its size. */
const SIZE_STEP = 128;

function boundsOf(item: Feedback): Rect | undefined {
  if (item.kind === 'mark') return pathBounds(item.path);
  if (item.kind === 'port' || item.kind === 'measure') {
    return rectAt(item.point, { width: 0, height: 0 });
  }
  const ink = item.kind === 'ghost' ? extentOf(item.figure) : undefined;
  return item.kind === 'ghost' && ink ? translateRect(ink, item.origin) : undefined;
}

/**
 * The part of the view that the overlay has to cover, in CSS pixels. In a small drag that is only
 * the surroundings of what moves, since the browser copies and blends all of it in every frame.
 */
export function overlayAreaOf(viewer: DiagramViewer): Rect {
  const { viewport, scene, feedback, aids, domain } = viewer;
  const whole = rectAt(ORIGIN, viewport.size);
  const isDragging = domain.tool.report.state === 'dragging';
  if (!isDragging || feedback.carry || aids.settings.showsRulers) return whole;
  const ink = unionOfAll([
    ...scene.lifted().map(({ extent }) => extent),
    ...[...viewer.selectionFeedback(), ...feedback.items].map(boundsOf),
  ]);
  const seen = ink && intersection(inflate(viewport.rectToScreen(ink), MARGIN), whole);
  if (!seen) return whole;
  const lengthFor = (length: number): number => Math.ceil((length + 1) / SIZE_STEP) * SIZE_STEP;
  const corner = { x: Math.floor(seen.x), y: Math.floor(seen.y) };
  return rectAt(corner, { width: lengthFor(seen.width), height: lengthFor(seen.height) });
}
