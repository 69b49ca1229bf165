// The kinds of lifeline, message and fragment that have a tool of their own.

import type { ElementRecord, ModelReader, SpecializationType } from '@armature/api';
import { ICONS } from '../editing/icons';
import { elementOf, textOf, typeIdOf } from '../model';
import type { MessageKind } from './gestures/messages';
import { participantOf, sortOf } from './model/reading';
import { OPERATORS, type MessageSort, type Operator } from './model/steps';
import { MEANINGS } from './typing/fragments';

export const ACTOR_LIFELINE = 'uml.ActorLifeline';

export const SORT_NAMES: Readonly<Record<MessageSort, string>> = {
  synchCall: 'Synchronous',
  asynchCall: 'Asynchronous',
  asynchSignal: 'Signal',
  createMessage: 'Create',
  deleteMessage: 'Delete',
  reply: 'Reply',
};

const MESSAGES: readonly (readonly [word: string, kind: MessageKind])[] = [
  ...(['synchCall', 'asynchCall', 'reply', 'createMessage', 'deleteMessage'] as const).map(
    (sort) => [SORT_NAMES[sort], { sort }] as const,
  ),
  ['Found', { sort: 'asynchCall', unknownEnd: 'from' }],
  ['Lost', { sort: 'asynchCall', unknownEnd: 'to' }],
];

/** By the id of each one's element type. */
export const MESSAGE_KINDS: ReadonlyMap<string | undefined, MessageKind> = new Map(
  MESSAGES.map(([word, kind]) => [`uml.${word}Message`, kind]),
);

export function fragmentType(operator: Operator): string {
  return `uml.${operator}Fragment`;
}

export function operatorOfType(type: string | undefined): Operator | undefined {
  return OPERATORS.find((operator) => fragmentType(operator) === type);
}

function isOfKind(
  { sort, unknownEnd }: MessageKind,
  message: ElementRecord,
  model: ModelReader,
): boolean {
  if (!unknownEnd) return sortOf(model, message) === sort;
  return !elementOf(model, message, unknownEnd === 'from' ? 'sendEvent' : 'receiveEvent');
}

export const KINDS: readonly SpecializationType[] = [
  {
    id: ACTOR_LIFELINE,
    name: 'Actor lifeline',
    icon: ICONS['Actor'],
    specializes: [typeIdOf('Lifeline')],
    matches: (lifeline, model) => participantOf(model, lifeline).isActor === true,
  },
  ...MESSAGES.map(([word, kind]): SpecializationType => ({
    id: `uml.${word}Message`,
    name: `${word} message`,
    icon: ICONS[`${word}Message`] ?? ICONS['Message'],
    specializes: [typeIdOf('Message')],
    matches: (message, model) => isOfKind(kind, message, model),
  })),
  ...OPERATORS.map((operator): SpecializationType => ({
    id: fragmentType(operator),
    name: `${MEANINGS[operator]} (${operator})`,
    icon: ICONS[`${operator}Fragment`] ?? ICONS['CombinedFragment'],
    specializes: [typeIdOf('CombinedFragment')],
    matches: (fragment, model) => textOf(model, fragment, 'interactionOperator') === operator,
  })),
];
