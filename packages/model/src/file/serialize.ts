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
const KEY_RANKS = new Map(LEADING_KEYS.map((key, rank) => [key, rank]));

function compareText(a: string, b: string): number {
  return Number(a > b) - Number(a < b);
}

function compareKeys(a: string, b: string): number {
  const rankOf = (key: string): number => KEY_RANKS.get(key) ?? KEY_RANKS.size;
  return rankOf(a) - rankOf(b) || compareText(a, b);
}

function stableJson(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(stableJson).join(',')}]`;
  if (!isPlainObject(value)) return JSON.stringify(value ?? null);
  const fields = Object.keys(value)
    .filter((key) => value[key] !== undefined)
    .sort(compareKeys)
    .map((key) => `${JSON.stringify(key)}:${stableJson(value[key])}`);
  return `{${fields.join(',')}}`;
}

/**
 * One record to a line, sorted by id, so that an edit changes only its own lines and two
 * people's additions seldom meet. The same document always gives the same text.
 */
export function serializeDocument(document: DocumentData): string {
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
  return [
    '{',
    ...header.map(([key, value]) => `${JSON.stringify(key)}: ${stableJson(value)},`),
    '"records": [',
    records.map(stableJson).join(',\n'),
    ']',
    '}\n',
  ].join('\n');
}
