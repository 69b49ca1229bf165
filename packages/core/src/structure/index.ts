import { set } from '@armature/model';
import { refuse } from '../commands/command';
import { ConnectionPart } from '../diagram/connection-part';
import { LabelPart } from '../diagram/label-part';
import { NodePart } from '../diagram/node-part';
import { followUps } from '../editor/domain';
import { withPrecedence, type Extension } from '../extension/facet';
import { asSet, isWithin } from '../parts/ancestry';
import { Role, providePolicy, type EditPolicy } from '../parts/policy';
import { componentPolicy, isEntered } from '../policies/membership';
import { borderHostPolicy, borderItemDrag, isFixedItem } from './border-items';
import { isCompartment, stackCompartments, wholeOf } from './compartments';
import { keepLabels } from './end-labels';
import { labelTypingPolicy, listTypingPolicy, rowTypingPolicy } from './typing';

const compartmentPolicy: EditPolicy<NodePart> = {
  ...componentPolicy,
  command(request, host) {
    if (request.kind === 'orphan') return refuse('A compartment cannot leave its shape.');
    if (request.kind !== 'delete') return componentPolicy.command?.(request, host);
    const goesWithNode = isWithin(host.parent, asSet(request.parts));
    return goesWithNode ? undefined : refuse('A compartment can be collapsed, but not deleted.');
  },
};

/** Its edge's type would only make it again, so deleting it takes away what it says. */
const typedLabelPolicy: EditPolicy<LabelPart> = {
  ...componentPolicy,
  command(request, host) {
    if (request.kind !== 'delete') return componentPolicy.command?.(request, host);
    const goesWithEdge = isWithin(host.parent, asSet(request.parts));
    return goesWithEdge
      ? undefined
      : host.domain.edit('Delete', [set(host.id, { label: undefined })]);
  },
};

/** A node is picked up by its lists too. Once it or a row is selected, a click picks a row. */
const rowPolicy: EditPolicy<NodePart> = {
  target(request, host) {
    const whole = wholeOf(host);
    if (request.kind !== 'select' || !whole) return undefined;
    return isEntered(whole) && !isCompartment(host) ? undefined : whole.targetFor(request);
  },
};

function isTypedList(node: NodePart): boolean {
  return node.type.rowType !== undefined;
}

function isOfTypedList(node: NodePart): boolean {
  return isTypedList(node) || (node.parentNode !== undefined && isTypedList(node.parentNode));
}

function isTypedLabel({ domain, model }: LabelPart): boolean {
  return domain.notation.labelType(model.type) !== undefined;
}

function hasLabels({ domain, model }: ConnectionPart): boolean {
  return domain.notation.edgeType(model.type).labels !== undefined;
}

function isSlidingItem(node: NodePart): boolean {
  return node.isBorderItem && !isFixedItem(node);
}

/** Border items, compartments and end labels: the children that are parts of their view. */
export const structure: Extension = [
  providePolicy('borderHost', NodePart, borderHostPolicy),
  providePolicy(
    'typing',
    NodePart,
    rowTypingPolicy,
    (node) => !!node.type.compartments || isOfTypedList(node),
  ),
  providePolicy('typing', ConnectionPart, labelTypingPolicy, hasLabels),
  providePolicy('typing', LabelPart, labelTypingPolicy, isTypedLabel),
  // Ahead of the stock policies.
  withPrecedence('low', [
    providePolicy(Role.primaryDrag, NodePart, borderItemDrag, isSlidingItem),
    providePolicy(Role.primaryDrag, NodePart, {}, isCompartment),
    providePolicy(Role.component, NodePart, compartmentPolicy, isCompartment),
    providePolicy(Role.component, LabelPart, typedLabelPolicy, isTypedLabel),
    providePolicy(Role.directEdit, NodePart, listTypingPolicy, isTypedList),
    providePolicy('member', NodePart, rowPolicy, isOfTypedList),
  ]),
  followUps.of(keepLabels, stackCompartments),
];
