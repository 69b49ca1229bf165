import { InputError } from '../errors';
import { referencesOf, type DocumentRecord, type RecordId } from '../records';
import type { ModelReader } from '../store/reader';
import type { Transaction } from '../store/transaction';
import { destroy, set, type Advice, type AdviceContext, type Edit } from './edit';

/** What must happen first for a record to go. Last siblings go first, which is cheapest. */
function dependentEdits(model: ModelReader, id: RecordId): Edit[] {
  const referrers = model.referrersOf(id).map((referrer) => {
    const field = referencesOf(referrer).find(([, referred]) => referred === id)?.[0];
    const canDoWithout = field === 'layer' || field === 'asset';
    return canDoWithout ? set(referrer.id, { [field]: undefined }) : destroy(referrer.id);
  });
  const children = [...model.ownedBy(id), ...model.viewsIn(id)].reverse();
  return [...referrers, ...children.map((child) => destroy(child.id))];
}

function review(
  proposed: Edit,
  model: ModelReader,
  advice: readonly Advice[],
): { edit: Edit; refusal?: string } {
  const edit = advice.reduce((current, one) => one.amend?.(current, model) ?? current, proposed);
  for (const one of advice) {
    const refusal = one.veto?.(edit, model);
    if (refusal !== undefined) return { edit, refusal };
  }
  return { edit };
}

/**
 * The first veto that the edits would meet, found without changing anything. Advice can look up
 * the records that earlier edits in the list create.
 */
export function refusalOf(
  edits: readonly Edit[],
  model: ModelReader,
  advice: readonly Advice[],
): string | undefined {
  if (!advice.some((one) => one.veto !== undefined)) return undefined;
  const created = new Map<RecordId, DocumentRecord>();
  const destroyed = new Set<RecordId>();
  const reader: ModelReader = {
    get: (id) => created.get(id) ?? model.get(id),
    viewsIn: (id) => model.viewsIn(id),
    ownedBy: (id) => model.ownedBy(id),
    referrersOf: (id) => model.referrersOf(id),
  };
  const queue = [...edits];
  for (const proposed of queue) {
    const { edit, refusal } = review(proposed, reader, advice);
    if (refusal !== undefined) return refusal;
    if (edit.kind === 'create') created.set(edit.record.id, { order: '', ...edit.record });
    if (edit.kind === 'destroy' && !destroyed.has(edit.id)) {
      destroyed.add(edit.id);
      for (const dependent of dependentEdits(model, edit.id)) queue.push(dependent);
    }
  }
  return undefined;
}

/** Makes each edit: all `before` advice, the default, then all `after` advice. A veto throws. */
export function performEdits(
  edits: readonly Edit[],
  tx: Transaction,
  advice: readonly Advice[],
): void {
  const destroying = new Set<RecordId>();
  const context: AdviceContext = { tx, perform };

  function performDefault(edit: Edit): void {
    if (edit.kind === 'create') return tx.create(edit.record);
    if (edit.kind === 'set') return tx.set(edit.id, edit.fields);
    dependentEdits(tx, edit.id).forEach(perform);
    tx.delete(edit.id);
  }

  function perform(proposed: Edit): void {
    if (proposed.kind === 'destroy') {
      // A record can be reached twice: as a selected connection, say, and through its node.
      if (destroying.has(proposed.id) || !tx.get(proposed.id)) return;
      destroying.add(proposed.id);
    }
    const { edit, refusal } = review(proposed, tx, advice);
    if (refusal !== undefined) throw new InputError(refusal);
    for (const one of advice) one.before?.(edit, context);
    if (!advice.some((one) => one.instead?.(edit, context))) performDefault(edit);
    for (const one of advice) one.after?.(edit, context);
  }

  edits.forEach(perform);
}
