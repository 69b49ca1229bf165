// draw.io's embed protocol, with no window. e2e/drawio-host.spec.ts has the rules that need one.

import { Editor, createScriptApi, pictureSupplies } from '@armature/core';
import { nodeMeasurer } from '@armature/fonts/node';
import { nodeSupplies } from '@armature/fonts/node-supplies';
import { layOut, layoutOfImports } from '@armature/layout';
import { inProcess } from '@armature/layout/in-process';
import { withStock } from '@armature/stock';
import { deflateSync, strToU8 } from 'fflate';
import { describe, expect, test } from 'vitest';
import { createControls } from './controls';
import { HostRequest } from './requests';
import { Session } from './session';

const measurer = nodeMeasurer();
const supplies = nodeSupplies({ fontFolders: [] });
const box = (id, x, parent = '1') =>
  `<mxCell id="${id}" value="${id}" vertex="1" parent="${parent}"><mxGeometry x="${x}" width="80" height="40" as="geometry"/></mxCell>`;
const model = (...cells) =>
  `<mxGraphModel><root><mxCell id="0"/><mxCell id="1" parent="0"/>${cells.join('')}</root></mxGraphModel>`;
const file = (...pages) =>
  `<mxfile>${pages.map((page, at) => `<diagram id="p${at + 1}" name="P${at + 1}">${page}</diagram>`).join('')}</mxfile>`;
const OLD = file(model(box('Bücher', 0), box('Order', 200)));

const base64 = (content) => Buffer.from(content).toString('base64');
const bytesIn = (uri) => Buffer.from(uri.split('base64,')[1], 'base64');
const escaped = (xml) =>
  xml.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('"', '&quot;');
const svgOf = (xml) => `<svg xmlns="http://www.w3.org/2000/svg" content="${escaped(xml)}"></svg>`;

function embedded(query = {}, { isReadOnly = false } = {}) {
  const extensions = withStock([
    layoutOfImports(inProcess),
    pictureSupplies.of(async () => supplies),
  ]);
  const editor = new Editor({ extensions, measurer, isReadOnly });
  editor.canvas.viewport.resize({ width: 800, height: 600 });
  const api = createScriptApi(editor, { settled: async () => {} });
  const parameters = new HostRequest(query);
  const controls = createControls(parameters);
  const [sent, errors] = [[], []];
  editor.domain.notices.subscribe(({ message }) => errors.push(message));
  const session = new Session({
    editor,
    api,
    parameters,
    controls,
    post: (reply) => sent.push(JSON.parse(JSON.stringify(reply))),
    async layOut(algorithm) {
      editor.domain.execute(await layOut(editor.canvas, { algorithm, engine: inProcess }));
    },
  });
  /** What is sent in answer to some work. */
  async function after(work) {
    const start = sent.length;
    await work();
    await new Promise((resolve) => setTimeout(resolve));
    await session.settled();
    return sent.slice(start);
  }
  const receive = (fields) => session.receive(HostRequest.parse(JSON.stringify(fields)));
  return {
    editor,
    api,
    session,
    controls,
    sent,
    errors,
    after,
    send: (...requests) => after(() => Promise.all(requests.map(receive))),
    add: (label) => after(() => api.add({ nodes: [{ label, x: 0, y: 200 }] })),
    save: (exit = false) => after(() => session.save({ exit })),
    answer: (choice, text = '') =>
      after(() => controls.getState().questions[0].answer({ choice, text })),
    labels: async () => (await api.describe()).diagrams[0].nodes.map(({ label }) => label),
  };
}

async function loaded(fields = {}, query = {}) {
  const host = embedded(query);
  await host.send({ action: 'load', xml: OLD, ...fields });
  return host;
}

