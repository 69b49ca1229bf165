// The operations that constraints commonly call: UML's own, and those that Eclipse UML2 adds.

import { ANY, collect, collectionOf, type Body, type Defined } from '@armature/ocl';
import { elementsWithin, isA, stereotypeNameOf, stereotypesOn } from '../model';
import type { OperationTable } from './metaclasses';
import { bodyOf, UmlObject } from './objects';
import { applicableStereotypes, taggedValue } from './stereotype-values';

const SET = collectionOf('Set', ANY);

/** Whether a stereotype goes by this name: its own, or that with its profile's before it. */
const isCalled: Body = bodyOf(({ world, record }, name) => {
  return name === record.name || name === stereotypeNameOf(world.model, record);
});

function getValue(self: UmlObject, stereotype: Defined, name: Defined): Defined {
  if (!(stereotype instanceof UmlObject) || typeof name !== 'string') return null;
  return taggedValue(self, stereotype.record, name);
}

const STEREOTYPE_OPERATIONS = {
  'getAppliedStereotypes() : Set(Stereotype)': bodyOf(({ world, record }) => {
    const applied = stereotypesOn(world.model, record).filter((one) => isA(one, 'Stereotype'));
    return world.valueOf(applied, SET);
  }),
  'getApplicableStereotypes() : Set(Stereotype)': bodyOf(({ world, record }) =>
    world.valueOf(applicableStereotypes(world.model, record), SET),
  ),
  'getAppliedStereotype(wanted : String) : Stereotype':
    'getAppliedStereotypes()->select(isCalled(wanted))->asSequence()->append(null)->first()',
  'getApplicableStereotype(wanted : String) : Stereotype':
    'getApplicableStereotypes()->select(isCalled(wanted))->asSequence()->append(null)->first()',
  'getAppliedSubstereotypes(base : Stereotype) : Set(Stereotype)':
    'getAppliedStereotypes()->select(allParents()->includes(base))',
  'getAppliedSubstereotype(base : Stereotype, wanted : String) : Stereotype': `
    let found = getAppliedStereotype(wanted) in
    if getAppliedSubstereotypes(base)->includes(found) then found else null endif`,
  'isStereotypeApplied(wanted : Stereotype) : Boolean': 'getAppliedStereotypes()->includes(wanted)',
  'getValue(stereotype : Stereotype, tag : String) : OclAny': bodyOf(getValue),
  'hasValue(wanted : Stereotype, tag : String) : Boolean': 'getValue(wanted, tag)->notEmpty()',
};

const nearest = (metaclass: string): string =>
  `self->asOrderedSet()->closure(owner)->selectByKind(${metaclass})->append(null)->first()`;

const PARAMETERS = {
  'inputParameters() : OrderedSet(Parameter)': `ownedParameter->select(
    Set{ParameterDirectionKind::_'in', ParameterDirectionKind::inout}->includes(direction))`,
  'outputParameters() : OrderedSet(Parameter)':
    "ownedParameter->reject(direction = ParameterDirectionKind::_'in')",
};

const valueIf = (metaclass: string): string =>
  `if oclIsKindOf(${metaclass}) then oclAsType(${metaclass}).value else null endif`;

