// What a member takes from its file, and must take along to another.

import { joining, specifiersOf } from '../names/importing/braces';
import { amongNeighbours, atTop, endOfStatement } from '../names/importing/placing';
import { relativePath, directoryOf, joinPaths, withoutExtension } from '../names/paths';
import { declared, typeOf, type Scope } from '../names/sources';
import type { SyntaxNode } from '../syntax/node';
import type { FileOutline, ImportOutline, Span } from '../syntax/outline';
import { declarationIn } from '../syntax/typescript/file';
import { boundNames } from '../syntax/typescript/modules';
import { meetNeeds, type Wanted } from './needs';
import type { Site, Source } from './source';
import { insertion, Refusal, type TextEdit } from './text-edits';
import type { WorkingFile } from './working-file';
import type { Workspace } from './workspace';

type Import = Omit<ImportOutline, 'span' | 'module'> & { readonly module: string };

export interface Borrowed {
  readonly path: string;
  /** The project's types. */
  readonly types: readonly Wanted[];
  /** All else: functions, constants, and what comes from outside the project. */
  readonly imports: readonly Import[];
}

const NAME = /^(?:identifier|type_identifier|shorthand_property_identifier)$/;
const DECLARES =
  /^(?:variable_declarator|(?:formal|required|optional|type)_parameter|\w+_declaration)$/;

/** These need no import in Java, so using them is no reason to take a `*` along. */
const JAVA_LANG = new RegExp(
  '^(?:Object|String(?:Builder)?|CharSequence|Boolean|Byte|Character|Short|Integer|Long|Float|Double|' +
    'Number|Void|Math|System|Class|Thread|Runnable|Iterable|Comparable|Override|Deprecated|' +
    'SuppressWarnings|Throwable|Error|(?:Runtime|IllegalArgument|IllegalState|UnsupportedOperation)?Exception)$',
);

/** The names that some code uses and does not declare, and for each, whether it is as a value. */
function freeNames(source: Source, spans: readonly Span[]): Map<string, boolean> {
  const tokens = spans.flatMap((span) => source.tokensIn(span));
  const names = new Map<string, boolean>();
  const own = new Set<string>();
  tokens.forEach((token, index) => {
    const { type, text, parent } = token;
    if (!NAME.test(type) || tokens[index - 1]?.text === '.') return;
    const declaredName =
      DECLARES.test(parent?.type ?? '') && (parent?.field('name') ?? parent?.field('pattern'));
    if (declaredName === token) own.add(text);
    else names.set(text, names.get(text) === true || type !== 'type_identifier');
  });
  return new Map([...names].filter(([name]) => !own.has(name)));
}

/** At the top of a TypeScript file. A function's overloads are several. */
function statementsDeclaring({ root, outline }: Source, name: string): SyntaxNode[] {
  if (outline.language !== 'typescript') return [];
  return root.parts.filter((statement) => {
    const declaration = declarationIn(statement);
    const names = [declaration.field('name'), ...boundNames(declaration)];
    return names.some((each) => each?.text === name);
  });
}

function ensureExported(workspace: Workspace, file: WorkingFile, name: string): void {
  if (file.outline.exports.has(name)) return;
  const starts = workspace.read(file, (source) =>
    statementsDeclaring(source, name).map(({ from }) => from),
  );
  workspace.apply(
    file,
    starts.map((from) => insertion(from, 'export ')),
  );
}

function idOf(workspace: Workspace, scope: Scope): string | undefined {
  const start = typeOf(scope)?.name.from;
  const declarations = workspace.open(scope.file.path).declarations();
  return declarations.find(({ member }) => member.name.from === start)?.id;
}

