import { Commit } from './commit/commit';
import { Pending, type ModelEvent } from './commit/pending';
import { Configuration, type Factories } from './factories/configuration';
import { displayOf, standardMode, type Display, type Displayable } from './factories/display';
import type { Unsubscribe } from './listeners';
import type { Problem } from './messages';
import type { Repository } from './resources/repository';
import type { ResourceChange } from './resources/store';
import type { Behavior, Properties } from './tree/behavior';
import { Feature } from './tree/feature';
import { FeatureIndex } from './tree/feature-index';

export interface ModelOptions extends Factories {
  /** What it is a model of, such as `code`. */
  readonly type: string;
  readonly repository: Repository;
  readonly root?: Behavior;
  readonly properties?: Properties;
}

/** One tree of features over a repository's resources. */
export class FeatureModel {
  readonly root: Feature;
  readonly repository: Repository;
  /** For factories and features to read. Among them are `type` and `displayMode`. */
  readonly properties: Map<string, unknown>;
  /** @internal */
  readonly configuration: Configuration;
  /** @internal */
  readonly pending = new Pending();
  /** @internal */
  readonly index = new FeatureIndex(this);
  private isReparseDue = false;

  constructor(options: ModelOptions) {
    const { type, properties, root = { canDelete: () => false } } = options;
    this.repository = options.repository;
    this.properties = new Map(Object.entries({ displayMode: standardMode, ...properties, type }));
    this.configuration = new Configuration(options);
    this.root = new Feature(this, undefined, 'root', { behavior: root });
    this.index.add(this.root);
  }

  get displayMode(): string {
    const mode = this.properties.get('displayMode');
    return typeof mode === 'string' ? mode : standardMode;
  }

  /** The features that are new, modified or marked for deletion. */
  get edited(): Feature[] {
    return this.pending.list();
  }

  /** Parses as much as it takes. An unknown or malformed URL finds nothing. */
  find(url: string): Feature | undefined {
    return this.index.find(url);
  }

  displayOf(subject: Displayable): Display {
    return displayOf(this, subject);
  }

  /** Tells of edits, and never of what parsing finds. */
  subscribe(listener: (event: ModelEvent) => void): Unsubscribe {
    return this.pending.listeners.add(listener);
  }

  /** Notices what has changed in the resources. During a commit, it waits for the end. */
  reparse(): void {
    this.isReparseDue = this.pending.isLocked;
    if (!this.isReparseDue) this.repository.check();
  }

  /** Drops every pending edit. */
  discard(): void {
    this.pending.assertOpen();
    for (const feature of this.edited) {
      if (feature.isNew) feature.parent?.children.remove(feature);
      else if (!feature.isReleased) feature.invalidate();
    }
  }

  validate(): Problem[] {
    return new Commit(this).validate();
  }

  /** What `commit` would write, or the `CommitError` that it would reject with. */
  preview(): ResourceChange[] {
    return new Commit(this).draft();
  }

  /** All or nothing. If it rejects, no resource has changed and the edits are still pending. */
  async commit(): Promise<ResourceChange[]> {
    this.pending.assertOpen();
    const commit = new Commit(this);
    const changes = commit.draft();
    const { edited } = this;

    this.pending.isLocked = true;
    try {
      if (changes.length > 0) await this.repository.store.write(changes);
      commit.settle();
      this.isReparseDue = true;
    } finally {
      this.pending.isLocked = false;
      if (this.isReparseDue) this.reparse();
    }

    // This releases those whose identity has changed. It also serves the listeners of a feature
    // whose text is as it was, which no adapter announces.
    for (const feature of edited)
      if (feature.isInTree() && feature.isActive) feature.mirror.refresh();
    return changes;
  }
}
