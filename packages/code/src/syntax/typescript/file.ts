import { namelessType } from '../nameless';
import type { SyntaxNode } from '../node';
import { oneLine } from '../one-line';
import type {
  Declarations,
  ImportOutline,
  Piece,
  TypeExpression,
  TypeKind,
  TypeOutline,
} from '../outline';
import { NONE, Signatures } from '../signatures';
import { membersIn, wordsBetween } from './members';
import { boundNames, importsOf, specifiersIn, unquoted } from './modules';
import { reference, typeParametersOf, typeScriptType } from './types';

export const TYPESCRIPT_TYPE_KINDS: ReadonlyMap<string, TypeKind> = new Map([
  ['class', 'class'],
  ['class_declaration', 'class'],
  ['abstract_class_declaration', 'class'],
  ['interface_declaration', 'interface'],
  ['enum_declaration', 'enum'],
  ['type_alias_declaration', 'alias'],
]);

const KEYWORDS = new Set(['class', 'interface', 'enum', 'type']);
const MODIFIERS = new Set(['export', 'default', 'declare', 'abstract', 'const']);

/** What a statement declares, beneath any `export` and `declare`. */
export function declarationIn(statement: SyntaxNode): SyntaxNode {
  const inner = statement.parts.find(({ type }) => type !== 'decorator');
  switch (statement.type) {
    case 'export_statement':
      return inner ? declarationIn(inner) : statement;
    case 'ambient_declaration':
      return inner && !statement.child('global') ? declarationIn(inner) : statement;
    case 'expression_statement':
      return inner?.type === 'internal_module' ? inner : statement;
    default:
      return statement;
  }
}

/** Within an ambient module, the grammar is shown `global { … }` as a labelled block. */
function isGlobalBlock(node: SyntaxNode): boolean {
  if (node.type === 'ambient_declaration') return node.child('global') !== undefined;
  return node.type === 'labeled_statement' && node.source.startsWith('global', node.from);
}

/** The steps that a namespace, an ambient module or `declare global` adds. Others add none. */
export function namespaceSteps(node: SyntaxNode): readonly string[] {
  if (isGlobalBlock(node)) return ['global'];
  const name = (node.type === 'internal_module' || node.type === 'module') && node.field('name');
  if (!name) return NONE;
  return name.type === 'string' ? [unquoted(name).text] : oneLine(name).text.split(/ ?\. ?/);
}

function modifiersOf(declaration: SyntaxNode, statement: SyntaxNode): Piece[] {
  const keyword = declaration.children.find(({ type }) => KEYWORDS.has(type)) ?? declaration;
  const decorators = [...statement.children, ...declaration.children].filter(
    ({ type }) => type === 'decorator',
  );
  return wordsBetween(statement.source, statement.from, keyword.from).filter(
    ({ from, text }) =>
      MODIFIERS.has(text) && !decorators.some((each) => each.from <= from && from < each.to),
  );
}

function extendedBy(declaration: SyntaxNode): readonly TypeExpression[] {
  const [superclass, next] =
    declaration.child('class_heritage')?.child('extends_clause')?.parts ?? NONE;
  if (!superclass)
    return declaration.child('extends_type_clause')?.parts.map(typeScriptType) ?? NONE;
  const [name = superclass, typeArguments] =
    superclass.type === 'instantiation_expression' ? superclass.parts : [superclass, next];
  return [reference(name, typeArguments)];
}

class FileReader {
  readonly imports: ImportOutline[] = [];
  readonly reexports: ImportOutline[] = [];
  readonly exports = new Map<string, string>();
  readonly aliases = new Map<string, string>();
  readonly types: TypeOutline[] = [];
  private readonly signatures = new Signatures();
  private readonly folders: readonly string[];

  constructor(private readonly path: string) {
    this.folders = path.split('/').slice(0, -1);
  }

