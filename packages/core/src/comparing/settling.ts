import {
  InputError,
  destroy,
  find,
  isView,
  mirroring,
  performEdits,
  resourceOf,
  set,
  type ConflictRecord,
  type ConflictSide,
  type DocumentRecord,
  type RecordId,
  type Transaction,
} from '@armature/model';
import { isRow, lineageOf, listUnder, withValues, type Side } from '@armature/model/merge';
import { lockGuard } from '../arranging/locking';
import { command, refuse, type Command } from '../commands/command';
import { edgePlacement } from '../diagram/edge-placement';
import type { EditDomain } from '../editor/domain';
import { Edition } from './edition';
import { disputedIn, reconcile } from './reconciling';

const UNKNOWN_REFUSAL =
  'This version of Armature cannot edit that data. It can only keep what is there.';
const MISFIT_REFUSAL =
  'That side no longer fits the document: what it needs has been moved or deleted.';

function writeValues(domain: EditDomain, tx: Transaction, sides: readonly ConflictSide[]): void {
  const byRecord = new Map<RecordId, NonNullable<ConflictSide['values']>[number][]>();
  for (const value of sides.flatMap(({ values = [] }) => values))
    listUnder(byRecord, value.id, value);
  const moved: DocumentRecord[] = [];
  for (const [id, values] of byRecord) {
    const before = tx.get(id);
    if (!before) continue;
    const after = { ...withValues(before, values), id };
    tx.delete(id);
    tx.create(after);
    if (isView(after)) moved.push(after);
  }
  // Nothing that walks up the tree may run until it is known to have a top.
  const edition = new Edition(domain);
  if ([...byRecord.keys()].some((id) => lineageOf(edition, id).at(-1)?.parent !== undefined)) {
    throw new InputError(MISFIT_REFUSAL);
  }
  const placings = moved.map((view) =>
    set(view.id, view.kind === 'edge' ? { source: view.source } : { parent: view.parent }),
  );
  performEdits(placings, tx, [edgePlacement]);
}

/** With all that a language deletes along with it. A lock has no say, since the user has chosen. */
function cascade(domain: EditDomain, tx: Transaction, id: RecordId): void {
  const record = tx.get(id);
  if (!record) return;
  // To delete a row as a user does would delete its member.
  const isBare = resourceOf(tx, id) !== undefined || isRow(new Edition(domain), record);
  performEdits(
    [isBare ? mirroring(destroy(id)) : destroy(id)],
    tx,
    domain.advice.filter((one) => one !== lockGuard),
  );
}

function take(
  domain: EditDomain,
  conflicts: readonly ConflictRecord[],
  side: Side,
): (tx: Transaction) => void {
  const sides = conflicts
    .filter(({ type }) => type !== 'unknown')
    .map((conflict) => conflict[side]);
  return (tx) => {
    const disputed = disputedIn(tx, conflicts);
    writeValues(domain, tx, sides);
    for (const id of sides.flatMap(({ deletes = [] }) => deletes)) cascade(domain, tx, id);
    for (const { id } of conflicts) if (find(tx, 'conflict', id)) tx.delete(id);
    reconcile(domain, tx, [...disputed]);
  };
}

/** What is not in the store cannot be changed. The file has our values, and whatever was not deleted. */
function isOutOfReach(conflict: ConflictRecord, side: Side): boolean {
  const { values, deletes } = conflict[side];
  return (
    conflict.type === 'unknown' &&
    (deletes !== undefined || (side === 'theirs' && values !== undefined))
  );
}

/** The command that takes one side of these conflicts, or of as many of them as still can be. */
export function settling(
  domain: EditDomain,
  conflicts: readonly ConflictRecord[],
  side: Side,
): Command {
  const { store } = domain;
  const fits = (some: readonly ConflictRecord[]): boolean =>
    store.wouldAccept(take(domain, some, side));
  const open = conflicts.filter((conflict) => !isOutOfReach(conflict, side));
  if (open.length === 0) return refuse(UNKNOWN_REFUSAL);

  /** Halves those that do not fit together with `taken`, until the misfits are found. */
  function adding(
    taken: readonly ConflictRecord[],
    rest: readonly ConflictRecord[],
  ): readonly ConflictRecord[] {
    if (fits([...taken, ...rest])) return [...taken, ...rest];
    const half = rest.length >> 1;
    return half === 0 ? taken : adding(adding(taken, rest.slice(0, half)), rest.slice(half));
  }
  const taken = adding([], open);
  if (taken.length === 0) return refuse(MISFIT_REFUSAL);
  return command(
    taken.length > 1 ? 'Settle conflicts' : 'Settle conflict',
    take(domain, taken, side),
  );
}
