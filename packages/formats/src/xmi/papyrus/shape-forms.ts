// Papyrus's view types for shapes. Each of its editors has its own, and most have another for a
// shape within a package (`_CN`), a component or a node (`_CCN`), or an artifact (`_ACN`).

import type { ElementRecord } from '@armature/model';
import {
  METAMODEL,
  containmentOf,
  elementsOf,
  isA,
  metaclassOf,
  ownerOf,
  textOf,
  type Reader,
} from '@armature/uml/model';
import type { DiagramForm } from './diagram-forms';

export interface ListForm {
  /** The metaclass of its rows. */
  readonly holds: string;
  readonly compartment: string;
  readonly row: string;
}

export interface ShapeForm {
  readonly type: string;
  readonly labels: readonly string[];
  readonly lists?: readonly ListForm[];
  /** Compartments that Papyrus expects, and that stay empty. */
  readonly others?: readonly string[];
  /** The compartment for the shapes within it. */
  readonly contents?: string;
}

export interface ShapeQuery {
  readonly model: Reader;
  readonly element: ElementRecord;
  /** What the shape round it shows. */
  readonly host: ElementRecord | undefined;
  /** Whether an interface is drawn as a ball. */
  readonly isBall: boolean;
}

/** Nothing if the editor cannot show that there. */
type FormFinder = (name: string, query: ShapeQuery) => ShapeForm | undefined;

const NAMES = ['NameLabel', 'FloatingNameLabel'];
const BESIDE = ['FloatingNameLabel', 'StereotypeLabel'];
const DEFAULT_SHAPE: ShapeForm = {
  type: 'NamedElement_DefaultShape',
  labels: ['NamedElement_NameLabel'],
};

/** `shape('Class', ['NameLabel'], '_CN')` has `Class_Shape_CN` and `Class_NameLabel_CN`. */
function shape(name: string, labels: readonly string[], suffix = '', stem = ''): ShapeForm {
  return {
    type: `${name}_${stem}Shape${suffix}`,
    labels: labels.map((label) => `${name}_${stem}${label}${suffix}`),
  };
}

function holding(form: ShapeForm, contents: string): ShapeForm {
  return { ...form, contents };
}

function features(name: string, suffix: string, ...kinds: readonly string[]): ListForm[] {
  const asRow = ['Stereotype', 'AssociationClass'].includes(name) ? 'Class' : name;
  return kinds.map((kind) => {
    const holds = kind === 'Attribute' ? 'Property' : kind;
    const owner = name === 'AssociationClass' && kind === 'Attribute' ? 'Component' : asRow;
    return {
      holds,
      compartment: `${name}_${kind}Compartment${suffix}`,
      row: `${holds}_${owner}${kind}Label`,
    };
  });
}

function note({ element }: ShapeQuery, suffix: string): ShapeForm | undefined {
  if (isA(element, 'Comment')) return shape('Comment', ['BodyLabel'], suffix);
  return isA(element, 'Constraint')
    ? shape('Constraint', ['NameLabel', 'BodyLabel'], suffix)
    : undefined;
}

function folder(name: string, suffix: string, known: readonly string[]): ShapeForm {
  const kind = known.includes(name) ? name : 'Package';
  return holding(shape(kind, ['NameLabel'], suffix), `${kind}_PackagedElementCompartment${suffix}`);
}

function classifier(
  name: string,
  suffix: string,
  labels: readonly string[],
): ShapeForm | undefined {
  const box = shape(name, labels, suffix);
  const listOf = (holds: string, list: string): ShapeForm => ({
    ...box,
    lists: [
      { holds, compartment: `${name}_${list}Compartment${suffix}`, row: `${holds}_${list}Label` },
    ],
  });
  switch (name) {
    case 'Enumeration':
      return listOf('EnumerationLiteral', 'Literal');
    case 'InstanceSpecification':
      return listOf('Slot', 'Slot');
    case 'Signal':
      return { ...box, lists: features(name, suffix, 'Attribute') };
    case 'DataType':
    case 'PrimitiveType':
    case 'Stereotype':
      return { ...box, lists: features(name, suffix, 'Attribute', 'Operation') };
    case 'Class':
    case 'Interface':
    case 'Component':
    case 'AssociationClass':
      return {
        ...box,
        lists: features(name, suffix, 'Attribute', 'Operation'),
        others: [`${name}_NestedClassifierCompartment${suffix}`],
      };
    default:
      return undefined;
  }
}

const inClassDiagram: FormFinder = (name, query) => {
  const { element, host } = query;
  const suffix = host ? '_CN' : '';
  if (isA(element, 'Constraint')) {
    const labels = [
      `Constraint_NameLabel${suffix}`,
      host ? 'Constraint_FloatingNameLabel_CN' : 'Constraint_BodyLabel',
    ];
    return { type: `Constraint_PackagedElementShape${suffix}`, labels };
  }
  if (isA(element, 'Comment')) return note(query, suffix);
  if (isA(element, 'Package')) return folder(name, suffix, ['Model']);
  if (isA(element, 'Association') && host) return undefined;
  if (name === 'Association') return shape(name, ['FloatingNameLabel']);
  return classifier(name === 'Stereotype' ? 'Class' : name, suffix, NAMES);
};

