import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { armature, at, failure, inFreshFolder, read } from '../test/commands';

const box = (label: string, x: number, layer: string) =>
  `<mxCell id="${x}0" value="${label}" vertex="1" parent="${layer}">
    <mxGeometry x="${x}" width="100" height="50" as="geometry"/></mxCell>`;

inFreshFolder({
  'plan.drawio': `<mxGraphModel><root><mxCell id="0"/><mxCell id="1" parent="0"/>
    <mxCell id="2" value="Notes" parent="0" visible="0"/>
    ${box('Apple', 100, '1')}${box('Pear, ripe', 300, '1')}${box('中', 500, '1')}${box('Secret', 700, '2')}
  </root></mxGraphModel>`,
});

const convert = (output: string, ...flags: string[]) =>
  armature('convert', '~/plan.drawio', `~/${output}`, ...flags);

test.for([
  [['--select', 'Pear, ripe'], ['Pear, ripe']],
  [
    ['--select', 'Apple,中'],
    ['Apple', '中'],
  ],
  [['--layers', 'Notes'], ['Secret']],
])('%j chooses what is drawn', async ([flags, labels]) => {
  await convert('out.svg', ...flags);
  expect(read('out.svg').match(/[^>]+(?=<\/tspan)/g)).toEqual(labels);
});

test('the size and the background follow the flags', async () => {
  await convert('out.png', '--select', 'Apple', '--scale', '2', '--border', '0');
  expect(readFileSync(at('out.png')).readUInt32BE(16)).toBe(202);
  await convert('out.svg', '--width', '77', '--transparent');
  expect(read('out.svg')).toMatch(/^<svg [^>]* width="77"/);
  expect(read('out.svg')).not.toContain('<rect');
});

test('letters that no font has are a warning', async () => {
  expect(await convert('out.pdf')).toMatchObject({
    status: 0,
    stderr: expect.stringContaining('~/out.pdf: warning: No font was found for Chinese (中).'),
  });
});

test.for([['a.armature.svg'], ['a.ARMATURE.png'], ['a.png', '--editable']])(
  '%s carries the document',
  async ([output, ...flags]) => {
    await convert('direct.armature');
    await convert(output, ...flags);
    await armature('convert', `~/${output}`, '~/back.armature');
    expect(read('back.armature')).toBe(read('direct.armature'));
  },
);

test.for([
  ['out.png --scale 0', '--scale needs a number above 0, not "0".'],
  ['out.png --border wide', '--border needs a number from 0, not "wide".'],
  ['out.png --select Plum', 'no view with the id or label "Plum"'],
  ['out.png --transparent --background red', 'either'],
  ['out.mmd --scale 2', '"scale" is for pictures'],
])('%s is refused', async ([line, cause]) => {
  const [output, ...flags] = line.split(' ');
  expect(await convert(output, ...flags)).toEqual(failure(cause));
});
