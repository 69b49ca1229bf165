import { validateDocument } from '@armature/core';
import { containsRect } from '@armature/geometry';
import { plainText } from '@armature/model';
import { afterEach, describe, expect, test } from 'vitest';
import { BehaviorBoard } from './behavior-board';

let user: BehaviorBoard;

function twoActions(isInClass = false) {
  user = new BehaviorBoard('activity', isInClass);
  return user.draw('OpaqueAction', 'Pick', 200, 150).draw('OpaqueAction', 'Pack', 200, 350);
}

/** `Pick` and `Pack` in `Lane 1`, beside `Lane 2`. */
function lanes() {
  user = new BehaviorBoard('activity');
  user.choose('uml.swimlanes').drag({ x: 80, y: 60 }, { x: 680, y: 560 });
  return user.draw('OpaqueAction', 'Pick', 200, 150).draw('OpaqueAction', 'Pack', 200, 350);
}

const counts = (...metaclasses) => metaclasses.map((one) => user.all(one).length);

afterEach(() => expect(user.faults).toEqual([]));

test('a diagram that is added to an operation is its method', () => {
  twoActions(true);
  void user.editor.addDiagram('activity', { owner: user.element('lock').id });
  expect(user.read('Door', 'ownedOperation.method.owner.name')).toEqual(['Door']);
});

describe('flows', () => {
  test('a label is a name, a guard and a weight', () => {
    twoActions().link('Pick', 'Pack', 'next [a[0] > 1] {weight = 2}');
    expect(plainText(user.lastLine.model.label)).toBe('next [a[0] > 1] {weight = 2}');
    expect(user.read('next', 'guard.body')).toEqual(['a[0] > 1']);
    expect(user.read('next', 'weight.value')).toEqual([2]);
    expect(user.pathOf('next')).toBe('Activity1');
  });

  test('bare words after a decision are the guard', () => {
    twoActions().put('DecisionNode', 'd', 500, 250).link('d', 'Pack', 'in stock');
    expect(user.read('d', 'outgoing.guard.body')).toEqual(['in stock']);
  });

  test('an object flow between actions gets pins on the sides that face each other', () => {
    twoActions().link('Pick', 'Pack', '', 'ObjectFlow');
    expect(user.read('Pick', 'outputValue.outgoing.target.owner.name')).toEqual(['Pack']);
    const spots = ['Pick', 'Pack'].map((name) => user.view(name).borderItems[0].model.onBorder);
    expect(spots).toEqual([
      { x: 0.5, y: 1 },
      { x: 0.5, y: 0 },
    ]);
    user.undo();
    expect(counts('InputPin', 'OutputPin', 'ObjectFlow')).toEqual([0, 0, 0]);
  });

  test('a control flow that meets an object is an object flow', () => {
    twoActions().draw('CentralBufferNode', 'order : Order', 500, 150).link('Pick', 'order');
    expect(counts('ControlFlow', 'ObjectFlow', 'OutputPin')).toEqual([0, 1, 1]);
    expect(user.read('order', 'type.name')).toEqual(['Order']);
  });

  test.for([
    ['end', 'Pick', 'No flow may leave a final node.'],
    ['Pick', 'start', 'No flow may enter an initial node.'],
    ['Pack', 'fork', 'Only one flow may enter a fork. Put a join or a merge before it.'],
  ])('one from %s to %s is refused', ([from, to, reason]) => {
    twoActions().put('InitialNode', 'start', 500, 100).put('ActivityFinalNode', 'end', 500, 400);
    user.put('ForkNode', 'fork', 500, 250).link('start', 'fork').link(from, to);
    expect([user.notices, ...counts('ControlFlow')]).toEqual([[reason], 1]);
  });

  test('an action that is shown again brings its pins, and the flows at those', () => {
    twoActions().link('Pick', 'Pack', '', 'ObjectFlow');
    void user.editor.addDiagram('activity', { owner: user.element('Activity1').id });
    user.editor.showElements(['Pick', 'Pack'].map((name) => user.element(name).id));
    expect(user.view('Pack').borderItems[0].connections).toHaveLength(1);
  });
});

describe('actions', () => {
  test('a signal is sent and accepted by its name, and goes with its last use', () => {
    twoActions()
      .draw('SendSignalAction', 'Invoice', 500, 150)
      .draw('AcceptEventAction', 'Invoice', 500, 350);
    const [[send], [accept]] = [user.all('SendSignalAction'), user.all('AcceptEventAction')];
    expect(user.read(send, 'signal')).toEqual(user.read(accept, 'trigger.event.signal'));
    expect(user.read(send, 'target')).toHaveLength(1);
    user.key('Delete');
    expect(counts('Signal', 'SignalEvent')).toEqual([1, 0]);
    user.click({ x: 500, y: 150 }).key('Delete');
    expect(counts('Signal')).toEqual([0]);
  });

  test('one that waits for a time is an hourglass', () => {
    twoActions().draw('AcceptTimeEventAction', '2 days', 500, 150);
    expect(user.selected).toEqual(['after(2 days)']);
    expect(counts('TimeEvent')).toEqual([1]);
    user.draw('AcceptEventAction', 'at(noon)', 500, 350);
    expect(user.part('at(noon)').model.type).toBe('uml.acceptTimeEventAction');
  });

  test('a call finds its operation or its activity', () => {
    twoActions(true).draw('CallOperationAction', 'lock', 500, 150);
    expect(user.selected).toEqual(['Door::lock']);
    user.draw('CallBehaviorAction', 'first : Wrap', 500, 350);
    expect(user.read('first', 'behavior.name')).toEqual(['Wrap']);
    user.retype(user.view('first'), 'Activity1');
    expect(counts('Activity')).toEqual([1]);
  });

  test('a pin goes only where its action has room', () => {
    twoActions().popUp('Pick', 'Input Pin').type('list : String');
    expect(user.read('Pick', 'inputValue.type.name')).toEqual(['String']);
    user.draw('AcceptEventAction', 'Go', 500, 150).put('DecisionNode', 'd', 500, 350);
    for (const y of [150, 350]) user.choose('uml.InputPin').click({ x: 500, y });
    expect(user.notices).toEqual([
      'An accept event action can have no further input pin.',
      'Put a pin on an action.',
    ]);
  });

  test('a parameter node makes, names and deletes its parameter', () => {
    twoActions().draw('OutputParameterNode', 'parcel : Parcel', 500, 150);
    const read = (path) => user.read('Activity1', `ownedParameter.${path}`);
    expect(['name', 'type.name', 'direction'].flatMap(read)).toEqual(['parcel', 'Parcel', 'out']);
    user.run('duplicate');
    expect(read('direction')).toEqual(['out', 'out']);
    user.key('Delete');
    expect(counts('Parameter')).toEqual([1]);
  });
});

