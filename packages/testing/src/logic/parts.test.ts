import { runAction, actionsOf } from '@armature/core';
import { centerOf } from '@armature/geometry';
import { create, destroy, set } from '@armature/model';
import { describe, expect, test } from 'vitest';
import { change, select } from '../kernel/stage';
import { bench, pin, place, shown, wire } from './bench';

const elementsOf = (user, type) =>
  user.domain.store.records().filter((r) => r.kind === 'element' && r.type === `logic.${type}`);
const wireEnds = (user) =>
  user.domain.store
    .viewsIn('main')
    .filter(({ kind }) => kind === 'edge')
    .map(({ source, target }) => [source, target]);

describe('LOGIC-1 the drawer', () => {
  test('has every part, with the gates in one stack', () => {
    const drawer = bench().editor.palette.items.find(({ id }) => id === 'logic');
    const labels = (items) =>
      items.map(({ label, children }) => (children ? labels(children) : label));
    expect(labels(drawer.children)).toEqual([
      'Flow container',
      'Circuit',
      'LED',
      ['OR gate', 'AND gate', 'XOR gate'],
      'Wire',
      'Label',
      'Constant 1',
      'Constant 0',
      'Half adder',
      'Full adder',
    ]);
  });

  test.each(['and', 'or', 'xor', 'led'])('a %s has a fixed size, however it is drawn', (type) => {
    const user = bench().choose(`logic.${type}`).drag({ x: 100, y: 100 }, { x: 400, y: 400 });
    const [part] = user.canvas.selectedViews;
    expect(part.bounds).toMatchObject(part.type.size);
    expect(user.canvas.handles()).toEqual([]);
  });

  test('no part of the extension is at fault', () => {
    const user = bench();
    for (const [index, { id, sample }] of user.editor.palette.tools.entries()) {
      if (id.startsWith('logic.') && sample.kind === 'node') {
        user.choose(id).click({ x: index * 500, y: 0 });
        expect(user.canvas.selectedViews[0].draw()).toBeDefined();
      }
    }
    expect([user.domain.faults.all, user.notices]).toEqual([[], []]);
  });
});