export const OPERATIONS: OperationTable = {
  Element: {
    ...STEREOTYPE_OPERATIONS,
    'allOwnedElements() : Set(Element)': bodyOf(({ world, record }) => {
      const within = [...elementsWithin(world.model, record)];
      return collect(
        'Set',
        within.map((one) => world.objectOf(one)),
      );
    }),
    'getModel() : Model': nearest('Model'),
    'getNearestPackage() : Package': nearest('Package'),
    'getRelationships() : Set(Relationship)': 'self.relationship',
    'getSourceDirectedRelationships() : Set(DirectedRelationship)':
      'directedRelationship->select(source->includes(self))',
    'getTargetDirectedRelationships() : Set(DirectedRelationship)':
      'directedRelationship->select(target->includes(self))',
  },
  NamedElement: {
    'allNamespaces() : OrderedSet(Namespace)': 'namespace->asOrderedSet()->closure(namespace)',
    'allOwningPackages() : Set(Package)': 'owner->closure(owner)->selectByKind(Package)',
    'getName() : String': 'name',
    'getLabel() : String': 'name',
    'getQualifiedName() : String': 'qualifiedName',
    'separator() : String': "'::'",
  },
  Package: {
    'getAppliedProfiles() : Set(Profile)': 'profileApplication.appliedProfile->excluding(null)',
    'getAllAppliedProfiles() : Set(Profile)':
      'allOwningPackages()->including(self).getAppliedProfiles()',
    'containingProfile() : Profile': nearest('Profile'),
  },
  Stereotype: { 'isCalled(wanted : String) : Boolean': isCalled },
  TemplateableElement: { 'isTemplate() : Boolean': 'ownedTemplateSignature->notEmpty()' },
  Type: {
    'conformsTo(other : Type) : Boolean': 'other = self',
    'getAssociations() : Set(Association)':
      'typedElement->selectByKind(Property).association->excluding(null)',
  },
  Classifier: {
    'parents() : Set(Classifier)': 'general',
    'getGenerals() : Set(Classifier)': 'general',
    'allParents() : Set(Classifier)': 'general->closure(general)',
    'conformsTo(other : Type) : Boolean': 'self->closure(general)->includes(other)',
    'allFeatures() : Set(Feature)': 'member->selectByKind(Feature)',
    'allAttributes() : OrderedSet(Property)':
      'attribute->includingAll(inheritedMember->selectByKind(Property))',
    'getAttributes() : OrderedSet(Property)': 'attribute',
    'getAllAttributes() : OrderedSet(Property)': 'allAttributes()',
    'getOperations() : OrderedSet(Operation)': 'feature->selectByKind(Operation)',
    'getAllOperations() : OrderedSet(Operation)':
      'getOperations()->includingAll(inheritedMember->selectByKind(Operation))',
    'directlyRealizedInterfaces() : Set(Interface)':
      'clientDependency->selectByKind(Realization).supplier->selectByKind(Interface)',
    'directlyUsedInterfaces() : Set(Interface)':
      'clientDependency->selectByKind(Usage).supplier->selectByKind(Interface)',
    'allRealizedInterfaces() : Set(Interface)':
      'self->closure(general).directlyRealizedInterfaces()',
    'allUsedInterfaces() : Set(Interface)': 'self->closure(general).directlyUsedInterfaces()',
  },
  BehavioredClassifier: {
    'getImplementedInterfaces() : Set(Interface)': 'interfaceRealization.contract->excluding(null)',
    'getAllImplementedInterfaces() : Set(Interface)':
      'allRealizedInterfaces()->closure(general)->selectByKind(Interface)',
  },
  Class: { 'getSuperClasses() : Set(Class)': 'superClass' },
  Association: {
    'isBinary() : Boolean': '2 = memberEnd->size()',
    'getEndTypes() : Set(Type)': 'endType',
  },
  MultiplicityElement: {
    'lowerBound() : Integer': 'lower',
    'upperBound() : UnlimitedNatural': 'upper',
    'getLower() : Integer': 'lower',
    'getUpper() : UnlimitedNatural': 'upper',
    'isMultivalued() : Boolean': '1 < upper',
    'is(least : Integer, most : UnlimitedNatural) : Boolean': 'lower = least and upper = most',
    'includesMultiplicity(inner : MultiplicityElement) : Boolean':
      'lower <= inner.lower and inner.upper <= upper',
    'compatibleWith(outer : MultiplicityElement) : Boolean': 'outer.includesMultiplicity(self)',
  },
  Property: {
    'getOtherEnd() : Property': 'opposite',
    'isAttribute() : Boolean': 'owningAssociation = null and associationEnd = null',
    'isNavigable() : Boolean':
      'owningAssociation = null or owningAssociation.navigableOwnedEnd->includes(self)',
  },
  BehavioralFeature: PARAMETERS,
  Behavior: PARAMETERS,
  Operation: {
    'returnResult() : Set(Parameter)':
      'outputParameters()->select(direction = ParameterDirectionKind::return)',
    'getReturnResult() : Parameter': 'returnResult()->asSequence()->append(null)->first()',
  },
  ValueSpecification: {
    'isNull() : Boolean': 'oclIsKindOf(LiteralNull)',
    'booleanValue() : Boolean': valueIf('LiteralBoolean'),
    'integerValue() : Integer': valueIf('LiteralInteger'),
    'realValue() : Real': valueIf('LiteralReal'),
    'unlimitedValue() : UnlimitedNatural': valueIf('LiteralUnlimitedNatural'),
    'stringValue() : String': valueIf('LiteralString'),
  },
  OpaqueExpression: { 'stringValue() : String': 'body->append(null)->first()' },
  Vertex: { 'containingStateMachine() : StateMachine': nearest('StateMachine') },
  Region: { 'containingStateMachine() : StateMachine': nearest('StateMachine') },
  Transition: { 'containingStateMachine() : StateMachine': nearest('StateMachine') },
};
