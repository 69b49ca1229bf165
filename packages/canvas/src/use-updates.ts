import type { Unsubscribe } from '@armature/model';
import { useMemo, useSyncExternalStore } from 'react';

interface Source {
  readonly subscribe: (listener: () => void) => Unsubscribe;
}

/**
 * Renders the component again whenever one of the sources fires, and returns how often they have.
 * A component must always pass the same number of sources.
 */
export function useUpdates(...sources: readonly Source[]): number {
  const counter = useMemo(() => {
    let count = 0;
    return {
      read: (): number => count,
      subscribe(notify: () => void): Unsubscribe {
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
    // oxlint-disable-next-line react-hooks/exhaustive-deps -- the sources are the dependencies
  }, sources);
  return useSyncExternalStore(counter.subscribe, counter.read);
}
