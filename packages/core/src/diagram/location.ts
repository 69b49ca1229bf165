// Where a view is, and whether it shows there, by the records alone.

import {
  ancestorsOf,
  find,
  isBorderItem,
  isView,
  withAncestors,
  type Change,
  type ModelReader,
  type RecordId,
} from '@armature/model';

/** The diagram that a record is in, or is. */
export function diagramHolding(model: ModelReader, id: RecordId): RecordId {
  return [id, ...ancestorsOf(model, id)].find((one) => find(model, 'diagram', one)) ?? id;
}

/** The diagrams that the changes have brought, or whose views they concern. */
export function diagramsTouchedBy(model: ModelReader, changes: readonly Change[]): Set<RecordId> {
  const parents = new Set<RecordId>();
  for (const { before, after } of changes) {
    const record = after ?? before;
    if (isView(record)) parents.add(record.parent);
    else if (!before && after?.kind === 'diagram') parents.add(after.id);
  }
  return new Set(withAncestors(model, parents).filter((id) => find(model, 'diagram', id)));
}

/** The type of the diagram that a record is, or is drawn on. */
export function diagramTypeAt(model: Pick<ModelReader, 'get'>, id = ''): string | undefined {
  const record = model.get(id);
  return record && (record.kind === 'diagram' ? record.type : diagramTypeAt(model, record.parent));
}

/** Why a view cannot be seen on its diagram. Nothing if it can. */
export function concealmentOf(model: ModelReader, id: RecordId): string | undefined {
  const view = model.get(id);
  if (!isView(view)) return undefined;
  const outer = concealmentOf(model, view.parent);
  if (outer !== undefined) return outer;
  const layer = find(model, 'layer', view.layer);
  if (layer?.hidden) return `On the hidden layer “${layer.name}”`;
  if (!isBorderItem(view) && find(model, 'node', view.parent)?.collapsed)
    return 'In a collapsed container';
  return view.hidden ? 'Hidden' : undefined;
}
