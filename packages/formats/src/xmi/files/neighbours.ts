import type { SourceFile, Surroundings } from '@armature/core';
import { InputError, decodeText, mergeConflictIn, type Pace, type Steps } from '@armature/model';
import type { Warnings } from '../warnings';
import { baseNameOf, decoded, isAbsolute, resolved } from './paths';
import { parsingXmi, type XmiFile } from './xmi-file';

const MODEL_FILE = /\.(?:uml2?|xmi|xml|e[mpf]x|mdxml|cmof|notation)$/i;
/** These keep one file from pulling in a whole workspace. The length is in UTF-16 units. */
const MOST_FILES = 200;
const MOST_TEXT = 128 * 1024 * 1024;

/** Windows and macOS pay no heed to letter case, so files from there come with extensions in any. */
function spellingsOf(path: string): string[] {
  const [stem, extension] = [
    path.slice(0, path.lastIndexOf('.') + 1),
    path.slice(path.lastIndexOf('.') + 1),
  ];
  const lower = extension.toLowerCase();
  const capitalized = lower.charAt(0).toUpperCase() + lower.slice(1);
  return [...new Set([extension, lower, lower.toUpperCase(), capitalized])].map(
    (one) => stem + one,
  );
}

/** Finds and parses the files that the one being opened refers to. */
export class Neighbours {
  /** By path, so that two addresses of one file give one copy of it. */
  private readonly known = new Map<string, XmiFile | undefined>();
  private filesLeft = MOST_FILES;
  private textLeft = MOST_TEXT;

  constructor(
    private readonly source: SourceFile,
    private readonly findFile: Surroundings['findFile'],
    private readonly pace: Pace,
    private readonly warnings: Warnings,
  ) {}

  /** Makes a file that is parsed already one of those that can be found. */
  add(path: string, file: XmiFile): void {
    this.known.set(path, file);
  }

  /**
   * Nothing if it is missing or broken. An absolute address names a place on another machine, so
   * only its last part counts.
   */
  async find(uri: string): Promise<XmiFile | undefined> {
    const written = decoded(uri).replaceAll('\\', '/');
    const path = isAbsolute(written) ? baseNameOf(written) : written;
    if (!MODEL_FILE.test(path)) return undefined;
    // The opened file may be known under another spelling than its companions give it.
    const spellings = spellingsOf(path);
    const known = spellings.find((one) => this.known.has(one));
    if (known !== undefined) return this.known.get(known);
    const data = await this.dataAt(spellings);
    this.known.set(path, data === undefined ? data : await this.pace(this.parsing(data, uri)));
    return this.known.get(path);
  }

  /** For a file that is only glanced at. Nothing is said if it is missing or broken. */
  async textOf(uri: string): Promise<string | undefined> {
    const data = await this.dataAt(spellingsOf(decoded(uri)));
    return typeof data === 'object' ? new TextDecoder().decode(data) : data;
  }

  private async dataAt(spellings: readonly string[]): Promise<string | Uint8Array | undefined> {
    for (const path of spellings) {
      const data = this.given(path) ?? (await this.findFile?.(path));
      if (data !== undefined) return data;
    }
    return undefined;
  }

  /** A file picker tells no folders, so a name alone will do where only one file has it. */
  private given(path: string): string | Uint8Array | undefined {
    const { name, others } = this.source;
    const exact = [resolved(name, path), path].flatMap((wanted) =>
      others.filter((other) => resolved('', other.name) === wanted || other.name === wanted),
    );
    const namesakes = others.filter(
      (other) => baseNameOf(other.name).toLowerCase() === baseNameOf(path).toLowerCase(),
    );
    return (exact[0] ?? (namesakes.length === 1 ? namesakes[0] : undefined))?.data;
  }

  private *parsing(data: string | Uint8Array, uri: string): Steps<XmiFile | undefined> {
    let text = '';
    try {
      ({ text } = decodeText(data));
      if (text.trim() === '') throw new InputError('the file is empty');
      if (--this.filesLeft < 0 || (this.textLeft -= text.length) < 0) {
        throw new InputError('too many other files were read before it');
      }
      return yield* parsingXmi(text, uri);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      const { message } = mergeConflictIn(text) ?? error;
      this.warnings.add('brokenFile', `${decoded(uri)} (${message})`);
      return undefined;
    }
  }
}
