import {
  formatReaders,
  fragmentFigure,
  fragmentOf,
  pasteReaders,
  pictureFragment,
  placementTool,
} from '@armature/core';
import { centerOf } from '@armature/geometry';
import { InputError } from '@armature/model';
import { describe, expect, test } from 'vitest';
import { USUAL, edge, feedbackOf, forbidding, node, rect, select, stage } from '../stage';
import { copy, pasteText } from './support';

const selectedBounds = (user) => user.canvas.selectedViews.map((view) => view.bounds);
const recordsOf = (user, kind) => user.editor.data.records.filter((record) => record.kind === kind);

test('cutting two shapes takes their connection along, and pasting joins the new shapes', async () => {
  const user = select(stage(), 'A', 'B');
  const text = copy(user);
  user.key('Delete');
  await pasteText(user, text);

  const [a, b, line] = user.canvas.selectedViews.map(({ model }) => model);
  expect([a.label, b.label, line.source, line.target]).toEqual(['A', 'B', a.id, b.id]);
  expect([a.id, b.id, line.id].filter((id) => ['A', 'B', 'ab'].includes(id))).toEqual([]);
  expect(user.node('A').bounds).toEqual(rect(100, 100, 120, 60));
  expect(recordsOf(user.undo(), 'edge')).toEqual([]);
});

describe('where a paste lands', () => {
  test('each one a step further from the original', async () => {
    const user = select(stage(), 'A');
    const text = copy(user);
    await pasteText(user, text);
    expect(selectedBounds(user)).toEqual([rect(124, 124, 120, 60)]);
    await pasteText(user, text);
    expect(selectedBounds(user)).toEqual([rect(148, 148, 120, 60)]);
  });

  test('in the middle of the view when the original is out of sight', async () => {
    const user = select(stage(), 'A');
    user.canvas.viewport.set({ x: -5000, y: 0, zoom: 1 });
    await pasteText(user, copy(user));
    expect(centerOf(selectedBounds(user)[0])).toEqual(centerOf(user.canvas.viewport.visible));
  });

  test('on a given point, in the container there if it fits', async () => {
    const user = select(stage(), 'A');
    const text = copy(user);
    await pasteText(user, text, { x: 560, y: 440 });
    expect(user.canvas.selectedViews[0].model).toMatchObject({ parent: 'Box', x: 100, y: 110 });
    await pasteText(user, text, { x: 410, y: 440 });
    expect(user.canvas.selectedViews[0].model).toMatchObject({ parent: 'main', x: 350, y: 410 });
  });

  test('beside a container, not inside it', async () => {
    const user = select(stage(), 'Box');
    await pasteText(user, copy(user));
    const [box] = user.canvas.selectedViews;
    expect([box.model.parent, box.children[0].bounds]).toEqual(['main', rect(444, 364, 100, 40)]);
  });
});

test('a connection copied without its shapes has free ends, and its points move with it', async () => {
  const bent = edge('bent', 'A', 'C', { bendpoints: [{ x: 60, y: 280 }] });
  const user = select(stage([...USUAL, bent]), 'bent');
  const route = user.connection('bent').route;
  await pasteText(user, copy(user));
  const [line] = user.canvas.selectedViews;
  expect([line.model.source, line.model.target]).toEqual([undefined, undefined]);
  expect(line.route).toEqual(
    route.map(({ x, y }) => ({ x: expect.closeTo(x + 24, 1), y: expect.closeTo(y + 24, 1) })),
  );
});

test('a picture travels to another document, and is stored there once', async () => {
  const asset = { id: 'pixels', kind: 'asset', type: 'image', url: 'data:image/png;base64,AAAA' };
  const text = copy(
    select(stage([asset, node('P', 0, 0, { type: 'image', asset: 'pixels' })]), 'P'),
  );
  const other = stage([]);
  await pasteText(other, text);
  await pasteText(other, text);
  expect(recordsOf(other, 'asset')).toMatchObject([{ url: asset.url }]);

  const clashing = stage([{ ...asset, url: 'data:image/png;base64,BBBB' }]);
  await pasteText(clashing, text);
  expect(clashing.domain.store.get(recordsOf(clashing, 'node')[0].asset).url).toBe(asset.url);
});

test('a copy is not locked, though what is locked inside it stays so', async () => {
  const box = node('Box', 0, 0, { type: 'container', locked: true });
  const user = select(stage([box, node('In', 5, 5, { parent: 'Box', locked: true })]), 'Box');
  await pasteText(user, copy(user));
  const [made] = user.canvas.selectedViews;
  expect([made.id === 'Box', made.isLocked, made.children[0].isLocked]).toEqual([
    false,
    false,
    true,
  ]);
});

