import { createContext, useContext } from 'react';

export interface PaletteQuery {
  /** Blank unless the user is searching. */
  readonly query: string;
  readonly clear: () => void;
}

export const PaletteQueryContext = createContext<PaletteQuery>({ query: '', clear: () => {} });

/** What is in the palette's search field, for the drawers that features add. */
export function usePaletteQuery(): PaletteQuery {
  return useContext(PaletteQueryContext);
}
