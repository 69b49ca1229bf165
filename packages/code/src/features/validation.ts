import { featureUrl, violation, type Feature, type Message } from '@armature/features';
import type { FeatureType, Identity } from '../rewriting/dialect';
import { dialects } from '../rewriting/dialects';
import type { FeatureValues } from '../service/edits';
import type { TypeKind } from '../syntax/outline';
import { fileOf, languageOfFeature, plannedOf, rulesOf, type CodeReader } from './code';
import { memberOf } from './lookup';
import { lineageOf, ownerOf, pendingValuesOf, placingOf, valuesOf } from './values';

/** Of these, only the first pair holds for types too. */
const AT_ODDS = [
  ['final', 'abstract'],
  ['static', 'abstract'],
  ['private', 'abstract'],
  ['default', 'abstract'],
  ['default', 'static'],
  ['default', 'private'],
  ['volatile', 'final'],
];

const identityOf = (feature: Feature): Identity => ({
  feature: feature.type as FeatureType,
  values: valuesOf(feature) as FeatureValues,
});

const nameOf = (feature: Feature): string => valuesOf(feature).name ?? '';
const kindOf = (owner: Feature | undefined): TypeKind | undefined =>
  owner?.type === 'class' ? (valuesOf(owner).kind as TypeKind) : undefined;

function faultsOfNames(feature: Feature, reader: CodeReader): string[] {
  const rules = rulesOf(feature);
  const { name, kind, parameters = [] } = pendingValuesOf(feature);
  const { feature: type } = identityOf(feature);
  const member = memberOf(feature, reader);
  const saved = member?.feature === 'method' ? member.parameters.map((each) => each.name.text) : [];

  const faults: string[] = [];
  const check = (text: string, role: FeatureType | 'parameter'): void => {
    const fault = rules.faultOfName(text, role);
    if (fault) faults.push(`"${text}" ${fault} in ${rules.title}.`);
  };
  if (kind !== 'constructor' && (name !== undefined || feature.isNew)) check(name ?? '', type);
  parameters.forEach((parameter, index) => {
    if (!saved.includes(parameter.name)) check(parameter.name, 'parameter');
    if (parameters.findIndex((other) => other.name === parameter.name) < index) {
      faults.push(`Two parameters are called ${parameter.name}.`);
    }
    if ((parameter.isRest || parameter.type?.endsWith('...')) && index < parameters.length - 1) {
      faults.push(`${parameter.name} takes the rest of the arguments, and so must come last.`);
    }
    const isRequired = !parameter.isOptional && !parameter.isRest && !parameter.initializer;
    const previous = parameters[index - 1];
    if (isRequired && previous?.isOptional && !previous.initializer) {
      faults.push(`${parameter.name} follows an optional parameter, and so must be optional too.`);
    }
  });
  return faults;
}

function faultsOfModifiers(feature: Feature): string[] {
  const rules = rulesOf(feature);
  const { modifiers = [] } = pendingValuesOf(feature);
  const { feature: type } = identityOf(feature);
  const visibilities = modifiers.filter((each) => /^(?:public|protected|private)$/.test(each));
  const isHiddenAtTop =
    ownerOf(feature)?.type === 'file' && visibilities.some((each) => each !== 'public');
  const isReadOnlyAccessor =
    valuesOf(feature).kind === 'accessor' && modifiers.includes('readonly');
  return [
    ...modifiers
      .filter((modifier) => !rules.modifiersFor(type).includes(modifier))
      .map((modifier) => `A ${type} cannot be ${modifier} in ${rules.title}.`),
    ...AT_ODDS.filter((pair) => pair.every((one) => modifiers.includes(one)))
      .filter(([first]) => type !== 'class' || first === 'final')
      .map((pair) => `A ${type} cannot be both ${pair.join(' and ')}.`),
    ...(isHiddenAtTop ? ['Only a nested type can be private or protected.'] : []),
    ...(isReadOnlyAccessor
      ? ['An accessor cannot be readonly. Remove its setter in the source.']
      : []),
    ...(visibilities.length > 1 ? [`Nothing can be both ${visibilities.join(' and ')}.`] : []),
  ];
}

/** Modifiers that are legal in the language, but not in this owner. */
function faultOfModifiersIn(feature: Feature, owner: Feature): string | undefined {
  const ownerKind = kindOf(owner);
  if (!ownerKind || feature.type === 'class') return undefined;
  const { name, modifiers = [] } = valuesOf(feature);
  const isConcrete = ownerKind === 'class' && !valuesOf(owner).modifiers?.includes('abstract');
  if (isConcrete && modifiers.includes('abstract')) {
    return `${name} can be abstract only if ${nameOf(owner)} is.`;
  }
  // A new member is written without them.
  const barred = rulesOf(owner).modifiersBarredIn(ownerKind, identityOf(feature).feature);
  const misfit = !feature.isNew && modifiers.find((modifier) => barred.includes(modifier));
  return misfit ? `${name} cannot be ${misfit} in ${nameOf(owner)}.` : undefined;
}

function faultOfSuperclass(feature: Feature): string | undefined {
  const { superclass = '' } = pendingValuesOf(feature);
  const marks = Array.from(
    superclass.replaceAll('=>', '').matchAll(/[<([{,}\])>]/g),
    ([mark]) => mark,
  );
  let depth = 0;
  for (const mark of marks) {
    if (mark === ',' && depth === 0) return `${nameOf(feature)} can extend only one class.`;
    if (mark !== ',') depth += '<([{'.includes(mark) ? 1 : -1;
  }
  return undefined;
}

