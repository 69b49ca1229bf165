// The derived properties, but for unions and plain opposites, which follow from the table.

import type { ElementRecord } from '@armature/api';
import type { Value } from './reading';
import { isA, ownerOf, ownersOf, type Reader } from './stored-form';

type Maybe = ElementRecord | undefined;

/** Reads any property. Nothing has no values. */
export interface Reading {
  readonly model: Reader;
  values(element: Maybe, property: string): readonly Value[];
  all(element: Maybe, property: string): ElementRecord[];
  one(element: Maybe, property: string): Maybe;
}

type Derive = (element: ElementRecord, read: Reading) => Value | readonly Value[] | undefined;

function distinct(elements: readonly ElementRecord[]): ElementRecord[] {
  return [...new Set(elements)];
}

function only(metaclass: string, elements: readonly ElementRecord[]): ElementRecord[] {
  return elements.filter((element) => isA(element, metaclass));
}

/** The values of each property in turn. */
function along(start: Maybe, read: Reading, ...path: string[]): ElementRecord[] {
  const step = (at: ElementRecord[], name: string): ElementRecord[] =>
    distinct(at.flatMap((element) => read.all(element, name)));
  return path.reduce(step, start ? [start] : []);
}

/** Itself, and all that it inherits from. It ends even if the inheritance is a cycle. */
function withAncestors(classifier: Maybe, read: Reading): ElementRecord[] {
  const found = new Set(classifier ? [classifier] : []);
  for (const one of found) read.all(one, 'general').forEach((general) => found.add(general));
  return [...found];
}

const ofKind =
  (metaclass: string, property: string): Derive =>
  (element, read) =>
    only(metaclass, read.all(element, property));

const nearest =
  (metaclass: string): Derive =>
  (element, { model }) =>
    only(metaclass, ownersOf(model, element))[0];

const bound =
  (property: string): Derive =>
  (element, read) => {
    const given = read.one(element, property);
    const [value] = read.values(given, 'value');
    const [text] = typeof value === 'string' ? [value] : read.values(given, 'body');
    if (typeof value === 'number') return value;
    // Some tools write a bound as a string.
    if (text === '*') return Infinity;
    return typeof text === 'string' && /^\d+$/.test(text) ? Number(text) : 1;
  };

function resultOf(operation: Maybe, read: Reading): Maybe {
  const parameters = read.all(operation, 'ownedParameter');
  return parameters.find((parameter) => read.values(parameter, 'direction')[0] === 'return');
}

const ofResult =
  (property: string, otherwise?: Value): Derive =>
  (operation, read) =>
    read.values(resultOf(operation, read), property)[0] ?? otherwise;

/** The interfaces that a classifier, or one that it inherits from, realizes or uses. */
function interfacesBy(kind: string, classifier: Maybe, read: Reading): ElementRecord[] {
  const dependencies = withAncestors(classifier, read).flatMap((one) =>
    only(kind, read.all(one, 'clientDependency')),
  );
  return distinct(
    only(
      'Interface',
      dependencies.flatMap((one) => read.all(one, 'supplier')),
    ),
  );
}

function interfacesOfPort(
  port: ElementRecord,
  read: Reading,
  isProvided: boolean,
): ElementRecord[] {
  const type = read.one(port, 'type');
  const isConjugated = read.values(port, 'isConjugated')[0] === true;
  if (isProvided === isConjugated) return interfacesBy('Usage', type, read);
  return type && isA(type, 'Interface') ? [type] : interfacesBy('Realization', type, read);
}

const interfacesOfComponent =
  (kind: string, property: string): Derive =>
  (component, read) => {
    const realizers = along(component, read, 'realization', 'realizingClassifier');
    const ports = withAncestors(component, read).flatMap((one) => read.all(one, 'ownedPort'));
    return distinct([
      ...[component, ...realizers].flatMap((one) => interfacesBy(kind, one, read)),
      ...ports.flatMap((port) => read.all(port, property)),
    ]);
  };

