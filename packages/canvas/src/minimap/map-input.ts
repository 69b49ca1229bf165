import { ARROWS, type View, type Viewport } from '@armature/core';
import {
  ORIGIN,
  add,
  centerOf,
  clamp,
  containsPoint,
  scale,
  subtract,
  type Point,
} from '@armature/geometry';
import type { Unsubscribe } from '@armature/model';
import { fromMap } from './map-frame';

/** As a share of the view. With Shift, an arrow goes by a whole view. */
const KEY_STEP = 0.1;

/** Lets a map's element move the view: by a press, a drag or the arrow keys. */
export function connectMapInput(
  element: HTMLElement,
  viewport: Viewport,
  currentFrame: () => View | undefined,
): Unsubscribe {
  const listening = new AbortController();
  const options = { signal: listening.signal };
  /** `grip` leads from the pointer to the centre of the view, in the diagram. */
  let drag: { readonly pointerId: number; readonly frame: View; readonly grip: Point } | undefined;

  // Offsets, unlike client coordinates, are true however the page has transformed the editor.
  const pointOf = ({ offsetX, offsetY }: PointerEvent, frame: View): Point =>
    fromMap(frame, {
      x: clamp(offsetX, 0, element.clientWidth),
      y: clamp(offsetY, 0, element.clientHeight),
    });

  function follow(event: PointerEvent): void {
    if (drag?.pointerId !== event.pointerId) return;
    const wanted = add(pointOf(event, drag.frame), drag.grip);
    viewport.panBy(scale(subtract(centerOf(viewport.visible), wanted), viewport.zoom));
  }

  function press(event: PointerEvent): void {
    const frame = currentFrame();
    if (!frame || event.button !== 0 || drag) return;
    const [point, { visible }] = [pointOf(event, frame), viewport];
    const grip = containsPoint(visible, point) ? subtract(centerOf(visible), point) : ORIGIN;
    drag = { pointerId: event.pointerId, frame, grip };
    element.setPointerCapture(event.pointerId);
    follow(event);
  }

  function release({ pointerId }: PointerEvent): void {
    if (drag?.pointerId === pointerId) drag = undefined;
  }

  function pan(event: KeyboardEvent): void {
    const direction = ARROWS.get(event.key);
    if (!direction || event.ctrlKey || event.metaKey || event.altKey) return;
    event.preventDefault();
    const { width, height } = viewport.size;
    const wholeView = { x: -direction.x * width, y: -direction.y * height };
    viewport.panBy(scale(wholeView, event.shiftKey ? 1 : KEY_STEP));
  }

  element.addEventListener('pointerdown', press, options);
  element.addEventListener('pointermove', follow, options);
  element.addEventListener('lostpointercapture', release, options);
  element.addEventListener('keydown', pan, options);
  return () => listening.abort();
}
