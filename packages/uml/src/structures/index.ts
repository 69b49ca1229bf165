import {
  actions,
  arrowheads,
  create,
  diagramTypes,
  enclosures,
  fieldSections,
  mirroring,
  randomId,
  type Action,
  type DiagramType,
  type Edit,
  type EditorHandle,
  type FieldSpec,
} from '@armature/api';
import { isA, typeIdOf } from '../model';
import { diagramType } from '../notation/diagrams';
import type { Family } from '../notation/family';
import { plainField } from '../properties/table';
import { connector, connectors } from './connectors';
import { deployment, deployments } from './deployments';
import { STRUCTURE_DIAGRAMS } from './diagrams';
import { insidesEdits } from './insides';
import { ball, provided, required, reshaping, socket } from './interfaces';
import { offers } from './offers';
import { PORT_LINE_TYPES, portInterfaces } from './port-interfaces';
import { ports } from './ports';
import { collaborationUse, part, port, roles } from './roles';
import { rules } from './rules';
import { CLASSIFIER_SHAPES, NODE_SHAPES, artifact } from './shapes';

const bare = diagramType('compositeStructure', 'Composite structure diagram', 'Port');

/** One that is added to a class, a component or a collaboration starts by showing that. */
const compositeStructure: DiagramType = {
  ...bare,
  flow: 'right',
  edits(request, model) {
    const [edits = [], { diagram, element }] = [bare.edits?.(request, model), request];
    const shape = CLASSIFIER_SHAPES.find((type) => type.element === element?.type);
    if (typeof edits === 'string' || !shape || diagram.parent !== element?.id) return edits;
    const place = { parent: diagram.id, x: 120, y: 60, width: 480, height: 260 };
    const frame = {
      id: randomId(),
      kind: 'node',
      type: shape.id,
      element: element?.id,
      ...place,
    } as const;
    return [...edits, mirroring(create(frame)), ...insidesEdits(model, frame)];
  },
};

function action(id: string, label: string, edits: (editor: EditorHandle) => Edit[]): Action {
  return {
    id,
    label,
    places: ['context'],
    group: 'uml-members',
    isEnabled: (editor) =>
      STRUCTURE_DIAGRAMS.includes(editor.diagram?.type ?? '') && edits(editor).length > 0,
    run: (editor) => void editor.edit(label, edits(editor)),
  };
}

const HOLDERS = [...CLASSIFIER_SHAPES, ...NODE_SHAPES, part];

const ACTIONS: readonly Action[] = [
  action('uml.showInsides', 'Show ports and parts', ({ model, selectedViews }) => {
    const view = selectedViews.at(-1);
    const isHolder =
      view?.kind === 'node' && !view.locked && HOLDERS.some(({ id }) => id === view.type);
    return isHolder ? insidesEdits(model, view) : [];
  }),
  action('uml.showAsBox', 'Show as a box', ({ model, selectedViews }) =>
    reshaping(model, selectedViews, false),
  ),
  action('uml.showAsBall', 'Show as a ball', ({ model, selectedViews }) =>
    reshaping(model, selectedViews, true),
  ),
];

/** The first that an element conforms to counts. */
const FIELDS: readonly (readonly [metaclass: string, fields: readonly FieldSpec[]])[] = [
  [
    'Port',
    [
      ...plainField('Port-isConjugated', 'Conjugated'),
      ...plainField('Port-isBehavior', 'Behavior'),
      ...plainField('Port-isService', 'Service'),
      ...plainField('Port-provided', 'Provides'),
      ...plainField('Port-required', 'Requires'),
    ],
  ],
  [
    'Component',
    [
      ...plainField('Component-provided', 'Provides'),
      ...plainField('Component-required', 'Requires'),
    ],
  ],
  ['Connector', [...plainField('Connector-kind', 'Kind'), ...plainField('Connector-type', 'Type')]],
  ['CollaborationUse', plainField('CollaborationUse-type', 'Collaboration')],
  [
    'DeploymentSpecification',
    [
      ...plainField('DeploymentSpecification-deploymentLocation', 'Deployment location'),
      ...plainField('DeploymentSpecification-executionLocation', 'Execution location'),
    ],
  ],
  ['Artifact', plainField('Artifact-fileName', 'File name')],
];

export const structures: Family = {
  nodes: [...HOLDERS, port, collaborationUse, ball, artifact],
  lines: [connector, provided, required, ...PORT_LINE_TYPES, deployment],
  extension: [
    diagramTypes.of(
      { ...diagramType('component', 'Component diagram', 'Component'), flow: 'right' },
      compositeStructure,
      diagramType('deployment', 'Deployment diagram', 'Node'),
    ),
    arrowheads.of(socket),
    enclosures(...[...HOLDERS, artifact].map(({ id }) => id)),
    actions.of(...ACTIONS),
    fieldSections.of({
      id: 'uml.structures',
      tab: 'general',
      when: { elementTypes: FIELDS.map(([metaclass]) => typeIdOf(metaclass)) },
      fields: (element) => FIELDS.find(([metaclass]) => isA(element, metaclass))?.[1] ?? [],
    }),
    [roles, ports, connectors, portInterfaces, deployments, offers, rules],
  ],
};
