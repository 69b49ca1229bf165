// What the handles and the popup bar do, for those who have no pointer.

import { centerOf } from '@armature/geometry';
import type { EdgeEnd } from '@armature/model';
import { NodePart } from '../diagram/node-part';
import type { Action } from '../editor/actions';
import type { Editor } from '../editor/editor';
import { offerNext, offerRelated } from './handles';
import { relationshipsAt } from './linking';
import { popupItems } from './popup';
import { relatedByChoices } from './related';

const ICONS = { source: 'outbound', target: 'inbound' };
const IN_MENU = { places: ['context'], group: 'structure' } as const;

function selectedNode({ canvas: { selection } }: Editor): NodePart | undefined {
  const { parts, primary } = selection;
  return parts.length === 1 && primary instanceof NodePart ? primary : undefined;
}

/** Opens a menu for the one selected node, if that has any choices. */
function offering(
  choicesAt: (node: NodePart) => readonly unknown[],
  offer: (node: NodePart) => void,
): Pick<Action, 'isEnabled' | 'run'> {
  return {
    isEnabled(editor) {
      const node = selectedNode(editor);
      return node !== undefined && choicesAt(node).length > 0;
    },
    run(editor) {
      const node = selectedNode(editor);
      if (node) offer(node);
    },
  };
}

function offerInside(node: NodePart): void {
  const point = centerOf(node.bounds);
  node.canvas.assistants.open({ title: 'Add inside', point, items: popupItems(node) });
}

function connecting(id: string, label: string, key: string, end: EdgeEnd): Action {
  const behaviour = offering(
    (node) => relationshipsAt({ node, end }),
    (node) => offerNext({ node, end }),
  );
  return { id, label, keys: [key], icon: ICONS[end], ...behaviour };
}

function showingRelated(id: string, label: string, end: EdgeEnd): Action {
  const behaviour = offering(
    (node) => relatedByChoices({ node, end }),
    (node) => offerRelated({ node, end }),
  );
  return { id, label, icon: ICONS[end], ...IN_MENU, ...behaviour };
}

export const assistantActions: readonly Action[] = [
  {
    id: 'assistant.inside',
    label: 'Add inside…',
    keys: ['Alt+N'],
    icon: 'plus',
    ...IN_MENU,
    ...offering(popupItems, offerInside),
  },
  connecting('assistant.to', 'Connect to…', 'Alt+O', 'source'),
  connecting('assistant.from', 'Connect from…', 'Alt+I', 'target'),
  showingRelated('related.to', 'Show outgoing related…', 'source'),
  showingRelated('related.from', 'Show incoming related…', 'target'),
];
