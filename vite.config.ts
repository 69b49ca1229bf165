import react from '@vitejs/plugin-react';
import { defineConfig, type Plugin } from 'vite';
import { SECURITY_POLICY } from './packages/cli/src/server/security-policy.ts';

/** So that any static host enforces the policy. Hot reloading needs inline scripts, and goes without. */
const securityPolicy: Plugin = {
  name: 'security-policy',
  apply: 'build',
  transformIndexHtml: (html) =>
    html.replace(
      /<meta charset[^>]*>/,
      `$&\n    <meta http-equiv="Content-Security-Policy" content="${SECURITY_POLICY}" />`,
    ),
};

export default defineConfig({
  root: 'app',
  publicDir: '../public',
  base: './',
  plugins: [react(), securityPolicy],
  // In one piece, since a host's bundler may not be set up to split a worker.
  // tree-sitter's loader has an `eval` for a kind of grammar that ours are not.
  worker: {
    format: 'es',
    rolldownOptions: { output: { codeSplitting: false }, checks: { eval: false } },
  },
  // The largest chunks load on demand. The size budget watches what a blank editor loads.
  build: { outDir: '../dist/app', emptyOutDir: true, chunkSizeWarningLimit: 5000 },
});
