import { readFileSync } from 'node:fs';
import { clipboardText, paste, readPasted } from '@armature/core';
import { containsPoint, centerOf, inflate } from '@armature/geometry';
import { destroy, parseDocument, serializeDocument } from '@armature/model';
import { describe, expect, test } from 'vitest';
import { HeadlessEditor } from '../headless';
import { change, select } from '../kernel/stage';
import { bench, pin, place, shown, wire } from './bench';

const ADDER = readFileSync(
  new URL('../../../../public/examples/four-bit-adder.armature', import.meta.url),
  'utf8',
);

describe('a circuit in an editor without Logic', () => {
  function opened() {
    const user = new HeadlessEditor();
    user.open(ADDER);
    return user;
  }

  test('shows the names of its elements, and saves to the same bytes', async () => {
    const user = opened();
    const [{ nodes }] = (await user.api.describe()).diagrams;
    expect(nodes.find(({ id }) => id === 'bit1').label).toBe('Bit 1');
    expect(user.save()).toBe(ADDER);
  });

  test('keeps its terminals small, and on the sides where they were', () => {
    const { bounds, borderItems } = opened().node('bit1');
    const sides = borderItems.map((item) => centerOf(item.bounds).x - bounds.x);
    expect(sides).toEqual([0, 0, 0, bounds.width, bounds.width]);
  });
});

describe('a circuit that was edited by hand', () => {
  /**
   *     one ──first──▶ gate ──second──▶ led
   */
  function edited(edit) {
    const user = bench();
    place(user, 'one', 'one', 0, 0);
    place(user, 'gate', 'or', 200, 0);
    place(user, 'led', 'led', 400, 0);
    wire(user, 'one.out0', 'gate.in0', 'first');
    wire(user, 'gate.out0', 'led.in0', 'second');
    const json = JSON.parse(user.save());
    const get = (id) => json.records.find((record) => record.id === id);
    const view = (name) => get(name.includes('.') ? pin(user, name) : name);
    const element = (name) => get(view(name).element);
    const rewire = (name, end, to) => {
      view(name)[end] = view(to).id;
      element(name)[end] = element(to).id;
    };
    const remove = (isGone) => (json.records = json.records.filter((one) => !isGone(one)));
    edit({ view, element, rewire, remove });
    return serializeDocument(parseDocument(JSON.stringify(json)));
  }

  const EDITS = {
    'a wire between two inputs': ({ rewire }) => rewire('second', 'source', 'gate.in0'),
    'a wire between two outputs': ({ rewire }) => rewire('first', 'target', 'gate.out0'),
    'two wires into one input': ({ rewire }) => rewire('first', 'target', 'led.in0'),
    'a wire to a whole gate': ({ rewire }) => rewire('first', 'target', 'gate'),
    'a wire that ends on another': ({ rewire }) => rewire('first', 'target', 'second'),
    'a gate with no terminals': ({ view, element, remove }) => {
      const owners = [view('gate').id, element('gate').id];
      remove(({ type, parent }) => type === 'logic.wire' || owners.includes(parent));
    },
    'a gate whose terminals have no views': ({ remove }) =>
      remove(({ kind, parent }) => kind === 'edge' || parent === 'gate'),
    'a gate with no element': ({ view }) => delete view('gate').element,
    'a gate that shows a wire': ({ view, element }) => (view('gate').element = element('first').id),
    'a wire with no ends': ({ element }) =>
      Object.assign(element('first'), { source: undefined, target: undefined }),
    'a wire that is drawn elsewhere': ({ view }) => (view('first').target = view('led.in3').id),
    'a terminal with no owner': ({ element }) => delete element('gate.out0').parent,
    'a terminal far off the border': ({ view }) => (view('gate.in0').onBorder = { x: -7, y: 1e9 }),
    'a terminal in the middle': ({ view }) => (view('gate.in0').onBorder = { x: 0.5, y: 0.5 }),
    'odd pins and values': ({ element }) => {
      element('gate.in0').attributes = { pin: 99 };
      element('gate.out0').attributes = { pin: 'first' };
      element('one').attributes = { value: [1] };
    },
  };

  test.each(Object.keys(EDITS))('with %s opens whole, and can be edited', async (name) => {
    const [text, user] = [edited(EDITS[name]), bench()];
    user.open(text);
    const [{ nodes, edges }] = (await user.api.describe()).diagrams;
    expect(nodes.length + edges.length).toBe(text.match(/"kind":"(node|edge)"/g).length);
    expect(shown(user, 'led')).toMatch(/^\d+$/);
    const { bounds, borderItems } = user.node('gate');
    for (const item of borderItems)
      expect(containsPoint(inflate(bounds, 0.1), centerOf(item.bounds))).toBe(true);
    expect(user.save()).toBe(text);

    user.dragBy('gate', 0, 120);
    expect(user.node('gate').bounds.y).toBeGreaterThan(100);
    change(user, destroy('gate'), destroy('one'), destroy('led'));
    expect(user.domain.store.viewsIn('main')).toEqual([]);
    expect(user.undo().undo().save()).toBe(text);
    expect(user.notices).toEqual([]);
  });

  test.each(Object.keys(EDITS))('with %s is pasted whole, or refused', async (name) => {
    const [user, other] = [bench(), bench()];
    user.open(edited(EDITS[name]));
    const blank = other.save();
    const text = clipboardText(select(user, 'one', 'gate', 'led').canvas.selectedViews);
    const isPasted = paste(other.canvas, await readPasted(other.domain, text));
    const shapes = other.domain.store.viewsIn('main').filter(({ kind }) => kind === 'node');
    expect([shapes.length, other.notices.length]).toEqual(isPasted ? [3, 0] : [0, 1]);
    expect(other.undo().save()).toBe(blank);
  });
});
