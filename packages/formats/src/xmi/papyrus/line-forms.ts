// Papyrus's view types for lines.

import type { ElementRecord } from '@armature/model';
import { isA, metaclassOf, textOf, type Reader } from '@armature/uml/model';
import type { DiagramForm } from './diagram-forms';

export interface LineForm {
  readonly type: string;
  readonly labels: readonly string[];
}

const NAMED = ['Name', 'Stereotype'];
const ENDS = ['TargetRole', 'SourceRole', 'SourceMultiplicity', 'TargetMultiplicity'];
const FLOW = ['Name', 'Weight', 'Guard', 'Stereotype'];

/** By metaclass. The rest have a name and stereotypes. */
const LABELS: Readonly<Record<string, readonly string[] | undefined>> = {
  Association: ['Stereotype', 'Name', ...ENDS],
  AssociationClass: ['SourceRole', 'TargetRole'],
  InstanceSpecification: ['SourceRole', 'TargetRole'],
  Generalization: ['Stereotype'],
  PackageImport: ['Stereotype'],
  PackageMerge: ['Stereotype'],
  ElementImport: ['Alias', 'Stereotype'],
  TemplateBinding: ['Substitution', 'Stereotype'],
  InformationFlow: ['Conveyed', 'Stereotype'],
  Extension: [],
  ProfileApplication: [],
  Include: ['Keyword', 'Stereotype'],
  Extend: ['Keyword', 'Stereotype'],
  Transition: ['Name', 'Guard', 'Stereotype'],
  ControlFlow: FLOW,
  ObjectFlow: FLOW,
};

const DEPENDENCIES = ['Dependency', 'Abstraction', 'Usage', 'Generalization'];
const REALIZATIONS = ['InterfaceRealization', 'Substitution'];
const IMPORTS = ['ElementImport', 'PackageImport', 'ProfileApplication'];

/** The metaclasses that each editor has a line for. One of a subtype is drawn as its supertype. */
const DRAWN: Readonly<Record<DiagramForm['editor'], readonly string[]>> = {
  class: [
    ...DEPENDENCIES,
    ...REALIZATIONS,
    ...IMPORTS,
    'Association',
    'AssociationClass',
    'Realization',
    'PackageMerge',
    'TemplateBinding',
    'InstanceSpecification',
    'InformationFlow',
  ],
  profile: [...IMPORTS, 'Extension', 'Association', 'Generalization', 'Dependency'],
  useCase: [
    ...DEPENDENCIES,
    'Include',
    'Extend',
    'Association',
    'Realization',
    'PackageMerge',
    'PackageImport',
  ],
  component: [
    ...DEPENDENCIES,
    ...REALIZATIONS,
    'Manifestation',
    'ComponentRealization',
    'Connector',
  ],
  compositeStructure: [
    ...DEPENDENCIES,
    ...REALIZATIONS,
    'Realization',
    'ComponentRealization',
    'Manifestation',
    'Deployment',
    'Connector',
    'InformationFlow',
  ],
  deployment: ['Dependency', 'Generalization', 'Deployment', 'Manifestation', 'CommunicationPath'],
  state: ['Transition', 'Generalization'],
  activity: ['ControlFlow', 'ObjectFlow'],
  sequence: [],
};

const MESSAGES: Readonly<Record<string, string | undefined>> = {
  synchCall: 'Synch',
  reply: 'Reply',
  createMessage: 'Create',
  deleteMessage: 'Delete',
  lost: 'Lost',
  found: 'Found',
};

function line(name: string, labels: readonly string[], stem = ''): LineForm {
  return {
    type: `${name}_${stem}Edge`,
    labels: labels.map((label) => `${name}_${stem}${label}Label`),
  };
}

export const TETHER = line('AssociationClass', [], 'Tether');
export const BRANCH = line('Association', ['Role', 'Multiplicity'], 'Branch');
export const PORT_LINK = line('Link', [], 'InterfacePort');
export const CONTAINMENT = line('Element', [], 'Containment');

/** From a comment or a constraint to what it is about. */
export function anchorFormOf(note: ElementRecord | undefined): LineForm | undefined {
  if (isA(note, 'Comment')) return line('Comment', [], 'AnnotatedElement');
  return isA(note, 'Constraint') ? line('Constraint', [], 'ConstrainedElement') : undefined;
}

/** Nothing if that editor has no such line. */
export function lineFormOf(
  { editor }: DiagramForm,
  model: Reader,
  element: ElementRecord,
): LineForm | undefined {
  if (isA(element, 'Message')) {
    const stems = ['messageKind', 'messageSort'].map(
      (one) => MESSAGES[textOf(model, element, one) ?? ''],
    );
    return line('Message', NAMED, stems.find(Boolean) ?? 'Asynch');
  }
  const lineage = [...(metaclassOf(element)?.lineage ?? [])];
  const name = lineage.findLast((one) => DRAWN[editor].includes(one));
  if (name === undefined) return undefined;
  return line(
    name,
    (editor === 'useCase' && name === 'Association' ? NAMED : LABELS[name]) ?? NAMED,
  );
}
