import {
  MERGED_FIELDS,
  compose,
  sameValue,
  withFields,
  type Change,
  type DocumentRecord,
  type Fields,
  type ModelReader,
  type RecordId,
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

/** As `compose`, but a field that this writer has set in between is still the others' change. */
function joined(earlier: Change, later: Change): Change {
  const { id, after } = later;
  const [{ before } = { before: after }] = compose([earlier], [later]);
  if (!earlier.before || !earlier.after || !later.before || !before) return { id, before, after };
  const theirs = {
    first: contestedFields(earlier.before, earlier),
    former: contestedFields(earlier.after, earlier),
  };
  return {
    id,
    before: withFields(before, theirs.first),
    after: after && withFields(withFields(after, theirs.former), contestedFields(after, later)),
  };
}

/**
 * What others' changes come to. One that this writer has since replaced counts too, for an undo
 * brings it back. One that they have taken back themselves does not.
 */
export function netOfOthers(changes: readonly Change[]): Change[] {
  const byId = new Map<RecordId, Change>();
  for (const change of changes) {
    const earlier = byId.get(change.id);
    byId.set(change.id, earlier ? joined(earlier, change) : change);
  }
  return [...byId.values()].filter(({ before, after }) => !sameValue(before, after));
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
