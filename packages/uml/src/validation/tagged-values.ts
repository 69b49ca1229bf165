// What a profile asks of a model beyond its constraints: required stereotypes, and values that fit.

import type { ElementReader, ElementRecord, Validator } from '@armature/api';
import {
  APPLICATION,
  elementOf,
  elementsOf,
  flagOf,
  isA,
  lineageOf,
  ownersOf,
  stereotypeOf,
  stereotypesOn,
  tagsOf,
  typeIdOf,
  valuesOf,
} from '../model';
import { isKnown } from './rule';

type Datum = string | number | boolean;

/** Some tools write every value as text. */
const FITS: Readonly<Record<string, RegExp>> = {
  Boolean: /^(true|false)$/,
  Integer: /^-?\d+$/,
  UnlimitedNatural: /^(\d+|\*|-1)$/,
  Real: /^-?\d*\.?\d+(e[-+]?\d+)?$/i,
};

function faultOfValues(
  model: ElementReader,
  tag: ElementRecord,
  values: readonly Datum[],
): string | undefined {
  const type = elementOf(model, tag, 'type');
  if (values.length > Number(valuesOf(model, tag, 'upper')[0]))
    return 'has more values than it may';
  if (!type || !isKnown(type)) return undefined;
  const literals = isA(type, 'Enumeration') ? elementsOf(model, type, 'ownedLiteral') : undefined;
  const pattern = Object.hasOwn(FITS, type.name ?? '') ? FITS[type.name ?? ''] : undefined;
  const fits = (text: string): boolean =>
    literals?.some(({ name }) => name === text) ?? pattern?.test(text) ?? true;
  const misfit = values.map(String).find((text) => text !== '' && !fits(text));
  return misfit === undefined ? undefined : `holds “${misfit}”, which is no value of ${type.name}`;
}

const fittingValues: Validator = {
  id: 'uml.taggedValues',
  check(application, { model }) {
    const { type, attributes = {}, parent: element } = application;
    const stereotype = type === APPLICATION ? stereotypeOf(model, application) : undefined;
    return (stereotype ? tagsOf(model, stereotype) : []).flatMap((tag) => {
      const stored = Object.hasOwn(attributes, tag.name ?? '')
        ? attributes[tag.name ?? '']
        : undefined;
      const fault = stored === undefined ? undefined : faultOfValues(model, tag, [stored].flat());
      return fault
        ? [{ element, message: `“${tag.name}” of «${stereotype?.name}» ${fault}.` }]
        : [];
    });
  },
};

interface Requirement {
  readonly stereotype: ElementRecord;
  readonly metaclass: string;
  /** The ids of the packages that its profile is applied to. */
  readonly packages: readonly (string | undefined)[];
}

function requirementsIn(model: ElementReader): Requirement[] {
  const required = model
    .elementsOfType(typeIdOf('Extension'))
    .filter((one) => flagOf(model, one, 'isRequired'));
  return required.flatMap((extension) => {
    const stereotype = elementOf(model, elementOf(model, extension, 'ownedEnd'), 'type');
    const metaclass = elementOf(model, extension, 'metaclass')?.name;
    const packages = model
      .referrersOf(elementOf(model, stereotype, 'profile')?.id ?? '')
      .filter((one) => isA(one, 'ProfileApplication'))
      .map(({ parent }) => parent);
    return stereotype && metaclass ? [{ stereotype, metaclass, packages }] : [];
  });
}

/** Other tools apply these by themselves and are lax about it, so a lack is only a warning. */
const requiredStereotypes: Validator = {
  id: 'uml.requiredStereotypes',
  check(element, { model, shared }) {
    const lacks = ({ stereotype, metaclass, packages }: Requirement): boolean =>
      isA(element, metaclass) &&
      [element, ...ownersOf(model, element)].some(({ id }) => packages.includes(id)) &&
      !stereotypesOn(model, element).some((one) => lineageOf(model, one).includes(stereotype));
    return shared(requirementsIn)
      .filter(lacks)
      .map(({ stereotype }) => ({
        severity: 'warning',
        message: `It lacks «${stereotype.name}», which its profile requires.`,
      }));
  },
};

export const taggedValueRules: readonly Validator[] = [fittingValues, requiredStereotypes];
