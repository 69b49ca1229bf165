// The labels of actions, object nodes and flows, from the model and into it.

import {
  type Completions,
  type Edit,
  type ElementRecord,
  type ModelReader,
  type ViewRecord,
} from '@armature/api';
import {
  completeTrigger,
  completionsFrom,
  expressionText,
  opaque,
  operationsSeenFrom,
  triggersText,
  writeTriggers,
  type Form,
} from '../behaviors/events';
import { naming } from '../behaviors/looks';
import { wholeName } from '../behaviors/names';
import { Rewrite } from '../behaviors/rewrite';
import { cutGuard, parseTriggers } from '../behaviors/syntax';
import { rename, setPart, setReferences } from '../editing/writing';
import { elementOf, elementsOf, isA, ownerOf, textOf, type Reader } from '../model';
import { shownNameOf } from '../notation/labels';
import { instancesOf } from '../properties/values';
import { typeEdits } from '../text/member-edits';
import { SyntaxFault, orReason } from '../text/syntax';
import { oneLine, valueFrom } from '../text/values';
import { leavesDecision, waitsForTime } from './kinds';

/** What an action of one metaclass calls or sends. */
interface Invocation {
  readonly action: string;
  readonly property: string;
  readonly metaclass: string;
  /** What is made for a name that the model does not have. */
  readonly implied?: string;
}

const INVOCATIONS: readonly Invocation[] = [
  {
    action: 'CallBehaviorAction',
    property: 'behavior',
    metaclass: 'Behavior',
    implied: 'Activity',
  },
  { action: 'CallOperationAction', property: 'operation', metaclass: 'Operation' },
  { action: 'SendSignalAction', property: 'signal', metaclass: 'Signal', implied: 'Signal' },
];

const invocationOf = (action: ElementRecord): Invocation | undefined =>
  INVOCATIONS.find((one) => isA(action, one.action));

/** An operation goes with its class: `Order::ship`. */
export function invokedName(model: Reader, invoked: ElementRecord | undefined): string {
  if (!invoked) return '';
  const owner = isA(invoked, 'Operation') ? ownerOf(model, invoked) : undefined;
  return (owner?.name ? `${owner.name}::` : '') + shownNameOf(model, invoked);
}

export function invokedNames(model: ModelReader, action: ElementRecord): string[] {
  const { metaclass } = invocationOf(action) ?? {};
  return metaclass ? instancesOf(model, metaclass).map((one) => invokedName(model, one)) : [];
}

/** Its own name, and else what it invokes, waits for, or does. Both, as `name : invoked`, are typed. */
export function actionText(model: Reader, action: ElementRecord, form: Form = 'shown'): string {
  const name = wholeName(action);
  if (isA(action, 'AcceptEventAction')) return triggersText(model, action, form) || name;
  const { property } = invocationOf(action) ?? {};
  const invoked = property ? elementOf(model, action, property) : undefined;
  if (invoked) {
    const text = invokedName(model, invoked);
    if (name === '' || name === invoked.name || name === text) return text;
    return form === 'typed' ? `${name} : ${text}` : name;
  }
  const value = expressionText(model, elementOf(model, action, 'value'));
  const isValue = isA(action, 'ValueSpecificationAction');
  return name || (isValue ? value : oneLine(textOf(model, action, 'body') ?? ''));
}

function operationNamed(rewrite: Rewrite, text: string): ElementRecord | undefined {
  const { model, context } = rewrite;
  const name = text.replace(/\(.*\)$/, '').trim();
  return [...operationsSeenFrom(model, context), ...instancesOf(model, 'Operation')].find(
    (one) => one.name === name || invokedName(model, one) === name,
  );
}

/** Returns false, and changes nothing, for an operation that the model does not have. */
export function writeInvoked(rewrite: Rewrite, action: ElementRecord, name: string): boolean {
  const { model } = rewrite;
  const { property = '', metaclass = '', implied } = invocationOf(action) ?? {};
  if (name === invokedName(model, elementOf(model, action, property))) return true;
  const lookUp = (): ElementRecord | undefined =>
    implied ? rewrite.find(metaclass, name, implied) : operationNamed(rewrite, name);
  const invoked = name === '' ? undefined : lookUp();
  if (name !== '' && !invoked) return false;
  rewrite.push(setReferences(model, action, property, invoked ? [invoked] : []));
  return true;
}

function writeInvocation(rewrite: Rewrite, action: ElementRecord, text: string): void {
  const colon = text.lastIndexOf(' : ');
  const [name, invoked] = colon < 0 ? ['', text] : [text.slice(0, colon), text.slice(colon + 3)];
  const isFound = writeInvoked(rewrite, action, invoked.trim());
  rewrite.push(rename(action, isFound ? name.trim() : text));
}

