import { createStore, type StoreApi } from 'zustand';

export interface AboutState {
  readonly dialog: 'commands' | 'shortcuts' | undefined;
  /** Set while the find panel is open. Each asking is a new object, and takes the focus again. */
  readonly find: { readonly field: 'query' | 'replacement' } | undefined;
  readonly showsMinimap: boolean;
}

export type AboutStore = StoreApi<AboutState>;

export interface AboutProps {
  readonly store: AboutStore;
}

export function createAboutStore(): AboutStore {
  return createStore<AboutState>(() => ({
    dialog: undefined,
    find: undefined,
    showsMinimap: false,
  }));
}
