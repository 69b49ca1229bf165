import { useEffect, useState } from 'react';
import type { Autosave } from '../../storage/autosave';
import type { Library } from '../../storage/library';

export interface ScreenProps {
  readonly autosave: Autosave;
  readonly onClose: () => void;
}

/** Neither is there while it is being read. */
interface Stored<Value> {
  readonly value?: Value;
  readonly failure?: unknown;
}

/** Something from the library, which is read again whenever any tab changes that. */
export function useStored<Value>(
  { library, libraryChanged }: Autosave,
  read: (library: Library) => Promise<Value>,
): Stored<Value> {
  const [stored, setStored] = useState<Stored<Value>>({});
  useEffect(() => {
    const load = (): void => {
      read(library).then(
        (value) => setStored({ value }),
        (failure: unknown) => setStored({ failure }),
      );
    };
    load();
    return libraryChanged.subscribe(load);
  }, [library, libraryChanged, read]);
  return stored;
}