describe('LOGIC-2 wires', () => {
  function twoGates() {
    const user = bench();
    place(user, 'a', 'and', 100, 100);
    place(user, 'b', 'or', 300, 100);
    return user;
  }

  test('TYPE-7 a gate comes with two inputs and one output, in one undo step', () => {
    const user = bench().choose('logic.xor').click({ x: 100, y: 100 });
    const types = user.canvas.selectedViews[0].borderItems.map(({ model }) => model.type);
    expect(types).toEqual(['logic.input', 'logic.input', 'logic.output']);
    user.undo();
    expect(user.domain.store.records().map(({ id }) => id)).toEqual(['main']);
  });

  test('a wire between two parts takes an output, and then each free input in turn', () => {
    const user = twoGates().choose('logic.wire');
    user.drag('a', { x: 325, y: 112 }).drag('a', { x: 325, y: 112 });
    expect(wireEnds(user)).toEqual([
      [pin(user, 'a.out0'), pin(user, 'b.in0')],
      [pin(user, 'a.out0'), pin(user, 'b.in1')],
    ]);
    user.drag('a', 'b');
    expect(user.notices).toEqual(['That input already has a wire.']);
  });

  test.each([
    ['a.in0', 'b.in0', 'A wire starts at an output.'],
    ['a.out0', 'b.out0', 'A wire ends at an input.'],
  ])('from %s to %s is refused', (from, to, reason) => {
    const user = twoGates();
    user.choose('logic.wire').drag(pin(user, from), pin(user, to));
    expect([user.notices, wireEnds(user)]).toEqual([[reason], []]);
  });

  test('dragging from a terminal draws a wire, from either end', () => {
    const user = twoGates();
    user.drag(pin(user, 'a.out0'), pin(user, 'b.in1')).drag(pin(user, 'b.in0'), 'a');
    expect(wireEnds(user).map(([source]) => source)).toEqual(Array(2).fill(pin(user, 'a.out0')));
    expect(elementsOf(user, 'wire')).toHaveLength(2);
  });

  test('an output that has a wire can be dragged from again', () => {
    const user = twoGates();
    for (const input of ['b.in0', 'b.in1']) user.drag(pin(user, 'a.out0'), pin(user, input));
    expect(wireEnds(user).map(([, target]) => target)).toEqual([
      pin(user, 'b.in0'),
      pin(user, 'b.in1'),
    ]);
  });

  test('a wire that is moved to another input feeds that one', () => {
    const user = bench();
    place(user, 'one', 'one', 0, 0);
    place(user, 'led', 'led', 300, 100);
    const id = wire(user, 'one.out0', 'led.in0');
    select(user, id).drag(user.handle('target'), pin(user, 'led.in3'));
    expect(shown(user, 'led')).toBe('8');
  });

  test('a wire is listed by its parts and their terminals', () => {
    const user = twoGates();
    const { notation, store } = user.domain;
    const name = notation.nameOf(store.get(wire(user, 'a.out0', 'b.in1')), store);
    expect(name).toBe('AND gate / Output → OR gate / Input B');
  });

  test('a live wire is coloured', () => {
    const user = twoGates();
    place(user, 'one', 'one', 0, 300);
    const [dead, live] = [wire(user, 'a.out0', 'b.in0'), wire(user, 'one.out0', 'b.in1')];
    const colorOf = (id) => user.connection(id).style.stroke;
    const idle = colorOf(dead);
    expect(colorOf(live)).not.toBe(idle);
    change(user, set('one', { label: '0' }));
    expect(colorOf(live)).toBe(idle);
  });

  test('a marquee takes parts, and not their terminals', () => {
    expect(twoGates().drag({ x: 50, y: 50 }, { x: 310, y: 200 }).selected).toEqual(['a']);
  });

  test('a terminal cannot be deleted or copied on its own', () => {
    const user = twoGates();
    select(user, pin(user, 'a.in0')).key('Delete').key('d', { mod: true });
    expect(user.node('a').borderItems).toHaveLength(3);
    expect(elementsOf(user, 'input')).toHaveLength(4);
    expect(user.notices[0]).toBe('A terminal comes and goes with its part.');
  });

  test('deleting a part takes its terminals and wires, and undo brings all back', () => {
    const user = twoGates();
    wire(user, 'a.out0', 'b.in0');
    const before = user.save();
    select(user, 'a').key('Delete');
    expect(['and', 'wire', 'output'].map((type) => elementsOf(user, type).length)).toEqual([
      0, 0, 1,
    ]);
    expect(user.undo().save()).toBe(before);
  });

  test('a duplicate of two parts has a wire of its own', () => {
    const user = twoGates();
    wire(user, 'a.out0', 'b.in0');
    select(user, 'a', 'b').key('d', { mod: true });
    const wires = elementsOf(user, 'wire');
    expect(new Set(wires.flatMap(({ source, target }) => [source, target])).size).toBe(4);
    expect([elementsOf(user, 'input').length, user.notices]).toEqual([8, []]);
  });

  test('a gate that is turned takes its terminals with it', () => {
    const user = twoGates();
    const outputSide = () => {
      const [gate, output] = ['a', pin(user, 'a.out0')].map((id) => centerOf(user.node(id).bounds));
      return [output.x - gate.x, output.y - gate.y];
    };
    select(user, 'a').key('r', { alt: true });
    expect([outputSide(), user.node('a').style.facing]).toEqual([[0, 30], 'south']);
    user.key('V', { shift: true });
    expect([outputSide(), user.node('a').style.flipY]).toEqual([[0, -30], true]);
    user.key('r', { alt: true });
    expect(outputSide()).toEqual([30, 0]);
    expect(user.node('a').style).toMatchObject({ facing: 'west', flipX: true, flipY: false });
  });
});

describe('LOGIC-3 an LED', () => {
  test('counts up and down through its stored value, and wraps', () => {
    const user = bench();
    place(user, 'led', 'led', 100, 100);
    select(user, 'led').key('-');
    expect(shown(user, 'led')).toBe('15');
    user.key('+', { shift: true });
    expect(shown(user, 'led')).toBe('0');
    runAction(
      user.editor,
      actionsOf(user.editor).find(({ id }) => id === 'logic.increment'),
    );
    expect(shown(user, 'led')).toBe('1');
  });

  test('with any input wired shows and relays their sum, and else what it stores', () => {
    const user = bench();
    place(user, 'one', 'one', 0, 0);
    place(user, 'led', 'led', 200, 0, { label: '9' });
    place(user, 'next', 'led', 400, 0);
    for (const bit of [0, 1, 2, 3]) wire(user, `led.out${bit}`, `next.in${bit}`);
    expect([shown(user, 'led'), shown(user, 'next')]).toEqual(['9', '9']);
    const wires = [wire(user, 'one.out0', 'led.in1'), wire(user, 'one.out0', 'led.in2')];
    expect([shown(user, 'led'), shown(user, 'next')]).toEqual(['6', '6']);
    select(user, 'led').key('-');
    change(user, ...wires.map(destroy));
    expect(shown(user, 'next')).toBe('9');
  });

  test.each(['16', '-1', '2.5', 'x', ''])('refuses the value "%s"', (label) => {
    const user = bench();
    place(user, 'led', 'led', 100, 100);
    expect(user.editor.edit('Type', [set('led', { label })])).toBe(false);
    expect(user.notices).toEqual(['The value is a whole number from 0 to 15.']);
  });
});

