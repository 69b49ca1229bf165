import { createHash } from 'node:crypto';
import { lstat, readFile, realpath } from 'node:fs/promises';
import { basename, dirname, isAbsolute, join, relative, sep } from 'node:path';
import { isNamedEditable, isSavedAsDrawio, savePathOf } from '@armature/core';
import { Queue } from '@armature/model';
import { removeLeftovers, unlessMissing, writeAtomically } from '../files';
import { readWithinLimit } from '../input';
import { diagramFilesIn, isEditablePicture, mayBeDiagram } from './listing';
import { Refusal } from './refusal';
import { ServedSource } from './served-source';

const OWN_EXTENSION = '.armature';

function isOwnFormat(path: string): boolean {
  return path.toLowerCase().endsWith(OWN_EXTENSION);
}

/** An editable picture may take the place of another, and of no other picture. */
async function renewsPicture(target: string, bytes: Uint8Array): Promise<boolean> {
  if (!(await isEditablePicture(target, bytes))) return false;
  const current = await readWithinLimit(target).catch(unlessMissing);
  return !current || isNamedEditable(target) || isEditablePicture(target, current);
}

/** Names a file's content, in the form of an HTTP entity tag. */
export function versionOf(bytes: Uint8Array): string {
  return `"${createHash('sha256').update(bytes).digest('base64url')}"`;
}

function conflict(path: string, wasRead: boolean): Refusal {
  const state = wasRead
    ? 'has changed on disk since it was opened'
    : 'already exists, and is not the file that was opened';
  return new Refusal(412, `${path} ${state}, so it was not overwritten.`);
}

/** The files that the editor may touch. Paths are relative to the folder, with `/`. */
export class ServedFolder {
  readonly source: ServedSource;
  /** With a single file, all that is served: that file, and the one that its edits are saved to. */
  private readonly only: ReadonlySet<string> | undefined;
  /** A diagram with a wrong extension is served once its content has put it among these. */
  private listed: ReadonlySet<string> = new Set();
  private readonly writes = new Queue();

  /**
   * `root` has no links in it. The files that a single one refers to can be read as well, and the
   * sources in `sourceRoot`, to which it is tied, can be read and written.
   */
  constructor(
    private readonly root: string,
    readonly initialFile?: string,
    private readonly referred: ReadonlySet<string> = new Set(),
    sourceRoot?: string,
  ) {
    this.source = new ServedSource(root, initialFile === undefined ? 'any' : { only: sourceRoot });
    if (initialFile === undefined) return;
    this.only = new Set([initialFile, savePathOf(initialFile)]);
  }

  get id(): string {
    return this.source.id;
  }

  get name(): string {
    return basename(this.root);
  }

  async list(): Promise<string[]> {
    if (!this.only) return [...(this.listed = new Set(await diagramFilesIn(this.root)))];
    const found: string[] = [];
    for (const path of this.only) {
      const stats = await lstat(join(this.root, path)).catch(unlessMissing);
      if (stats?.isFile()) found.push(path);
    }
    return found;
  }

  /** Changes whenever the file may have, without reading it. Nothing if there is no such file. */
  async stamp(path: string): Promise<string | undefined> {
    const stats = await this.locate(path)
      .then((real) => lstat(real, { bigint: true }))
      .catch(unlessMissing);
    return stats && [stats.ino, stats.size, stats.mtimeNs, stats.ctimeNs].join(' ');
  }

  async read(path: string): Promise<Uint8Array> {
    return readWithinLimit(await this.locate(path));
  }

  /**
   * `expected` is the version that the file must still have; undefined if it must not exist.
   * A file that has been deleted is written again, since nothing is lost by that.
   */
  write(path: string, bytes: Uint8Array, expected: string | undefined): Promise<void> {
    // One at a time, so that two writers cannot both pass the check.
    return this.writes.add(() => this.replace(path, bytes, expected));
  }

  private async replace(
    path: string,
    bytes: Uint8Array,
    expected: string | undefined,
  ): Promise<void> {
    const target = await this.locate(path);
    const isOwn = isOwnFormat(path) && isOwnFormat(target);
    const isDrawio = (content: Uint8Array): boolean =>
      !this.referred.has(path) && [path, target].every((name) => isSavedAsDrawio(name, content));
    const refusal = `Cannot write ${path}: only ${OWN_EXTENSION} files are written, and editable pictures and plain draw.io files.`;
    if (!isOwn && !isDrawio(bytes) && !(await renewsPicture(target, bytes)))
      throw new Refusal(403, refusal);
    await writeAtomically(target, bytes, async () => {
      const current = await readFile(target).catch(unlessMissing);
      // Most XML files are no diagrams.
      if (current && !isOwn && /\.xml$/i.test(target) && !isDrawio(current))
        throw new Refusal(403, refusal);
      if (current && versionOf(current) !== expected) throw conflict(path, expected !== undefined);
    });
    await removeLeftovers(dirname(target)).catch(() => {});
  }

  private serves(path: string): boolean {
    if (this.only && !this.referred.has(path)) return this.only.has(path);
    return (
      (mayBeDiagram(path) || this.listed.has(path)) && !isAbsolute(path) && !/[\\\0]/.test(path)
    );
  }

  /** The real place of a file that need not exist. Where its links lead must be served too. */
  private async locate(path: string): Promise<string> {
    const refusal = new Refusal(403, `${path} is not among the files that are served.`);
    if (!this.serves(path)) throw refusal;
    const named = join(this.root, path);
    const real =
      (await realpath(named).catch(unlessMissing)) ??
      join(await realpath(dirname(named)), basename(named));
    if (!this.serves(relative(this.root, real).replaceAll(sep, '/'))) throw refusal;

    // This also refuses a link that leads nowhere, and a pipe, whose reading would never end.
    const stats = await lstat(real).catch(unlessMissing);
    if (stats && !stats.isFile()) throw refusal;
    return real;
  }
}
