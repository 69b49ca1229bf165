// Adjusts the compiler's declaration files, so that what is bundled from them is true and said once.
import { writeFileSync } from 'node:fs';
import ts from 'typescript';

/** @typedef {{ name: string, node: ts.Node }} Declared */

/**
 * The statements that declare what an entry exports, each with its exported name.
 *
 * @param {string} entry
 * @param {Record<string, string[]>} paths
 * @returns {Declared[]}
 */
function exportsOf(entry, paths) {
  const program = ts.createProgram([entry], {
    module: ts.ModuleKind.ESNext,
    moduleResolution: ts.ModuleResolutionKind.Bundler,
    noLib: true,
    types: [],
    paths,
  });
  const checker = program.getTypeChecker();
  const file = program.getSourceFile(entry);
  const module = file && checker.getSymbolAtLocation(file);
  if (!module) throw new Error(`${entry} exports nothing.`);

  return checker.getExportsOfModule(module).flatMap((symbol) => {
    const isAlias = (symbol.flags & ts.SymbolFlags.Alias) !== 0;
    const { declarations = [] } = isAlias ? checker.getAliasedSymbol(symbol) : symbol;
    return declarations.map((node) => ({ name: symbol.name, node }));
  });
}

/**
 * @param {readonly { node: ts.Node, text: string }[]} replacements
 * @returns {void}
 */
function rewrite(replacements) {
  const lastFirst = replacements.toSorted((a, b) => b.node.pos - a.node.pos);
  /** @type {Map<string, string>} */
  const texts = new Map();
  for (const { node, text } of lastFirst) {
    const file = node.getSourceFile();
    const before = texts.get(file.fileName) ?? file.text;
    texts.set(file.fileName, before.slice(0, node.getStart()) + text + before.slice(node.end));
  }
  for (const [path, text] of texts) writeFileSync(path, text);
}

/**
 * Classes are exported only as types, yet api-extractor would promise their constructors.
 *
 * @param {string} entry
 * @param {Record<string, string[]>} paths
 * @returns {void}
 */
export function turnClassesIntoInterfaces(entry, paths) {
  const classes = exportsOf(entry, paths)
    .map(({ node }) => node)
    .filter(ts.isClassDeclaration);
  rewrite(
    classes.map((node) => {
      const constructor = node.members.find(ts.isConstructorDeclaration)?.getFullText() ?? '';
      const text = node.getText().replace('declare class', 'interface').replace(constructor, '');
      return { node, text };
    }),
  );
}

/**
 * Makes each type that `entry` exports an import from `specifier` instead, so that other bundles
 * refer to it and do not copy it.
 *
 * @param {string} entry
 * @param {Record<string, string[]>} paths
 * @param {string} specifier
 * @returns {void}
 */
export function importTypesFrom(entry, paths, specifier) {
  const replacements = exportsOf(entry, paths).flatMap(({ name, node }) => {
    if (!ts.isInterfaceDeclaration(node) && !ts.isTypeAliasDeclaration(node)) return [];
    const local = node.name.text;
    const text = `import type { ${name} as ${local} } from '${specifier}'; export type { ${local} };`;
    return [{ node, text }];
  });
  rewrite(replacements);
}
