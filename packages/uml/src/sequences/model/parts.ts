// The new elements that a step is stored as. Their ids follow from the step's.

import { derivedId, type ElementFields, type ElementRecord, type RecordId } from '@armature/api';
import { newElement } from '../../editing/writing';
import { PLACEMENT } from './reading';
import type { MessageStep, NoteStep, Row } from './steps';
import { RESULT, argumentValue, invocationText, parseInvocation, type Invocation } from './texts';

/** References by name. A blank one is there to clear what an element has. */
export function referring(
  lists: Readonly<Record<string, RecordId | readonly RecordId[] | undefined>>,
): ElementFields {
  const entries = Object.entries(lists).map(([name, given = []]) => {
    const ids = [given].flat();
    return [name, ids.length > 0 ? ids : undefined] as const;
  });
  return { references: Object.fromEntries(entries) };
}

export function argumentElements(
  owner: ElementRecord,
  { arguments: listed = [], result }: Invocation,
  idAt: (index: number) => RecordId = (index) => derivedId(owner.id, 'argument', index),
): ElementRecord[] {
  return [...listed, ...(result ? [result] : [])].map((text, index) => {
    const { metaclass, fields } = argumentValue(text);
    const name = index === listed.length ? RESULT : undefined;
    return { ...newElement(metaclass, owner, { ...fields, name }, 'argument'), id: idAt(index) };
  });
}

/** With nothing in them, parentheses can only be kept as part of the name. */
export function storedName(invocation: Invocation): string | undefined {
  const hasValues = Boolean(invocation.arguments?.length || invocation.result);
  return (hasValues ? invocation.name : invocationText(invocation)) || undefined;
}

/** The properties of a loop's guard that say how often it runs. */
export const BOUNDS = ['minint', 'maxint'];

/** A guard or an invariant, and its specification. */
export function conditionElements(
  owner: ElementRecord,
  text: string,
  id = derivedId(owner.id, 'condition'),
): ElementRecord[] {
  const [metaclass, property] =
    owner.type === 'uml.StateInvariant'
      ? ['Constraint', 'invariant']
      : ['InteractionConstraint', 'guard'];
  const condition = { ...newElement(metaclass, owner, {}, property), id };
  const fields = { attributes: { value: text } };
  const value = newElement('LiteralString', condition, fields, 'specification');
  return [condition, { ...value, id: derivedId(condition.id, 'specification') }];
}

export function messageElements(step: MessageStep, interaction: ElementRecord): ElementRecord[] {
  const parsed = parseInvocation(step.text, step.sort === 'reply');
  const invocation = invocationText(parsed) === step.text ? parsed : { name: step.text };
  const fields = { name: storedName(invocation), ...sortFields(step) };
  const message = { ...newElement('Message', interaction, fields), id: step.id };
  return [message, ...argumentElements(message, invocation)];
}

export function sortFields({ sort }: MessageStep): ElementFields {
  return { attributes: { messageSort: sort === 'synchCall' ? undefined : sort } };
}

/** The placement is stored even where it is the usual one, if nothing else tells it from documentation. */
export function noteFields({ placement, covered }: NoteStep): ElementFields {
  const stated = placement === 'over' && covered.length > 0 ? undefined : placement;
  return { attributes: { [PLACEMENT]: stated }, ...referring({ annotatedElement: covered }) };
}

/** The element of a row that is one fragment, and then what that owns. */
export function fragmentElements(row: Row, owner: ElementRecord): ElementRecord[] {
  const made = (
    metaclass: string,
    fields: ElementFields,
    property = 'fragment',
  ): ElementRecord => ({
    ...newElement(metaclass, owner, fields, property),
    id: row.id,
  });
  switch (row.kind) {
    case 'open': {
      const { operator } = row;
      const isFilter = operator === 'consider' || operator === 'ignore';
      const attributes = { interactionOperator: operator === 'seq' ? undefined : operator };
      return [made(isFilter ? 'ConsiderIgnoreFragment' : 'CombinedFragment', { attributes })];
    }
    case 'operand': {
      const operand = made('InteractionOperand', {}, 'operand');
      return [operand, ...(row.guard ? conditionElements(operand, row.guard) : [])];
    }
    case 'invariant': {
      const invariant = made('StateInvariant', {});
      return [invariant, ...conditionElements(invariant, row.text)];
    }
    case 'use':
      return [made('InteractionUse', { name: row.text || undefined })];
    case 'continuation':
      return [made('Continuation', { name: row.text || undefined })];
    case 'destruction':
      return [made('DestructionOccurrenceSpecification', {})];
    case 'start':
      return [made('BehaviorExecutionSpecification', {})];
    default:
      return [];
  }
}
