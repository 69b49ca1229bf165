// One gesture can change several records: a reconnection changes a line, its relationship and that
// one's ends. What the sides disagree on in all of those is one conflict, since it is one choice.

import { isView, referredBy, type ConflictValue, type RecordId } from '../records';
import type { Clash } from './clashes';
import type { Dispute, Draft } from './draft';
import { listUnder, type Side } from './versions';

const isOfEnd = ({ aspect }: Clash): boolean => aspect === 'source' || aspect === 'target';

/** For each element that says where a reconnected relationship ends: that relationship. */
function reconnectedIn({ clashes, records }: Draft): Map<RecordId, RecordId> {
  const relationships = new Map<RecordId, RecordId>();
  for (const { id } of clashes.filter(isOfEnd)) {
    const record = records.get(id);
    if (record?.kind !== 'element') continue;
    const parts = referredBy({ ...record, source: undefined, target: undefined });
    for (const part of [...parts, id])
      if (part === id || !relationships.has(part)) relationships.set(part, id);
  }
  return relationships;
}

function elementShownBy({ records }: Draft, id: RecordId): RecordId {
  const record = records.get(id);
  return (isView(record) ? record.element : undefined) ?? id;
}

function joined(
  type: Dispute['type'],
  subject: RecordId,
  parts: Record<Side, readonly ConflictValue[] | undefined>[],
): Dispute {
  const valuesOf = (side: Side): ConflictValue[] => parts.flatMap((part) => part[side] ?? []);
  return {
    type,
    subject,
    ours: { values: valuesOf('ours') },
    theirs: { values: valuesOf('theirs') },
  };
}

export function disputesOfFields(draft: Draft): Dispute[] {
  const reconnected = reconnectedIn(draft);
  const moved = new Set(
    draft.clashes.filter(({ aspect }) => aspect === 'place').map(({ id }) => id),
  );
  const topicOf = (clash: Clash): [subject: RecordId, aspect: string] => {
    const { id, aspect, subject } = clash;
    if (subject !== undefined) return [subject, aspect];
    const element = elementShownBy(draft, id);
    const isOfLink = isOfEnd(clash) || (id === element && /^(?:references\.|place$)/.test(aspect));
    const relationship = isOfLink ? reconnected.get(element) : undefined;
    if (relationship !== undefined) return [relationship, 'ends'];
    const isRehoused = aspect === 'place' && clash.ours.some(({ field }) => field === 'parent');
    return [isRehoused && moved.has(element) ? element : id, aspect];
  };
  const byTopic = new Map<string, Clash[]>();
  for (const clash of draft.clashes.toSorted((a, b) => (a.id < b.id ? -1 : Number(a.id > b.id)))) {
    listUnder(byTopic, JSON.stringify(topicOf(clash)), clash);
  }
  return [...byTopic.values()].flatMap((clashes) =>
    clashes[0] ? joined('field', topicOf(clashes[0])[0], clashes) : [],
  );
}

/** A cycle of shapes is one with the cycle of the elements that they show. */
export function joinCycles(draft: Draft, cycles: readonly Dispute[]): Dispute[] {
  const bySubject = new Map<RecordId, Dispute[]>();
  const subjects = new Set(cycles.map(({ subject }) => subject));
  for (const cycle of cycles) {
    const element = elementShownBy(draft, cycle.subject);
    listUnder(bySubject, subjects.has(element) ? element : cycle.subject, cycle);
  }
  return [...bySubject].map(([subject, parts]) =>
    joined(
      'cycle',
      subject,
      parts.map(({ ours, theirs }) => ({ ours: ours.values, theirs: theirs.values })),
    ),
  );
}
