import {
  RESOURCE,
  isViewKind,
  resourceOf,
  type Advice,
  type ModelReader,
  type RecordId,
} from '@armature/model';
import type { ElementType } from './types';

export const resourceType: ElementType = {
  id: RESOURCE,
  name: 'Resource',
  icon: 'library',
  describedAs: false,
};

function refusalAt(model: ModelReader, id: RecordId | undefined): string | undefined {
  const resource = resourceOf(model, id);
  if (!resource) return undefined;
  const name = resource.name ?? String(resource.attributes?.['uri'] ?? 'another file');
  return `That is defined in “${name}”, and is read-only here.`;
}

/** Keeps the copies in resources as they are. Views of them are the document's own. */
export const resourceGuard: Advice = {
  concerns: (kind) => !isViewKind(kind),
  veto(edit, model) {
    const record = edit.kind === 'create' ? edit.record : model.get(edit.id);
    if (!record || isViewKind(record.kind)) return undefined;
    if (edit.kind === 'create') return refusalAt(model, record.parent);
    const destination = edit.kind === 'set' ? edit.fields.parent : undefined;
    return refusalAt(model, record.id) ?? refusalAt(model, destination);
  },
};
