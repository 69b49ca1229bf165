import type { Feature } from '../tree/feature';
import type { FeatureConstructor } from './factories';

export interface Action {
  /** It also tells a feature's actions apart: `remove`, or `add:` and a constructor's. */
  readonly displayType: string;
  readonly isEnabled: boolean;
  /** The constructor that an Add action runs. */
  readonly adds?: FeatureConstructor;
  run(): void;
}

/** A feature's own, its Add actions, and the factories'. A vetoed one is listed as disabled. */
export function actionsOf(feature: Feature): Action[] {
  const { behavior, model } = feature;
  const own = [removeAction(feature)];
  const adding = feature.children
    .constructors()
    .filter(({ hasAction = true }) => hasAction)
    .map((featureConstructor) => addAction(feature, featureConstructor));

  const all = new Set([
    ...(behavior.ownActions?.(feature, own) ?? own),
    ...(behavior.addActions?.(feature, adding) ?? adding),
    ...model.configuration.suppliedActions(feature),
  ]);
  return [...all].map((action) =>
    action.isEnabled && model.configuration.mayEnable(feature, action) ? action : disabled(action),
  );
}

export function enabledActionsOf(feature: Feature): Action[] {
  return actionsOf(feature).filter((action) => action.isEnabled);
}

function removeAction(feature: Feature): Action {
  return {
    displayType: 'remove',
    isEnabled: feature.canDelete && !feature.isMarkedForDeletion,
    run: () => feature.markForDeletion(),
  };
}

function addAction(parent: Feature, adds: FeatureConstructor): Action {
  return {
    displayType: `add:${adds.displayType}`,
    isEnabled: !parent.isMarkedForDeletion && !parent.isReleased,
    adds,
    run: () => void parent.children.add(adds),
  };
}

function disabled({ displayType, adds }: Action): Action {
  return {
    displayType,
    adds,
    isEnabled: false,
    run() {
      throw new Error(`The action ${displayType} is disabled.`);
    },
  };
}
