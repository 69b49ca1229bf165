import { NodePart } from '../diagram/node-part';
import { ViewPart } from '../diagram/view-part';
import type { EditPart } from '../parts/edit-part';
import type { Gesture, Pointer } from './gesture';
import { Mover } from './moving';

/** A list of typed rows is not picked itself: its rows count as members of the node round it. */
function isPassedOver(part: EditPart | undefined): boolean {
  return part instanceof NodePart && part.type.rowType !== undefined;
}

/** The member of `part` that is under the pointer, at whatever depth the pointer hits it. */
function childUnder(part: EditPart, { viewer, point }: Pointer): EditPart | undefined {
  const holderOf = ({ parent }: EditPart): EditPart | undefined =>
    isPassedOver(parent) ? parent?.parent : parent;
  let child = viewer.partAt(point);
  while (child && holderOf(child) !== part) child = child.parent;
  return isPassedOver(child) ? undefined : child;
}

/**
 * A press on a part. An unselected part is selected at once. A selected one changes only on a
 * release without a drag, so that several can be dragged together.
 */
export function selectGesture(part: EditPart, press: Pointer): Gesture {
  const { selection } = press.viewer;
  const toggles = press.modifiers.shift || press.modifiers.mod;
  const wasSelected = selection.has(part);
  const wasAlone = wasSelected && selection.parts.length === 1;
  if (!wasSelected) selection.set(toggles ? [...selection.parts, part] : [part]);

  let mover: Mover | undefined;
  return {
    name: 'select',
    dragged: (drag) => (mover ??= new Mover(part, selection.parts)).propose(drag),
    clicked(click) {
      if (!wasSelected) return;
      if (toggles) return selection.deselect(part);
      // A second click on a group goes one level in.
      const member = wasAlone ? childUnder(part, click) : undefined;
      selection.set([member ?? part]);
      if (wasAlone && !member && part instanceof ViewPart && part.isOnLabel(click.point)) {
        part.domain.directEdit.openAfterPause(part);
      }
    },
  };
}
