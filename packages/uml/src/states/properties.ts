import type { Extension, FieldSpec } from '@armature/api';
import { generalSection, partField, triggersField } from '../behaviors/fields';
import { plainField } from '../properties/table';
import { setData } from '../editing/writing';
import { elementOf } from '../model';
import { oneLine } from '../text/values';
import { pointsFor, referringTo } from './advice';
import { PSEUDOSTATE_KINDS, isConnectionPoint, kindOfPseudostate, pseudostateName } from './kinds';
import {
  linesOf,
  otherMachines,
  reactionLines,
  writeReactions,
  writeSubmachine,
} from './state-text';
import { conditionText } from '../text/constraints';
import { behaviorText, writeBehaviors, writeCondition } from './transition-text';

function behaviorField(label: string, property: string): FieldSpec {
  return partField(
    label,
    (model, owner) => behaviorText(model, elementOf(model, owner, property)),
    (rewrite, owner, text) => writeBehaviors(rewrite, owner, property, [oneLine(text)]),
  );
}

function conditionField(label: string, property: string): FieldSpec {
  return partField(
    label,
    (model, owner) => conditionText(model, elementOf(model, owner, property)),
    (rewrite, owner, text) => writeCondition(rewrite, owner, property, oneLine(text)),
  );
}

const reactions: FieldSpec = {
  ...partField(
    'Internal',
    (model, state) => reactionLines(model, state, 'typed').join('\n'),
    (rewrite, state, text) => writeReactions(rewrite, state, linesOf(text)),
  ),
  control: 'lines',
};

const submachine: FieldSpec = {
  ...partField(
    'Machine',
    (model, state) => elementOf(model, state, 'submachine')?.name ?? '',
    writeSubmachine,
  ),
  choices: (state, model) => otherMachines(model, state),
};

/** A point on a border and a vertex of a region cannot turn into each other. */
const kind: FieldSpec = {
  id: 'kind',
  label: 'Kind',
  control: 'choice',
  choices: (element) =>
    PSEUDOSTATE_KINDS.filter((one) => one.endsWith('Point') === isConnectionPoint(element)).map(
      pseudostateName,
    ),
  read: (element) => pseudostateName(kindOfPseudostate(element) ?? 'initial'),
  write(element, text) {
    const chosen = PSEUDOSTATE_KINDS.find((one) => pseudostateName(one) === text);
    return chosen ? setData(element, 'kind', chosen) : 'Choose one of the kinds.';
  },
};

const point: FieldSpec = {
  id: 'point',
  label: 'Point',
  choices: (reference, model) => pointsFor(model, reference).map(({ name = '' }) => name),
  read: (reference, model) =>
    (elementOf(model, reference, 'entry') ?? elementOf(model, reference, 'exit'))?.name,
  write(reference, text, model) {
    const name = text.trim();
    const chosen = pointsFor(model, reference).find((one) => one.name === name);
    return chosen || name === ''
      ? referringTo(model, reference, chosen)
      : `The submachine has no entry or exit point named “${name}”.`;
  },
};

export const stateProperties: Extension = generalSection('uml.states', {
  FinalState: [],
  State: [
    behaviorField('Entry', 'entry'),
    behaviorField('Do', 'doActivity'),
    behaviorField('Exit', 'exit'),
    reactions,
    conditionField('Invariant', 'stateInvariant'),
    submachine,
  ],
  Pseudostate: [kind],
  ConnectionPointReference: [point],
  Transition: [
    triggersField,
    conditionField('Guard', 'guard'),
    behaviorField('Effect', 'effect'),
    ...plainField('Transition-kind', 'Kind'),
  ],
});
