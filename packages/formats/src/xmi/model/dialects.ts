// The names that earlier versions of UML, and some tools, have for what UML 2.5 has too.

import { metaclassNamed, type MetaProperty, type Metaclass } from '@armature/uml/model';
import type { XmlElement } from '../../xml';
import { statedTypeOf } from '../files/xmi-file';
import { localNameOf, prefixOf } from '../markup';

const METACLASS_NAMES = new Map(
  Object.entries({
    // UML 2.0 to 2.3
    AnyTrigger: 'AnyReceiveEvent',
    CallTrigger: 'CallEvent',
    ChangeTrigger: 'ChangeEvent',
    EventOccurrence: 'MessageOccurrenceSpecification',
    ExecutionOccurrence: 'BehaviorExecutionSpecification',
    Implementation: 'InterfaceRealization',
    InteractionOccurrence: 'InteractionUse',
    Permission: 'Dependency',
    ReceiveOperationEvent: 'CallEvent',
    ReceiveSignalEvent: 'SignalEvent',
    SendOperationEvent: 'CallEvent',
    SendSignalEvent: 'SignalEvent',
    SignalTrigger: 'SignalEvent',
    Stop: 'DestructionOccurrenceSpecification',
    TimeTrigger: 'TimeEvent',
    CollaborationOccurrence: 'CollaborationUse',
    // Abstract in UML, but written by Enterprise Architect and StarUML
    Action: 'OpaqueAction',
    ObjectNode: 'CentralBufferNode',
    Pin: 'InputPin',
  }),
);

/** Each counts only for a metaclass that has the new name and not the old. */
const PROPERTY_NAMES = new Map(
  Object.entries({
    bodies: 'body',
    containedEdge: 'edge',
    containedNode: 'node',
    implementation: 'interfaceRealization',
    importedProfile: 'appliedProfile',
    indirectlyInstantiated: 'isIndirectlyInstantiated',
    kind: 'direction',
    languages: 'language',
    occurrence: 'collaborationUse',
    ownedGroup: 'group',
    ownedNode: 'node',
    ownedStateMachine: 'ownedBehavior',
    packageableElement_visibility: 'visibility',
    receiveMessage: 'message',
    returnResult: 'ownedParameter',
    sendMessage: 'message',
    formalParameter: 'ownedParameter',
    uri: 'URI',
  }),
);

function metaclassCalled(written: string): Metaclass | undefined {
  const name = written.charAt(0).toUpperCase() + written.slice(1);
  return metaclassNamed(METACLASS_NAMES.get(name) ?? name);
}

/** The metaclass that a name such as `uml:Class` stands for. */
export function metaclassFor(type: string): Metaclass | undefined {
  const prefix = prefixOf(type).toLowerCase();
  return prefix === 'uml' || prefix === '' ? metaclassCalled(localNameOf(type)) : undefined;
}

/** The metaclass of a file's top-level element. */
export function umlTypeOf(root: XmlElement): Metaclass | undefined {
  return metaclassFor(statedTypeOf(root) ?? '') ?? metaclassFor(root.name);
}

/** Eclipse UML2 1.x says twice which profiles are applied. */
export function isRedundant(metaclass: Metaclass | undefined, name: string): boolean {
  if (name === 'appliedProfile') return metaclass?.conformsTo('Package') ?? false;
  return name === 'importedPackage' && metaclass?.name === 'ProfileApplication';
}

export function propertyFor({ properties }: Metaclass, name: string): MetaProperty | undefined {
  return properties.get(name) ?? properties.get(PROPERTY_NAMES.get(name) ?? '');
}

function metaclassOfValue({ name, attributes, children }: XmlElement): string {
  if (name === 'lowerValue') return 'LiteralInteger';
  if (name === 'upperValue') return 'LiteralUnlimitedNatural';
  const hasBody = 'body' in attributes || children.some((child) => child.name === 'body');
  return hasBody ? 'OpaqueExpression' : 'LiteralString';
}

/** The metaclass of a child, from what it states and from the property that its tag names. */
export function metaclassOfChild(
  child: XmlElement,
  property: MetaProperty | undefined,
): Metaclass | undefined {
  const stated = statedTypeOf(child);
  const declared = metaclassNamed(property?.type ?? '');
  const implied = declared?.isAbstract ? undefined : declared;
  if (stated === undefined) {
    const isValue = declared?.name === 'ValueSpecification';
    return isValue ? metaclassNamed(metaclassOfValue(child)) : implied;
  }
  const isFinal = stated === 'uml:Pseudostate' && child.attributes['kind'] === 'final';
  const metaclass = metaclassFor(isFinal ? 'FinalState' : stated);
  // Some tools call an extension's end a plain property, and the like.
  const isVague =
    metaclass && property?.storage === 'children' && implied?.conformsTo(metaclass.name);
  return isVague ? implied : metaclass;
}
