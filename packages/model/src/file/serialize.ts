import { finish, type Steps } from '../steps';
import { isPlainObject } from '../store/values';
import { FORMAT_NAME, FORMAT_VERSION, type DocumentData } from './document';

/** These keys lead, so that a line reads well in a diff. The rest follow alphabetically. */
const LEADING_KEYS = [
  'id',
  'kind',
  'type',
  'parent',
  'order',
  'name',
  'label',
  'text',
  'source',
  'target',
  'x',
  'y',
  'width',
  'height',
];
const LINES_PER_PIECE = 200;
const KEY_RANKS = new Map(LEADING_KEYS.map((key, rank) => [key, rank]));

function compareText(a: string, b: string): number {
  if (a < b) return -1;
  return a === b ? 0 : 1;
}

function compareKeys(a: string, b: string): number {
  const rankOf = (key: string): number => KEY_RANKS.get(key) ?? KEY_RANKS.size;
  return rankOf(a) - rankOf(b) || compareText(a, b);
}

type Layout = readonly (readonly [key: string, label: string])[];

/** Leads, key by key, to the layout of the objects that have those keys in that order. */
interface LayoutTree {
  readonly next: Map<string, LayoutTree>;
  layout?: Layout;
}

/** Most records have the same few sets of keys, so their order is worked out only once. */
class StableWriter {
  private readonly layouts: LayoutTree = { next: new Map() };

  json(value: unknown): string {
    if (typeof value !== 'object') return JSON.stringify(value ?? null);
    if (Array.isArray(value)) return `[${value.map((item) => this.json(item)).join(',')}]`;
    if (!isPlainObject(value)) return 'null';
    let fields = '';
    for (const [key, label] of this.layoutOf(Object.keys(value))) {
      const field = value[key];
      if (field !== undefined) fields += (fields && ',') + label + this.json(field);
    }
    return `{${fields}}`;
  }

  private layoutOf(keys: string[]): Layout {
    let tree = this.layouts;
    for (const key of keys) {
      let next = tree.next.get(key);
      if (!next) tree.next.set(key, (next = { next: new Map() }));
      tree = next;
    }
    return (tree.layout ??= keys.sort(compareKeys).map((key) => [key, `${JSON.stringify(key)}:`]));
  }
}

/**
 * One record to a line, sorted by id, so that an edit changes only its own lines and two
 * people's additions seldom meet. The same document always gives the same text, which comes in
 * pieces that no character is split between.
 */
export function* serializing(document: DocumentData): Steps<string[]> {
  const writer = new StableWriter();
  const { extensions = {}, unknownHeader = {}, unknownRecords = [] } = document;
  const header: [string, unknown][] = [
    ['format', FORMAT_NAME],
    ['version', FORMAT_VERSION],
    ['extensions', extensions],
    ...Object.entries(unknownHeader).sort(([a], [b]) => compareText(a, b)),
  ];
  const records = [...document.records, ...unknownRecords].sort((a, b) =>
    compareText(String(a.id), String(b.id)),
  );
  const fields = header.map(([key, value]) => `${JSON.stringify(key)}: ${writer.json(value)},\n`);
  const pieces = [`{\n${fields.join('')}"records": [\n`];
  for (let start = 0; start < records.length; start += LINES_PER_PIECE) {
    yield start / records.length;
    const lines = records.slice(start, start + LINES_PER_PIECE).map((one) => writer.json(one));
    pieces.push(start > 0 ? ',\n' : '', lines.join(',\n'));
  }
  return [...pieces, '\n]\n}\n'];
}

export function serializeDocument(document: DocumentData): string {
  return finish(serializing(document)).join('');
}