describe('starting', () => {
  test('EMB-1, EMB-2: only the JSON text of an action is a request', () => {
    expect(HostRequest.parse('{"action":"load"}').action).toBe('load');
    const others = [{ action: 'load' }, 'load', '{', 'null', '[]', '{"event":"init"}'];
    expect(others.filter((message) => HostRequest.parse(message))).toEqual([]);
  });

  test('EMB-3: with configure=1 it asks first, takes any configuration, and starts once', async () => {
    const host = embedded({ configure: '1' });
    expect(host.sent).toEqual([{ event: 'configure' }]);
    const configure = { action: 'configure', config: { defaultFonts: ['Humor Sans'], x: null } };
    expect(await host.send(configure, { action: 'configure' })).toEqual([{ event: 'init' }]);
  });

  test('EMB-4: it says init, and neither edits nor saves until it has a document', async () => {
    const host = embedded();
    await expect(host.add('Early')).rejects.toThrow(/read-only/);
    await host.save();
    expect(host.sent).toEqual([{ event: 'init' }]);
    await host.send({ action: 'load' });
    await host.add('In time');
    expect(await host.labels()).toEqual(['In time']);
  });

  test('a read-only editor stays so', async () => {
    const host = embedded({}, { isReadOnly: true });
    await host.send({ action: 'load', xml: OLD });
    await expect(host.add('No')).rejects.toThrow(/read-only/);
  });

  test.for([
    [{}, {}, ['save', 'exit']],
    [{ saveAndExit: '1' }, {}, ['save', 'saveAndExit', 'exit']],
    [{ noSaveBtn: '1', saveAndExit: '1', noExitBtn: '0' }, {}, ['saveAndExit', 'exit']],
    [{ noSaveBtn: '1', saveAndExit: '0', noExitBtn: '1' }, {}, []],
    [{}, { noSaveBtn: 1, noExitBtn: '1' }, ['saveAndExit']],
    [{ noExitBtn: '0' }, { noExitBtn: '1' }, ['save', 'exit']],
  ])('EMB-5: the URL’s %j and a load’s %j give %j', async ([query, fields, buttons]) => {
    expect((await loaded(fields, query)).controls.getState().buttons).toEqual(buttons);
  });
});

