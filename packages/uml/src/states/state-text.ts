// A state's name, and the lines beneath that: its behaviours and internal transitions.

import type { Completions, Edit, ElementRecord, ModelReader } from '@armature/api';
import { behaviorAround } from '../behaviors/diagrams';
import {
  completeTrigger,
  completionsFrom,
  triggersText,
  writeTriggers,
  type Form,
} from '../behaviors/events';
import { wholeName } from '../behaviors/names';
import { Rewrite } from '../behaviors/rewrite';
import { cutGuard, parseClauses } from '../behaviors/syntax';
import { rename, setReferences } from '../editing/writing';
import { elementOf, elementsOf, ownerOf, typeIdOf, type Reader } from '../model';
import { shownNameOf } from '../notation/labels';
import { instancesOf } from '../properties/values';
import { conditionText } from '../text/constraints';
import { SyntaxFault } from '../text/syntax';
import { oneLine } from '../text/values';
import { isInternal } from './kinds';
import {
  behaviorText,
  transitionText,
  writeBehaviors,
  writeClauses,
  writeCondition,
} from './transition-text';

/** The word that begins a line, and the property that the line stands for. */
export const STATE_BEHAVIORS = [
  ['entry', 'entry'],
  ['do', 'doActivity'],
  ['exit', 'exit'],
] as const;

const BEHAVIOR_LINE = /^(entry|do|exit)\s*\/(.*)$/i;

/** One that another tool has drawn as a loop is not listed as well. */
function internalTransitionsOf(model: Reader, state: ElementRecord): ElementRecord[] {
  return model
    .referrersOf(state.id)
    .filter((one) => one.kind === 'element')
    .filter((one) => isInternal(one) && one.source === state.id && one.target === state.id)
    .filter(({ id }) => !model.referrersOf(id).some(({ kind }) => kind === 'edge'))
    .sort((a, b) => (a.order < b.order ? -1 : 1));
}

function internalLines(model: Reader, state: ElementRecord, form: Form): string[] {
  return internalTransitionsOf(model, state).map((one) => transitionText(model, one, form));
}

/** `Name`, or `Name : Submachine`. */
export function stateTitle(model: Reader, state: ElementRecord, form: Form = 'typed'): string {
  const machine = elementOf(model, state, 'submachine');
  const name = (form === 'shown' && wholeName(state)) || shownNameOf(model, state);
  return machine ? `${name} : ${shownNameOf(model, machine)}`.trim() : name;
}

export function reactionLines(model: Reader, state: ElementRecord, form: Form): string[] {
  const deferred = triggersText(model, state, form, 'deferrableTrigger');
  return [...internalLines(model, state, form), deferred && `${deferred} / defer`].filter(Boolean);
}

export function stateLines(model: Reader, state: ElementRecord, form: Form = 'shown'): string[] {
  const invariant = conditionText(model, elementOf(model, state, 'stateInvariant'));
  const behaviors = STATE_BEHAVIORS.flatMap(([word, property]) =>
    elementsOf(model, state, property)
      .map((one) => behaviorText(model, one))
      .filter(Boolean)
      .map((text) => `${word} / ${text}`),
  );
  return [
    ...(invariant ? [`[${invariant}]`] : []),
    ...behaviors,
    ...reactionLines(model, state, form),
  ];
}

export function writeSubmachine(rewrite: Rewrite, state: ElementRecord, name: string): void {
  const { model } = rewrite;
  const present = elementOf(model, state, 'submachine');
  if (name === (present ? shownNameOf(model, present) : '')) return;
  const machines = name ? [rewrite.find('StateMachine', name)] : [];
  rewrite.push(setReferences(model, state, 'submachine', machines));
}

/**
 * A colon brings in a submachine only if there is a machine of that name, or the state has one
 * already, which it then keeps unless the colon is left with nothing after it.
 */
function writeTitle(rewrite: Rewrite, state: ElementRecord, title: string): void {
  const { model } = rewrite;
  if (title === stateTitle(model, state)) return;
  const colon = title.lastIndexOf(':');
  const machine = title.slice(colon + 1).trim();
  const namesMachine =
    colon >= 0 && (elementOf(model, state, 'submachine') ?? rewrite.named('StateMachine', machine));
  rewrite.push(rename(state, namesMachine ? title.slice(0, colon).trim() : title));
  if (namesMachine) writeSubmachine(rewrite, state, machine);
}