const inProfileDiagram: FormFinder = (name, query) => {
  const { element, host } = query;
  const suffix = host ? '_CN' : '';
  if (element.parent === METAMODEL.root) return shape('Class', ['NameLabel'], suffix, 'Metaclass');
  if (isA(element, 'Package')) return folder(name, suffix, ['Model', 'Profile']);
  if (isA(element, 'Constraint')) {
    const { labels = [] } = note(query, suffix) ?? {};
    return { type: `Constraint_PackagedElementShape${suffix}`, labels };
  }
  if (name === 'PrimitiveType') return shape(name, ['NameLabel'], suffix);
  const isKnown = ['Stereotype', 'Class', 'Enumeration', 'DataType'].includes(name);
  const box = isKnown ? classifier(name, suffix, ['NameLabel']) : undefined;
  return box ? { ...box, others: [] } : note(query, suffix);
};

const inUseCaseDiagram: FormFinder = (name, query) => {
  const { element, host } = query;
  const suffix = host ? (isA(host, 'Package') ? '_CN' : '_CCN') : '';
  if (name === 'Actor')
    return shape(
      name,
      ['NameLabel', 'StereotypeLabel', 'QualifiedNameLabel', 'FloatingNameLabel'],
      suffix,
    );
  if (name === 'UseCase') {
    const compartment = `UseCase_ExtensionPointCompartment${suffix}`;
    const lists = [
      { holds: 'ExtensionPoint', compartment, row: 'ExtensionPoint_ExtensionPointLabel' },
    ];
    return { ...shape(name, NAMES, suffix), lists };
  }
  if (isA(element, 'Package')) return suffix === '_CCN' ? undefined : folder(name, suffix, []);
  if (isA(element, 'Comment')) return note(query, host ? '_CN' : '');
  if (!isA(element, 'Classifier')) return note(query, suffix);
  if (!host) {
    const labels = NAMES.map((label) => `Classifier_${label}`);
    return { type: 'Classifier_SubjectShape', labels, contents: 'Classifier_UseCaseCompartment' };
  }
  return name === 'Component'
    ? holding(shape(name, ['NameLabel'], suffix), `Component_PackagedElementCompartment${suffix}`)
    : undefined;
};

const PORT = shape('Port', ['NameLabel', 'StereotypeLabel']);

const inComponentDiagram: FormFinder = (name, query) => {
  const { element, host, isBall } = query;
  const isInPackage = isA(host, 'Package');
  const suffix = host ? (isInPackage ? '_CN' : '_CCN') : '';
  if (name === 'Port') return host && PORT;
  if (name === 'Property') return host && shape(name, ['NameLabel']);
  if (name === 'Component') {
    const contents = `Component_StructureCompartment${suffix}`;
    return {
      ...shape(name, NAMES, suffix),
      type: `Component_PackagedElementShape${suffix}`,
      contents,
    };
  }
  if (name === 'Interface' && isBall) return shape(name, NAMES, host ? '_CN' : '');
  if (host && !isInPackage) return undefined;
  if (name === 'Interface') {
    const lists = features(name, suffix, 'Attribute', 'Operation');
    return { ...shape(name, NAMES, suffix, 'Classifier'), lists };
  }
  return isA(element, 'Package') ? folder(name, suffix, ['Model']) : note(query, suffix);
};

const STRUCTURED = [
  'Class',
  'Component',
  'Collaboration',
  'Node',
  'Device',
  'ExecutionEnvironment',
];
const UNSTRUCTURED = ['Interface', 'Actor', 'Artifact', 'Signal', 'UseCase', 'PrimitiveType'];

const inCompositeStructure: FormFinder = (name, query) => {
  const { host } = query;
  const suffix = host ? '_CN' : '';
  if (name === 'Port') return host && PORT;
  if (name === 'Property')
    return host && holding(shape(name, NAMES), 'Property_StructureCompartment');
  if (name === 'CollaborationUse') return host && shape(name, NAMES);
  if (STRUCTURED.includes(name))
    return holding(shape(name, NAMES, suffix), `${name}_StructureCompartment${suffix}`);
  return UNSTRUCTURED.includes(name) ? shape(name, NAMES, suffix) : note(query, suffix);
};

const inDeploymentDiagram: FormFinder = (name, query) => {
  const { element, host } = query;
  const isInPackage = isA(host, 'Package');
  const within = isInPackage ? '_CN' : isA(host, 'Artifact') ? '_ACN' : '_CCN';
  const suffix = host ? within : '';
  if (isA(element, 'Node') && suffix !== '_ACN')
    return holding(
      shape(name, ['NameLabel'], suffix),
      `${name}_NestedNodeCompartment${host ? '_CN' : ''}`,
    );
  if (name === 'DeploymentSpecification') return shape(name, NAMES, suffix);
  if (name === 'Artifact' && isInPackage) return shape(name, ['NameLabel'], suffix);
  if (name === 'Artifact')
    return holding(shape(name, NAMES, suffix), `Artifact_NestedArtifactCompartment${suffix}`);
  if (host && !isInPackage) return isA(element, 'Classifier') ? DEFAULT_SHAPE : undefined;
  return isA(element, 'Package') ? folder(name, suffix, ['Model']) : note(query, suffix);
};

