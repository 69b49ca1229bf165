import { isView, plainText, type Change, type ViewRecord } from '@armature/model';
import type { EditDomain } from '../editor/domain';
import { asShown } from '../elements/presentation';
import { endName } from './describe-part';
import { counted, spokenName, spokenPoint } from './words';

/** Commands are labelled in the imperative. One that is not listed is quoted as it is. */
const PAST_TENSES: ReadonlyMap<string, string> = new Map([
  ['Add', 'Added'],
  ['Align', 'Aligned'],
  ['Collapse', 'Collapsed'],
  ['Cut', 'Cut'],
  ['Delete', 'Deleted'],
  ['Duplicate', 'Duplicated'],
  ['Expand', 'Expanded'],
  ['Insert', 'Inserted'],
  ['Lock', 'Locked'],
  ['Move', 'Moved'],
  ['Paste', 'Pasted'],
  ['Remove', 'Removed'],
  ['Rename', 'Renamed'],
  ['Reorder', 'Reordered'],
  ['Resize', 'Resized'],
  ['Rotate', 'Rotated'],
  ['Unlock', 'Unlocked'],
]);

/** The views that an edit is about, without those that merely went along with them. */
function subjectsOf(changes: readonly Change[]): Change[] {
  const views = changes.filter(viewOf);
  const comings = views.filter(({ before, after }) => !before || !after);
  const concerned = comings.length > 0 ? comings : views;
  const nodes = concerned.filter((change) => viewOf(change)?.kind === 'node');
  const candidates = nodes.length > 0 ? nodes : concerned;
  const parentOf = (change: Change): string => viewOf(change)?.parent ?? '';
  const parents = new Set(candidates.map(parentOf));
  const holders = new Set(candidates.filter(({ id }) => parents.has(id)).map(({ id }) => id));
  return holders.size > 0 ? candidates.filter((one) => !holders.has(parentOf(one))) : candidates;
}

function viewOf({ before, after }: Change): ViewRecord | undefined {
  const record = after ?? before;
  return isView(record) ? record : undefined;
}

function namesOf(subjects: readonly Change[], domain: EditDomain): string {
  const view = subjects[0] && viewOf(subjects[0]);
  if (!view) return '';
  if (subjects.length > 1) {
    return counted(
      subjects.length,
      { node: 'shape', edge: 'connection', label: 'label' }[view.kind],
    );
  }
  return (view.kind === 'edge' ? 'connection ' : '') + spokenName(view, domain);
}

/** Such as " into Lane" or " to 120, 80". */
function journeyOf(subjects: readonly Change[], domain: EditDomain): string {
  const { before, after } = subjects[0] ?? {};
  if (before?.kind !== 'node' || after?.kind !== 'node') return '';
  if (before.parent === after.parent) return subjects.length > 1 ? '' : ` to ${spokenPoint(after)}`;
  const [left, entered] = [domain.store.get(before.parent), domain.store.get(after.parent)];
  const isLeaving = left && (!isView(entered) || left.parent === entered.id);
  if (isLeaving) return ` out of ${spokenName(left, domain)}`;
  return entered ? ` into ${spokenName(entered, domain)}` : '';
}

/** For the commands whose outcome is worth more words than their subject's name. */
function outcomeOf(label: string, change: Change, domain: EditDomain): string | undefined {
  const view = viewOf(change);
  if (!view) return undefined;
  const name = spokenName(view, domain);
  if (label === 'Edit label') {
    return plainText(asShown(domain, view).label).trim() === ''
      ? 'Removed the label'
      : `Labelled ${name}`;
  }
  if (view.kind === 'edge' && (label === 'Connect' || label === 'Reconnect')) {
    return `${label}ed ${endName(view, 'source', domain)} to ${endName(view, 'target', domain)}`;
  }
  if (view.kind !== 'node') return undefined;
  if (label.startsWith('Rotate')) return `Rotated ${name} to ${view.rotation ?? 0} degrees`;
  if (label === 'Resize') {
    const { width, height } = domain.notation.sizeOf(view);
    return `Resized ${name} to ${Math.round(width)} by ${Math.round(height)}`;
  }
  const holder = domain.store.get(view.parent);
  if (label.startsWith('Add ') && !change.before && isView(holder)) {
    return `Added ${label.slice('Add '.length)} in ${spokenName(holder, domain)}`;
  }
  return undefined;
}

/** Says what a command has just done. The changes are its own, without those of its follow-ups. */
export function describeEdit(
  label: string,
  changes: readonly Change[],
  domain: EditDomain,
): string {
  if (changes.length === 0) return `${label}: nothing changed`;
  if (label === 'Group' || label === 'Ungroup') {
    const members = changes.filter(
      ({ before, after }) => before && after?.kind === 'node' && before.parent !== after.parent,
    );
    return `${label}ed ${namesOf(members, domain)}`;
  }
  const subjects = subjectsOf(changes);
  const outcome = subjects.length === 1 && subjects[0] && outcomeOf(label, subjects[0], domain);
  if (outcome) return outcome;

  const names = namesOf(subjects, domain);
  if (label === 'Lay out') return `Laid out ${names}`;
  const [verb = '', ...object] = label.split(' ');
  const past = PAST_TENSES.get(verb);
  if (past === undefined) return names === '' ? label : `${label}: ${names}`;
  if (object.length > 0) return [past, ...object].join(' ');
  return `${past} ${names}${verb === 'Move' ? journeyOf(subjects, domain) : ''}`.trim();
}