function isVisible(element: ElementRecord, read: Reading): boolean {
  return (read.values(element, 'visibility')[0] ?? 'public') === 'public';
}

function importedMembers(namespace: ElementRecord, read: Reading): ElementRecord[] {
  const members = along(namespace, read, 'elementImport', 'importedElement');
  const packages = new Set(along(namespace, read, 'packageImport', 'importedPackage'));
  for (const imported of packages) {
    const passedOn = (imports: string, target: string): ElementRecord[] =>
      read
        .all(imported, imports)
        .filter((one) => isVisible(one, read))
        .flatMap((one) => read.all(one, target));
    const owned = only('PackageableElement', read.all(imported, 'ownedMember'));
    for (const member of owned) if (isVisible(member, read)) members.push(member);
    members.push(...passedOn('elementImport', 'importedElement'));
    passedOn('packageImport', 'importedPackage').forEach((further) => packages.add(further));
  }
  return distinct(members);
}

function inheritedMembers(classifier: ElementRecord, read: Reading): ElementRecord[] {
  const lineage = withAncestors(classifier, read).map((one) => read.all(one, 'ownedMember'));
  const redefined = new Set(lineage.flat().flatMap((one) => read.all(one, 'redefinedElement')));
  return lineage
    .slice(1)
    .flat()
    .filter(
      (member) => !redefined.has(member) && read.values(member, 'visibility')[0] !== 'private',
    );
}

function contextOfBehavior(behavior: ElementRecord, { model }: Reading): Maybe {
  const owners = ownersOf(model, behavior);
  return only('BehavioredClassifier', owners).find((owner) => !isA(owner, 'Behavior'));
}

function contextOfAction(action: ElementRecord, read: Reading): Maybe {
  const [behavior] = only('Behavior', ownersOf(read.model, action));
  return behavior && (contextOfBehavior(behavior, read) ?? behavior);
}

function qualifiedName(element: ElementRecord, { model }: Reading): string | undefined {
  const path = [...only('Namespace', ownersOf(model, element)).reverse(), element];
  return path.every(({ name }) => name) ? path.map(({ name }) => name).join('::') : undefined;
}

function metaclassEnd(extension: ElementRecord, read: Reading): Maybe {
  return read.all(extension, 'memberEnd').find((end) => !isA(end, 'ExtensionEnd'));
}

function otherEnd(end: ElementRecord, read: Reading): Maybe {
  const ends = along(end, read, 'association', 'memberEnd');
  return ends.length === 2 ? ends.find(({ id }) => id !== end.id) : undefined;
}

function messageKind(message: ElementRecord, read: Reading): string {
  const isSent = read.one(message, 'sendEvent') !== undefined;
  if (read.one(message, 'receiveEvent')) return isSent ? 'complete' : 'found';
  return isSent ? 'lost' : 'unknown';
}

function connectorKind(connector: ElementRecord, read: Reading): string {
  const isOwnPort = (end: ElementRecord): boolean => {
    const role = read.one(end, 'role');
    const isBehavior = read.values(role, 'isBehavior')[0] === true;
    return isA(role, 'Port') && !isBehavior && !read.one(end, 'partWithPort');
  };
  return read.all(connector, 'end').some(isOwnPort) ? 'delegation' : 'assembly';
}

function definingEnd(end: ElementRecord, read: Reading): Maybe {
  const connector = ownerOf(read.model, end);
  const index = read.all(connector, 'end').findIndex(({ id }) => id === end.id);
  return along(connector, read, 'type', 'memberEnd')[index];
}

const regionsOf = (state: ElementRecord, read: Reading): number => read.all(state, 'region').length;

