import {
  EDGE_ENDS,
  MERGED_FIELDS,
  type DocumentRecord,
  type ElementRecord,
  type RecordId,
  type RecordKind,
  type RecordOf,
} from '../records';
import { isPlainObject } from '../store/values';
import type { Path } from './clashes';
import { DERIVED_PLACE, FINGERPRINT, isDerivedView } from './derived';
import { FieldMerge, eitherOf, type Sides } from './field-merge';
import { mergeEdgeGeometry, mergeLabelPosition, mergeNodeGeometry, mergePlace } from './geometry';
import { mergeLists, mergeSets } from './lists';
import type { MergeRules } from './rules';
import type { Three, Version } from './versions';

function isOfKind<Kind extends RecordKind>(
  merge: FieldMerge<DocumentRecord>,
  kind: Kind,
): merge is FieldMerge<RecordOf<Kind>> {
  return merge.result.kind === kind;
}

function keysIn(holders: readonly unknown[]): string[] {
  return [
    ...new Set(holders.filter(isPlainObject).flatMap((holder) => Object.keys(holder))),
  ].sort();
}

function pathsIn(merge: FieldMerge<{ readonly id: RecordId }>): Path[] {
  return keysIn(Object.values(merge.sides)).flatMap((field): Path[] => {
    const maps = Object.values(merge.at([field]));
    const isMap =
      MERGED_FIELDS.some((one) => one === field) &&
      maps.every((map) => map === undefined || isPlainObject(map));
    return isMap ? keysIn(maps).map((key) => [field, key]) : [[field]];
  });
}

/** Decides each path that is still open, on its own. */
export function mergeRest(merge: FieldMerge<{ readonly id: RecordId }>): void {
  for (const path of pathsIn(merge)) merge.together(path.join('.'), path);
}

function mergeElement(merge: FieldMerge<ElementRecord>, rules: MergeRules): void {
  const { ours, theirs } = merge.sides;
  // An element has both ends or neither.
  if ((ours.source === undefined) !== (theirs.source === undefined)) {
    merge.together('source', ...EDGE_ENDS.map((end): Path => [end]));
  }
  for (const path of pathsIn(merge)) {
    const [field, key] = path;
    if (key === undefined || !merge.isContested(path)) continue;
    if (key === FINGERPRINT) merge.put(path, eitherOf(merge.at(path)));
    const isSet = field === 'attributes' && rules.isIncidental?.(ours, key);
    const list = (isSet ? mergeSets : mergeLists)(merge.at(path));
    const isSingle =
      field === 'references' &&
      [ours, theirs].every(({ references }) => (references?.[key]?.length ?? 0) <= 1) &&
      rules.holdsOne?.(ours, key);
    if (!list || (list.length > 1 && isSingle)) continue;
    merge.put(path, list.length > 0 ? list : undefined);
  }
}

/** Merges a record that both sides have changed, or added. */
export function mergeFields(
  sides: Sides<DocumentRecord>,
  versions: Three<Version>,
  rules: MergeRules,
): FieldMerge<DocumentRecord> {
  const { ours, theirs } = sides;
  const merge = new FieldMerge({
    ...sides,
    base: sides.base?.kind === ours.kind ? sides.base : undefined,
  });
  if (ours.kind !== theirs.kind) {
    const { id } = ours;
    merge.clashes.push({
      id,
      aspect: 'record',
      ours: [{ id, value: ours }],
      theirs: [{ id, value: theirs }],
    });
    return merge;
  }
  // The same conflict, met by two merges, differs only in which side is called ours.
  if (ours.kind === 'conflict') return merge;

  if (isDerivedView(ours) && isDerivedView(theirs)) {
    // Either side's will do, since it is worked out afresh from the merged model.
    // Its order key may stay, and so must not depend on which side is called ours.
    const side = ours.order < theirs.order ? 'theirs' : 'ours';
    merge.take(side, ['style', 'params'], ...DERIVED_PLACE.map((field): Path => [field]));
    mergeRest(merge);
    return merge;
  }

  mergePlace(merge, versions);
  if (isOfKind(merge, 'node')) mergeNodeGeometry(merge, versions);
  if (isOfKind(merge, 'edge')) mergeEdgeGeometry(merge);
  if (isOfKind(merge, 'edge') || isOfKind(merge, 'label')) mergeLabelPosition(merge);
  if (isOfKind(merge, 'element')) mergeElement(merge, rules);
  mergeRest(merge);
  return merge;
}