function capitalized(word = ''): string {
  return word.charAt(0).toUpperCase() + word.slice(1);
}

const inStateMachine: FormFinder = (name, query) => {
  const { model, element } = query;
  if (isA(element, 'StateMachine'))
    return holding(shape('StateMachine', ['NameLabel']), 'StateMachine_RegionCompartment');
  switch (name) {
    case 'Region':
      return holding(shape(name, []), 'Region_SubvertexCompartment');
    case 'State':
      return holding(shape(name, NAMES), 'State_RegionCompartment');
    case 'FinalState':
      return shape(name, BESIDE);
    case 'Pseudostate':
      return shape(name, BESIDE, '', capitalized(textOf(model, element, 'kind')));
    case 'ConnectionPointReference':
      return shape(name, ['NameLabel', 'StereotypeLabel']);
    default:
      return note(query, '');
  }
};

/** As `InputPin_OpaqueActionInputShape`: after the pin, its action, and the property that holds it. */
function pin(name: string, { model, element }: ShapeQuery): ShapeForm | undefined {
  const action = ownerOf(model, element);
  const property = action && containmentOf(action, element)?.name;
  const role = property?.replace(/^structuredNode/, '').replace(/(?<=^input|^output)Value$/, '');
  const stem = `${metaclassOf(action)?.name}${capitalized(role)}`;
  const labels = isA(element, 'ValuePin') || isA(element, 'ActionInputPin') ? ['ValueLabel'] : [];
  return shape(name, ['NameLabel', ...labels, 'StereotypeLabel'], '', stem);
}

const inActivity: FormFinder = (name, query) => {
  const { model, element } = query;
  if (name === 'Activity') {
    const others = ['Parameter', 'Precondition', 'Postcondition'].map(
      (one) => `Activity_${one}Compartment`,
    );
    return { ...shape(name, ['NameLabel']), others, contents: 'Activity_ActivityNodeCompartment' };
  }
  if (isA(element, 'Pin')) return pin(name, query);
  if (name === 'ExpansionNode')
    return shape(
      name,
      [],
      '',
      elementsOf(model, element, 'regionAsInput').length > 0 ? 'Input' : 'Output',
    );
  if (name === 'ActivityParameterNode') return shape(name, ['NameLabel']);
  if (name === 'DecisionNode')
    return shape(name, ['FloatingNameLabel', 'DecisionInputLabel', 'StereotypeLabel']);
  if (isA(element, 'ControlNode')) return shape(name, BESIDE);
  if (isA(element, 'ActivityGroup')) {
    const labels =
      name === 'ActivityPartition' ? NAMES : isA(element, 'Action') ? ['KeywordLabel'] : [];
    return holding(shape(name, labels), `${name}_ActivityNodeCompartment`);
  }
  if (isA(element, 'ActivityNode')) return shape(name, NAMES);
  return note(query, '');
};

const inSequence: FormFinder = (name, query) => {
  switch (name) {
    case 'Interaction':
      return holding(shape(name, ['NameLabel']), 'Interaction_SubfragmentCompartment');
    case 'CombinedFragment':
    case 'ConsiderIgnoreFragment':
      return holding(shape(name, []), 'CombinedFragment_SubfragmentCompartment');
    case 'Lifeline':
    case 'Continuation':
    case 'Gate':
      return shape(name, ['NameLabel']);
    case 'InteractionUse':
      return shape(name, ['NameLabel', 'TypeLabel']);
    case 'StateInvariant':
      return shape(name, ['NameLabel', 'ConstraintLabel']);
    case 'InteractionOperand':
    case 'ActionExecutionSpecification':
    case 'BehaviorExecutionSpecification':
    case 'DestructionOccurrenceSpecification':
      return shape(name, []);
    default:
      return note(query, '');
  }
};

const FINDERS: Readonly<Record<DiagramForm['editor'], FormFinder>> = {
  class: inClassDiagram,
  profile: inProfileDiagram,
  useCase: inUseCaseDiagram,
  component: inComponentDiagram,
  compositeStructure: inCompositeStructure,
  deployment: inDeploymentDiagram,
  state: inStateMachine,
  activity: inActivity,
  sequence: inSequence,
};

/** These show any other element by its name alone, but only on the diagram itself. */
const WITH_DEFAULT_SHAPE: readonly string[] = ['class', 'useCase', 'component', 'deployment'];

/** Nothing if that editor cannot show the element there. */
export function shapeFormOf({ editor }: DiagramForm, query: ShapeQuery): ShapeForm | undefined {
  const { element, host } = query;
  const hasDefault =
    !host && WITH_DEFAULT_SHAPE.includes(editor) && isA(element, 'PackageableElement');
  return (
    FINDERS[editor](metaclassOf(element)?.name ?? '', query) ??
    (hasDefault ? DEFAULT_SHAPE : undefined)
  );
}
