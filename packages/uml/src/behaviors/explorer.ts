// How the parts of state machines and activities are listed in the explorer.

import { find, type ElementRecord, type ModelReader } from '@armature/api';
import { actionText, flowText, objectText } from '../activities/text';
import { titleOf } from '../editing/words';
import { containmentOf, metaclassOf, ownerOf } from '../model';
import { kindOfPseudostate, pseudostateName } from '../states/kinds';
import { STATE_BEHAVIORS } from '../states/state-text';
import { behaviorText, transitionText } from '../states/transition-text';
import { eventText, triggerText } from './events';

type RowText = (model: ModelReader, element: ElementRecord) => string;

function endText(model: ModelReader, id: string | undefined): string {
  const end = find(model, 'element', id);
  const kind = kindOfPseudostate(end);
  const kindName = kind ? pseudostateName(kind) : titleOf(metaclassOf(end)?.name ?? '');
  return end?.name || (end && actionText(model, end)) || kindName;
}

function lineText(label: RowText): RowText {
  return (model, line) =>
    [`${endText(model, line.source)} → ${endText(model, line.target)}`, label(model, line)]
      .filter(Boolean)
      .join(': ');
}

/** One that is a part of a state or a transition reads as it does there. */
const partText: RowText = (model, behavior) => {
  const owner = ownerOf(model, behavior);
  const held = owner && containmentOf(owner, behavior)?.name;
  const [word] = STATE_BEHAVIORS.find(([, property]) => property === held) ?? [];
  return word || held === 'effect' ? `${word ?? ''} / ${behaviorText(model, behavior)}`.trim() : '';
};

const unlessNamed =
  (text: RowText): RowText =>
  (model, element) =>
    element.name ? '' : text(model, element);

/** By metaclass. A blank leaves the row to its element's name. */
export const BEHAVIOR_ROWS: readonly (readonly [metaclass: string, text: RowText])[] = [
  ['Transition', lineText((model, one) => transitionText(model, one, 'typed'))],
  ['ActivityEdge', lineText(flowText)],
  ['Trigger', unlessNamed(triggerText)],
  ['Event', unlessNamed(eventText)],
  ['Action', unlessNamed(actionText)],
  ['ObjectNode', objectText],
  ['Behavior', partText],
];

export const BEHAVIOR_CHILDREN: Readonly<Record<string, readonly string[]>> = {
  StateMachine: ['State', 'Region', 'Constraint', 'Comment'],
  Region: ['State', 'InitialPseudostate', 'ChoicePseudostate', 'FinalState', 'Comment'],
  State: ['State', 'Region', 'EntryPointPseudostate', 'ExitPointPseudostate', 'Comment'],
  Activity: ['OpaqueAction', 'Parameter', 'ActivityPartition', 'Variable', 'Constraint', 'Comment'],
  Action: ['InputPin', 'OutputPin', 'Comment'],
};
