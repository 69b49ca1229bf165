import type { Surface } from '@armature/canvas';

/**
 * A button that is clicked passes the focus on to the canvas. Otherwise the next Enter, Space or
 * arrow, meant for the diagram, would work the button again. Buttons reached by keyboard keep it.
 */
export function keepKeysOnCanvas(surface: Surface, signal: AbortSignal): void {
  const options = { signal, capture: true };
  let isPointing = false;

  function passOn({ target }: Event): void {
    if (isPointing && target instanceof Element && target.closest('button, summary')) {
      surface.focus();
    }
  }

  // The pointer that a screen reader simulates has no size.
  window.addEventListener('pointerdown', ({ width }) => (isPointing = width > 0), options);
  window.addEventListener('keydown', () => (isPointing = false), options);
  window.addEventListener('focusin', passOn, { signal });
}
