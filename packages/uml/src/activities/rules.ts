import type { ElementRecord } from '@armature/api';
import { elementOf, elementsOf, isA, type Reader } from '../model';
import { rule, warning } from '../validation/rule';
import { holdsObjects } from './kinds';
import { flowValueText } from './text';

function countOf(model: Reader, node: ElementRecord, side: 'incoming' | 'outgoing'): number {
  return elementsOf(model, node, side).length;
}

export const activityRules = [
  rule('initialNodeIsFirst', 'InitialNode', (node, model) => {
    return countOf(model, node, 'incoming') > 0 && 'No flow may enter an initial node.';
  }),

  rule('finalNodeIsFinal', 'FinalNode', (node, model) => {
    return countOf(model, node, 'outgoing') > 0 && 'No flow may leave a final node.';
  }),

  rule('oneFlowIntoFork', 'ForkNode', (node, model) => {
    return countOf(model, node, 'incoming') !== 1 && warning('A fork needs exactly one flow in.');
  }),

  ...['Join', 'Merge'].map((kind) =>
    rule(`oneFlowFrom${kind}`, `${kind}Node`, (node, model) => {
      const isWrong = countOf(model, node, 'outgoing') !== 1;
      return isWrong && warning(`A ${kind.toLowerCase()} needs exactly one flow out.`);
    }),
  ),

  rule('decisionIsGuarded', 'DecisionNode', (node, model) => {
    const leaving = elementsOf(model, node, 'outgoing');
    const isOpen = (flow: ElementRecord): boolean => !elementOf(model, flow, 'guard');
    const otherwise = leaving.filter((flow) => flowValueText(model, flow, 'guard') === 'else');
    return [
      leaving.filter(isOpen).length > 1 && warning('Nothing says which of its flows to take.'),
      otherwise.length > 1 && warning('Only one of its flows can be “else”.'),
    ];
  }),

  rule('controlFlowHasNoObject', 'ControlFlow', (flow, model) => {
    const ends = ['source', 'target'].map((end) => elementOf(model, flow, end));
    return ends.some(holdsObjects) && warning('Only an object flow can meet an object or a pin.');
  }),

  rule('objectFlowHasPins', 'ObjectFlow', (flow, model) => {
    const ends = ['source', 'target'].map((end) => elementOf(model, flow, end));
    const isOnAction = ends.some((end) => isA(end, 'ExecutableNode'));
    return isOnAction && warning('An object flow meets an action at a pin.');
  }),
];
