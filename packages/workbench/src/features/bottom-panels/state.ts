import { Facet, bottomPanels, type Editor, type Panel, type PanelProps } from '@armature/core';
import type { ComponentType } from 'react';
import { createStore, type StoreApi } from 'zustand';

/** The workbench's own panels may do a little more than an extension's. */
export interface ShownPanel extends Panel<ComponentType<PanelProps>> {
  /** If it depends on more than the editor's extensions, its feature must call `offerPanel`. */
  readonly isOffered?: () => boolean;
  /** Follows the label on the panel's button. */
  readonly Status?: ComponentType;
}

export const ownPanels = new Facet<ShownPanel>('workbench panels');

export function panelsOf({ domain: { config } }: Editor): ShownPanel[] {
  // The public facet takes only components, but the kernel holds them without their type.
  const contributed = config.distinct(bottomPanels) as ShownPanel[];
  return [...config.all(ownPanels).filter((panel) => panel.isOffered?.() ?? true), ...contributed];
}

interface PanelState {
  readonly open: string | undefined;
}

export type PanelStore = StoreApi<PanelState>;

const stores = new WeakMap<Editor, PanelStore>();

export function panelStoreOf(editor: Editor): PanelStore {
  let store = stores.get(editor);
  if (!store) stores.set(editor, (store = createStore<PanelState>(() => ({ open: undefined }))));
  return store;
}

/** Opens a panel that has come to be offered, or closes one that no longer is. */
export function offerPanel(editor: Editor, id: string, isOffered: boolean): void {
  // The state is new even if the same panel stays open, so the buttons are listed again.
  panelStoreOf(editor).setState(({ open }) => {
    if (isOffered) return { open: id };
    return { open: open === id ? undefined : open };
  });
}

export function togglePanel(store: PanelStore, id: string): void {
  store.setState(({ open }) => ({ open: open === id ? undefined : id }));
}
