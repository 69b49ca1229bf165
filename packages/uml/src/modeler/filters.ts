import type { EditorHandle, ElementRecord, ModelReader } from '@armature/api';
import { isA, metaclassOf, ownerOf } from '../model';
import { requireMetaclass } from './references';

/** It fits the `test` of a condition. What has no element of UML passes none. */
export type ElementFilter = (subject: {
  readonly model: ModelReader;
  readonly element?: ElementRecord | undefined;
}) => boolean;

function filter(test: (element: ElementRecord, isOwned: boolean) => boolean): ElementFilter {
  return ({ model, element }) =>
    element !== undefined &&
    metaclassOf(element) !== undefined &&
    test(element, ownerOf(model, element) !== undefined);
}

export interface Filters {
  readonly isModel: ElementFilter;
  readonly isModelOrProfile: ElementFilter;
  /** An unowned package that is not a profile. */
  readonly isModelRoot: ElementFilter;
  /** Any unowned package. */
  readonly isRootPackage: ElementFilter;
  /** Of exactly the metaclass Package, owned or not. */
  readonly isPackage: ElementFilter;
  readonly hasContainer: ElementFilter;
  readonly hasNoContainer: ElementFilter;
  /** Of this metaclass, or of a subtype. */
  readonly umlType: (metaclass: string) => ElementFilter;
  readonly umlStrictType: (metaclass: string) => ElementFilter;
}

function umlType(metaclass: string): ElementFilter {
  const { name } = requireMetaclass(metaclass);
  return filter((element) => isA(element, name));
}

function umlStrictType(metaclass: string): ElementFilter {
  const wanted = requireMetaclass(metaclass);
  return filter((element) => metaclassOf(element) === wanted);
}

export const filters: Filters = {
  isModel: umlType('Model'),
  isModelOrProfile: filter((element) => isA(element, 'Model') || isA(element, 'Profile')),
  isModelRoot: filter(
    (element, isOwned) => !isOwned && isA(element, 'Package') && !isA(element, 'Profile'),
  ),
  isRootPackage: filter((element, isOwned) => !isOwned && isA(element, 'Package')),
  isPackage: umlStrictType('Package'),
  hasContainer: filter((_, isOwned) => isOwned),
  hasNoContainer: filter((_, isOwned) => !isOwned),
  umlType,
  umlStrictType,
};

/** For an action's `isEnabled`: some element is selected, and each that is passes all the filters. */
export function whenSelected(...all: readonly ElementFilter[]): (editor: EditorHandle) => boolean {
  return ({ model, selectedElements }) =>
    selectedElements.length > 0 &&
    selectedElements.every((element) => all.every((passes) => passes({ model, element })));
}
