import { centerOf } from '@armature/geometry';
import type { EdgeEnd } from '@armature/model';
import { NodePart } from '../diagram/node-part';
import { actions, type Action } from '../editor/actions';
import type { Editor } from '../editor/editor';
import { withPrecedence, type Extension } from '../extension/facet';
import { Role, providePolicy, type EditPolicy } from '../parts/policy';
import { isFixedItem } from '../structure/border-items';
import { selectGesture } from '../tools/select-gesture';
import type { KnownEnd } from './choices';
import { connectingGesture, offerNext, offerRelated } from './handles';
import { relationshipsAt } from './linking';
import { popupItems } from './popup';
import { relatedByChoices } from './related';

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

function selectedNode({ canvas: { selection } }: Editor): NodePart | undefined {
  const { parts, primary } = selection;
  return parts.length === 1 && primary instanceof NodePart ? primary : undefined;
}

/** What a gesture on a handle does, for those who have no pointer. */
function handleAction(
  id: string,
  label: string,
  end: EdgeEnd,
  choicesAt: (known: KnownEnd) => readonly unknown[],
  offer: (known: KnownEnd) => void,
): Action {
  const knownIn = (editor: Editor): KnownEnd | undefined => {
    const node = selectedNode(editor);
    return node && { node, end };
  };
  return {
    id,
    label,
    icon: end === 'source' ? 'outbound' : 'inbound',
    isEnabled(editor) {
      const known = knownIn(editor);
      return known !== undefined && choicesAt(known).length > 0;
    },
    run(editor) {
      const known = knownIn(editor);
      if (known) offer(known);
    },
  };
}

const addInside: Action = {
  id: 'assistant.inside',
  label: 'Add inside…',
  keys: ['Alt+N'],
  icon: 'plus',
  places: ['context'],
  group: 'structure',
  isEnabled(editor) {
    const node = selectedNode(editor);
    return node !== undefined && popupItems(node).length > 0;
  },
  run(editor) {
    const node = selectedNode(editor);
    if (!node) return;
    const point = centerOf(node.bounds);
    editor.canvas.assistants.open({ title: 'Add inside', point, items: popupItems(node) });
  },
};

const inMenu = { places: ['context'], group: 'structure' } as const;

export const assistance: Extension = [
  withPrecedence('low', providePolicy(Role.primaryDrag, NodePart, fixedItemDrag, isFixedItem)),
  actions.of(
    addInside,
    {
      ...handleAction('assistant.to', 'Connect to…', 'source', relationshipsAt, offerNext),
      keys: ['Alt+O'],
    },
    {
      ...handleAction('assistant.from', 'Connect from…', 'target', relationshipsAt, offerNext),
      keys: ['Alt+I'],
    },
    {
      ...handleAction(
        'related.to',
        'Show outgoing related…',
        'source',
        relatedByChoices,
        offerRelated,
      ),
      ...inMenu,
    },
    {
      ...handleAction(
        'related.from',
        'Show incoming related…',
        'target',
        relatedByChoices,
        offerRelated,
      ),
      ...inMenu,
    },
  ),
];
