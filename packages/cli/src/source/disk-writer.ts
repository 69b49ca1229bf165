// Writes several files, all or none. It is synchronous, so nothing in this process sees it half done.

import { randomUUID } from 'node:crypto';
import * as fs from 'node:fs';
import { dirname, join } from 'node:path';
import {
  NOT_SOURCE,
  checkUnchanged,
  checkWrites,
  refusalToWrite,
  type FileWrite,
} from '@armature/code/folders';
import { InputError } from '@armature/model';
import { causeOf } from '../files';
import { readFound, readSource } from './disk-reading';
import { DiskSurvey } from './disk-survey';

type Permissions = Pick<fs.Stats, 'mode' | 'uid' | 'gid'>;

interface Step {
  readonly write: FileWrite;
  readonly target: string;
  /** Holds the new content until it takes the target's place. */
  readonly draft: string;
  /** Holds the former content until every step has succeeded. */
  readonly backup: string;
}

const ANYONE_MAY_WRITE = 0o222;

/** For tidying up, whose failure must not hide what went before. Returns whether it worked. */
function attempt(action: () => void): boolean {
  try {
    action();
    return true;
  } catch {
    return false;
  }
}

function concerning(path: string, action: () => void): void {
  try {
    action();
  } catch (error) {
    if (error instanceof InputError) throw error;
    throw refusalToWrite(path, `The system says: ${causeOf(error)}.`);
  }
}

function writeDraft(path: string, bytes: Uint8Array, permissions: Permissions | undefined): void {
  const file = fs.openSync(path, 'wx', permissions?.mode);
  try {
    if (permissions) {
      attempt(() => fs.fchownSync(file, permissions.uid, permissions.gid));
      fs.fchmodSync(file, permissions.mode);
    }
    fs.writeFileSync(file, bytes);
    fs.fsyncSync(file);
  } finally {
    fs.closeSync(file);
  }
}

function takeBack({ write, target, backup }: Step): void {
  if (write.before) fs.renameSync(backup, target);
  else fs.rmSync(target);
}

export class DiskWriter {
  /** Kept after a file is deleted, so that undoing that gives them back. */
  private readonly permissions = new Map<string, Permissions>();
  /** These alone are removed again once they are empty. */
  private readonly madeFolders = new Set<string>();

  constructor(private readonly root: string) {}

  write(writes: readonly FileWrite[]): void {
    checkWrites(writes);
    const survey = new DiskSurvey(this.root);
    for (const write of writes) concerning(write.path, () => this.check(write, survey));

    // Deletions come first, since a new name may differ from an old one only in letter case.
    const steps = [
      ...writes.filter(({ before, after }) => before && !after),
      ...writes.filter(({ after }) => after),
    ].map((write) => this.stepFor(write));
    try {
      for (const step of steps) concerning(step.write.path, () => this.prepare(step));
      this.takeAll(steps);
    } finally {
      for (const { draft } of steps) attempt(() => fs.rmSync(draft));
      this.removeEmptyFolders();
    }
  }

  private check(write: FileWrite, survey: DiskSurvey): void {
    const { path, before } = write;
    if (survey.find(path).kind === 'ignored') throw refusalToWrite(path, NOT_SOURCE);
    checkUnchanged(write, readSource(this.root, survey, path));
    if (!before) return;

    // Renaming would get round the file's own write protection.
    const target = join(this.root, path);
    const { mode, uid, gid } = fs.lstatSync(target);
    const isWritable =
      (mode & ANYONE_MAY_WRITE) !== 0 && attempt(() => fs.accessSync(target, fs.constants.W_OK));
    if (!isWritable) throw refusalToWrite(path, 'It is read-only.');
    this.permissions.set(path, { mode, uid, gid });
  }

  private stepFor(write: FileWrite): Step {
    const target = join(this.root, write.path);
    const stem = join(dirname(target), `.armature-${randomUUID()}`);
    return { write, target, draft: `${stem}.tmp`, backup: `${stem}.old` };
  }

  private prepare({ write: { path, after, renamedFrom }, target, draft }: Step): void {
    if (!after) return;
    this.makeFolder(dirname(target));
    writeDraft(draft, after, this.permissions.get(renamedFrom ?? path));
  }

  private takeAll(steps: readonly Step[]): void {
    const taken: Step[] = [];
    let stranded: Step[] = [];
    try {
      for (const step of steps) {
        concerning(step.write.path, () => this.take(step));
        taken.push(step);
      }
    } catch (error) {
      stranded = taken.toReversed().filter((step) => !attempt(() => takeBack(step)));
      if (stranded.length === 0) throw error;
      const fates = stranded.map(({ write, backup }) =>
        write.before ? `${write.path}, whose former content is in ${backup}` : write.path,
      );
      const message = `Writing failed, and these could not be put back: ${fates.join('; ')}.`;
      throw new InputError(message, { cause: error });
    } finally {
      for (const step of steps) if (!stranded.includes(step)) attempt(() => fs.rmSync(step.backup));
    }
  }

  private take({ write, target, draft, backup }: Step): void {
    // Preparing took time, in which another program may have written.
    checkUnchanged(write, readFound(this.root, write.path));
    if (!write.after) return fs.renameSync(target, backup);
    if (write.before && !attempt(() => fs.linkSync(target, backup))) {
      fs.copyFileSync(target, backup);
    }
    fs.renameSync(draft, target);
  }

  private makeFolder(folder: string): void {
    if (folder === this.root) return;
    this.makeFolder(dirname(folder));
    // Where letter case is disregarded, the survey may have missed a link under another spelling.
    if (fs.lstatSync(folder, { throwIfNoEntry: false })?.isDirectory()) return;
    fs.mkdirSync(folder);
    this.madeFolders.add(folder);
  }

  private removeEmptyFolders(): void {
    for (const folder of [...this.madeFolders].toReversed()) {
      if (attempt(() => fs.rmdirSync(folder))) this.madeFolders.delete(folder);
    }
  }
}
