import { fragmentOf, paste, validateDocument } from '@armature/core';
import { containsRect, intersects, inflate } from '@armature/geometry';
import { destroy, plainText, set } from '@armature/model';
import { afterEach, describe, expect, test } from 'vitest';
import { HeadlessEditor } from '../headless';
import { DiagramBuilder } from '@armature/uml/notation';
import { uml } from '@armature/uml';
import { BehaviorBoard } from './behavior-board';

let user: BehaviorBoard;

function twoStates(isInClass = false) {
  user = new BehaviorBoard('state', isInClass);
  return user.draw('State', 'Idle', 150, 150).draw('State', 'Busy', 550, 150);
}

/** `Inner` in `Busy`. */
function composite() {
  return twoStates().draw('State', 'Inner', 550, 160);
}

const shown = () => plainText(user.lastLine.model.label);
const counts = (...metaclasses) => metaclasses.map((one) => user.all(one).length);
const regionsOf = (name) =>
  user.view(name).children.filter(({ model }) => model.type === 'uml.region');

afterEach(() => expect(user.faults).toEqual([]));

describe('a new diagram', () => {
  test('brings its model, its machine and a region to a blank editor', async () => {
    twoStates();
    const blank = new HeadlessEditor({ extensions: uml });
    await blank.editor.addDiagram('state');
    const { elements } = await blank.api.describe();
    expect(elements.map(({ type }) => type).sort()).toEqual(['Model', 'Region', 'StateMachine']);
  });

  test('in a class is its classifier behaviour, and a second one on the machine shares that', () => {
    twoStates(true);
    expect(user.read('Door', 'classifierBehavior.region.subvertex.name')).toEqual(['Idle', 'Busy']);
    void user.editor.addDiagram('state', { owner: user.element('Idle').id });
    expect(user.editor.diagram.parent).toBe(user.element('StateMachine1').id);
  });
});

describe('a transition’s label', () => {
  test.for([
    'coin',
    'coin, push [paid > 0] / unlock(); beep()',
    '[items[0] = 1] / x = a / b',
    'after(5 s) / ring',
    'at(noon), when(level > 3), all',
    '/ start',
    '"a, b" [else]',
  ])('%s reads back as it was typed', (text) => {
    twoStates().link('Idle', 'Busy', text);
    expect(user.lastLine.presentation.text).toBe(text);
  });

  test('is stored as triggers, a guard and an effect', () => {
    twoStates(true).link('Idle', 'Busy', 'knock, lock, after(2 s) [shut] / click');
    const read = (path) => user.read('Idle', `outgoing.${path}`);
    expect(read('trigger.event.signal.name')).toEqual(['knock']);
    expect(read('trigger.event.operation.name')).toEqual(['lock']);
    expect(read('trigger.event.when.expr.body')).toEqual(['2 s']);
    expect(read('guard.specification.body')).toEqual(['shut']);
    expect(read('effect.body')).toEqual(['click']);
    expect(shown()).toBe('knock, lock(key), after(2 s) [shut] / click');
    user.editor.edit('Rename', [set(user.element('lock').id, { name: 'bolt' })]);
    expect(shown()).toContain('bolt(key)');
  });

  test('shares events, and leaves none behind', () => {
    twoStates().link('Idle', 'Busy', 'go, after(1 s)').link('Busy', 'Idle', 'go');
    expect(counts('Signal', 'SignalEvent', 'TimeEvent')).toEqual([1, 1, 1]);
    user.retype(user.lastLine, 'stpo').retype(user.lastLine, 'stop');
    expect(user.all('Signal').map(({ name }) => name)).toEqual(['go', 'stop']);
    user.select('Idle').key('Delete');
    expect(counts('Signal', 'SignalEvent', 'TimeEvent', 'Trigger')).toEqual([0, 0, 0, 0]);
  });

  test('keeps a signal that the user has made more of, and loses a trigger with its signal', () => {
    twoStates().link('Idle', 'Busy', 'go, halt');
    user.editor.selectElements([user.element('go').id]);
    user.editor.showElements([user.element('go').id]);
    user.retype(user.lastLine, 'halt [x]');
    expect(counts('Signal', 'SignalEvent')).toEqual([2, 1]);
    user.editor.edit('Delete', [destroy(user.element('halt').id)]);
    expect([shown(), ...counts('SignalEvent', 'Trigger')]).toEqual(['[x]', 0, 0]);
  });

  test.for([
    ['go [open', 'A closing ] is missing.'],
    ['go(a', 'A closing ) is missing.'],
    ['[a] b', 'Put a / before “b”, as in “coin [paid] / unlock”.'],
    ['after()', 'Say when, as in “after(5 s)”.'],
  ])('%s is refused', ([text, reason]) => {
    twoStates().link('Idle', 'Busy', text);
    expect(user.domain.directEdit.session.error).toBe(reason);
  });

  test('of bare words after a choice is a guard', () => {
    twoStates().put('ChoicePseudostate', 'c', 350, 350).link('c', 'Busy', 'n > 0');
    expect(shown()).toBe('[n > 0]');
  });
});

