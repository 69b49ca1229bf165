import {
  ORIGIN,
  boundsOfPoints,
  centerOf,
  containsRect,
  intersects,
  pointIn,
  rectAround,
  rectAt,
  scale,
  subtract,
  type Rect,
} from '@armature/geometry';
import type { RecordId } from '@armature/model';
import { diagramHolding } from '../diagram/location';
import type { ViewPart } from '../diagram/view-part';
import type { Editor } from '../editor/editor';
import { matchBoxes } from './match-boxes';

/** Any further out, a label could not be read. */
const LEAST_LEGIBLE_ZOOM = 0.5;
/** Where a match is put, in fractions of the canvas: at the first of these that leaves it clear. */
const PLACES = [
  { x: 0.5, y: 0.5 },
  { x: 0.3, y: 0.5 },
  { x: 0.5, y: 0.7 },
  { x: 0.3, y: 0.7 },
];

/** A part that is too large to be seen whole is stood for by the words that match. */
function targetIn(part: ViewPart, needle: string, zoom: number): Rect {
  const { extent } = part.visual;
  const { width, height } = part.canvas.viewport.size;
  const isSmall = extent.width * zoom <= width / 2 && extent.height * zoom <= height / 2;
  const [words] = isSmall ? [] : matchBoxes(part, needle);
  return words ? boundsOfPoints(words) : extent;
}

/**
 * Opens the diagram of a record that matches, selects its view and brings that into sight, clear
 * of the covered areas. A collapsed container stands in for what it hides.
 */
export function showMatch(
  editor: Editor,
  id: RecordId,
  needle: string,
  covered: readonly Rect[],
): void {
  const { canvas, domain } = editor;
  const { viewport, selection, scene } = canvas;
  editor.showDiagram(diagramHolding(domain.store, id));
  let part = canvas.viewPart(id);
  while (part?.isHidden) part = part.parentView;
  selection.set(part?.isSelectable ? [part] : []);
  if (!part) return;

  scene.settle();
  const screen = rectAt(ORIGIN, viewport.size);
  const isClear = (box: Rect): boolean =>
    containsRect(screen, box) && !covered.some((area) => intersects(area, box));
  const zoom = viewport.zoom < LEAST_LEGIBLE_ZOOM ? 1 : viewport.zoom;
  const target = targetIn(part, needle, zoom);
  if (zoom === viewport.zoom && isClear(viewport.rectToScreen(target))) return;

  const size = { width: target.width * zoom, height: target.height * zoom };
  const places = PLACES.map((fractions) => pointIn(screen, fractions));
  const place = places.find((point) => isClear(rectAround(point, size)));
  const { x, y } = subtract(place ?? centerOf(screen), scale(centerOf(target), zoom));
  viewport.set({ x: Math.round(x), y: Math.round(y), zoom });
}
