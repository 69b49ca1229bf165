import { derivedId } from '../ids';
import { isOrderKey, orderBetween } from '../order';
import type { DocumentRecord, RecordId } from '../records';
import { portion, stepThrough, type Steps } from '../steps';
import { sameValue } from '../store/values';
import { withSoundFields } from './fields';
import { mendParents } from './parents';
import { mendChains, mendReferences } from './references';
import { Workpiece } from './workpiece';

export interface Repaired {
  readonly records: readonly DocumentRecord[];
  /** One sentence for each. */
  readonly repairs: readonly string[];
}

/** Of records that share an id, the first keeps it. A plain copy of that one is left out. */
function enter(record: DocumentRecord, index: number, piece: Workpiece): void {
  const first = piece.get(record.id);
  if (!first) return piece.put(record);
  if (sameValue(first, record)) return piece.note(first, 'it is there twice, and was read once');
  const id = derivedId('repeated', record.id, index);
  piece.put({ ...record, id }, record.id);
  piece.note(record, `its id is used twice, so this one is now "${id}"`);
}

function mendOrders(piece: Workpiece): void {
  const lastKeys = new Map<RecordId | undefined, string>();
  const unordered: DocumentRecord[] = [];
  for (const record of piece.records()) {
    const { parent, order } = record;
    // Mending its fields may have left it without one.
    if (!order || !isOrderKey(order)) unordered.push(record);
    else if (order > (lastKeys.get(parent) ?? '')) lastKeys.set(parent, order);
  }
  for (const record of unordered) {
    const order = orderBetween(lastKeys.get(record.parent));
    lastKeys.set(record.parent, order);
    piece.set(record.id, { order });
    piece.note(record, 'it had no valid order key, and was put after its siblings');
  }
}

/**
 * Makes a sound document of records that have at least an id and a known kind, unless they are
 * nested too deep. The same records always give the same result.
 */
export function* repairing(given: readonly DocumentRecord[]): Steps<Repaired> {
  const piece = new Workpiece();
  // A diagram is the first to get its id, since all that it shows depends on that.
  const records = given.toSorted(
    (a, b) => Number(b.kind === 'diagram') - Number(a.kind === 'diagram'),
  );
  let index = 0;
  const entering = stepThrough(records, (record) =>
    enter(withSoundFields(record, piece), index++, piece),
  );
  yield* portion(entering, 0, 0.5);
  mendParents(piece);
  const referring = stepThrough(piece.records(), (record) => mendReferences(record, piece));
  yield* portion(referring, 0.6, 1);
  mendChains(piece);
  mendOrders(piece);
  return { records: piece.records(), repairs: piece.report() };
}
