import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { COMMAND, SAMPLE } from './command';
import { expect, test } from './fixtures';

for (const format of ['svg', 'png', 'pdf']) {
  test(`the page and the command make the same ${format}`, async ({ armature }, info) => {
    const path = info.outputPath(`out.${format}`);
    execFileSync(process.execPath, [COMMAND, 'convert', SAMPLE, path]);
    await armature.open({ name: 'orders.armature', data: readFileSync(SAMPLE) });
    const fromPage = Buffer.from(await armature.export({ format }));
    expect(fromPage.equals(readFileSync(path))).toBe(true);
  });
}

for (const format of ['svg', 'png']) {
  test(`an editable ${format} reopens in the page with nothing lost`, async ({ armature }) => {
    await armature.open({ name: 'orders.armature', data: readFileSync(SAMPLE) });
    const before = await armature.export({ format: 'armature' });
    const data = await armature.export({ format, editable: true });
    await armature.add({ nodes: [{ x: 0, y: 0 }] });
    await armature.open({ name: `orders.armature.${format}`, data });
    expect(await armature.export({ format: 'armature' })).toBe(before);
  });
}
