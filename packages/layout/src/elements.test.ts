import { readFileSync } from 'node:fs';
import { ConnectionPart, NodePart, nodeTypes, pathFigure } from '@armature/core';
import {
  containsRect,
  distanceToPolyline,
  cornersOf,
  inflate,
  intersects,
  polylineTouchesRect,
  rectPath,
  subtract,
} from '@armature/geometry';
import { create, set } from '@armature/model';
import { bench, place, wire } from '@armature/testing/logic';
import { addElement, modeler, show } from '@armature/testing/modeling';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { ALGORITHMS, layOut } from '.';
import { inProcess } from './in-process';

const ADDER = readFileSync(
  new URL('../../../public/examples/four-bit-adder.armature', import.meta.url),
  'utf8',
);

function adder() {
  const user = bench();
  user.open(ADDER);
  return user;
}

async function run(user, algorithm?) {
  const command = await layOut(user.canvas, { algorithm, engine: inProcess });
  expect(user.domain.execute(command).status).toBe('done');
  expect(user.notices).toEqual([]);
}

const edit = ({ domain }, ...edits) => domain.execute(domain.edit('Change', edits));
const partsOf = (user, kind) =>
  user.canvas.scene
    .resting()
    .map(({ part }) => part)
    .filter((part) => part instanceof kind);
const sizeOf = ({ bounds: { width, height } }) => ({ width, height });

/** Overlapping parts, parts outside their circuits, and wires through parts or off their pins. */
function faultsOf(user) {
  const shapes = partsOf(user, NodePart).filter(({ model }) => !model.onBorder);
  const wires = partsOf(user, ConnectionPart);
  const loose = wires.filter((line) =>
    ['source', 'target'].some(
      (end) =>
        distanceToPolyline(line.tipAt(end), cornersOf(line.endNodes[end].bounds), true) > 0.1,
    ),
  );
  const clashes = shapes.flatMap((shape) => {
    const inside = inflate(shape.bounds, -1);
    return [
      ...wires.filter(({ points }) => !shape.isContainer && polylineTouchesRect(points, inside)),
      ...shapes.filter((other) =>
        other.parent === shape
          ? !containsRect(inside, other.bounds)
          : other !== shape && other.parent === shape.parent && intersects(inside, other.bounds),
      ),
    ].map(({ id }) => `${id} and ${shape.id}`);
  });
  return [...loose.map(({ id }) => `${id} is loose`), ...clashes];
}

describe('laying out a circuit', () => {
  test.each(ALGORITHMS)('%s moves the parts, and leaves terminals and elements', async (name) => {
    const user = adder();
    const lasting = () => [
      user.domain.store.records().filter(({ kind, onBorder }) => kind === 'element' || onBorder),
      ['a', 'xor', 'bit1'].map((id) => sizeOf(user.node(id))),
    ];
    const before = lasting();
    await run(user, name);
    expect(lasting()).toEqual(before);
    expect(faultsOf(user)).toEqual([]);
    expect(user.undo().save()).toBe(ADDER);
  });

  test('by default every wire runs from left to right, within a circuit too', async () => {
    const user = adder();
    await run(user);
    const wires = partsOf(user, ConnectionPart);
    const turnsBack = ({ points }) => points.some(({ x }, at) => x < points[at - 1]?.x);
    expect(wires).toHaveLength(22);
    expect(wires.filter(turnsBack).map(({ id }) => id)).toEqual([]);
  });

  test('parts lie in the order of the pins that they feed, level with one', async () => {
    const user = bench();
    place(user, 'led', 'led', 0, 0);
    for (const index of [2, 0, 3, 1]) {
      place(user, `c${index}`, 'constant', 300, 300);
      wire(user, `c${index}.out0`, `led.in${index}`, `w${index}`);
    }
    await run(user);
    const levels = [0, 1, 2, 3].map((index) => user.node(`c${index}`).bounds.y);
    expect(levels).toEqual(levels.toSorted((a, b) => a - b));
    expect(partsOf(user, ConnectionPart).some(({ points }) => points.length === 2)).toBe(true);
  });

  test('a selected circuit has its parts laid out, and an empty one keeps its size', async () => {
    const user = adder();
    place(user, 'empty', 'circuit', 900, 900);
    const [led, pins] = [
      user.node('a').bounds,
      user.node('bit0').borderItems.map((one) => one.model),
    ];
    user.canvas.selection.set([user.node('bit0')]);
    await run(user, 'right');
    expect(user.node('a').bounds).toEqual(led);
    expect(user.node('bit0').borderItems.map((one) => one.model)).toEqual(pins);
    expect(faultsOf(user)).toEqual([]);

    user.canvas.selection.set([]);
    await run(user, 'right');
    expect(sizeOf(user.node('empty'))).toEqual({ width: 280, height: 200 });
  });

  test('a text just above a part goes with it, and one further off does not', async () => {
    const user = adder();
    const offset = (text, part) => subtract(user.node(text).bounds, user.node(part).bounds);
    const [near, far] = [offset('sum-label', 'sum'), offset('hint', 'b')];
    await run(user);
    expect(offset('sum-label', 'sum')).toEqual(near);
    expect(offset('hint', 'b')).not.toEqual(far);
  });

  test.each(ALGORITHMS)('%s sorts out any wiring, through nested circuits', async (name) => {
    const homes = ['main', 'outer', 'inner'];
    const gates = fc.array(fc.constantFrom(...homes), { minLength: 2, maxLength: 5 });
    const links = fc.array(fc.tuple(fc.nat(), fc.nat()), { maxLength: 8 });
    const property = fc.asyncProperty(gates, links, async (parents, pairs) => {
      const user = bench();
      place(user, 'outer', 'circuit', 0, 0);
      place(user, 'inner', 'circuit', 20, 20, { parent: 'outer' });
      parents.forEach((parent, at) => place(user, `g${at}`, 'and', 30, 30, { parent }));
      const passages = ['outer.pass1', 'outer.pass5', 'inner.pass2', 'inner.pass6'];
      const outputs = [...passages, ...parents.map((_, at) => `g${at}.out0`)];
      const inputs = [...passages, ...parents.flatMap((_, at) => [`g${at}.in0`, `g${at}.in1`])];
      pairs.forEach(([from, to], at) => {
        const [output, [input]] = [
          outputs[from % outputs.length],
          inputs.splice(to % inputs.length, 1),
        ];
        if (input !== output) wire(user, output, input, `w${at}`);
      });
      await run(user, name);
      expect(faultsOf(user)).toEqual([]);
    });
    await fc.assert(property, { seed: 7, numRuns: 8 });
  });
});