function writeAwaited(rewrite: Rewrite, action: ElementRecord, text: string): void {
  const { model } = rewrite;
  const isDelay = waitsForTime(model, action) && text !== '' && !/^(after|at)\s*\(/.test(text);
  const delay = text.replace(/^(after|at)\s+/, '');
  const word = text.startsWith('at ') ? 'at' : 'after';
  if (triggersText(model, action, 'shown') === '') rewrite.push(rename(action, undefined));
  writeTriggers(rewrite, action, isDelay ? [`${word}(${delay})`] : parseTriggers(text));
}

export function actionEdits(
  text: string,
  action: ElementRecord,
  model: ModelReader,
): Edit[] | string {
  return Rewrite.of(model, action, (rewrite) => {
    if (isA(action, 'AcceptEventAction')) writeAwaited(rewrite, action, oneLine(text));
    else if (invocationOf(action)) writeInvocation(rewrite, action, oneLine(text));
    else rewrite.push(rename(action, text.trim()));
  });
}

export function completeAction(
  text: string,
  caret: number,
  action: ElementRecord,
  model: ModelReader,
): Completions | undefined {
  if (isA(action, 'AcceptEventAction')) return completeTrigger(text, caret, action, model);
  const colon = text.lastIndexOf(' : ', caret);
  const options = invokedNames(model, action).map((name) => ({ text: name }));
  return completionsFrom(text, colon < 0 ? 0 : colon + 3, caret, options);
}

/** A parameter's node speaks for its parameter, where it has no name or type of its own. */
function subjectsOf(model: Reader, node: ElementRecord): ElementRecord[] {
  return [node, ...elementsOf(model, node, 'parameter')];
}

/** `name : Type`. */
export function objectText(model: Reader, node: ElementRecord): string {
  const subjects = subjectsOf(model, node);
  const name = oneLine(subjects.find((one) => one.name)?.name ?? '');
  const [type] = subjects.flatMap((one) => elementsOf(model, one, 'type'));
  return type ? `${name} : ${shownNameOf(model, type)}`.trim() : name;
}

export function objectEdits(
  text: string,
  node: ElementRecord,
  model: ModelReader,
): Edit[] | string {
  const [, name = '', type = ''] = /^(.*?)(?:(?<!:):(?!:)(.*))?$/.exec(oneLine(text)) ?? [];
  const typing = typeEdits(type.trim(), node, model);
  return typeof typing === 'string' ? typing : [...rename(node, name.trim()), ...typing];
}

/** A guard that is always true, and a weight of one, go without saying. Eclipse writes 0 for none. */
const USUAL: Readonly<Record<string, readonly string[]>> = { guard: ['true'], weight: ['0', '1'] };

export function flowValueText(model: Reader, flow: ElementRecord, property: string): string {
  const value = elementOf(model, flow, property);
  const text = expressionText(model, value);
  const isUsual = isA(value, 'LiteralSpecification') && USUAL[property]?.includes(text);
  return isUsual ? '' : text;
}

export function flowValueEdits(
  model: Reader,
  flow: ElementRecord,
  property: string,
  text: string,
): Edit[] {
  if (text === flowValueText(model, flow, property)) return [];
  const value =
    property === 'guard'
      ? { metaclass: 'OpaqueExpression', fields: opaque(text) }
      : valueFrom(text, undefined, []);
  return setPart(model, flow, property, text ? value : undefined);
}

/** `name [guard] {weight = 2}`. */
export function flowText(model: Reader, flow: ElementRecord, hasName = true): string {
  const [guard, weight] = ['guard', 'weight'].map((one) => flowValueText(model, flow, one));
  const name = hasName ? oneLine(flow.name ?? '') : '';
  return [name, guard && `[${guard}]`, weight && `{weight = ${weight}}`].filter(Boolean).join(' ');
}

/** Bare words on a flow that leaves a decision are its guard, unless it has a name to change. */
export function flowEdits(
  text: string,
  flow: ElementRecord,
  model: ModelReader,
  view: Pick<ViewRecord, 'id' | 'brief'>,
): Edit[] | string {
  return orReason(() => {
    const line = oneLine(text);
    const weighing = /\{\s*weight\s*=([^{}]*)\}$/.exec(line);
    const rest = line.slice(0, weighing?.index).trim();
    const bracket = rest.indexOf('[');
    const [guard, stray] = bracket < 0 ? ['', ''] : cutGuard(rest.slice(bracket));
    if (stray) throw new SyntaxFault(`Put “${stray}” before the guard, as in “name [guard]”.`);
    const isGuard = bracket < 0 && !flow.name && leavesDecision(flow, model);
    const name = bracket < 0 ? rest : rest.slice(0, bracket);
    return [
      ...naming(isGuard ? '' : name, flow, view),
      ...flowValueEdits(model, flow, 'guard', isGuard ? rest : guard),
      ...flowValueEdits(model, flow, 'weight', weighing?.[1]?.trim() ?? ''),
    ];
  });
}
