// The real compilers, as judges of the source that is written.
import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import ts from 'typescript';

export const hasJavac = () => spawnSync('javac', ['-version']).status === 0;

/** The folder of TypeScript sources that one of this package's dev dependencies ships. */
export function installedSources(name) {
  return realpathSync(fileURLToPath(new URL(`../node_modules/${name}/src`, import.meta.url)));
}

/** Takes contents by relative path, and gives the full paths. */
export function writeFiles(directory, files) {
  return Object.entries(files).map(([name, content]) => {
    const path = join(directory, name);
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, content);
    return path;
  });
}

export function inTemporaryFolder(work) {
  const directory = mkdtempSync(join(tmpdir(), 'armature-code-'));
  try {
    return work(directory);
  } finally {
    rmSync(directory, { recursive: true, force: true });
  }
}

/** What javac says against these files, which is nothing if they compile. */
export function javacErrors(files) {
  return inTemporaryFolder((directory) => {
    const paths = writeFiles(directory, files);
    const options = ['-encoding', 'UTF-8', '-proc:none', '-nowarn', '-d', join(directory, 'out')];
    const { status, stderr } = spawnSync('javac', [...options, ...paths], { encoding: 'utf8' });
    return status === 0 ? '' : stderr || 'javac failed';
  });
}

/** What strict tsc says against these files. */
export function tscErrors(files) {
  return inTemporaryFolder((directory) => {
    const program = ts.createProgram(writeFiles(directory, files), {
      strict: true,
      noEmit: true,
      skipLibCheck: true,
      types: [],
      lib: ['lib.es2022.d.ts'],
      jsx: ts.JsxEmit.Preserve,
      target: ts.ScriptTarget.ES2022,
      module: ts.ModuleKind.ESNext,
      moduleResolution: ts.ModuleResolutionKind.Bundler,
    });
    return ts.formatDiagnostics(ts.getPreEmitDiagnostics(program), {
      getCanonicalFileName: (name) => name,
      getCurrentDirectory: () => directory,
      getNewLine: () => '\n',
    });
  });
}
