import { isView, plainText, type Change, type ViewRecord } from '@armature/model';
import { EditLabel } from '../commands/labels';
import type { EditDomain } from '../editor/domain';
import { asShown } from '../elements/presentation';
import { endName } from './describe-part';
import { counted, spokenName, spokenPoint } from './words';

/** For a label with no sentence of its own. One whose verb is not listed is quoted as it is. */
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

/** What a command has done. */
interface Deed {
  readonly changes: readonly Change[];
  readonly subjects: readonly Change[];
  /** The subject, if there is just one. */
  readonly view: ViewRecord | undefined;
  readonly domain: EditDomain;
}

/** Nothing where the label's verb and the subjects' names say it as well. */
type Wording = (deed: Deed) => string | undefined;

function relabelled({ view, domain }: Deed): string | undefined {
  if (!view) return undefined;
  const isBlank = plainText(asShown(domain, view).label).trim() === '';
  return isBlank ? 'Removed the label' : `Labelled ${spokenName(view, domain)}`;
}

function joined(verb: string, { view, domain }: Deed): string | undefined {
  if (view?.kind !== 'edge') return undefined;
  return `${verb} ${endName(view, 'source', domain)} to ${endName(view, 'target', domain)}`;
}

function moved({ subjects, domain }: Deed): string {
  return `Moved ${namesOf(subjects, domain)}${journeyOf(subjects, domain)}`.trim();
}

function rotated({ view, domain }: Deed): string | undefined {
  if (view?.kind !== 'node') return undefined;
  return `Rotated ${spokenName(view, domain)} to ${view.rotation ?? 0} degrees`;
}

function resized({ view, domain }: Deed): string | undefined {
  if (view?.kind !== 'node') return undefined;
  const { width, height } = domain.notation.sizeOf(view);
  return `Resized ${spokenName(view, domain)} to ${Math.round(width)} by ${Math.round(height)}`;
}

function regrouped(verb: string, { changes, domain }: Deed): string {
  const members = changes.filter(
    ({ before, after }) => before && after?.kind === 'node' && before.parent !== after.parent,
  );
  return `${verb} ${namesOf(members, domain)}`;
}

const WORDINGS = new Map<string, Wording>([
  [EditLabel.connect, (deed) => joined('Connected', deed)],
  [EditLabel.group, (deed) => regrouped('Grouped', deed)],
  [EditLabel.layOut, ({ subjects, domain }) => `Laid out ${namesOf(subjects, domain)}`],
  [EditLabel.move, moved],
  [EditLabel.reconnect, (deed) => joined('Reconnected', deed)],
  [EditLabel.relabel, relabelled],
  [EditLabel.resize, resized],
  [EditLabel.rotate, rotated],
  [EditLabel.rotateLeft, rotated],
  [EditLabel.rotateRight, rotated],
  [EditLabel.ungroup, (deed) => regrouped('Ungrouped', deed)],
]);

/** Any command can be told by its label, which is in the imperative. */
function fromLabel(label: string, { subjects, view, domain }: Deed): string {
  const names = namesOf(subjects, domain);
  const [verb = '', ...object] = label.split(' ');
  const past = PAST_TENSES.get(verb);
  if (past === undefined) return names === '' ? label : `${label}: ${names}`;
  if (object.length === 0) return `${past} ${names}`.trim();

  const isAdded = verb === 'Add' && view?.kind === 'node' && !subjects[0]?.before;
  const holder = isAdded ? domain.store.get(view.parent) : undefined;
  const place = isView(holder) ? ['in', spokenName(holder, domain)] : [];
  return [past, ...object, ...place].join(' ');
}

/** Says what a command has just done. The changes are its own, without those of its follow-ups. */
export function describeEdit(
  label: string,
  changes: readonly Change[],
  domain: EditDomain,
): string {
  if (changes.length === 0) return `${label}: nothing changed`;
  const subjects = subjectsOf(changes);
  const [first, second] = subjects;
  const deed = { changes, subjects, view: first && !second ? viewOf(first) : undefined, domain };
  return WORDINGS.get(label)?.(deed) ?? fromLabel(label, deed);
}
