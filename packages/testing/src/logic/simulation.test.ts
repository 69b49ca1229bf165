import { readFileSync } from 'node:fs';
import { destroy, set } from '@armature/model';
import { describe, expect, test } from 'vitest';
import { change } from '../kernel/stage';
import { bench, place, shown, wire } from './bench';

const SAMPLE = new URL('../../../../public/examples/four-bit-adder.armature', import.meta.url);

const setTo = (user, id, value) => change(user, set(id, { label: String(value) }));

/** What an LED on a part's outputs shows for each number that another gives its inputs. */
function truthTable(type, inputs, outputs) {
  const user = bench();
  place(user, 'in', 'led', 0, 0);
  place(user, 'part', type, 200, 0);
  place(user, 'out', 'led', 400, 0);
  for (let bit = 0; bit < inputs; bit++) wire(user, `in.out${bit}`, `part.in${bit}`);
  for (let bit = 0; bit < outputs; bit++) wire(user, `part.out${bit}`, `out.in${bit}`);
  return Array.from({ length: 2 ** inputs }, (_, value) => {
    setTo(user, 'in', value);
    return Number(shown(user, 'out'));
  });
}

test.each([
  ['LOGIC-2', 'and', 2, 1, [0, 0, 0, 1]],
  ['LOGIC-2', 'or', 2, 1, [0, 1, 1, 1]],
  ['LOGIC-2', 'xor', 2, 1, [0, 1, 1, 0]],
  ['LOGIC-2 an input with no wire reads 0:', 'and', 1, 1, [0, 0]],
  ['LOGIC-2 an input with no wire reads 0:', 'xor', 1, 1, [0, 1]],
  ['LOGIC-4', 'halfAdder', 2, 2, [0, 1, 1, 2]],
  ['LOGIC-1', 'fullAdder', 3, 2, [0, 1, 1, 2, 1, 2, 2, 3]],
])('%s the truth table of %s', (_, type, inputs, outputs, table) => {
  expect(truthTable(type, inputs, outputs)).toEqual(table);
});

test('the four-bit adder gives the right sum for all 256 inputs', () => {
  const user = bench();
  user.open(readFileSync(SAMPLE, 'utf8'));
  const read = (id) => Number(user.node(id).model.label);
  for (let a = 0; a < 16; a++) {
    setTo(user, 'a', a);
    for (let b = 0; b < 16; b++) {
      setTo(user, 'b', b);
      expect([a, b, read('sum') + 16 * read('carry')]).toEqual([a, b, a + b]);
    }
  }
});

describe('LOGIC-5 propagation', () => {
  test('follows each edit, undo and redo, and adds no step of its own', () => {
    const user = bench();
    place(user, 'one', 'one', 0, 0);
    place(user, 'led', 'led', 200, 0);
    const before = user.save();
    wire(user, 'one.out0', 'led.in1');
    expect(user.node('led').model.label).toBe('2');
    expect(user.undo().node('led').model.label).toBe('0');
    expect(user.save()).toBe(before);
    expect(user.redo().node('led').model.label).toBe('2');
  });

  test('saves no signal, and finds them again on opening', () => {
    const user = bench();
    place(user, 'source', 'led', 0, 0);
    place(user, 'led', 'led', 200, 0);
    wire(user, 'source.out2', 'led.in3');
    const before = user.save().split('\n');
    setTo(user, 'source', 4);
    const changed = user
      .save()
      .split('\n')
      .filter((line) => !before.includes(line));
    expect(changed).toEqual([expect.stringContaining('"attributes":{"value":4}')]);

    const other = bench();
    other.open(user.save());
    expect(other.node('led').model.label).toBe('8');
  });

  test('a loop that settles holds its state', () => {
    const user = bench();
    place(user, 'set', 'zero', 0, 0);
    place(user, 'or', 'or', 200, 0);
    place(user, 'led', 'led', 400, 0);
    wire(user, 'set.out0', 'or.in0');
    wire(user, 'or.out0', 'or.in1');
    wire(user, 'or.out0', 'led.in0');
    expect(shown(user, 'led')).toBe('0');
    setTo(user, 'set', 1);
    setTo(user, 'set', 0);
    expect(shown(user, 'led')).toBe('1');
  });

  test('a loop that never settles is cut off and flagged, and the rest goes on', () => {
    const user = bench();
    place(user, 'one', 'one', 0, 0);
    place(user, 'xor', 'xor', 200, 0);
    place(user, 'fed', 'led', 400, 0);
    place(user, 'apart', 'led', 400, 200);
    const steady = wire(user, 'one.out0', 'xor.in0');
    wire(user, 'one.out0', 'apart.in0');
    wire(user, 'xor.out0', 'fed.in0');
    const loop = wire(user, 'xor.out0', 'xor.in1');
    expect([loop, 'fed', 'apart'].map((id) => shown(user, id))).toEqual([
      'never settles',
      '?',
      '1',
    ]);
    expect([loop, steady].map((id) => user.connection(id).style.dash)).toEqual(['dashed', 'solid']);
    change(user, destroy(loop));
    expect(shown(user, 'fed')).toBe('1');
  });

  test('a long chain settles, in whatever order its records come', () => {
    const length = 4000;
    const records = [{ id: 'main', kind: 'diagram', type: 'freeform', name: 'Main' }];
    const element = (id, type, more) => ({ id, kind: 'element', type: `logic.${type}`, ...more });
    for (let at = length; at >= 0; at--) {
      const type = at === 0 ? 'constant' : at === length ? 'led' : 'or';
      records.push(
        element(`part${at}`, type, { attributes: { value: Number(at === 0) } }),
        element(`out${at}`, 'output', { parent: `part${at}` }),
      );
      if (at === 0) continue;
      records.push(
        element(`in${at}`, 'input', { parent: `part${at}` }),
        element(`wire${at}`, 'wire', { source: `out${at - 1}`, target: `in${at}` }),
      );
    }
    const view = { kind: 'node', type: 'logic.led', parent: 'main', x: 0, y: 0 };
    records.push({ ...view, id: 'led', element: `part${length}` });
    const user = bench();
    const data = { records: records.map((record) => ({ ...record, order: 'a0' })) };
    user.editor.open({ name: 'Chain', data, warnings: [] });
    expect(shown(user, 'led')).toBe('1');
  });
});
