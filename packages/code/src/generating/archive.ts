import { strToU8, zipSync } from 'fflate';

/** A zip archive of texts, by their relative paths. */
export function archiveOf(files: ReadonlyMap<string, string>): Uint8Array {
  return zipSync(Object.fromEntries([...files].map(([path, text]) => [path, strToU8(text)])));
}
