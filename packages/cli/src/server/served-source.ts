import { createHash } from 'node:crypto';
import { realpath } from 'node:fs/promises';
import { join } from 'node:path';
import { isVisibleName } from '@armature/code/folders';
import { DiskFolder } from '../source/disk-folder';
import { homeFileIn, type HomeFile } from './home-file';
import { Refusal } from './refusal';

/** Which folders' sources are served. Each is a path from the served folder, and `''` is that. */
type SourceRoots = 'any' | { readonly only: string | undefined };

interface AboutSource extends Partial<HomeFile> {
  readonly id: string;
}

/** The sources that the editor may touch. */
export class ServedSource {
  private readonly folders = new Map<string, DiskFolder>();

  constructor(
    private readonly top: string,
    private readonly roots: SourceRoots,
  ) {}

  /** Tells this folder from any other, without giving away where it is. */
  get id(): string {
    return createHash('sha256').update(this.top).digest('base64url');
  }

  /** Nothing if there are no sources to serve. */
  async describe(): Promise<AboutSource | undefined> {
    const { id, top, roots } = this;
    if (roots !== 'any') return roots.only === undefined ? undefined : { id };
    return new DiskFolder(top).hasCode() ? { id, ...(await homeFileIn(top)) } : undefined;
  }

  async folderAt(root: string): Promise<DiskFolder> {
    const path = join(this.top, root);
    const isServed =
      (this.roots === 'any' || this.roots.only === root) &&
      (root === '' || root.split('/').every(isVisibleName)) &&
      (await realpath(path).catch(() => undefined)) === path;
    if (!isServed) throw new Refusal(403, `The sources in ${root || '.'} are not served.`);

    const folder = this.folders.get(root) ?? new DiskFolder(path);
    this.folders.set(root, folder);
    return folder;
  }
}
