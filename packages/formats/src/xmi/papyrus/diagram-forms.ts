// Papyrus's names for the kinds of diagram.

import type { DiagramKind } from '@armature/drafting';

export interface DiagramForm {
  /** Which of Papyrus's editors draws it. Each has view types of its own. */
  readonly editor: Exclude<DiagramKind, 'package' | 'object' | 'freeform'>;
  readonly type: string;
  /** The end of its `diagramKindId`. */
  readonly kindId: string;
  /** The same, for one that is about a classifier. Without this it must be about a package. */
  readonly kindIdInClassifier?: string;
  /** The metaclass of the element whose frame holds all that is drawn. */
  readonly frame?: string;
}

const CLASS: DiagramForm = { editor: 'class', type: 'PapyrusUMLClassDiagram', kindId: 'class' };

const DIAGRAM_FORMS: Readonly<Record<DiagramKind, DiagramForm>> = {
  class: CLASS,
  package: { ...CLASS, kindId: 'package' },
  object: CLASS,
  freeform: CLASS,
  profile: { editor: 'profile', type: 'PapyrusUMLProfileDiagram', kindId: 'profile' },
  useCase: { editor: 'useCase', type: 'UseCase', kindId: 'useCase' },
  deployment: { editor: 'deployment', type: 'PapyrusUMLDeploymentDiagram', kindId: 'deployment' },
  component: {
    editor: 'component',
    type: 'PapyrusUMLComponentDiagram',
    kindId: 'component.root.package',
    kindIdInClassifier: 'component.root.component',
  },
  compositeStructure: {
    editor: 'compositeStructure',
    type: 'CompositeStructure',
    kindId: 'compositeStructure.root.package',
    kindIdInClassifier: 'compositeStructure.root.structuredClassifier',
  },
  state: {
    editor: 'state',
    type: 'PapyrusUMLStateMachineDiagram',
    kindId: 'stateMachine',
    frame: 'StateMachine',
  },
  activity: {
    editor: 'activity',
    type: 'PapyrusUMLActivityDiagram',
    kindId: 'activity',
    frame: 'Activity',
  },
  sequence: {
    editor: 'sequence',
    type: 'PapyrusUMLSequenceDiagram',
    kindId: 'sequence',
    frame: 'Interaction',
  },
};

export function diagramFormOf(type: string): DiagramForm | undefined {
  return Object.entries(DIAGRAM_FORMS).find(([kind]) => kind === type)?.[1];
}
