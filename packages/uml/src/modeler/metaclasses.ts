// Made by packages/uml/scripts/derive-types.mjs. Do not edit.

import type { Typed } from './typed';

export interface UmlAbstraction extends UmlDependency {
  readonly mapping: UmlOpaqueExpression | undefined;
}

export interface UmlAssociation extends UmlRelationship, UmlClassifier {
  readonly endType: readonly UmlType[];
  isDerived: boolean;
  memberEnd: readonly UmlProperty[];
  navigableOwnedEnd: readonly UmlProperty[];
  readonly ownedEnd: readonly UmlProperty[];
}

export interface UmlAssociationClass extends UmlClass, UmlAssociation {}

export interface UmlBehavioralFeature extends UmlFeature, UmlNamespace {
  concurrency: 'sequential' | 'guarded' | 'concurrent';
  isAbstract: boolean;
  method: readonly UmlClass[];
  readonly ownedParameter: readonly UmlParameter[];
  readonly ownedParameterSet: readonly UmlNamedElement[];
  raisedException: readonly UmlType[];
}

export interface UmlBehavioredClassifier extends UmlClassifier {
  classifierBehavior: UmlClass | undefined;
  readonly interfaceRealization: readonly UmlInterfaceRealization[];
  readonly ownedBehavior: readonly UmlClass[];
}

export interface UmlClass extends UmlBehavioredClassifier, UmlEncapsulatedClassifier {
  readonly extension: readonly UmlExtension[];
  isActive: boolean;
  readonly nestedClassifier: readonly UmlClassifier[];
  readonly ownedOperation: readonly UmlOperation[];
  readonly ownedReception: readonly UmlBehavioralFeature[];
  readonly superClass: readonly UmlClass[];
}

export interface UmlClassifier extends UmlNamespace, UmlType, UmlTemplateableElement, UmlRedefinableElement {
  readonly attribute: readonly UmlProperty[];
  readonly collaborationUse: readonly UmlNamedElement[];
  readonly feature: readonly UmlFeature[];
  readonly general: readonly UmlClassifier[];
  readonly generalization: readonly UmlGeneralization[];
  readonly inheritedMember: readonly UmlNamedElement[];
  isAbstract: boolean;
  isFinalSpecialization: boolean;
  readonly ownedUseCase: readonly UmlBehavioredClassifier[];
  powertypeExtent: readonly UmlPackageableElement[];
  redefinedClassifier: readonly UmlClassifier[];
  representation: UmlNamedElement | undefined;
  readonly substitution: readonly UmlRealization[];
  useCase: readonly UmlBehavioredClassifier[];
}

export interface UmlComment extends UmlElement {
  annotatedElement: readonly UmlElement[];
  body: string | undefined;
}

export interface UmlConnectableElement extends UmlTypedElement, UmlParameterableElement {
  readonly end: readonly UmlMultiplicityElement[];
}

export interface UmlConstraint extends UmlPackageableElement {
  constrainedElement: readonly UmlElement[];
  readonly context: UmlNamespace | undefined;
  readonly specification: UmlValueSpecification | undefined;
}

export interface UmlDataType extends UmlClassifier {
  readonly ownedAttribute: readonly UmlProperty[];
  readonly ownedOperation: readonly UmlOperation[];
}

export interface UmlDependency extends UmlDirectedRelationship, UmlPackageableElement {
  client: readonly UmlNamedElement[];
  supplier: readonly UmlNamedElement[];
}

export interface UmlDeployedArtifact extends UmlNamedElement {}

export interface UmlDeploymentTarget extends UmlNamedElement {
  readonly deployedElement: readonly UmlPackageableElement[];
  readonly deployment: readonly UmlDependency[];
}

export interface UmlDirectedRelationship extends UmlRelationship {
  readonly source: readonly UmlElement[];
  readonly target: readonly UmlElement[];
}

export interface UmlElement extends Typed {
  readonly ownedComment: readonly UmlComment[];
  readonly ownedElement: readonly UmlElement[];
  readonly owner: UmlElement | undefined;
}

