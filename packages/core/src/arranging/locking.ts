import { ORIGIN, distance, subtract, type Point } from '@armature/geometry';
import {
  find,
  isView,
  sameValue,
  viewsWithin,
  withFields,
  type Advice,
  type EdgeRecord,
  type Fields,
  type ModelReader,
  type RecordId,
  type ViewRecord,
} from '@armature/model';
import { command, type Command } from '../commands/command';
import type { ViewPart } from '../diagram/view-part';
import type { Action } from '../editor/actions';
import { setFieldsCommand } from '../editor/selection-commands';
import { lockRefusal } from './lock-refusal';
import { onSelectedViews } from './selection-action';

/** The lock itself, and what the editor keeps up on its own. */
const UNGUARDED_FIELDS = new Set(['locked', 'route', 'guides']);
/** Stored points are rounded to hundredths. */
const ROUNDING = 0.02;

function isShiftOf(before: readonly Point[] = [], after: readonly Point[] = []): boolean {
  const shifts = after.map((point, index) => subtract(point, before[index] ?? ORIGIN));
  const [first = ORIGIN] = shifts;
  return (
    before.length === after.length && shifts.every((shift) => distance(shift, first) < ROUNDING)
  );
}

/** Whether a change to one field is only the connection going along with its ends. */
function followsEnds(field: string, before: EdgeRecord, after: EdgeRecord): boolean {
  if (field === 'bendpoints') return isShiftOf(before.bendpoints, after.bendpoints);
  if (field !== 'labelPosition') return false;
  return (after.labelPosition ?? before.labelPosition)?.automatic ?? false;
}

function disturbs(view: ViewRecord, fields: Fields): boolean {
  const [before, after] = [view, withFields(view, fields)];
  const [oldValues, newValues] = [new Map(Object.entries(before)), new Map(Object.entries(after))];
  const areEdges = before.kind === 'edge' && after.kind === 'edge';
  return Object.keys(fields)
    .filter((field) => !UNGUARDED_FIELDS.has(field))
    .filter((field) => !sameValue(oldValues.get(field), newValues.get(field)))
    .some((field) => !(areEdges && followsEnds(field, before, after)));
}

/** Refuses every change to what is locked, and any newcomer to it, whoever asks. */
export const lockGuard: Advice = {
  veto(edit, model) {
    if (edit.kind === 'create') {
      // A connection may still be drawn between locked shapes, wherever that puts its record.
      return edit.record.kind === 'edge' ? undefined : lockRefusal(model, edit.record.parent);
    }
    const record = model.get(edit.id);
    const refusal = lockRefusal(model, edit.id);
    if (edit.kind === 'destroy') return refusal;
    if (!isView(record)) return undefined;
    if (refusal !== undefined) return disturbs(record, edit.fields) ? refusal : undefined;
    const { fields } = edit;
    const destination = ('layer' in fields ? fields.layer : undefined) ?? fields.parent;
    return lockRefusal(model, destination);
  },
};

/** The views that hold a part's lock: itself, or some that it lies in. */
function lockHolders(part: ViewPart | undefined): ViewPart[] {
  if (!part) return [];
  return [...(part.model.locked ? [part] : []), ...lockHolders(part.parentView)];
}

function areAllLocked(views: readonly ViewPart[]): boolean {
  return views.length > 0 && views.every((view) => view.isLocked);
}

function toggleLockCommand(views: readonly ViewPart[]): Command | undefined {
  if (!areAllLocked(views)) return setFieldsCommand('Lock', views, { locked: true });
  const holders = new Set(views.flatMap(lockHolders));
  return setFieldsCommand('Unlock', [...holders], { locked: undefined });
}

function lockedIn(model: ModelReader, diagram: RecordId): RecordId[] {
  return [...viewsWithin(model, diagram)].filter(({ locked }) => locked).map(({ id }) => id);
}

/** Runs a command with all of a diagram's locks lifted, for when the diagram itself is to go. */
export function despiteLocks(label: string, diagram: RecordId, make: () => Command): Command {
  return command(label, (tx) => {
    const layers = tx.ownedBy(diagram).filter(({ id }) => find(tx, 'layer', id)?.locked);
    for (const id of [...lockedIn(tx, diagram), ...layers.map((layer) => layer.id)]) {
      tx.set(id, { locked: undefined });
    }
    make().execute(tx);
  });
}

export const lockActions: Action[] = [
  {
    id: 'lock',
    label: 'Lock',
    keys: ['Mod+Shift+L', 'Shift+L'],
    icon: 'lock',
    places: ['context'],
    group: 'structure',
    isOn: ({ canvas }) => areAllLocked(canvas.selectedViews),
    ...onSelectedViews({ command: toggleLockCommand }),
  },
  {
    id: 'unlockAll',
    label: 'Unlock all shapes',
    icon: 'unlock',
    run({ canvas, domain, diagramId = '' }) {
      const parts = lockedIn(domain.store, diagramId).flatMap((id) => canvas.viewPart(id) ?? []);
      if (parts.length === 0) return domain.announceRefusal('No shape here is locked.');
      domain.execute(setFieldsCommand('Unlock all', parts, { locked: undefined }));
    },
  },
];
