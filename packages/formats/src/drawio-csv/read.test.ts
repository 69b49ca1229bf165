import { Editor, describe as describeEditor, readDocument } from '@armature/core';
import { layoutOfImports } from '@armature/layout';
import { inProcess } from '@armature/layout/in-process';
import { shapes } from '@armature/shapes';
import { MUTATION_TIMEOUT, mutatedText, tryMutants } from '@armature/testing/mutation';
import { expect, test } from 'vitest';
import { formats } from '..';
import { open } from '../../test/support';

const TEAM = `## Who reports to whom
# label: <b>%name%</b><br>%role%
# style: html=1;shape=%shape%;fillColor=%fill%;
# connect: {"from": "boss", "to": "name", "invert": true, \\
#          "label": "leads"}
# link: url
# ignore: fill, shape
# nodespacing: 60
name,role,boss,shape,fill,url
Ada,"Chief, and ""founder""",,ellipse,#ffeecc,https://example.org/ada
Bob,Engineer,Ada,rectangle,#ffffff,
Cy,Engineer,"Ada, Bob",rectangle,#ffffff,
`;

test('rows become shapes with their labels, styles and data, and references lines', async () => {
  const { nodes, edges, record, style, warnings } = await open(TEAM);
  expect(nodes).toMatchObject([
    { type: 'ellipse', label: 'Ada\nChief, and "founder"' },
    { label: 'Bob\nEngineer' },
    { label: 'Cy\nEngineer' },
  ]);
  const [ada, bob, cy] = nodes.map(({ id }) => id);
  expect(edges).toMatchObject([
    { source: ada, target: bob, label: 'leads' },
    { source: ada, target: cy },
    { source: bob, target: cy },
  ]);
  expect(style('row1').fill).toBe('#ffeecc');
  expect(record('row1').link).toEqual({ url: 'https://example.org/ada' });
  expect(record('row2').imported.attributes).toMatchObject({ role: 'Engineer' });
  expect(record('row2').imported.attributes).not.toHaveProperty('fill');
  expect(nodes[0].width).toBeGreaterThan(nodes[1].width);
  expect(warnings).toEqual(['These settings have no effect: nodespacing.']);
});

test('it is laid out in the direction that it asks for', async () => {
  const measurer = { width: (text) => text.length * 6 };
  const editor = new Editor({
    extensions: [shapes, formats, layoutOfImports(inProcess)],
    measurer,
  });
  const data = `# layout: horizontalflow\n${TEAM}`;
  editor.open(await readDocument(editor.domain.config, { name: 'team.csv', data }));
  const [ada, bob, cy] = (await describeEditor(editor)).diagrams[0].nodes;
  expect([ada.x + ada.width < bob.x, bob.x + bob.width < cy.x]).toEqual([true, true]);
});

test('rows can give their own places, sizes and parents', async () => {
  const { nodes } = await open(
    '# identity: id\n# parent: in\n# left: x\n# top: y\n# width: @w\n# height: 50\n' +
      'id,in,x,y,w\nchild,home,,,90\nhome,,300,200,\nloop,loop,0,0,70',
  );
  const named = (label) => nodes.find((node) => node.label === label);
  expect(named('home')).toMatchObject({ x: 300, y: 200 });
  expect(named('child')).toMatchObject({ parent: named('home').id, width: 90, height: 50 });
  expect(named('home').width).toBeGreaterThan(90);
  expect(named('loop').parent).toBeUndefined();
});

test('a column with no name plays no part', async () => {
  const { nodes, warnings } = await open('# label: %a%\na,\nOne,x\nTwo,x');
  expect([nodes.map(({ parent }) => parent), warnings]).toEqual([[undefined, undefined], []]);
});

test('an error gives its line', async () => {
  await expect(open('# label: %a%\n# connect: {from}\na\n1')).rejects.toThrow(
    'line 2: "connect" must be a JSON object',
  );
  await expect(open('# label: %a%\n"# style: a,b"\na')).rejects.toThrow('line 2: a setting');
  await expect(open('# label: %a%\n')).rejects.toThrow('no table');
});

test('damaged text gives a result or a clear error', MUTATION_TIMEOUT, () =>
  tryMutants({
    count: 40,
    mutant: (dice) => mutatedText([TEAM], dice),
    read: (text) => open(text),
  }),
);
