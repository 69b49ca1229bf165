import type { SyntaxNode } from '../node';
import { oneLine } from '../one-line';
import type { TypeExpression, TypeParameter } from '../outline';
import { NONE } from '../signatures';

const NAMES = new Set([
  'identifier',
  'type_identifier',
  'predefined_type',
  'nested_type_identifier',
  'member_expression',
]);

const PRIMITIVES = new Map([
  ['number', 'number'],
  ['string', 'string'],
  ['template_string', 'string'],
  ['true', 'boolean'],
  ['false', 'boolean'],
]);

/** A name, with the type arguments that follow it. Anything else, such as a call, is `other`. */
export function reference(name: SyntaxNode, typeArguments?: SyntaxNode): TypeExpression {
  const piece = oneLine(name, typeArguments);
  if (!NAMES.has(name.type)) return { ...piece, form: 'other' };
  return {
    ...piece,
    form: 'named',
    name: typeArguments ? oneLine(name).text : piece.text,
    arguments: typeArguments?.parts.map(typeScriptType) ?? NONE,
  };
}

/** A long union leans to the left, as deep as it is long. */
function alternativesOf(union: SyntaxNode): SyntaxNode[] {
  const alternatives: SyntaxNode[] = [];
  const pending = [union];
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (node.type === 'union_type') pending.push(...node.parts.reverse());
    else alternatives.push(node);
  }
  return alternatives;
}

function unionOf(node: SyntaxNode): TypeExpression {
  const alternatives = alternativesOf(node);
  const present = alternatives.filter(({ text }) => text !== 'null' && text !== 'undefined');
  const [first, last] = [present[0], present.at(-1)];
  const whole = oneLine(node);
  if (first && alternatives.length === 1) return { ...typeScriptType(first), ...whole };
  if (!first || !last || present.length === alternatives.length) return { ...whole, form: 'other' };
  if (first === last) return { ...whole, form: 'nullable', element: typeScriptType(first) };
  const text = present.map((each) => oneLine(each).text).join(' | ');
  return {
    ...whole,
    form: 'nullable',
    element: { from: first.from, to: last.to, text, form: 'other' },
  };
}

/** The grammar reads `readonly A[] | B` as `readonly (A[] | B)`. */
function readonlyOf(node: SyntaxNode, operand: SyntaxNode): TypeExpression {
  const type = { ...typeScriptType(operand), ...oneLine(node) };
  if (type.form !== 'nullable') return type;
  const { element } = type;
  return { ...type, element: { ...element, from: node.from, text: `readonly ${element.text}` } };
}

export function typeScriptType(node: SyntaxNode): TypeExpression {
  if (NAMES.has(node.type)) return reference(node);
  const [first = node, second] = node.parts;
  switch (node.type) {
    case 'generic_type':
      return reference(first, second);
    case 'array_type':
      return { ...oneLine(node), form: 'array', element: typeScriptType(first) };
    case 'parenthesized_type':
      return { ...typeScriptType(first), ...oneLine(node) };
    case 'readonly_type':
      return readonlyOf(node, first);
    case 'union_type':
      return unionOf(node);
    default:
      return { ...oneLine(node), form: 'other' };
  }
}

/** The type after a colon, or after the `extends` of a type parameter. */
export function annotated(annotation: SyntaxNode | undefined): TypeExpression | undefined {
  const type = annotation?.parts[0];
  return type && typeScriptType(type);
}

export function typeParametersOf(declaration: SyntaxNode): readonly TypeParameter[] {
  const parameters = declaration.child('type_parameters')?.childrenOfType('type_parameter');
  if (!parameters) return NONE;
  return parameters.map((parameter) => ({
    name: parameter.field('name')?.piece.text ?? '',
    bound: annotated(parameter.child('constraint')),
  }));
}

/** The type that a value plainly has. That of a literal has the literal's span. */
export function evidentTypeOf(value: SyntaxNode): TypeExpression | undefined {
  if (value.type === 'new_expression') {
    const created = value.field('constructor');
    const isNamed = created && NAMES.has(created.type) && !/^this\b|[([]/.test(created.text);
    return isNamed ? reference(created, value.child('type_arguments')) : undefined;
  }
  if (value.type === 'as_expression') {
    const [operand, type] = value.parts;
    return type ? typeScriptType(type) : operand && evidentTypeOf(operand);
  }
  const isSigned = value.type === 'unary_expression' && /^[-+]/.test(value.text);
  const literal = (isSigned && value.parts[0]) || value;
  const primitive = PRIMITIVES.get(literal.type);
  if (!primitive) return undefined;
  const name = primitive === 'number' && literal.text.endsWith('n') ? 'bigint' : primitive;
  return { ...value.span, text: name, form: 'named', name, arguments: NONE };
}
