import type { Unsubscribe } from '@armature/model';
import type { EditorView } from 'prosemirror-view';
import type { Surface } from '../surface';

/** In pixels, between the caret and the bottom of what can be seen. */
const CLEARANCE = 12;

/** Pans the canvas when typing takes the caret off its bottom, or a soft keyboard covers it. */
export function keepCaretInView(view: EditorView, surface: Surface): Unsubscribe {
  const { viewport } = surface.viewer;
  const listening = new AbortController();
  let frame = 0;

  function pan(): void {
    const heightOf = (clientY: number): number => surface.fromClient({ clientX: 0, clientY }).y;
    const { offsetTop = 0, height = Infinity } = window.visualViewport ?? {};
    const floor = Math.min(viewport.size.height, heightOf(offsetTop + height));
    const hidden = heightOf(view.coordsAtPos(view.state.selection.head).bottom) + CLEARANCE - floor;
    if (hidden > 0) viewport.set({ ...viewport.view, y: viewport.view.y - Math.ceil(hidden) });
  }

  function panSoon(): void {
    cancelAnimationFrame(frame);
    frame = requestAnimationFrame(pan);
  }

  const options = { signal: listening.signal };
  window.visualViewport?.addEventListener('resize', panSoon, options);
  view.dom.addEventListener('input', panSoon, options);
  return () => {
    listening.abort();
    cancelAnimationFrame(frame);
  };
}