export interface UmlElementImport extends UmlDirectedRelationship {
  alias: string | undefined;
  importedElement: UmlPackageableElement | undefined;
  readonly importingNamespace: UmlNamespace | undefined;
  visibility: 'public' | 'private' | 'protected' | 'package';
}

export interface UmlEncapsulatedClassifier extends UmlStructuredClassifier {
  readonly ownedPort: readonly UmlProperty[];
}

export interface UmlEnumeration extends UmlDataType {
  readonly ownedLiteral: readonly UmlEnumerationLiteral[];
}

export interface UmlEnumerationLiteral extends UmlInstanceSpecification {
  readonly enumeration: UmlEnumeration | undefined;
}

export interface UmlExtension extends UmlAssociation {
  readonly isRequired: boolean;
  readonly metaclass: UmlClass | undefined;
}

export interface UmlFeature extends UmlRedefinableElement {
  readonly featuringClassifier: UmlClassifier | undefined;
  isStatic: boolean;
}

export interface UmlGeneralization extends UmlDirectedRelationship {
  general: UmlClassifier | undefined;
  generalizationSet: readonly UmlPackageableElement[];
  isSubstitutable: boolean;
  readonly specific: UmlClassifier | undefined;
}

export interface UmlInstanceSpecification extends UmlDeploymentTarget, UmlPackageableElement, UmlDeployedArtifact {
  classifier: readonly UmlClassifier[];
  readonly slot: readonly UmlSlot[];
  readonly specification: UmlValueSpecification | undefined;
}

export interface UmlInstanceValue extends UmlValueSpecification {
  instance: UmlInstanceSpecification | undefined;
}

export interface UmlInterface extends UmlClassifier {
  readonly nestedClassifier: readonly UmlClassifier[];
  readonly ownedAttribute: readonly UmlProperty[];
  readonly ownedOperation: readonly UmlOperation[];
  readonly ownedReception: readonly UmlBehavioralFeature[];
  readonly protocol: UmlClass | undefined;
  redefinedInterface: readonly UmlInterface[];
}

export interface UmlInterfaceRealization extends UmlRealization {
  contract: UmlInterface | undefined;
  readonly implementingClassifier: UmlBehavioredClassifier | undefined;
}

export interface UmlLiteralBoolean extends UmlLiteralSpecification {
  value: boolean;
}

export interface UmlLiteralInteger extends UmlLiteralSpecification {
  value: number;
}

export interface UmlLiteralSpecification extends UmlValueSpecification {}

export interface UmlLiteralString extends UmlLiteralSpecification {
  value: string | undefined;
}

export interface UmlLiteralUnlimitedNatural extends UmlLiteralSpecification {
  value: number;
}

export interface UmlModel extends UmlPackage {
  viewpoint: string | undefined;
}

export interface UmlMultiplicityElement extends UmlElement {
  isOrdered: boolean;
  isUnique: boolean;
  readonly lower: number;
  readonly lowerValue: UmlValueSpecification | undefined;
  readonly upper: number;
  readonly upperValue: UmlValueSpecification | undefined;
}

export interface UmlNamedElement extends UmlElement {
  readonly clientDependency: readonly UmlDependency[];
  name: string | undefined;
  readonly nameExpression: UmlTemplateableElement | undefined;
  readonly namespace: UmlNamespace | undefined;
  readonly qualifiedName: string | undefined;
  visibility: 'public' | 'private' | 'protected' | 'package' | undefined;
}

export interface UmlNamespace extends UmlNamedElement {
  readonly elementImport: readonly UmlElementImport[];
  readonly importedMember: readonly UmlPackageableElement[];
  readonly member: readonly UmlNamedElement[];
  readonly ownedMember: readonly UmlNamedElement[];
  readonly ownedRule: readonly UmlConstraint[];
  readonly packageImport: readonly UmlPackageImport[];
}

export interface UmlOpaqueExpression extends UmlValueSpecification {
  behavior: UmlClass | undefined;
  body: readonly string[];
  language: readonly string[];
  readonly result: UmlParameter | undefined;
}

