// Going from one typed label to the next: down the rows of a node, and round the labels of an edge.

import { create, ordersAt, randomId } from '@armature/model';
import { LabelPart } from '../diagram/label-part';
import type { NodePart } from '../diagram/node-part';
import { ViewPart } from '../diagram/view-part';
import { directEditPolicy } from '../policies/direct-edit';
import type { EditPolicy } from '../parts/policy';
import { isCompartment, wholeOf } from './compartments';

function edit(part: ViewPart | undefined, isNew = false): void {
  if (!part?.isSelectable) return;
  part.canvas.selection.set([part]);
  part.perform({ kind: 'directEdit', field: 'label', isNew });
}

function shownIn(node: NodePart): NodePart[] {
  return node.childNodes.filter(({ isHidden }) => !isHidden);
}

function listsOf(whole: NodePart): NodePart[] {
  return shownIn(whole).filter((one) => isCompartment(one) && one.type.layout && !one.isCollapsed);
}

/** Adds a blank row after another, or else at the end, and opens it for typing. */
function addRow(list: NodePart, after?: NodePart): void {
  const { domain, canvas, type, childNodes } = list;
  // Another tab may have collapsed the list while a row of it was being typed.
  if (type.rowType === undefined || list.isCollapsed || list.isHidden) return;
  const rows = childNodes.map(({ model }) => model);
  const [order] = after ? ordersAt(rows, childNodes.indexOf(after) + 1, 1) : [];
  const row = { id: randomId(), kind: 'node', type: type.rowType, parent: list.id, order } as const;
  const label = `Add ${domain.notation.nodeType(row.type).name.toLowerCase()}`;
  domain.execute(domain.edit(label, [create({ ...row, x: 0, y: 0 })]));
  edit(canvas.viewPart(row.id), true);
}

/** For a node with compartments, and for its rows. */
export const rowTypingPolicy: EditPolicy<NodePart> = {
  perform(request, host) {
    const whole = wholeOf(host) ?? host;
    if (request.kind === 'editNeighbour') {
      const lists = listsOf(whole);
      const fields = [whole, ...lists.flatMap(shownIn)];
      const next = fields[fields.indexOf(host) + request.step];
      const list = host === whole ? lists[0] : host.parentNode;
      if (next) edit(next);
      else if (request.step > 0 && list) addRow(list);
    }
    const list = host !== whole && host.parentNode;
    if (request.kind !== 'editAnother' || !list) return;
    if (request.wasNew || shownIn(list).at(-1) === host) addRow(list, host);
  },
};

/** A list has no label. Opening it adds a row. */
export const listTypingPolicy: EditPolicy<NodePart> = {
  ...directEditPolicy,
  perform({ kind }, host) {
    if (kind === 'open' || kind === 'directEdit') addRow(host);
  },
};

/** For an edge whose type has labels, and for those. It reaches the blank ones too. */
export const labelTypingPolicy: EditPolicy<ViewPart> = {
  perform(request, host) {
    const edge = host instanceof LabelPart ? host.parentView : host;
    if (request.kind !== 'editNeighbour' || !edge) return;
    const labels = edge.children.filter((one) => one instanceof ViewPart);
    const fields = [edge, ...labels.filter(({ isHidden }) => !isHidden)];
    edit(fields[fields.indexOf(host) + request.step]);
  },
};
