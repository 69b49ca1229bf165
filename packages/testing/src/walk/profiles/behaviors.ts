import { NodePart } from '@armature/core';
import { containsRect, inflate, intersects } from '@armature/geometry';
import { find, type ElementRecord } from '@armature/model';
import { isConnectionPoint } from '@armature/uml/behaviors';
import { isImplied } from '@armature/uml/editing';
import { elementsOf, endsOf, isA, ownerOf, ownersOf } from '@armature/uml/model';
import type { HeadlessEditor } from '../../headless';
import { BehaviorBoard } from '../../uml/behavior-board';
import { actionMove } from '../moves/commands';
import { elementMoves } from '../moves/document';
import type { Profile } from '../types';
import { inUml, modelIsWellFormed } from './uml';

function elementsIn({ domain: { store } }: HeadlessEditor): ElementRecord[] {
  return store.records().filter((record) => record.kind === 'element');
}

function nodesOn({ canvas }: HeadlessEditor): NodePart[] {
  return [...canvas.registry.all].filter((part) => part instanceof NodePart);
}

function* linesAreWhole(user: HeadlessEditor): Iterable<string> {
  const { store } = user.domain;
  for (const line of elementsIn(user)) {
    if (!isA(line, 'Transition') && !isA(line, 'ActivityEdge')) continue;
    const ends = endsOf(store, line);
    if (!ends || ends.source !== line.source || ends.target !== line.target)
      yield `the ${line.type} ${line.id} has other ends than its record`;
  }
}

/** Undo may bring back an event whose last use another editor has deleted since. */
function* nothingIsLitter(user: HeadlessEditor): Iterable<string> {
  if (user instanceof Walker && user.isShared) return;
  const { store } = user.domain;
  for (const one of elementsIn(user)) {
    const isUnused = store.referrersOf(one.id).length === 0;
    if (isA(one, 'Event') && isImplied(one) && isUnused) yield `the event ${one.id} is unused`;
  }
}

function* verticesAreInRegions(user: HeadlessEditor): Iterable<string> {
  for (const vertex of elementsIn(user).filter((one) => isA(one, 'Vertex'))) {
    if (!isConnectionPoint(vertex) && !isA(ownerOf(user.domain.store, vertex), 'Region'))
      yield `the vertex ${vertex.id} is in no region`;
  }
}

function* regionsFillTheirStates(user: HeadlessEditor): Iterable<string> {
  for (const host of nodesOn(user).filter((one) => one.model.type === 'uml.state')) {
    const panes = host.childNodes.filter(({ type, isHidden }) => type.isPane && !isHidden);
    for (const { id, bounds } of host.isCollapsed ? [] : panes) {
      if (!containsRect(inflate(host.bounds, 1), bounds)) yield `the region ${id} sticks out`;
      if (panes.some((one) => one.id !== id && intersects(inflate(bounds, -1), one.bounds)))
        yield `the region ${id} overlaps another`;
    }
  }
}

function* actionsAreInTheirLanes(user: HeadlessEditor): Iterable<string> {
  const { store } = user.domain;
  for (const { model, parentNode } of nodesOn(user)) {
    const [node, lane] = [model, parentNode?.model].map((view) =>
      find(store, 'element', view?.element),
    );
    if (!node || !lane || !isA(node, 'ActivityNode') || !isA(lane, 'ActivityPartition')) continue;
    // Another diagram may show it in another lane.
    const isShownOnce = store.referrersOf(node.id).filter(({ kind }) => kind === 'node').length < 2;
    const isIn = elementsOf(store, node, 'inPartition').some(({ id }) => id === lane.id);
    if (isShownOnce && store.diagrams().length < 2 && !isIn)
      yield `the node ${node.id} is not in its lane`;
    if (ownersOf(store, node).some((one) => isA(one, 'ActivityPartition')))
      yield `the node ${node.id} is owned by a partition`;
  }
}

/** Deleting the model leaves a blank diagram, on which the walk goes on with plain shapes. */
class Walker extends BehaviorBoard {
  /** Whether another editor has written to its document. */
  isShared = false;

