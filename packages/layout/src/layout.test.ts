import { ConnectionPart, NodePart } from '@armature/core';
import {
  centerOf,
  containsRect,
  inflate,
  intersects,
  polylineTouchesRect,
} from '@armature/geometry';
import { HeadlessEditor } from '@armature/testing/headless';
import { set } from '@armature/model';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { ALGORITHMS, layOut } from '.';
import { inProcess } from './in-process';

const at = (id, more = {}) => ({ id, label: id, x: 100, y: 100, ...more });
const links = (text) => text.split(' ').map(([source, target]) => ({ source, target }));

async function drawn(nodes, edges = []) {
  const user = new HeadlessEditor();
  await user.api.add({ nodes, edges });
  return user;
}

async function run(user, algorithm, options = {}) {
  const command = await layOut(user.canvas, { algorithm, engine: inProcess, ...options });
  expect(user.domain.execute(command).status).toBe('done');
  expect(user.notices).toEqual([]);
}

/** Siblings that overlap, children outside their parents, and lines through shapes. */
function faultsOf(user) {
  const parts = user.canvas.scene.resting().map(({ part }) => part);
  const nodes = parts.filter((part) => part instanceof NodePart);
  const lines = parts.filter((part) => part instanceof ConnectionPart);
  return nodes.flatMap((node) => {
    const inside = inflate(node.bounds, -1);
    const crossing = lines.filter(
      ({ points, endNodes }) =>
        node.childNodes.length === 0 &&
        !Object.values(endNodes).includes(node) &&
        polylineTouchesRect(points, inside),
    );
    const overlapping = nodes.filter(
      (other) => other !== node && other.parent === node.parent && intersects(inside, other.bounds),
    );
    const escaped = node.childNodes.filter((child) => !containsRect(node.bounds, child.bounds));
    return [...crossing, ...overlapping, ...escaped].map(({ id }) => `${id} and ${node.id}`);
  });
}

const centre = (user, id) => centerOf(user.node(id).bounds);