describe('a state’s text', () => {
  const TEXT =
    'Idle\n[n = 0]\nentry / dim\ndo / wait\nexit / light\nping [up] / pong\nmail / defer';

  test('holds its behaviours and internal transitions, and the shape fits them', () => {
    twoStates().retype(user.view('Idle'), TEXT);
    expect(user.labelOf('Idle')).toBe(TEXT);
    const read = (path) => user.read('Idle', path);
    expect(['entry', 'doActivity', 'exit'].flatMap((one) => read(`${one}.body`))).toEqual([
      'dim',
      'wait',
      'light',
    ]);
    expect(read('outgoing.kind')).toEqual(['internal']);
    expect(read('deferrableTrigger.event.signal.name')).toEqual(['mail']);
    expect(user.view('Idle').bounds.height).toBeGreaterThan(110);
    user.retype(user.view('Idle'), 'Idle');
    expect(counts('OpaqueBehavior', 'Transition', 'Signal', 'Constraint')).toEqual([0, 0, 0, 0]);
  });

  test('goes with a copy', () => {
    twoStates().retype(user.view('Idle'), TEXT).select('Idle').run('duplicate');
    expect(user.selected).toEqual([TEXT]);
    expect(counts('State', 'Transition', 'Signal')).toEqual([3, 2, 2]);
  });

  test('names a submachine only if there is one', () => {
    twoStates().retype(user.view('Idle'), 'Error: late');
    expect(user.read('Error: late', 'submachine')).toEqual([]);
    user.draw('SubmachineState', 'Pay : Payment', 150, 400);
    expect(user.all('StateMachine').map(({ name }) => name)).toEqual(['StateMachine1', 'Payment']);
    user.retype(user.view('Busy'), 'Busy : Payment');
    expect(user.read('Busy', 'submachine.name')).toEqual(['Payment']);
    user.choose('uml.State').click(user.grip('Busy'));
    expect(user.notices).toEqual(['A submachine state has its contents in its own state machine.']);
  });

  test('takes in a loop that is made internal', () => {
    twoStates().link('Idle', 'Idle', 'tick / count');
    user.field('general', 'Kind').commit('internal');
    expect(user.labelOf('Idle')).toBe('Idle\ntick / count');
    expect(() => user.lastLine).toThrow('shows no');
  });
});

