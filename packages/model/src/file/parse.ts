import * as z from 'zod/mini';
import { DamageError, InputError, messageOf } from '../errors';
import { checkLimit } from '../limits';
import type { DocumentRecord } from '../records';
import { isPlainObject, type PlainObject } from '../store/values';
import { lineAt, mergeConflictIn } from './conflict-markers';
import { FORMAT_NAME, FORMAT_VERSION, type DocumentData } from './document';
import { checkFileNesting, checkItemCount } from './json-limits';
import { firstIssue, isKnownKind, named } from './schema';
import { verifyRecords } from './verify';

const headerSchema = z.looseObject({
  format: z.literal(FORMAT_NAME),
  version: z.int().check(z.positive()),
  extensions: z.optional(named(z.int().check(z.positive()))),
  records: z.array(z.unknown()),
});

interface Header extends PlainObject {
  readonly extensions?: Readonly<Record<string, number>>;
  readonly records: readonly unknown[];
}

const identitySchema = z.object({ id: z.string().check(z.minLength(1)), kind: z.string() });

function isStrayTokenError(error: unknown): boolean {
  return messageOf(error).startsWith('Unexpected token');
}

/** V8 gives no place for a token that cannot begin a value. It is on the first line to cause that. */
function lineOfStrayToken(text: string): number {
  const lines = text.split('\n');
  let [sound, faulty] = [0, lines.length];
  while (faulty - sound > 1) {
    const middle = (sound + faulty) >>> 1;
    try {
      JSON.parse(lines.slice(0, middle).join('\n'));
      sound = middle;
    } catch (error) {
      if (isStrayTokenError(error)) faulty = middle;
      else sound = middle;
    }
  }
  return faulty;
}

function parseJson(text: string): unknown {
  checkItemCount(text);
  try {
    return JSON.parse(text);
  } catch (error) {
    const position = Number(/position (\d+)/.exec(messageOf(error))?.[1] ?? NaN);
    const end = text.trimEnd().length;
    const isCutShort = position >= end || /end of (?:JSON|data)/i.test(messageOf(error));
    const conflict = mergeConflictIn(text);
    if (conflict) throw conflict;
    if (isCutShort) throw new DamageError(`line ${lineAt(text, end)}: the file is cut short`);
    const stated = Number.isNaN(position) ? undefined : lineAt(text, position);
    const line = isStrayTokenError(error) ? lineOfStrayToken(text) : stated;
    throw new DamageError(`${line ? `line ${line}: ` : ''}the file is not valid JSON`);
  }
}

export function refuseNewerVersion(version: unknown): void {
  if (Number(version) > FORMAT_VERSION) {
    throw new InputError(
      `it is from a newer Armature: it has format version ${Number(version)}, and this one reads up to ${FORMAT_VERSION}; update Armature to open it`,
    );
  }
}

function parseHeader(json: unknown): Header {
  const isOurs = isPlainObject(json) && json.format === FORMAT_NAME;
  if (isOurs && typeof json.version === 'number') refuseNewerVersion(json.version);
  if (isOurs && Array.isArray(json.records)) checkLimit('records', json.records.length);
  checkFileNesting(json);
  const header = headerSchema.safeParse(json);
  if (!header.success) throw new DamageError(firstIssue(header.error));
  // The schema's copy would lack a key named `__proto__`.
  return json as Header;
}

function kindOf(entry: unknown, index: number): string {
  const { id, kind }: PlainObject = isPlainObject(entry) ? entry : {};
  if (typeof id === 'string' && id !== '' && typeof kind === 'string') return kind;
  const identity = identitySchema.safeParse(entry);
  if (identity.success) return identity.data.kind;
  throw new DamageError(`record ${index + 1}: ${firstIssue(identity.error)}`);
}

/** Reads any JSON spelling of an `.armature` file, or throws an `InputError`. */
export function parseDocument(text: string): DocumentData {
  const document = parseUnverified(text);
  verifyRecords(document.records);
  return document;
}

/** Of each record it checks only the id and the kind. The caller must verify them. */
export function parseUnverified(text: string): DocumentData {
  const {
    format: _format,
    version: _version,
    extensions = {},
    records: entries,
    ...unknownHeader
  } = parseHeader(parseJson(text));

  const records: DocumentRecord[] = [];
  const unknownRecords: PlainObject[] = [];
  entries.forEach((entry, index) => {
    const kind = kindOf(entry, index);
    if (isKnownKind(kind)) records.push(entry as DocumentRecord);
    else if (isPlainObject(entry)) unknownRecords.push(entry);
  });
  return { records, extensions, unknownHeader, unknownRecords };
}
