import type { SyntaxNode } from '../node';
import { isAnnotation } from '../one-line';
import type { FieldOutline, MethodOutline, ParameterOutline, Piece, Span } from '../outline';
import { NONE, type Signatures } from '../signatures';
import { arrayOf, erasure, javaType, typeParametersOf, withDimensions } from './types';

export interface Owner {
  readonly signature: string;
  readonly signatures: Signatures;
  /** A record's. */
  readonly components: readonly ParameterOutline[];
}

export function modifiersOf(declaration: SyntaxNode): readonly Piece[] {
  const modifiers = declaration.child('modifiers')?.children;
  return modifiers?.filter((node) => !isAnnotation(node)).map(({ piece }) => piece) ?? NONE;
}

function parameterOf(node: SyntaxNode): ParameterOutline | undefined {
  if (node.type === 'formal_parameter') {
    const [name, type] = [node.field('name'), node.field('type')];
    // The grammar takes an annotated receiver for a parameter.
    if (!name || !type || name.text === 'this') return undefined;
    const declared = withDimensions(javaType(type), node);
    return { span: node.span, name: name.piece, type: declared, initializer: undefined };
  }
  if (node.type !== 'spread_parameter') return undefined;
  const name = node.child('variable_declarator')?.field('name');
  const element = node.parts.find(({ type }) => type !== 'modifiers');
  if (!name || !element) return undefined;
  const type = arrayOf(javaType(element), (node.child('...') ?? element).to, '...');
  return { span: node.span, name: name.piece, type, initializer: undefined, isRest: true };
}

/** A receiver, as in `void run(Task this)`, is no parameter. */
export function parametersIn(list: SyntaxNode | undefined): readonly ParameterOutline[] {
  if (!list || list.children.length <= 2) return NONE;
  return list.children.map(parameterOf).filter((parameter) => parameter !== undefined);
}

function parenthesesOf(node: SyntaxNode): Span | undefined {
  const [open, close] = [node.child('('), node.child(')')];
  return open && close && { from: open.from, to: close.to };
}

/** Also of a constructor, and of an annotation type's element. */
export function methodOf(node: SyntaxNode, owner: Owner): MethodOutline | undefined {
  const name = node.field('name')?.piece;
  if (!name) return undefined;
  const [list, result] = [node.child('formal_parameters'), node.field('type')];
  const isCompact = node.type === 'compact_constructor_declaration';
  const parameters = isCompact ? owner.components : parametersIn(list);
  const types = parameters.map(({ type }) => erasure(type));
  return {
    feature: 'method',
    kind: result ? 'method' : 'constructor',
    signature: owner.signatures.ofMethod(owner.signature, name.text, types),
    name,
    modifiers: modifiersOf(node),
    span: node.span,
    typeParameters: typeParametersOf(node),
    parameters,
    parameterList: list?.span ?? parenthesesOf(node),
    returnType: result && withDimensions(javaType(result), node),
    body: (node.child('block') ?? node.child('constructor_body'))?.span,
  };
}

export function fieldsOf(node: SyntaxNode, owner: Owner): FieldOutline[] {
  const written = node.field('type');
  if (!written) return [];
  const [type, modifiers, span] = [javaType(written), modifiersOf(node), node.span];
  const declarators = node.childrenOfType('variable_declarator');
  return declarators.map((declarator) => {
    const name = (declarator.children[0] ?? declarator).piece;
    return {
      feature: 'field',
      kind: 'field',
      signature: owner.signatures.ofField(owner.signature, name.text),
      name,
      modifiers,
      span,
      type: withDimensions(type, declarator),
      initializer: declarator.field('value')?.piece,
      declarator: declarators.length > 1 ? declarator.span : undefined,
    };
  });
}

/** An enum's constant or a record's component. */
export function listedField(
  kind: 'constant' | 'component',
  { name, span, type }: Pick<FieldOutline, 'name' | 'span' | 'type'>,
  owner: Owner,
): FieldOutline {
  const signature = owner.signatures.ofField(owner.signature, name.text);
  return {
    feature: 'field',
    kind,
    signature,
    name,
    modifiers: NONE,
    span,
    type,
    initializer: undefined,
  };
}