describe('loading', () => {
  test('EMB-6: it replaces the document and clears undo, and with no text starts a new one', async () => {
    const host = await loaded({ title: 'Shop' });
    expect(host.editor.name).toBe('Shop');
    for (const xml of [OLD, '', null]) {
      await host.add('Edit');
      await host.send({ action: 'load', xml });
      expect(await host.labels()).toEqual(xml ? ['Bücher', 'Order'] : []);
      expect(host.editor.domain.stack.canUndo).toBe(false);
    }
  });

  test.for([
    ['an SVG', svgOf(OLD)],
    ['an SVG’s data URI', `data:image/svg+xml;base64,${base64(svgOf(OLD))}`],
    ['an SVG’s plain data URI', `data:image/svg+xml;utf8,${encodeURIComponent(svgOf(OLD))}`],
    ['URI-encoded text', encodeURIComponent(OLD)],
    ['deflated text', base64(deflateSync(strToU8(encodeURIComponent(OLD))))],
  ])('EMB-7: xml may be %s', async ([, xml]) => {
    expect(await (await loaded({ xml })).labels()).toEqual(['Bücher', 'Order']);
  });

  test('EMB-7: a descriptor may hold a table, with settings or none', async () => {
    const table = 'name,boss\nAda,\nBob,Ada';
    for (const head of ['', '# connect: {"from":"boss","to":"name"}\n']) {
      const host = await loaded({
        xml: undefined,
        descriptor: { format: 'csv', data: head + table },
      });
      const [{ nodes, edges }] = (await host.api.describe()).diagrams;
      expect([nodes.length, edges.length]).toEqual([2, head ? 1 : 0]);
    }
  });

  test('EMB-8: the answer has the document and the view', async () => {
    const host = await loaded();
    const { x, y, zoom } = await host.api.viewport();
    const answer = host.sent.at(-1);
    expect(answer).toMatchObject({
      event: 'load',
      xml: await host.api.export({ format: 'armature' }),
      scale: zoom,
      translate: { x: x / zoom, y: y / zoom },
      pageVisible: false,
      currentPage: 0,
    });
    expect(answer.bounds.width / zoom).toBeCloseTo(280, -1);
    const { event: _, ...fields } = answer;
    const others = [...(await host.save()), ...(await host.send({ action: 'export' }))];
    expect(others).toMatchObject([fields, fields]);
  });

  test.for([1, true])(
    'EMB-9: with autosave %s each change is sent, and no load',
    async (autosave) => {
      const host = await loaded({ autosave });
      const [, { xml }] = host.sent;
      expect(host.sent).toHaveLength(2);
      expect(await host.add('New')).toMatchObject([
        { event: 'autosave', xml: expect.stringContaining('"New"'), scale: expect.any(Number) },
      ]);
      expect(await host.after(() => host.api.setViewport({ x: 1, y: 1, zoom: 2 }))).toEqual([]);
      expect(await host.after(() => host.api.undo())).toMatchObject([{ event: 'autosave', xml }]);
      expect(await (await loaded()).add('Unasked')).toEqual([]);
    },
  );

  test.for([
    ['cut short', OLD.slice(0, 90)],
    ['a picture with no diagram', '<svg xmlns="http://www.w3.org/2000/svg"></svg>'],
    ['badly encoded', 'data:image/png;base64,%%%'],
    ['no text', { cells: [] }],
  ])('EMB-21: what is %s is refused visibly, and nothing is saved over it', async ([, xml]) => {
    const host = await loaded({ autosave: 1 });
    await host.send({ action: 'load', xml, autosave: 1 });
    expect(host.errors).toEqual([expect.stringMatching(/^Cannot open the diagram: /)]);
    await expect(host.add('Over it')).rejects.toThrow(/read-only/);
    await host.save();
    await host.send({ action: 'export', format: 'xmlsvg' });
    expect(host.sent.map(({ event }) => event)).toEqual(['init', 'load', 'error', 'error']);
  });

  test('a host that hands back what was saved costs neither history nor later edits', async () => {
    const host = await loaded({ autosave: true });
    const echo = ([{ xml }]) => host.send({ action: 'load', xml, autosave: true });
    expect(await echo(await host.add('One'))).toMatchObject([{ event: 'load' }]);
    const [second, third] = [await host.add('Two'), await host.add('Three')];
    await echo(second);
    await echo(third);
    await host.api.undo();
    expect(await host.labels()).toEqual(['Bücher', 'Order', 'One', 'Two']);
    await echo(third);
    expect(await host.labels()).toContain('Three');
  });

  test('what was discarded on exit is gone when a host that keeps its frame loads again', async () => {
    const host = await loaded();
    await host.send({ action: 'load', xml: (await host.save())[0].xml });
    await host.add('Kept');
    const [{ xml }] = await host.save();
    await host.add('Discarded');
    await host.send({ action: 'exit' });
    await host.answer('discard');
    await host.send({ action: 'load', xml });
    expect(await host.labels()).toEqual(['Bücher', 'Order', 'Kept']);
  });

  test('a host can go back to what was saved', async () => {
    const host = await loaded();
    const [{ xml }] = await host.save();
    await host.add('Regretted');
    await host.send({ action: 'load', xml });
    expect(await host.labels()).toEqual(['Bücher', 'Order']);
  });
});

describe('saving and leaving', () => {
  const isModified = (host) => host.controls.getState().isModified;

  test('EMB-10: Save commits the label being typed, and Save & Exit sends no exit', async () => {
    const host = await loaded();
    const { canvas, domain } = host.editor;
    const [{ id }] = (await host.api.describe()).diagrams[0].nodes;
    canvas.viewPart(id).perform({ kind: 'directEdit', field: 'label' });
    domain.directEdit.setText('Invoice');
    const [saved] = await host.save();
    expect(saved).toMatchObject({ event: 'save', xml: expect.stringContaining('"Invoice"') });
    expect([saved.exit, isModified(host)]).toEqual([undefined, false]);
    expect(await host.save(true)).toMatchObject([{ event: 'save', exit: true }]);
  });

  test.for([{ keepmodified: '1' }, { modified: '0' }, { noSaveBtn: '1', saveAndExit: '1' }])(
    'EMB-10: with %j a plain save leaves it modified, until the host says otherwise',
    async (query) => {
      const host = await loaded({}, query);
      await host.add('New');
      await host.save();
      expect(isModified(host)).toBe(true);
      await host.send({ action: 'status', message: 'Stored', modified: false });
      expect(host.controls.getState()).toMatchObject({ isModified: false, status: 'Stored' });
    },
  );

  test('EMB-11: Exit asks before it discards changes', async () => {
    const host = await loaded();
    const exit = [{ event: 'exit', modified: false }];
    expect(await host.send({ action: 'exit' })).toEqual(exit);
    await host.add('New');
    expect(await host.send({ action: 'exit' })).toEqual([]);
    expect(await host.answer('stay')).toEqual([]);
    await host.send({ action: 'exit' });
    expect(await host.answer('discard')).toEqual(exit);
  });
});

