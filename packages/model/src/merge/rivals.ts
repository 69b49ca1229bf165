import { find } from '../store/reader';
import { referredBy, type ElementRecord, type RecordId } from '../records';
import { sameValue, withFields } from '../store/values';
import type { Dispute, Draft } from './draft';
import { SIDES, listUnder, type Side } from './versions';

type Rivals = Readonly<Record<Side, ElementRecord>>;

function rivalsIn({ differing, records, deleted, versions, rules }: Draft): Rivals[] {
  const claims = new Map<string, Partial<Rivals>>();
  for (const id of differing) {
    const element = deleted.has(id) ? undefined : find(records, 'element', id);
    const seat = element && rules.seatOf?.(element, records);
    if (seat === undefined) continue;
    const [claimant, other] = SIDES.filter((side) => {
      const own = find(versions[side], 'element', id);
      return own && rules.seatOf?.(own, versions[side]) === seat;
    });
    if (claimant && !other) claims.set(seat, { ...claims.get(seat), [claimant]: element });
  }
  return [...claims.values()].flatMap(({ ours, theirs }) =>
    ours && theirs ? { ours, theirs } : [],
  );
}

/** The elements that hold something, or are shown. */
function occupiedIn({ differing, records }: Draft): Set<RecordId | undefined> {
  return new Set(
    differing.flatMap((id) => {
      const record = records.get(id);
      return [record?.parent, record && 'element' in record ? record.element : undefined];
    }),
  );
}

function redirect({ differing, records }: Draft, heirs: ReadonlyMap<RecordId, RecordId>): void {
  const heirOf = (id: RecordId): RecordId => heirs.get(id) ?? id;
  for (const id of differing) {
    const element = find(records, 'element', id);
    if (!element || !referredBy(element).some((one) => heirs.has(one))) continue;
    const { source, target, references = {} } = element;
    const lists = Object.entries(references).map(([name, ids = []]) => [
      name,
      [...new Set(ids.map(heirOf))],
    ]);
    const ends = { source: source && heirOf(source), target: target && heirOf(target) };
    records.set(id, withFields(element, { ...ends, references: Object.fromEntries(lists) }));
  }
}

/** Where both sides have made the very same thing, one of the two serves for both. */
export function uniteTwins(draft: Draft): void {
  const heirs = new Map<RecordId, RecordId>();
  const occupied = occupiedIn(draft);
  const held = new Set(
    draft.clashes.flatMap(({ ours, theirs }) => [...ours, ...theirs].flatMap(({ value }) => value)),
  );
  for (const { ours, theirs } of rivalsIn(draft)) {
    const [kept = '', dropped = ''] = [ours.id, theirs.id].sort();
    const isBare = [kept, dropped].every((id) => !occupied.has(id) && !draft.versions.base.get(id));
    const isAlike = sameValue({ ...ours, id: '', order: '' }, { ...theirs, id: '', order: '' });
    if (!isBare || !isAlike || held.has(dropped)) continue;
    heirs.set(dropped, kept);
    draft.records.delete(dropped);
  }
  if (heirs.size > 0) redirect(draft, heirs);
}

/** Both stay until one is chosen. An owner's, such as its two bounds, are chosen together. */
export function disputesOfRivals(draft: Draft): Dispute[] {
  const bySubject = new Map<RecordId, Rivals[]>();
  for (const rivals of rivalsIn(draft)) {
    const { ours, theirs } = rivals;
    const target = ours.target === theirs.target ? ours.target : undefined;
    const isPart = ours.parent === theirs.parent && ours.name === undefined;
    listUnder(bySubject, target ?? (isPart ? ours.parent : undefined) ?? ours.id, rivals);
  }
  return [...bySubject].map(([subject, all]) => {
    const [ours, theirs] = [all.map((one) => one.ours.id), all.map((one) => one.theirs.id)];
    return {
      type: 'rivalry',
      subject,
      ours: { needs: ours, deletes: theirs },
      theirs: { needs: theirs, deletes: ours },
    };
  });
}
