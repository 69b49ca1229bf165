// How the parts of an interaction are listed in the explorer.

import type { ElementRecord, ModelReader } from '@armature/api';
import { elementOf, isA } from '../model';
import { EVENTS, lifelineAt } from './model/reading';
import { conditionText, invocationOf, invocationText } from './model/texts';
import { operatorText } from './typing/fragments';
import { lifelineText } from './typing/lifelines';

type RowText = (model: ModelReader, element: ElementRecord) => string;

const messageText: RowText = (model, message) => {
  const [from, to] = EVENTS.map((event) => lifelineAt(model, message, event)).map(
    (lifeline) => (lifeline && (lifeline.name || lifelineText(model, lifeline, 'shown'))) ?? '?',
  );
  return [`${from} → ${to}`, invocationText(invocationOf(model, message))]
    .filter(Boolean)
    .join(': ');
};

function conditionRow(property: string, opener: string, closer: string): RowText {
  return (model, owner) => {
    const text = conditionText(model, elementOf(model, owner, property));
    return text && opener + text + closer;
  };
}

/** It has no row, but a comparison tells of a message that was moved by naming its ends. */
const eventText: RowText = (model, event) => {
  const message = event.name ? undefined : elementOf(model, event, 'message');
  const isSent = elementOf(model, message, 'sendEvent') === event;
  return message ? `${isSent ? 'sending' : 'arrival'} of ${messageText(model, message)}` : '';
};

/** By metaclass. A blank leaves the row to its element's name. */
export const SEQUENCE_ROWS: readonly (readonly [metaclass: string, text: RowText])[] = [
  ['Lifeline', (model, lifeline) => lifelineText(model, lifeline, 'shown')],
  ['Message', messageText],
  ['MessageOccurrenceSpecification', eventText],
  ['CombinedFragment', operatorText],
  ['InteractionOperand', conditionRow('guard', '[', ']')],
  ['StateInvariant', conditionRow('invariant', '{', '}')],
  ['InteractionUse', (model, use) => `ref ${invocationText(invocationOf(model, use))}`],
];

/** The ends of messages and executions would crowd out all else, unless somebody has named them. */
export function isMereOccurrence(element: ElementRecord): boolean {
  const { name, references: { message, execution } = {} } = element;
  return !name && isA(element, 'OccurrenceSpecification') && (message ?? execution) !== undefined;
}
