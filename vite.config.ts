import react from '@vitejs/plugin-react';
import { defineConfig } from 'vite';

export default defineConfig({
  root: 'app',
  publicDir: '../public',
  base: './',
  plugins: [react()],
  build: { outDir: '../dist/app', emptyOutDir: true, chunkSizeWarningLimit: 1500 },
});
