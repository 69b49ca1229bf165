import { IGNORE_FILE, MOST_FILE_BYTES, TOO_LARGE, chooseSources, mayBeSource } from './choice';
import type { FileReading, FileWrite, SourceFolder } from './folder';
import { NOT_SOURCE, checkUnchanged, checkWrites, refusalToWrite } from './writes';

/** A string stands for its UTF-8. */
export type FileContent = string | Uint8Array;

function bytesOf(content: FileContent): Uint8Array {
  return typeof content === 'string' ? new TextEncoder().encode(content) : content;
}

/** A folder that exists only here: an unpacked zip, a dropped folder, a sample. */
export class MemoryFolder implements SourceFolder {
  /** The files that it was made with. */
  readonly original: ReadonlyMap<string, Uint8Array>;
  private readonly contents = new Map<string, Uint8Array>();
  private readonly listeners = new Set<(paths: readonly string[]) => void>();

  /** `failures` has the files that could not be brought here, each with the reason. */
  constructor(
    readonly name: string,
    files: Readonly<Record<string, FileContent>> | ReadonlyMap<string, FileContent> = {},
    readonly failures: ReadonlyMap<string, string> = new Map(),
  ) {
    const entries = Symbol.iterator in files ? files : Object.entries(files);
    for (const [path, content] of entries) this.contents.set(path, bytesOf(content));
    this.original = new Map(this.contents);
  }

  /** All that it holds now, whether it counts as source or not. */
  get files(): ReadonlyMap<string, Uint8Array> {
    return this.contents;
  }

  /** Taken as UTF-8, with any byte order mark. */
  textOf(path: string): string | undefined {
    const bytes = this.contents.get(path);
    return bytes && new TextDecoder('utf-8', { ignoreBOM: true }).decode(bytes);
  }

  /** Changes or makes a file, as another program would. */
  set(path: string, content: FileContent): void {
    this.change([{ path, after: bytesOf(content) }]);
  }

  /** Deletes a file, as another program would. */
  delete(path: string): void {
    this.change([{ path, after: undefined }]);
  }

  async list(): Promise<string[]> {
    return this.choose(new Set([...this.contents.keys(), ...this.failures.keys()]));
  }

  async read(paths: readonly string[]): Promise<FileReading[]> {
    const chosen = new Set(this.choose(paths));
    return paths.map((path) => (chosen.has(path) ? this.readingOf(path) : { path }));
  }

  async write(writes: readonly FileWrite[]): Promise<void> {
    checkWrites(writes);
    const chosen = new Set(this.choose(writes.map(({ path }) => path)));
    for (const write of writes) {
      if (!chosen.has(write.path)) throw refusalToWrite(write.path, NOT_SOURCE);
      checkUnchanged(write, this.readingOf(write.path));
    }
    this.change(writes);
  }

  watch(listener: (paths: readonly string[]) => void): () => void {
    this.listeners.add(listener);
    return () => void this.listeners.delete(listener);
  }

  private choose(paths: Iterable<string>): string[] {
    return chooseSources(paths, (folder) => this.textOf(folder + IGNORE_FILE));
  }

  private readingOf(path: string): FileReading {
    const bytes = this.contents.get(path);
    const failure = this.failures.get(path);
    if (!bytes) return failure === undefined ? { path } : { path, failure };
    return bytes.length > MOST_FILE_BYTES ? { path, failure: TOO_LARGE } : { path, bytes };
  }

  private change(changes: readonly Pick<FileWrite, 'path' | 'after'>[]): void {
    for (const { path, after } of changes) {
      if (after) this.contents.set(path, after);
      else this.contents.delete(path);
    }

    const paths = changes.map(({ path }) => path);
    const concerned = paths.some((path) => path.endsWith(IGNORE_FILE))
      ? [...this.contents.keys()].filter(mayBeSource)
      : this.choose(paths);
    if (concerned.length === 0) return;
    for (const listener of this.listeners) listener(concerned);
  }
}
