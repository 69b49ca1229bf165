import { expect, test } from 'vitest';
import { fileWith, scripted, through } from '../../test/pictures';

const textOf = (pdf) => String(through(pdf, 'pdftotext', 'FILE', '-'));
const infoOf = (pdf, ...flags: string[]) => String(through(pdf, 'pdfinfo', ...flags, 'FILE'));

const SECOND = [
  { id: 'e', kind: 'diagram', type: 'freeform', order: 'a1', name: 'Größe (2)' },
  {
    id: 'n',
    kind: 'node',
    type: 'rectangle',
    parent: 'e',
    order: 'a0',
    x: 0,
    y: 0,
    width: 90,
    height: 40,
    label: 'Second',
  },
];

test('it has every diagram, unless one is named or there is a selection', async () => {
  const api = await scripted(fileWith([{ label: 'First' }], SECOND));
  const pagesWith = async (options: object) =>
    textOf(await api.export({ format: 'pdf', ...options }))
      .trim()
      .split(/\s*\f/);
  expect(await pagesWith({})).toEqual(['First', 'Second']);
  expect(await pagesWith({ diagram: 'e' })).toEqual(['Second']);
  expect(await pagesWith({ selection: ['v0'] })).toEqual(['First']);
});

test('it is sound, and its text is real and in subsets of the fonts', async () => {
  const label = [
    { text: 'office (a\\b) ' },
    { text: 'Жук', bold: true },
    { text: ' x->y', family: 'mono' },
  ];
  const pdf = await (
    await scripted(fileWith([{ label, width: 300 }], SECOND))
  ).export({ format: 'pdf' });
  expect(String(through(pdf, 'qpdf', '--check', 'FILE'))).toContain(
    'No syntax or stream encoding errors',
  );
  expect(textOf(pdf)).toContain('office (a\\b) Жук x->y');
  const fonts = String(through(pdf, 'pdffonts', 'FILE'))
    .trim()
    .split('\n')
    .slice(2);
  expect(fonts).toEqual(
    ['Inter-Regular', 'Inter-Bold', 'Cousine'].map((name) =>
      expect.stringMatching(`\\+${name}.* yes yes yes`),
    ),
  );
  expect(pdf.length).toBeLessThan(20_000);
});

test('links lead to addresses and to pages, and unsafe ones nowhere', async () => {
  const views = [
    { link: { url: 'https://example.com/ü?a=(b)' } },
    { x: 200, link: { diagram: 'e' } },
    { x: 400, link: { url: 'javascript:alert(1)' } },
  ];
  const pdf = await (await scripted(fileWith(views, SECOND))).export({ format: 'pdf' });
  const { outlines, qpdf } = JSON.parse(String(through(pdf, 'qpdf', '--json', 'FILE')));
  const objects = qpdf[1];
  const links = Object.values(objects)
    .map(({ value }) => value)
    .filter((value) => value?.['/Subtype'] === '/Link')
    .map((link) => ({
      area: link['/Rect'].map(Math.round),
      ...objects[`obj:${link['/A']}`].value,
    }));
  expect(links).toMatchObject([
    { area: [12, 12, 103, 58], '/URI': 'u:https://example.com/%C3%BC?a=(b)' },
    { area: [162, 12, 253, 58], '/D': 'u:page-2' },
  ]);
  expect(infoOf(pdf, '-dests')).toMatch(/^ +2 .*"page-2"/m);
  expect(outlines.map(({ title }) => title)).toEqual(['Plan', 'Größe (2)']);
});

test('a vast diagram gets the largest page that readers open', async () => {
  const api = await scripted(fileWith([{ label: 'Near' }, { x: 99_847, label: 'Far' }]));
  const pdf = await api.export({ format: 'pdf' });
  expect(infoOf(pdf)).toMatch(/Page size: +14400 x 13\.39/);
  expect(textOf(pdf)).toMatch(/Near\s+Far/);
});
