import { sameValue, type DocumentRecord, type Store } from '@armature/model';

type Question = readonly [what: string, ask: (store: Store) => readonly DocumentRecord[]];

function byId(records: readonly DocumentRecord[]): readonly DocumentRecord[] {
  return records.length < 2 ? records : records.toSorted((a, b) => (a.id < b.id ? -1 : 1));
}

function* questionsAbout(records: readonly DocumentRecord[]): Iterable<Question> {
  yield ['the top level', (store) => store.ownedBy()];
  yield ['the diagrams', (store) => store.diagrams()];
  for (const type of new Set(records.map((record) => record.type))) {
    yield [`the elements of the type ${type}`, (store) => byId(store.elementsOfType(type))];
  }
  for (const { id } of records) {
    yield [`the views in ${id}`, (store) => store.viewsIn(id)];
    yield [`the children of ${id}`, (store) => store.ownedBy(id)];
    yield [`the referrers of ${id}`, (store) => byId(store.referrersOf(id))];
  }
}

/** `former` are records that may have gone, and must then have left no entry behind. */
export function* indexesMatch(
  live: Store,
  fresh: Store,
  former: readonly DocumentRecord[],
): Iterable<string> {
  const gone = former.filter(({ id }) => !live.get(id));
  for (const [what, ask] of questionsAbout([...live.records(), ...gone])) {
    const [found, wanted] = [ask(live), ask(fresh)];
    const isSame =
      found.length === wanted.length &&
      found.every((record, at) => record.id === wanted[at]?.id && record === live.get(record.id));
    if (!isSame) yield `${what} are stale`;
  }
}

/** Says where two trees of plain data first differ. Nothing if they are equal. */
export function differenceBetween(found: unknown, wanted: unknown, path = ''): string | undefined {
  if (sameValue(found, wanted)) return undefined;
  if (typeof found !== 'object' || typeof wanted !== 'object' || !found || !wanted) {
    const isNear = typeof found === 'number' && Math.abs(found - Number(wanted)) < 1e-6;
    return isNear
      ? undefined
      : `${path} is ${JSON.stringify(found)}, and not ${JSON.stringify(wanted)}`;
  }
  for (const key of new Set([...Object.keys(found), ...Object.keys(wanted)])) {
    const inner = differenceBetween(
      Reflect.get(found, key),
      Reflect.get(wanted, key),
      `${path}.${key}`,
    );
    if (inner) return inner;
  }
  return undefined;
}
