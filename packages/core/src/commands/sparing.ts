import {
  MERGED_FIELDS,
  sameValue,
  withFields,
  type Change,
  type DocumentRecord,
  type Fields,
  type ModelReader,
} from '@armature/model';

/** The editor works these out by itself, so they are nobody's to keep. */
const DERIVED = ['route', 'labelPosition'];

function entriesOf(value: unknown): Map<string, unknown> {
  return new Map(typeof value === 'object' && value !== null ? Object.entries(value) : []);
}

/** What `own` has under each key at which `was` and `is` differ. */
function valuesAtChanges(own: unknown, was: unknown, is: unknown): [string, unknown][] {
  const [ours, former, latter] = [entriesOf(own), entriesOf(was), entriesOf(is)];
  return [...new Set([...former.keys(), ...latter.keys()])]
    .filter((key) => !sameValue(former.get(key), latter.get(key)))
    .map((key) => [key, ours.get(key)]);
}

/** The fields that `other` changes, with the values that they have in `record`. */
function contestedFields(record: DocumentRecord, { before, after }: Change): Fields {
  const fields = valuesAtChanges(record, before, after)
    .filter(([field]) => !DERIVED.includes(field))
    .map(([field, value]) => {
      if (!MERGED_FIELDS.some((merged) => merged === field)) return [field, value];
      const [was, is] = [before, after].map((one) => entriesOf(one).get(field));
      return [field, Object.fromEntries(valuesAtChanges(value, was, is))];
    });
  return Object.fromEntries(fields);
}

/**
 * The changes, less the fields that others have set since. Replaying spares a field by its value,
 * which is not enough when another has set the very value that this writer once had.
 */
export function sparing(
  own: readonly Change[],
  others: readonly Change[],
  model: Pick<ModelReader, 'get'>,
): Change[] {
  const touched = new Set(others.map(({ id }) => id));
  // What differs in a record that no other has touched is only the upkeep after an earlier undo.
  const fromNow = (change: Change): Change =>
    change.before?.kind === 'edge' && !touched.has(change.id)
      ? { ...change, before: model.get(change.id) ?? change.before }
      : change;
  const byId = new Map(own.map((change) => [change.id, fromNow(change)]));
  for (const other of others) {
    const { id, before, after } = byId.get(other.id) ?? {};
    if (id === undefined || !before || !after || !other.before || !other.after) continue;
    byId.set(id, { id, before, after: withFields(after, contestedFields(before, other)) });
  }
  return [...byId.values()];
}
