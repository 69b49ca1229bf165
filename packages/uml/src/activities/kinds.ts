// What kind of node or flow an element of an activity is.

import type { ElementRecord } from '@armature/api';
import { elementOf, elementsOf, isA, type Reader } from '../model';

export const TIME_EVENT_ACTION = 'uml.AcceptTimeEventAction';
export const OUTPUT_PARAMETER = 'uml.OutputParameterNode';

export function waitsForTime(model: Reader, element: ElementRecord): boolean {
  const triggers = isA(element, 'AcceptEventAction') ? elementsOf(model, element, 'trigger') : [];
  return triggers.length === 1 && isA(elementOf(model, triggers[0], 'event'), 'TimeEvent');
}

/** Whether it can be an end of an object flow and of no control flow. */
export function holdsObjects(element: ElementRecord | undefined): boolean {
  return isA(element, 'ObjectNode') && element?.attributes?.['isControlType'] !== true;
}

export function leavesDecision(flow: ElementRecord, model: Reader): boolean {
  return isA(model.get(flow.source ?? ''), 'DecisionNode');
}
