// Use case, component, composite structure and deployment diagrams.

import { find, type ElementRecord, type ModelReader } from '@armature/model';
import { attachmentsOf, elementsOf, isA, portsOf } from '@armature/uml/model';
import type { HeadlessEditor } from '../../headless';
import { StructureBoard, bank, car, shop, site } from '../../uml/structure-board';
import type { Hands } from '../hands';
import { actionMove } from '../moves/commands';
import { elementMoves } from '../moves/document';
import type { Profile } from '../types';
import { inUml, modelIsWellFormed, rowsFitTheirBoxes } from './uml';

function shownBy(model: ModelReader, view: string | undefined): ElementRecord | undefined {
  return find(model, 'element', find(model, 'node', view)?.element);
}

function* portsAreOnTheirOwn({ domain: { store } }: HeadlessEditor): Iterable<string> {
  for (const view of store.records().filter(({ type }) => type === 'uml.port')) {
    const [port, host] = [view.id, view.parent].map((id) => shownBy(store, id));
    if (!port || !host || !portsOf(store, host).includes(port)) yield `${view.id} is on a stranger`;
    const twins = store.viewsIn(view.parent ?? '').filter(({ element }) => element === port?.id);
    if (twins.length > 1) yield `${view.id} is there twice`;
  }
}

function* linesSayWhatIsSo({ domain: { store } }: HeadlessEditor): Iterable<string> {
  for (const edge of store.records().filter((record) => record.kind === 'edge')) {
    const [source, target] = [edge.source, edge.target].map((id) => shownBy(store, id));
    const side = { 'uml.portProvided': 'provided', 'uml.portRequired': 'required' }[edge.type];
    if (side && !(source && elementsOf(store, source, side).some((one) => one === target)))
      yield `the port of ${edge.id} has no such ${side} interface`;

    const connector = find(store, 'element', edge.element);
    const ends = connector && isA(connector, 'Connector') ? attachmentsOf(store, connector) : [];
    for (const [index, { role, partWithPort }] of ends.entries()) {
      const view = find(store, 'node', index === 0 ? edge.source : edge.target);
      const isOnItsPart = !partWithPort || shownBy(store, view?.parent) === partWithPort;
      if (view?.element !== role.id || !isOnItsPart) yield `${edge.id} is not where its end is`;
    }
  }
}

function* connectorsHaveTwoEnds({ domain: { store } }: HeadlessEditor): Iterable<string> {
  for (const connector of store.elementsOfType('uml.Connector')) {
    const roles = attachmentsOf(store, connector).map(({ role }) => role.id);
    if (roles.join() !== [connector.source, connector.target].join())
      yield `${connector.id} has other ends than its record`;
  }
}

const NAMES = ['A', 'B', 'a long name of several words', ''];
const ROLES = ['a: A', 'b: B [0..*]', 'p: ~A', 'x: Wheel', ': Car'];
const RULES = [
  modelIsWellFormed,
  rowsFitTheirBoxes,
  portsAreOnTheirOwn,
  linesSayWhatIsSo,
  connectorsHaveTwoEnds,
];

function selectHolderOrInterface(hands: Hands): void {
  hands.select(hands.anyNode(({ isContainer, type }) => isContainer || type.name === 'Interface'));
}

const reshaping = actionMove(
  'show insides and interfaces',
  2,
  ['showInsides', 'showAsBox', 'showAsBall'].map(inUml),
  selectHolderOrInterface,
);

export const STRUCTURE_PROFILES: readonly Profile[] = [
  {
    name: 'useCase',
    editor: () => new StructureBoard('useCase'),
    starts: [
      () => bank().join('Association', 'Customer', 'Withdraw').join('Extend', 'Print', 'Withdraw'),
    ],
    shapes: ['UseCase', 'UseCase', 'Actor', 'Subject', 'Package', 'ExtensionPoint', 'Comment'].map(
      inUml,
    ),
    lines: ['Association', 'Include', 'Extend', 'Extend', 'Generalization', 'anchor'].map(inUml),
    container: 'uml.Subject',
    texts: [...NAMES, 'A, B [if so]', '[only]'],
    moves: elementMoves,
    rules: RULES,
  },
  {
    name: 'component',
    editor: () => new StructureBoard('component'),
    starts: [
      () =>
        shop().join('Usage', 'Shop/pay', 'Payment').join('InterfaceRealization', 'Bank', 'Payment'),
    ],
    shapes: ['Component', 'Component', 'Interface', 'Port', 'Port', 'Part', 'Class', 'Package'].map(
      inUml,
    ),
    lines: [
      'InterfaceRealization',
      'Usage',
      'Connector',
      'Dependency',
      'ComponentRealization',
      'Generalization',
    ].map(inUml),
    container: 'uml.Component',
    texts: [...NAMES, ...ROLES, 'p: Payment', 's: Shop'],
    moves: [...elementMoves, reshaping],
    rules: RULES,
  },
  {
    name: 'compositeStructure',
    editor: () => new StructureBoard('compositeStructure'),
    starts: [
      () =>
        car()
          .join('Connector', 'Car/pedal', 'engine')
          .join('Connector', 'engine/drive', 'rear/hub'),
    ],
    shapes: [
      'Class',
      'Part',
      'Part',
      'Port',
      'Port',
      'Collaboration',
      'CollaborationUse',
      'Interface',
    ].map(inUml),
    lines: ['Connector', 'Connector', 'Connector', 'Usage', 'Dependency', 'Generalization'].map(
      inUml,
    ),
    container: 'uml.Class',
    texts: [...NAMES, ...ROLES],
    moves: [...elementMoves, reshaping],
    rules: RULES,
  },
  {
    name: 'deployment',
    editor: () => new StructureBoard('deployment'),
    starts: [
      () =>
        site()
          .join('CommunicationPath', 'Server', 'Backup')
          .join('Deployment', 'dump.sql', 'Backup'),
    ],
    shapes: [
      'Node',
      'Device',
      'ExecutionEnvironment',
      'Artifact',
      'Artifact',
      'DeploymentSpecification',
      'Component',
    ].map(inUml),
    lines: ['CommunicationPath', 'Deployment', 'Manifestation', 'Dependency'].map(inUml),
    container: 'uml.Node',
    texts: NAMES,
    moves: elementMoves,
    rules: RULES,
  },
];
