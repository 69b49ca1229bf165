import type { FeatureModel } from '@armature/features';
import { Queue, messageOf } from '@armature/model';
import type { FileReading, FileWrite, SourceFolder } from '../folders/folder';
import { Resolver } from '../names/resolver';
import type { Sources } from '../names/sources';
import type { FeatureEdit, Preview } from '../service/edits';
import type { FileProblem } from '../service/facts';
import type { FeaturePlace, FeatureRow, Receipt } from '../service/service';
import type { FileOutline } from '../syntax/outline';
import type { SourceParser } from '../syntax/parser';
import { Editing } from './editing';
import { SourceFiles } from './files';
import { Outlines } from './outlines';
import { featuresAt, placeOf } from './places';
import { rowOf } from './rows';

const FILES_PER_READ = 200;

/** A folder of source, as outlines and as features. Calls that return a promise run in order. */
export class Project implements Sources {
  readonly resolver = new Resolver(this);
  private readonly files = new SourceFiles();
  private readonly outlines: Outlines;
  private readonly editing: Editing;
  private readonly listeners = new Set<(paths: readonly string[]) => void>();
  private readonly stopWatching: () => void;
  private readonly queue = new Queue();

  private constructor(
    private readonly folder: SourceFolder,
    parser: SourceParser,
  ) {
    this.outlines = new Outlines(this.files, parser);
    this.editing = new Editing(this.files, this.outlines, (writes) => this.write(writes));
    this.stopWatching = folder.watch((paths) => this.follow(paths));
  }

  /** Reads every file, and parses none. */
  static async open(
    folder: SourceFolder,
    parser: SourceParser,
    onProgress?: (share: number) => void,
  ): Promise<Project> {
    const project = new Project(folder, parser);
    try {
      await project.queue.add(async () => {
        const paths = await folder.list();
        for (let done = 0; done < paths.length; done += FILES_PER_READ) {
          project.files.update(await folder.read(paths.slice(done, done + FILES_PER_READ)));
          onProgress?.(Math.min(1, (done + FILES_PER_READ) / paths.length));
        }
      });
      return project;
    } catch (error) {
      project.stopWatching();
      throw error;
    }
  }

  get features(): FeatureModel {
    return this.editing.model;
  }

  /** Those that cannot be read are among them, and have no text. */
  paths(): readonly string[] {
    return this.files.paths();
  }

  textOf(path: string): string | undefined {
    return this.outlines.textOf(path);
  }

  outlineOf(path: string): FileOutline | undefined {
    return this.outlines.outlineOf(path);
  }

  /** The files that cannot be read, decoded or parsed. Asking parses them all. */
  problems(): FileProblem[] {
    return this.paths().flatMap((path) => this.outlines.problemOf(path) ?? []);
  }

  /**
   * Tells of the files that have changed other than by `commit` or `rewrite`, and of those whose
   * signatures any change has renumbered.
   */
  subscribe(listener: (paths: readonly string[]) => void): () => void {
    this.listeners.add(listener);
    return () => void this.listeners.delete(listener);
  }

  /** The edits stay staged through outside changes, except for values that those replace. */
  stage(edits: readonly FeatureEdit[]): Promise<void> {
    return this.queue.add(() => this.editing.staging.replace(edits));
  }

  preview(): Promise<Preview> {
    return this.queue.add(() => this.editing.preview());
  }

  commit(): Promise<Receipt> {
    return this.queue.add(() => this.editing.commit());
  }

  rewrite(writes: readonly FileWrite[]): Promise<void> {
    return this.queue.add(async () => {
      await this.write(writes);
      this.editing.catchUp();
    });
  }

  saveText(path: string, before: string, after: string): Promise<void> {
    return this.queue.add(async () => {
      if (this.textOf(path) !== before) throw new Error(`${path} has changed since it was read.`);
      if (after === before) return;
      await this.write(this.files.writesFor([{ reference: path, before, after }]));
      this.editing.catchUp();
      this.announce([path]);
    });
  }

  childrenOf(url = 'feature:root'): Promise<FeatureRow[]> {
    return this.queue.add(() => {
      const children = this.editing.staging.find(url)?.children.list() ?? [];
      return children.map((child) => rowOf(child, this.outlines));
    });
  }

  placeOf(url: string): Promise<FeaturePlace | undefined> {
    return this.queue.add(() => placeOf(this.outlines, url));
  }

  featuresAt(path: string, offset: number): Promise<string[]> {
    return this.queue.add(() => featuresAt(this.outlines, path, offset));
  }

  /** Resolves once what was asked for before has been done. */
  close(): Promise<void> {
    this.stopWatching();
    this.listeners.clear();
    return this.queue.add(() => undefined);
  }

  private async write(writes: readonly FileWrite[]): Promise<void> {
    if (writes.length === 0) return;
    try {
      await this.folder.write(writes);
    } catch (error) {
      // The likely cause is a change that the folder has not told of.
      this.follow(writes.map(({ path }) => path));
      throw error;
    }
    this.announce(this.take(writes.map(({ path, after }) => ({ path, bytes: after }))).renumbered);
  }

  private follow(paths: readonly string[]): void {
    const reread = async (): Promise<void> => {
      const readings = await this.folder
        .read(paths)
        .catch((error: unknown) => paths.map((path) => ({ path, failure: messageOf(error) })));
      const { changed, renumbered } = this.take(readings);
      if (changed.length === 0) return;
      this.editing.catchUp();
      this.announce([...changed, ...renumbered]);
    };
    this.queue.add(reread).catch((error: unknown) => console.error(error));
  }

  private take(readings: readonly FileReading[]): { changed: string[]; renumbered: string[] } {
    const changed = this.files.update(readings);
    const renumbered = this.outlines.forget(changed);
    this.resolver.forget([...changed, ...renumbered]);
    this.editing.renumber(renumbered);
    return { changed, renumbered };
  }

  /** A listener that throws must not make a write that has been made look like a failure. */
  private announce(paths: readonly string[]): void {
    for (const listener of paths.length > 0 ? this.listeners : []) {
      try {
        listener(paths);
      } catch (error) {
        console.error(error);
      }
    }
  }
}
