import { InputError } from '../errors';
import { isView, type RecordId } from '../records';
import { ancestorsOf, type ModelReader } from '../store/reader';
import type { Transaction } from '../store/transaction';
import { dependentEdits } from './dependents';
import type { Advice, AdviceContext, Edit } from './edit';
import { AdviceIndex, amended, expansionOf, replacementOf, vetoOf } from './hooks';

/** The store would refuse it too, but only after advice had gone round the ring. */
function vetoRing(model: ModelReader, id: RecordId, parent: RecordId | undefined): void {
  if (parent === undefined || !isView(model.get(id))) return;
  if (parent === id || ancestorsOf(model, parent).includes(id))
    throw new Veto('A shape cannot be put inside itself.');
}

/** A refusal that came to light only while the edits were being made, as when two exclude each other. */
export class Veto extends InputError {}

/** Makes each edit: all `before` advice, the default, then all `after` advice. A veto throws. */
export function performEdits(
  edits: readonly Edit[],
  tx: Transaction,
  advice: readonly Advice[],
): void {
  const advisers = AdviceIndex.of(advice);
  const destroying = new Set<RecordId>();
  const context: AdviceContext = { tx, perform };

  function performDefault(edit: Edit): void {
    if (edit.kind === 'create') return tx.create(edit.record);
    if (edit.kind === 'set') {
      vetoRing(tx, edit.id, edit.fields.parent);
      return tx.set(edit.id, edit.fields);
    }
    dependentEdits(tx, edit.id).forEach(perform);
    tx.delete(edit.id);
  }

  function perform(edit: Edit): void {
    const replacement = replacementOf(edit, tx, advisers.hooksFor(edit));
    if (typeof replacement === 'string') throw new Veto(replacement);
    if (replacement) replacement.forEach(performExpanded);
    else performExpanded(edit);
  }

  function performExpanded(edit: Edit): void {
    const expansion = expansionOf(edit, tx, advisers.hooksFor(edit));
    if (typeof expansion === 'string') throw new Veto(expansion);
    if (expansion) expansion.forEach(performOne);
    else performOne(edit);
  }

  function performOne(proposed: Edit): void {
    // What was to lose a reference may since have gone itself.
    if (proposed.kind === 'set' && proposed.lost !== undefined && !tx.get(proposed.id)) return;
    if (proposed.kind === 'destroy') {
      // A record can be reached twice: as a selected connection, say, and through its node.
      if (destroying.has(proposed.id) || !tx.get(proposed.id)) return;
      destroying.add(proposed.id);
    }
    const hooks = advisers.hooksFor(proposed);
    const edit = amended(proposed, tx, hooks);
    const refusal = vetoOf(edit, tx, hooks);
    if (refusal !== undefined) throw new Veto(refusal);
    const { before, instead, after } = hooks;
    for (let index = 0; index < before.length; index++) before[index]?.before?.(edit, context);
    if (!instead.some((one) => one.instead?.(edit, context))) performDefault(edit);
    for (let index = 0; index < after.length; index++) after[index]?.after?.(edit, context);
  }

  edits.forEach(perform);
}
