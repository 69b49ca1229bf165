import {
  isView,
  plainText,
  type ModelReader,
  type RecordId,
  type ViewRecord,
} from '@armature/model';

const LONGEST_NAME = 30;

function subjectOf({ kind, type, label }: ViewRecord): string {
  const name = plainText(label).replaceAll(/\s+/g, ' ').trim();
  if (name !== '' && name.length <= LONGEST_NAME) return `“${name}”`;
  if (kind === 'node') return type === 'group' ? 'A group' : 'A shape';
  return kind === 'edge' ? 'A connection' : 'A label';
}

/** Why a view or layer cannot be edited, naming what holds the lock. Nothing if it is not locked. */
export function lockRefusal(model: ModelReader, id: RecordId | undefined): string | undefined {
  const view = id === undefined ? undefined : model.get(id);
  if (view?.kind === 'layer')
    return view.locked ? `The layer “${view.name}” is locked.` : undefined;
  if (!isView(view)) return undefined;
  if (view.locked) return `${subjectOf(view)} is locked. Unlock it first.`;
  return lockRefusal(model, view.layer) ?? lockRefusal(model, view.parent);
}
