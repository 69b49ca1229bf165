import { importLayouts, type Extension } from '@armature/core';
import type { LayoutEngine } from './engine';

/** Lets a reader lay out the diagrams that it makes for a file that has none. */
export function layoutOfImports(engine: LayoutEngine): Extension {
  return importLayouts.of(async (canvas, isReversed) => {
    const { layOut } = await import('./lay-out');
    return layOut(canvas, { algorithm: 'up', engine, isReversed });
  });
}