export function borrowedBy(workspace: Workspace, site: Site, spans: readonly Span[]): Borrowed {
  const { outline: file } = site.source;
  const types: Wanted[] = [];
  const imports = new Set<Import | ImportOutline>();

  for (const [name, isValue] of freeNames(site.source, spans)) {
    const meaning = workspace.resolver.meaningOf(name, { file, types: site.owners });
    const scope = declared(meaning);
    const id = scope && typeOf(scope)?.name.text === name && idOf(workspace, scope);
    const imported = file.imports.find(({ localName }) => localName === name);
    const exported =
      [...file.exports].find(([, local]) => local === name)?.[0] ??
      (statementsDeclaring(site.source, name).length > 0 ? name : undefined);

    if (id) types.push({ type: id, valueNames: isValue ? [name] : [] });
    else if (imported && file.language === 'java' && !imported.isStatic) {
      types.push({ type: `${imported.module.text}.${name}` });
    } else if (imported) imports.add(imported);
    else if (exported) imports.add({ module: ownSpecifier(file), name: exported, localName: name });
    else if (file.language === 'java' && !meaning && !JAVA_LANG.test(name)) {
      // Any `*` may be where it comes from.
      const mayBeType = /^\p{Lu}/u.test(name);
      for (const each of file.imports)
        if (each.name === '*' && (each.isStatic || mayBeType)) imports.add(each);
    }
  }
  const plain = [...imports].map((each) => ({
    ...each,
    module: typeof each.module === 'string' ? each.module : each.module.text,
  }));
  return { path: file.path, types, imports: plain };
}

/** By which a TypeScript file's neighbour would import it. */
function ownSpecifier({ path, imports }: FileOutline): string {
  const isBuilt = imports.some(({ module }) => /^\..*\.[cm]?js$/.test(module.text));
  const extension = isBuilt ? `.${/([cm]?)tsx?$/.exec(path)?.[1] ?? ''}js` : '';
  return withoutExtension(relativePath(path, path)) + extension;
}

function statementOf({ outline, habits }: Source, wanted: Import): string {
  const { module, name, localName, isStatic, isTypeOnly } = wanted;
  if (outline.language === 'java') return `import ${isStatic ? 'static ' : ''}${module}.${name};`;
  const braced = name === localName ? `{ ${name} }` : `{ ${name} as ${localName} }`;
  const clause = name === 'default' ? localName : name === '*' ? `* as ${localName}` : braced;
  const specifier = habits.quote + module + habits.quote;
  return `import ${isTypeOnly ? 'type ' : ''}${clause} from ${specifier}${habits.semicolon}`;
}

function importing(source: Source, wanted: Import): TextEdit {
  const { outline, text, habits } = source;
  const host = outline.imports.find(
    (each) => each.module.text === wanted.module && !each.isTypeOnly && !wanted.isTypeOnly,
  );
  const others = host && wanted.name === wanted.localName ? specifiersOf(text, host.span) : [];
  if (others.length > 0) return joining(text, others, wanted.name);

  const statement = statementOf(source, wanted);
  const separator = outline.language === 'java' ? '.' : '/';
  const neighbours = outline.imports.map(({ module, span }) => ({ key: module.text, span }));
  if (neighbours.length > 0) {
    return amongNeighbours(text, neighbours, { key: wanted.module, statement, separator });
  }
  if (!outline.package) return atTop(text, [statement]);
  return insertion(
    endOfStatement(text, outline.package.span),
    habits.lineEnd.repeat(2) + statement,
  );
}

/** Gives the file that a member has come to what the member had borrowed from the other. */
export function supply(workspace: Workspace, id: string, { path, types, imports }: Borrowed): void {
  const { file } = workspace.find(id);
  meetNeeds(workspace, id, types);
  if (file.path === path) return;

  const target = (module: string, from: string): string =>
    (file.outline.language === 'typescript' && workspace.resolver.modules.resolve(module, from)) ||
    module;
  for (const each of imports) {
    const origin = target(each.module, path);
    const rivals = file.outline.imports.filter(({ localName }) => localName === each.localName);
    const isThere = rivals.some(
      ({ module, name }) => name === each.name && target(module.text, file.path) === origin,
    );
    if (isThere || origin === file.path) continue;
    if (rivals.length > 0 && file.outline.language === 'typescript') {
      throw new Refusal(
        `In ${file.path}, the name ${each.localName} already stands for something else.`,
      );
    }
    if (origin === path) ensureExported(workspace, workspace.open(path), each.name);
    const module = each.module.startsWith('.')
      ? relativePath(file.path, joinPaths(directoryOf(path), each.module))
      : each.module;
    workspace.apply(
      file,
      workspace.read(file, (source) => [importing(source, { ...each, module })]),
    );
  }
}
