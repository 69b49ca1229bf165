import type { Adapter } from '../resources/adapters';
import type { Behavior, Blueprint, Properties } from '../tree/behavior';
import type { Feature } from '../tree/feature';
import type { FeatureAddress } from '../url';
import type { Action } from './actions';

/** A child that parsing has found. */
export interface Finding {
  readonly signature: string;
  /** Orders it among the children of all types, as an offset in the source does. */
  readonly position?: number;
  /** Called only if the feature does not exist yet. */
  readonly behavior: () => Behavior;
}

/** Where a parent's children of one type come from. */
export interface ChildSource {
  readonly type: string;
  readonly constructors?: readonly FeatureConstructor[];
  /** `find` is called again only after one of these has changed. */
  dependencies?(): readonly Adapter[];
  find(): readonly Finding[];
}

export interface FeatureFactory {
  /** It should parse nothing. */
  sourcesFor(parent: Feature): readonly ChildSource[];
  /**
   * The URLs of the features that may be the parent of this one, and none if it is not this
   * factory's. If a factory cannot tell, finding a feature may parse the whole tree.
   */
  parentsOf?(address: FeatureAddress): readonly string[];
}

/** Makes a feature when the user adds one. */
export interface FeatureConstructor {
  /** That of the features it makes. */
  readonly type: string;
  readonly displayType: string;
  /** False leaves it to code, with no Add action. */
  readonly hasAction?: boolean;
  construct(parent: Feature, values: Properties): Blueprint;
}

export interface ConstructorFactory {
  constructorsFor(parent: Feature, type: string): readonly FeatureConstructor[];
}

export interface ActionFactory {
  actionsFor(feature: Feature): readonly Action[];
}

/** Settles conflicts among factories. Each method is a veto, which `true` exercises. */
export interface Configurator {
  vetoesFeatureFactory?(parent: Feature, type: string, factory: FeatureFactory): boolean;
  vetoesRecognition?(parent: Feature, url: string, factory: FeatureFactory): boolean;
  vetoesConstructorFactory?(parent: Feature, type: string, factory: ConstructorFactory): boolean;
  vetoesConstructor?(parent: Feature, type: string, candidate: FeatureConstructor): boolean;
  vetoesDefaultConstructor?(parent: Feature, type: string, candidate: FeatureConstructor): boolean;
  vetoesActionFactory?(feature: Feature, factory: ActionFactory): boolean;
  vetoesAction?(feature: Feature, action: Action): boolean;
}
