import { deflateSync, strToU8, zlibSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { base64, chunk, mxfile, packed, png, svg } from '../../../test/drawio-files';
import { escaped, model, open, vertex } from '../../../test/support';

const LABEL = 'Größe + 双向 100%';
const MODEL = model(vertex('a', undefined, { value: LABEL }));

const FILE = mxfile(MODEL);
const ENCODED = encodeURIComponent(FILE);

describe('a diagram is found by content', () => {
  test.for(
    Object.entries({
      'in an mxfile': FILE,
      'in a bare model': MODEL,
      'in a compressed page': mxfile(packed(MODEL)),
      'in a compressed page that is wrapped in lines': mxfile(
        packed(MODEL).replaceAll(/.{60}/g, '$&\r\n '),
      ),
      'in a page deflated without percent-encoding': mxfile(base64(deflateSync(strToU8(MODEL)))),
      'in a page that is escaped text': mxfile(escaped(MODEL)),
      'after blank lines, a declaration, comments and a doctype': `\n\n<?xml version="1.0"?>\n<!-- <svg> -->\n<!DOCTYPE mxfile [<!ELEMENT a ANY>]>\n${FILE}`,
      'in UTF-16': Buffer.from(`\ufeff${FILE}`, 'utf16le'),
      'with control characters in it': FILE.replace('Größe', 'Grö\u0008&#x1b;ße'),
      'in an SVG': svg(FILE, '<?xml version="1.0"?><!DOCTYPE svg PUBLIC "a" "b">'),
      'in an SVG, percent-encoded': svg(ENCODED),
      'in an SVG, in base64': svg(base64(strToU8(FILE))),
      'in an SVG, compressed': svg(packed(MODEL)),
      'in a tEXt chunk': png(chunk('tEXt', 'Software\0x'), chunk('tEXt', 'mxfile\0', ENCODED)),
      'in a tEXt chunk, encoded twice': png(chunk('tEXt', 'mxfile\0', encodeURIComponent(ENCODED))),
      'in a zTXt chunk, with + for spaces': png(
        chunk('zTXt', 'mxGraphModel\0\0', zlibSync(strToU8(ENCODED.replaceAll('%20', '+')))),
      ),
      'in a zTXt chunk with no zlib header': png(
        chunk('zTXt', 'mxGraphModel\0\0', deflateSync(strToU8(ENCODED))),
      ),
      'in an iTXt chunk': png(chunk('iTXt', 'mxfile\0\0\0en\0\0', FILE)),
      'in a compressed iTXt chunk': png(
        chunk('iTXt', 'mxfile\0\u0001\0\0\0', zlibSync(strToU8(FILE))),
      ),
    }),
  )('%s', async ([, data]) => {
    const { nodes, warnings } = await open(data, { name: 'misnamed.txt' });
    expect(nodes).toMatchObject([{ label: LABEL, width: 100 }]);
    expect(warnings).toEqual([]);
  });
});

test('each page is a diagram, even an empty one or one whose id repeats', async () => {
  const pages = `<diagram id="p" name="First">${MODEL}</diagram><diagram id="p">${packed(MODEL)}</diagram><diagram name="Empty"/>`;
  const { diagrams } = await open(`<mxfile>${pages}</mxfile>`);
  expect(diagrams.map(({ name, nodes }) => [name, nodes.length])).toEqual([
    ['First', 1],
    ['Page-2', 1],
    ['Empty', 0],
  ]);
});

test('importing twice gives the same bytes, whatever the wrapping', async () => {
  const [first, second] = [await open(`${FILE}\n`), await open(svg(ENCODED))];
  expect(await second.write('armature')).toBe(await first.write('armature'));
});

describe('one message gives the place and the cause', () => {
  const WHOLE_PNG = png(chunk('tEXt', 'mxfile\0', ENCODED));
  test.for([
    ['XML that is cut short', FILE.slice(0, -60), 'line 4: the file is cut short'],
    ['a wrong end tag', FILE.replace('</root>', '</rot>'), 'line 5: the XML is not well formed'],
    ['a bare ampersand', FILE.replace('+', '&'), 'line 4: the XML is not well formed (an & must'],
    [
      'a page that is cut short',
      mxfile(packed(MODEL).slice(0, 80)),
      'page "One": the compressed data is damaged',
    ],
    ['a page that is not base64', mxfile('?!'), 'page "One": the compressed data is damaged'],
    [
      'bad XML in a page',
      mxfile(packed('<mxGraphModel><a></b>')),
      'page "One", line 1: the XML is not',
    ],
    ['a page of another kind', mxfile('<html/>'), 'page "One": it holds <html> where'],
    ['no pages', '<mxfile/>', 'line 1: there is no page in it'],
    ['a shape library', '<mxlibrary>[]</mxlibrary>', 'it is a library of draw.io shapes'],
    ['a plain PNG', png(), 'this PNG is only a picture'],
    ['a plain SVG', '<svg xmlns="&ns;"><g/></svg>', 'this SVG is only a picture'],
    ['a PNG that is cut short', WHOLE_PNG.subarray(0, 100), 'byte 100: the file is cut short'],
    [
      'a damaged chunk',
      png(chunk('zTXt', 'mxfile\0\0', 'nonsense')),
      "the PNG's zTXt chunk: the compressed",
    ],
    ['an SVG cut in its diagram', svg(FILE).slice(0, 200), 'line 1: the file is cut short'],
    ['an SVG cut in its picture', svg(FILE).slice(0, -7), 'line 1: the file is cut short'],
    [
      'half a diagram in an SVG',
      svg(FILE.slice(0, 70)),
      'the diagram inside the SVG, line 2: the file is cut',
    ],
    [
      'endless nesting',
      `<mxfile>${'<a>'.repeat(50_000)}`,
      'line 1: the XML is nested more than 256 deep',
    ],
    [
      'an entity from a DTD',
      `<!DOCTYPE mxfile [<!ENTITY e "expanded">]>${FILE.replace('+', '&e;')}`,
      'line 4: the XML is not well formed (undefined entity)',
    ],
  ])('for %s', async ([, data, message]) => {
    await expect(open(data)).rejects.toMatchObject({
      name: 'InputError',
      message: expect.stringContaining(`Cannot open file: ${String(message)}`),
    });
  });

  test('for pages that together unpack to too much', async () => {
    const blank = base64(deflateSync(strToU8(`<mxGraphModel/>${' '.repeat(2 ** 23)}`)));
    const file = `<mxfile>${`<diagram>${blank}</diagram>`.repeat(20)}</mxfile>`;
    await expect(open(file)).rejects.toThrow(
      'page "Page-16": it unpacks to more than the limit of 128 MB.',
    );
  });

  test('wherever a file is cut', async () => {
    for (const whole of [Buffer.from(mxfile(packed(MODEL))), Buffer.from(FILE), WHOLE_PNG]) {
      for (let length = 8; length < whole.length; length += 13) {
        await expect(open(whole.subarray(0, length))).rejects.toThrow('the file is cut short');
      }
    }
  });
});
