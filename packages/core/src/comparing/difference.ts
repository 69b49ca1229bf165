import {
  EDGE_ENDS,
  sameValue,
  type Change,
  type DocumentRecord,
  type EdgeRecord,
  type RecordId,
} from '@armature/model';
import { valueAt } from '@armature/model/merge';
import type { Edition } from './edition';
import { changeWords, fieldWords, listed, valueWords } from './words';

export type DifferenceKind =
  | 'added'
  | 'removed'
  | 'renamed'
  | 'moved'
  | 'resized'
  | 'reordered'
  | 'reconnected'
  | 'retyped'
  | 'restyled'
  | 'changed';

export interface Difference {
  readonly kind: DifferenceKind;
  /** The record that it is about. Only the former version has one that was removed. */
  readonly id: RecordId;
  /** Such as `Order: renamed total to amount`. */
  readonly text: string;
}

/** A difference, before the name of what lies round its record is put in front. */
export type Phrase = readonly [kind: DifferenceKind, words: string];

/** Two versions, and the records that they do not have alike. */
export interface Pair {
  readonly former: Edition;
  readonly latter: Edition;
  readonly changes: ReadonlyMap<RecordId, Change>;
}

export function differingKeys(before: object | undefined, after: object | undefined): string[] {
  return [...new Set([...Object.keys(before ?? {}), ...Object.keys(after ?? {})])]
    .filter((key) => !sameValue(valueAt(before, [key]), valueAt(after, [key])))
    .sort();
}

/** For a field that has no words of its own. */
export function fieldPhrase(
  field: string,
  name: string,
  before: object | undefined,
  after: object | undefined,
): Phrase {
  const [from, to] = [before, after].map((holder) => valueAt(holder, [field]));
  if (/^is[A-Z]/.test(field) && typeof (to ?? from) === 'boolean') {
    // A flag is stored only where it is not as usual.
    return ['changed', `made ${name} ${(to ?? !from) ? '' : 'not '}${fieldWords(field)}`];
  }
  const [old, now] = [valueWords(from), valueWords(to)];
  const isWordless = to !== undefined && now === undefined;
  return [
    'changed',
    isWordless ? changeWords(field, name, '', '') : changeWords(field, name, old, now),
  ];
}

export function renaming(
  { former, latter }: Pair,
  before: DocumentRecord,
  after: DocumentRecord,
): Phrase {
  const [from, to] = [former.ownNameOf(before), latter.ownNameOf(after)];
  if (from === to) return ['changed', `changed the text of ${latter.nameOf(after.id)}`];
  if (from === undefined) return ['renamed', `named ${former.nameOf(before.id)} ${to}`];
  return ['renamed', to === undefined ? `cleared the name of ${from}` : `renamed ${from} to ${to}`];
}

/** `contents` came or went with it. */
export function arrival(
  edition: Edition,
  kind: 'added' | 'removed',
  record: DocumentRecord,
  contents: readonly DocumentRecord[],
): Phrase {
  const rest =
    contents.length > 0 ? `, with ${listed(contents, ({ id }) => edition.nameOf(id))}` : '';
  return [kind, `${kind} ${edition.titleOf(record)}${rest}`];
}

type Ends = Pick<EdgeRecord, 'id' | 'source' | 'target'>;

export function reconnecting({ former, latter }: Pair, before: Ends, after: Ends): Phrase {
  const news = EDGE_ENDS.filter((end) => before[end] !== after[end]).map((end) => {
    const name = after[end] === undefined ? 'nothing' : latter.endNameOf(after[end]);
    return `${end === 'source' ? 'start' : 'end'} at ${name}`;
  });
  return ['reconnected', `reconnected ${former.nameOf(before.id)} to ${listed(news)}`];
}
