// A new order key need not mean a new place. An importer numbers all siblings afresh when one is added.

import { longestRise, type DocumentRecord, type RecordId } from '@armature/model';
import type { Pair } from './difference';

/** The records that have been put elsewhere among their siblings, each with whether that is later. */
export function reorderedIn({ former, latter, changes }: Pair): Map<RecordId, boolean> {
  const rekeyed = new Set<RecordId>();
  const parents = new Set<RecordId | undefined>();
  for (const { id, before, after } of changes.values()) {
    if (!before || !after || before.parent !== after.parent || before.order === after.order)
      continue;
    rekeyed.add(id);
    parents.add(after.parent);
  }

  const reordered = new Map<RecordId, boolean>();
  for (const parent of parents) {
    const isShared = ({ id }: DocumentRecord): boolean =>
      [former.get(id), latter.get(id)].every((record) => record && record.parent === parent);
    const ranks = new Map(
      former
        .childrenOf(parent)
        .filter(isShared)
        .map(({ id }, rank) => [id, rank]),
    );
    const siblings = latter
      .childrenOf(parent)
      .filter(isShared)
      .map(({ id }) => ({ id, rank: ranks.get(id) ?? 0 }));
    const rise = longestRise(siblings, ({ rank }) => rank);
    // Of two that have changed places, it is the one with the new key that was moved.
    const isAmbiguous = siblings.some((one) => !rise.has(one) && !rekeyed.has(one.id));
    siblings.forEach((one, index) => {
      const isMoved = isAmbiguous ? one.rank !== index : !rise.has(one);
      if (isMoved && rekeyed.has(one.id)) reordered.set(one.id, index > one.rank);
    });
  }
  return reordered;
}
