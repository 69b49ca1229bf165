// What each gesture on a sequence diagram means.

import {
  centerOf,
  create,
  find,
  type DerivedGesture,
  type DerivedLayout,
  type ElementRecord,
  type GestureContext,
  type Point,
  type RecordId,
} from '@armature/api';
import { isA, metaclassOf } from '../../model';
import { ACTOR_LIFELINE, KINDS, MESSAGE_KINDS, operatorOfType } from '../kinds';
import { interactionAround } from '../model/reading';
import { STEM_REACH } from '../picture/shapes';
import { VIEWS } from '../picture/view-ids';
import {
  creatingExecution,
  creatingFragment,
  creatingNote,
  creatingOnLifeline,
  creatingOperand,
  creatingSpan,
} from './creating';
import { Draft, neckOf, type Outcome } from './draft';
import {
  creatingLifeline,
  movingLifelines,
  showingAsLifeline,
  steppingLifelines,
} from './lifelines';
import { connecting, reconnecting } from './messages';
import { movingRows, resizing, steppingRows } from './moving';
import { pasting } from './pasting';
import { deleting } from './removing';

export function interactionOf({
  diagram,
  model,
}: Pick<GestureContext, 'diagram' | 'model'>): ElementRecord | undefined {
  const owner = find(model, 'element', diagram.parent);
  return isA(owner, 'Interaction') ? owner : undefined;
}

function creating(draft: Draft, gesture: Extract<DerivedGesture, { kind: 'create' }>): Outcome {
  const { type, elementType, box, inside } = gesture;
  switch (type) {
    case VIEWS.lifeline:
      return creatingLifeline(
        draft,
        inside ? Infinity : centerOf(box).x,
        elementType === ACTOR_LIFELINE,
      );
    case VIEWS.fragment:
      return creatingFragment(draft, operatorOfType(elementType) ?? 'alt', gesture);
    case VIEWS.operand:
      return creatingOperand(draft, gesture);
    case VIEWS.execution:
      return creatingExecution(draft, gesture);
    case VIEWS.use:
    case VIEWS.continuation:
      return creatingSpan(draft, type === VIEWS.use ? 'use' : 'continuation', gesture);
    case VIEWS.invariant:
    case VIEWS.destruction:
      return creatingOnLifeline(
        draft,
        type === VIEWS.invariant ? 'invariant' : 'destruction',
        gesture,
      );
    case VIEWS.note:
      return creatingNote(draft, gesture);
    default:
      return 'A sequence diagram has one frame.';
  }
}

/** A classifier becomes a lifeline, and another interaction a use of it. */
function showing(draft: Draft, id: RecordId, point: Point): Outcome {
  const { model, interaction } = draft;
  const element = find(model, 'element', id);
  if (!element || id === interaction.id) return undefined;
  if (isA(element, 'Interaction'))
    return creatingSpan(draft, 'use', { box: { ...point, width: 0, height: 0 } }, element);
  if (isA(element, 'Classifier')) return showingAsLifeline(draft, element, point.x);
  const isOwn = interactionAround(model, element)?.id === interaction.id;
  return isOwn ? undefined : 'That is no part of this interaction.';
}

function meaningOf(gesture: DerivedGesture, draft: Draft): Outcome {
  switch (gesture.kind) {
    case 'create':
      return creating(draft, gesture);
    case 'connect':
      return connecting(
        draft,
        MESSAGE_KINDS.get(gesture.elementType) ?? {},
        gesture.from,
        gesture.to,
      );
    case 'show':
      return showing(draft, gesture.element, gesture.point);
    case 'move':
      return draft.isLifeline(gesture.elements[0])
        ? movingLifelines(draft, gesture.elements, gesture.point.x)
        : movingRows(draft, gesture.elements, gesture.point, gesture.delta);
    case 'step':
      return draft.isLifeline(gesture.elements[0])
        ? steppingLifelines(draft, gesture.elements, gesture.direction.x)
        : steppingRows(draft, gesture.elements, gesture.direction);
    case 'resize':
      return resizing(draft, gesture.element, gesture.side, gesture.point);
    case 'reconnect':
      return reconnecting(
        draft,
        draft.indexOf(gesture.element),
        gesture.end === 'source' ? 'from' : 'to',
        gesture.to,
      );
    case 'paste':
      return pasting(draft, gesture.elements, gesture.records, gesture.point);
    case 'delete':
      return deleting(draft, gesture.elements);
  }
}

/** A tool may ask for a narrower type than those that are known here, as a stereotype's does. */
function madeAs(elementType: string | undefined, outcome: Outcome): Outcome {
  if (typeof outcome !== 'object' || elementType === undefined) return outcome;
  const edits = outcome.edits.map((edit) =>
    edit.kind === 'create' && edit.record.id === outcome.made
      ? create({ ...edit.record, elementType })
      : edit,
  );
  return { ...outcome, edits };
}

export function interpret(gesture: DerivedGesture, context: GestureContext): Outcome {
  const interaction = interactionOf(context);
  if (!interaction)
    return 'This diagram belongs to no interaction. Move it into one in the explorer.';
  const asked = 'elementType' in gesture ? gesture.elementType : undefined;
  const isKnown =
    metaclassOf({ kind: 'element', type: asked ?? '' }) ?? KINDS.find(({ id }) => id === asked);
  return madeAs(isKnown ? undefined : asked, meaningOf(gesture, new Draft(context, interaction)));
}

/** Dragging from a lifeline's stem, or from an execution, draws a message. */
export const lineFrom: DerivedLayout['lineFrom'] = (id, { x, y }, context) => {
  const [element, box] = [context.model.get(id), context.boxOf(id)];
  if (!box) return undefined;
  const middle = centerOf(box).x;
  const isOnStem =
    isA(element, 'Lifeline') && y > neckOf(context, id) && Math.abs(x - middle) <= STEM_REACH;
  const draws = isOnStem || isA(element, 'ExecutionSpecification');
  return draws ? { type: VIEWS.message, point: { x: middle, y } } : undefined;
};
