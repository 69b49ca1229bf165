// What the palettes and the assistants offer on component, composite structure and deployment diagrams.

import type { Extension } from '@armature/api';
import { ICONS } from '../editing/icons';
import { offersOn, type DiagramOffers, type LineOffer, type Thing } from '../offers/family-offers';

const NODES = ['Node', 'Device', 'ExecutionEnvironment'];

function between(line: Thing, ...things: Thing[]): LineOffer {
  return { line, source: things, target: things };
}

function interfaceLines(...holders: string[]): LineOffer[] {
  return [
    { type: 'InterfaceRealization', label: 'Provided Interface', icon: ICONS['ProvidedInterface'] },
    { type: 'Usage', label: 'Required Interface', icon: ICONS['RequiredInterface'] },
  ].map((line) => ({ line, source: holders, target: ['Interface'] }));
}

const MEMBERS: readonly Thing[] = [{ type: 'Property', label: 'Attribute' }, 'Operation'];

/** Any of these can be dragged onto any of the three. */
const CONTENTS: DiagramOffers['contents'] = [
  ['Port', []],
  ['Property', ['Port', 'Part']],
  ['Component', ['Port', 'Part', 'Component']],
  ['Collaboration', [{ type: 'Part', label: 'Role' }, 'CollaborationUse']],
  ['Node', ['Artifact', 'ExecutionEnvironment', 'Node', 'DeploymentSpecification']],
  ['Artifact', ['Artifact']],
];

export const offers: Extension = [
  offersOn('component', {
    shapes: ['Component', 'Interface', 'Port', 'Part', 'Class', 'Artifact', 'Package'],
    lines: [
      ...interfaceLines('Component'),
      between('Connector', 'Part'),
      between('Dependency', 'Component', 'Interface'),
      { line: 'ComponentRealization', source: ['Class'], target: ['Component'] },
      between('Realization', 'Component', 'Class'),
      between('Generalization', 'Component', 'Interface', 'Class'),
      { line: 'Manifestation', source: ['Artifact'], target: ['Component'] },
    ],
    contents: [
      ...CONTENTS,
      ['Class', MEMBERS],
      ['Interface', MEMBERS],
      ['Package', ['Component', 'Interface', 'Package']],
    ],
  }),
  offersOn('compositeStructure', {
    shapes: [
      'Class',
      'Component',
      'Collaboration',
      'Part',
      'Port',
      'Interface',
      'CollaborationUse',
    ],
    lines: [
      between('Connector', 'Part'),
      ...interfaceLines('Class', 'Component'),
      between('Dependency', 'Class', 'Interface'),
      between('Generalization', 'Class', 'Component', 'Collaboration', 'Interface'),
    ],
    contents: [
      ...CONTENTS,
      ['Class', ['Part', 'Port', 'CollaborationUse']],
      ['Interface', MEMBERS],
    ],
  }),
  offersOn('deployment', {
    shapes: [...NODES, 'Artifact', 'DeploymentSpecification', 'Component', 'Package'],
    lines: [
      between('CommunicationPath', ...NODES),
      { line: 'Deployment', source: ['Artifact', 'DeploymentSpecification'], target: NODES },
      { line: 'Manifestation', source: ['Artifact'], target: ['Component'] },
      between('Dependency', 'Artifact', 'Component', 'Node'),
      between('Generalization', ...NODES, 'Artifact'),
    ],
    contents: [...CONTENTS, ['Package', ['Node', 'Artifact', 'Package']]],
  }),
];
