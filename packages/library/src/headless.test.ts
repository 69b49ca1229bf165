// These load the built package by its name, as a stranger's script does.
import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { stripVTControlCharacters } from 'node:util';
import { expect, onTestFinished, test } from 'vitest';

const ROOT = new URL('../../../', import.meta.url);
const load = createRequire(new URL('package.json', ROOT));
const { createEditor } = load('armature-editor/headless');
const extension = load('armature-editor/extension');
const { namedExtension, nodeTypes, paintOf, pathFigure, rectPath, set, withPrecedence } = extension;

const boxType = (id, width) => ({
  id,
  name: id,
  size: { width, height: 30 },
  figure: ({ box, style }) => pathFigure(rectPath(box), { ...paintOf(style), fill: '#123456' }),
});
const nodesIn = async (editor) => (await editor.describe()).diagrams[0].nodes;

test('a document goes from one editor to another, and each has its own history', async () => {
  const [first, second] = [createEditor(), createEditor()];
  await first.add({ nodes: [{ id: 'a', label: 'Order', x: 10, y: 20 }] });
  await second.open({ name: 'a.armature', data: await first.export({ format: 'armature' }) });
  await first.undo();
  await second.undo();
  expect(await nodesIn(first)).toEqual([]);
  expect(await nodesIn(second)).toMatchObject([{ id: 'a', label: 'Order', x: 10, y: 20 }]);
});

test('a stock format that loads on first use is found', async () => {
  const cell =
    '<mxCell id="n" value="Hi" vertex="1" parent="1"><mxGeometry as="geometry" width="9" height="9"/></mxCell>';
  const data = `<mxGraphModel><root><mxCell id="0"/><mxCell id="1" parent="0"/>${cell}</root></mxGraphModel>`;
  const editor = createEditor();
  await editor.open({ name: 'a.drawio', data });
  expect(await nodesIn(editor)).toMatchObject([{ label: 'Hi' }]);
});

test('text is measured in the bundled font', async () => {
  const editor = createEditor();
  const texts = ['iiiiiiii', 'WWWWWWWW'].map((label) => ({ type: 'text', label, x: 0, y: 0 }));
  await editor.add({ nodes: texts });
  const [narrow, wide] = await nodesIn(editor);
  expect(wide.width).toBeGreaterThan(2 * narrow.width);
});

test('an extension draws in the editor that has it, and is unknown to another', async () => {
  const editor = createEditor({ extensions: nodeTypes.of(boxType('box', 77)) });
  const nodes = [{ type: 'box', x: 0, y: 0 }];
  await editor.add({ nodes });
  expect(await nodesIn(editor)).toMatchObject([{ type: 'box', width: 77 }]);
  expect(await editor.export({ format: 'svg' })).toContain('#123456');
  await expect(createEditor().add({ nodes })).rejects.toThrow('box');
});

test('a stock id stays with the stock type, unless the newcomer has a higher precedence', async () => {
  const copycat = namedExtension(
    'Copycat',
    nodeTypes.of(boxType('rectangle', 77), boxType('ellipse', 77)),
  );
  async function tried(extensions) {
    const messages = [];
    const editor = createEditor({ extensions, onMessage: (text) => messages.push(text) });
    await editor.add({ nodes: [{ x: 0, y: 0 }] });
    return { messages, width: (await nodesIn(editor))[0].width };
  }
  expect(await tried(copycat)).toEqual({
    messages: [expect.stringMatching(/“Copycat”.*“rectangle”/)],
    width: 120,
  });
  expect(await tried(withPrecedence('high', copycat))).toEqual({ messages: [], width: 77 });
});

test('an extension that goes wrong twice while running is still named once', async () => {
  const failing = (id) => ({
    ...boxType(id, 50),
    figure() {
      throw new Error('No ink');
    },
  });
  const messages = [];
  const editor = createEditor({
    extensions: namedExtension('Dry', nodeTypes.of(failing('one'), failing('two'))),
    onMessage: (text) => messages.push(text),
  });
  await editor.add({ nodes: ['one', 'two'].map((type) => ({ type, x: 0, y: 0 })) });
  expect(await editor.export({ format: 'svg' })).toContain('<svg');
  expect(messages).toEqual([expect.stringMatching(/“Dry”.*No ink/)]);
});

test('onChange hears an edit through the handle, undo and redo, but not an opening', async () => {
  let changes = 0;
  const editor = createEditor({ onChange: () => changes++ });
  await editor.add({ nodes: [{ id: 'a', x: 0, y: 0 }] });
  expect(editor.handle.edit('Rename', [set('a', { label: 'New' })])).toBe(true);
  await editor.undo();
  await editor.redo();
  await editor.open({ name: 'a.armature', data: await editor.export({ format: 'armature' }) });
  expect(changes).toBe(4);
  expect(await nodesIn(editor)).toMatchObject([{ label: 'New' }]);
});

test('what is not an extension is refused, with its place', () => {
  expect(() => createEditor({ extensions: [[], [boxType('box', 9)]] })).toThrow(
    'extensions[1][0] is not an extension',
  );
});

test.each(['extension', 'headless'])('the types of %s declare just the values it has', (name) => {
  const types = readFileSync(new URL(`dist/types/${name}.d.ts`, ROOT), 'utf8');
  const declared = [...types.matchAll(/^export declare (?:const|function|class) (\w+)/gm)];
  expect(new Set(declared.map(([, value]) => value))).toEqual(
    new Set(Object.keys(load(`armature-editor/${name}`))),
  );
});

test('API-1 the script in the modeler’s manual runs in Node, on the built package', () => {
  const manual = readFileSync(new URL('docs/modeler.md', ROOT), 'utf8');
  const [script] = /\/\/ shop\.mjs[^]+?(?=```)/.exec(manual);
  const cwd = mkdtempSync(join(tmpdir(), 'armature-manual-'));
  onTestFinished(() => rmSync(cwd, { recursive: true }));
  mkdirSync(join(cwd, 'node_modules'));
  symlinkSync(fileURLToPath(ROOT), join(cwd, 'node_modules/armature-editor'), 'junction');
  writeFileSync(join(cwd, 'shop.mjs'), script);

  const { stdout, stderr } = spawnSync(process.execPath, ['shop.mjs'], { cwd, encoding: 'utf8' });
  expect([stripVTControlCharacters(stdout), stderr]).toEqual(['2\n', '']);
  expect(readFileSync(join(cwd, 'models/shop.uml'), 'utf8')).toContain('name="price"');
  expect(readFileSync(join(cwd, 'shop.svg'), 'utf8')).toContain('price: Real');
}, 30_000);
