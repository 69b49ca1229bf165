import { namelessType } from '../nameless';
import type { SyntaxNode } from '../node';
import type {
  Declarations,
  ImportOutline,
  MemberOutline,
  TypeExpression,
  TypeKind,
  TypeOutline,
} from '../outline';
import { NONE, Signatures } from '../signatures';
import { fieldsOf, listedField, methodOf, modifiersOf, parametersIn, type Owner } from './members';
import { dottedName, typeParametersOf, typesIn } from './types';

export const JAVA_TYPE_KINDS: ReadonlyMap<string, TypeKind> = new Map([
  ['class_declaration', 'class'],
  ['interface_declaration', 'interface'],
  ['enum_declaration', 'enum'],
  ['record_declaration', 'record'],
  ['annotation_type_declaration', 'annotation'],
]);

const NO_EXPORTS: ReadonlyMap<string, string> = new Map();

interface Context {
  readonly packagePath: readonly string[];
  readonly signatures: Signatures;
}

function membersOf(
  node: SyntaxNode,
  owner: Owner,
  context: Context,
): MemberOutline | readonly MemberOutline[] {
  switch (node.type) {
    case 'field_declaration':
    case 'constant_declaration':
      return fieldsOf(node, owner);
    case 'method_declaration':
    case 'constructor_declaration':
    case 'compact_constructor_declaration':
    case 'annotation_type_element_declaration':
      return methodOf(node, owner) ?? NONE;
    case 'enum_constant': {
      const name = (node.field('name') ?? node).piece;
      return listedField('constant', { name, span: node.span, type: undefined }, owner);
    }
    case 'enum_body_declarations':
      return node.children.flatMap((child) => membersOf(child, owner, context));
    default:
      return typeOf(node, `${owner.signature}.`, context) ?? NONE;
  }
}

/** Nothing for a node that declares no type. */
function typeOf(node: SyntaxNode, prefix: string, context: Context): TypeOutline | undefined {
  const kind = JAVA_TYPE_KINDS.get(node.type);
  const name = kind && node.field('name')?.piece;
  if (!kind || !name) return undefined;

  const { packagePath, signatures } = context;
  const [body, header] = [node.field('body'), node.child('formal_parameters')];
  const signature = signatures.claim(prefix + name.text);
  const owner = { signature, signatures, components: parametersIn(header) };
  const components = owner.components.map((each) => listedField('component', each, owner));
  const declared = body?.children.flatMap((child) => membersOf(child, owner, context)) ?? NONE;
  return {
    feature: 'class',
    kind,
    signature,
    name,
    modifiers: modifiersOf(node),
    span: node.span,
    packagePath,
    typeParameters: typeParametersOf(node),
    headEnd: (header ?? node.child('type_parameters') ?? name).to,
    extended: typesIn(
      node.child('superclass') ?? node.child('extends_interfaces')?.child('type_list'),
    ),
    implemented: typesIn(node.child('super_interfaces')?.child('type_list')),
    body: body?.span,
    members: [...components, ...declared],
  };
}

/** For a class in a method, or the body of an anonymous one, which no file's outline has. */
export function localJavaType(node: SyntaxNode, supertype?: TypeExpression): TypeOutline {
  const context = { packagePath: NONE, signatures: new Signatures() };
  const owner = { ...context, signature: '', components: NONE };
  return (
    typeOf(node, '', context) ??
    namelessType(
      node.span,
      supertype ? [supertype] : NONE,
      node.children.flatMap((child) => membersOf(child, owner, context)),
    )
  );
}

const nameIn = (statement: SyntaxNode): SyntaxNode | undefined =>
  statement.child('scoped_identifier') ?? statement.child('identifier');

function importOf(node: SyntaxNode): ImportOutline | readonly never[] {
  const path = nameIn(node);
  const isOnDemand = node.child('asterisk') !== undefined;
  const module = isOnDemand ? path : path?.field('scope');
  if (!module || /^import\s+module\s+[^\s.]/.test(node.text)) return NONE;
  const name = isOnDemand ? undefined : path?.field('name')?.piece.text;
  return {
    span: node.span,
    module: { ...module.span, text: dottedName(module) },
    name: name ?? '*',
    localName: name,
    isStatic: node.child('static') !== undefined,
  };
}

export function javaOutline(root: SyntaxNode): Declarations {
  const statement = root.child('package_declaration');
  const written = statement && nameIn(statement);
  const name = written && { ...written.span, text: dottedName(written) };
  const context = { packagePath: name?.text.split('.') ?? NONE, signatures: new Signatures() };
  const prefix = name ? `${name.text}.` : '';
  return {
    package: name && { name, span: statement.span },
    imports: root.childrenOfType('import_declaration').flatMap(importOf),
    reexports: NONE,
    exports: NO_EXPORTS,
    types: root.children.flatMap((node) => typeOf(node, prefix, context) ?? NONE),
  };
}
