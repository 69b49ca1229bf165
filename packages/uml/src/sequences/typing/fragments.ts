// Operators, guards, invariants and interaction uses, as text and from it.

import {
  destroy,
  randomId,
  type Completions,
  type Edit,
  type ElementRecord,
  type ModelReader,
} from '@armature/api';
import { add, newElement, rename, setData, setPart, setReferences } from '../../editing/writing';
import {
  elementOf,
  elementsOf,
  isA,
  ownedElementsOf,
  textOf,
  typeIdOf,
  type Reader,
} from '../../model';
import { specificationEdits } from '../../text/constraints';
import { completionsFor, packageAround } from '../../text/type-names';
import { valueText } from '../../text/values';
import { BOUNDS, conditionElements } from '../model/parts';
import { interactionAround, rowsOf } from '../model/reading';
import { rewritten } from '../model/rewriting';
import { OPERATORS, type Operator, type Row } from '../model/steps';
import { argumentValue, invocationOf, parseInvocation } from '../model/texts';
import { argumentEdits } from './messages';

export const MEANINGS: Readonly<Record<Operator, string>> = {
  alt: 'Alternatives',
  opt: 'Option',
  loop: 'Loop',
  par: 'Parallel',
  break: 'Break',
  critical: 'Critical region',
  seq: 'Weak sequence',
  strict: 'Strict sequence',
  neg: 'Negative',
  assert: 'Assertion',
  ignore: 'Ignore',
  consider: 'Consider',
};

export function takesOneOperand(operator: string | undefined): boolean {
  return ['opt', 'loop', 'break', 'neg', 'assert'].includes(operator ?? '');
}

function firstOperandOf(model: Reader, fragment: ElementRecord): ElementRecord | undefined {
  return elementOf(model, fragment, 'operand');
}

function boundsOf(model: Reader, fragment: ElementRecord): string[] {
  const guard = elementOf(model, firstOperandOf(model, fragment), 'guard');
  const [least = '', most = ''] = BOUNDS.map((one) =>
    valueText(model, elementOf(model, guard, one)),
  );
  return [least || (most && '0'), most].filter(Boolean);
}

/** Such as `alt`, `loop(1, 5)` or `ignore {ping}`. */
export function operatorText(model: Reader, fragment: ElementRecord): string {
  const operator = textOf(model, fragment, 'interactionOperator') ?? 'seq';
  const bounds = operator === 'loop' ? boundsOf(model, fragment).join(', ') : '';
  const messages = elementsOf(model, fragment, 'message')
    .map(({ name }) => name)
    .join(', ');
  return operator + (bounds && `(${bounds})`) + (messages && ` {${messages}}`);
}

function boundsEdits(model: Reader, fragment: ElementRecord, bounds: readonly string[]): Edit[] {
  const operand = firstOperandOf(model, fragment);
  if (!operand || bounds.join() === boundsOf(model, fragment).join()) return [];
  const present = elementOf(model, operand, 'guard');
  const made = present ? [] : conditionElements(operand, '', randomId());
  const [guard = operand] = present ? [present] : made;
  const valueOf = (text: string): ReturnType<typeof argumentValue> =>
    text === '*'
      ? { metaclass: 'LiteralUnlimitedNatural', fields: { attributes: { value: text } } }
      : argumentValue(text);
  const values = bounds.map(valueOf);
  return [...made.map(add), ...BOUNDS.flatMap((one, at) => setPart(model, guard, one, values[at]))];
}

/** `consider` and `ignore` have a metaclass of their own, so all it owns moves to a new fragment. */
function replacementEdits(
  model: Reader,
  fragment: ElementRecord,
  operator: Operator,
  id: string,
): Edit[] {
  const interaction = interactionAround(model, fragment);
  if (!interaction) return [];
  const rows = rowsOf(model, interaction);
  const replaced = rows.map((row): Row => {
    if (row.id !== fragment.id) return row;
    return row.kind === 'open' ? { ...row, id, operator } : { ...row, id };
  });
  const revision = rewritten(model, interaction, rows, replaced);
  revision.set(id, { name: fragment.name });
  const placed = new Set(rows.map((row) => row.id));
  for (const part of ownedElementsOf(model, fragment))
    if (!placed.has(part.id)) revision.set(part.id, { parent: id });
  return revision.edits;
}

