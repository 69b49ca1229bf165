// Triggers and their events, as text and from it.

import { resourceOf, type Completions, type ElementRecord, type ModelReader } from '@armature/api';
import { rename, setReferences } from '../editing/writing';
import { elementOf, elementsOf, flagOf, isA, textOf, typeIdOf, type Reader } from '../model';
import { instancesOf } from '../properties/values';
import { SyntaxFault, quote, unquote } from '../text/syntax';
import { oneLine, valueText } from '../text/values';
import { contextOf } from './diagrams';
import type { Rewrite } from './rewrite';

/** What is typed has quotes round a name that would otherwise be misread. */
export type Form = 'shown' | 'typed';

/** `after(5 s)`, `at(noon)` or `when(level > 3)`: the word, and what is in the brackets. */
export const TIMED = /^(after|at|when)\s*\((.*)\)$/s;
const CALL = /^([^()]+)\(.*\)$/s;
const PLAIN_NAME = /^(?!(?:all|entry|do|exit)$)[^,/"[\]()]+(?:\([^"()]*\))?$/;
const MOST_OFFERED = 30;

/** A string literal stands for its own words here, as tools use it for any expression. */
export function expressionText(model: Reader, value: ElementRecord | undefined): string {
  const inner = isA(value, 'TimeExpression') ? (elementOf(model, value, 'expr') ?? value) : value;
  const words = inner && isA(inner, 'LiteralString') ? textOf(model, inner, 'value') : undefined;
  return oneLine(words ?? (valueText(model, inner) || (inner?.name ?? '')));
}

function nameText(name: string | undefined, form: Form): string {
  const text = oneLine(name ?? '');
  const isPlain = form === 'shown' || text === '' || (PLAIN_NAME.test(text) && !TIMED.test(text));
  return isPlain ? text : quote(text);
}

function callText(model: Reader, operation: ElementRecord): string {
  const names = elementsOf(model, operation, 'ownedParameter')
    .filter((one) => textOf(model, one, 'direction') !== 'return')
    .map(({ name = '' }) => name);
  return oneLine(`${operation.name ?? ''}(${names.join(', ')})`);
}

export function eventText(model: Reader, event: ElementRecord, form: Form = 'shown'): string {
  const [signal, operation, time, change] = ['signal', 'operation', 'when', 'changeExpression'].map(
    (property) => elementOf(model, event, property),
  );
  if (signal?.name) return nameText(signal.name, form);
  if (operation?.name) return callText(model, operation);
  const expression = expressionText(model, time ?? change);
  if (expression && change) return `when(${expression})`;
  if (expression) return `${flagOf(model, event, 'isRelative') ? 'after' : 'at'}(${expression})`;
  return nameText(event.name, form) || (isA(event, 'AnyReceiveEvent') ? 'all' : '');
}

export function triggerText(model: Reader, trigger: ElementRecord, form: Form = 'shown'): string {
  const event = elementOf(model, trigger, 'event');
  return (event && eventText(model, event, form)) || nameText(trigger.name, form);
}

/** Some tools list each trigger twice. */
export function triggersText(
  model: Reader,
  owner: ElementRecord,
  form: Form,
  property = 'trigger',
): string {
  const texts = elementsOf(model, owner, property).map((one) => triggerText(model, one, form));
  return [...new Set(texts)].filter(Boolean).join(', ');
}

/** Its own first, and then those that it inherits. */
export function operationsSeenFrom(model: Reader, part: ElementRecord): ElementRecord[] {
  const context = contextOf(model, part);
  const classifiers = new Set(context && [context]);
  for (const one of classifiers) {
    for (const general of elementsOf(model, one, 'general')) classifiers.add(general);
  }
  return [...classifiers].flatMap((one) => elementsOf(model, one, 'ownedOperation'));
}

/** The event of a signal or an operation, which is made if there is none. */
function eventOf(
  rewrite: Rewrite,
  metaclass: string,
  property: string,
  { id }: ElementRecord,
): ElementRecord {
  const known = rewrite.model
    .referrersOf(id)
    .filter((one) => one.kind === 'element')
    .find((one) => isA(one, metaclass) && rewrite.sees(one));
  return known ?? rewrite.imply(metaclass, id, { references: { [property]: [id] } });
}

export function opaque(body: string): { attributes: { body: string[] } } {
  return { attributes: { body: [body] } };
}

