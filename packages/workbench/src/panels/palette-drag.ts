import { modifiersOf, type Surface } from '@armature/canvas';
import type { PointerInput, ToolSpec } from '@armature/core';
import { ORIGIN, containsPoint, rectAt } from '@armature/geometry';

/**
 * Follows a press on a palette entry. Over the canvas the entry's tool aims as if it had been
 * chosen, and a release there is a click with it. The tool is not asked for until then.
 */
export function followPaletteDrag(surface: Surface, toolOf: () => ToolSpec | undefined): void {
  const { viewer } = surface;
  const { domain } = viewer;
  const listening = new AbortController();
  let tool: ToolSpec | undefined;

  const isOverCanvas = (event: PointerEvent): boolean =>
    containsPoint(rectAt(ORIGIN, viewer.viewport.size), surface.fromClient(event));
  const send = (type: PointerInput['type'], event: PointerEvent): void => {
    const at = { screen: surface.track(event), modifiers: modifiersOf(event) };
    domain.dispatch(viewer, { type, button: 'primary', isPressed: type === 'pointerDown', ...at });
  };

  function move(event: PointerEvent): void {
    if (!tool && isOverCanvas(event)) {
      tool = toolOf();
      if (!tool) return listening.abort();
      domain.setTool(tool);
    }
    if (tool) send('pointerMove', event);
  }

  function end(event: PointerEvent): void {
    listening.abort();
    // Escape may have put the tool away on the way.
    if (domain.tool.spec !== tool) return;
    if (event.type !== 'pointerup' || !isOverCanvas(event)) return domain.setTool();
    surface.focus();
    send('pointerDown', event);
    send('pointerUp', event);
  }

  const options = { signal: listening.signal, capture: true };
  window.addEventListener('pointermove', move, options);
  window.addEventListener('pointerup', end, options);
  window.addEventListener('pointercancel', end, options);
}
