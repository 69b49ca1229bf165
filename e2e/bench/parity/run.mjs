// Compares outlines with what javac's and TypeScript's own parsers find: in java.base, rxjs and
// zod, or else in the folders that are named.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { runnerImport } from 'vite';

const MOST_SHOWN = 20;
const COMPARISON = new URL('../../../packages/code/test/parity/compare.ts', import.meta.url);

const { module: parity } = await runnerImport(fileURLToPath(COMPARISON));

function report(name, paths) {
  const { counts, faults } = parity.compare(paths);
  const figures = Object.entries(counts).map(([sort, count]) => `${count} ${sort}`);
  console.log(`${name}: ${figures.join(', ')}`);
  for (const [sort, lines] of Object.entries(faults)) {
    console.log(`  ${sort}: ${lines.length}`);
    for (const line of lines.slice(0, MOST_SHOWN)) console.log(`    ${line}`);
    if (lines.length > 0) process.exitCode = 1;
  }
}

function reportJavaBase() {
  const archive = parity.jdkSourceArchive();
  if (!archive) throw new Error('This needs a JDK with its src.zip, such as openjdk-17-source.');
  const directory = mkdtempSync(join(tmpdir(), 'armature-parity-'));
  try {
    report('java.base', parity.unpackJavaBase(archive, directory));
  } finally {
    rmSync(directory, { recursive: true });
  }
}

const folders = process.argv.slice(2);
for (const folder of folders) report(folder, parity.sourcesUnder(folder));
if (folders.length === 0) {
  for (const name of ['rxjs', 'zod'])
    report(name, parity.sourcesUnder(parity.installedSources(name)));
  reportJavaBase();
}
