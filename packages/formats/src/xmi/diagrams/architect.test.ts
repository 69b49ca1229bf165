import { expect, test } from 'vitest';
import { NAMESPACES, attribute, modelFile, openDrawn, packaged } from '../../../test/xmi';

const MODEL =
  packaged(
    'Class',
    'A',
    attribute('open', '', 'visibility="public"') + attribute('secret', '', 'visibility="private"'),
  ) +
  packaged('Class', 'B', '<generalization xmi:id="g" general="A"/>') +
  packaged('Package', 'EAPK_1');

const box = (subject, [left, top, right, bottom], style = '') =>
  `<element subject="${subject}" geometry="Left=${left};Top=${top};Right=${right};Bottom=${bottom};" style="DUID=${subject};${style}"/>`;
const A_AND_B = box('A', [100, 100, 300, 200], 'BCol=16711680;') + box('B', [500, 300, 700, 400]);

async function open(entries, { type = 'Logical', settings = '', model = MODEL } = {}) {
  const beside = `<xmi:Extension extender="Enterprise Architect">
    <elements><element xmi:idref="n" xmi:type="uml:Text"><properties documentation="&lt;b>Draft&lt;/b>"/></element></elements>
    <diagrams><diagram xmi:id="d"><model package="EAPK_1"/><properties name="Main" type="${type}"/>
      <style1 value="${settings}"/><elements>${entries}</elements></diagram></diagrams>
  </xmi:Extension>`;
  const opened = await openDrawn(modelFile(model, { beside, namespaces: NAMESPACES.omg }));
  const [{ nodes, edges }] = opened.diagrams;
  return { ...opened, nodes, edges, labels: nodes.map(({ label }) => label).filter(Boolean) };
}

test('shapes have their places and colours, and notes and packages are found', async () => {
  const { nodes, labels, model, byId, warnings } = await open(
    A_AND_B + box('n', [0, 500, 100, 550]) + box('EAID_1', [200, 500, 300, 580]),
  );
  expect(nodes[0]).toMatchObject({ label: 'A', x: 100, y: 100, width: 200, height: 100 });
  expect(model.get(nodes[0].id).style.fill).toBe('#0000ff');
  expect(labels).toEqual(['A', '+ open', '- secret', 'B', 'Draft', 'EAPK_1']);
  expect(model.diagrams()[0].parent).toBe(byId('EAPK_1').id);
  expect(warnings).toEqual([]);
});

test('a diagram may hide private members', async () => {
  expect((await open(A_AND_B, { settings: 'ShowPrivate=0;' })).labels).toEqual([
    'A',
    '+ open',
    'B',
  ]);
});

test.for([
  [
    'SX=0;SY=0;EX=0;EY=0;Path=550:-120$;',
    'TREE=OR;',
    [
      [550, 300],
      [550, 120],
      [300, 120],
    ],
  ],
  [
    'SX=-100;SY=25;EX=50;EY=-50;Path=;',
    '',
    [
      [500, 325],
      [250, 200],
    ],
  ],
])('a line with %s runs as it did', async ([geometry, style, route]) => {
  const { edges } = await open(
    `${A_AND_B}<element subject="g" geometry="${String(geometry)}" style="SOID=B;EOID=A;${String(style)}"/>`,
  );
  expect(
    edges.map(({ points }) => points.map(({ x, y }) => [Math.round(x), Math.round(y)])),
  ).toEqual([route]);
});

test('a hidden line stays hidden', async () => {
  expect(
    (
      await open(
        `${A_AND_B}<element subject="g" geometry="Path=;" style="SOID=B;EOID=A;Hidden=1;"/>`,
      )
    ).edges,
  ).toEqual([]);
});

test('what cannot be drawn is named', async () => {
  expect((await open(A_AND_B, { type: 'Timing' })).warnings).toEqual([
    expect.stringContaining('"Main" (timing)'),
  ]);
  expect((await open(A_AND_B + box('far', [0, 0, 9, 9]))).warnings).toEqual([
    expect.stringContaining('far in "Main"'),
  ]);
});

test('on a deployment diagram shapes nest where they lie, and ports are on their owners', async () => {
  const model =
    packaged('Node', 'Server', '<ownedAttribute xmi:type="uml:Port" xmi:id="lan" name="lan"/>') +
    packaged('Artifact', 'App') +
    packaged('Interface', 'Api');
  const entries =
    box('lan', [393, 150, 408, 165]) +
    box('Server', [100, 100, 400, 300]) +
    box('App', [150, 180, 300, 240]) +
    box('Api', [500, 100, 600, 160]);
  const { model: read, byId, warnings } = await open(entries, { type: 'Deployment', model });
  const viewOf = (id) => read.referrersOf(byId(id).id).find(({ kind }) => kind === 'node');
  expect(viewOf('App')).toMatchObject({
    type: 'uml.artifact',
    parent: viewOf('Server').id,
    x: 50,
    y: 80,
  });
  expect(viewOf('lan')).toMatchObject({ parent: viewOf('Server').id, onBorder: { x: 1 } });
  expect(viewOf('Api').type).toBe('uml.interface');
  expect(warnings).toEqual([]);
});
