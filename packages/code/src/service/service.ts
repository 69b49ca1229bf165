// A project's features as the page sees them. They live in a worker, so all of this is plain data.

import type { FileWrite } from '../folders/folder';
import type { FeatureEdit, Place, Preview } from './edits';
import type { ProjectFacts } from './facts';

export interface FeatureAction {
  readonly id: string;
  readonly label: string;
  readonly isEnabled: boolean;
  /** The type of feature that it adds. Remove has none. */
  readonly adds?: string | undefined;
}

/** One line of the feature tree. */
export interface FeatureRow {
  /** A new feature goes by its key. */
  readonly url: string;
  readonly type: string;
  readonly label: string;
  readonly icon: string;
  readonly state: 'saved' | 'new' | 'modified' | 'deleted';
  /** For a file that has not been parsed, whether it may have. */
  readonly hasChildren: boolean;
  readonly messages: readonly { readonly kind: string; readonly text: string }[];
  readonly actions: readonly FeatureAction[];
}

/** What a commit did. It is all that undoing and redoing need. */
export interface Receipt {
  readonly writes: readonly FileWrite[];
  /** The URLs that features have now, by their former URLs and by the keys of new ones. */
  readonly urls: ReadonlyMap<string, string>;
}

export interface FeaturePlace extends Place {
  readonly name: Place;
}

/** Every method rejects with a readable message. Calls are answered in their order. */
export interface CodeService {
  /** Reads and parses the folder, and from then on follows it. */
  load(onProgress?: (share: number) => void): Promise<ProjectFacts>;
  /** Tells of what has changed in the folder, other than by `commit` or `rewrite`. */
  subscribe(listener: (update: ProjectFacts) => void): () => void;

  /** Replaces all the pending edits. No file is touched. */
  stage(edits: readonly FeatureEdit[]): Promise<void>;
  preview(): Promise<Preview>;
  commit(): Promise<{ readonly receipt: Receipt; readonly update: ProjectFacts }>;
  /** Makes exactly these writes, all or nothing, as undoing a commit does. */
  rewrite(writes: readonly FileWrite[]): Promise<ProjectFacts>;

  /** With no URL, those of the root. */
  childrenOf(url?: string): Promise<FeatureRow[]>;
  placeOf(url: string): Promise<FeaturePlace | undefined>;
  /** The URLs of the features round an offset, from the file inward. */
  featuresAt(path: string, offset: number): Promise<string[]>;

  /** Decoded, without a BOM, and with its own line ends. */
  textOf(path: string): Promise<string | undefined>;
  /** Refused unless the file still holds `before`. Subscribers hear of it as of any change. */
  saveText(path: string, before: string, after: string): Promise<void>;

  close(): Promise<void>;
}
