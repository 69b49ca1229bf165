import { find, type ElementRecord } from '@armature/model';
import type { Editor } from '../editor/editor';
import type { ProviderContext } from '../extension/providers';

/** What the panel is about, as it was at one moment. */
export interface PropertyInput {
  readonly subjects: readonly ProviderContext[];
  /** The subjects' elements, each once. Empty unless every subject has one. */
  readonly elements: readonly ElementRecord[];
  readonly isReadOnly: boolean;
}

function subjectsOf(editor: Editor): ProviderContext[] {
  const { model, diagram, canvas } = editor;
  const { editorId } = editor.domain;
  if (canvas.selectedViews.length > 0) {
    return canvas.selectedViews.map(({ model: view }) => {
      const element = find(model, 'element', view.element);
      return { editorId, model, diagram, view, element };
    });
  }
  const explored = editor.selectedElements.map((element) => ({ editorId, model, element }));
  return explored.length > 0 || !diagram ? explored : [editor.contextOf()];
}

function elementsOf(subjects: readonly ProviderContext[]): ElementRecord[] {
  const elements = new Set<ElementRecord>();
  for (const { element } of subjects) {
    if (!element) return [];
    elements.add(element);
  }
  return [...elements];
}

function isLocked({ canvas: { selectedViews: views } }: Editor): boolean {
  const areAllLocked = views.length > 0 && views.every((view) => view.isLocked);
  return areAllLocked || views.some((view) => view.model.element !== undefined && view.isLocked);
}

/** The selected views, or the elements selected in the explorer, or else the open diagram. */
export function propertyInputOf(editor: Editor): PropertyInput {
  const subjects = subjectsOf(editor);
  const isReadOnly = editor.domain.isReadOnly || isLocked(editor);
  return { subjects, elements: elementsOf(subjects), isReadOnly };
}