export interface UmlOperation extends UmlTemplateableElement, UmlParameterableElement, UmlBehavioralFeature {
  readonly bodyCondition: UmlConstraint | undefined;
  readonly class: UmlClass | undefined;
  readonly datatype: UmlDataType | undefined;
  readonly interface: UmlInterface | undefined;
  readonly isOrdered: boolean;
  isQuery: boolean;
  readonly isUnique: boolean;
  readonly lower: number | undefined;
  readonly postcondition: readonly UmlConstraint[];
  readonly precondition: readonly UmlConstraint[];
  redefinedOperation: readonly UmlOperation[];
  readonly type: UmlType | undefined;
  readonly upper: number | undefined;
}

export interface UmlPackage extends UmlPackageableElement, UmlTemplateableElement, UmlNamespace {
  URI: string | undefined;
  readonly nestedPackage: readonly UmlPackage[];
  readonly nestingPackage: UmlPackage | undefined;
  readonly ownedStereotype: readonly UmlStereotype[];
  readonly ownedType: readonly UmlType[];
  readonly packageMerge: readonly UmlDirectedRelationship[];
  readonly packagedElement: readonly UmlPackageableElement[];
  readonly profileApplication: readonly UmlProfileApplication[];
}

export interface UmlPackageImport extends UmlDirectedRelationship {
  importedPackage: UmlPackage | undefined;
  readonly importingNamespace: UmlNamespace | undefined;
  visibility: 'public' | 'private' | 'protected' | 'package';
}

export interface UmlPackageableElement extends UmlParameterableElement, UmlNamedElement {}

export interface UmlParameter extends UmlMultiplicityElement, UmlConnectableElement {
  readonly default: string | undefined;
  readonly defaultValue: UmlValueSpecification | undefined;
  direction: 'in' | 'inout' | 'out' | 'return';
  effect: 'create' | 'read' | 'update' | 'delete' | undefined;
  isException: boolean;
  isStream: boolean;
  readonly operation: UmlOperation | undefined;
  parameterSet: readonly UmlNamedElement[];
}

export interface UmlParameterableElement extends UmlElement {
  readonly owningTemplateParameter: UmlElement | undefined;
  templateParameter: UmlElement | undefined;
}

export interface UmlPrimitiveType extends UmlDataType {}

export interface UmlProfile extends UmlPackage {
  readonly metaclassReference: readonly UmlElementImport[];
  readonly metamodelReference: readonly UmlPackageImport[];
}

export interface UmlProfileApplication extends UmlDirectedRelationship {
  appliedProfile: UmlProfile | undefined;
  readonly applyingPackage: UmlPackage | undefined;
  isStrict: boolean;
}

export interface UmlProperty extends UmlConnectableElement, UmlDeploymentTarget, UmlStructuralFeature {
  aggregation: 'none' | 'shared' | 'composite';
  association: UmlAssociation | undefined;
  readonly associationEnd: UmlProperty | undefined;
  readonly class: UmlClass | undefined;
  readonly datatype: UmlDataType | undefined;
  readonly defaultValue: UmlValueSpecification | undefined;
  readonly interface: UmlInterface | undefined;
  readonly isComposite: boolean;
  isDerived: boolean;
  isDerivedUnion: boolean;
  isID: boolean;
  readonly opposite: UmlProperty | undefined;
  readonly owningAssociation: UmlAssociation | undefined;
  readonly qualifier: readonly UmlProperty[];
  redefinedProperty: readonly UmlProperty[];
  subsettedProperty: readonly UmlProperty[];
}

export interface UmlRealization extends UmlAbstraction {}

export interface UmlRedefinableElement extends UmlNamedElement {
  isLeaf: boolean;
  readonly redefinedElement: readonly UmlRedefinableElement[];
  readonly redefinitionContext: readonly UmlClassifier[];
}

export interface UmlRelationship extends UmlElement {
  readonly relatedElement: readonly UmlElement[];
}

export interface UmlSignal extends UmlClassifier {
  readonly ownedAttribute: readonly UmlProperty[];
}

