import {
  EDGE_ENDS,
  isView,
  referencesOf,
  type DocumentRecord,
  type RecordId,
  type RecordKind,
  type ReferenceField,
} from '../records';
import { ancestorsOf, type ModelReader } from './reader';

/** Parts and exports recurse through the tree, so its depth is bounded. */
export const MAX_NESTING = 200;

const PARENT_KINDS: Readonly<Record<RecordKind, readonly (RecordKind | undefined)[]>> = {
  diagram: [undefined, 'element'],
  element: [undefined, 'element'],
  asset: [undefined],
  layer: ['diagram'],
  guideline: ['diagram'],
  node: ['diagram', 'node'],
  edge: ['diagram', 'node'],
  label: ['edge'],
};

const REFERRED_KINDS: Readonly<Record<ReferenceField, readonly RecordKind[]>> = {
  source: ['node', 'edge'],
  target: ['node', 'edge'],
  element: ['element'],
  layer: ['layer'],
  asset: ['asset'],
};

type Lookup = Pick<ModelReader, 'get'>;

function parentFault(model: Lookup, record: DocumentRecord): string | undefined {
  const parent = record.parent === undefined ? undefined : model.get(record.parent);
  if (record.parent !== undefined && !parent) return `its parent "${record.parent}" is missing`;
  if (!PARENT_KINDS[record.kind].includes(parent?.kind)) {
    return parent ? `it cannot be inside the ${parent.kind} "${parent.id}"` : 'it has no parent';
  }
  let depth = 0;
  for (let at = record.parent; at !== undefined; at = model.get(at)?.parent) {
    if (at === record.id) return 'it is inside itself';
    if (++depth > MAX_NESTING) return `it is nested more than ${MAX_NESTING} deep`;
  }
  return undefined;
}

function referenceFault(model: Lookup, record: DocumentRecord): string | undefined {
  for (const [field, id] of referencesOf(record)) {
    const referred = model.get(id);
    if (!referred) return `its ${field} "${id}" is missing`;
    if (id === record.id) return `it is its own ${field}`;
    if (!REFERRED_KINDS[field].includes(referred.kind)) {
      return `its ${field} cannot be the ${referred.kind} "${id}"`;
    }
  }
  if (record.kind !== 'edge') return undefined;
  const loose = EDGE_ENDS.find((end) => record[end] === undefined && !record[`${end}Point`]);
  return loose && `it has neither a ${loose} nor a ${loose}Point`;
}

/** Why a record does not fit into the document, as a clause; nothing if it fits. */
export function faultOf(model: Lookup, record: DocumentRecord): string | undefined {
  return parentFault(model, record) ?? referenceFault(model, record);
}

/** Why what a record holds does not fit, now that the record has another parent. */
export function faultOfContents(model: ModelReader, id: RecordId): string | undefined {
  let level = [id];
  for (let depth = ancestorsOf(model, id).length; level.length > 0; depth++) {
    if (depth > MAX_NESTING) return `its contents are nested more than ${MAX_NESTING} deep`;
    level = level.flatMap((at) => [...model.viewsIn(at), ...model.ownedBy(at)].map((r) => r.id));
  }
  return undefined;
}

/** Why the document cannot do without a record that has been removed; nothing if it can. */
export function faultOfRemoval(model: ModelReader, id: RecordId): string | undefined {
  const needy = model.viewsIn(id)[0] ?? model.ownedBy(id)[0] ?? model.referrersOf(id)[0];
  return needy && `the ${isView(needy) ? needy.kind : 'record'} "${needy.id}" still needs it`;
}
