import type { EditorHandle, ElementRecord } from '@armature/api';
import { metaclassOf, ownersOf } from '../model';
import { resolve, type ElementRef } from './references';

export interface UiHelper {
  /** The elements that are selected, on the diagram or in the explorer. */
  selection(): ElementRecord[];
  select(elements: readonly ElementRef[]): void;
  /** Brings a view of it into sight, on another diagram if need be, or else its row in the explorer. */
  reveal(element: ElementRef): void;
  /** Lets the user search these. Gives nothing if they cancel, or if the editor has no screen. */
  pick(title: string, elements: readonly ElementRef[]): Promise<ElementRecord | undefined>;
}

export function uiHelper(handle: EditorHandle): UiHelper {
  const { model } = handle;
  return {
    selection: () => handle.selectedElements.filter((element) => metaclassOf(element)),
    select: (refs) => handle.selectElements(refs.map((ref) => resolve(model, ref).id)),
    reveal: (ref) => handle.reveal(resolve(model, ref).id),
    async pick(title, refs) {
      const candidates = refs
        .map((ref) => resolve(model, ref))
        .map((element) => ({
          element,
          label: element.name ?? metaclassOf(element)?.name ?? '',
          hint: ownersOf(model, element)
            .map(({ name }) => name)
            .reverse()
            .join('::'),
        }));
      return (await handle.pick({ title, candidates }))?.element;
    },
  };
}
