import { FREEFORM } from '../file/document';
import { SCHEMAS, faultOfShape } from '../file/schema';
import type { DocumentRecord, RecordKind } from '../records';
import type { PlainObject } from '../store/values';
import { quoted } from './report';
import { fieldsOf, mendedFields, type Mending } from './values';
import type { Workpiece } from './workpiece';

/** For the fields that a kind cannot do without, `parent` and `order` aside. */
const DEFAULTS: Readonly<Record<RecordKind, PlainObject>> = {
  diagram: { type: FREEFORM, name: 'Recovered' },
  layer: { type: 'layer', name: 'Layer' },
  guideline: { type: 'guideline', axis: 'x', position: 0 },
  element: { type: 'unknown' },
  asset: { type: 'image', url: '' },
  conflict: { type: 'unknown', subject: '?', ours: { name: 'Ours' }, theirs: { name: 'Theirs' } },
  node: { type: 'rectangle', x: 0, y: 0 },
  edge: { type: 'line' },
  label: { type: 'label' },
};

function clauseOf({ path, before, after }: Mending): string {
  const outcome = after === undefined ? 'was left out' : `is now ${quoted(after)}`;
  if (before === undefined) return `its ${path} was missing, and ${outcome}`;
  return `its ${path} cannot be ${quoted(before)}, and ${outcome}`;
}

/** The record with every field of the right type. It may still lack a `parent` and an `order`. */
export function withSoundFields(record: DocumentRecord, piece: Workpiece): DocumentRecord {
  if (!faultOfShape(record)) return record;
  const log: Mending[] = [];
  const { kind } = record;
  const schemaOf = fieldsOf(SCHEMAS[kind]);
  const kept = mendedFields(schemaOf, { ...record }, log);
  const mendings = new Map(log.map((mending) => [mending.path, mending]));
  for (const [path, after] of Object.entries(DEFAULTS[kind])) {
    if (kept[path] === undefined) {
      mendings.set(path, { path, before: mendings.get(path)?.before, after });
    }
  }
  const sound = { ...DEFAULTS[kind], ...kept } as unknown as DocumentRecord;
  for (const mending of mendings.values()) {
    // The want of an order key is told when the record is given one.
    if (mending.path !== 'order') piece.note(sound, clauseOf(mending));
  }
  return sound;
}
