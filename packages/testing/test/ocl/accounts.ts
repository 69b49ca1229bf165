// Why the standard's invariants fail on the corpus's models. The causes are model-labelled.

const initial = 'kind = PseudostateKind::initial';

/**
 * Invariants whose text rejects what UML allows, with what is wrong in it. The expression must hold
 * for every element that fails, or the fault named is not the reason.
 */
export const FAULTS_OF_THE_TEXT = {
  'ActivityEdge::source_and_target': [
    'a pin has no activity, nor has a node that was put straight into a group',
    'Set{source, target}->exists(end | not end.oclIsKindOf(ActivityNode) or end.activity <> activity)',
  ],
  'ActivityGroup::nodes_and_edges': [
    'what a structured node owns has no activity of its own',
    'oclIsKindOf(StructuredActivityNode) or containedNode->exists(activity = null)',
  ],
  'Behavior::feature_of_context_classifier': [
    'it forgets that the specification is optional',
    'specification = null',
  ],
  'ClassifierTemplateParameter::has_constraining_classifier': [
    'it contradicts the default of allowSubstitutable',
    'allowSubstitutable and constrainingClassifier->isEmpty()',
  ],
  'DecisionNode::decision_input_flow_incoming': [
    'it forgets that the flow is optional',
    'decisionInputFlow = null',
  ],
  'Extension::non_owned_end': [
    'it casts the metaclass end to ExtensionEnd, which it never is',
    'memberEnd->exists(not oclIsKindOf(ExtensionEnd))',
  ],
  'Lifeline::same_classifier': [
    'it forgets that an interaction may have no context',
    "interaction._'context' = null",
  ],
  'NamedElement::visibility_needs_ownership': [
    'a value specification is public by default, and is in no namespace',
    'namespace = null and visibility <> null',
  ],
  'Profile::references_same_metamodel': [
    'it forgets a profile that refers to the whole metamodel, or to nothing',
    'metaclassReference->isEmpty()',
  ],
  'Pseudostate::outgoing_from_initial': ['it compares a bag of guards with null', initial],
  'Pseudostate::transitions_incoming': [
    'it also pairs each transition with itself',
    'kind = PseudostateKind::join',
  ],
  'Pseudostate::transitions_outgoing': [
    'it also pairs each transition with itself',
    'kind = PseudostateKind::fork',
  ],
  'ReadIsClassifiedObjectAction::boolean_result': [
    "it compares a model's type with OCL's own Boolean",
    "result.type = null or result.type.name = 'Boolean'",
  ],
  'RedefinableElement::redefinition_consistent': [
    'it compares the lower bounds where it means the upper, so none may be raised',
    'oclAsType(Property).redefinedProperty->exists(wider | wider.lower < self.lower)',
  ],
  'Namespace::members_distinguishable': [
    'it takes two members with no name for namesakes. Others do share a name',
    'not member->isUnique(name)',
  ],
};

/** Where we read a model differently from the standard, as Eclipse UML2 does. */
export const READINGS = {
  'NamedElement::has_qualified_name': [
    'an empty name counts as none, and a name is qualified through an owner that is no namespace',
    "self->closure(owner)->selectByKind(NamedElement)->exists(name = '' or namespace <> owner)",
  ],
};

/** Invariants that the models do break, by what their authors or their tools did. */
export const FAULTS_OF_THE_MODELS = {
  'a sketch leaves a part, a type or a line out': `
    ActivityParameterNode::same_type Association::ends_must_be_typed Behavior::parameters_match
    CallAction::argument_pins CallAction::result_pins Continuation::global
    Continuation::first_or_last_interaction_fragment Duration::no_expr_requires_observation
    ForkNode::one_incoming_edge OpaqueExpression::language_body_size Pseudostate::fork_vertex
    Pseudostate::join_vertex Pseudostate::junction_vertex ReadSelfAction::type
    Reception::same_structure_as_signal State::composite_states State::submachine_states`,
  "a tool's default is not what UML asks for": `
    Interface::visibility Parameter::object_effect Pin::not_unique Port::port_aggregation
    StructuralFeatureAction::visibility Transition::state_is_local`,
  'a reference leads to the wrong kind of element, or to one that was not found': `
    ActivityPartition::represents_classifier Classifier::specialize_type Connector::roles
    ExceptionHandler::exception_input_type FunctionBehavior::types_of_parameters
    InstanceSpecification::defining_feature Message::cannot_cross_boundaries
    Message::signature_refer_to ObjectFlow::no_executable_nodes TemplateParameter::must_be_compatible
    Transition::fork_segment_state Transition::join_segment_state`,
  'the model has what UML forbids': `
    Component::no_nested_classifiers Operation::at_most_one_return
    Property::multiplicity_of_composite ReadIsClassifiedObjectAction::no_type Region::initial_vertex
    RedefinableElement::redefinition_consistent Transition::fork_segment_guards
    Transition::join_segment_guards`,
};

/** The standard's text navigates from an optional value, or tests its type, without a guard. */
export const UNGUARDED_NULL = /of null\.$|does not apply to null|The collection is empty/;

/** Invariants that we have a rule of our own for. The two must object to the same files. */
export const OUR_RULES = {
  'Classifier::specialize_type': 'uml.generalOfSameKind',
  'Operation::at_most_one_return': 'uml.oneResult',
  'Region::initial_vertex': 'uml.oneInitialState',
  'Classifier::no_cycles_in_generalization': 'uml.noInheritanceCycle',
  'MultiplicityElement::upper_ge_lower': 'uml.boundsInOrder',
};