describe('laying out a model', () => {
  test.each([false, true])('compartments keep their stack (container: %s)', async (container) => {
    const user = modeler();
    show(user, 'a', 'class', 100, 100, { container });
    show(user, 'b', 'class', 100, 100);
    for (const id of ['open', 'close']) addElement(user, id, 'operation', { parent: 'A' });
    const ends = { source: 'a', target: 'b' };
    edit(user, create({ id: 'ab', kind: 'edge', type: 'uses', parent: 'main', ...ends }));
    const stack = () => [sizeOf(user.node('a')), user.node('a').childNodes.map((one) => one.model)];
    const before = stack();
    await run(user);
    expect(stack()).toEqual(before);
    const [a, b] = [user.node('a').bounds, user.node('b').bounds];
    expect(b.y).toBeGreaterThan(a.y + a.height);
  });

  test('a selected compartment of free shapes grows, and its node with it', async () => {
    const user = modeler();
    edit(user, create({ id: 'room', kind: 'node', type: 'room', parent: 'main', x: 0, y: 0 }));
    const [floor] = user.node('room').childNodes;
    for (const id of ['i', 'j', 'k']) show(user, id, 'interface', 10, 10, { parent: floor.id });
    user.canvas.selection.set([floor]);
    await run(user);
    expect(faultsOf(user).filter((fault) => !fault.startsWith(floor.id))).toEqual([]);
    expect(user.node(floor.id).bounds.width).toBe(user.node('room').bounds.width);
  });

  test('names from elements count for the size of a package, a shape and a gap', async () => {
    const figure = ({ box }) => pathFigure(rectPath(box), {});
    const size = { width: 10, height: 10 };
    const tag = { id: 'tag', name: 'Tag', element: 'named', fitsLabel: true, size, figure };
    const user = modeler(nodeTypes.of({ ...tag, style: { wrap: false } }));
    show(user, 'p', 'package', 0, 0);
    addElement(user, 'I', 'interface', { parent: 'P' });
    for (const id of ['s', 't']) {
      addElement(user, id.toUpperCase(), 'named', { name: id.repeat(40) });
      show(user, id, 'tag', 500, 0);
    }
    const line = { id: 'st', kind: 'edge', type: 'refers', parent: 'main' };
    edit(user, create({ ...line, source: 's', target: 't', label: 'x'.repeat(30) }));
    edit(user, set('P', { name: 'p'.repeat(60) }));
    await run(user, 'right');
    const [p, s, t] = ['p', 's', 't'].map((id) => user.node(id).bounds);
    expect(p.width).toBeGreaterThan(1.3 * s.width);
    expect(s.width).toBeGreaterThan(200);
    expect(t.x - s.x - s.width).toBeGreaterThan(user.connection('st').labelBounds.width);
  });
});
