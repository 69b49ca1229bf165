// Watches each folder that counts, and no other. Recursive watching would take in ignored trees,
// and chokidar drops a file's changes that follow one another within 50 ms.

import { watch, type FSWatcher } from 'node:fs';
import { join } from 'node:path';
import { IGNORE_FILE, isVisibleName } from '@armature/code/folders';
import { causeOf } from '../files';
import { DiskSurvey, foldersAbove, isGone } from './disk-survey';

/** In milliseconds. It lets the steps of one save arrive together. */
const GATHERING_TIME = 8;

export interface WatchListeners {
  onChange(paths: readonly string[]): void;
  /** Some changes will go unnoticed. It is told once. */
  onTrouble(message: string): void;
}

export class DiskWatcher {
  /** By folder, whose path ends in `/` or is `''`. */
  private readonly watchers = new Map<string, FSWatcher>();
  private readonly watchersAbove: FSWatcher[];
  private readonly known = new Set<string>();
  /** Paths that something has happened to. `''` is the top folder. */
  private readonly touched = new Set<string>();
  private timer: NodeJS.Timeout | undefined;
  private hasTrouble = false;

  /** It is watching everything by the time that it is made. */
  constructor(
    private readonly root: string,
    private readonly listeners: WatchListeners,
  ) {
    this.watchersAbove = foldersAbove(root).flatMap(
      (above) => this.open(above, (name) => name === IGNORE_FILE && this.touch('')) ?? [],
    );
    this.enter('');
  }

  close(): void {
    clearTimeout(this.timer);
    for (const watcher of [...this.watchers.values(), ...this.watchersAbove]) watcher.close();
  }

  private open(directory: string, hear: (name: string | null) => void): FSWatcher | undefined {
    try {
      return watch(directory, (_, name) => hear(name)).on('error', () => hear(null));
    } catch (error) {
      if (isGone(error) || this.hasTrouble) return undefined;
      this.hasTrouble = true;
      this.listeners.onTrouble(`Changes in ${directory} cannot be followed: ${causeOf(error)}.`);
      return undefined;
    }
  }

  private hear(folder: string, name: string | null): void {
    if (name === null || name === IGNORE_FILE) this.touch(folder.slice(0, -1));
    else if (isVisibleName(name)) this.touch(folder + name);
  }

  private touch(path: string): void {
    this.touched.add(path);
    this.timer ??= setTimeout(() => this.report(), GATHERING_TIME);
  }

  private report(): void {
    this.timer = undefined;
    const survey = new DiskSurvey(this.root);
    const changed = new Set<string>();
    for (const path of this.touched) {
      const folder = path === '' ? '' : `${path}/`;
      const kind = path === '' ? 'folder' : survey.find(path).kind;
      const former = this.watchers.has(folder) ? this.leave(folder) : [];
      if (this.known.delete(path)) changed.add(path);
      if (kind === 'file' || kind === 'obstacle') {
        this.known.add(path);
        changed.add(path);
      }
      const found = kind === 'folder' ? this.enter(folder) : [];
      for (const each of [...former, ...found]) changed.add(each);
    }
    this.touched.clear();
    if (changed.size > 0) this.listeners.onChange([...changed].sort());
  }

  /** Each folder is watched before it is read, so that nothing falls between. Returns its files. */
  private enter(top: string): string[] {
    const startWatching = (folder: string): void => {
      const watcher = this.open(join(this.root, folder), (name) => this.hear(folder, name));
      this.watchers.get(folder)?.close();
      if (watcher) this.watchers.set(folder, watcher);
    };
    const found = [...new DiskSurvey(this.root).walk(top, startWatching)];
    for (const path of found) this.known.add(path);
    return found;
  }

  /** Returns the files that it had. */
  private leave(top: string): string[] {
    for (const [folder, watcher] of this.watchers) {
      if (!folder.startsWith(top)) continue;
      watcher.close();
      this.watchers.delete(folder);
    }
    const former = [...this.known].filter((path) => path.startsWith(top));
    for (const path of former) this.known.delete(path);
    return former;
  }
}
