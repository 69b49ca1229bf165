import { ORIGIN, add, centerOf, rectAt, scale, translateRect, type Rect } from '@armature/geometry';
import { find, type Advice } from '@armature/model';
import { EditLabel } from '../commands/labels';
import type { NodePart } from '../diagram/node-part';
import type { EditDomain } from '../editor/domain';
import type { EditPolicy } from '../parts/policy';
import { fieldPolicy } from '../policies/field-policy';
import { borderFractions, placeOnBorder } from './border-geometry';

export function isFixedItem({ isBorderItem, type }: NodePart): boolean {
  return isBorderItem && type.borderItem === 'fixed';
}

/** A border item slides round its parent, wherever the pointer goes. */
export const borderItemDrag: EditPolicy<NodePart> = fieldPolicy(EditLabel.move, (request, item) => {
  const host = item.parentNode;
  if (request.kind !== 'move' || !host) return undefined;
  const frame = host.restingBounds;
  const localBounds = (node: NodePart): Rect => translateRect(node.restingBounds, scale(frame, -1));
  const others = host.borderItems.filter((other) => other !== item).map(localBounds);
  const wish = add(centerOf(localBounds(item)), request.delta);
  return {
    onBorder: borderFractions(placeOnBorder(frame, wish, item.restingBounds, others), frame),
  };
});

/** Any node takes a new border item, even one that holds no shapes. */
export const borderHostPolicy: EditPolicy<NodePart> = {
  target(request, host) {
    if (request.kind !== 'create' || host.isBorderItem) return undefined;
    return host.domain.notation.nodeType(request.factory.type).borderItem ? host : undefined;
  },
};

/** Sticks a new border item to its parent, and keeps it there. */
export function borderAdvice({ notation }: EditDomain): Advice {
  return {
    concerns: (kind) => kind === 'node',

    amend(edit, model) {
      if (edit.kind !== 'create' || edit.record.kind !== 'node') return undefined;
      const { record } = edit;
      if (record.onBorder || !notation.nodeType(record.type).borderItem) return undefined;
      const host = find(model, 'node', record.parent);
      if (!host) return undefined;
      const [frame, size] = [notation.sizeOf(host), notation.sizeOf(record)];
      const box = placeOnBorder(frame, centerOf(rectAt(record, size)), size, []);
      return { ...edit, record: { ...record, ...ORIGIN, onBorder: borderFractions(box, frame) } };
    },

    veto(edit, model) {
      if (edit.kind === 'set') {
        const item = edit.fields.parent === undefined ? undefined : find(model, 'node', edit.id);
        const leaves = item?.onBorder && item.parent !== edit.fields.parent;
        return leaves ? `“${notation.typeNameOf(item)}” stays on its shape’s border.` : undefined;
      }
      if (edit.kind !== 'create' || edit.record.kind !== 'node') return undefined;
      const { name, borderItem } = notation.nodeType(edit.record.type);
      return borderItem && !edit.record.onBorder ? `Put “${name}” on a shape’s border.` : undefined;
    },
  };
}