describe('groups', () => {
  test('moving an action between lanes changes its partition, and not its owner', () => {
    lanes().link('Pick', 'Pack').carry('Pack', 520, 350);
    expect(user.read('Activity1', 'partition.name')).toEqual(['Lane 1', 'Lane 2']);
    expect(user.read('Lane 2', 'node.name')).toEqual(['Pack']);
    expect(user.read('Lane 1', 'node.name')).toEqual(['Pick']);
    expect(user.pathOf('Pack')).toBe('Activity1');
    user.carry('Pack', 900, 350);
    expect(user.read('Pack', 'inPartition')).toEqual([]);
  });

  test('a copy is in the lane that it is put in', () => {
    lanes().drag(user.grip('Pack'), { x: 520, y: 350 }, { alt: true, mod: true });
    expect(['Lane 1', 'Lane 2'].map((lane) => user.read(lane, 'node.name'))).toEqual([
      ['Pick', 'Pack'],
      ['Pack'],
    ]);
  });

  test('a lane is added, and is deleted with what is in it', () => {
    lanes().select('Lane 2').run('lane.add').select('Lane 1').key('Delete');
    expect(user.read('Activity1', 'partition.name')).toEqual(['Lane 2', 'Lane 3']);
    expect(counts('OpaqueAction')).toEqual([0]);
  });

  test('a structured node owns what is in it, and an interruptible region does not', () => {
    lanes().link('Pick', 'Pack');
    user.choose('uml.StructuredActivityNode').drag({ x: 110, y: 110 }, { x: 300, y: 400 });
    const [structured] = user.all('StructuredActivityNode');
    expect(user.read(structured, 'edge.source.name')).toEqual(['Pick']);
    user.choose('uml.InterruptibleActivityRegion').drag({ x: 400, y: 110 }, { x: 650, y: 400 });
    user.carry('Pack', 520, 250);
    expect(user.pathOf('Pack')).toBe('Activity1');
    expect(user.read('Pack', 'inInterruptibleRegion')).toHaveLength(1);
    expect(user.read('Pack', 'inPartition.name')).toEqual(['Lane 2']);
    expect(user.read('Activity1', 'edge')).toHaveLength(1);
  });

  test('an expansion node is an input or an output by its side', () => {
    twoActions().choose('uml.ExpansionRegion').drag({ x: 400, y: 100 }, { x: 700, y: 300 });
    user.put('ExpansionNode', 'items', 550, 98).put('ExpansionNode', 'results', 550, 296);
    const [region] = user.all('ExpansionRegion');
    expect(
      ['inputElement', 'outputElement'].flatMap((one) => user.read(region, `${one}.name`)),
    ).toEqual(['items', 'results']);
  });
});

test('validation tells of what is unfinished', () => {
  twoActions().put('DecisionNode', 'd', 500, 250).link('d', 'Pick').link('d', 'Pack');
  user.put('JoinNode', 'j', 500, 450).draw('CallOperationAction', 'nothing', 750, 250);
  expect(
    validateDocument(user.domain)
      .map(({ message }) => message)
      .sort(),
  ).toEqual([
    'A join needs exactly one flow out.',
    'It has no operation.',
    'Nothing says which of its flows to take.',
  ]);
});

test('a flow can interrupt only the region that it starts in', () => {
  twoActions().link('Pick', 'Pack');
  expect(user.field('general', 'Interrupting').commit('true')).toMatch(/^Only a flow that starts/);
  user.choose('uml.InterruptibleActivityRegion').drag({ x: 80, y: 70 }, { x: 320, y: 220 });
  user.editor.select([user.lastLine.id]);
  user.field('general', 'Interrupting').commit('true');
  expect(plainText(user.lastLine.model.label)).toBe('«interrupting»');
});

test('a lane that is grouped out of its pool keeps the group round it', () => {
  lanes().carry('Pack', 370, 545).select('Lane 1', 'Lane 2').run('group');
  const lane = user.view('Lane 1');
  expect(containsRect(lane.bounds, user.view('Pack').bounds)).toBe(true);
  expect(containsRect(lane.parentNode.bounds, lane.bounds)).toBe(true);
});
