import { createStore, type StoreApi } from 'zustand';

export interface NavigationState {
  readonly dialog: 'commands' | 'shortcuts' | undefined;
  /** Set while the find panel is open. Each asking is a new object, and takes the focus again. */
  readonly find: { readonly field: 'query' | 'replacement' } | undefined;
  readonly showsMinimap: boolean;
}

export type NavigationStore = StoreApi<NavigationState>;

export interface NavigationProps {
  readonly store: NavigationStore;
}

export function createNavigationStore(): NavigationStore {
  return createStore<NavigationState>(() => ({
    dialog: undefined,
    find: undefined,
    showsMinimap: false,
  }));
}
