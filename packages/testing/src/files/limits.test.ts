import { once } from 'node:events';
import { createServer } from 'node:http';
import { DRAWING_LIMITS, LIMITS, Store, parseDocument } from '@armature/model';
import { describe, expect, onTestFinished, test } from 'vitest';
import { fileOf, opened, workOut } from '../../test/workout';

const DIAGRAM = { id: 'd', kind: 'diagram', type: 'freeform', order: 'a0', name: 'Plan' };
const view = (kind, type) => (id, fields) => ({
  id,
  kind,
  type,
  parent: 'd',
  order: 'a0',
  ...fields,
});
const node = (id, fields) =>
  view('node', 'rectangle')(id, { x: 0, y: 0, width: 80, height: 40, ...fields });
const edge = view('edge', 'arrow');
const times = (length, make) => Array.from({ length }, (_, index) => make(index));
const plan = (...records) => fileOf([DIAGRAM, ...records]);
const nested = (depth) => JSON.parse('['.repeat(depth) + ']'.repeat(depth));
const tower = (height) =>
  times(height, (at) => node(`n${at}`, { parent: at ? `n${at - 1}` : 'd' }));
const XMI = 'xmlns:xmi="http://www.omg.org/XMI" xmlns:uml="http://www.eclipse.org/uml2/5.0.0/UML"';

test.for([
  ['larger than the limit of 256 MB', () => new Uint8Array(LIMITS.fileBytes + 1)],
  ['more than the limit of 1,000,000 records', () => fileOf(times(LIMITS.records + 1, () => 0))],
  [
    'more than the limit of 10,000,000 objects',
    () => plan().replace('[', `[${'{},  '.repeat(LIMITS.parsedItems)}`),
  ],
  [
    'more than the limit of 10,000,000 objects',
    () => `<mxfile>${'<a/>'.repeat(LIMITS.parsedItems)}</mxfile>`,
  ],
  ['a value is nested more than 100 deep', () => plan(node('a', { later: nested(100) }))],
  [
    'a value is nested more than 100 deep',
    () => plan(node('a', { later: nested(100) })).slice(0, -1),
  ],
  ['it is nested more than 200 deep', () => plan(...tower(201))],
  [
    'the HTML of a label is nested more than 2,000 deep',
    () =>
      `<mxGraphModel><root><mxCell id="a" vertex="1" style="html=1" value="${'&lt;div>'.repeat(2001)}"><mxGeometry as="geometry"/></mxCell></root></mxGraphModel>`,
  ],
  ['the XML is nested more than 256 deep', () => `<uml:Model ${XMI}>${'<a>'.repeat(256)}`],
])('a file past a limit is refused: %s', { timeout: 60_000 }, async ([limit, make]) => {
  await expect(opened(make())).rejects.toThrow(limit);
});

test('a file at the limits of nesting opens, and is saved so that it opens again', async () => {
  const user = await opened(plan(...tower(200), node('a', { later: nested(99) })));
  expect(user.editor.warnings).toEqual([]);
  expect(parseDocument(user.save()).records).toHaveLength(202);
});

test('a model that is nested as deep as may be is exported so that it opens again', async () => {
  const packages = times(200, (at) => ({
    id: `p${at}`,
    kind: 'element',
    type: 'uml.Package',
    name: 'p',
    order: 'a0',
    parent: at ? `p${at - 1}` : undefined,
  }));
  const exported = await (await opened(fileOf(packages))).api.export({ format: 'uml' });
  expect((await opened(exported)).editor.model.elementsOfType('uml.Package')).toHaveLength(200);
}, 60_000);

describe('no edit makes a document that could not be opened:', () => {
  test('not by its size, though it can still shrink and be undone', () => {
    const url = 'x'.repeat(LIMITS.imageBytes);
    const store = new Store();
    const add = (id, origin = 'command') =>
      store.transact(origin, (tx) => tx.create({ id, kind: 'asset', type: 'image', url }));
    for (const id of 'abcdefg') add(id);
    expect(() => add('h')).toThrow('larger than the limit of 256 MB');
    store.transact('command', (tx) => tx.delete('a'));
    add('h');
    add('a', 'undo');
    expect(store.size).toBe(8);
  }, 60_000);

  test('not by its nesting, nor by a ring of lines', () => {
    const store = new Store([
      DIAGRAM,
      node('a'),
      edge('e', { source: 'a', target: 'a' }),
      edge('f', { source: 'a', target: 'e' }),
    ]);
    const set = (id, fields) => () => store.transact('command', (tx) => tx.set(id, fields));
    expect(set('a', { later: nested(100) })).toThrow('nested more than 100 deep');
    expect(set('e', { target: 'f' })).toThrow('a line that ends on it in turn');
  });
});

