import { writeDocument } from '@armature/core';
import { expect, test } from 'vitest';
import { fileWith, scripted } from '../../test/pictures';

const AWKWARD =
  'a + b & <c> "d" \'e\' %41 &#1; ]]>\t\r\n\u0000\u0085\u2028\ufffe\uffff\ud800 中😀 <?xml a?>';
const FILE = fileWith(
  [{ label: AWKWARD }, { x: 200, label: 'Second' }],
  [
    { id: 'e', kind: 'diagram', type: 'freeform', order: 'a1', name: 'Other' },
    { id: 'u', kind: 'unheard-of', type: 'thing', order: 'a0', payload: [1, { two: 2 }] },
  ],
);

test.for(['svg', 'png'])('an editable %s reopens to the same bytes', async (format) => {
  const first = await scripted(FILE);
  const picture = await first.export({ format, editable: true, selection: ['v1'] });
  const second = await scripted(picture);
  expect(await second.export({ format: 'armature' })).toBe(
    await first.export({ format: 'armature' }),
  );
  expect((await second.describe()).warnings).toEqual((await first.describe()).warnings);
});

test.for(['svg', 'png'])('a %s carries nothing unasked', async (format) => {
  const picture = await (await scripted(FILE)).export({ format });
  await expect(scripted(picture)).rejects.toThrow('is only a picture');
});

test('the document lies where the hosts of draw.io keep it', async () => {
  const api = await scripted(fileWith([{ label: 'Ünï' }]));
  const text = await api.export({ format: 'armature' });
  const png = Buffer.from(await api.export({ format: 'png', editable: true }));
  const chunk = png.indexOf(`tEXtmxfile\0${encodeURIComponent(String(text))}`);
  expect(chunk).toBeGreaterThan(0);
  expect(chunk).toBeLessThan(png.indexOf('IDAT'));
  expect(await api.export({ format: 'svg', editable: true })).toMatch(/^<svg [^>]* content="\{/);
});

test('a picture that is cut short or spoilt says so', async () => {
  const api = await scripted(FILE);
  const png = Buffer.from(await api.export({ format: 'png', editable: true }));
  await expect(scripted(png.subarray(0, 200))).rejects.toThrow('cut short');
  png.write('%zz', png.indexOf('%22records'));
  await expect(scripted(png)).rejects.toThrow('the document inside the picture is damaged');
});

test('other formats cannot carry it', async () => {
  const api = await scripted(FILE);
  await expect(api.export({ format: 'pdf', editable: true })).rejects.toThrow('A PDF cannot carry');
  await expect(api.export({ format: 'mmd', editable: true })).rejects.toThrow('is for pictures');
});

test.for(['svg', 'png'])('an editable %s is drawn again as it was made', async (format) => {
  const look = { format, editable: true, scale: 2, border: 3, background: 'none' };
  const like = Buffer.from(await (await scripted(FILE)).export({ ...look, selection: ['v1'] }));
  const redrawn = async ({ editor }) =>
    Buffer.from(
      await writeDocument(editor, format, undefined, undefined, { editable: true, like }),
    );

  const reopened = await scripted(like);
  await reopened.showDiagram('Other');
  expect((await redrawn(reopened)).equals(like)).toBe(true);

  const without = await scripted(fileWith([{ label: 'Alone' }]));
  expect((await redrawn(without)).equals(Buffer.from(await without.export(look)))).toBe(true);
});

test.for(['svg', 'png'])('a .drawio.%s holds the draw.io file of all pages', async (format) => {
  const first = await scripted(
    fileWith(
      [{ label: 'a + b & <c> "d" %41\n中' }],
      [{ id: 'e', kind: 'diagram', type: 'freeform', order: 'a1', name: 'Other' }],
    ),
  );
  const second = await scripted(await first.export({ format: `drawio.${format}` }));
  expect(await second.export({ format: 'drawio' })).toBe(await first.export({ format: 'drawio' }));
  expect(String(await second.export({ format: 'armature' }))).toContain('"format":"drawio"');
});
