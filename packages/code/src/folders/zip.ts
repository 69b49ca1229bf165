// Sources that arrive in a zip, and their changes on the way back.

import { InputError } from '@armature/model';
import { strToU8, unzipSync, zipSync, type UnzipFileInfo } from 'fflate';
import { MOST_FILE_BYTES, TOO_LARGE, isWorthKeeping } from './choice';
import { MemoryFolder } from './memory';
import { sameBytes } from './writes';

const MOST_ENTRIES = 200_000;
const MOST_MEGABYTES = 256;
const DELETIONS = 'DELETED-FILES.txt';
const CLIMBS = /^\/|^[a-z]:\/|(?:^|\/)\.\.(?:\/|$)/i;
/** The Unix type of a file is in the top bits of an entry's attributes. */
const UNIX_LINK = 0xa;

function pathOf(entryName: string): string {
  return entryName.replaceAll('\\', '/').replace(/^\.\//, '');
}

/** The one folder that holds all the paths, with its `/`, or else `''`. */
function wrapperOf([first = '', ...others]: readonly string[]): string {
  const top = first.slice(0, first.indexOf('/') + 1);
  return others.every((path) => path.startsWith(top)) ? top : '';
}

/** Only what may count is unpacked, and never more than an entry declares. */
export function folderFromZip(fileName: string, zip: Uint8Array): MemoryFolder {
  const refusal = (reason: string, cause?: unknown): InputError =>
    new InputError(`Cannot open ${fileName}: ${reason}.`, { cause });
  const failures = new Map<string, string>();
  const allPaths: string[] = [];
  let entries = 0;
  let total = 0;

  function filter({ name, size, originalSize, attrs }: UnzipFileInfo): boolean {
    const path = pathOf(name);
    if (++entries > MOST_ENTRIES) throw refusal('it has too many files');
    if (CLIMBS.test(path)) throw refusal(`the path ${name} leads out of it`);
    if (!path.startsWith('__MACOSX/')) allPaths.push(path);
    if (!isWorthKeeping(path)) return false;

    const bytes = Math.max(size, originalSize);
    if (bytes > MOST_FILE_BYTES) failures.set(path, TOO_LARGE);
    if (attrs >>> 28 === UNIX_LINK) failures.set(path, 'It is a link.');
    if (failures.has(path)) return false;
    total += bytes;
    if (total > MOST_MEGABYTES * 1024 * 1024) {
      throw refusal(`its sources come to more than ${MOST_MEGABYTES} MB`);
    }
    return true;
  }

  let files: Record<string, Uint8Array>;
  try {
    files = unzipSync(zip, { filter });
  } catch (error) {
    throw error instanceof InputError ? error : refusal('it is damaged, or is no zip', error);
  }
  const wrapper = wrapperOf(allPaths);
  const unwrapped = <Value>(all: Iterable<[string, Value]>): Map<string, Value> =>
    new Map([...all].map(([name, value]) => [pathOf(name).slice(wrapper.length), value]));
  const name = wrapper.slice(0, -1) || fileName.replace(/\.(?:zip|jar)$/i, '');
  return new MemoryFolder(name, unwrapped(Object.entries(files)), unwrapped(failures));
}

/** The files that differ from what the folder was made with, and a list of those that have gone. */
export function changesAsZip({ original, files }: MemoryFolder): Uint8Array | undefined {
  const changed = [...files].filter(([path, bytes]) => !sameBytes(original.get(path), bytes));
  const deleted = [...original.keys()].filter((path) => !files.has(path));
  if (deleted.length > 0) changed.push([DELETIONS, strToU8(`${deleted.join('\n')}\n`)]);
  return changed.length > 0 ? zipSync(Object.fromEntries(changed)) : undefined;
}
