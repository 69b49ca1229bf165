import {
  EDGE_ENDS,
  find,
  set,
  withFields,
  type Edit,
  type ElementRecord,
  type Fields,
  type ModelReader,
} from '@armature/model';
import type { ElementRequest, Ends } from './types';

export function endsOf({ source, target }: ElementRecord, model: ModelReader): Ends {
  return { source: find(model, 'element', source), target: find(model, 'element', target) };
}

function kindOfSetting(field: string): 'set' | 'move' | 'reorient' {
  if (field === 'parent') return 'move';
  return EDGE_ENDS.some((end) => end === field) ? 'reorient' : 'set';
}

/** One edit for each kind of request that these fields make, so that advice hears of them all. */
export function settingsOf(id: string, fields: Fields): Edit[] {
  const byKind = new Map<string, Fields>();
  for (const [field, value] of Object.entries(fields)) {
    // A new place among the siblings is part of a move.
    const kind = kindOfSetting(field === 'order' ? 'parent' : field);
    byKind.set(kind, { ...byKind.get(kind), [field]: value });
  }
  return [...byKind.values()].map((some) => set(id, some));
}

/** What an edit means. Nothing unless it is about an element. */
export function requestOf(edit: Edit, model: ModelReader): ElementRequest | undefined {
  if (edit.kind === 'create') {
    if (edit.record.kind !== 'element') return undefined;
    const { elementType: type = edit.record.type, ...record } = edit.record;
    const element = { order: '', ...record };
    const isRelationship = (element.source ?? element.target) !== undefined;
    const about = isRelationship ? { element, ends: endsOf(element, model) } : { element };
    if (edit.copyOf !== undefined) return { kind: 'duplicate', ...about, original: edit.copyOf };
    return { kind: isRelationship ? 'createRelationship' : 'createElement', ...about, type };
  }

  const element = find(model, 'element', edit.id);
  if (!element) return undefined;
  if (edit.kind === 'destroy') {
    return { kind: 'destroyElement', element, isDependent: edit.isDependent ?? false };
  }
  const { fields, lost } = edit;
  if (lost !== undefined) return { kind: 'destroyReference', element, fields, lost };
  if ('source' in fields || 'target' in fields) {
    return { kind: 'reorient', element, fields, ends: endsOf(withFields(element, fields), model) };
  }
  return { kind: 'parent' in fields || 'order' in fields ? 'move' : 'set', element, fields };
}

export function isCreation(
  request: ElementRequest,
): request is Extract<ElementRequest, { type: string }> {
  return request.kind === 'createElement' || request.kind === 'createRelationship';
}

export function lacksEnd({ ends }: ElementRequest): boolean {
  return ends !== undefined && (!ends.source || !ends.target);
}
