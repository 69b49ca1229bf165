import { createReadStream } from 'node:fs';
import { readFile, stat } from 'node:fs/promises';
import { buffer } from 'node:stream/consumers';
import { LIMITS, checkLimit } from '@armature/model';
import { cannot } from './files';

/** A file that is past the limit is refused unread. A pipe is read only up to the limit. */
export async function readWithinLimit(path: string): Promise<Uint8Array> {
  const stats = await stat(path);
  checkLimit('fileBytes', stats.size);
  const data = await (stats.isFile()
    ? readFile(path)
    : buffer(createReadStream(path, { end: LIMITS.fileBytes })));
  checkLimit('fileBytes', data.length);
  return data;
}

export function readInput(path: string): Promise<Uint8Array> {
  return readWithinLimit(path).catch(cannot('open', path));
}
