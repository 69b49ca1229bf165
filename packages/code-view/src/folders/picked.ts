import {
  IGNORE_FILE,
  NOT_SOURCE,
  checkUnchanged,
  checkWrites,
  chooseSources,
  folderOf,
  isVisibleName,
  refusalToWrite,
  type FileReading,
  type FileWrite,
  type SourceFolder,
} from '@armature/code/folders';
import { InputError, messageOf } from '@armature/model';
import { PickedWatch } from './picked-watch';
import { directoryOfHandle, readingOf, sourcesIn, type Entry } from './walk';

const FILES_AT_ONCE = 32;

/** `a/b/c.ts` lies in `''`, `a/` and `a/b/`. */
function foldersRound(path: string): string[] {
  const folder = folderOf(path);
  return folder === '' ? [''] : [...foldersRound(folder.slice(0, -1)), folder];
}

/** A view of a picked folder at one moment, in which each folder within it is listed once. */
class Survey {
  private readonly listings = new Map<string, Promise<Map<string, Entry>>>();

  constructor(private readonly handle: FileSystemDirectoryHandle) {}

  /** Those of the paths that count as source, whether there are such files or not. */
  async choose(paths: readonly string[]): Promise<Set<string>> {
    await this.listingOf('');
    const texts = new Map<string, string>();
    for (const folder of new Set(paths.flatMap(foldersRound))) {
      const { bytes } = await this.read(folder + IGNORE_FILE);
      if (bytes) texts.set(folder, new TextDecoder().decode(bytes));
    }
    return new Set(chooseSources(paths, (folder) => texts.get(folder)));
  }

  /** It goes by the exact name, even where the file system disregards letter case. */
  read(path: string): Promise<FileReading> {
    return readingOf(path, async () => {
      const entry = await this.entryAt(path);
      if (entry && 'getFile' in entry) return entry.getFile();
      await entry?.list();
      throw new DOMException(path, 'NotFoundError');
    });
  }

  private async entryAt(path: string): Promise<Entry | undefined> {
    const folder = folderOf(path);
    return (await this.listingOf(folder)).get(path.slice(folder.length));
  }

  private listingOf(folder: string): Promise<Map<string, Entry>> {
    const listing = this.listings.get(folder) ?? this.list(folder);
    this.listings.set(folder, listing);
    return listing;
  }

  private async list(folder: string): Promise<Map<string, Entry>> {
    const top = { name: '', list: directoryOfHandle(this.handle) };
    const entry = folder === '' ? top : await this.entryAt(folder.slice(0, -1));
    const entries = entry && 'list' in entry ? await entry.list() : [];
    return new Map(entries.map((each) => [each.name, each]));
  }
}

/** Deletions come last, unless a new name differs from the old one only in letter case. */
function inSafeOrder(writes: readonly FileWrite[]): FileWrite[] {
  const written = writes.filter(({ after }) => after);
  const deletions = writes.filter(({ before, after }) => before && !after);
  const names = new Set(written.map(({ path }) => path.toLowerCase()));
  const isInTheWay = ({ path }: FileWrite): boolean => names.has(path.toLowerCase());
  return [...deletions.filter(isInTheWay), ...written, ...deletions.filter((w) => !isInTheWay(w))];
}

/** A folder that the user has picked in the browser, and has allowed the page to change. */
export class PickedFolder implements SourceFolder {
  private watching: Promise<void> | undefined;

  constructor(private readonly handle: FileSystemDirectoryHandle) {}

  get name(): string {
    return this.handle.name;
  }

  async list(): Promise<string[]> {
    await this.watching;
    return [...(await sourcesIn(directoryOfHandle(this.handle))).keys()].sort();
  }

  async read(paths: readonly string[]): Promise<FileReading[]> {
    await this.watching;
    const survey = new Survey(this.handle);
    const chosen = await survey.choose(paths);
    async function readOne(path: string): Promise<FileReading> {
      if (!path.split('/').every(isVisibleName)) return { path };
      const reading = await survey.read(path);
      return reading.bytes && !chosen.has(path) ? { path } : reading;
    }

    const readings: FileReading[] = [];
    for (let start = 0; start < paths.length; start += FILES_AT_ONCE) {
      readings.push(...(await Promise.all(paths.slice(start, start + FILES_AT_ONCE).map(readOne))));
    }
    return readings;
  }

  async write(writes: readonly FileWrite[]): Promise<void> {
    checkWrites(writes);
    const survey = new Survey(this.handle);
    const chosen = await survey.choose(writes.map(({ path }) => path));
    for (const write of writes) {
      if (!chosen.has(write.path)) throw refusalToWrite(write.path, NOT_SOURCE);
      checkUnchanged(write, await survey.read(write.path));
    }

    const done: FileWrite[] = [];
    for (const write of inSafeOrder(writes)) {
      try {
        await this.put(write);
        done.push(write);
      } catch (error) {
        await this.takeBack(done, error);
        if (error instanceof InputError) throw error;
        throw refusalToWrite(write.path, `The browser says: ${messageOf(error)}`);
      }
    }
  }

  watch(listener: (paths: readonly string[]) => void): () => void {
    const watch = new PickedWatch(this.handle, listener);
    this.watching = watch.begun;
    return () => watch.close();
  }

  /** The browser writes to a temporary file, which takes the real one's place when it is closed. */
  private async put(write: FileWrite): Promise<void> {
    const steps = write.path.split('/');
    const name = steps.pop() ?? '';
    let folder = this.handle;
    for (const step of steps) folder = await folder.getDirectoryHandle(step, { create: true });

    const getFile = async (): Promise<File> => (await folder.getFileHandle(name)).getFile();
    checkUnchanged(write, await readingOf(write.path, getFile));
    if (!write.after) return folder.removeEntry(name);
    const file = await folder.getFileHandle(name, { create: true });
    try {
      const stream = await file.createWritable();
      await stream.write(new Uint8Array(write.after));
      await stream.close();
    } catch (error) {
      if (!write.before) await folder.removeEntry(name);
      throw error;
    }
  }

  private async takeBack(done: readonly FileWrite[], cause: unknown): Promise<void> {
    const stranded: string[] = [];
    for (const { path, before, after } of done.toReversed()) {
      await this.put({ path, before: after, after: before }).catch(() => stranded.push(path));
    }
    if (stranded.length === 0) return;
    const message = `Writing failed, and these could not be put back: ${stranded.join(', ')}.`;
    throw new InputError(message, { cause });
  }
}
