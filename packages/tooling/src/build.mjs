// Builds all that is published: the editor in dist/app, and the command in dist/cli.
import { hash } from 'node:crypto';
import { chmodSync, readFileSync, readdirSync, statSync, writeFileSync } from 'node:fs';
import { join, sep } from 'node:path';
import { build } from 'vite';
import { sizeBudget } from './size-budget.mjs';
import { workerLicenses } from './worker-licenses.mjs';
import { MANIFEST, ROOT } from './workspace.mjs';

const APP = join(ROOT, 'dist/app');
const CLI = join(ROOT, 'dist/cli');
const FONTS = join(ROOT, 'packages/fonts/node_modules/@expo-google-fonts');
const license = { fileName: 'THIRD-PARTY-LICENSES.md' };

/** @type {import('vite').InlineConfig} */
const standalone = { configFile: false, root: ROOT, publicDir: false, logLevel: 'warn' };

/** @returns {Promise<unknown>} */
function buildEditor() {
  return build({
    configFile: join(ROOT, 'vite.config.ts'),
    logLevel: 'warn',
    plugins: [sizeBudget(), workerLicenses('WORKER-LICENSES.md')],
    build: { license },
  });
}

/**
 * Left readable, since people copy it into their own sites.
 *
 * @returns {Promise<unknown>}
 */
function buildHostModule() {
  const entry = 'packages/embed/src/host.ts';
  return build({
    ...standalone,
    build: {
      outDir: APP,
      emptyOutDir: false,
      minify: false,
      lib: { entry, formats: ['es'], fileName: 'armature-embed' },
    },
  });
}

/**
 * Every dependency is bundled, so that installing the package fetches nothing else.
 *
 * @returns {Promise<void>}
 */
async function buildCommand() {
  await build({
    ...standalone,
    define: {
      ARMATURE_VERSION: JSON.stringify(MANIFEST.version),
      'process.env.NODE_ENV': JSON.stringify('production'),
    },
    // The `node` builds of fontkit's dependencies read their tables from files beside them.
    ssr: { noExternal: true, resolve: { conditions: ['module', 'production'] } },
    build: {
      ssr: true,
      target: 'node20',
      outDir: CLI,
      license,
      rolldownOptions: {
        input: {
          armature: 'packages/cli/src/bin.ts',
          'parse-worker': 'packages/cli/src/source/parse-worker.ts',
        },
        checks: { eval: false },
      },
    },
  });
  chmodSync(join(CLI, 'armature.js'), 0o755);
}

/** @returns {void} */
function writeFontLicenses() {
  const sections = readdirSync(FONTS).map(
    (family) => `## ${family}\n\n${readFileSync(join(FONTS, family, 'LICENSE_FONT'), 'utf8')}`,
  );
  writeFileSync(join(APP, 'FONT-LICENSES.md'), ['# Fonts\n', ...sections].join('\n'));
}

/**
 * Call this last, since the worker lists every other file of the app.
 *
 * @returns {Promise<unknown>}
 */
function buildServiceWorker() {
  const files = readdirSync(APP, { recursive: true, encoding: 'utf8' })
    .filter((path) => statSync(join(APP, path)).isFile())
    .map((path) => path.replaceAll(sep, '/'))
    .sort()
    .map((url) => ({
      url,
      revision: url.startsWith('assets/') ? null : hash('sha256', readFileSync(join(APP, url))),
    }));
  const entry = 'app/src/service-worker.ts';
  return build({
    ...standalone,
    define: {
      APP_FILES: JSON.stringify(files),
      'process.env.NODE_ENV': JSON.stringify('production'),
    },
    build: {
      outDir: APP,
      emptyOutDir: false,
      license: { fileName: 'SERVICE-WORKER-LICENSES.md' },
      lib: { entry, name: 'worker', formats: ['iife'], fileName: () => 'service-worker.js' },
    },
  });
}

await buildCommand();
await buildEditor();
await buildHostModule();
writeFontLicenses();
await buildServiceWorker();
