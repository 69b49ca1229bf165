import type { Surface } from '@armature/canvas';
import { afterMenu } from './controls/menus';

const PLAIN_CONTROL = 'button, summary, a, input[type=color], [role=tree]';
const HAS_OWN_ESCAPE = '.armature-canvas, [role=dialog]';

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

/** Escape leads from a panel back to the canvas, and leaves the selection as it is. */
export function returnOnEscape(surface: Surface, signal: AbortSignal): void {
  function onKeyDown(event: KeyboardEvent): void {
    const { key, target } = event;
    if (key !== 'Escape' || !(target instanceof Element)) return;
    const isInPanel = target.closest('.workbench') && !target.closest(HAS_OWN_ESCAPE);
    if (!isInPanel || !target.matches(PLAIN_CONTROL)) return;
    // In the midst of a drag from the outline, this loss of the focus cancels it.
    surface.focus();
    event.preventDefault();
  }
  // Ahead of a tooltip, which would keep the key to itself.
  window.addEventListener('keydown', onKeyDown, { signal, capture: true });
}

/** When the control that has the focus goes away or is disabled, the canvas takes over. */
export function rescueFocus(surface: Surface, signal: AbortSignal): void {
  let holder: Element | undefined;
  const isOrphaned = (): boolean =>
    holder !== undefined && (!holder.isConnected || holder.matches(':disabled'));

  function rescue(): void {
    if (!isOrphaned()) return;
    holder = undefined;
    if (document.hasFocus()) surface.focus();
  }

  // A closing menu or dialog first gets its chance to give the focus back.
  const observer = new MutationObserver(() => isOrphaned() && afterMenu(rescue));
  observer.observe(document.body, {
    subtree: true,
    childList: true,
    attributeFilter: ['disabled'],
  });
  signal.addEventListener('abort', () => observer.disconnect());
  window.addEventListener('focusin', () => (holder = document.activeElement ?? undefined), {
    signal,
  });
}

/** A tool is worked on the canvas, whichever button has chosen it. */
export function followToolToCanvas(surface: Surface, signal: AbortSignal): void {
  const { domain } = surface.viewer;
  let { spec } = domain.tool;
  const stop = domain.toolChanged.subscribe(() => {
    if (domain.tool.spec === spec) return;
    ({ spec } = domain.tool);
    const isOnButton = document.activeElement?.matches('.workbench button');
    if (isOnButton && spec !== domain.defaultTool) surface.focus();
  });
  signal.addEventListener('abort', stop);
}
