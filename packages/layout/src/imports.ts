import { importLayouts, type Extension, type ImportLayout } from '@armature/core';
import type { LayoutEngine } from './engine';

/** For diagrams that nobody has drawn. Its code is fetched when it is first used. */
export function importLayoutOn(engine: LayoutEngine): ImportLayout {
  return async (canvas, isReversed, algorithm = 'up') => {
    const { layOut } = await import('./lay-out');
    return layOut(canvas, { algorithm, engine, isReversed });
  };
}

/** Lets a reader lay out the diagrams that it makes for a file that has none. */
export function layoutOfImports(engine: LayoutEngine): Extension {
  return importLayouts.of(importLayoutOn(engine));
}
