import { createScriptApi, formatReaders, formatWriters } from '@armature/core';
import { parseDocument, serializeDocument } from '@armature/model';
import { describe, expect, test, vi } from 'vitest';
import { USUAL, edge, forbidding, node, rect, select, stage, withPolicy } from './stage';

const extensions = [
  formatReaders.of({
    id: 'json',
    name: 'JSON',
    detect: ({ text }) => text.startsWith('{'),
    read: async ({ text, others }) => ({
      data: parseDocument(text),
      warnings: others.map(({ name }) => name),
    }),
  }),
  formatWriters.of(
    { id: 'json', write: async (editor) => serializeDocument(editor.data) },
    { id: 'name', write: async (_editor, diagram) => diagram.name },
  ),
];
const TWO_DIAGRAMS = [
  ...USUAL,
  node('Unseen', 0, 0, { hidden: true }),
  { id: 'other', kind: 'diagram', type: 'freeform', name: 'Other' },
];
const at = { x: 0, y: 0 };

test('describe gives absolute geometry and plain labels, for every diagram', async () => {
  const { api } = stage([
    ...TWO_DIAGRAMS,
    { id: 'pack', kind: 'element', type: 'Package' },
    { id: 'thing', kind: 'element', type: 'Class', name: 'Thing', parent: 'pack' },
    node('Far', 1, 2, {
      parent: 'other',
      element: 'thing',
      label: [{ text: 'F', bold: true }, { text: 'ar' }],
    }),
    edge('loose', undefined, undefined, {
      parent: 'other',
      sourcePoint: at,
      targetPoint: { x: 5, y: 5 },
    }),
  ]);
  const { diagrams, elements, warnings } = await api.describe();
  expect(diagrams[0].nodes).toContainEqual({
    id: 'Inner',
    type: 'rectangle',
    label: 'Inner',
    parent: 'Box',
    ...rect(420, 340, 100, 40),
  });
  expect(diagrams[1]).toStrictEqual({
    id: 'other',
    name: 'Other',
    kind: 'freeform',
    nodes: [
      { id: 'Far', type: 'rectangle', label: 'Far', element: 'thing', ...rect(1, 2, 120, 60) },
    ],
    edges: [{ id: 'loose', type: 'arrow', label: '', points: [at, { x: 5, y: 5 }] }],
  });
  expect([elements, warnings]).toStrictEqual([
    [
      { id: 'pack', type: 'Package' },
      { id: 'thing', type: 'Class', name: 'Thing', owner: 'pack' },
    ],
    [],
  ]);
});

describe('add', () => {
  test('is one undo step that keeps ids, has its defaults and selects nothing', async () => {
    const user = stage([]);
    const { api } = user;
    const ids = await api.add({
      nodes: [
        { id: '__proto__', parent: 'box', x: 120, y: 150 },
        { id: 'box', x: 100, y: 100 },
        { type: 'ellipse', x: 400, y: 145 },
      ],
      edges: [{ id: 'e', source: '__proto__', target: 'box', label: 'up' }],
    });
    expect(ids).toEqual({ nodes: ['__proto__', 'box', expect.any(String)], edges: ['e'] });
    const [{ nodes, edges }] = (await api.describe()).diagrams;
    expect(nodes).toMatchObject([
      { id: 'box', type: 'container', ...rect(100, 100, 160, 130) },
      { type: 'rectangle', parent: 'box', x: 120, y: 150 },
      { type: 'ellipse' },
    ]);
    expect(edges).toMatchObject([{ type: 'arrow', label: 'up' }]);
    expect([user.connection('e').router, await api.selection()]).toEqual(['straight', []]);
    const added = user.save();
    await api.undo();
    expect(user.save()).toBe(stage([]).save());
    await api.redo();
    expect(user.save()).toBe(added);
  });

  test.each(['straight', 'orthogonal', 'avoiding', 'curved'])(
    'takes the router %s',
    async (router) => {
      const user = stage();
      await user.api.add({ edges: [{ id: 'e', source: 'A', target: 'Inner', router }] });
      expect(user.connection('e').router).toBe(router);
      expect(user.connection('e').route).toHaveLength(router === 'straight' ? 2 : 3);
    },
  );

  test('is subject to advice and to policies, which see the label', async () => {
    const { api } = stage(
      USUAL,
      forbidding(({ record }) => !record.label),
    );
    await api.add({
      nodes: [{ label: 'Named', ...at }],
      edges: [{ label: 'named', source: 'A', target: 'C' }],
    });
    await expect(api.add({ nodes: [at] })).rejects.toThrow('No.');
    const guarded = stage(USUAL, withPolicy({ command: () => ({ refusal: 'Closed.' }) }));
    await expect(guarded.api.add({ nodes: [{ parent: 'Box', ...at }] })).rejects.toThrow('Closed.');
  });
});

