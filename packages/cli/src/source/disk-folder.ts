import { realpathSync } from 'node:fs';
import { basename } from 'node:path';
import { setImmediate } from 'node:timers/promises';
import {
  isCode,
  type FileReading,
  type FileWrite,
  type SourceFolder,
} from '@armature/code/folders';
import { InputError } from '@armature/model';
import { causeOf } from '../files';
import { readSource } from './disk-reading';
import { DiskSurvey } from './disk-survey';
import { DiskWatcher } from './disk-watcher';
import { DiskWriter } from './disk-writer';

const FILES_PER_TURN = 256;
/** This keeps a huge folder, such as a home folder, from holding up the editor's start. */
const MOST_FOLDERS_PROBED = 5000;

/**
 * The sources in a folder on disk. Its list also has the links, and the folders that cannot be
 * read, which may hide sources. Reading one of those gives a failure.
 */
export class DiskFolder implements SourceFolder {
  /** It has no links in it. */
  readonly root: string;
  private readonly writer: DiskWriter;

  /** Throws a readable error if there is nothing at the path. */
  constructor(path: string) {
    try {
      this.root = realpathSync(path);
    } catch (error) {
      throw new InputError(`Cannot open ${path}: ${causeOf(error)}.`, { cause: error });
    }
    this.writer = new DiskWriter(this.root);
  }

  get name(): string {
    return basename(this.root);
  }

  /** Whether it has any Java or TypeScript. Far quicker than listing it. */
  hasCode(): boolean {
    let folders = 0;
    for (const path of this.survey().walk('', () => folders++ < MOST_FOLDERS_PROBED)) {
      if (isCode(path)) return true;
    }
    return false;
  }

  async list(): Promise<string[]> {
    return [...this.survey().walk('')].sort();
  }

  async read(paths: readonly string[]): Promise<FileReading[]> {
    const survey = this.survey();
    const readings: FileReading[] = [];
    for (const path of paths) {
      readings.push(readSource(this.root, survey, path));
      if (readings.length % FILES_PER_TURN === 0) await setImmediate();
    }
    return readings;
  }

  async write(writes: readonly FileWrite[]): Promise<void> {
    this.writer.write(writes);
  }

  /** The process does not end by itself until this is stopped. */
  watch(
    onChange: (paths: readonly string[]) => void,
    onTrouble: (message: string) => void = () => {},
  ): () => void {
    const watcher = new DiskWatcher(this.root, { onChange, onTrouble });
    return () => watcher.close();
  }

  private survey(): DiskSurvey {
    const survey = new DiskSurvey(this.root);
    const failure = survey.failureIn('');
    if (failure === undefined) return survey;
    throw new InputError(`Cannot open the folder ${this.root}. ${failure}`);
  }
}
