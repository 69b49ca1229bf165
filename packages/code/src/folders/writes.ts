// The checks that every kind of folder makes before it writes.

import { InputError } from '@armature/model';
import { MOST_FILE_BYTES, TOO_LARGE, mayBeSource } from './choice';
import type { FileReading, FileWrite } from './folder';

export const NOT_SOURCE = "It is not among the folder's source files.";

export function sameBytes(one: Uint8Array | undefined, other: Uint8Array | undefined): boolean {
  if (!one || !other) return one === other;
  if (one.length !== other.length) return false;
  for (let index = 0; index < one.length; index++) {
    if (one[index] !== other[index]) return false;
  }
  return true;
}

/** `reason` is a sentence about the file. */
export function refusalToWrite(path: string, reason: string): InputError {
  return new InputError(`Cannot write ${path}. ${reason} No file was changed.`);
}

/** Throws unless the writes make sense together, whatever the folder holds. */
export function checkWrites(writes: readonly FileWrite[]): void {
  const seen = new Set<string>();
  for (const { path, after } of writes) {
    if (!mayBeSource(path)) throw refusalToWrite(path, NOT_SOURCE);
    if (seen.has(path)) throw refusalToWrite(path, 'It is to be written twice.');
    if (after && after.length > MOST_FILE_BYTES) throw refusalToWrite(path, TOO_LARGE);
    seen.add(path);
  }
}

/** Throws unless the file is as the write expects it. */
export function checkUnchanged({ path, before }: FileWrite, now: FileReading): void {
  if (now.failure !== undefined) throw refusalToWrite(path, now.failure);
  if (sameBytes(before, now.bytes)) return;
  if (!before) throw refusalToWrite(path, 'It already exists.');
  const fate = now.bytes ? 'changed' : 'been deleted';
  throw refusalToWrite(path, `It has ${fate} since it was read.`);
}
