import type { Unsubscribe } from '@armature/model';
import { useState, useSyncExternalStore } from 'react';

interface Source {
  readonly subscribe: (listener: () => void) => Unsubscribe;
}

/** Counts how often the sources have fired. */
function counterOf(sources: readonly Source[]): Source & { readonly read: () => number } {
  let count = 0;
  return {
    read: () => count,
    subscribe(notify) {
      const bump = (): void => {
        count++;
        notify();
      };
      const stops = sources.map((source) => source.subscribe(bump));
      // Something may have happened between rendering and subscribing.
      bump();
      return () => stops.forEach((stop) => stop());
    },
  };
}

/** Renders the component again whenever one of the sources of its first render fires. */
export function useUpdates(...sources: readonly Source[]): void {
  const [counter] = useState(() => counterOf(sources));
  useSyncExternalStore(counter.subscribe, counter.read);
}
