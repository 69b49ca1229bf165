const CANVAS = '[data-armature-canvas]';

/**
 * Until a framed editor is clicked, and again once the focus has left it, the wheel and a finger
 * scroll the page round it. The wheel with Ctrl, which is also a touchpad's pinch, always zooms.
 */
export function letHostScroll(root: HTMLElement): void {
  const isAtRest = (): boolean => root.hasAttribute('data-at-rest');
  const look = (): void => void root.toggleAttribute('data-at-rest', !document.hasFocus());
  const canvasAt = ({ target }: Event): HTMLElement | null =>
    target instanceof Element ? target.closest(CANVAS) : null;
  const first = { capture: true };
  look();
  window.addEventListener('focus', look);
  window.addEventListener('blur', look);

  root.addEventListener(
    'wheel',
    (event) => isAtRest() && !event.ctrlKey && !event.metaKey && event.stopPropagation(),
    { ...first, passive: true },
  );
  // A touch may be the start of a scroll, so only a whole tap gives the editor the focus.
  root.addEventListener(
    'pointerdown',
    (event) => {
      if (event.pointerType === 'touch' && isAtRest() && canvasAt(event)) event.stopPropagation();
    },
    first,
  );
  root.addEventListener(
    'pointerup',
    (event) => isAtRest() && canvasAt(event)?.focus({ preventScroll: true }),
    first,
  );
}
