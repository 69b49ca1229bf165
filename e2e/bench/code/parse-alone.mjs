// Parses every Java file in a folder with tree-sitter, and does nothing else.
import { readFileSync, readdirSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';

const [folder] = process.argv.slice(2);
const require = createRequire(new URL('../../../packages/code/package.json', import.meta.url));
const { Language, Parser } = require('web-tree-sitter');

await Parser.init();
const parser = new Parser();
parser.setLanguage(await Language.load(require.resolve('tree-sitter-java/tree-sitter-java.wasm')));
for (const path of readdirSync(folder, { recursive: true }).filter((one) =>
  one.endsWith('.java'),
)) {
  parser.parse(readFileSync(join(folder, path), 'utf8')).delete();
}
