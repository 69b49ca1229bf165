// Reading profiles, and the stereotypes that elements carry.

import { find, type ElementRecord } from '@armature/api';
import { elementOf, elementsOf, textOf, type Value } from './reading';
import { elementsWithin, isA, ownersOf, type Reader } from './stored-form';

/** The type of the record that says that its parent carries a stereotype. It is no metaclass. */
export const APPLICATION = 'uml.StereotypeApplication';
/** The reference from an application to its stereotype. Its other fields are the values, by name. */
export const STEREOTYPE = '$stereotype';

export function applicationsOn(
  model: Pick<Reader, 'ownedBy'>,
  element: ElementRecord,
): ElementRecord[] {
  return model.ownedBy(element.id).filter((one): one is ElementRecord => one.type === APPLICATION);
}

export function stereotypeOf(
  model: Pick<Reader, 'get'>,
  application: ElementRecord,
): ElementRecord | undefined {
  return find(model, 'element', application.references?.[STEREOTYPE]?.[0]);
}

export function stereotypesOn(model: Reader, element: ElementRecord): ElementRecord[] {
  return applicationsOn(model, element).flatMap((one) => stereotypeOf(model, one) ?? []);
}

/** Itself, and then all that it inherits from. It ends even if the inheritance is a cycle. */
export function lineageOf(model: Reader, classifier: ElementRecord): ElementRecord[] {
  const found = new Map([[classifier.id, classifier]]);
  for (const one of found.values()) {
    for (const general of elementsOf(model, one, 'general')) found.set(general.id, general);
  }
  return [...found.values()];
}

/** As `Profile::Stereotype`, with whatever packages lie between the two. */
export function stereotypeNameOf(model: Reader, stereotype: ElementRecord): string {
  const owners = ownersOf(model, stereotype);
  const path = owners.slice(0, owners.findIndex((owner) => isA(owner, 'Profile')) + 1);
  return [...path.reverse(), stereotype].map(({ name = '' }) => name).join('::');
}

function isBaseEnd(model: Reader, property: ElementRecord): boolean {
  const association = elementOf(model, property, 'association');
  return association
    ? isA(association, 'Extension')
    : (property.name?.startsWith('base_') ?? false);
}

function allAttributesOf(model: Reader, stereotype: ElementRecord): ElementRecord[] {
  return lineageOf(model, stereotype)
    .reverse()
    .flatMap((one) => elementsOf(model, one, 'ownedAttribute'));
}

/** The attributes that take values, inherited ones first. */
export function tagsOf(model: Reader, stereotype: ElementRecord): ElementRecord[] {
  return allAttributesOf(model, stereotype).filter((one) => one.name && !isBaseEnd(model, one));
}

/** The properties, such as `base_Class`, that lead to the stereotyped element. */
export function baseEndsOf(model: Reader, stereotype: ElementRecord): ElementRecord[] {
  return allAttributesOf(model, stereotype).filter((one) => isBaseEnd(model, one));
}

/** The names of the metaclasses that it extends, itself or by inheritance. */
export function extendedMetaclassesOf(model: Reader, stereotype: ElementRecord): string[] {
  const names = baseEndsOf(model, stereotype).flatMap(
    (end) => elementOf(model, end, 'type')?.name ?? end.name?.replace(/^base_/, '') ?? [],
  );
  return [...new Set(names)];
}

export function stereotypesIn(model: Reader, profile: ElementRecord): ElementRecord[] {
  return [...elementsWithin(model, profile)].filter((one) => isA(one, 'Stereotype'));
}

/** Those applied to the element, if it is a package, or to any package round it. */
export function profilesFor(model: Reader, element: ElementRecord): ElementRecord[] {
  const profiles = [element, ...ownersOf(model, element)]
    .flatMap((one) => elementsOf(model, one, 'profileApplication'))
    .flatMap((application) => elementOf(model, application, 'appliedProfile') ?? []);
  return [...new Set(profiles)];
}

function defaultValueOf(model: Reader, tag: ElementRecord): Value | undefined {
  const given = elementOf(model, tag, 'defaultValue');
  if (!given || isA(given, 'LiteralNull')) return undefined;
  const instance = elementOf(model, given, 'instance');
  if (instance) return isA(instance, 'EnumerationLiteral') ? instance.name : instance;
  const stated = given.attributes?.['value'];
  if (stated !== undefined && typeof stated !== 'object') return stated;
  if (isA(given, 'LiteralBoolean')) return false;
  const isNumber = isA(given, 'LiteralInteger') || isA(given, 'LiteralUnlimitedNatural');
  return isNumber ? 0 : textOf(model, given, 'body');
}

/** The values that an application has for one of its stereotype's attributes, or else the default. */
export function taggedValuesOf(
  model: Reader,
  application: ElementRecord,
  name: string,
): readonly Value[] {
  const { attributes = {}, references = {} } = application;
  if (Object.hasOwn(references, name))
    return (references[name] ?? []).flatMap((id) => find(model, 'element', id) ?? []);
  if (Object.hasOwn(attributes, name)) return [attributes[name] ?? []].flat();
  const stereotype = stereotypeOf(model, application);
  const tag = stereotype && tagsOf(model, stereotype).findLast((one) => one.name === name);
  const value = tag && defaultValueOf(model, tag);
  return value === undefined ? [] : [value];
}