describe('what would take too long to draw', () => {
  test.for([(text) => text, (text) => [{ text, bold: true }]])(
    'a vast label is drawn in part, and kept whole',
    async (labelOf) => {
      const text = `${'x'.repeat(DRAWING_LIMITS.labelLength)}the rest`;
      const user = await opened(plan(node('a', { label: labelOf(text) })));
      const svg = await user.api.export({ format: 'svg' });
      expect([svg.includes('…'), svg.includes('the rest')]).toEqual([true, false]);
      expect(user.save()).toContain('the rest');
    },
  );

  test('so is a letter with a pile of accents, also in lists', async () => {
    const letter = (count) => `x${'\u0301'.repeat(count)}`;
    const user = await opened(plan(node('a', { label: letter(1000) })));
    expect(await user.api.export({ format: 'svg' })).toContain(`>${letter(30)}<`);
    expect(user.domain.notation.nameOf(user.part('a').model, user.editor.model)).toBe(letter(30));
    expect(user.save()).toContain(letter(1000));
  });

  test('one long value is not put into a label again and again', async () => {
    const cell = `<object id="a" placeholders="1" v="${'y'.repeat(20_000)}" label="${'%v%'.repeat(1000)}"><mxCell vertex="1" parent="1"><mxGeometry as="geometry"/></mxCell></object>`;
    const user = await opened(
      `<mxGraphModel><root><mxCell id="0"/><mxCell id="1" parent="0"/>${cell}</root></mxGraphModel>`,
    );
    const [{ nodes }] = (await user.api.describe()).diagrams;
    expect(nodes[0].label).toBe('y'.repeat(40_000) + '%v%'.repeat(998));
  });

  test('lines at a crowded shape, and one with too many bends, do not go round what is in their way', async () => {
    const line = (id, fields) =>
      edge(id, { source: 'a', target: 'b', router: 'avoiding', ...fields });
    const bendpoints = times(DRAWING_LIMITS.avoidingBendpoints + 1, (x) => ({ x, y: 300 }));
    const crowd = times(DRAWING_LIMITS.linesAtShape + 1, (at) => line(`e${1000 + at}`));
    const user = await opened(
      plan(
        node('a'),
        node('wall', { x: 200 }),
        node('b', { x: 400 }),
        ...crowd,
        line('bent', { source: 'wall', bendpoints }),
      ),
    );
    const corners = (id) => user.connection(id).points.length;
    expect([corners('e1000') > 2, corners(crowd.at(-1).id)]).toEqual([true, 2]);
    expect(user.connection('bent').avoidsShapes).toBe(false);
  }, 60_000);

  test('a ladder of lines, each on the two before it, can be edited', async () => {
    const rungs = times(100, (at) =>
      edge(`e${at + 2}`, { source: `e${at}`, target: `e${at + 1}` }),
    );
    const feet = [
      edge('e0', { source: 'a', target: 'b' }),
      edge('e1', { source: 'a', target: 'e0' }),
    ];
    const user = await opened(plan(node('a'), node('b', { x: 900, y: 400 }), ...feet, ...rungs));
    const [before] = user.connection('e101').points;
    user.dragBy('b', 0, 300);
    expect(user.connection('e101').points[0].y).toBeGreaterThan(before.y + 20);
    await workOut(await opened(user.save()), (id) => ['b', 'e0', 'e50'].includes(id));
  });

  test('the largest numbers that a file may hold are drawn', async () => {
    const style = {
      fontSize: 10_000,
      strokeWidth: 1e9,
      dash: 'dotted',
      radius: 1e9,
      arrowSize: 1e9,
    };
    const lines = ['straight', 'orthogonal', 'avoiding', 'curved'].map((router) =>
      edge(router, { source: 'a', target: 'b', router, style }),
    );
    const a = node('a', {
      x: -9e8,
      y: -9e8,
      width: 1e9,
      height: 1e9,
      rotation: 1e308,
      label: 'a b',
      style,
    });
    const user = await opened(plan(a, node('b', { x: 9e8, y: 9e8 }), ...lines));
    await workOut(user, (id) => id === 'b');
  });

  test('a picture past the limit is named, and kept', async () => {
    const url = `data:image/gif;base64,${btoa('GIF89a\xff\xff\xff\xff')}`;
    const user = await opened(plan({ id: 'i', kind: 'asset', type: 'image', order: 'a1', url }));
    expect(user.editor.warnings).toEqual([
      expect.stringMatching(/"i" is kept.*limit of 100,000,000 pixels/),
    ]);
    expect(user.editor.repairs).toEqual([]);
    expect(user.save()).toContain(url);
  });
});

test('no entity is expanded, and nothing is fetched', async () => {
  const requests = [];
  const server = createServer((request, response) =>
    response.end(String(requests.push(request.url))),
  );
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => server.close().closeAllConnections());
  const outside = `http://127.0.0.1:${server.address().port}`;

  const doctype = (root) =>
    `<?xml-stylesheet href="${outside}/style"?><!DOCTYPE ${root} SYSTEM "${outside}/dtd" [<!ENTITY near "word"><!ENTITY far SYSTEM "${outside}/entity"><!ENTITY % more SYSTEM "${outside}/more">%more;]>`;
  const drawio = (label) =>
    `${doctype('mxGraphModel')}<mxGraphModel><root><mxCell id="0"/><mxCell id="1" parent="0"/><mxCell id="a" vertex="1" parent="1" value="${label}" style="shape=image;image=${outside}/image;fontSource=${outside}/font"><mxGeometry as="geometry"/></mxCell></root></mxGraphModel>`;
  const xmi = (name) =>
    `${doctype('uml:Model')}<uml:Model ${XMI} xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="urn:p ${outside}/p.uml#p" xmi:id="m" name="${name}"><packageImport><importedPackage href="${outside}/lib.uml#lib"/></packageImport><xi:include xmlns:xi="http://www.w3.org/2001/XInclude" href="${outside}/part.xml"/></uml:Model>`;
  for (const fileWith of [drawio, xmi]) {
    for (const entity of ['&near;', '&far;'])
      await expect(opened(fileWith(entity))).rejects.toThrow('undefined entity');
    const user = await opened(fileWith('plain'));
    expect(await user.api.export({ format: 'svg' })).not.toContain(outside);
  }
  // Any request that the readers had begun would arrive before this one has been answered.
  await fetch(`${outside}/last`);
  expect(requests).toEqual(['/last']);
});
