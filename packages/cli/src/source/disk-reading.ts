import { closeSync, constants, fstatSync, openSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { MOST_FILE_BYTES, TOO_LARGE, type FileReading } from '@armature/code/folders';
import { failureOf, isGone, type DiskSurvey } from './disk-survey';

/** In case a link or a pipe has taken the file's place since it was found. */
const CAUTIOUSLY = constants.O_RDONLY | constants.O_NOFOLLOW | constants.O_NONBLOCK;

/** Reads a file that a survey has found. */
export function readFound(root: string, path: string): FileReading {
  let file: number | undefined;
  try {
    file = openSync(join(root, path), CAUTIOUSLY);
    if (fstatSync(file).size > MOST_FILE_BYTES) return { path, failure: TOO_LARGE };
    const { buffer, byteOffset, length } = readFileSync(file);
    // A small `Buffer` shares its memory with others, which must not travel with it.
    const bytes = new Uint8Array(buffer, byteOffset, length);
    return { path, bytes: length === buffer.byteLength ? bytes : bytes.slice() };
  } catch (error) {
    return isGone(error) ? { path } : { path, failure: failureOf(error) };
  } finally {
    if (file !== undefined) closeSync(file);
  }
}

export function readSource(root: string, survey: DiskSurvey, path: string): FileReading {
  const found = survey.find(path);
  if (found.kind === 'file') return readFound(root, path);
  if (found.kind === 'obstacle') return { path, failure: found.failure };
  const failure = found.kind === 'folder' ? survey.failureIn(`${path}/`) : undefined;
  return failure === undefined ? { path } : { path, failure };
}
