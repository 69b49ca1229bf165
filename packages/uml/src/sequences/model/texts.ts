// What the parts of an interaction say.

import type { ElementRecord } from '@armature/api';
import { elementOf, elementsOf, isA, type Reader } from '../../model';
import { expressionOf } from '../../text/constraints';
import { SyntaxFault, commaSeparated, cut, cutBrackets, quote, unquote } from '../../text/syntax';
import { oneLine, valueFrom, valueText, type NewValue } from '../../text/values';

/** The name of the argument that is a reply's value. */
export const RESULT = 'return';

export interface Invocation {
  readonly name: string;
  /** Nothing if there are no parentheses. */
  readonly arguments?: readonly string[] | undefined;
  readonly result?: string | undefined;
}

export function invocationText({ name, arguments: listed, result }: Invocation): string {
  return name + (listed ? `(${listed.join(', ')})` : '') + (result ? `: ${result}` : '');
}

/** Reads `name(a, b)`, and `name(a): value` too if it `hasResult`. Any other text is all name. */
export function parseInvocation(text: string, hasResult: boolean): Invocation {
  try {
    const [call, result] = hasResult ? cut(text, ':') : [text.trim()];
    const [name, listed] = cutBrackets(call, '(');
    // In `pay (twice)` the parentheses are prose.
    const isCall = name !== '' && listed !== undefined && call.startsWith(`${name}(`);
    if (isCall) return { name, arguments: commaSeparated(listed), result: result || undefined };
  } catch (error) {
    if (!(error instanceof SyntaxFault)) throw error;
  }
  return { name: text.trim() };
}

/** A literal where that reads back the same, and otherwise the text as it is. */
export function argumentValue(text: string): NewValue {
  const isLiteral =
    /^(-?[1-9]\d{0,14}|0|true|false|null)$/.test(text) || quote(unquote(text) ?? '') === text;
  return isLiteral
    ? valueFrom(text, undefined, [])
    : { metaclass: 'OpaqueExpression', fields: { attributes: { body: [text] } } };
}

/** The operation or signal of a message. Some tools put an action there instead. */
export function signatureOf(model: Reader, message: ElementRecord): ElementRecord | undefined {
  const signature = elementOf(model, message, 'signature');
  return isA(signature, 'Operation') || isA(signature, 'Signal') ? signature : undefined;
}

/** For a message or an interaction use. */
export function invocationOf(model: Reader, element: ElementRecord): Invocation {
  const called = signatureOf(model, element) ?? elementOf(model, element, 'refersTo');
  const name = called?.name ?? element.name ?? '';
  const all = elementsOf(model, element, 'argument');
  const returned = all.find((one) => one.name === RESULT);
  const textOf = (value: ElementRecord): string => oneLine(valueText(model, value)) || '-';
  const listed = all.filter((one) => one !== returned).map(textOf);
  const result = returned ?? elementOf(model, element, 'returnValue');
  const isCall = listed.length > 0 || result || (isA(called, 'Operation') && !name.endsWith(')'));
  return { name, arguments: isCall ? listed : undefined, result: result && textOf(result) };
}

/** Of an operand's guard, or of a state invariant. Some tools only name the constraint. */
export function conditionText(model: Reader, constraint: ElementRecord | undefined): string {
  if (!constraint) return '';
  const isStated = elementOf(model, constraint, 'specification') !== undefined;
  return isStated ? expressionOf(model, constraint).trim() : (constraint.name ?? '');
}
