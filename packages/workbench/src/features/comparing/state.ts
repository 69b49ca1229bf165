import type { Editor } from '@armature/core';
import type { ComponentType } from 'react';
import { createStore, type StoreApi } from 'zustand';

export const PANEL = 'comparison';

/** A comparison that is being shown. It brings its own components, which are loaded with it. */
interface ShownComparison {
  readonly List: ComponentType;
  readonly Marks: ComponentType;
  end(): void;
}

type ComparisonStore = StoreApi<{ readonly shown: ShownComparison | undefined }>;

const stores = new WeakMap<Editor, ComparisonStore>();

export function comparisonStoreOf(editor: Editor): ComparisonStore {
  let store = stores.get(editor);
  if (!store) stores.set(editor, (store = createStore(() => ({ shown: undefined }))));
  return store;
}
