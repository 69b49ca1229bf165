import { NodePart } from '../diagram/node-part';
import { actions } from '../editor/actions';
import { withPrecedence, type Extension } from '../extension/facet';
import { Role, providePolicy, type EditPolicy } from '../parts/policy';
import { isFixedItem } from '../structure/border-items';
import { selectGesture } from '../tools/select-gesture';
import { assistantActions } from './actions';
import { connectingGesture } from './gesture';
import { relationshipsAt } from './linking';

export type { AssistantItem, AssistantMenu } from './menus';
export type { Offering } from './offering';
export * from './providers';

/** A border item that cannot be moved is its own handle. */
const fixedItemDrag: EditPolicy<NodePart> = {
  track(pointer, node) {
    const known = (['source', 'target'] as const)
      .map((end) => ({ node, end }))
      .find((one) => relationshipsAt(one).length > 0);
    if (!known) return undefined;
    return {
      ...connectingGesture(known),
      clicked: (click) => selectGesture(node, pointer).clicked?.(click),
    };
  },
};

export const assistance: Extension = [
  withPrecedence('low', providePolicy(Role.primaryDrag, NodePart, fixedItemDrag, isFixedItem)),
  actions.of(...assistantActions),
];