/** Internal transitions, and `trigger / defer`. */
export function writeReactions(
  rewrite: Rewrite,
  state: ElementRecord,
  lines: readonly string[],
): void {
  const { model } = rewrite;
  const known = internalLines(model, state, 'typed');
  const isDeferral = (line: string): boolean => {
    if (!/\/\s*defer$/.test(line) || known.includes(line)) return false;
    const { guard, effect } = parseClauses(line);
    return guard === '' && effect === 'defer';
  };
  const deferred = lines.filter(isDeferral).flatMap((line) => parseClauses(line).triggers);
  writeTriggers(rewrite, state, deferred, 'deferrableTrigger');

  const read = (one: ElementRecord): string => transitionText(model, one, 'typed');
  const loop = {
    attributes: { kind: 'internal' },
    references: { source: [state.id], target: [state.id] },
    source: state.id,
    target: state.id,
  };
  rewrite.reconcile(
    internalTransitionsOf(model, state).filter(read),
    lines.filter((line) => !isDeferral(line)),
    read,
    (line, present) => {
      const transition = present ?? rewrite.add('Transition', ownerOf(model, state), loop);
      writeClauses(rewrite, transition, parseClauses(line));
    },
  );
}

export function linesOf(text: string): string[] {
  return text.split('\n').map(oneLine).filter(Boolean);
}

/** A line that is all in brackets, unless it is an internal transition that has only a guard. */
function invariantAmong(
  lines: readonly string[],
  model: Reader,
  state: ElementRecord,
): string | undefined {
  const present = `[${conditionText(model, elementOf(model, state, 'stateInvariant'))}]`;
  if (lines.includes(present)) return present;
  const known = internalLines(model, state, 'typed');
  return lines.find(
    (line) => line.startsWith('[') && !known.includes(line) && cutGuard(line)[1] === '',
  );
}

function writeLines(rewrite: Rewrite, state: ElementRecord, lines: readonly string[]): void {
  for (const [word, property] of STATE_BEHAVIORS) {
    const texts = lines
      .map((line) => BEHAVIOR_LINE.exec(line) ?? [])
      .filter(([, first]) => first?.toLowerCase() === word)
      .map(([, , text = '']) => text.trim());
    if (texts.length > Math.max(elementsOf(rewrite.model, state, property).length, 1))
      throw new SyntaxFault(`A state has one “${word}”. Put all its steps on that line.`);
    writeBehaviors(rewrite, state, property, texts);
  }
  const others = lines.filter((line) => !BEHAVIOR_LINE.test(line));
  const invariant = invariantAmong(others, rewrite.model, state);
  writeCondition(rewrite, state, 'stateInvariant', invariant?.slice(1, -1).trim() ?? '');
  const reactions = others.filter((line) => line !== invariant);
  writeReactions(rewrite, state, reactions);
}

export function stateEdits(
  text: string,
  given: ElementRecord,
  model: ModelReader,
): Edit[] | string {
  // One that is yet to be made may still have a specialization as its type.
  const state = { ...given, type: typeIdOf('State') };
  const [title = '', ...rest] = text.split('\n');
  return Rewrite.of(model, state, (rewrite) => {
    writeTitle(rewrite, state, oneLine(title));
    writeLines(rewrite, state, linesOf(rest.join('\n')));
  });
}

export function otherMachines(model: ModelReader, state: ElementRecord): string[] {
  const own = behaviorAround(model, state);
  return instancesOf(model, 'StateMachine')
    .filter(({ id }) => id !== own?.id)
    .map(({ name = '' }) => name);
}

export function completeState(
  text: string,
  caret: number,
  state: ElementRecord,
  model: ModelReader,
): Completions | undefined {
  const before = text.slice(0, caret);
  if (before.includes('\n')) {
    const words = STATE_BEHAVIORS.map(([word]) => `${word} / `);
    return completeTrigger(text, caret, state, model, words);
  }
  if (!before.includes(':')) return undefined;
  const typed = before.slice(before.lastIndexOf(':') + 1).trimStart();
  const machines = otherMachines(model, state).map((name) => ({ text: name }));
  return completionsFrom(text, caret - typed.length, caret, machines);
}
