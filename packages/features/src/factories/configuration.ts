import type { Feature } from '../tree/feature';
import type { FeatureAddress } from '../url';
import type { Action } from './actions';
import type { DisplayFactory } from './display';
import type {
  ActionFactory,
  ChildSource,
  Configurator,
  ConstructorFactory,
  FeatureConstructor,
  FeatureFactory,
} from './factories';

export interface Factories {
  readonly featureFactories?: readonly FeatureFactory[];
  readonly constructorFactories?: readonly ConstructorFactory[];
  readonly actionFactories?: readonly ActionFactory[];
  readonly displayFactories?: readonly DisplayFactory[];
  readonly configurators?: readonly Configurator[];
}

/** What a model's factories offer, less what its configurators veto. */
export class Configuration {
  constructor(readonly factories: Factories) {}

  sourcesFor(parent: Feature): { factory: FeatureFactory; source: ChildSource }[] {
    return (this.factories.featureFactories ?? []).flatMap((factory) =>
      factory
        .sourcesFor(parent)
        .filter(({ type }) =>
          this.allows((one) => one.vetoesFeatureFactory?.(parent, type, factory)),
        )
        .map((source) => ({ factory, source })),
    );
  }

  mayRecognise(parent: Feature, url: string, factory: FeatureFactory): boolean {
    return this.allows((one) => one.vetoesRecognition?.(parent, url, factory));
  }

  /** Nothing if any factory cannot tell. */
  parentsOf(address: FeatureAddress): string[] | undefined {
    const factories = this.factories.featureFactories ?? [];
    if (factories.some((factory) => !factory.parentsOf)) return undefined;
    return factories.flatMap((factory) => factory.parentsOf?.(address) ?? []);
  }

  constructorsFor(
    parent: Feature,
    type: string,
    builtIn: readonly FeatureConstructor[],
  ): FeatureConstructor[] {
    const supplied = (this.factories.constructorFactories ?? [])
      .filter((factory) =>
        this.allows((one) => one.vetoesConstructorFactory?.(parent, type, factory)),
      )
      .flatMap((factory) => factory.constructorsFor(parent, type));
    return [...builtIn, ...supplied].filter((candidate) =>
      this.allows((one) => one.vetoesConstructor?.(parent, type, candidate)),
    );
  }

  mayBeDefault(parent: Feature, candidate: FeatureConstructor): boolean {
    return this.allows((one) => one.vetoesDefaultConstructor?.(parent, candidate.type, candidate));
  }

  suppliedActions(feature: Feature): Action[] {
    return (this.factories.actionFactories ?? [])
      .filter((factory) => this.allows((one) => one.vetoesActionFactory?.(feature, factory)))
      .flatMap((factory) => factory.actionsFor(feature));
  }

  mayEnable(feature: Feature, action: Action): boolean {
    return this.allows((one) => one.vetoesAction?.(feature, action));
  }

  private allows(vetoes: (configurator: Configurator) => boolean | undefined): boolean {
    return !this.factories.configurators?.some(vetoes);
  }
}