describe('nesting', () => {
  test('a state that is dropped on a simple one makes that composite, until it leaves', () => {
    twoStates().link('Idle', 'Busy').draw('State', 'Inner', 150, 400).carry('Inner', 540, 150);
    expect(user.pathOf('Inner')).toBe('Region1 Busy Region1 StateMachine1');
    const [outer, inner] = [user.view('Busy'), user.view('Inner')];
    expect(containsRect(inflate(outer.bounds, -10), inner.bounds)).toBe(true);
    expect(inner.bounds.y - outer.bounds.y).toBeGreaterThan(outer.style.headerSize);
    user.carry('Inner', 150, 400);
    expect([user.pathOf('Inner'), user.read('Busy', 'region')]).toEqual([
      'Region1 StateMachine1',
      [],
    ]);
  });

  test('a transition belongs to the innermost region round its ends', () => {
    composite().popUp('Busy', 'State').type('Other').link('Inner', 'Other');
    const [line] = user.all('Transition');
    expect(user.pathOf(line)).toBe('Region1 Busy Region1 StateMachine1');
    user.carry('Other', 150, 500);
    expect(user.pathOf(line)).toBe('Region1 StateMachine1');
  });

  test('contents keep clear of a header that grows, and outer states grow too', () => {
    composite().draw('State', 'Deep', ...Object.values(user.pointOf('Inner')));
    user.retype(
      user.view('Inner'),
      'Inner\nentry / something that is rather long to say\nexit / b',
    );
    const [busy, inner, deep] = ['Busy', 'Inner', 'Deep'].map((name) => user.view(name));
    expect(deep.bounds.y).toBeGreaterThan(inner.bounds.y + inner.style.headerSize);
    expect(containsRect(inner.bounds, deep.bounds) && containsRect(busy.bounds, inner.bounds)).toBe(
      true,
    );
  });

  test('regions fill their state, stacked or side by side', () => {
    composite().popUp('Busy', 'Region');
    const [first, second] = regionsOf('Busy');
    user.draw('State', 'Beside', second.bounds.x + 90, second.bounds.y + 50);
    expect([user.pathOf('Inner'), user.pathOf('Beside')].map((path) => path.slice(0, 12))).toEqual([
      'Region1 Busy',
      'Region2 Busy',
    ]);
    const isFilled = () => {
      const [whole, a, b] = [user.view('Busy'), first, second].map(({ bounds }) => bounds);
      const body = whole.width * (whole.height - user.view('Busy').style.headerSize);
      expect(a.width * a.height + b.width * b.height).toBeCloseTo(body);
      expect(intersects(inflate(a, -1), b)).toBe(false);
      expect(containsRect(a, user.view('Inner').bounds)).toBe(true);
      expect(containsRect(b, user.view('Beside').bounds)).toBe(true);
    };
    isFilled();
    expect(second.bounds.x).toBe(first.bounds.x);
    user.select('Busy').run('uml.turnRegions');
    expect(second.bounds.y).toBe(first.bounds.y);
    isFilled();
    user.dragBy(user.handle('se'), 80, 60);
    isFilled();
    user.link('Inner', 'Beside');
    expect(user.notices).toEqual([
      'These regions run side by side, so no transition may join them.',
    ]);
  });

  test('a region speaks for its state, except at the line between two', () => {
    composite().popUp('Busy', 'Region');
    const { x, y } = regionsOf('Busy')[1].bounds;
    user
      .choose('uml.Transition')
      .drag(user.grip('Idle'), { x: x + 60, y: y + 60 })
      .key('Escape')
      .key('Escape');
    expect(user.read('Idle', 'outgoing.target.name')).toEqual(['Busy']);
    user.click({ x: x + 160, y: y + 70 });
    expect(user.selected).toEqual(['Busy']);
    user.click({ x: x + 160, y: y + 3 }).key('Delete');
    expect(user.read('Busy', 'region.name')).toEqual(['Region1']);
  });

  test('entry and exit points stick to a border, or else belong to the machine', () => {
    composite();
    const { x, y } = user.view('Busy').bounds;
    user
      .draw('EntryPointPseudostate', 'in', x - 4, y + 50)
      .draw('ExitPointPseudostate', 'out', 150, 500);
    expect(user.read('Busy', 'connectionPoint.name')).toEqual(['in']);
    expect(user.view('in').model.onBorder.x).toBe(0);
    expect(user.read('StateMachine1', 'connectionPoint.kind')).toEqual(['exitPoint']);
    user.link('Idle', 'in').link('in', 'Inner').link('Inner', 'out');
    expect(user.read('StateMachine1', 'region.transition')).toHaveLength(3);
  });

  test('a connection point reference stands for a point of the submachine', () => {
    twoStates().draw('EntryPointPseudostate', 'again', 150, 500);
    void user.editor.addDiagram('state', { owner: 'root' });
    user.canvas.viewport.set({ x: 0, y: 0, zoom: 1 });
    user.draw('State', 'Sub : StateMachine1', 200, 200).popUp('Sub', 'Connection Point Reference');
    expect(user.read('Sub', 'connection.entry.name')).toEqual(['again']);
    expect(user.selected).toEqual(['again']);
  });
});

test.for([
  ['end', 'Idle', 'No transition may leave a final state.'],
  ['Idle', 'start', 'No transition may enter an initial state.'],
  ['start', 'Busy', 'Only one transition may leave an initial state.'],
])('a transition from %s to %s is refused', ([from, to, reason]) => {
  twoStates().put('InitialPseudostate', 'start', 150, 400).put('FinalState', 'end', 550, 400);
  user.link('start', 'Idle').link(from, to);
  expect([user.notices, ...counts('Transition')]).toEqual([[reason], 1]);
});

test('a pseudostate takes the shape of its new kind', () => {
  twoStates().put('ChoicePseudostate', 'c', 350, 350);
  user.field('general', 'Kind').commit('Fork');
  expect(user.view('c').bounds).toEqual({ x: 300, y: 347, width: 100, height: 6 });
  user.run('uml.turnBar');
  expect(user.view('c').bounds).toEqual({ x: 347, y: 300, width: 6, height: 100 });
});

describe('views', () => {
  test('Delete deletes a state with its last view, but a diagram leaves its states behind', () => {
    composite();
    const first = user.editor.diagramId;
    user.run('diagram.duplicate');
    expect(counts('State')).toEqual([3]);
    user.select('Idle').key('Delete');
    expect(counts('State')).toEqual([3]);
    user.editor.edit('Delete diagram', [destroy(first)]);
    expect(counts('State')).toEqual([3]);
    user.select('Inner').key('Delete');
    expect([...counts('State'), user.read('Busy', 'region')]).toEqual([2, []]);
  });

  test('a state that is shown again goes into the shape of its owner', () => {
    composite().retype(user.view('Inner'), 'Inner\ntick / count');
    void user.editor.addDiagram('state', { owner: user.element('StateMachine1').id });
    user.editor.showElements([user.element('Busy').id], { at: { x: 100, y: 100 } });
    user.editor.showElements([user.element('Inner').id], { at: { x: 120, y: 125 } });
    expect(user.view('Inner').parent).toBe(user.view('Busy'));
    expect(user.labelOf('Inner')).toBe('Inner\ntick / count');
  });
});

