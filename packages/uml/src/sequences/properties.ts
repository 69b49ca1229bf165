// The General tab's fields for the parts of an interaction.

import type { ElementRecord, FieldSection, FieldSpec, ModelReader } from '@armature/api';
import { setReferences } from '../editing/writing';
import { elementOf, isA, typeIdOf } from '../model';
import { namesOf } from '../properties/values';
import { typesSeenFrom } from '../text/type-names';
import { Draft } from './gestures/draft';
import { resorting } from './gestures/messages';
import { SORT_NAMES } from './kinds';
import { classOf, interactionAround, sortOf } from './model/reading';
import { MESSAGE_SORTS, OPERATORS } from './model/steps';
import {
  conditionText,
  invocationOf,
  invocationText,
  parseInvocation,
  signatureOf,
} from './model/texts';
import {
  conditionEdits,
  interactionsFor,
  operatorEdits,
  operatorText,
  useEdits,
} from './typing/fragments';
import { classEdits } from './typing/lifelines';
import {
  invocationEdits,
  messageEdits,
  newOperationEdits,
  signatureNamed,
  signaturesFor,
} from './typing/messages';

const invoked: FieldSpec['read'] = (element, model) => invocationText(invocationOf(model, element));

const lifelineClass: FieldSpec = {
  id: 'class',
  label: 'Class',
  choices: (lifeline, model) => namesOf(typesSeenFrom(model, lifeline, () => true)),
  read: (lifeline, model) => classOf(model, lifeline)?.name,
  write: (lifeline, text, model) => classEdits(text.trim(), lifeline, model),
};

const sort: FieldSpec = {
  id: 'sort',
  label: 'Sort',
  control: 'choice',
  choices: () => Object.values(SORT_NAMES),
  read: (message, model) => SORT_NAMES[sortOf(model, message)],
  write(message, text, model) {
    const wanted = MESSAGE_SORTS.find((one) => SORT_NAMES[one] === text);
    const interaction = interactionAround(model, message);
    if (!wanted || !interaction) return `“${text}” is no sort of message.`;
    const draft = new Draft({ model, boxOf: () => undefined }, interaction);
    const outcome = resorting(draft, draft.indexOf(message.id), wanted);
    return typeof outcome === 'object' ? outcome.edits : (outcome ?? []);
  },
};

/** An unknown name makes an operation, and none lets the present one go. */
const operation: FieldSpec = {
  id: 'operation',
  label: 'Operation',
  choices: (message, model) => namesOf(signaturesFor(model, message)),
  read: (message, model) => signatureOf(model, message)?.name,
  write(message, text, model) {
    if (text.trim() === '') return setReferences(model, message, 'signature', []);
    const present = invocationOf(model, message);
    const typed = parseInvocation(text, true);
    const wanted = typed.arguments ? typed : { ...present, name: typed.name };
    const known = signatureNamed(model, wanted, signaturesFor(model, message));
    if (known) return invocationEdits(model, message, wanted, known);
    return newOperationEdits(invocationText(wanted), message, model);
  },
};

function condition(id: string, label: string): FieldSpec {
  return {
    id,
    label,
    read: (owner, model) => conditionText(model, elementOf(model, owner, id)),
    write: (owner, text, model) => conditionEdits(text, owner, model),
  };
}

function typedBy<Answer>(
  parse: (text: string, element: ElementRecord, model: ModelReader) => Answer,
): (element: ElementRecord, text: string, model: ModelReader) => Answer {
  return (element, text, model) => parse(text, element, model);
}

const FIELDS: Readonly<Record<string, readonly FieldSpec[]>> = {
  Lifeline: [lifelineClass],
  Message: [
    { id: 'text', label: 'Text', read: invoked, write: typedBy(messageEdits) },
    sort,
    operation,
  ],
  CombinedFragment: [
    {
      id: 'operator',
      label: 'Operator',
      choices: () => OPERATORS,
      read: (fragment, model) => operatorText(model, fragment),
      write: typedBy(operatorEdits),
    },
  ],
  InteractionOperand: [condition('guard', 'Guard')],
  StateInvariant: [condition('invariant', 'Invariant')],
  InteractionUse: [
    {
      id: 'refersTo',
      label: 'Refers to',
      choices: (use, model) => namesOf(interactionsFor(model, use)),
      read: invoked,
      write: typedBy(useEdits),
    },
  ],
};

export const SECTION: FieldSection = {
  id: 'uml.sequences',
  tab: 'general',
  after: 'uml.general',
  when: { elementTypes: Object.keys(FIELDS).map(typeIdOf) },
  fields: (element) => Object.entries(FIELDS).find(([kind]) => isA(element, kind))?.[1] ?? [],
};
