// Times `armature diff` and `armature merge`, beside a `convert` that only reads and writes the file.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { figure, printTable, ratio } from '../support/figures.mjs';
import { modelFile } from '../validation/model.mjs';

const COMMAND = fileURLToPath(new URL('../../../dist/cli/armature.js', import.meta.url));
const SIZES = [20_000, 200_000];
const folder = mkdtempSync(join(tmpdir(), 'armature-merging-'));

function shapesFile(size) {
  const common = { parent: 'main', order: 'a0' };
  const records = Array.from({ length: size / 2 }, (_, at) => [
    {
      id: `n${at}`,
      kind: 'node',
      type: 'rectangle',
      ...common,
      label: `N${at}`,
      x: 200 * (at % 300),
      y: 100 * Math.floor(at / 300),
    },
    {
      id: `e${at}`,
      kind: 'edge',
      type: 'arrow',
      ...common,
      source: `n${at}`,
      target: `n${at >> 1}`,
    },
  ]).flat();
  records.push({ id: 'main', kind: 'diagram', type: 'freeform', name: 'Main', order: 'a0' });
  return JSON.stringify({ format: 'armature', version: 1, records });
}

/** Renames one named record in so many. One in ten of ours is also one of theirs. */
function renamed(text, suffix, isChosen) {
  let count = 0;
  return text.replaceAll(/"(?:name|label)":"\w+/g, (name) =>
    isChosen(count++) ? name + suffix : name,
  );
}

function time(status, command, ...files) {
  const start = performance.now();
  const run = spawnSync(process.execPath, [COMMAND, command, ...files], {
    cwd: folder,
    maxBuffer: Infinity,
  });
  if (run.status !== status) throw new Error(`${command} failed: ${String(run.stderr)}`);
  return performance.now() - start;
}

function measure(base) {
  writeFileSync(join(folder, 'base'), base);
  writeFileSync(
    join(folder, 'ours'),
    renamed(base, 'A', (at) => at % 20 === 0),
  );
  writeFileSync(
    join(folder, 'theirs'),
    renamed(base, 'B', (at) => at % 20 === 1 || at % 200 === 0),
  );
  return [
    time(0, 'convert', 'base', 'copy.armature'),
    time(1, 'diff', 'base', 'ours'),
    time(1, 'merge', 'base', 'ours', 'theirs'),
  ];
}

try {
  const rows = Object.entries({ shapes: shapesFile, UML: (size) => modelFile(size, 50) }).flatMap(
    ([name, fileOf]) => {
      const [small, large] = SIZES.map((size) => measure(fileOf(size)));
      return ['convert', 'diff', 'merge'].map((command, at) => [
        `${command}, ${name}`,
        figure(small[at]),
        figure(large[at]),
        ratio(large[at] / small[at]),
        ratio(large[at] / large[0]),
      ]);
    },
  );
  printTable(['ms', '20,000 records', '200,000', 'Growth', 'Against convert'], rows);
} finally {
  rmSync(folder, { recursive: true });
}
