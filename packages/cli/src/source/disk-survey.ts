// Finds a folder's sources on disk. It is synchronous, which for many small calls is far quicker.

import { existsSync, lstatSync, readFileSync, readdirSync, statSync, type Dirent } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import {
  IGNORE_FILE,
  IgnoreRules,
  MOST_FILE_BYTES,
  folderOf,
  isVisibleName,
  mayBeSource,
} from '@armature/code/folders';
import { causeOf, codeOf } from '../files';

const IS_LINK = 'It is a link, and links are not followed.';

/** What is at a path. An `obstacle` may hide sources, and so is named to the user. */
export type Finding =
  | { readonly kind: 'nothing' | 'ignored' | 'file' | 'folder' }
  | { readonly kind: 'obstacle'; readonly failure: string };

interface Look {
  readonly rules: IgnoreRules;
  /** By their exact names, even where the file system disregards letter case. */
  readonly entries: ReadonlyMap<string, Dirent>;
  readonly failure?: string;
}

export function isGone(error: unknown): boolean {
  return codeOf(error) === 'ENOENT' || codeOf(error) === 'ENOTDIR';
}

export function failureOf(error: unknown): string {
  return `It cannot be read: ${causeOf(error)}.`;
}

/** Like git, this does not follow a link to one. */
function ignoreFileIn(directory: string): string | undefined {
  try {
    const path = join(directory, IGNORE_FILE);
    const stats = lstatSync(path, { throwIfNoEntry: false });
    return stats?.isFile() && stats.size <= MOST_FILE_BYTES
      ? readFileSync(path, 'utf8')
      : undefined;
  } catch {
    return undefined;
  }
}

/** The folders from the repository's root down to the parent. None outside a repository. */
export function foldersAbove(root: string): string[] {
  const above: string[] = [];
  for (let folder = root; !existsSync(join(folder, '.git')); folder = dirname(folder)) {
    if (dirname(folder) === folder) return [];
    above.unshift(dirname(folder));
  }
  return above;
}

/** A folder that the user chose although it is ignored is not subject to the rules above it. */
function rulesAbove(root: string): IgnoreRules {
  const above = foldersAbove(root);
  let rules = IgnoreRules.NONE;
  for (const [index, folder] of above.entries()) {
    const next = `${basename(above[index + 1] ?? root)}/`;
    rules = rules.with('', ignoreFileIn(folder));
    if (rules.ignores(next)) return IgnoreRules.NONE;
    rules = rules.within(next);
  }
  return rules;
}

function leadsToFolder(link: string): boolean {
  try {
    return statSync(link).isDirectory();
  } catch {
    return false;
  }
}

/** A view of the disk at one moment, in which each folder is read once. A folder's path ends in `/`. */
export class DiskSurvey {
  private readonly looks = new Map<string, Look>();

  constructor(private readonly root: string) {}

  /** `path` has no `/` at its end. Whatever lies beyond an obstacle is that obstacle too. */
  find(path: string): Finding {
    const folder = folderOf(path);
    const name = path.slice(folder.length);
    if (!isVisibleName(name)) return { kind: 'ignored' };
    const parent = folder === '' ? undefined : this.find(folder.slice(0, -1));
    if (parent?.kind === 'obstacle' || parent?.kind === 'ignored') return parent;
    if (parent && parent.kind !== 'folder') {
      return { kind: this.nearestRules(folder).ignores(path) ? 'ignored' : 'nothing' };
    }
    return this.findIn(folder, name);
  }

  /**
   * The sources and obstacles in and beneath a folder. `onFolder` hears of each folder that is
   * entered, and may end the walk by returning false.
   */
  *walk(top: string, onFolder?: (folder: string) => boolean | void): Generator<string> {
    const folders = [top];
    for (const folder of folders) {
      if (onFolder?.(folder) === false) return;
      const { entries, failure } = this.look(folder);
      if (failure !== undefined && folder !== '') yield folder.slice(0, -1);
      for (const [name, entry] of entries) {
        if (!isVisibleName(name) || (entry.isFile() && !mayBeSource(name))) continue;
        const { kind } = this.findIn(folder, name);
        if (kind === 'folder') folders.push(`${folder}${name}/`);
        else if (kind === 'file' || kind === 'obstacle') yield folder + name;
      }
    }
  }

  /** Why a folder that was found cannot be read, if it cannot. */
  failureIn(folder: string): string | undefined {
    return this.look(folder).failure;
  }

  private findIn(folder: string, name: string): Finding {
    const path = folder + name;
    const { rules, entries, failure } = this.look(folder);
    if (failure !== undefined) return { kind: 'obstacle', failure };

    const entry = entries.get(name);
    if (entry?.isDirectory()) return { kind: rules.ignores(`${path}/`) ? 'ignored' : 'folder' };
    if (rules.ignores(path)) return { kind: 'ignored' };
    if (!entry) return { kind: 'nothing' };
    if (entry.isSymbolicLink() && leadsToFolder(join(this.root, path))) {
      return rules.ignores(`${path}/`)
        ? { kind: 'ignored' }
        : { kind: 'obstacle', failure: IS_LINK };
    }
    if (!mayBeSource(name)) return { kind: 'ignored' };
    if (entry.isFile()) return { kind: 'file' };
    const reason = entry.isSymbolicLink() ? IS_LINK : 'It is not an ordinary file.';
    return { kind: 'obstacle', failure: reason };
  }

  /** Those of the deepest folder on the way to this one that exists. */
  private nearestRules(folder: string): IgnoreRules {
    return this.looks.get(folder)?.rules ?? this.nearestRules(folderOf(folder.slice(0, -1)));
  }

  private look(folder: string): Look {
    let look = this.looks.get(folder);
    if (!look) this.looks.set(folder, (look = this.lookAfresh(folder)));
    return look;
  }

  private lookAfresh(folder: string): Look {
    const above =
      folder === '' ? rulesAbove(this.root) : this.look(folderOf(folder.slice(0, -1))).rules;
    const directory = join(this.root, folder);
    try {
      const found = readdirSync(directory, { withFileTypes: true });
      const entries = new Map(found.map((entry) => [entry.name, entry]));
      const text = entries.has(IGNORE_FILE) ? ignoreFileIn(directory) : undefined;
      return { rules: above.with(folder, text), entries };
    } catch (error) {
      const empty = { rules: above, entries: new Map() };
      return isGone(error) && folder !== '' ? empty : { ...empty, failure: failureOf(error) };
    }
  }
}
