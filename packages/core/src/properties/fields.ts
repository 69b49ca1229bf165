import { find, messageOf, type AttributeValue, type ElementRecord } from '@armature/model';
import { canExecute, combine, type Command } from '../commands/command';
import type { EditDomain } from '../editor/domain';
import { executeLong } from '../timing/long-edits';
import type { PropertyInput } from './subjects';
import type { FieldSpec } from './types';

/** One value of some elements, as text. It stays bound to them, whatever is selected later. */
export interface PropertyField extends Pick<FieldSpec, 'id' | 'label' | 'group' | 'control'> {
  /** Undefined where the elements differ. */
  readonly text: string | undefined;
  readonly isReadOnly: boolean;
  choices(): readonly string[];
  /** Writes to all the elements as one undo step. Returns the reason if that is refused. */
  commit(text: string): string | undefined;
}

const FAULTY_WRITER = 'This field has a fault, and nothing was changed.';
const READ_ONLY_FIELD = 'This property is read-only.';
/** More elements than this are written to as long work, so that the page stays alive. */
const MOST_WRITTEN_AT_ONCE = 200;

function textOf(value: AttributeValue | undefined): string {
  return Array.isArray(value) ? value.join(', ') : String(value ?? '');
}

/** Runs commands as one step. Returns the reason if that is refused. */
function run(domain: EditDomain, commands: readonly Command[]): string | undefined {
  const all = combine(commands);
  if (all && canExecute(all) && commands.length > MOST_WRITTEN_AT_ONCE) {
    executeLong(domain, 'Changing', all);
    return undefined;
  }
  const outcome = domain.stack.execute(all);
  if (outcome.status === 'failed') return messageOf(outcome.error);
  return outcome.status === 'ignored' ? outcome.refusal : undefined;
}

/** Those of the first element's fields that the others have too. */
export function sharedFields(
  elements: readonly ElementRecord[],
  fieldsOf: (element: ElementRecord) => readonly FieldSpec[],
): readonly FieldSpec[] {
  const [first, ...others] = elements;
  let shared = first ? fieldsOf(first) : [];
  for (const other of others) {
    if (shared.length === 0) break;
    const ids = new Set(fieldsOf(other).map(({ id }) => id));
    shared = shared.filter(({ id }) => ids.has(id));
  }
  return shared;
}

/** The field that shows a text section or a row of the table. There is none if its reader throws. */
export function fieldOf(
  domain: EditDomain,
  spec: FieldSpec,
  input: PropertyInput,
  culprit: unknown = spec,
): PropertyField | undefined {
  const { store, faults } = domain;
  const { id, label, group, control, command = `Change ${label}` } = spec;
  const isReadOnly = input.isReadOnly || !spec.write;

  function sharedText(): string | undefined {
    let shared: string | undefined;
    for (const element of input.elements) {
      const text = textOf(spec.read(element, store));
      if (text !== (shared ??= text)) return undefined;
    }
    return shared;
  }

  /** A command for each element that is still there, or the writer's first refusal. */
  function commandsFor(text: string): Command[] | string {
    const commands: Command[] = [];
    for (const shown of input.elements) {
      const element = find(store, 'element', shown.id);
      const answer = element && spec.write?.(element, text, store);
      if (typeof answer === 'string') return answer;
      if (answer) commands.push(domain.edit(command, answer));
    }
    return commands;
  }

  function choices(): readonly string[] {
    const [first] = input.elements;
    const ask = (): string[] | undefined => first && spec.choices?.(first, store).map(String);
    return faults.guard(culprit, `the choices of “${id}”`, ask) ?? [];
  }

  function commit(text: string): string | undefined {
    if (isReadOnly) return READ_ONLY_FIELD;
    const commands = faults.guard(culprit, `the writer of “${id}”`, () => commandsFor(text));
    return typeof commands === 'object' ? run(domain, commands) : (commands ?? FAULTY_WRITER);
  }

  return faults.guard(culprit, `the reader of “${id}”`, () => ({
    id,
    label,
    group,
    control,
    choices,
    text: sharedText(),
    isReadOnly,
    commit,
  }));
}