describe('exporting', () => {
  const exportOf = async (host, fields) => (await host.send({ action: 'export', ...fields }))[0];
  const textOf = async (host, fields) => String(bytesIn((await exportOf(host, fields)).data));
  const widthOf = async (host, fields) =>
    bytesIn((await exportOf(host, { format: 'png', ...fields })).data).readUInt32BE(16);

  test('EMB-12: it follows the options of size and background', async () => {
    const host = await loaded();
    const plain = await widthOf(host, { border: 0, scale: 1 });
    expect(plain).toBeCloseTo(280, -1);
    expect(await widthOf(host, { border: '10', scale: '2' })).toBeCloseTo(2 * (plain + 20), -1);
    expect(await widthOf(host, { width: 100, spin: 'Updating', keepTheme: true })).toBe(100);
    expect(host.controls.getState().spinner).toBeUndefined();
    expect(await textOf(host, { background: '#abcdef' })).toContain('#abcdef');
    expect(await textOf(host, { background: '#abcdef', transparent: true })).not.toContain(
      '#abcdef',
    );
  });

  test('EMB-12: pages and layers go by draw.io’s ids', async () => {
    const layered = model(
      '<mxCell id="top" parent="0"/>',
      box('Under', 0),
      box('Over', 900, 'top'),
    );
    const host = await loaded({ xml: file(model(box('First', 0)), layered) });
    const onlyTop = await textOf(host, { pageId: 'p2', layerIds: ['top'] });
    expect([onlyTop.includes('>Over<'), onlyTop.includes('>Under<')]).toEqual([true, false]);
    await host.api.showDiagram('P2');
    expect(await widthOf(host, { scale: 1 })).toBeLessThan(200);
    expect(await widthOf(host, { scale: 1, currentPage: true })).toBeGreaterThan(900);
  });

  test('EMB-12: its xml is loaded first, with no autosave, unless that is what is open', async () => {
    const host = await loaded({ autosave: 1 });
    const [{ xml }] = await host.add('New');
    await exportOf(host, { xml });
    expect(host.editor.domain.stack.canUndo).toBe(true);
    const answers = await host.send({ action: 'export', xml: model(box('Other', 0)) });
    expect(answers.map(({ event }) => event)).toEqual(['export']);
    expect(String(bytesIn(answers[0].data))).toContain('>Other<');
  });

  test('EMB-13: the answer echoes the whole request', async () => {
    const request = { action: 'export', format: 'xml', actionId: '7', exit: true, own: { a: [1] } };
    expect((await exportOf(await loaded(), request)).message).toEqual(request);
  });

  test.for([
    ['svg', 'svg', 'data:image/svg+xml;base64,'],
    ['xmlsvg', 'svg', 'data:image/svg+xml;base64,'],
    ['png', 'png', 'data:image/png;base64,'],
    ['xmlpng', 'xmlpng', 'data:image/png;base64,'],
    ['html', 'html', '<!doctype html>'],
    ['html2', 'html2', '<!doctype html>'],
  ])('EMB-14: %s is answered as %s, with %s', async ([asked, format, start]) => {
    const answer = await exportOf(await loaded(), { format: asked });
    expect([answer.format, answer.data.slice(0, start.length)]).toEqual([format, start]);
  });

  test('EMB-15: an export that is sent straight after a load gives that document', async () => {
    const answers = await embedded().send(
      { action: 'load', xml: OLD },
      { action: 'export', format: 'xml' },
    );
    expect(answers).toMatchObject([
      { event: 'load' },
      { event: 'export', xml: expect.stringContaining('"Order"') },
    ]);
  });

  test.for([
    ['xmlsvg', 'xml', /^<svg [^>]*content="/m],
    ['xmlpng', 'xml', /tEXtmxfile\0%7B/],
    ['xmlpng', 'xmlpng', /tEXtmxfile/],
  ])('EMB-16, EMB-21: an %s reopens whole from %s', async ([format, field, place]) => {
    const host = await loaded({ xml: file(model(box('Bücher &amp; &lt;Co&gt;', 0)), model()) });
    await host.add('Line one\nand two');
    const { data, xml } = await exportOf(host, { format });
    expect(bytesIn(data).toString('latin1')).toMatch(place);
    const [answer] = await embedded().send({ action: 'load', [field]: data });
    expect(answer.xml).toBe(xml);
  });

  test('a plain picture does not carry the document', async () => {
    expect(await textOf(await loaded(), { format: 'svg' })).not.toContain('content=');
  });

  test('EMB-22: an export that fails is never answered as one', async () => {
    const host = await loaded();
    expect(await exportOf(host, { format: 'png', pageId: 'gone', actionId: 1 })).toMatchObject({
      event: 'error',
      error: expect.stringContaining('gone'),
      message: { actionId: 1 },
    });
    expect(host.errors).toHaveLength(1);
  });
});

describe('the rest', () => {
  const CHANGED = file(model(box('Bücher', 0), box('Order', 200), box('Outside', 400)));

  test('EMB-17: a merge keeps the edits that the host has not seen, and their undo', async () => {
    const host = await loaded();
    await host.add('Mine');
    const request = { action: 'merge', xml: CHANGED, actionId: 3 };
    expect(await host.send(request)).toEqual([{ event: 'merge', message: request }]);
    expect((await host.labels()).sort()).toEqual(['Bücher', 'Mine', 'Order', 'Outside']);
    await host.api.undo();
    expect(await host.labels()).toEqual(['Bücher', 'Order', 'Outside']);
  });

  test('EMB-17: it takes back what the host has undone, sends nothing back, and tells of an error', async () => {
    const host = await loaded({ autosave: 1 });
    await host.add('Mine');
    expect(await host.send({ action: 'merge', xml: OLD })).toMatchObject([{ event: 'merge' }]);
    expect(await host.send({ action: 'merge', xml: '<mxfile>' })).toMatchObject([
      { event: 'merge', error: expect.stringContaining('Cannot open') },
    ]);
    expect(await host.labels()).toEqual(['Bücher', 'Order']);
  });

  test('EMB-18: questions are answered in turn, and hold up no other request', async () => {
    const host = await loaded();
    const prompt = { action: 'prompt', title: 'Name', defaultValue: 'A' };
    const draft = { action: 'draft', xml: OLD, name: 'Shop' };
    const asked = [prompt, prompt, draft, { action: 'dialog', title: 'Hello' }];
    expect(await host.send(...asked, { action: 'export', format: 'xml' })).toHaveLength(1);
    expect(await host.answer('ok', 'B')).toEqual([
      { event: 'prompt', value: 'B', message: prompt },
    ]);
    expect(await host.answer(undefined)).toEqual([{ event: 'prompt-cancel', message: prompt }]);
    expect(await host.answer('edit')).toEqual([{ event: 'draft', result: 'edit', message: draft }]);
    expect(await host.answer('ok')).toEqual([]);
    expect(host.controls.getState().questions).toEqual([]);
  });

  test('EMB-18: a template is handed to the host if it asks, and else opened', async () => {
    const host = embedded();
    await host.send({ action: 'template', callback: true });
    expect(await host.answer('')).toMatchObject([
      { event: 'template', blank: true, name: 'Blank diagram', message: { callback: true } },
    ]);
    await host.send({ action: 'template' });
    await host.answer('');
    await host.add('Drawn');
    expect(await host.labels()).toEqual(['Drawn']);
  });

  test('EMB-18: it lays out, and shows a spinner', async () => {
    const line = '<mxCell id="e" edge="1" parent="1" source="B" target="A"/>';
    const host = await loaded({ xml: model(box('A', 0), box('B', 200), line) });
    const layouts = [{ layout: 'mxHierarchicalLayout', config: { orientation: 'west' } }];
    const spinner = { action: 'spinner', message: 'Busy', show: true };
    expect(await host.send({ action: 'layout', layouts }, spinner)).toEqual([]);
    const [a, b] = (await host.api.describe()).diagrams[0].nodes;
    expect([a.x > b.x, host.controls.getState().spinner]).toEqual([true, 'Busy']);
  });

  test.for(['dance', 'constructor'])('EMB-19: the action %s is unknown', async (action) => {
    expect(await embedded().send({ action })).toEqual([
      { error: 'unknownMessage', data: JSON.stringify({ action }) },
    ]);
  });
});
