// Each side keeps its views in step with its own elements. What one side shows of the other's work
// is seen to here: a new attribute gets a row in a new shape, and a box makes room for both's rows.

import {
  ancestorsOf,
  edgesAt,
  find,
  isView,
  performEdits,
  refusalOf,
  set,
  viewsWithin,
  type Change,
  type ConflictRecord,
  type ModelReader,
  type RecordId,
  type Transaction,
} from '@armature/model';
import { fitGroup } from '../arranging/group-fitting';
import { GROUP_TYPE } from '../arranging/group-type';
import { deriveDiagrams } from '../derived/deriving';
import { edgePlacement } from '../diagram/edge-placement';
import type { EditDomain } from '../editor/domain';
import { furnish } from '../elements/canonical';
import { catchingUp } from '../elements/relationship-views';
import { viewsOfElement, viewsTouchedBy } from '../elements/view-types';
import { compartmentPatches } from '../structure/compartments';

export function conflictsIn(model: ModelReader): ConflictRecord[] {
  return model.ownedBy().filter((record) => record.kind === 'conflict');
}

/** The records that some changes bear on: those changed, their views and lines, and all round them. */
export function reachOf(model: ModelReader, changes: readonly Change[]): Set<RecordId> {
  const reached = new Set<RecordId>();
  function reach(id: RecordId | undefined): void {
    const record = id === undefined || reached.has(id) ? undefined : model.get(id);
    if (!record) return;
    reached.add(record.id);
    reach(record.parent);
  }
  for (const change of changes) {
    const { id, before, after } = change;
    for (const one of [id, before?.parent]) reach(one);
    for (const view of viewsTouchedBy(model, change)) reach(view.id);
    if ((after ?? before)?.kind === 'element') {
      for (const owner of [before?.parent, after?.parent]) {
        for (const view of viewsOfElement(model, owner ?? '')) reach(view.id);
      }
      for (const referrer of model.referrersOf(id)) reach(referrer.id);
    }
    if (!isView(after) || !before || before.parent === after.parent) continue;
    for (const view of [after, ...viewsWithin(model, id)]) {
      for (const edge of edgesAt(model, view.id)) reach(edge.id);
    }
  }
  return reached;
}

/** An edit that changes nothing makes a language restate a relationship's ends from its own facts. */
function restateEnds({ advice }: EditDomain, tx: Transaction, id: RecordId): void {
  const element = find(tx, 'element', id);
  if (element?.source === undefined) return;
  const edits = [set(id, { name: element.name })];
  if (refusalOf(edits, tx, advice) === undefined) performEdits(edits, tx, advice);
}

/** Likewise it lets a language take off a node's border what no longer belongs there. */
function restateBorder({ advice }: EditDomain, tx: Transaction, id: RecordId): void {
  const items = find(tx, 'node', id) ? tx.viewsIn(id) : [];
  for (const item of items.filter((view) => view.kind === 'node')) {
    if (!item.onBorder || !tx.get(item.id)) continue;
    const edits = [set(item.id, { onBorder: item.onBorder })];
    if (refusalOf(edits, tx, advice) === undefined) performEdits(edits, tx, advice);
  }
}

function reconcileLine(tx: Transaction, id: RecordId): void {
  const edge = find(tx, 'edge', id);
  if (!edge) return;
  const relationship = find(tx, 'element', edge.element);
  const edits = relationship?.source === undefined ? [] : catchingUp(tx, edge, relationship);
  performEdits(edits.length > 0 ? edits : [set(id, { source: edge.source })], tx, [edgePlacement]);
}

/** The records that conflicts hold a place for or in, with all round them. */
export function disputedIn(
  model: ModelReader,
  conflicts: readonly ConflictRecord[],
): Set<RecordId> {
  const ids = conflicts
    .flatMap(({ ours, theirs }) => [ours, theirs])
    .flatMap(({ values = [], deletes = [] }) => [
      ...deletes,
      ...values.flatMap(({ id, field, value }) => (field === 'parent' ? [id, String(value)] : id)),
    ]);
  return new Set(ids.flatMap((id) => [id, ...ancestorsOf(model, id)]));
}

/** `ids` are the records to see to: those that both sides' changes bear on. */
export function reconcile(domain: EditDomain, tx: Transaction, ids: readonly RecordId[]): void {
  for (const id of ids) restateEnds(domain, tx, id);
  for (const id of ids) restateBorder(domain, tx, id);
  for (const id of ids) furnish(domain, tx, id);
  const lines = ids.flatMap((id) =>
    find(tx, 'element', id)?.source ? viewsOfElement(tx, id).map((view) => view.id) : id,
  );
  for (const id of lines) reconcileLine(tx, id);
  deriveDiagrams(domain, tx);

  // Fitting a group would move the corner that a conflict's positions are measured from.
  const disputed = disputedIn(tx, conflictsIn(tx));
  const depths = new Map(ids.map((id) => [id, ancestorsOf(tx, id).length]));
  for (const [id] of [...depths].sort(([, a], [, b]) => b - a)) {
    const node = find(tx, 'node', id);
    if (node?.type === GROUP_TYPE && !disputed.has(id)) fitGroup(tx, id, domain);
    for (const patch of node ? compartmentPatches(domain, tx, node) : []) tx.set(...patch);
  }
}
