import {
  REFERENCE_FIELDS,
  isView,
  type DocumentRecord,
  type ElementRecord,
  type RecordId,
  type References,
} from '../records';
import { resourceOf } from '../resources';
import type { ModelReader } from '../store/reader';
import { mirroring, set, type Edit } from './edit';

function destroyDependent({ id }: DocumentRecord): Edit {
  return { kind: 'destroy', id, isDependent: true };
}

function doingWithout(element: ElementRecord, lost: RecordId): Edit {
  if (element.source === lost || element.target === lost) return destroyDependent(element);
  const lists = Object.entries(element.references ?? {})
    .filter(([, ids]) => ids?.includes(lost))
    .map(([name, ids = []]) => {
      const rest = ids.filter((id) => id !== lost);
      return [name, rest.length > 0 ? rest : undefined] as const;
    });
  return { kind: 'set', id: element.id, fields: { references: Object.fromEntries(lists) }, lost };
}

/** What must happen first for a record to go. Last siblings go first, which is cheapest. */
export function dependentEdits(model: ModelReader, id: RecordId): Edit[] {
  const referrers = model.referrersOf(id).map((referrer) => {
    if (referrer.kind === 'element') {
      const edit = doingWithout(referrer, id);
      return resourceOf(model, referrer.id) ? mirroring(edit) : edit;
    }
    const references: References = isView(referrer) ? referrer : {};
    const field = REFERENCE_FIELDS.find((name) => references[name] === id);
    const canDoWithout = field === 'layer' || field === 'asset';
    return canDoWithout ? set(referrer.id, { [field]: undefined }) : destroyDependent(referrer);
  });
  const children = [...model.ownedBy(id), ...model.viewsIn(id)].reverse().map(destroyDependent);
  const areCopies = children.length > 0 && resourceOf(model, id) !== undefined;
  return [...referrers, ...(areCopies ? children.map(mirroring) : children)];
}
