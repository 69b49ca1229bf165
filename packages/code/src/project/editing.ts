import {
  CommitError,
  FeatureModel,
  featureUrl,
  Repository,
  type Draft,
  type ResourceChange,
} from '@armature/features';
import { sourceDisplay } from '../features/display';
import { SourceFactory } from '../features/factories';
import type { FileWrite } from '../folders/folder';
import { Rewrite } from '../rewriting/rewrite';
import type { Preview } from '../service/edits';
import type { Receipt } from '../service/service';
import type { SourceFiles } from './files';
import type { Outlines } from './outlines';
import { fileChangesOf, newUrlsOf, objectionOf } from './reports';
import { Staging } from './staging';

/** The feature model of a project's files, with its pending edits and their way to the folder. */
export class Editing {
  readonly model: FeatureModel;
  readonly staging: Staging;
  private readonly renumbered: string[] = [];
  /** What the latest preview or commit did. */
  private latest: { rewrite?: Rewrite; writes?: readonly FileWrite[] } = {};

  constructor(
    private readonly files: SourceFiles,
    private readonly outlines: Outlines,
    write: (writes: readonly FileWrite[]) => Promise<void>,
  ) {
    const newRewrite = (draft: Draft): Rewrite =>
      (this.latest.rewrite = new Rewrite(outlines, draft));
    const code = { reader: outlines, rewriteOf: (draft: Draft) => draft.writer(newRewrite) };
    const repository = new Repository({
      read: (path) => files.get(path),
      list: () => files.codePaths(),
      write: async (changes: readonly ResourceChange[]) =>
        write((this.latest.writes = files.writesFor(changes))),
    });
    this.model = new FeatureModel({
      type: 'code',
      repository,
      featureFactories: [new SourceFactory(code)],
      displayFactories: [sourceDisplay],
    });
    this.staging = new Staging(this.model);
  }

  /** Notes files whose text is as it was, and whose types have other signatures. */
  renumber(paths: readonly string[]): void {
    this.renumbered.push(...paths);
  }

  /** Brings the features, and the edits that are staged on them, up to date with the files. */
  catchUp(): void {
    this.model.reparse();
    for (const path of this.renumbered.splice(0)) {
      this.model.find(featureUrl('file', path))?.children.invalidate();
    }
    this.staging.resume();
  }

  preview(): Preview {
    const objections = [...this.staging.objections];
    this.latest = {};
    try {
      const changes = this.model.preview();
      this.files.writesFor(changes);
      if (objections.length === 0) {
        return {
          changes: fileChangesOf(changes),
          doubts: this.latest.rewrite?.doubts.list() ?? [],
          objections,
        };
      }
    } catch (error) {
      if (!(error instanceof CommitError)) throw error;
      objections.push(...error.messages.map(objectionOf));
    } finally {
      this.latest = {};
    }
    return { changes: [], doubts: [], objections };
  }

  async commit(): Promise<Receipt> {
    const { objections } = this.staging;
    if (objections.length > 0) throw new Error(objections.map(({ message }) => message).join('\n'));
    this.latest = {};
    try {
      await this.model.commit();
      this.staging.replace([]);
      this.catchUp();
      const { rewrite, writes = [] } = this.latest;
      return { writes, urls: rewrite ? newUrlsOf(rewrite.workspace, this.outlines) : new Map() };
    } finally {
      this.latest = {};
    }
  }
}
