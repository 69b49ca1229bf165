// The package's subpaths: their code and styles in dist/lib.
import { readdirSync } from 'node:fs';
import { basename, extname, join } from 'node:path';
import react from '@vitejs/plugin-react';
import { build, esmExternalRequirePlugin } from 'vite';
import { guestStyles } from './guest-styles.mjs';
import { ROOT, SUBPATHS } from './workspace.mjs';

const APP_ASSETS = join(ROOT, 'dist/app/assets');
const PEERS = /^react(?:-dom)?(?:\/|$)/;

/**
 * Fonts and the layout worker are large, so the library points at the app's copies. It does so in
 * the one form that bundlers follow: `new URL('…', import.meta.url)`.
 *
 * @returns {import('vite').Plugin}
 */
function appAssets() {
  const assets = readdirSync(APP_ASSETS);
  return {
    name: 'app-assets',
    enforce: 'pre',
    load(id) {
      const [, path = '', kind] = /^(.+)\?(url|worker)$/.exec(id) ?? [];
      if (!kind) return undefined;
      const prefix = `${basename(path, extname(path))}-`;
      const asset = assets.find((name) => name.startsWith(prefix));
      if (!asset) this.error(`The app has no copy of ${path}.`);
      // A stand-in until the chunk is written, or this build would follow the URL itself.
      const url = `APP_ASSET("${asset}")`;
      return kind === 'url'
        ? `export default ${url}.href;`
        : `export default function () { return new Worker(${url}, { type: 'module' }); }`;
    },
    renderChunk: (code) =>
      code.replace(/APP_ASSET\("(.+?)"\)/g, 'new URL("../app/assets/$1", import.meta.url)'),
  };
}

/**
 * One build for all subpaths, so that they share one copy of each facet and class. It is left
 * readable, and `process.env.NODE_ENV` is left for the host's bundler, since the reconciler within
 * must be of the same kind as the host's React.
 *
 * @returns {Promise<unknown>}
 */
function buildLibrary() {
  const entries = SUBPATHS.map((name) => [name, `packages/library/src/${name}.ts`]);
  return build({
    configFile: false,
    root: ROOT,
    publicDir: false,
    logLevel: 'warn',
    plugins: [appAssets(), react(), guestStyles(), esmExternalRequirePlugin({ external: [PEERS] })],
    build: {
      outDir: 'dist/lib',
      minify: false,
      cssMinify: true,
      license: { fileName: 'THIRD-PARTY-LICENSES.md' },
      lib: { entry: Object.fromEntries(entries), formats: ['es'], cssFileName: 'style' },
      rolldownOptions: { external: [/^node:/, '@playwright/test'] },
    },
  });
}

await buildLibrary();