/** By the id of the property. */
export const DERIVATIONS: Readonly<Record<string, Derive | undefined>> = {
  'Action-context': contextOfAction,
  'Association-endType': (association, read) => along(association, read, 'memberEnd', 'type'),
  'Behavior-context': contextOfBehavior,
  'Class-extension': (metaclass, read) =>
    only(
      'Property',
      read.model.referrersOf(metaclass.id).filter((one) => one.kind === 'element'),
    )
      .filter((end) => !isA(end, 'ExtensionEnd'))
      .flatMap((end) => only('Extension', read.all(end, 'association'))),
  'Class-superClass': ofKind('Class', 'general'),
  'Classifier-general': (classifier, read) => along(classifier, read, 'generalization', 'general'),
  'Classifier-inheritedMember': inheritedMembers,
  'Component-provided': interfacesOfComponent('Realization', 'provided'),
  'Component-required': interfacesOfComponent('Usage', 'required'),
  'Connector-kind': connectorKind,
  'ConnectorEnd-definingEnd': definingEnd,
  'DeploymentTarget-deployedElement': (target, read) =>
    along(target, read, 'deployment', 'deployedArtifact', 'manifestation', 'utilizedElement'),
  'EncapsulatedClassifier-ownedPort': ofKind('Port', 'ownedAttribute'),
  'EnumerationLiteral-classifier': (literal, read) => read.one(literal, 'enumeration'),
  'Extension-isRequired': (extension, read) =>
    read.values(read.one(extension, 'ownedEnd'), 'lower')[0] === 1,
  'Extension-metaclass': (extension, read) => read.one(metaclassEnd(extension, read), 'type'),
  'ExtensionEnd-lower': (end, read) =>
    read.one(end, 'lowerValue') ? bound('lowerValue')(end, read) : 0,
  'Message-messageKind': messageKind,
  'MultiplicityElement-lower': bound('lowerValue'),
  'MultiplicityElement-upper': bound('upperValue'),
  'NamedElement-qualifiedName': qualifiedName,
  'Namespace-importedMember': importedMembers,
  'OpaqueExpression-result': (expression, read) => resultOf(read.one(expression, 'behavior'), read),
  'Operation-isOrdered': ofResult('isOrdered', false),
  'Operation-isUnique': ofResult('isUnique', true),
  'Operation-lower': ofResult('lower'),
  'Operation-type': ofResult('type'),
  'Operation-upper': ofResult('upper'),
  'Package-nestedPackage': ofKind('Package', 'packagedElement'),
  'Package-ownedStereotype': ofKind('Stereotype', 'packagedElement'),
  'Package-ownedType': ofKind('Type', 'packagedElement'),
  'Parameter-default': (parameter, read) => {
    const given = read.one(parameter, 'defaultValue');
    const [value] = [...read.values(given, 'value'), ...read.values(given, 'body')];
    return value === undefined || typeof value === 'object' ? undefined : String(value);
  },
  'Port-provided': (port, read) => interfacesOfPort(port, read, true),
  'Port-required': (port, read) => interfacesOfPort(port, read, false),
  'Property-isComposite': (property, read) =>
    read.values(property, 'aggregation')[0] === 'composite',
  'Property-opposite': otherEnd,
  'ProtocolTransition-referred': (transition, read) =>
    along(transition, read, 'trigger', 'event', 'operation'),
  'RedefinableTemplateSignature-inheritedParameter': (signature, read) =>
    along(signature, read, 'extendedSignature', 'parameter'),
  'Region-redefinitionContext': nearest('StateMachine'),
  'State-isComposite': (state, read) => regionsOf(state, read) > 0,
  'State-isOrthogonal': (state, read) => regionsOf(state, read) > 1,
  'State-isSimple': (state, read) => regionsOf(state, read) === 0 && !read.one(state, 'submachine'),
  'State-isSubmachineState': (state, read) => read.one(state, 'submachine') !== undefined,
  'State-redefinitionContext': nearest('StateMachine'),
  'Stereotype-profile': nearest('Profile'),
  'StructuredClassifier-part': (classifier, read) =>
    read.all(classifier, 'ownedAttribute').filter((one) => read.values(one, 'isComposite')[0]),
  'Transition-redefinitionContext': nearest('StateMachine'),
};
