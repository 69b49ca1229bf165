import type { View } from '@armature/core';
import {
  ORIGIN,
  add,
  centerOf,
  clamp,
  containsRect,
  rectAt,
  scale,
  subtract,
  type Point,
  type Rect,
  type Size,
} from '@armature/geometry';

/** A small diagram is not blown up, which leaves room for the view's rectangle round it. */
const LARGEST_ZOOM = 0.14;
/** The share of the map that a diagram fills at first. The rest is room to grow. */
const FILL = 0.86;
/** A diagram that has shrunk by more than this is framed again. */
const MOST_SLACK = 1.5;
/** In the map's pixels. */
const SMALLEST_WINDOW = 6;

export function toMap(frame: View, rect: Rect): Rect {
  const { zoom } = frame;
  return rectAt(add(scale(rect, zoom), frame), {
    width: rect.width * zoom,
    height: rect.height * zoom,
  });
}

export function fromMap(frame: View, point: Point): Point {
  return scale(subtract(point, frame), 1 / frame.zoom);
}

/** How a diagram lies on a map. The last frame is kept while it serves: a new one repaints all. */
export function frameFor(bounds: Rect, size: Size, last?: View): View {
  const map = rectAt(ORIGIN, size);
  const fit = Math.min(size.width / bounds.width, size.height / bounds.height);
  const zoom = Math.min(fit * FILL, LARGEST_ZOOM);
  if (last && zoom < last.zoom * MOST_SLACK && containsRect(map, toMap(last, bounds))) return last;
  return { ...subtract(centerOf(map), scale(centerOf(bounds), zoom)), zoom };
}

/** The view's rectangle on a map. A view that has left the map stays at its nearest edge. */
export function windowOn(frame: View, size: Size, visible: Rect): Rect {
  const rect = toMap(frame, visible);
  function within(start: number, length: number, room: number): [number, number] {
    const from = clamp(start, 0, room - SMALLEST_WINDOW);
    return [from, clamp(start + length, from + SMALLEST_WINDOW, room) - from];
  }
  const [x, width] = within(rect.x, rect.width, size.width);
  const [y, height] = within(rect.y, rect.height, size.height);
  return { x, y, width, height };
}
