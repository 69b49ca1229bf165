import { resourceOf, type ElementRecord } from '@armature/model';
import type { Editor } from '../editor/editor';
import type { ProviderContext } from '../extension/providers';

/** What the subjects are. `lockedViews` means that every one of them is locked. */
export type InputKind = 'views' | 'lockedViews' | 'elements' | 'diagram';

/** What the panel is about, as it was at one moment. */
export interface PropertyInput {
  readonly kind: InputKind;
  readonly subjects: readonly ProviderContext[];
  /** The subjects' elements, each once. Empty unless every subject has one. */
  readonly elements: readonly ElementRecord[];
  readonly isReadOnly: boolean;
}

function elementsOf(subjects: readonly ProviderContext[]): ElementRecord[] {
  const elements = new Set<ElementRecord>();
  for (const { element } of subjects) {
    if (!element) return [];
    elements.add(element);
  }
  return [...elements];
}

function holdsCopy(subjects: readonly ProviderContext[]): boolean {
  return subjects.some(({ model, element }) => resourceOf(model, element?.id));
}

function viewInputOf({ canvas, domain }: Editor): PropertyInput {
  const parts = canvas.selectedViews;
  const subjects = parts.map(({ model }) => canvas.contextOf(model));
  const areAllLocked = parts.every((part) => part.isLocked);
  const hasLockedElement = parts.some((part) => part.model.element !== undefined && part.isLocked);
  return {
    kind: areAllLocked ? 'lockedViews' : 'views',
    subjects,
    elements: elementsOf(subjects),
    isReadOnly: domain.isReadOnly || areAllLocked || hasLockedElement || holdsCopy(subjects),
  };
}

/** The selected views, or the elements selected in the explorer, or else the open diagram. */
export function propertyInputOf(editor: Editor): PropertyInput {
  if (editor.canvas.selectedViews.length > 0) return viewInputOf(editor);
  const { model, diagram, selectedElements: elements } = editor;
  const { editorId, isReadOnly } = editor.domain;
  if (elements.length === 0) {
    return { kind: 'diagram', subjects: diagram ? [editor.contextOf()] : [], elements, isReadOnly };
  }
  const subjects = elements.map((element) => ({ editorId, model, element }));
  return { kind: 'elements', subjects, elements, isReadOnly: isReadOnly || holdsCopy(subjects) };
}
