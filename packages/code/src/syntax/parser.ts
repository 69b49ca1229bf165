import { Language, Parser, type Tree } from 'web-tree-sitter';
import { withoutGaps } from './gaps';
import { javaOutline } from './java/file';
import { languageOf } from './languages';
import { SyntaxNode } from './node';
import type { FileOutline, LanguageName } from './outline';
import { problemIn } from './problem';
import { typeScriptOutline } from './typescript/file';

export { languageOf };

/** Both methods throw for a path that `languageOf` does not know, and for no text. */
export interface SourceParser {
  outline(path: string, text: string): FileOutline;
  /** The tree is freed when `read` returns, so no node may be kept. */
  withTree<Result>(path: string, text: string, read: (root: SyntaxNode) => Result): Result;
}

type Grammar = LanguageName | 'tsx';
type WasmSource = (fileName: string) => Promise<Uint8Array>;

/** The grammars would let a line comment run on past one. */
const LONE_RETURN = /\r(?!\n)/g;

function treeOf(parser: Parser, text: string): Tree {
  const tree = parser.parse(text);
  if (!tree) throw new Error('The parser has no grammar.');
  return tree;
}

class TreeSitterParser implements SourceParser {
  constructor(private readonly parsers: Readonly<Record<Grammar, Parser>>) {}

  outline(path: string, text: string): FileOutline {
    return this.parse(path, text, ({ rootNode }, language) => {
      const outlineOf = language === 'java' ? javaOutline : typeScriptOutline;
      const file = { path, language, problem: problemIn(rootNode, text) };
      try {
        return { ...file, ...outlineOf(new SyntaxNode(rootNode, text), path) };
      } catch (error) {
        if (!(error instanceof RangeError)) throw error;
        const problem = { line: 1, message: 'The declarations are nested too deeply.' };
        const nothing = { imports: [], reexports: [], exports: new Map(), types: [] };
        return { ...file, ...nothing, package: undefined, problem };
      }
    });
  }

  withTree<Result>(path: string, text: string, read: (root: SyntaxNode) => Result): Result {
    return this.parse(path, text, ({ rootNode }) => read(new SyntaxNode(rootNode, text)));
  }

  private parse<Result>(
    path: string,
    text: string,
    read: (tree: Tree, language: LanguageName) => Result,
  ): Result {
    const language = languageOf(path);
    if (!language) throw new Error(`${path} is neither Java nor TypeScript.`);
    const parser = this.parsers[/\.tsx$/i.test(path) ? 'tsx' : language];
    const shown = text.replaceAll(LONE_RETURN, '\n');

    let tree = treeOf(parser, shown);
    try {
      const mended = tree.rootNode.hasError ? withoutGaps(shown, language) : shown;
      if (mended !== shown) {
        const first = tree;
        tree = treeOf(parser, mended);
        first.delete();
      }
      return read(tree, language);
    } finally {
      tree.delete();
    }
  }
}

/** Starting it twice would strand the parsers that were made in between. */
let runtime: Promise<void> | undefined;

async function startRuntime(wasmOf: WasmSource): Promise<void> {
  try {
    await Parser.init({ wasmBinary: await wasmOf('web-tree-sitter.wasm') });
  } catch (error) {
    runtime = undefined;
    throw error;
  }
}

/** `wasmOf` is asked for `web-tree-sitter.wasm` and `tree-sitter-{java,typescript,tsx}.wasm`. */
export async function loadParser(wasmOf: WasmSource): Promise<SourceParser> {
  const parserOf = async (grammar: Grammar): Promise<Parser> => {
    const [wasm] = await Promise.all([
      wasmOf(`tree-sitter-${grammar}.wasm`),
      (runtime ??= startRuntime(wasmOf)),
    ]);
    return new Parser().setLanguage(await Language.load(wasm));
  };
  const [java, typescript, tsx] = await Promise.all([
    parserOf('java'),
    parserOf('typescript'),
    parserOf('tsx'),
  ]);
  return new TreeSitterParser({ java, typescript, tsx });
}