function faultOfKind(feature: Feature, owner: Feature): string | undefined {
  const rules = rulesOf(owner);
  const { kind = feature.type, name, modifiers, superclass, interfaces = [] } = valuesOf(feature);
  const ownerKind = kindOf(owner);
  const allowed: readonly string[] = ownerKind ? rules.memberKindsOf(ownerKind) : rules.typeKinds;
  if (!allowed.includes(kind)) {
    return `In ${rules.title}, this ${ownerKind ?? 'file'} cannot hold ${name || 'it'} (${kind}).`;
  }
  if (!feature.isNew) {
    const isInstanceField = kind === 'field' && !modifiers?.includes('static');
    return ownerKind === 'record' && isInstanceField
      ? 'A record has only static fields.'
      : undefined;
  }
  const properties = rules.propertiesOf(kind);
  if (superclass && !properties.includes('superclass'))
    return `This ${kind} cannot have a superclass.`;
  const hasInterfaces = interfaces.length > 0 && !properties.includes('interfaces');
  return hasInterfaces ? `This ${kind} cannot have interfaces.` : undefined;
}

function faultOfMove(feature: Feature, owner: Feature): string | undefined {
  const { kind, name } = valuesOf(feature);
  if (feature.parent?.type !== 'class' || owner.type !== 'class') {
    return 'Only a member can be moved, and only into a type.';
  }
  if (kind === 'parameter') return `${name} is a parameter, and moves only in its constructor.`;
  if (owner === feature.parent) return undefined;
  if (kind === 'constructor') return 'A constructor cannot be moved to another class.';
  if (languageOfFeature(owner) !== languageOfFeature(feature)) {
    return `${name} cannot be moved to another language.`;
  }
  const lineage = lineageOf(owner);
  if (lineage.includes(feature)) return `${name} cannot be moved into itself.`;
  const removed = lineage.find((each) => each.isMarkedForDeletion);
  return removed && `${name} cannot be moved into something that is being removed.`;
}

/** Of a type at the top of a file: its Java package, or its TypeScript file and namespaces. */
function spaceOf(type: Feature, reader: CodeReader): string {
  const file = fileOf(type);
  if (languageOfFeature(type) === 'java') {
    const steps = plannedOf(file)?.packagePath.join('.');
    return steps ?? reader.outlineOf(file.signature ?? '')?.package?.name.text ?? '';
  }
  return type.signature?.replace(/[^#.]*$/, '') ?? `${file.signature ?? nameOf(type)}#`;
}

/** The features that will be beside it after the commit, and could have its name. */
function rivalsOf(feature: Feature, owner: Feature, reader: CodeReader): Feature[] {
  const { model } = feature;
  const candidates = new Set([...owner.children.list(), ...model.edited]);
  const isTop = owner.type === 'file';
  if (isTop && languageOfFeature(feature) === 'java') {
    const qualified = [spaceOf(feature, reader), nameOf(feature)].filter((step) => step).join('.');
    const holder = model.find(featureUrl('class', qualified));
    if (holder) candidates.add(holder);
  }

  const member = memberOf(feature, reader);
  const home = feature.parent && memberOf(feature.parent, reader);
  const dialect = dialects[languageOfFeature(feature)];
  const group = member && home?.feature === 'class' ? dialect.groupOf(member, home) : [];
  const isBeside = (other: Feature): boolean =>
    isTop
      ? ownerOf(other)?.type === 'file' && spaceOf(other, reader) === spaceOf(feature, reader)
      : ownerOf(other) === owner;
  // Declarations of one name that merge, as TypeScript's may, are renamed together.
  const mergesWith = (other: Feature): boolean =>
    isTop && !!member && memberOf(other, reader)?.name.text === member.name.text;
  return [...candidates]
    .filter((other) => other !== feature && other.type !== 'file' && isBeside(other))
    .filter((other) => !lineageOf(other).some((each) => each.isMarkedForDeletion))
    .filter(
      (other) => !mergesWith(other) && !group.some((each) => each.signature === other.signature),
    );
}

function faultOfIdentity(feature: Feature, owner: Feature, reader: CodeReader): string | undefined {
  const identity = identityOf(feature);
  const { name = '', kind } = identity.values;
  const rules = rulesOf(feature);
  const rival = rivalsOf(feature, owner, reader).find((other) =>
    rules.clash(identity, identityOf(other), kindOf(owner)),
  );
  if (rival) {
    const what = kind === 'constructor' ? 'such a constructor' : `a ${rival.type} called ${name}`;
    const likeness = rival.type === 'method' && kind === 'method' && rules.hasOverloading;
    return `There is already ${what}${likeness ? ' with these parameter types' : ''}.`;
  }
  const isNamesake = (other: Feature): boolean => other.type === 'class' && nameOf(other) === name;
  const isShadowing =
    feature.type === 'class' && !rules.allowsShadowing && lineageOf(owner).some(isNamesake);
  return isShadowing ? `${name} cannot have the name of a class that it is in.` : undefined;
}

/** What is wrong with a declaration's pending edits. What the source has already is not judged. */
export function problemsOf(feature: Feature, reader: CodeReader): Message[] {
  const owner = ownerOf(feature);
  if (!owner) return [];
  const isMoved = !feature.isNew && placingOf(feature) !== undefined;
  const isArriving = feature.isNew || owner !== feature.parent;
  const isRedeclared = isArriving || feature.isEdited('name') || feature.isEdited('parameters');

  const faults = [
    ...faultsOfNames(feature, reader),
    ...faultsOfModifiers(feature),
    faultOfSuperclass(feature),
    (isArriving || feature.isEdited('modifiers')) && faultOfModifiersIn(feature, owner),
    (isMoved && faultOfMove(feature, owner)) ||
      (isArriving && faultOfKind(feature, owner)) ||
      (isRedeclared && faultOfIdentity(feature, owner, reader)),
  ];
  return faults.flatMap((fault) => (fault ? violation(fault) : []));
}
