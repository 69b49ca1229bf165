import { LIMITS, excessOver } from '../limits';
import {
  EDGE_ENDS,
  isView,
  type DocumentRecord,
  type EdgeEnd,
  type ElementRecord,
  type RecordId,
  type RecordKind,
  type ReferenceField,
  type References,
} from '../records';
import { ancestorsOf, type ModelReader } from './reader';

export const MAX_NESTING = LIMITS.recordNesting;

export const PARENT_KINDS: Readonly<Record<RecordKind, readonly (RecordKind | undefined)[]>> = {
  diagram: [undefined, 'element'],
  element: [undefined, 'element'],
  asset: [undefined],
  conflict: [undefined],
  layer: ['diagram'],
  guideline: ['diagram'],
  node: ['diagram', 'node'],
  edge: ['diagram', 'node'],
  label: ['edge'],
};

export const REFERRED_KINDS: Readonly<Record<ReferenceField, readonly RecordKind[]>> = {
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
  if (record.kind === 'node' && record.onBorder && parent?.kind !== 'node') {
    return 'it has an onBorder, but is not inside a node';
  }
  let depth = 0;
  for (let at = parent; at; at = at.parent === undefined ? undefined : model.get(at.parent)) {
    if (at.id === record.id) return 'it is inside itself';
    if (++depth > MAX_NESTING) return excessOver('recordNesting');
  }
  return undefined;
}

function faultOfReference(
  model: Lookup,
  record: DocumentRecord,
  field: ReferenceField,
  id: RecordId | undefined,
): string | undefined {
  if (id === undefined) return undefined;
  const referred = model.get(id);
  if (!referred) return `its ${field} "${id}" is missing`;
  if (id === record.id) return `it is its own ${field}`;
  const isFitting = REFERRED_KINDS[field].includes(referred.kind);
  return isFitting ? undefined : `its ${field} cannot be the ${referred.kind} "${id}"`;
}

function elementFault(model: Lookup, element: ElementRecord): string | undefined {
  if ((element.source === undefined) !== (element.target === undefined)) {
    return 'it has only one of a source and a target';
  }
  const faultAt = (field: string, id: RecordId | undefined): string | undefined => {
    const kind = id === undefined ? 'element' : model.get(id)?.kind;
    if (kind === 'element') return undefined;
    return kind ? `its ${field} cannot be the ${kind} "${id}"` : `its ${field} "${id}" is missing`;
  };
  let fault: string | undefined;
  for (const end of EDGE_ENDS) {
    fault ??= element[end] === element.id ? `it is its own ${end}` : faultAt(end, element[end]);
  }
  for (const [name, ids = []] of Object.entries(element.references ?? {})) {
    for (const id of ids) fault ??= faultAt(`references.${name}`, id);
  }
  return fault;
}

function referenceFault(model: Lookup, record: DocumentRecord): string | undefined {
  if (record.kind === 'element') return elementFault(model, record);
  if (!isView(record)) return undefined;
  const { source, target, element, layer, asset }: References = record;
  const fault =
    faultOfReference(model, record, 'source', source) ??
    faultOfReference(model, record, 'target', target) ??
    faultOfReference(model, record, 'element', element) ??
    faultOfReference(model, record, 'layer', layer) ??
    faultOfReference(model, record, 'asset', asset);
  if (fault) return fault;
  if (record.kind !== 'edge') return undefined;
  const lacks = (end: EdgeEnd): string => `it has neither a ${end} nor a ${end}Point`;
  if (record.source === undefined && !record.sourcePoint) return lacks('source');
  return record.target === undefined && !record.targetPoint ? lacks('target') : undefined;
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
