import type { Draft } from '../commit/draft';
import type { Action } from '../factories/actions';
import type { Message } from '../messages';
import type { Resource } from '../resources/store';
import type { Feature } from './feature';

export type Properties = Readonly<Record<string, unknown>>;

/** A feature's resources as they are now, in the order of its `references`. */
export type Resources = readonly (Resource | undefined)[];

/**
 * What makes a feature a field, or a file: how it is read from its resources and written to them.
 * Each feature has its own, which may therefore keep what it found when it last read.
 */
export interface Behavior {
  /** By default, the feature's type. */
  readonly displayType?: string;
  /** The properties that are costly, and so are parsed alone and only when they are read. */
  readonly managed?: readonly string[];

  /** The resources that the feature depends on. */
  references?(feature: Feature): readonly string[];
  /** The properties that a signature carries. */
  derive?(signature: string): Properties;
  read?(feature: Feature, resources: Resources): Properties;
  readManaged?(feature: Feature, property: string, resources: Resources): unknown;

  canChange?(feature: Feature, property: string): boolean;
  canDelete?(feature: Feature): boolean;
  /** Called after an edit, and never for a value that was read. */
  changed?(feature: Feature, property: string): void;
  /** The parent that a pending edit moves it to, whose fate it then shares. */
  destination?(feature: Feature): Feature | undefined;

  /** Any message cancels the commit. */
  validate?(feature: Feature): readonly Message[];
  /** Nothing has been read. It may throw a `CommitError`, as the next three may. */
  insert?(feature: Feature, draft: Draft): void;
  /** What the last `read` found still holds for the resources, though not for the draft. */
  apply?(feature: Feature, draft: Draft): void;
  /** Follows `apply`, for each managed property that was edited. */
  applyManaged?(feature: Feature, property: string, draft: Draft): void;
  /** The feature may never have been read. Its properties are the unedited ones. */
  delete?(feature: Feature, draft: Draft): void;

  messages?(feature: Feature): readonly Message[];
  /** Extends or trims the feature's own actions. */
  ownActions?(feature: Feature, standard: readonly Action[]): readonly Action[];
  addActions?(feature: Feature, standard: readonly Action[]): readonly Action[];
}

/** What a feature is made from. */
export interface Blueprint {
  readonly signature?: string | undefined;
  readonly behavior: Behavior;
  /** Those that a new feature starts with. */
  readonly values?: Properties | undefined;
}
