import { CommitError, violation, type Resource, type ResourceChange } from '@armature/features';
import { messageOf } from '@armature/model';
import { decodeSource, encodeSource, type SourceEncoding } from '../folders/encoding';
import type { FileReading, FileWrite } from '../folders/folder';
import { languageOf } from '../syntax/languages';

/** Only the text is kept, since it encodes to the bytes that it came from. */
interface SourceFile extends Resource {
  readonly encoding: SourceEncoding;
}

/** A folder's files as they were last read or written. */
export class SourceFiles {
  private readonly files = new Map<string, SourceFile>();
  /** Why each of the others cannot be read or decoded. */
  private readonly failures = new Map<string, string>();
  private listing: { all: readonly string[]; code: readonly string[] } | undefined;
  private clock = 0;

  paths(): readonly string[] {
    return this.list().all;
  }

  /** Without the files that only say how imports resolve. */
  codePaths(): readonly string[] {
    return this.list().code;
  }

  get(path: string): Resource | undefined {
    return this.files.get(path);
  }

  failureOf(path: string): string | undefined {
    return this.failures.get(path);
  }

  has(path: string): boolean {
    return this.files.has(path) || this.failures.has(path);
  }

  /** Gives the paths whose text, or whose failure, is not what it was. */
  update(readings: readonly FileReading[]): string[] {
    const state = (path: string): unknown =>
      this.files.get(path)?.timestamp ?? this.failures.get(path);
    return readings.flatMap((reading) => {
      const { path } = reading;
      const [before, wasThere] = [state(path), this.has(path)];
      this.take(reading);
      if (wasThere !== this.has(path)) this.listing = undefined;
      return state(path) === before ? [] : path;
    });
  }

  /** Each in its file's encoding. Throws a `CommitError` for text that an encoding cannot hold. */
  writesFor(changes: readonly ResourceChange[]): FileWrite[] {
    const isDeleted = (path: string | undefined): boolean =>
      changes.some(({ reference, after }) => reference === path && after === undefined);
    return changes
      .filter(({ before, after }) => before !== after)
      .map(({ reference: path, movedFrom, before, after }) => ({
        path,
        before: this.encode(path, before, path),
        after: this.encode(path, after, movedFrom ?? path),
        ...(before === undefined && isDeleted(movedFrom) && { renamedFrom: movedFrom }),
      }));
  }

  private encode(path: string, text: string | undefined, like: string): Uint8Array | undefined {
    if (text === undefined) return undefined;
    try {
      return encodeSource(text, this.files.get(like)?.encoding ?? 'utf-8');
    } catch (error) {
      throw new CommitError([violation(`Cannot write ${path}. ${messageOf(error)}`)]);
    }
  }

  private take({ path, bytes, failure }: FileReading): void {
    const former = this.files.get(path);
    this.files.delete(path);
    this.failures.delete(path);
    if (failure !== undefined) this.failures.set(path, failure);
    if (!bytes) return;
    try {
      const { text, encoding } = decodeSource(bytes);
      const isSame = former?.text === text;
      this.files.set(
        path,
        isSame ? { ...former, encoding } : { text, encoding, timestamp: ++this.clock },
      );
    } catch (error) {
      this.failures.set(path, messageOf(error));
    }
  }

  private list(): NonNullable<typeof this.listing> {
    if (this.listing) return this.listing;
    const all = [...this.files.keys(), ...this.failures.keys()].sort();
    return (this.listing = { all, code: all.filter((path) => languageOf(path)) });
  }
}
