import { Facet, bottomPanels, type Editor, type Panel, type PanelProps } from '@armature/core';
import type { ComponentType } from 'react';
import { createStore, type StoreApi } from 'zustand';

/** The workbench's own panels may do a little more than an extension's. */
export interface ShownPanel extends Panel<ComponentType<PanelProps>> {
  /** It may depend only on the editor's extensions. */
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
  /** In CSS pixels. */
  readonly height: number;
}

export type PanelStore = StoreApi<PanelState>;

export function createPanelStore(): PanelStore {
  return createStore<PanelState>(() => ({ open: undefined, height: 220 }));
}

export function togglePanel(store: PanelStore, id: string): void {
  store.setState(({ open }) => ({ open: open === id ? undefined : id }));
}
