import { refuse } from '../commands/command';
import { NodePart } from '../diagram/node-part';
import { followUps } from '../editor/domain';
import { withPrecedence, type Extension } from '../extension/facet';
import { asSet, isWithin } from '../parts/ancestry';
import { Role, providePolicy, type EditPolicy } from '../parts/policy';
import { componentPolicy } from '../policies/membership';
import { borderHostPolicy, borderItemDrag, isFixedItem } from './border-items';
import { isCompartment, stackCompartments } from './compartments';

const compartmentPolicy: EditPolicy<NodePart> = {
  ...componentPolicy,
  command(request, host) {
    if (request.kind !== 'delete') return componentPolicy.command?.(request, host);
    const goesWithNode = isWithin(host.parent, asSet(request.parts));
    return goesWithNode ? undefined : refuse('A compartment can be collapsed, but not deleted.');
  },
};

function isSlidingItem(node: NodePart): boolean {
  return node.model.onBorder !== undefined && !isFixedItem(node);
}

/** Border items and compartments: the children that are parts of their node. */
export const structure: Extension = [
  providePolicy('borderHost', NodePart, borderHostPolicy),
  // Ahead of the stock policies.
  withPrecedence('low', [
    providePolicy(Role.primaryDrag, NodePart, borderItemDrag, isSlidingItem),
    providePolicy(Role.primaryDrag, NodePart, {}, isCompartment),
    providePolicy(Role.component, NodePart, compartmentPolicy, isCompartment),
  ]),
  followUps.of(stackCompartments),
];