test('validation tells of what is unfinished', () => {
  composite()
    .link('Idle', 'Busy', 'go')
    .put('ForkPseudostate', 'f', 150, 400)
    .link('f', 'Idle', 'x');
  expect(
    validateDocument(user.domain)
      .map(({ message }) => message)
      .sort(),
  ).toEqual([
    'A fork needs one transition in, and two or more out.',
    'A transition ends on it, but it has no initial state to say where to begin.',
    'It leaves a pseudostate, where no event is waited for.',
  ]);
});

test('the properties edit one part of a label each', () => {
  twoStates().link('Idle', 'Busy', 'go [a] / b');
  user.field('general', 'Guard').commit('');
  user.field('general', 'Triggers').commit('go, stop');
  expect(shown()).toBe('go, stop / b');
  user.select('Idle').field('general', 'Exit').commit('tidy up');
  expect(user.labelOf('Idle')).toBe('Idle\nexit / tidy up');
});

test('a composite state that is cut comes back whole in another machine', () => {
  composite().retype(user.view('Busy'), 'Busy\ntick / count').popUp('Busy', 'Region');
  user.link('Inner', 'Inner', 'after(1 s) [a] / b');
  const fragment = fragmentOf([user.view('Busy')]);
  user.select('Busy').key('Delete');
  expect(counts('State', 'Signal', 'TimeEvent')).toEqual([1, 0, 0]);
  void user.editor.addDiagram('state', { owner: 'root' });
  expect(paste(user.canvas, { fragment }, { x: 400, y: 300 })).toBe(true);
  expect(user.pathOf('Inner')).toBe('Region1 Busy Region1 StateMachine2');
  expect([user.labelOf('Busy'), shown()]).toEqual(['Busy\ntick / count', 'after(1 s) [a] / b']);
  expect(regionsOf('Busy')).toHaveLength(2);
});

test('a machine in a frame, with a shape for its region, is edited like any', () => {
  twoStates();
  const [machine, region, idle] = ['StateMachine1', 'Region1', 'Idle'].map(
    (name) => user.element(name).id,
  );
  const diagram = { id: 'framed', type: 'state', name: 'Framed', order: 'a0', parent: machine };
  const builder = new DiagramBuilder(user.editor.model, diagram);
  builder.node('frame', machine, { x: 20, y: 20, width: 600, height: 300 });
  builder.node('region', region, { parent: 'frame', x: 0, y: 23, width: 600, height: 277 });
  builder.node('idle', idle, { parent: 'region', x: 40, y: 40, width: 80, height: 40 });
  const elements = user.domain.store.records().filter(({ kind }) => kind === 'element');
  user.editor.open({
    name: '',
    data: { records: [...elements, ...builder.records] },
    warnings: [],
  });
  user.canvas.viewport.set({ x: 0, y: 0, zoom: 1 });
  expect(user.view('Idle').bounds).toEqual({ x: 60, y: 83, width: 80, height: 40 });

  user
    .draw('State', 'Low', 400, 310)
    .draw('EntryPointPseudostate', 'in', 22, 200)
    .link('in', 'Low');
  expect([user.pathOf('Low'), user.pathOf('in')]).toEqual([
    'Region1 StateMachine1',
    'StateMachine1',
  ]);
  expect(user.view('in').parent.id).toBe('frame');
  expect(containsRect(user.part('region').bounds, user.view('Low').bounds)).toBe(true);
  expect(containsRect(user.part('frame').bounds, user.part('region').bounds)).toBe(true);
});

test('a state that is as small as its regions allow stays so when it is made smaller', () => {
  composite().popUp('Busy', 'Region').select('Busy').run('uml.turnRegions');
  const before = user.view('Busy').bounds;
  user.dragBy(user.handle('s'), 0, -60);
  expect(user.view('Busy').bounds).toEqual(before);
});

test('an undo does not tear regions apart that another writer has sized since', () => {
  composite().popUp('Busy', 'Region').select('Busy').run('uml.turnRegions');
  const { id, bounds } = user.view('Busy');
  user.domain.stack.applyOutside(
    user.domain.edit('Resize', [set(id, { height: bounds.height + 100 })]),
  );
  expect(user.domain.stack.undo()).toMatchObject({ isPassedOver: true });
  const [first, second] = regionsOf('Busy');
  expect(intersects(inflate(first.bounds, -1), second.bounds)).toBe(false);
});
