import { afterMenu } from './controls/menus';
import type { Workbench } from './workbench';

const PLAIN_CONTROL = 'button, summary, a, input[type=color], [role=tree]';
const HAS_OWN_ESCAPE = '.armature-canvas, [role=dialog]';

/**
 * A button that is clicked passes the focus on to the canvas. Otherwise the next Enter, Space or
 * arrow, meant for the diagram, would work the button again. Buttons reached by keyboard keep it.
 */
export function keepKeysOnCanvas({ surface, territory }: Workbench, signal: AbortSignal): void {
  const options = { signal, capture: true };
  let isPointing = false;

  function passOn({ target }: Event): void {
    const isQuestion = territory.closest(target, '[data-keeps-focus]');
    if (isPointing && !isQuestion && territory.closest(target, 'button, summary')) surface.focus();
  }

  // The pointer that a screen reader simulates has no size.
  window.addEventListener('pointerdown', ({ width }) => (isPointing = width > 0), options);
  window.addEventListener('keydown', () => (isPointing = false), options);
  territory.listen('focusin', passOn, { signal });
}

/** Escape leads from a panel back to the canvas, and leaves the selection as it is. */
export function returnOnEscape({ surface, territory }: Workbench, signal: AbortSignal): void {
  function onKeyDown(event: KeyboardEvent): void {
    const { key, target } = event;
    if (key !== 'Escape' || !(target instanceof Element)) return;
    const isInPanel =
      territory.root?.contains(target) && !territory.closest(target, HAS_OWN_ESCAPE);
    if (!isInPanel || !target.matches(PLAIN_CONTROL)) return;
    // In the midst of a drag from the outline, this loss of the focus cancels it.
    surface.focus();
    event.preventDefault();
  }
  // Ahead of a tooltip, which would keep the key to itself.
  territory.listen('keydown', onKeyDown, { signal, capture: true });
}

/** When the control that has the focus goes away or is disabled, the canvas takes over. */
export function rescueFocus({ surface, territory }: Workbench, signal: AbortSignal): void {
  let holder: Element | undefined;
  const isOrphaned = (): boolean =>
    holder !== undefined && (!holder.isConnected || holder.matches(':disabled'));

  function rescue(): void {
    if (!isOrphaned()) return;
    holder = undefined;
    if (document.hasFocus()) surface.focus();
  }

  function noteHolder(): void {
    holder = territory.hasFocus ? (document.activeElement ?? undefined) : undefined;
  }

  /** A click on the host's plain text takes the focus away, with no `focusin` to tell of it. */
  function noteDeparture({ target }: Event): void {
    if (!territory.contains(target)) holder = undefined;
  }

  // A closing menu or dialog first gets its chance to give the focus back.
  const observer = new MutationObserver(() => isOrphaned() && afterMenu(rescue));
  for (const element of territory.elements) {
    observer.observe(element, { subtree: true, childList: true, attributeFilter: ['disabled'] });
  }
  signal.addEventListener('abort', () => observer.disconnect());
  window.addEventListener('focusin', noteHolder, { signal });
  window.addEventListener('pointerdown', noteDeparture, { signal, capture: true });
}

/** A tool is worked on the canvas, whichever button has chosen it. */
export function followToolToCanvas({ surface, territory }: Workbench, signal: AbortSignal): void {
  const { domain } = surface.viewer;
  let { spec } = domain.tool;
  const stop = domain.toolChanged.subscribe(() => {
    if (domain.tool.spec === spec) return;
    ({ spec } = domain.tool);
    const isOnButton = territory.hasFocus && document.activeElement?.matches('.workbench button');
    if (isOnButton && spec !== domain.defaultTool) surface.focus();
  });
  signal.addEventListener('abort', stop);
}
