import { randomUUID } from 'node:crypto';
import {
  access,
  constants,
  open,
  readFile,
  readdir,
  realpath,
  rename,
  rm,
  stat,
} from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { getSystemErrorMap } from 'node:util';
import { InputError, LIMITS, messageOf } from '@armature/model';

const TEMPORARY = /^\.armature-[\da-f-]{36}\.tmp$/;
/** In milliseconds. */
const LONGEST_WRITE = 60_000;

export function codeOf(error: unknown): unknown {
  return error instanceof Error && 'code' in error ? error.code : undefined;
}

/** For `catch`: a missing file gives undefined, and any other failure stays one. */
export function unlessMissing(error: unknown): undefined {
  if (codeOf(error) !== 'ENOENT') throw error;
}

/** The system's own words, without the call and the paths that Node adds to them. */
export function causeOf(error: unknown): string {
  if (codeOf(error) === 'EISDIR') return 'it is a folder';
  const errno = error instanceof Error && 'errno' in error ? Number(error.errno) : 0;
  return getSystemErrorMap().get(errno)?.[1] ?? messageOf(error);
}

/** For `catch`: fails with a message such as "Cannot open a.drawio: permission denied." */
export function cannot(verb: string, path: string): (error: unknown) => never {
  return (error) => {
    throw new InputError(`Cannot ${verb} ${path}: ${causeOf(error)}.`, { cause: error });
  };
}

/** Reads files by their paths from the folder of this one. Any that cannot be read counts as missing. */
export function filesBeside(file: string): (path: string) => Promise<Uint8Array | undefined> {
  return async (path) => {
    try {
      const target = join(dirname(await realpath(file)), path);
      // The reading of a pipe or a device might never end.
      const stats = await stat(target);
      return stats.isFile() && stats.size <= LIMITS.fileBytes ? await readFile(target) : undefined;
    } catch {
      return undefined;
    }
  };
}

/** Puts a renaming on the disk itself. Not every system can, and the file is whole either way. */
async function syncFolder(path: string): Promise<void> {
  const folder = await open(path).catch(() => undefined);
  await folder?.sync().catch(() => {});
  await folder?.close();
}

/** Removes the temporary files of writes that were killed half way. */
export async function removeLeftovers(folder: string): Promise<void> {
  for (const name of (await readdir(folder)).filter((one) => TEMPORARY.test(one))) {
    const stats = await stat(join(folder, name)).catch(unlessMissing);
    if (stats && Date.now() - stats.mtimeMs > LONGEST_WRITE) await rm(join(folder, name));
  }
}

/**
 * Replaces a file all at once or not at all, keeping its permissions and any link to it.
 * `lastCheck` runs just before the replacement, and prevents it by throwing.
 */
export async function writeAtomically(
  path: string,
  data: string | Uint8Array,
  lastCheck?: () => Promise<void>,
): Promise<void> {
  const target = (await realpath(path).catch(unlessMissing)) ?? path;
  const existing = await stat(target).catch(unlessMissing);
  if (existing?.isDirectory()) throw new Error('it is a folder');
  if (existing && !existing.isFile()) throw new Error('it is not an ordinary file');
  // Renaming would get round the file's own write protection.
  if (existing) await access(target, constants.W_OK);

  const temporary = join(dirname(target), `.armature-${randomUUID()}.tmp`);
  const file = await open(temporary, 'wx');
  try {
    try {
      if (existing) await file.chmod(existing.mode);
      await file.writeFile(data);
      await file.sync();
    } finally {
      await file.close();
    }
    await lastCheck?.();
    await rename(temporary, target);
    await syncFolder(dirname(target));
  } finally {
    await rm(temporary, { force: true });
  }
}