describe('LOGIC-4 containers', () => {
  test('a circuit has eight terminals, which pass signals in and out again', () => {
    const user = bench();
    place(user, 'one', 'one', 0, 0);
    place(user, 'outer', 'circuit', 100, 0, { width: 500, height: 300 });
    place(user, 'inner', 'circuit', 100, 50, { parent: 'outer' });
    place(user, 'or', 'or', 100, 60, { parent: 'inner' });
    place(user, 'led', 'led', 700, 0);
    const path = ['one.out0', 'outer.pass0', 'inner.pass1', 'or.in0'];
    const back = ['or.out0', 'inner.pass5', 'outer.pass7', 'led.in2'];
    for (const pins of [path, back]) pins.slice(1).forEach((to, at) => wire(user, pins[at], to));
    expect([user.node('outer').borderItems.length, shown(user, 'led')]).toEqual([8, '4']);
  });

  test('a part that is dragged into a circuit, and out, changes its owner and keeps its wire', () => {
    const user = bench();
    place(user, 'circuit', 'circuit', 300, 100);
    place(user, 'one', 'one', 100, 100);
    place(user, 'led', 'led', 100, 400);
    wire(user, 'one.out0', 'led.in0');
    const owner = () => elementsOf(user, 'constant')[0].parent;
    user.drag('one', { x: 450, y: 200 });
    expect([owner(), shown(user, 'led')]).toEqual([user.node('circuit').model.element, '1']);
    user.drag('one', { x: 100, y: 100 });
    expect([owner(), shown(user, 'led')]).toEqual([undefined, '1']);
  });

  test('a wire outlives the circuit that its ends have left', () => {
    const user = bench();
    place(user, 'circuit', 'circuit', 300, 100);
    place(user, 'one', 'one', 40, 60, { parent: 'circuit' });
    place(user, 'led', 'led', 140, 60, { parent: 'circuit' });
    wire(user, 'one.out0', 'led.in0');
    user.drag('one', { x: 100, y: 500 }).drag('led', { x: 300, y: 500 });
    select(user, 'circuit').key('Delete');
    expect([elementsOf(user, 'circuit'), shown(user, 'led')]).toEqual([[], '1']);
  });

  test('a wire outlives the gate that it was first drawn on', () => {
    const user = bench();
    place(user, 'first', 'and', 100, 100);
    place(user, 'one', 'one', 100, 300);
    place(user, 'led', 'led', 300, 300);
    const id = wire(user, 'first.out0', 'first.in0');
    change(user, set(id, { source: pin(user, 'one.out0'), target: pin(user, 'led.in1') }));
    change(user, destroy('first'));
    expect(shown(user, 'led')).toBe('2');
  });

  test('a locked part keeps its value, and a locked or collapsed circuit offers no parts', () => {
    const user = bench();
    place(user, 'zero', 'zero', 0, 0, { locked: true });
    place(user, 'locked', 'circuit', 100, 100, { locked: true });
    place(user, 'shut', 'circuit', 500, 100, { collapsed: true });
    select(user, 'zero').key('+');
    expect([shown(user, 'zero'), user.notices]).toEqual([
      '0',
      ['A shape is locked. Unlock it first.'],
    ]);
    for (const id of ['locked', 'shut']) {
      expect(select(user, id).key('n', { alt: true }).canvas.assistants.menu).toBeUndefined();
    }
  });

  test('a flow container lines its parts up in order', () => {
    const user = bench();
    place(user, 'flow', 'flow', 100, 100);
    place(user, 'first', 'and', 0, 0, { parent: 'flow' });
    place(user, 'second', 'or', 0, 0, { parent: 'flow' });
    const lefts = () => ['first', 'second'].map((id) => user.node(id).bounds.x);
    expect(lefts()).toEqual([124, 224]);
    user.drag('second', { x: 110, y: 156 });
    expect(lefts()).toEqual([224, 124]);
  });

  test('a part that a script gives to a circuit is shown in it', () => {
    const user = bench();
    place(user, 'circuit', 'circuit', 100, 100);
    const parent = user.node('circuit').model.element;
    change(user, create({ id: 'gate', kind: 'element', type: 'logic.and', parent }));
    const gate = user.node('circuit').childNodes.find(({ model }) => model.element === 'gate');
    expect(gate.borderItems).toHaveLength(3);
  });
});
