import { compareSiblings, isOrderKey, ordersAt } from '../order';
import { isView, type DocumentRecord } from '../records';
import { find } from '../store/reader';
import { valueAt } from './clashes';
import { FINGERPRINT, isRow } from './derived';
import type { Draft } from './draft';
import { SIDES, listUnder, type Side } from './versions';

function familyOf(record: DocumentRecord): string {
  return `${isView(record)} ${record.parent}`;
}

/**
 * Two sides that add to the same list use the same order keys. Nothing could be put between two
 * such siblings, and the two sides' additions would alternate. So one side's go after the other's.
 */
export function separateSiblings({ records, deleted, differing, versions }: Draft): void {
  const placerOf = ({ id, parent, order }: DocumentRecord): Side | undefined => {
    const placers = SIDES.filter((side) => {
      const own = versions[side].get(id);
      return own?.order === order && own.parent === parent;
    });
    const base = versions.base.get(id);
    const isPlaced = base?.order !== order || base.parent !== parent;
    return isPlaced && placers.length === 1 ? placers[0] : undefined;
  };

  const placers = new Map<string, Side>();
  const crowded = new Map<string, DocumentRecord[]>();
  for (const id of differing) {
    const record = records.get(id);
    const placer = record && !deleted.has(id) && record.kind !== 'conflict' && placerOf(record);
    // A member that follows source code has its key in its fingerprint. A row takes its member's.
    if (!placer || valueAt(record, ['attributes', FINGERPRINT]) || isRow(versions[placer], record))
      continue;
    const key = `${record.order} ${familyOf(record)}`;
    if ((placers.get(key) ?? placer) !== placer) crowded.set(familyOf(record), []);
    placers.set(key, placer);
  }
  if (crowded.size === 0) return;
  for (const record of records.values()) {
    const isListed =
      !deleted.has(record.id) && crowded.has(familyOf(record)) && isOrderKey(record.order);
    if (isListed) listUnder(crowded, familyOf(record), record);
  }

  /** `run` are neighbours that one side or the other has placed, and `next` comes after them. */
  function separate(run: readonly DocumentRecord[], next: DocumentRecord | undefined): void {
    const [first] = run;
    if (!first || new Set(run.map(({ order }) => order)).size === run.length) return;
    const staying = run.filter((one) => placerOf(one) === placerOf(first));
    const going = run.filter((one) => placerOf(one) !== placerOf(first));
    const bounds = [
      ...staying.slice(-1),
      ...(next && next.order !== run.at(-1)?.order ? [next] : []),
    ];
    if (next && bounds.length === 1) return;
    const orders = ordersAt(bounds, 1, going.length);
    going.forEach((one, index) =>
      records.set(one.id, { ...one, order: orders[index] ?? one.order }),
    );
  }

  for (const siblings of crowded.values()) {
    let run: DocumentRecord[] = [];
    for (const sibling of siblings.sort(compareSiblings)) {
      if (placerOf(sibling)) {
        run.push(sibling);
      } else {
        separate(run, sibling);
        run = [];
      }
    }
    separate(run, undefined);
  }
  for (const id of differing) {
    const row = find(records, 'node', id);
    const [placer, member] = [row && placerOf(row), records.get(row?.element ?? '')];
    if (!row || !placer || !member || !isRow(versions[placer], row)) continue;
    if (versions[placer].get(member.id)?.order === row.order)
      records.set(id, { ...row, order: member.order });
  }
}
