// The ways to change what an LED or a constant stores.

import {
  set,
  type Action,
  type EditorHandle,
  type ElementFields,
  type ElementRecord,
  type ModelReader,
  type TextSection,
} from '@armature/api';
import { CONSTANT, LED, PART_KINDS, isWired, storedValueOf } from './parts';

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

/** The part's helper refuses a number that is out of range, and what is no number at all. */
export function parseValue(
  text: string,
  part: ElementRecord,
  model: ModelReader,
): ElementFields | string {
  if (isWired(part, model)) return 'This LED shows its inputs.';
  return { attributes: { value: /^\s*\d+\s*$/.test(text) ? Number(text) : text } };
}

export const valueSection: TextSection = {
  id: 'logic.value',
  tab: 'general',
  when: { elementTypes: [LED, CONSTANT] },
  label: 'Value',
  command: 'Set the value',
  read: storedValueOf,
  write(part, text, model) {
    const fields = parseValue(text, part, model);
    return typeof fields === 'string' ? fields : [set(part.id, fields)];
  },
};