export function operatorEdits(
  text: string,
  fragment: ElementRecord,
  model: ModelReader,
): Edit[] | string {
  const [, word = '', bounds = '', named] =
    /^(\w+)\s*(?:\(([^()]*)\))?\s*(?:\{([^{}]*)\})?$/.exec(text.trim()) ?? [];
  const operator = OPERATORS.find((one) => one === word.toLowerCase());
  if (!operator) return `“${text.trim()}” is not one of: ${OPERATORS.join(', ')}.`;
  const isFilter = operator === 'consider' || operator === 'ignore';
  if (takesOneOperand(operator) && elementsOf(model, fragment, 'operand').length > 1)
    return `“${operator}” has only one operand. Delete the others first.`;
  const limits = bounds
    .split(/,|\.\./)
    .map((one) => one.trim())
    .filter(Boolean);
  if (limits.length > (operator === 'loop' ? 2 : 0))
    return 'Only a loop has bounds, as in loop(1, 5).';
  if (named !== undefined && !isFilter) return 'Only “ignore” and “consider” list messages.';

  const all = elementsOf(model, interactionAround(model, fragment) ?? fragment, 'message');
  const names = (named ?? '')
    .split(',')
    .map((one) => one.trim())
    .filter(Boolean);
  const known = [...elementsOf(model, fragment, 'message'), ...all];
  const messages = names.map((name) => known.find((one) => one.name === name) ?? name);
  const unknown = messages.find((one) => typeof one === 'string');
  if (unknown !== undefined) return `There is no message “${unknown}”.`;
  const isReplaced = isFilter !== isA(fragment, 'ConsiderIgnoreFragment');
  const subject = isReplaced ? newElement('ConsiderIgnoreFragment', undefined) : fragment;
  return [
    ...boundsEdits(model, fragment, limits),
    ...(isReplaced
      ? replacementEdits(model, fragment, operator, subject.id)
      : setData(fragment, 'interactionOperator', operator)),
    ...(isFilter
      ? setReferences(
          model,
          subject,
          'message',
          messages.filter((one) => typeof one === 'object'),
        )
      : []),
  ];
}

export function completeOperator(text: string, caret: number): Completions | undefined {
  if (!/^\w*$/.test(text) || caret < text.length) return undefined;
  return completionsFor(text, caret, (isWanted) =>
    OPERATORS.filter(isWanted).map((one) => ({ text: one, detail: MEANINGS[one] })),
  );
}

/** For an operand's guard, or a state invariant. The brackets that it is shown in may be typed too. */
export function conditionEdits(given: string, owner: ElementRecord, model: Reader): Edit[] {
  const isGuard = isA(owner, 'InteractionOperand');
  const text = given
    .trim()
    .replace(isGuard ? /^\[([^[\]]*)\]$/ : /^\{([^{}]*)\}$/, '$1')
    .trim();
  const condition = elementOf(model, owner, isGuard ? 'guard' : 'invariant');
  if (!condition) return text ? conditionElements(owner, text, randomId()).map(add) : [];
  const isBounded = BOUNDS.some((one) => elementOf(model, condition, one));
  if (isGuard && text === '' && !isBounded) return [destroy(condition.id)];
  if (isA(elementOf(model, condition, 'specification'), 'OpaqueExpression'))
    return specificationEdits(model, condition, 'body', text);
  const fields = { attributes: { value: text } };
  return setPart(model, condition, 'specification', { metaclass: 'LiteralString', fields });
}

export function interactionsFor(model: ModelReader, use: ElementRecord): ElementRecord[] {
  const own = interactionAround(model, use);
  const others = model
    .elementsOfType(typeIdOf('Interaction'))
    .filter((one) => one !== own && one.name);
  const isNear = ({ parent }: ElementRecord): number => Number(parent === own?.parent);
  return others.toSorted((a, b) => isNear(b) - isNear(a));
}

/** An unknown name makes an interaction. */
export function useEdits(text: string, use: ElementRecord, model: ModelReader): Edit[] {
  const returned = elementOf(model, use, 'returnValue');
  const invocation = parseInvocation(text, returned !== undefined);
  const { name, result } = invocation;
  const shown = invocationOf(model, use).result;
  const present = elementOf(model, use, 'refersTo');
  const candidates = [present, ...interactionsFor(model, use), interactionAround(model, use)];
  const known = candidates.find((one) => one?.name === name);
  const made =
    name && !known ? [newElement('Interaction', packageAround(model, use), { name })] : [];
  return [
    ...made.map(add),
    ...rename(use, name),
    ...setReferences(model, use, 'refersTo', known ? [known] : made),
    ...argumentEdits(model, use, returned ? { ...invocation, result: undefined } : invocation),
    ...(returned && result !== shown
      ? setPart(model, use, 'returnValue', result ? argumentValue(result) : undefined)
      : []),
  ];
}

export function completeUse(
  text: string,
  caret: number,
  use: ElementRecord,
  model: ModelReader,
): Completions | undefined {
  if (caret < text.length) return undefined;
  return completionsFor(text, caret, (isWanted) =>
    interactionsFor(model, use)
      .map((one) => ({ text: one.name ?? '', detail: packageAround(model, one)?.name }))
      .filter((option) => isWanted(option.text)),
  );
}