function timedEvent(rewrite: Rewrite, word: string, expression: string): ElementRecord {
  if (expression === '') {
    const example = { after: '5 s', at: 'noon' }[word] ?? 'level > 3';
    throw new SyntaxFault(`Say when, as in “${word}(${example})”.`);
  }
  if (word === 'when') {
    return rewrite.imply('ChangeEvent', expression, {}, (event) =>
      rewrite.add('OpaqueExpression', event, opaque(expression), 'changeExpression'),
    );
  }
  const fields = word === 'after' ? { attributes: { isRelative: true } } : {};
  return rewrite.imply('TimeEvent', word + expression, fields, (event) => {
    const time = rewrite.add('TimeExpression', event, {}, 'when');
    rewrite.add('OpaqueExpression', time, opaque(expression), 'expr');
  });
}

/** An operation of the context, an event or a signal of the model, or else a new signal. */
function eventFor(rewrite: Rewrite, text: string): ElementRecord {
  const { model, context } = rewrite;
  const quoted = unquote(text);
  const [, word, expression = ''] = (quoted === undefined && TIMED.exec(text)) || [];
  if (word) return timedEvent(rewrite, word, expression.trim());
  if (text === 'all') {
    const known = model.elementsOfType(typeIdOf('AnyReceiveEvent'));
    const nameless = known.find((one) => !one.name && rewrite.sees(one));
    return nameless ?? rewrite.imply('AnyReceiveEvent', text, {});
  }

  const name = quoted ?? text;
  if (name.trim() === '') throw new SyntaxFault('A trigger needs a name.');
  const signal = rewrite.named('Signal', name);
  const called = CALL.exec(name)?.[1]?.trim() ?? (signal ? undefined : name);
  const operations = operationsSeenFrom(model, context).filter((one) => one.name === called);
  const operation = operations.find((one) => callText(model, one) === name) ?? operations[0];
  if (called && operation) return eventOf(rewrite, 'CallEvent', 'operation', operation);
  const event = signal ? undefined : rewrite.named('Event', name);
  return event ?? eventOf(rewrite, 'SignalEvent', 'signal', rewrite.find('Signal', name));
}

export function writeTriggers(
  rewrite: Rewrite,
  owner: ElementRecord,
  texts: readonly string[],
  property = 'trigger',
): void {
  const { model } = rewrite;
  rewrite.reconcile(
    elementsOf(model, owner, property),
    texts,
    (trigger) => triggerText(model, trigger, 'typed'),
    (text, trigger) => {
      const event = eventFor(rewrite, text);
      if (!trigger) rewrite.add('Trigger', owner, { references: { event: [event.id] } }, property);
      else {
        // A name that only repeated the old event would now mislead.
        const isEcho = trigger.name === triggerText(model, trigger);
        rewrite.push(isEcho ? rename(trigger, undefined) : []);
        rewrite.push(setReferences(model, trigger, 'event', [event]));
      }
    },
  );
}

/** Those of `options` that go on from what has been typed since `from`. */
export function completionsFrom(
  text: string,
  from: number,
  caret: number,
  options: Completions['options'],
): Completions | undefined {
  const typed = text.slice(from, caret).toLowerCase();
  const fitting = options.filter(
    (one) => one.text.length > typed.length && one.text.toLowerCase().startsWith(typed),
  );
  const distinct = [...new Map(fitting.map((one) => [one.text, one])).values()];
  return typed === '' || distinct.length === 0
    ? undefined
    : { from, to: caret, options: distinct.slice(0, MOST_OFFERED) };
}

/** Offers events while the caret is among the triggers of its line. */
export function completeTrigger(
  text: string,
  caret: number,
  context: ElementRecord,
  model: ModelReader,
  keywords: readonly string[] = [],
): Completions | undefined {
  const line = text.slice(text.lastIndexOf('\n', caret - 1) + 1, caret);
  if (/[[/("]/.test(line)) return undefined;
  const typed = line.slice(line.lastIndexOf(',') + 1).trimStart();
  const signals = instancesOf(model, 'Signal').filter(({ id }) => !resourceOf(model, id));
  return completionsFrom(text, caret - typed.length, caret, [
    ...keywords.map((word) => ({ text: word })),
    ...operationsSeenFrom(model, context).map((one) => ({
      text: callText(model, one),
      detail: 'operation',
    })),
    ...signals.map(({ name }) => ({ text: nameText(name, 'typed'), detail: 'signal' })),
    ...['after(', 'at(', 'when('].map((word) => ({ text: word })),
  ]);
}
