import { readFileSync } from 'node:fs';
import {
  canCopy,
  clipboardText,
  fragmentFigure,
  fragmentOf,
  parseFragment,
  paste,
  readPasted,
  serializeFragment,
} from '@armature/core';
import { create, destroy, set } from '@armature/model';
import { describe, expect, test } from 'vitest';
import {
  addElement,
  elementsOf,
  modeler,
  show,
  threeClassifiers,
} from '../kernel/elements/language';
import { run } from '../kernel/arranging/support';
import { change, select } from '../kernel/stage';
import { bench, pin, place, shown, wire } from './bench';

const ADDER = readFileSync(
  new URL('../../../../public/examples/four-bit-adder.armature', import.meta.url),
  'utf8',
);

function adder() {
  const user = bench();
  user.open(ADDER);
  return user;
}

const copy = (user, ...names) => clipboardText(select(user, ...names).canvas.selectedViews);
const typesIn = (user) =>
  elementsOf(user)
    .map(({ type }) => type)
    .sort();
const namesIn = (user) =>
  elementsOf(user)
    .flatMap(({ name }) => name ?? [])
    .sort();
const labelsIn = async (user, at = 0) =>
  (await user.api.describe()).diagrams[at].nodes.map(({ label }) => label);

async function pasteInto(user, text, point = { x: 400, y: 300 }) {
  paste(user.canvas, await readPasted(user.domain, text), point);
  expect(user.notices).toEqual([]);
}

describe('the clipboard', () => {
  test('takes a whole circuit to another document, where it works', async () => {
    const [user, other] = [adder(), bench()];
    await pasteInto(other, copy(user, ...user.domain.store.viewsIn('main').map(({ id }) => id)));
    expect(typesIn(other)).toEqual(typesIn(user));
    expect(await labelsIn(other)).toEqual(await labelsIn(user));
  });

  test('takes a gate out of its circuit without the circuit, and puts it into another', async () => {
    const other = bench();
    place(other, 'home', 'circuit', 260, 200);
    await pasteInto(other, copy(adder(), 'xor'));
    expect(elementsOf(other, 'logic.circuit')).toHaveLength(1);
    expect(elementsOf(other, 'logic.xor')).toMatchObject([
      { parent: other.node('home').model.element },
    ]);
    expect(other.node('home').childNodes.filter(({ model }) => !model.onBorder)).toHaveLength(1);
  });

  test('has no use for a wire or a terminal alone, and leaves out those that stray', async () => {
    const [user, other] = [bench(), bench()];
    place(user, 'one', 'one', 0, 0);
    place(user, 'led', 'led', 200, 0);
    wire(user, 'one.out0', 'led.in0', 'w');
    const terminal = pin(user, 'led.in0');
    expect([copy(user, 'w'), copy(user, terminal)]).toEqual([undefined, undefined]);
    await pasteInto(other, copy(user, 'one', 'w', terminal));
    expect(typesIn(other)).toEqual(['logic.constant', 'logic.output']);
  });

  test('leaves out a circuit’s terminal that was selected along with its gates', async () => {
    const [user, other] = [adder(), bench()];
    await pasteInto(other, copy(user, 'xor', pin(user, 'bit0.pass1')));
    expect(other.domain.store.viewsIn('main')).toMatchObject([{ type: 'logic.xor' }]);
  });

  test('has no use for a compartment alone', () => {
    expect(canCopy(threeClassifiers().node('a').childNodes)).toBe(false);
  });

  test('brings a class to another document once, with its owner and its operations', async () => {
    const [user, other] = [modeler(), modeler()];
    addElement(user, 'P', 'package');
    addElement(user, 'A', 'class', { parent: 'P' });
    addElement(user, 'open', 'operation', { parent: 'A' });
    addElement(user, 'B', 'class', { parent: 'P' });
    show(user, 'a', 'class', 0, 0);
    await pasteInto(other, copy(user, 'a'));
    await pasteInto(other, copy(user, 'a'), { x: 0, y: 0 });
    expect(namesIn(other)).toEqual(['A', 'P', 'open']);
    expect(await labelsIn(other)).toEqual(['A', '', 'open', 'A', '', 'open']);
  });

  test('brings back a relationship that has been deleted since it was copied', async () => {
    const user = threeClassifiers();
    const ends = { source: 'a', target: 'b' };
    change(user, create({ id: 'ab', kind: 'edge', type: 'uses', parent: 'main', ...ends }));
    const text = copy(user, 'a', 'b');
    change(user, destroy('A'));
    await pasteInto(user, text, { x: 400, y: 600 });
    expect(elementsOf(user, 'uses')).toMatchObject([{ source: 'A', target: 'B' }]);
  });
});

describe('a saved shape', () => {
  test('is pictured with its values and live wires', () => {
    const user = adder();
    const fragment = parseFragment(
      serializeFragment(fragmentOf([user.node('a'), user.node('bit1')]), user.domain.config),
      user.domain.config,
    );
    const picture = JSON.stringify(fragmentFigure(user.domain, fragment));
    expect(picture).toContain('"text":"6"');
    expect(picture).toContain('"stroke":"#12934f"');
  });
});

describe('a duplicated diagram', () => {
  test('has a circuit of its own', async () => {
    const user = adder();
    run(user, 'diagram.duplicate');
    expect(elementsOf(user)).toHaveLength(2 * elementsOf(adder()).length);
    expect(await labelsIn(user, 1)).toEqual(await labelsIn(user, 0));
    change(user, set('a', { label: '1' }));
    expect(shown(user, 'sum')).toBe('8');
    expect(await labelsIn(user, 1)).toContain('13');
    expect(user.undo().undo().save()).toBe(ADDER);
  });

  test('shows the same classes, in the same package', async () => {
    const user = threeClassifiers();
    show(user, 'p', 'package', 600, 0);
    addElement(user, 'C', 'class', { parent: 'P' });
    addElement(user, 'open', 'operation', { parent: 'C' });
    const elements = elementsOf(user);
    run(user, 'diagram.duplicate');
    expect(elementsOf(user)).toEqual(elements);
    expect(await labelsIn(user, 1)).toEqual(await labelsIn(user, 0));
  });
});
