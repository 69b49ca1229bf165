// Bundles each subpath's type declarations into dist/types, and writes a fresh report of each.
import {
  copyFileSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  readdirSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Extractor, ExtractorConfig } from '@microsoft/api-extractor';
import { FRESH_REPORTS } from './api-reports.mjs';
import { importTypesFrom, turnClassesIntoInterfaces } from './declarations.mjs';
import { ROOT, SUBPATHS, run } from './workspace.mjs';

const TYPES = join(ROOT, 'dist/types');
const PACKAGES = join(ROOT, 'packages');

/** The other subpaths import their shared types from it, and so do not declare them again. */
const EXTENSION = 'armature-editor/extension';

/**
 * Where each import of a workspace package leads among the emitted declarations.
 *
 * @param {string} declarations
 * @returns {Record<string, string[]>}
 */
function workspacePaths(declarations) {
  const entries = readdirSync(PACKAGES).flatMap((folder) => {
    const manifest = join(PACKAGES, folder, 'package.json');
    if (!existsSync(manifest)) return [];
    const { name, exports = {} } = JSON.parse(readFileSync(manifest, 'utf8'));
    return Object.entries(exports).map(([subpath, source]) => [
      name + subpath.slice(1),
      [join(declarations, folder, source.replace(/\.tsx?$/, '.d.ts'))],
    ]);
  });
  return Object.fromEntries(entries);
}

/**
 * @param {string} subpath
 * @param {string} declarations
 * @param {Record<string, string[]>} paths
 * @returns {void}
 */
function extract(subpath, declarations, paths) {
  const entry = join(declarations, `library/src/${subpath}.d.ts`);
  const bundle = join(TYPES, `${subpath}.d.ts`);
  const react = [join(PACKAGES, 'library/node_modules/@types/react/index.d.ts')];
  const playwright = [join(ROOT, 'node_modules/@playwright/test/index.d.ts')];
  const compilerOptions = {
    target: 'ES2023',
    module: 'ESNext',
    moduleResolution: 'bundler',
    strict: true,
    skipLibCheck: true,
    types: [],
    paths: { ...paths, react, '@playwright/test': playwright },
  };
  const config = ExtractorConfig.prepare({
    configObjectFullPath: undefined,
    packageJsonFullPath: join(ROOT, 'package.json'),
    configObject: {
      projectFolder: ROOT,
      mainEntryPointFilePath: entry,
      newlineKind: 'lf',
      compiler: { overrideTsconfig: { compilerOptions, files: [entry] } },
      dtsRollup: { enabled: true, untrimmedFilePath: bundle },
      apiReport: {
        enabled: true,
        reportFileName: subpath,
        reportFolder: FRESH_REPORTS,
        reportTempFolder: declarations,
        // What an export refers to is promised with it.
        includeForgottenExports: true,
      },
    },
  });
  const { succeeded } = Extractor.invoke(config, {
    localBuild: true,
    messageCallback: (message) => (message.handled = message.logLevel !== 'error'),
  });
  if (!succeeded) throw new Error(`The types of armature-editor/${subpath} cannot be bundled.`);
  const text = readFileSync(bundle, 'utf8');
  writeFileSync(bundle, text.replaceAll(`from '${EXTENSION}';`, "from './extension.js';"));
}

const declarations = mkdtempSync(join(tmpdir(), 'armature-types-'));
try {
  run(['tsc', '--project', 'tsconfig.types.json', '--outDir', declarations]);
  for (const folder of [TYPES, FRESH_REPORTS]) {
    rmSync(folder, { recursive: true, force: true });
    mkdirSync(folder, { recursive: true });
  }
  const paths = workspacePaths(declarations);
  const entry = join(declarations, 'library/src/extension.d.ts');
  turnClassesIntoInterfaces(entry, paths);
  extract('extension', declarations, paths);
  importTypesFrom(entry, paths, EXTENSION);

  // Whatever lies under a node_modules folder is imported, and not copied in.
  const external = join(declarations, 'node_modules/extension/index.d.ts');
  mkdirSync(join(external, '..'), { recursive: true });
  copyFileSync(join(TYPES, 'extension.d.ts'), external);
  for (const subpath of SUBPATHS.filter((name) => name !== 'extension')) {
    extract(subpath, declarations, { ...paths, [EXTENSION]: [external] });
  }
} finally {
  rmSync(declarations, { recursive: true, force: true });
}
