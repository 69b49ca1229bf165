import { scale, tidy, tidyPoint, tidyShift } from '@armature/geometry';
import {
  destroy,
  find,
  innermostFirst,
  isBorderItem,
  isView,
  sameValue,
  type Change,
  type DocumentRecord,
  type ModelReader,
  type RecordId,
  type Transaction,
} from '@armature/model';
import { canExecute, command, type Command } from '../commands/command';
import type { EditDomain } from '../editor/domain';
import { asShown } from '../elements/presentation';
import { viewsTouchedBy } from '../elements/view-types';
import { storedBox, storedExtent } from './boxes';
import { shiftedFields } from './fragment';
import { GROUP_TYPE } from './group-type';

/** The group with this id, and those that hold it with nothing else between. */
function groupsFrom(model: ModelReader, id: RecordId | undefined): RecordId[] {
  const node = find(model, 'node', id);
  return node?.type === GROUP_TYPE ? [node.id, ...groupsFrom(model, node.parent)] : [];
}

function isInGroup(model: ModelReader, record: DocumentRecord | undefined): boolean {
  return record?.parent !== undefined && model.get(record.parent)?.type === GROUP_TYPE;
}

/** The records whose boxes a change may have put out of step, if they are groups. */
function disturbedBy(change: Change, domain: EditDomain): (RecordId | undefined)[] {
  const { store, notation } = domain;
  const { id, before, after } = change;
  if (before?.kind === 'element') {
    // A member with no size of its own is as large as what its element says.
    return viewsTouchedBy(store, change)
      .filter((view) => view.kind === 'node' && view.width === undefined)
      .map(({ parent }) => parent);
  }
  // A resized group's members may have refused to follow, as a class does below its least size.
  const isResized =
    before?.kind === 'node' &&
    after?.kind === 'node' &&
    (before.width !== after.width || before.height !== after.height);
  if (isResized && after.type === GROUP_TYPE) return [id, before.parent, after.parent];
  if (!isInGroup(store, before) && !isInGroup(store, after)) return [];
  const placeOf = (record: DocumentRecord | undefined): unknown =>
    isView(record) ? [record.parent, storedBox(asShown(domain, record), notation)] : undefined;
  return sameValue(placeOf(before), placeOf(after)) ? [] : [before?.parent, after?.parent];
}

function disturbedGroups(changes: readonly Change[], domain: EditDomain): RecordId[] {
  const { store } = domain;
  const disturbed = new Set<RecordId>();
  const disturb = (id: RecordId | undefined): void => {
    for (const group of groupsFrom(store, id)) disturbed.add(group);
  };
  changes.forEach((change) => disturbedBy(change, domain).forEach(disturb));
  if (disturbed.size === 0) return [];
  // A group that has only just come, in a paste say, is as its author left it.
  for (const { id, before } of changes) if (!before) disturbed.delete(id);
  // But the copy of a class has a new name, and may have grown to it.
  for (const { before, after } of changes) {
    if (!before && after?.kind === 'node' && after.element !== undefined) disturb(after.parent);
  }
  return [...disturbed];
}

/** The members stay where they are on the screen, so their locks have no say. */
export function fitGroup(tx: Transaction, id: RecordId, domain: EditDomain): void {
  const group = find(tx, 'node', id);
  if (!group) return;
  // A port on the group's own border follows the box, and has no say in it.
  const members = tx.viewsIn(id).filter((view) => !isBorderItem(view));
  if (members.length === 0) {
    const removal = domain.edit('', [destroy(id)]);
    if (canExecute(removal)) removal.execute(tx);
    return;
  }
  const box = storedExtent(
    members.map((view) => asShown(domain, view, tx)),
    domain.notation,
  );
  if (!box || group.collapsed) return;
  const corner = tidyPoint(box);
  const size = { width: tidy(box.width), height: tidy(box.height) };
  tx.set(id, { ...tidyShift(group, corner), ...size, rotation: undefined });
  for (const member of members) tx.set(member.id, shiftedFields(member, scale(corner, -1)));
}

/** Keeps each group's box round its members, and removes a group that has lost them all. */
export function fitGroups(changes: readonly Change[], domain: EditDomain): Command | undefined {
  const groups = innermostFirst(domain.store, disturbedGroups(changes, domain));
  if (groups.length === 0) return undefined;
  return command('Fit groups', (tx) => {
    for (const id of groups) fitGroup(tx, id, domain);
  });
}
