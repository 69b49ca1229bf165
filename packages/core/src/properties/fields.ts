import { find, messageOf, type AttributeValue, type Edit } from '@armature/model';
import type { EditDomain } from '../editor/domain';
import type { PropertyInput } from './subjects';
import type { TextSection } from './types';

export type FieldSpec = Pick<TextSection, 'id' | 'label' | 'command' | 'read' | 'write'>;

/** One value of some elements, as text. It stays bound to them, whatever is selected later. */
export interface PropertyField {
  readonly id: string;
  readonly label: string;
  /** Undefined where the elements differ. */
  readonly text: string | undefined;
  readonly isReadOnly: boolean;
  /** Writes to all the elements as one undo step. Returns the reason if that is refused. */
  commit(text: string): string | undefined;
}

const FAULTY_WRITER = 'This field has a fault, and nothing was changed.';
const READ_ONLY_FIELD = 'This property is read-only.';

function textOf(value: AttributeValue | undefined): string {
  return Array.isArray(value) ? value.join(', ') : String(value ?? '');
}

/** The field that shows a text section or a row of the table. There is none if its reader throws. */
export function fieldOf(
  domain: EditDomain,
  spec: FieldSpec,
  input: PropertyInput,
): PropertyField | undefined {
  const { store, faults } = domain;
  const { id, label, command = `Change ${label}` } = spec;
  const isReadOnly = input.isReadOnly || !spec.write;

  function sharedText(): string | undefined {
    let shared: string | undefined;
    for (const element of input.elements) {
      const text = textOf(spec.read(element, store));
      if (text !== (shared ??= text)) return undefined;
    }
    return shared;
  }

  function editsFor(text: string): Edit[] | string {
    const edits: Edit[] = [];
    for (const shown of input.elements) {
      const element = find(store, 'element', shown.id);
      const answer = element && spec.write?.(element, text, store);
      if (typeof answer === 'string') return answer;
      for (const edit of answer ?? []) edits.push(edit);
    }
    return edits;
  }

  function commit(text: string): string | undefined {
    if (isReadOnly) return READ_ONLY_FIELD;
    const edits = faults.guard(spec, `the writer of “${id}”`, () => editsFor(text));
    if (typeof edits !== 'object') return edits ?? FAULTY_WRITER;
    const outcome = domain.stack.execute(domain.edit(command, edits));
    if (outcome.status === 'failed') return messageOf(outcome.error);
    return outcome.status === 'ignored' ? outcome.refusal : undefined;
  }

  return faults.guard(spec, `the reader of “${id}”`, () => ({
    id,
    label,
    text: sharedText(),
    isReadOnly,
    commit,
  }));
}