export interface UmlSlot extends UmlElement {
  definingFeature: UmlStructuralFeature | undefined;
  readonly owningInstance: UmlInstanceSpecification | undefined;
  readonly value: readonly UmlValueSpecification[];
}

export interface UmlStereotype extends UmlClass {
  readonly icon: readonly UmlElement[];
  readonly profile: UmlProfile | undefined;
}

export interface UmlStructuralFeature extends UmlMultiplicityElement, UmlTypedElement, UmlFeature {
  isReadOnly: boolean;
}

export interface UmlStructuredClassifier extends UmlClassifier {
  readonly ownedAttribute: readonly UmlProperty[];
  readonly ownedConnector: readonly UmlFeature[];
  readonly part: readonly UmlProperty[];
  readonly role: readonly UmlConnectableElement[];
}

export interface UmlTemplateableElement extends UmlElement {
  readonly ownedTemplateSignature: UmlElement | undefined;
  readonly templateBinding: readonly UmlDirectedRelationship[];
}

export interface UmlType extends UmlPackageableElement {
  readonly package: UmlPackage | undefined;
}

export interface UmlTypedElement extends UmlNamedElement {
  type: UmlType | undefined;
}

export interface UmlUsage extends UmlDependency {}

export interface UmlValueSpecification extends UmlTypedElement, UmlPackageableElement {}

export interface UmlTypes {
  Abstraction: UmlAbstraction;
  Association: UmlAssociation;
  AssociationClass: UmlAssociationClass;
  BehavioralFeature: UmlBehavioralFeature;
  BehavioredClassifier: UmlBehavioredClassifier;
  Class: UmlClass;
  Classifier: UmlClassifier;
  Comment: UmlComment;
  ConnectableElement: UmlConnectableElement;
  Constraint: UmlConstraint;
  DataType: UmlDataType;
  Dependency: UmlDependency;
  DeployedArtifact: UmlDeployedArtifact;
  DeploymentTarget: UmlDeploymentTarget;
  DirectedRelationship: UmlDirectedRelationship;
  Element: UmlElement;
  ElementImport: UmlElementImport;
  EncapsulatedClassifier: UmlEncapsulatedClassifier;
  Enumeration: UmlEnumeration;
  EnumerationLiteral: UmlEnumerationLiteral;
  Extension: UmlExtension;
  Feature: UmlFeature;
  Generalization: UmlGeneralization;
  InstanceSpecification: UmlInstanceSpecification;
  InstanceValue: UmlInstanceValue;
  Interface: UmlInterface;
  InterfaceRealization: UmlInterfaceRealization;
  LiteralBoolean: UmlLiteralBoolean;
  LiteralInteger: UmlLiteralInteger;
  LiteralSpecification: UmlLiteralSpecification;
  LiteralString: UmlLiteralString;
  LiteralUnlimitedNatural: UmlLiteralUnlimitedNatural;
  Model: UmlModel;
  MultiplicityElement: UmlMultiplicityElement;
  NamedElement: UmlNamedElement;
  Namespace: UmlNamespace;
  OpaqueExpression: UmlOpaqueExpression;
  Operation: UmlOperation;
  Package: UmlPackage;
  PackageImport: UmlPackageImport;
  PackageableElement: UmlPackageableElement;
  Parameter: UmlParameter;
  ParameterableElement: UmlParameterableElement;
  PrimitiveType: UmlPrimitiveType;
  Profile: UmlProfile;
  ProfileApplication: UmlProfileApplication;
  Property: UmlProperty;
  Realization: UmlRealization;
  RedefinableElement: UmlRedefinableElement;
  Relationship: UmlRelationship;
  Signal: UmlSignal;
  Slot: UmlSlot;
  Stereotype: UmlStereotype;
  StructuralFeature: UmlStructuralFeature;
  StructuredClassifier: UmlStructuredClassifier;
  TemplateableElement: UmlTemplateableElement;
  Type: UmlType;
  TypedElement: UmlTypedElement;
  Usage: UmlUsage;
  ValueSpecification: UmlValueSpecification;
}