test('open replaces the document and its history, and export writes it', async () => {
  const user = stage([], { extensions });
  const text = stage(TWO_DIAGRAMS).save();
  await user.api.add({ nodes: [at] });
  await user.api.open({
    name: 'plans/shop.json',
    data: new TextEncoder().encode(text),
    others: [{ name: 'beside', data: '' }],
  });
  expect([
    user.editor.name,
    user.domain.stack.canUndo,
    (await user.api.describe()).warnings,
  ]).toEqual(['shop', false, ['beside']]);
  expect(await user.api.export({ format: 'json' })).toBe(text);
  expect(await user.api.export({ format: 'name', diagram: 'other' })).toBe('Other');
  await user.api.showDiagram('Other');
  expect([await user.api.currentDiagram(), await user.api.export({ format: 'name' })]).toEqual([
    'other',
    'Other',
  ]);
});

test('selection, the viewport and client coordinates', async () => {
  const settled = vi.fn(async () => {});
  const api = createScriptApi(stage().editor, { placement: () => [1, 0, 0, 1, 200, 40], settled });
  await api.select(['ab', 'A']);
  expect(await api.selection()).toEqual(['ab', 'A']);
  await api.setViewport({ x: 10, y: -20, zoom: 2 });
  expect(await api.viewport()).toEqual({ x: 10, y: -20, zoom: 2 });
  expect(await api.screenBounds('A')).toEqual(rect(410, 220, 240, 120));
  expect(await api.screenPoint(at)).toEqual({ x: 210, y: 20 });
  await api.zoomToFit();
  expect((await api.screenBounds('A')).x).toBeCloseTo(240, -1);
  await api.idle();
  expect(settled).toHaveBeenCalledOnce();
});

test.each([
  ['open', undefined, 'open: expected object'],
  ['open', { name: 'a', data: 5 }, 'open: data: expected a string or a Uint8Array'],
  ['open', { name: 'a.txt', data: ' ' }, 'Cannot open a.txt: the file is empty.'],
  [
    'open',
    { name: 'a.txt', data: '{"format"' },
    'Cannot open a.txt: line 1: the file is cut short.',
  ],
  ['open', { name: 'a.txt', data: 'hello' }, 'not a file that can be opened here (JSON)'],
  ['export', { format: 'doc' }, 'The formats are: json, name.'],
  ['export', { format: 'json', diagram: 'X' }, 'The diagrams are: "Main", "Other".'],
  ['add', { nodes: [{ x: NaN, y: 0 }] }, 'add: nodes.0.x: expected number'],
  ['add', { nodes: [{ ...at, width: -1 }] }, 'add: nodes.0.width'],
  ['add', { nodes: [{ ...at, type: 'blob' }] }, 'there is no type "blob"'],
  ['add', { nodes: [at, { ...at, id: 'A' }] }, 'the id "A" is already in use'],
  ['add', { nodes: [{ ...at, parent: 'ab' }] }, 'the parent "ab" is not a node'],
  ['add', { nodes: [{ ...at, id: 'x', parent: 'x' }] }, 'inside each other'],
  [
    'add',
    { nodes: [at], edges: [{ source: 'A', target: 'nobody' }] },
    '"nobody" is not in the open diagram',
  ],
  ['add', { edges: [{ id: 'x', source: 'A', target: 'x' }] }, 'it is its own target'],
  ['add', { edges: [{ source: 'A', target: 'B', router: 'wavy' }] }, 'edges.0.router'],
  ['select', 'A', 'select: expected array'],
  ['select', ['B', 'nobody'], 'no view with the id "nobody"'],
  ['select', ['Unseen'], '"Unseen" is hidden'],
  ['screenBounds', 'main', 'no view with the id "main"'],
  ['screenPoint', null, 'screenPoint: expected object'],
  ['showDiagram', 'X', 'no diagram named "X"'],
  ['setViewport', { ...at, zoom: 0 }, 'setViewport: zoom'],
])('%s(%j) rejects readably, and changes nothing', async (method, argument, message) => {
  const user = select(stage(TWO_DIAGRAMS, { extensions }), 'A');
  await expect(user.api[method](argument)).rejects.toThrow(message);
  expect([user.save(), user.selected]).toEqual([stage(TWO_DIAGRAMS).save(), ['A']]);
});

test('a read-only editor can be looked at and selected in, and nothing more', async () => {
  const user = stage(USUAL, { isReadOnly: true });
  for (const call of [user.api.add({ nodes: [at] }), user.api.undo(), user.api.redo()]) {
    await expect(call).rejects.toThrow('read-only');
  }
  expect(user.press('A').moveBy(50, 50).node('A').bounds.x).toBe(100);
  user.release().key('Delete').key('ArrowLeft').key('r').click(at).doubleClick('A');
  expect([user.selected, user.canvas.handles(), user.domain.directEdit.session]).toEqual([
    ['A'],
    [],
    undefined,
  ]);
  expect(user.save()).toBe(stage().save());
});
