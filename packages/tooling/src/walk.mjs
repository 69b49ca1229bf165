// Bundles the random walk. It then runs faster than from source, and on code that holds still.
import { join } from 'node:path';
import { build } from 'vite';
import { ROOT } from './workspace.mjs';

await build({
  configFile: false,
  root: ROOT,
  publicDir: false,
  logLevel: 'warn',
  define: { 'process.env.NODE_ENV': JSON.stringify('production') },
  ssr: { noExternal: true },
  build: {
    ssr: true,
    target: 'node20',
    outDir: join(ROOT, 'node_modules/.cache/walk'),
    rolldownOptions: {
      input: { walk: 'packages/testing/src/walk/main.ts' },
      output: { entryFileNames: '[name].mjs', chunkFileNames: '[name].mjs' },
    },
  },
});
