import type { DiagramViewer } from '@armature/core';
import { useEffect, useState } from 'react';
import { flushSync } from 'react-dom';

export type RichFieldModule = typeof import('./RichField');

const SIGNS_OF_A_USER = ['pointermove', 'pointerdown', 'keydown'];

/**
 * The field for styled text is a seventh of the page's code. It is fetched at the first sign that
 * there may be typing, which is nearly always well before there is any.
 */
export function useRichField(viewer: DiagramViewer): RichFieldModule | undefined {
  const [loaded, setLoaded] = useState<RichFieldModule>();

  useEffect(() => {
    if (viewer.domain.isReadOnly) return undefined;
    const listening = new AbortController();
    const { signal } = listening;
    const load = (): void => {
      if (signal.aborted) return;
      listening.abort();
      // Without it, labels are still typed in the plain field.
      viewer.domain.directEdit.fieldLoading = import('./RichField').then(
        (module) => flushSync(() => setLoaded(module)),
        console.error,
      );
    };
    for (const name of SIGNS_OF_A_USER) {
      window.addEventListener(name, load, { signal, capture: true });
    }
    const stop = viewer.selection.changed.subscribe(() => viewer.selection.primary && load());
    return () => {
      listening.abort();
      stop();
    };
  }, [viewer]);

  return loaded;
}