  readBlock(block: SyntaxNode, namespaces: readonly string[]): void {
    for (const statement of block.parts) {
      const declaration = declarationIn(statement);
      if (namespaces.length === 0) this.readLinks(statement, declaration);
      this.readType(statement, declaration, namespaces);

      const [alias, target] = declaration.type === 'import_alias' ? declaration.parts : NONE;
      if (alias && target) {
        this.aliases.set([...namespaces, alias.piece.text].join('.'), oneLine(target).text);
      }
      const steps = namespaceSteps(declaration);
      const body = steps.length > 0 && declaration.child('statement_block');
      if (body) this.readBlock(body, [...namespaces, ...steps]);
    }
  }

  private readLinks(statement: SyntaxNode, declaration: SyntaxNode): void {
    if (statement.type === 'import_statement') this.imports.push(...importsOf(statement));
    else if (statement.type !== 'export_statement') return;
    else if (statement.field('source')) this.reexports.push(...importsOf(statement));
    else this.readExport(statement, declaration);
  }

  private readExport(statement: SyntaxNode, declaration: SyntaxNode): void {
    if (declaration.type === 'export_clause') {
      for (const { name, localName = name } of specifiersIn(declaration)) {
        this.exports.set(localName, name);
      }
    } else if (statement.child('default') || statement.child('=')) {
      const name = declaration.type === 'identifier' ? declaration : declaration.field('name');
      this.exports.set('default', name?.piece.text ?? 'default');
    } else if (!statement.child('namespace')) {
      const name =
        declaration.type === 'import_alias' ? declaration.parts[0] : declaration.field('name');
      for (const { piece } of name ? [name] : boundNames(declaration)) {
        const [first = ''] = piece.text.split('.');
        this.exports.set(first, first);
      }
    }
  }

  private readType(statement: SyntaxNode, node: SyntaxNode, namespaces: readonly string[]): void {
    const kind = TYPESCRIPT_TYPE_KINDS.get(node.type);
    const name = kind && (node.field('name') ?? statement.child('default'))?.piece;
    if (!kind || !name) return;

    const signature = this.signatures.claim(`${this.path}#${[...namespaces, name.text].join('.')}`);
    const value = node.field('value');
    const body = value?.type === 'object_type' ? value : node.field('body');
    const keyword = node.field('name') ?? node.child('class');
    const implemented = node.child('class_heritage')?.child('implements_clause');
    this.types.push({
      feature: 'class',
      kind,
      signature,
      name,
      modifiers: modifiersOf(node, statement),
      span: statement.spanOfCode,
      packagePath: namespaces.length > 0 ? [...this.folders, ...namespaces] : this.folders,
      typeParameters: typeParametersOf(node),
      headEnd: (node.child('type_parameters') ?? keyword ?? name).to,
      extended: extendedBy(node),
      implemented: implemented?.parts.map(typeScriptType) ?? NONE,
      aliased: value && typeScriptType(value),
      body: body?.spanOfCode,
      members: body ? membersIn(body, signature, this.signatures) : NONE,
    });
  }
}

/** For a class expression, or a type in a function or in another type, which no outline has. */
export function localTypeScriptType(node: SyntaxNode): TypeOutline {
  const body = node.type === 'object_type' ? node : node.field('body');
  const implemented = node.child('class_heritage')?.child('implements_clause')?.parts ?? NONE;
  const members = body ? membersIn(body, '', new Signatures()) : NONE;
  const type = namelessType(
    node.span,
    [...extendedBy(node), ...implemented.map(typeScriptType)],
    members,
  );
  return { ...type, typeParameters: typeParametersOf(node) };
}

export function typeScriptOutline(root: SyntaxNode, path: string): Declarations {
  const reader = new FileReader(path);
  reader.readBlock(root, NONE);
  const { imports, reexports, exports, aliases, types } = reader;
  const isScript = !root.child('import_statement') && !root.child('export_statement');
  return { package: undefined, imports, reexports, exports, aliases, isScript, types };
}
