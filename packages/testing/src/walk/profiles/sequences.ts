import { deriveDiagrams, type ViewPart } from '@armature/core';
import { containsRect, inflate } from '@armature/geometry';
import { find, sameValue, type ElementRecord, type ModelReader } from '@armature/model';
import { elementOf, isA } from '@armature/uml/model';
import { rowsOf } from '@armature/uml/scenarios';
import type { HeadlessEditor } from '../../headless';
import { SequenceBoard, nestedCalls } from '../../uml/sequence-board';
import type { Hands } from '../hands';
import { elementMoves } from '../moves/document';
import type { Move, Profile } from '../types';
import { modelIsWellFormed } from './uml';

function* viewsFollowTheModel({ domain }: HeadlessEditor): Iterable<string> {
  const stored = new Map(domain.store.records().map((record) => [record.id, record]));
  const stale: string[] = [];
  domain.store.rehearse((tx) => {
    deriveDiagrams(domain, tx);
    for (const { id } of tx.diagrams()) {
      for (const view of tx.viewsIn(id))
        if (!sameValue(view, stored.get(view.id))) stale.push(view.id);
    }
    for (const id of stored.keys()) if (!tx.get(id)) stale.push(id);
  });
  for (const id of stale) yield `the view ${id} is not as its layout has it`;
}

function* rowsAreDrawnInOrder({ editor, canvas }: HeadlessEditor): Iterable<string> {
  const { model, diagram } = editor;
  const interaction = find(model, 'element', diagram?.parent);
  if (diagram?.type !== 'sequence' || !interaction || !isA(interaction, 'Interaction')) return;
  const partOf = (element: string): ViewPart | undefined =>
    model
      .referrersOf(element)
      .flatMap(({ id }) => canvas.viewPart(id) ?? [])
      .find((part) => part.model.derived);
  const around = [partOf(interaction.id)];
  let lowest = -Infinity;
  for (const row of rowsOf(model, interaction)) {
    const part = partOf(row.id);
    if (!part) yield `the ${row.kind} ${row.id} is not drawn`;
    if (row.kind === 'close') around.pop();
    if (!part || part.isHidden || ['start', 'finish', 'operand', 'close'].includes(row.kind)) {
      if (row.kind === 'open') around.push(undefined);
      continue;
    }
    const { bounds } = part;
    const frame = around.at(-1)?.bounds;
    if (bounds.y <= lowest) yield `the ${row.kind} ${row.id} is not beneath the row before it`;
    if (frame && !containsRect(inflate(frame, 0.01), bounds))
      yield `the ${row.kind} ${row.id} sticks out of its frame`;
    lowest = bounds.y;
    if (row.kind === 'open') around.push(part);
  }
}

function looseEndOf(model: ModelReader, element: ElementRecord): string | undefined {
  const lacks = (...properties: string[]): string | undefined =>
    properties.find((property) => !elementOf(model, element, property));
  if (isA(element, 'ExecutionSpecification')) return lacks('start', 'finish', 'covered');
  if (isA(element, 'ExecutionOccurrenceSpecification')) return lacks('execution', 'covered');
  if (isA(element, 'DestructionOccurrenceSpecification') || isA(element, 'StateInvariant'))
    return lacks('covered');
  if (isA(element, 'MessageOccurrenceSpecification')) return lacks('message', 'covered');
  return isA(element, 'Message') ? lacks('sendEvent') && lacks('receiveEvent') : undefined;
}

function* nothingIsLeftLoose({ domain: { store } }: HeadlessEditor): Iterable<string> {
  for (const element of store.records().filter((record) => record.kind === 'element')) {
    const lacking = looseEndOf(store, element);
    if (lacking) yield `the ${element.type} ${element.id} has no ${lacking}`;
  }
}

async function dragMessage(hands: Hands): Promise<void> {
  const from = hands.on(hands.anyLine());
  await hands.select().drag(from, { x: from.x, y: hands.on(hands.anyView()).y });
}

async function drawFromStem(hands: Hands): Promise<void> {
  const lifeline = hands.anyNode(({ model }) => model.type === 'uml.lifeline');
  if (!lifeline || !hands.hasRoom) return;
  const { x, width } = lifeline.bounds;
  const from = { x: x + width / 2, y: hands.within(lifeline).y };
  await hands.select().drag(from, hands.anywhere());
  await hands.type();
}

const MOVES: readonly Move[] = [
  { name: 'reorder a message', weight: 8, make: dragMessage },
  { name: 'draw from a stem', weight: 6, make: drawFromStem },
];

/** Once the last sequence diagram has been deleted, its tools need a new one. */
class Walker extends SequenceBoard {
  override choose(id: string): this {
    if (this.editor.diagram?.type !== 'sequence') this.run('diagram.add.sequence');
    return super.choose(id);
  }
}

const inUml = (name: string): string => `uml.${name}`;

export const sequencesProfile: Profile = {
  name: 'sequences',
  editor: () => new Walker(),
  starts: [
    nestedCalls,
    () => nestedCalls().enclose('alt', 'two', 'done', 'x').enclose('loop', 'two', 'two', 'y'),
    () =>
      new SequenceBoard()
        .withLifelines('a', 'b: B')
        .message('Create', 'a', 'b', 'new')
        .message('Synchronous', 'b', 'b', '+f(x)')
        .message('Delete', 'a', 'b', 'drop'),
  ],
  shapes: [
    'Lifeline',
    'ActorLifeline',
    'BehaviorExecutionSpecification',
    'StateInvariant',
    'DestructionOccurrenceSpecification',
    'altFragment',
    'optFragment',
    'InteractionOperand',
    'InteractionUse',
    'Comment',
    'Constraint',
  ].map(inUml),
  lines: [
    ...[
      'Synchronous',
      'Synchronous',
      'Asynchronous',
      'Reply',
      'Create',
      'Delete',
      'Found',
      'Lost',
    ].map((word) => `${word}Message`),
    'anchor',
  ].map(inUml),
  container: 'uml.loopFragment',
  texts: [
    'a',
    'x: B',
    ': C',
    'f(1, y)',
    '+g(z)',
    'f(): 2',
    'loop(1, 3)',
    'ignore',
    'par',
    'else',
    '',
  ],
  moves: [...elementMoves, ...MOVES],
  rules: [modelIsWellFormed, viewsFollowTheModel, rowsAreDrawnInOrder, nothingIsLeftLoose],
};