describe('automatic layout', () => {
  test.each([
    ['down', 'y', 1],
    ['up', 'y', -1],
    ['right', 'x', 1],
    ['left', 'x', -1],
  ])('layers run %s, as one undo step', async (algorithm, axis, sign) => {
    const user = await drawn(
      'ABCD'.split('').map((id) => at(id)),
      links('AB BC CD DB'),
    );
    const before = user.save();
    await run(user, algorithm);
    const levels = 'ABCD'.split('').map((id) => sign * centre(user, id)[axis]);
    expect(levels).toEqual([...new Set(levels)].sort((a, b) => a - b));
    expect(user.undo().save()).toBe(before);
  });

  test.each(['AB AC BD BE', 'BA CA DB EB'])(
    'a tree has each parent over its children: %s',
    async (text) => {
      const user = await drawn(
        'EDCBA'.split('').map((id) => at(id)),
        links(text),
      );
      await run(user, 'tree');
      const [a, b, c, d, e] = 'ABCDE'.split('').map((id) => centre(user, id));
      expect([a.y < b.y, b.y === c.y, b.y < d.y, d.y === e.y]).toEqual([true, true, true, true]);
      expect(Math.abs(b.x - (d.x + e.x) / 2)).toBeLessThan(1);
    },
  );

  test('force puts neighbours nearer than strangers', async () => {
    const user = await drawn(
      'ABCDEF'.split('').map((id) => at(id)),
      links('AB BC CA CD DE EF FD'),
    );
    await run(user, 'force');
    const gap = (a, b) =>
      Math.hypot(centre(user, a).x - centre(user, b).x, centre(user, a).y - centre(user, b).y);
    expect(gap('A', 'B')).toBeLessThan(gap('A', 'F') / 2);
  });

  test.each(ALGORITHMS)(
    '%s leaves any nested graph with no overlap, and no line through a shape',
    async (algorithm) => {
      const shape = fc.record({
        width: fc.integer({ min: 20, max: 200 }),
        height: fc.integer({ min: 20, max: 120 }),
        holder: fc.nat(8),
        type: fc.constantFrom('rectangle', 'diamond', 'ellipse', 'actor'),
      });
      const graphs = fc.tuple(
        fc.array(shape, { minLength: 1, maxLength: 14, size: 'max' }),
        fc.array(fc.tuple(fc.nat(), fc.nat()), { maxLength: 18, size: 'max' }),
      );
      await fc.assert(
        fc.asyncProperty(graphs, async ([shapes, pairs]) => {
          const holds = (index) =>
            index < 3 && shapes.some(({ holder }, other) => holder === index && other > index);
          const nodes = shapes.map(({ holder, type, ...size }, index) =>
            at(`n${index}`, {
              ...size,
              type: holds(index) ? 'container' : type,
              ...(holder < index && holds(holder) && { parent: `n${holder}` }),
            }),
          );
          const user = await drawn(
            nodes,
            pairs.map(([a, b]) => ({
              source: `n${a % nodes.length}`,
              target: `n${b % nodes.length}`,
            })),
          );
          await run(user, algorithm);
          expect(faultsOf(user)).toEqual([]);
        }),
        { seed: 7, numRuns: 12, endOnFailure: true },
      );
    },
  );

  test('a selection is laid out alone, clear of what stays, and its container grows', async () => {
    const inside = 'ABC'.split('').map((id) => at(id, { parent: 'Box', x: 130, y: 150 }));
    const stays = at('S', { parent: 'Box', x: 130, y: 260 });
    const user = await drawn(
      [at('Box', { width: 200, height: 240 }), ...inside, stays],
      links('AB BC'),
    );
    user.canvas.selection.set('ABC'.split('').map((id) => user.part(id)));
    await run(user, 'down');
    expect(user.node('S').bounds).toMatchObject({ x: 130, y: 260 });
    expect(faultsOf(user)).toEqual([]);
  });

  test('a frame keeps the shapes that it was drawn round, and a badge stays on its shape', async () => {
    const frame = at('Frame', { x: 0, y: 0, width: 400, height: 300 });
    const badge = at('badge', { x: 605, y: 105, width: 10, height: 10 });
    const user = await drawn(
      [frame, at('A'), at('B', { x: 250 }), at('C', { x: 600 }), badge],
      links('AB BC'),
    );
    await run(user, 'down');
    const [around, c] = [user.node('Frame').bounds, user.node('C').bounds];
    expect('ABC'.split('').map((id) => containsRect(around, user.node(id).bounds))).toEqual([
      true,
      true,
      false,
    ]);
    expect(user.node('badge').bounds).toMatchObject({ x: c.x + 5, y: c.y + 5 });
  });

  test('one flow runs through the lanes of a pool, which keep their order', async () => {
    const lane = (id, y) =>
      at(id, { type: 'swimlane', parent: 'Pool', x: 0, y, width: 600, height: 150 });
    const steps = 'ABCD'
      .split('')
      .map((id, index) => at(id, { parent: index % 2 ? 'First' : 'Second' }));
    const pool = at('Pool', { type: 'container', x: 0, y: 0, width: 600, height: 330 });
    const user = await drawn(
      [pool, lane('First', 30), lane('Second', 180), ...steps],
      links('AB BC CD'),
    );
    await run(user, 'right');
    const places = 'ABCD'.split('').map((id) => centre(user, id).x);
    expect(places).toEqual([...new Set(places)].sort((a, b) => a - b));
    const first = user.node('First').bounds;
    expect(user.node('Second').bounds).toMatchObject({
      x: first.x,
      y: first.y + first.height,
      width: first.width,
    });
    expect(faultsOf(user)).toEqual([]);
  });

  test.each(['ABC', 'ABXY'])('a container that grows covers no neighbour: %s', async (chosen) => {
    const inside = ['A', 'B', 'C'].map((id, index) =>
      at(id, { parent: 'Box', x: 20 + 160 * index, y: 50 }),
    );
    const outside = [at('X', { x: 0, y: 200 }), at('Y', { x: 200, y: 200 })];
    const box = at('Box', { x: 0, y: 0, width: 500, height: 130 });
    const user = await drawn([box, ...inside, ...outside], links('AB BC XY'));
    user.canvas.selection.set(chosen.split('').map((id) => user.part(id)));
    await run(user, 'down');
    expect(centre(user, 'A').y).toBeLessThan(centre(user, 'B').y);
    expect(faultsOf(user)).toEqual([]);
  });

  test('a second layout changes nothing, labels included', async () => {
    const edges = links('AB AC BD CD DE EA').map((link) => ({ ...link, label: 'depends on' }));
    const user = await drawn(
      ['A', 'B', 'C', 'D', 'E'].map((id) => at(id)),
      edges,
    );
    await run(user, 'down');
    const once = user.save();
    await run(user, 'down');
    expect(user.save()).toBe(once);
  });

  test('a hidden shape is still inside its container', async () => {
    const box = at('Box', { width: 600, height: 500 });
    const user = await drawn([
      box,
      at('A', { parent: 'Box' }),
      at('B', { parent: 'Box', x: 500, y: 500 }),
    ]);
    user.domain.execute(user.domain.edit('Hide', [set('B', { hidden: true })]));
    await run(user, 'down');
    expect(containsRect(user.node('Box').bounds, user.node('B').bounds)).toBe(true);
  });

  test('a locked shape stays, and nothing is put on it', async () => {
    const user = await drawn([at('A'), at('B'), at('C'), at('L', { y: 220 })], links('AB BC'));
    user.domain.execute(user.domain.edit('Lock', [set('L', { locked: true })]));
    await run(user, 'down');
    expect(user.node('L').bounds).toMatchObject({ x: 100, y: 220 });
    expect(faultsOf(user)).toEqual([]);
  });

  test('reports progress container by container, and stops when it is told to', async () => {
    const user = await drawn([
      at('Box'),
      at('A', { parent: 'Box' }),
      at('B', { parent: 'Box' }),
      at('C'),
    ]);
    const reports = [];
    await run(user, 'down', { onProgress: (placed, total) => reports.push(`${placed}/${total}`) });
    expect(reports).toEqual(['0/4', '2/4', '4/4']);
    const signal = AbortSignal.abort(new Error('Stop.'));
    await expect(run(user, 'tree', { signal })).rejects.toThrow('Stop.');
  });
});
