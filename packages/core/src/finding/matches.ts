import {
  ancestorsOf,
  compareSiblings,
  isView,
  plainText,
  type Change,
  type DocumentRecord,
  type ModelReader,
  type RecordId,
} from '@armature/model';
import { occurrences, type Span } from './folding';

/** A place in a view's label or a diagram's name. */
export interface TextMatch extends Span {
  readonly id: RecordId;
}

/** Records, in one change. */
const MOST_MENDED = 200;

export function searchedText(record: DocumentRecord | undefined): string {
  if (record?.kind === 'diagram') return record.name;
  return isView(record) ? plainText(record.label) : '';
}

function matchesIn(record: DocumentRecord, needle: string): TextMatch[] {
  return occurrences(searchedText(record), needle).map((span) => ({ id: record.id, ...span }));
}

function compareMatches(model: ModelReader, a: TextMatch, b: TextMatch): number {
  const pathTo = (id: RecordId): DocumentRecord[] =>
    [id, ...ancestorsOf(model, id)].reverse().flatMap((step) => model.get(step) ?? []);
  const [first, second] = [pathTo(a.id), pathTo(b.id)];
  for (const [depth, record] of first.entries()) {
    const other = second[depth];
    if (other && other !== record) return compareSiblings(record, other);
  }
  return first.length - second.length || a.start - b.start;
}

/** The index of the first match that does not come before a place in a record. */
export function indexFrom(
  model: ModelReader,
  matches: readonly TextMatch[],
  place: TextMatch,
): number {
  let [low, high] = [0, matches.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (compareMatches(model, matches[middle] ?? place, place) < 0) low = middle + 1;
    else high = middle;
  }
  return low;
}

/**
 * A list of matches brought up to date: the same list if the changes do not concern it, and
 * nothing if they are so many that a new search is quicker, or if labels may come from elements.
 */
export function mendMatches(
  model: ModelReader,
  matches: readonly TextMatch[],
  needle: string,
  changes: readonly Change[],
): readonly TextMatch[] | undefined {
  if (needle === '') return matches;
  const showsElement = (record: DocumentRecord | undefined): boolean =>
    record?.kind === 'element' || (isView(record) && record.element !== undefined);
  if (changes.some(({ before, after }) => showsElement(after ?? before))) return undefined;
  const isMoved = ({ before, after }: Change): boolean =>
    before?.parent !== after?.parent || before?.order !== after?.order;
  const carriesOthers = (change: Change): boolean =>
    Boolean(change.before && change.after) &&
    isMoved(change) &&
    model.viewsIn(change.id).length > 0;
  const concerned = changes.filter(
    (change) =>
      (isMoved(change) || searchedText(change.before) !== searchedText(change.after)) &&
      [change.before, change.after].some(
        (record) => record && matchesIn(record, needle).length > 0,
      ),
  );
  const ids = new Set(concerned.map(({ id }) => id));
  const carry = (id: RecordId): void => {
    for (const view of model.viewsIn(id)) {
      if (showsElement(view) || matchesIn(view, needle).length > 0) ids.add(view.id);
      carry(view.id);
    }
  };
  for (const { id } of changes.filter(carriesOthers)) carry(id);
  if (ids.size === 0) return matches;
  if (ids.size > MOST_MENDED || [...ids].some((id) => showsElement(model.get(id))))
    return undefined;

  const mended = matches.filter(({ id }) => !ids.has(id));
  for (const record of [...ids].flatMap((id) => model.get(id) ?? [])) {
    for (const match of matchesIn(record, needle)) {
      mended.splice(indexFrom(model, mended, match), 0, match);
    }
  }
  return mended;
}
