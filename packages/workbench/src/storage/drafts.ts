// Edits that no editor holds any longer, because their page or their document has been closed.

import {
  Store,
  changesBetween,
  invert,
  type Change,
  type DocumentData,
  type DocumentExtras,
  type RecordId,
} from '@armature/model';
import type { Content } from './database';
import type { Mark } from './entries';
import type { Details, Library, StoredDocument, Whole } from './library';
import { dataOf, patchOf, patched, type Patch } from './patches';

export interface Draft {
  readonly id: string;
  /** The last that its page had seen. `changes` start from there. */
  readonly revision: number;
  readonly mark: Mark;
  readonly editedAt: number;
  readonly changes: readonly Change[];
  readonly extras: DocumentExtras;
  readonly details: Details;
  readonly original?: Content | undefined;
  /** What `changes` start from, if the library has yet to get that. */
  readonly seed?: Whole | undefined;
}

const SIDES = { ours: 'The closed tab', theirs: 'The other tab' };

/**
 * The records that need what the changes delete. A deletion deals with all such that its page knows
 * of, so these have come since.
 */
function latecomersIn({ records }: DocumentData, changes: readonly Change[]): Set<RecordId> {
  const model = new Store(records);
  const known = new Set(changes.map(({ id }) => id));
  const reached = new Set(changes.filter(({ after }) => !after).map(({ id }) => id));
  for (const id of reached) {
    for (const needy of [...model.viewsIn(id), ...model.ownedBy(id), ...model.referrersOf(id)]) {
      if (!known.has(needy.id)) reached.add(needy.id);
    }
  }
  return new Set([...reached].filter((id) => !known.has(id)));
}

/** The revision that the draft starts from may be gone, so it is made up again as far as it matters. */
async function mergedPatch(stored: StoredDocument, { changes }: Draft): Promise<Patch> {
  const { mergeDocuments } = await import('@armature/model/merge');
  const theirs = dataOf(stored);
  const unseen: Patch = { written: [], removed: [...latecomersIn(theirs, changes)] };
  const base = patched(theirs, [unseen, patchOf(invert(changes))]);
  const { data } = mergeDocuments(base, patched(base, [patchOf(changes)]), theirs, SIDES);
  return patchOf(changesBetween(theirs.records, data.records));
}

/** Stores a draft. Doing so twice does no harm, and neither does a draft that is out of date. */
export async function deliver(library: Library, draft: Draft): Promise<void> {
  const { id, mark, details, original, seed, editedAt: savedAt } = draft;
  let { revision } = draft;
  if (seed !== undefined) {
    const write = { id, after: revision, savedAt, details };
    if (await library.put(write, seed, { isNew: true })) revision++;
  }
  for (;;) {
    const entry = await library.entry(id);
    const known = entry?.marks?.find(({ writer }) => writer === mark.writer);
    // A document that has been erased is not wanted back.
    if (!entry || (known && known.edit >= mark.edit)) return;

    // A write may have ended without its page living to hear of it.
    const isNext = entry.revision === revision || (known && known === entry.marks?.[0]);
    const stored = isNext ? undefined : await library.read(id);
    const patch = stored ? await mergedPatch(stored, draft) : patchOf(draft.changes);
    const after = (stored?.entry ?? entry).revision;
    const write = { id, after, savedAt, mark, details, original };
    if (await library.append(write, { ...draft.extras, ...patch })) return;
  }
}
