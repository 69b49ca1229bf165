// The values of stereotypes' attributes, as OCL's.

import type { ElementRecord } from '@armature/api';
import {
  ANY,
  BOOLEAN,
  collectionKind,
  collectionOf,
  INTEGER,
  REAL,
  STRING,
  UNLIMITED_NATURAL,
  type Defined,
  type Type,
} from '@armature/ocl';
import {
  APPLICATION,
  applicationsOn,
  elementOf,
  extendedMetaclassesOf,
  flagOf,
  isA,
  lineageOf,
  ownerOf,
  profilesFor,
  stereotypeOf,
  stereotypesIn,
  taggedValuesOf,
  tagsOf,
  valuesOf,
  type Reader,
  type Value,
} from '../model';
import type { UmlObject } from './objects';

/** The primitive types of UML's, Ecore's and Java's libraries. */
const PRIMITIVES: readonly (readonly [RegExp, Type])[] = [
  [/^e?bool(ean)?(object)?$/i, BOOLEAN],
  [/^e?(big)?(int(eger)?|long|short|byte)(object)?$/i, INTEGER],
  [/^e?(real|double|float|bigdecimal)(object)?$/i, REAL],
  [/^unlimitednatural$/i, UNLIMITED_NATURAL],
  [/^e?string$/i, STRING],
];

/** `classifierType` knows the types other than the primitive ones. */
export function typeOfTag(
  model: Reader,
  tag: ElementRecord,
  classifierType: (classifier: ElementRecord) => Type | undefined,
): Type {
  const classifier = elementOf(model, tag, 'type');
  const primitive = PRIMITIVES.find(([pattern]) => pattern.test(classifier?.name ?? ''))?.[1];
  const item = (classifier && classifierType(classifier)) ?? primitive ?? ANY;
  if (valuesOf(model, tag, 'upper')[0] === 1) return item;
  const isOrdered = flagOf(model, tag, 'isOrdered');
  return collectionOf(
    collectionKind({ isOrdered, isUnique: flagOf(model, tag, 'isUnique') }),
    item,
  );
}

/** A file that was read without its profile has all its values as text. */
function converted(model: Reader, value: Value, type: Type): Value | undefined {
  if (typeof value === 'object') {
    if (type.kind === 'enumeration') return value.name;
    return value.type === APPLICATION ? ownerOf(model, value) : value;
  }
  if (type === STRING) return String(value);
  if (typeof value !== 'string') return value;
  if (type === BOOLEAN) return value === 'true';
  if (type !== INTEGER && type !== REAL && type !== UNLIMITED_NATURAL) return value;
  if (type === UNLIMITED_NATURAL && value === '*') return Infinity;
  return value.trim() !== '' && Number.isFinite(Number(value)) ? Number(value) : undefined;
}

/** Eclipse's tools leave these out of a file, for an attribute that must have a value. */
function impliedValues(type: Type): Value[] {
  if (type === BOOLEAN) return [false];
  if (type === INTEGER || type === REAL || type === UNLIMITED_NATURAL) return [0];
  return type.kind === 'enumeration' ? type.literals.slice(0, 1) : [];
}

export interface Tag {
  readonly name: string;
  readonly type: Type;
  readonly isRequired: boolean;
}

export function describeTag(model: Reader, tag: ElementRecord, type: Type): Tag {
  return { name: tag.name ?? '', type, isRequired: valuesOf(model, tag, 'lower')[0] !== 0 };
}

export function readTag(
  { world }: UmlObject,
  application: ElementRecord,
  { name, type, isRequired }: Tag,
): Defined {
  const item = type.kind === 'collection' ? type.element : type;
  const values = taggedValuesOf(world.model, application, name).flatMap(
    (value) => converted(world.model, value, item) ?? [],
  );
  return world.valueOf(values.length === 0 && isRequired ? impliedValues(type) : values, type);
}

/** As Eclipse's `getValue`, which gives a literal of an enumeration as an element. */
export function taggedValue(self: UmlObject, stereotype: ElementRecord, name: string): Defined {
  const { model } = self.world;
  const application = applicationsOn(model, self.record).find((one) => {
    const applied = stereotypeOf(model, one);
    return applied && lineageOf(model, applied).some(({ id }) => id === stereotype.id);
  });
  const tag = tagsOf(model, stereotype).findLast((one) => one.name === name);
  if (!application || !tag) return null;
  const type = typeOfTag(model, tag, () => undefined);
  const enumeration = elementOf(model, tag, 'type');
  if (!enumeration || !isA(enumeration, 'Enumeration')) {
    return readTag(self, application, describeTag(model, tag, type));
  }
  const literals = taggedValuesOf(model, application, name).flatMap((value) =>
    valuesOf(model, enumeration, 'ownedLiteral').filter(
      (literal) => literal === value || (typeof literal === 'object' && literal.name === value),
    ),
  );
  return self.world.valueOf(literals, type);
}

export function applicableStereotypes(model: Reader, element: ElementRecord): ElementRecord[] {
  return profilesFor(model, element)
    .flatMap((profile) => stereotypesIn(model, profile))
    .filter((stereotype) =>
      extendedMetaclassesOf(model, stereotype).some((metaclass) => isA(element, metaclass)),
    );
}
