import { gzipSync } from 'node:zlib';

/** The most gzipped JavaScript that a blank editor may load, in bytes. */
const BLANK_EDITOR_BUDGET = 500_000;

/**
 * Fails the build if the entry, with all that it imports statically, is over the budget.
 *
 * @param {number} budget
 * @returns {import('vite').Plugin}
 */
export function sizeBudget(budget = BLANK_EDITOR_BUDGET) {
  return {
    name: 'size-budget',
    writeBundle(_options, bundle) {
      const chunks = Object.values(bundle).filter((file) => file.type === 'chunk');
      const loaded = new Set(chunks.filter(({ isEntry }) => isEntry));
      let size = 0;
      for (const { code, imports } of loaded) {
        size += gzipSync(code).length;
        for (const chunk of chunks) if (imports.includes(chunk.fileName)) loaded.add(chunk);
      }
      const report = `A blank editor loads ${Math.ceil(size / 1000)} kB of gzipped JavaScript`;
      if (size > budget) this.error(`${report}, which is over the limit of ${budget / 1000} kB.`);
      console.error(`${report}, of ${budget / 1000} kB allowed.`);
    },
  };
}