test.each([
  ['one\r\ntwo\r\n', { label: 'one\ntwo' }],
  ['<b>markup</b> & {"json": 1}', { label: '<b>markup</b> & {"json": 1}' }],
  [' https://example.com/a?b=1\n', { link: { url: 'https://example.com/a?b=1' } }],
  ['word '.repeat(200), { width: 480 }],
])('pasted text %#, becomes a text shape', async (text, fields) => {
  const user = stage([]);
  await pasteText(user, text);
  expect(recordsOf(user, 'node')).toMatchObject([{ type: 'text', ...fields }]);
});

test('cells of a table are copied as a spreadsheet would, and the whole table as shapes', async () => {
  const user = stage([]);
  const values = 'a\tb\n"two\nlines"\td';
  await pasteText(user, values);
  const [table] = user.canvas.selectedViews;
  expect(copy(user)).toMatch('"format": "armature"');
  user.canvas.selection.set(table.children.toReversed());
  expect(copy(user)).toBe(values);
});

test('an address that may not be opened is pasted as mere text', async () => {
  const user = stage([]);
  await pasteText(user, 'javascript:void(0)');
  expect(recordsOf(user, 'node').map(({ label, link }) => [label, link])).toEqual([
    ['javascript:void(0)', undefined],
  ]);
});

test('any readable format pastes as its shapes, and an extension can read text of its own', async () => {
  const data = stage().editor.data;
  const extensions = [
    formatReaders.of({
      id: 'toy',
      name: 'Toy',
      extensions: [],
      detect: ({ text }) => text === 'toy',
      read: async () => ({ data, warnings: [] }),
    }),
    pasteReaders.of({
      id: 'dot',
      read: (text) =>
        text === '.' ? { fragment: pictureFragment('data:,', { width: 9, height: 9 }) } : undefined,
    }),
  ];
  const user = stage([], { extensions });
  await pasteText(user, 'toy');
  expect(user.selected.slice(0, 4)).toEqual(['A', 'B', 'C', 'Box']);
  await pasteText(user, '.');
  expect(user.canvas.selectedViews.map(({ model }) => model.type)).toEqual(['image']);
});

test.each([
  ['cut short', (text) => text.slice(0, -40), /cut short/],
  ['with a bad field', (text) => text.replace('"x":100', '"x":"far"'), /x: expected number/],
  ['with a lost end', (text) => text.replace('"target":"B"', '"target":"Z"'), /"Z" is missing/],
])('copied shapes %s are refused with the cause', async (_, damage, cause) => {
  const user = select(stage(), 'A', 'B');
  const before = user.save();
  const failure = await pasteText(user, damage(copy(user))).catch((error) => error);
  expect(failure).toBeInstanceOf(InputError);
  expect(failure.message).toMatch(/^Cannot paste/);
  expect(failure.message).toMatch(cause);
  expect(user.save()).toBe(before);
});

test.each([
  ['advice', forbidding((edit) => edit.kind === 'create'), 'No.'],
  ['a read-only editor', { isReadOnly: true }, 'This diagram is read-only.'],
])('%s can refuse a paste', async (_, options, reason) => {
  const user = select(stage(USUAL, options), 'A');
  const before = user.save();
  await pasteText(user, copy(user));
  expect([user.save(), user.notices]).toEqual([before, [reason]]);
});

test('Mod+D duplicates within the parent, and selects the copy', () => {
  const user = select(stage(), 'Inner').key('d', { mod: true });
  expect(user.canvas.selectedViews[0].model).toMatchObject({ parent: 'Box', x: 44, y: 64 });
  select(user, 'Inner').key('d', { mod: true });
  expect(user.canvas.selectedViews[0].model).toMatchObject({ x: 68, y: 88 });
});

test('in a column, the duplicate comes just after its original', () => {
  const items = ['One', 'Two'].map((id) => node(id, 0, 0, { parent: 'List', height: 30 }));
  const user = stage([node('List', 0, 0, { type: 'column', height: 200 }), ...items]);
  select(user, 'One').key('d', { mod: true });
  expect(user.domain.store.viewsIn('List').map(({ label }) => label)).toEqual([
    'One',
    'One',
    'Two',
  ]);
});

test('a saved fragment follows the pointer as a ghost, and a click places it', () => {
  const user = stage();
  const fragment = fragmentOf([user.part('C')]);
  user.domain.setTool(placementTool(fragment, fragmentFigure(user.domain, fragment)));
  expect(feedbackOf(user.moveTo({ x: 300, y: 250 }))).toEqual(['ghost']);
  user.click({ x: 300, y: 250 });
  expect([selectedBounds(user), user.tool.name]).toEqual([[rect(240, 220, 120, 60)], 'select']);
});
