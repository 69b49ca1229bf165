import react from '@vitejs/plugin-react';
import { defineConfig } from 'vite';

export default defineConfig({
  root: 'app',
  publicDir: '../public',
  base: './',
  plugins: [react()],
  // In one piece, since a host's bundler may not be set up to split a worker.
  // tree-sitter's loader has an `eval` for a kind of grammar that ours are not.
  worker: {
    format: 'es',
    rolldownOptions: { output: { codeSplitting: false }, checks: { eval: false } },
  },
  // The largest chunks load on demand. The size budget watches what a blank editor loads.
  build: { outDir: '../dist/app', emptyOutDir: true, chunkSizeWarningLimit: 5000 },
});
