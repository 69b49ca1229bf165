import java from 'tree-sitter-java/tree-sitter-java.wasm?url';
import tsx from 'tree-sitter-typescript/tree-sitter-tsx.wasm?url';
import typescript from 'tree-sitter-typescript/tree-sitter-typescript.wasm?url';
import runtime from 'web-tree-sitter/web-tree-sitter.wasm?url';
import { loadParser, type SourceParser } from './parser';

const URLS = new Map([
  ['web-tree-sitter.wasm', runtime],
  ['tree-sitter-java.wasm', java],
  ['tree-sitter-typescript.wasm', typescript],
  ['tree-sitter-tsx.wasm', tsx],
]);

/** For a page or a worker. Importing this is what puts the grammars among the app's assets. */
export function loadBrowserParser(): Promise<SourceParser> {
  return loadParser(async (fileName) => {
    const response = await fetch(URLS.get(fileName) ?? fileName);
    if (!response.ok) throw new Error(`Cannot load ${fileName}: status ${response.status}.`);
    return new Uint8Array(await response.arrayBuffer());
  });
}
