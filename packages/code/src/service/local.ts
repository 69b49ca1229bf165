import { Emitter, finish, type Steps } from '@armature/model';
import type { FileWrite, SourceFolder } from '../folders/folder';
import { Project } from '../project/project';
import type { SourceParser } from '../syntax/parser';
import type { FeatureEdit, Preview } from './edits';
import { FactFinder } from './fact-finder';
import type { ProjectFacts } from './facts';
import { withLibraryNames } from './library-names';
import type { CodeService, FeaturePlace, FeatureRow, Receipt } from './service';

/** The share of loading that reading the files takes. */
const READING_SHARE = 0.1;
/** Progress is told in steps of at least this. */
const PROGRESS_STEP = 0.01;

function finishTelling<Result>(steps: Steps<Result>, onProgress: (share: number) => void): Result {
  let told = 0;
  return finish(steps, (share) => {
    if (share - told >= PROGRESS_STEP) onProgress((told = share));
  });
}

/** The service on this thread. A page runs it in a worker. */
export class LocalService implements CodeService {
  private readonly updates = new Emitter<ProjectFacts>();
  private loaded: { readonly project: Project; readonly finder: FactFinder } | undefined;
  private isClosed = false;

  constructor(
    private readonly folder: SourceFolder,
    private readonly parser: SourceParser,
  ) {}

  readonly subscribe = this.updates.subscribe;

  async load(onProgress: (share: number) => void = () => {}): Promise<ProjectFacts> {
    if (this.loaded) throw new Error('The source has been loaded already.');
    const project = await Project.open(this.folder, this.parser, (share) =>
      onProgress(READING_SHARE * share),
    );
    const finder = new FactFinder(project);
    this.loaded = { project, finder };
    if (this.isClosed) await project.close();
    project.subscribe((paths) => this.updates.emit(this.factsAfter(paths)));
    const files = finishTelling(finder.finding(), (share) =>
      onProgress(READING_SHARE + (1 - READING_SHARE) * share),
    );
    return { files, problems: project.problems() };
  }

  async stage(edits: readonly FeatureEdit[]): Promise<void> {
    return this.project.stage(withLibraryNames(this.project, edits));
  }

  async preview(): Promise<Preview> {
    return this.project.preview();
  }

  async commit(): Promise<{ receipt: Receipt; update: ProjectFacts }> {
    const receipt = await this.project.commit();
    return { receipt, update: this.factsAfter(receipt.writes.map(({ path }) => path)) };
  }

  async rewrite(writes: readonly FileWrite[]): Promise<ProjectFacts> {
    await this.project.rewrite(writes);
    return this.factsAfter(writes.map(({ path }) => path));
  }

  async childrenOf(url?: string): Promise<FeatureRow[]> {
    return this.project.childrenOf(url);
  }

  async placeOf(url: string): Promise<FeaturePlace | undefined> {
    return this.project.placeOf(url);
  }

  async featuresAt(path: string, offset: number): Promise<string[]> {
    return this.project.featuresAt(path, offset);
  }

  async textOf(path: string): Promise<string | undefined> {
    return this.project.textOf(path);
  }

  async saveText(path: string, before: string, after: string): Promise<void> {
    return this.project.saveText(path, before, after);
  }

  async close(): Promise<void> {
    this.isClosed = true;
    const closing = this.loaded?.project.close();
    // The texts and outlines are most of a command's memory.
    this.loaded = undefined;
    await closing;
  }

  private get project(): Project {
    if (!this.loaded) throw new Error('The source is not connected.');
    return this.loaded.project;
  }

  private factsAfter(paths: readonly string[]): ProjectFacts {
    return {
      files: this.loaded?.finder.after(paths) ?? new Map(),
      problems: this.project.problems(),
    };
  }
}
