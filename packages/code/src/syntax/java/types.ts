import { detached, type SyntaxNode } from '../node';
import { isAnnotation, oneLine } from '../one-line';
import type { TypeExpression, TypeParameter } from '../outline';
import { NONE } from '../signatures';

const unannotated = (node: SyntaxNode): SyntaxNode[] =>
  node.parts.filter((part) => !isAnnotation(part));

/** A name with its dots, and without type arguments, annotations, spaces or comments. */
export function dottedName(node: SyntaxNode): string {
  switch (node.type) {
    case 'scoped_identifier':
    case 'scoped_type_identifier':
      return unannotated(node).map(dottedName).join('.');
    case 'generic_type':
      return dottedName(node.children[0] ?? node);
    default:
      return detached(node.text);
  }
}

function named(
  node: SyntaxNode,
  name: string,
  typeArguments: readonly TypeExpression[],
): TypeExpression {
  const { from, to, text } = oneLine(node);
  return { from, to, text, form: 'named', name, arguments: typeArguments };
}

export function arrayOf(element: TypeExpression, to: number, suffix = '[]'): TypeExpression {
  return { from: element.from, to, text: element.text + suffix, form: 'array', element };
}

export function javaType(node: SyntaxNode): TypeExpression {
  switch (node.type) {
    case 'annotated_type':
      return javaType(node.children.at(-1) ?? node);
    case 'array_type': {
      const [element = node, dimensions] = node.children;
      const brackets = dimensions?.childrenOfType(']') ?? NONE;
      return brackets.reduce((type, { to }) => arrayOf(type, to), javaType(element));
    }
    case 'generic_type':
      return named(node, dottedName(node), typesIn(node.child('type_arguments')));
    case 'scoped_type_identifier':
      return named(node, dottedName(node), NONE);
    case 'wildcard': {
      const bound = node.child('extends') && node.children.at(-1);
      if (!bound) return { ...oneLine(node), form: 'other' };
      return { ...oneLine(node), form: 'bounded', element: javaType(bound) };
    }
    default: {
      const { from, to, text } = node.piece;
      return { from, to, text, form: 'named', name: text, arguments: NONE };
    }
  }
}

export function typesIn(list: SyntaxNode | undefined): readonly TypeExpression[] {
  return list ? unannotated(list).map(javaType) : NONE;
}

/** With the brackets that follow the declared name, as in `int counts[]`. */
export function withDimensions(type: TypeExpression, declared: SyntaxNode): TypeExpression {
  const brackets = declared.child('dimensions')?.childrenOfType(']') ?? NONE;
  return brackets.reduce((element) => arrayOf(element, type.to), type);
}

export function typeParametersOf(declaration: SyntaxNode): readonly TypeParameter[] {
  const parameters = declaration.child('type_parameters')?.childrenOfType('type_parameter');
  if (!parameters) return NONE;
  return parameters.map((parameter) => ({
    name: parameter.child('type_identifier')?.piece.text ?? '',
    bound: typesIn(parameter.child('type_bound'))[0],
  }));
}

/** As in a method's signature, where overloads cannot differ by type arguments alone. */
export function erasure(type: TypeExpression | undefined): string {
  if (type?.form === 'array') return `${erasure(type.element)}[]`;
  return type?.form === 'named' ? type.name : '';
}
