import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { Editor, createScriptApi, pictureSupplies } from '@armature/core';
import { installedFontPath, nodeMeasurer } from '@armature/fonts/node';
import { nodeSupplies } from '@armature/fonts/node-supplies';
import { shapes } from '@armature/shapes';
import { unzlibSync } from 'fflate';
import { formats } from '../src';

const measurer = nodeMeasurer();

/** An `.armature` file whose first diagram has these views, which are boxes unless they say otherwise. */
export function fileWith(views: object[], others: object[] = []): string {
  const records = [
    { id: 'd', kind: 'diagram', type: 'freeform', order: 'a0', name: 'Plan' },
    ...views.map((view, index) => ({
      id: `v${index}`,
      parent: 'd',
      order: `a${index.toString(36)}`,
      ...('source' in view || 'sourcePoint' in view
        ? { kind: 'edge', type: 'arrow' }
        : { kind: 'node', type: 'rectangle', x: 0, y: 0, width: 120, height: 60 }),
      ...view,
    })),
    ...others,
  ];
  return JSON.stringify({ format: 'armature', version: 1, records });
}

/** The script API of an editor that has the file open, and no font but the bundled ones. */
export async function scripted(
  data: string | Uint8Array,
  supplies = nodeSupplies({ fontFolders: [] }),
) {
  const extensions = [shapes, formats, pictureSupplies.of(async () => supplies)];
  const editor = new Editor({ extensions, measurer });
  const api = createScriptApi(editor, {
    placement: () => [1, 0, 0, 1, 0, 0],
    settled: async () => {},
  });
  const messages: string[] = [];
  editor.domain.notices.subscribe(({ message }) => messages.push(message));
  await api.open({ name: 'plan', data });
  return { ...api, editor, messages };
}

/** librsvg ignores embedded fonts. It gets the bundled ones, and none that varies with the machine. */
const FONT_CONFIGURATION = `<fontconfig>${['Inter', 'Arimo', 'Tinos', 'Cousine']
  .map((family) => dirname(dirname(installedFontPath(`${family}_400Regular.ttf`))))
  .map((folder) => `<dir>${folder}</dir>`)
  .join('')}<cachedir>${join(tmpdir(), 'armature-font-cache')}</cachedir></fontconfig>`;

/** What a program prints. `FILE` stands for a file with the data; if there is an `OUT`, it gives that. */
export function through(data: string | Uint8Array, program: string, ...args: string[]): Buffer {
  const folder = mkdtempSync(join(tmpdir(), 'armature-picture-'));
  try {
    writeFileSync(join(folder, 'FILE'), data);
    writeFileSync(join(folder, 'fonts.conf'), FONT_CONFIGURATION);
    const env = { ...process.env, FONTCONFIG_FILE: join(folder, 'fonts.conf') };
    const printed = execFileSync(program, args, { cwd: folder, env, maxBuffer: 2 ** 28 });
    return args.includes('OUT') ? readFileSync(join(folder, 'OUT')) : printed;
  } finally {
    rmSync(folder, { recursive: true });
  }
}

function predicted(filter: number, left: number, up: number, corner: number): number {
  if (filter < 4) return [0, left, up, (left + up) >> 1][filter];
  const distance = (value: number) => Math.abs(left + up - corner - value);
  return [up, corner].reduce((best, one) => (distance(one) < distance(best) ? one : best), left);
}

/** Reads a PNG of 8 bits to a channel. A pixel is red, green, blue and alpha. */
export function pixelsOf(data: string | Uint8Array) {
  const png = Buffer.from(data);
  const [width, height, channels] = [
    png.readUInt32BE(16),
    png.readUInt32BE(20),
    png[25] === 6 ? 4 : 3,
  ];
  const packed = [];
  for (let at = 8; at < png.length; at += 12 + png.readUInt32BE(at)) {
    if (png.toString('latin1', at + 4, at + 8) !== 'IDAT') continue;
    packed.push(png.subarray(at + 8, at + 8 + png.readUInt32BE(at)));
  }
  const rows = unzlibSync(Buffer.concat(packed));
  const stride = channels * width + 1;
  for (let at = 0; at < rows.length; at++) {
    const column = at % stride;
    if (column === 0) continue;
    const [left, corner] =
      column > channels ? [rows[at - channels], rows[at - stride - channels] ?? 0] : [0, 0];
    rows[at] += predicted(rows[at - column], left, rows[at - stride] ?? 0, corner);
  }
  const at = (x: number, y: number) => {
    const start = Math.floor(y) * stride + 1 + Math.floor(x) * channels;
    return [...rows.subarray(start, start + channels), 255].slice(0, 4);
  };
  const all = () =>
    Array.from({ length: width * height }, (_, index) => at(index % width, index / width));
  return { width, height, at, all };
}

/** A PDF's first page as Poppler draws it, or an SVG as librsvg does, at one pixel to a unit. */
export function drawn(format: string, data: string | Uint8Array) {
  if (format === 'png') return pixelsOf(data);
  if (format === 'svg') return pixelsOf(through(data, 'rsvg-convert', 'FILE'));
  return pixelsOf(through(data, 'pdftoppm', '-png', '-r', '96', '-singlefile', 'FILE'));
}
