import type { InputError } from '../errors';
import { FORMAT_NAME, FORMAT_VERSION, type DocumentData } from '../file/document';
import { checkFileNesting } from '../file/json-limits';
import { refuseNewerVersion } from '../file/parse';
import { isKnownKind } from '../file/schema';
import { derivedId } from '../ids';
import { checkLimit } from '../limits';
import type { DocumentRecord, RecordKind } from '../records';
import { isPlainObject, type PlainObject } from '../store/values';
import { listed, quoted, shortened } from './report';
import { legibleFieldsIn, parsedObject, wholeRecordsIn, type Span } from './scanning';

export interface Salvaged {
  /** Its records are yet to be verified. */
  readonly data: DocumentData;
  readonly repairs: readonly string[];
}

interface Contents {
  readonly header: PlainObject;
  readonly entries: readonly unknown[];
}

const LIST_START = /"records"\s*:\s*\[/;
const LIST_END = /^\s*\]/;
/** The start of a record that has a line to itself, or is laid out over several. */
const RECORD_START = /^(?=[ \t]*\{\s*"id")/m;
const SAYS_SOMETHING = /[^\s,[\]{}]/;
/** So many things that are no records show that this is no damaged document. */
const MOST_SCRAPS = 100_000;

/** Counts lines up to offsets that never decrease. */
function lineCounter(text: string): (offset: number) => number {
  let [line, next] = [1, text.indexOf('\n')];
  return (offset) => {
    for (; next >= 0 && next < offset; next = text.indexOf('\n', next + 1)) line++;
    return line;
  };
}

/** Reads text that is not valid JSON, record by record. Of a broken record it keeps the whole fields. */
function scavenge(text: string, repairs: string[]): Contents {
  const whole = wholeRecordsIn(text);
  const entries: PlainObject[] = [];
  const lineAt = lineCounter(text);

  function readScraps({ start, end }: Span): void {
    let offset = start;
    for (const scrap of text.slice(start, end).split(RECORD_START, MOST_SCRAPS)) {
      const first = scrap.search(SAYS_SOMETHING);
      if (first >= 0) {
        const fields = legibleFieldsIn(scrap);
        const isRecord = typeof fields.id === 'string' && Object.keys(fields).length > 2;
        const outcome = isRecord
          ? `only some fields of the record ${quoted(fields.id)} could be read`
          : `“${shortened(scrap.slice(first).trim())}” could not be read, and was left out`;
        repairs.push(`Line ${lineAt(offset + first)}: ${outcome}.`);
        if (isRecord) entries.push(fields);
      }
      offset += scrap.length;
    }
  }

  const list = LIST_START.exec(text.slice(0, whole[0]?.start));
  let start = list ? list.index + list[0].length : (whole[0]?.start ?? text.length);
  const head = text.slice(0, list?.index ?? start);
  for (const record of whole) {
    readScraps({ start, end: record.start });
    entries.push(record.value);
    start = record.end;
  }
  // A formatter that sorts keys puts some of the header after the records.
  const hasTail = LIST_END.test(text.slice(start));
  const tail = hasTail ? legibleFieldsIn(text.slice(start)) : {};
  if (!hasTail) readScraps({ start, end: text.length });
  const header = legibleFieldsIn(head.slice(head.indexOf('{') + 1));
  return { header: { ...tail, ...header }, entries };
}

function likelyKindOf(entry: PlainObject): RecordKind {
  const has = (...keys: string[]): boolean => keys.some((key) => key in entry);
  if (has('x', 'y', 'width')) return 'node';
  if (has('axis')) return 'guideline';
  if (has('url')) return 'asset';
  if (entry.type === 'layer' || entry.type === 'label') return entry.type;
  if (entry.type === 'freeform') return 'diagram';
  const isDrawn = has('element', 'label', 'style', 'route', 'sourcePoint', 'targetPoint');
  const isPlain = has('source', 'target') && !String(entry.type).includes('.');
  return isDrawn || isPlain ? 'edge' : 'element';
}

/** The entry with an id and a kind. Nothing if it is no record at all. */
function identified(entry: unknown, index: number, repairs: string[]): PlainObject | undefined {
  const place = `Record ${index + 1}`;
  if (!isPlainObject(entry) || !('kind' in entry || 'type' in entry)) {
    repairs.push(`${place}: ${quoted(entry)} is no record, and was left out.`);
    return undefined;
  }
  let { id, kind } = entry;
  if (typeof id !== 'string' || id === '') {
    id = Number.isFinite(id) ? String(id) : derivedId('nameless', index);
    repairs.push(`${place}: it had no valid id, and is now ${quoted(id)}.`);
  }
  if (typeof kind !== 'string') {
    kind = likelyKindOf(entry);
    repairs.push(`Record ${quoted(id)}: it had no kind, and was read as ${quoted(kind)}.`);
  }
  return { ...entry, id, kind };
}

function versionsIn(extensions: unknown, repairs: string[]): Record<string, number> {
  if (!isPlainObject(extensions)) {
    repairs.push(`The header’s extensions cannot be ${quoted(extensions)}, and were left out.`);
    return {};
  }
  const versions = Object.entries(extensions).map(([id, given]): [string, number] => {
    const stated = typeof given === 'object' ? NaN : Number(given);
    const version = Number.isSafeInteger(stated) && stated > 0 ? stated : 1;
    if (version !== given) {
      repairs.push(
        `The version of ${quoted(id)} cannot be ${quoted(given)}, and is now ${version}.`,
      );
    }
    return [id, version];
  });
  return Object.fromEntries(versions);
}

/**
 * Reads what it can of a file that `parseUnverified` has found damaged. It throws that `damage` on
 * if nothing is left.
 */
export function salvage(text: string, damage: InputError): Salvaged {
  const repairs: string[] = [];
  const json = parsedObject(text);
  const list = json?.records;
  const { header, entries } =
    json && Array.isArray(list) ? { header: json, entries: list } : scavenge(text, repairs);
  const { format, version, extensions = {}, records: _, ...unknownHeader } = header;
  if (json && typeof format === 'string' && format !== FORMAT_NAME) throw damage;
  if (typeof version !== 'object') refuseNewerVersion(version);
  checkLimit('records', entries.length);
  checkFileNesting({ ...header, records: entries });
  if (format !== FORMAT_NAME || version !== FORMAT_VERSION) {
    repairs.push(`The header is damaged, so the file was read as version ${FORMAT_VERSION}.`);
  }

  const records: DocumentRecord[] = [];
  const unknownRecords: PlainObject[] = [];
  entries.forEach((entry, index) => {
    const record = identified(entry, index, repairs);
    if (record && isKnownKind(String(record.kind)))
      records.push(record as unknown as DocumentRecord);
    else if (record) unknownRecords.push(record);
  });
  if (records.length === 0) throw damage;

  const data = {
    records,
    extensions: versionsIn(extensions, repairs),
    unknownHeader,
    unknownRecords,
  };
  const isExplained = json !== undefined && repairs.length > 0;
  const cause = `${damage.message.charAt(0).toUpperCase()}${damage.message.slice(1)}`;
  if (!isExplained) repairs.unshift(`${cause}, so it was read record by record.`);
  return { data, repairs: listed(repairs, (repair) => repair) };
}
