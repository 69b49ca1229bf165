import { existsSync } from 'node:fs';
import { nodeSupplies } from '@armature/fonts/node-supplies';
import { create } from 'fontkit';
import { describe, expect, test } from 'vitest';
import { drawn, fileWith, scripted, through } from '../../../test/pictures';
import { mirrored, piecesOf } from './pieces';

const DEJAVU = '/usr/share/fonts/truetype/dejavu';
const GEORGIAN = 'გამარჯობა';

const textOf = (pdf) =>
  String(through(pdf, 'pdftotext', 'FILE', '-'))
    .replaceAll(/\p{Cf}/gu, '')
    .trim();
const fontsIn = (svg) =>
  Array.from(svg.matchAll(/font\/sfnt;base64,([^)]+)/g), ([, data]) =>
    create(Buffer.from(data, 'base64')),
  );

test('export text: a long label shows whole outside a browser, as real text', async () => {
  const label =
    'A label that is far too long for one line of its box, and ends with the word Finis';
  const api = await scripted(fileWith([{ label, height: 20 }]));
  const svg = String(await api.export({ format: 'svg' }));
  expect(svg).not.toContain('foreignObject');
  const printed = textOf(through(svg, 'rsvg-convert', '--format=pdf', 'FILE'));
  expect(printed.replaceAll(/\s+/g, ' ')).toBe(label);
});

test('an SVG holds just the letters that it shows, of each face', async () => {
  const label = [{ text: 'AV' }, { text: 'z', bold: true }];
  const svg = String(await (await scripted(fileWith([{ label }]))).export({ format: 'svg' }));
  const [regular, bold, ...others] = fontsIn(svg);
  const lettersOf = ({ characterSet }) =>
    String.fromCodePoint(...characterSet).replace('\uffff', '');
  expect([lettersOf(regular), lettersOf(bold), others]).toEqual(['AV', 'z', []]);
  const widthOf = (text: string) => regular.layout(text).advanceWidth;
  expect(widthOf('AV')).toBeLessThan(widthOf('A') + widthOf('V'));
  expect(svg.length).toBeLessThan(8000);
});

test.for(['svg', 'png', 'pdf'])('a %s names the scripts that no font has', async (format) => {
  const api = await scripted(fileWith([{ label: 'a 中文字体 ก 😀 Жук שלום\u200d' }]));
  await api.export({ format });
  expect(api.messages).toEqual([
    expect.stringContaining('No font was found for Chinese (中 文 字 …), Thai (ก) and emoji (😀).'),
  ]);
});

test('letters of no font can still be copied from a PDF', async () => {
  const label = Array.from({ length: 150 }, (_, index) =>
    String.fromCodePoint(0x4e00 + index),
  ).join('');
  const pdf = await (await scripted(fileWith([{ label }]))).export({ format: 'pdf' });
  expect(textOf(pdf).replaceAll(/\s/g, '')).toBe(label);
  expect(String(through(pdf, 'qpdf', '--check', 'FILE'))).toContain('No syntax');
});

test('text that runs from right to left is put in order', async () => {
  const pieces = piecesOf('a אב 12 גד b', () => 'font');
  expect(pieces.map(({ text }) => text)).toEqual(['a ', ' גד', '12', 'אב ', ' b']);
  expect(mirrored('(א]')).toBe(')א[');
  const pdf = await (await scripted(fileWith([{ label: 'שלום עולם' }]))).export({ format: 'pdf' });
  expect(textOf(pdf)).toBe('שלום עולם');
});

describe.skipIf(!existsSync(DEJAVU))('with a font of the system', () => {
  const opened = (view: object) =>
    scripted(fileWith([view]), nodeSupplies({ fontFolders: [DEJAVU, '/none'] }));

  test('it is embedded, with no warning', async () => {
    const api = await opened({ label: `Hello ${GEORGIAN}`, width: 300 });
    expect(textOf(await api.export({ format: 'pdf', strict: true }))).toBe(`Hello ${GEORGIAN}`);
    const svg = await api.export({ format: 'svg', strict: true });
    expect(fontsIn(svg).map(({ familyName }) => familyName)).toEqual(['Inter', 'DejaVu Sans']);
  });

  test('lines are broken by its real widths', async () => {
    const api = await opened({ label: 'ლლლ '.repeat(8), height: 300 });
    const png = drawn('png', await api.export({ format: 'png', border: 0 }));
    expect(png.width).toBeLessThan(125);
  });
});
