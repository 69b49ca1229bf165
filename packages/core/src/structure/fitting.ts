import {
  Store,
  find,
  innermostFirst,
  portion,
  stepThrough,
  withFields,
  type DocumentRecord,
  type ModelReader,
  type NodeRecord,
  type Steps,
  type Transaction,
} from '@armature/model';
import { shortfallOf } from '../content/growing';
import type { EditDomain } from '../editor/domain';
import { asShown } from '../elements/presentation';
import type { Patch } from '../policies/patches';
import { compartmentPatches } from './compartments';

function isUnmeasured(record: DocumentRecord): record is NodeRecord {
  return record.kind === 'node' && record.leastHeight !== undefined && record.height === undefined;
}

function fittingPatches(domain: EditDomain, model: ModelReader, node: NodeRecord): Patch[] {
  const usual = domain.notation.sizeOf(node);
  const size = { width: usual.width, height: node.leastHeight || usual.height };
  const stacked = compartmentPatches(domain, model, node, {
    ...size,
    height: node.leastHeight ?? 0,
  });
  if (stacked.length > 0) return stacked;
  const extra = shortfallOf(domain, withFields(asShown(domain, node, model), size));
  return [[node.id, { ...size, height: size.height + extra, leastHeight: undefined }]];
}

/** As `fitted`, for a reader that has an editor, and has just created these, each after its parent. */
export function fitNodes(
  domain: EditDomain,
  tx: Transaction,
  records: readonly DocumentRecord[],
): void {
  for (const node of records.filter(isUnmeasured).reverse()) {
    for (const patch of fittingPatches(domain, tx, node)) tx.set(...patch);
  }
}

/** The records, with a size for each node that a reader of files, which cannot measure, left open. */
export function* fitted(
  domain: EditDomain,
  records: readonly DocumentRecord[],
): Steps<readonly DocumentRecord[]> {
  const unmeasured = records.filter(isUnmeasured);
  if (unmeasured.length === 0) return records;
  const model = new Store();
  (yield* portion(model.preparing(records), 0, 0.3))();
  const ids = unmeasured.map(({ id }) => id);
  const fitting = stepThrough(innermostFirst(model, ids), (id) => {
    const node = find(model, 'node', id);
    const patches = node ? fittingPatches(domain, model, node) : [];
    model.transact('command', (tx) => patches.forEach((patch) => tx.set(...patch)));
  });
  yield* portion(fitting, 0.3, 1);
  return model.records();
}
