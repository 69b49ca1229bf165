import type { DocumentData } from '../file/document';
import { derivedId } from '../ids';
import { orderBetween } from '../order';
import type { ConflictRecord, DocumentRecord } from '../records';
import { sameValue } from '../store/values';
import { breakCycles } from './cycles';
import { weighDeletions } from './deletions';
import { disputesOfFields, joinCycles } from './disputes';
import { Draft, type Dispute } from './draft';
import { mergeExtras } from './extras';
import { alignFrames } from './frames';
import { disputesOfRivals, uniteTwins } from './rivals';
import { USUAL_RULES, type MergeRules } from './rules';
import { reopenClashes, settledByBoth } from './settled';
import { separateSiblings } from './siblings';
import { soundRecords } from './soundness';
import { restackBands } from './stacks';
import { SIDES, Version, mapThree } from './versions';

export type Conflict = ConflictRecord;

export interface MergeOptions {
  /** What the user knows each side as, such as "This tab" and "The file". */
  readonly ours?: string;
  readonly theirs?: string;
  readonly rules?: MergeRules;
}

export interface Merged {
  readonly data: DocumentData;
  /** Those that this merge has added to the records. */
  readonly conflicts: readonly Conflict[];
}

function conflictOf(
  dispute: Dispute,
  { ours = 'Ours', theirs = 'Theirs' }: MergeOptions,
): Conflict {
  const { type, subject } = dispute;
  // Two merges of the same versions find the same conflict, whichever side each calls ours.
  const sides = SIDES.map((side) => JSON.stringify(dispute[side])).sort();
  return {
    id: derivedId('conflict', type, ...sides),
    kind: 'conflict',
    type,
    order: orderBetween(),
    subject,
    ours: { name: ours, ...dispute.ours },
    theirs: { name: theirs, ...dispute.theirs },
  };
}

function isUntouched(base: Version, side: Version): boolean {
  if (base.records.size !== side.records.size) return false;
  for (const [id, record] of side.records) if (!sameValue(record, base.get(id))) return false;
  return true;
}

/**
 * Merges two versions of a document that come from `base`, by record and by field. The result is
 * always sound, and holds a conflict record for each thing that only a person can decide. A record
 * that ends as we have it is the same object. docs/git.md has the rules.
 */
export function mergeDocuments(
  base: DocumentData,
  ours: DocumentData,
  theirs: DocumentData,
  options: MergeOptions = {},
): Merged {
  const documents = { base, ours, theirs };
  const versions = mapThree(documents, ({ records }) => new Version(records));
  const originals = new Map(versions.ours.records);
  alignFrames(versions);
  const draft = new Draft(versions, options.rules ?? USUAL_RULES);
  const settled = settledByBoth(draft);
  reopenClashes(draft, settled);
  uniteTwins(draft);

  const ofValues = [...disputesOfFields(draft), ...joinCycles(draft, breakCycles(draft))];
  const held = ofValues.flatMap((dispute) => dispute.theirs.values ?? []);
  const disputed = settled.flatMap((conflict) =>
    SIDES.flatMap((side) => conflict[side].deletes ?? []),
  );
  const disputes = [
    ...ofValues,
    ...weighDeletions(draft, held, disputed),
    ...disputesOfRivals(draft),
  ];
  restackBands(draft);
  separateSiblings(draft);
  const extras = mergeExtras(documents, disputes);

  for (const id of draft.deleted.keys()) draft.records.delete(id);
  const conflicts = disputes
    .map((dispute) => conflictOf(dispute, options))
    .filter(({ id }) => !draft.records.has(id));
  for (const conflict of conflicts) draft.records.set(conflict.id, conflict);
  const records = soundRecords([...draft.records.values()]).map((record): DocumentRecord => {
    const own = originals.get(record.id);
    return own && sameValue(own, record) ? own : record;
  });

  // An extension is no longer listed once its last record has gone.
  const idle = SIDES.find(
    (side) =>
      sameValue(base.extensions, documents[side].extensions) &&
      isUntouched(versions.base, versions[side]),
  );
  const { extensions } = idle ? (idle === 'ours' ? theirs : ours) : extras;
  return { data: { ...extras, ...(extensions && { extensions }), records }, conflicts };
}
