import type { FeatureModel } from '../model';
import { Feature } from '../tree/feature';

/** A feature, an action or a constructor. */
export interface Displayable {
  readonly displayType: string;
}

export interface DisplayEntry {
  readonly label: string;
  readonly icon?: string | undefined;
  /** The properties that a form for it shows. */
  readonly fields?: readonly string[] | undefined;
}

export interface DisplayFactory {
  /** Nothing if it has no entry for the subject in this mode. */
  displayOf(subject: Displayable, mode: string, model: FeatureModel): DisplayEntry | undefined;
}

export interface Display {
  readonly label: string;
  readonly icon: string | undefined;
  readonly fields: readonly { readonly property: string; readonly isEnabled: boolean }[];
}

export const standardMode = 'standard';

/** The first entry for the model's mode, or else for the standard one, or else the type's name. */
export function displayOf(model: FeatureModel, subject: Displayable): Display {
  const entry =
    entryFor(model, subject, model.displayMode) ?? entryFor(model, subject, standardMode);
  return {
    label: entry?.label ?? subject.displayType,
    icon: entry?.icon,
    fields: (entry?.fields ?? []).map((property) => ({
      property,
      isEnabled: !(subject instanceof Feature) || subject.canChange(property),
    })),
  };
}

function entryFor(
  model: FeatureModel,
  subject: Displayable,
  mode: string,
): DisplayEntry | undefined {
  for (const factory of model.configuration.factories.displayFactories ?? []) {
    const entry = factory.displayOf(subject, mode, model);
    if (entry) return entry;
  }
  return undefined;
}
