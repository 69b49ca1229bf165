import { readFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { loadParser } from '../src/syntax/parser';

const { resolve } = createRequire(import.meta.url);

/** The real parser, with the grammars that the workspace has installed. */
export const parser = await loadParser((fileName) => {
  const owner = fileName.replace('.wasm', '').replace('tsx', 'typescript');
  return readFile(resolve(`${owner}/${fileName}`));
});
