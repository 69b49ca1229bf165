import { set, type Action, type EditorHandle, type ElementRecord } from '@armature/api';
import { PART_KINDS, isWired, storedValueOf } from './parts';

function rangeOf({ type }: ElementRecord): number {
  return PART_KINDS.get(type)?.range ?? 0;
}

/** The selected LEDs and constants that show what they store. */
function countersOf({ selectedElements, model }: EditorHandle): ElementRecord[] {
  return selectedElements.filter((part) => rangeOf(part) > 0 && !isWired(part, model));
}

function counting(id: string, label: string, keys: readonly string[], step: number): Action {
  return {
    id,
    label,
    keys,
    icon: step > 0 ? 'plus' : 'minus',
    places: ['context'],
    group: 'edit',
    isEnabled: (editor) => countersOf(editor).length > 0,
    run(editor) {
      const edits = countersOf(editor).map((part) => {
        const value = (storedValueOf(part) + step + rangeOf(part)) % rangeOf(part);
        return set(part.id, { attributes: { value } });
      });
      editor.edit(label, edits);
    },
  };
}

export const countingActions: readonly Action[] = [
  counting('logic.increment', 'Increment', ['+', '='], 1),
  counting('logic.decrement', 'Decrement', ['-'], -1),
];
