import type { Action, EditorHandle, ElementRecord } from '@armature/api';
import { elementOf, isA } from '../model';
import { SEQUENCE } from './picture/view-ids';

function usedInteraction({ model, selectedElements }: EditorHandle): ElementRecord | undefined {
  const use = selectedElements.at(-1);
  return isA(use, 'InteractionUse') ? elementOf(model, use, 'refersTo') : undefined;
}

/** One that has no diagram yet gets one. */
export const openInteraction: Action = {
  id: 'uml.openInteraction',
  label: 'Open interaction',
  places: ['context'],
  isEnabled: (editor) => usedInteraction(editor) !== undefined,
  async run(editor) {
    const used = usedInteraction(editor);
    if (!used) return;
    const diagram = editor.model
      .diagrams()
      .find(({ type, parent }) => type === SEQUENCE && parent === used.id);
    if (diagram) editor.showDiagram(diagram.id);
    else await editor.addDiagram(SEQUENCE, { owner: used.id, name: used.name });
  },
};
