// How files travel between the local server and the page: a line of JSON, in which each array of
// bytes is given as its length, and then those bytes one after another.

import { InputError } from '@armature/model';
import * as z from 'zod/mini';
import type { FileReading, FileWrite } from './folder';

/** One line of the stream of changes. The first has no paths, and says that watching has begun. */
export interface ChangeNotice {
  readonly paths: readonly string[];
  /** Why some changes will go unnoticed. */
  readonly trouble?: string;
}

const NEW_LINE = 0x0a;
const size = z.optional(z.int().check(z.nonnegative()));
const text = z.optional(z.string());
const READINGS = z.array(z.object({ path: z.string(), bytes: size, failure: text }));
const WRITES = z.array(
  z.object({ path: z.string(), before: size, after: size, renamedFrom: text }),
);

type Put = (bytes: Uint8Array | undefined) => number | undefined;
type Take = (length: number | undefined) => Uint8Array | undefined;

function pack(describe: (put: Put) => unknown): Uint8Array<ArrayBuffer> {
  const parts: Uint8Array[] = [];
  const header = describe((bytes) => {
    if (bytes) parts.push(bytes);
    return bytes?.length;
  });
  parts.unshift(new TextEncoder().encode(`${JSON.stringify(header)}\n`));

  const message = new Uint8Array(parts.reduce((sum, { length }) => sum + length, 0));
  let offset = 0;
  for (const part of parts) {
    message.set(part, offset);
    offset += part.length;
  }
  return message;
}

function unpack<Result>(
  message: Uint8Array,
  build: (header: unknown, take: Take) => Result,
): Result {
  let offset = message.indexOf(NEW_LINE) + 1;
  try {
    const header: unknown = JSON.parse(new TextDecoder().decode(message.subarray(0, offset)));
    // Copies, so that keeping one file does not keep the whole message.
    const result = build(header, (length) =>
      length === undefined
        ? undefined
        : new Uint8Array(message.subarray(offset, (offset += length))),
    );
    if (offset !== message.length) throw new Error('The lengths do not add up.');
    return result;
  } catch (error) {
    throw new InputError('The message is malformed.', { cause: error });
  }
}

export function packReadings(readings: readonly FileReading[]): Uint8Array<ArrayBuffer> {
  return pack((put) => readings.map((reading) => ({ ...reading, bytes: put(reading.bytes) })));
}

export function unpackReadings(message: Uint8Array): FileReading[] {
  return unpack(message, (header, take) =>
    READINGS.parse(header).map((reading) => ({ ...reading, bytes: take(reading.bytes) })),
  );
}

export function packWrites(writes: readonly FileWrite[]): Uint8Array<ArrayBuffer> {
  return pack((put) =>
    writes.map((write) => ({ ...write, before: put(write.before), after: put(write.after) })),
  );
}

export function unpackWrites(message: Uint8Array): FileWrite[] {
  return unpack(message, (header, take) =>
    WRITES.parse(header).map((write) => ({
      ...write,
      before: take(write.before),
      after: take(write.after),
    })),
  );
}