  constructor(diagramType: 'state' | 'activity') {
    super(diagramType);
    this.domain.store.subscribe(({ origin }) => void (this.isShared ||= origin === 'outside'));
  }

  override choose(id: string): this {
    const plain = /Flow|Transition|anchor/.test(id) ? 'arrow' : 'rectangle';
    return super.choose(this.editor.palette.find(id) ? id : plain);
  }
}

function machine(): BehaviorBoard {
  return new BehaviorBoard('state')
    .draw('State', 'Idle', 120, 100)
    .draw('State', 'Busy', 420, 100)
    .link('Idle', 'Busy', 'go [ok] / run');
}

function activity(): BehaviorBoard {
  return new BehaviorBoard('activity')
    .draw('OpaqueAction', 'Pick', 160, 130)
    .draw('OpaqueAction', 'Pack', 160, 300);
}

const turning = (...ids: string[]): Profile['moves'][number] =>
  actionMove('turn a bar or regions', 1, ids.map(inUml), (hands) => {
    const isTurnable = ({ model, type }: NodePart): boolean =>
      type.isPane === true || /fork/i.test(model.type);
    if (!hands.anyNode(isTurnable)) {
      const tool = hands.user.editor.palette.find('uml.ForkNode') ? 'ForkNode' : 'ForkPseudostate';
      hands.do('choose', inUml(tool)).do('click', hands.anywhere());
    }
    hands.select(hands.anyNode(isTurnable));
  });

export const stateProfile: Profile = {
  name: 'state',
  editor: () => new Walker('state'),
  starts: [machine, () => machine().draw('State', 'Inner', 420, 110).popUp('Busy', 'Region')],
  shapes: [
    'State',
    'State',
    'State',
    'Region',
    'FinalState',
    'InitialPseudostate',
    'ChoicePseudostate',
    'DeepHistoryPseudostate',
    'EntryPointPseudostate',
    'SubmachineState',
    'ConnectionPointReference',
    'Comment',
  ].map(inUml),
  lines: ['Transition', 'Transition', 'Transition', 'anchor'].map(inUml),
  container: 'uml.State',
  texts: [
    'A',
    'go',
    'go, stop [n > 0] / reset()',
    'after(1 s)',
    'when(full) / empty',
    '[else]',
    'B\nentry / x\ngo / y\nstop / defer',
    'C : Submachine1',
    '',
  ],
  moves: [...elementMoves, turning('turnBar', 'turnRegions')],
  rules: [
    modelIsWellFormed,
    linesAreWhole,
    nothingIsLitter,
    verticesAreInRegions,
    regionsFillTheirStates,
  ],
};

export const activityProfile: Profile = {
  name: 'activity',
  editor: () => new Walker('activity'),
  starts: [
    () => activity().link('Pick', 'Pack', '[ok]', 'ObjectFlow'),
    () => {
      const user = activity().link('Pick', 'Pack');
      user.choose('uml.swimlanes').drag({ x: 320, y: 40 }, { x: 720, y: 420 });
      return user.carry('Pack', 420, 200);
    },
  ],
  shapes: [
    'OpaqueAction',
    'OpaqueAction',
    'CallBehaviorAction',
    'SendSignalAction',
    'AcceptEventAction',
    'AcceptTimeEventAction',
    'InitialNode',
    'DecisionNode',
    'CentralBufferNode',
    'InputPin',
    'OutputParameterNode',
    'ActivityPartition',
    'swimlanes',
    'InterruptibleActivityRegion',
    'ExpansionRegion',
    'ExpansionNode',
    'Comment',
  ].map(inUml),
  lines: ['ControlFlow', 'ControlFlow', 'ObjectFlow', 'anchor'].map(inUml),
  container: 'uml.StructuredActivityNode',
  texts: ['A', 'go', 'a : B', 'after(1 s)', '[else]', 'n [x] {weight = 2}', ''],
  moves: [...elementMoves, turning('turnBar')],
  rules: [modelIsWellFormed, linesAreWhole, nothingIsLitter, actionsAreInTheirLanes],
};
