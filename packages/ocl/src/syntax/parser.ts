import { COLLECTION_KINDS, type CollectionKind } from '../types/types';
import { TokenReader } from './reader';
import type { Declaration, Feature, Node, Path, TypeNode } from './tree';

/** From the loosest to the tightest. All of them associate to the left. */
const BINARY_OPERATORS = [
  ['implies'],
  ['xor'],
  ['or'],
  ['and'],
  ['=', '<>'],
  ['<', '>', '<=', '>='],
  ['+', '-'],
  ['*', '/', 'div', 'mod'],
];

const NAVIGATIONS = ['.', '->', '?.', '?->'];

export function parseExpression(text: string, { endsAtCursor = false } = {}): Node {
  const reader = new TokenReader(text, endsAtCursor);
  const tree = expression(reader);
  if (reader.peek()) reader.fail('an operator or the end');
  return tree;
}

function expression(reader: TokenReader, loosest = 0): Node {
  let left = reader.nested(() => unary(reader));
  for (let token = reader.peek(); token && token.kind !== 'string'; token = reader.peek()) {
    const { text: operator, from, to } = token;
    const level = BINARY_OPERATORS.findIndex((operators) => operators.includes(operator));
    if (level < loosest) break;
    reader.skip();
    left = { kind: 'operator', operator, left, right: expression(reader, level + 1), from, to };
  }
  return left;
}

function unary(reader: TokenReader): Node {
  const { span } = reader;
  const operator = ['not', '-'].find((text) => reader.take(text));
  if (!operator) return navigations(reader, primary(reader));
  return { kind: 'operator', operator, left: reader.nested(() => unary(reader)), ...span };
}

function navigations(reader: TokenReader, start: Node): Node {
  for (let source = start; ;) {
    const symbol = NAVIGATIONS.find((text) => reader.take(text));
    if (!symbol) return source;
    const kind = symbol.endsWith('.') ? 'dot' : 'arrow';
    source = { kind, source, isSafe: symbol.startsWith('?'), ...feature(reader) };
  }
}

function primary(reader: TokenReader): Node {
  const { span } = reader;
  if (reader.isPastCursor) return { kind: 'literal', value: null, ...span };
  if (reader.take('(')) {
    const inner = expression(reader);
    reader.expect(')');
    return inner;
  }
  if (reader.sees('if')) return conditional(reader);
  if (reader.take('let')) {
    const variables = reader.list(() => initialized(reader));
    reader.expect('in');
    return { kind: 'let', variables, body: expression(reader), ...span };
  }
  const node = literal(reader) ?? composite(reader);
  if (node) return node;
  const isName = reader.peek()?.kind === 'name' || reader.sees('self');
  if (reader.peek() && !isName) reader.fail('an expression');
  return { kind: 'name', ...feature(reader, 'an expression') };
}

function conditional(reader: TokenReader): Node {
  const { span } = reader;
  const after = (keyword: string): Node => {
    reader.expect(keyword);
    return expression(reader);
  };
  const branches = { condition: after('if'), whenTrue: after('then'), whenFalse: after('else') };
  reader.expect('endif');
  return { kind: 'if', ...branches, ...span };
}

function literal(reader: TokenReader): Node | undefined {
  const { span } = reader;
  if (reader.take('*')) return { kind: 'unlimited', ...span };
  if (reader.take('invalid')) return { kind: 'invalid', ...span };
  if (reader.take('null')) return { kind: 'literal', value: null, ...span };
  if (reader.take('true')) return { kind: 'literal', value: true, ...span };
  if (reader.take('false')) return { kind: 'literal', value: false, ...span };

  const token = reader.peek();
  if (token?.kind === 'integer' || token?.kind === 'real') {
    const value = token.kind === 'integer' ? BigInt(token.text) : Number(token.text);
    if (value === Infinity) reader.fail('a smaller number');
    reader.skip();
    return { kind: 'literal', value, ...span };
  }
  if (token?.kind !== 'string') return undefined;

  // Strings that stand side by side are one string.
  let value = '';
  for (let next = reader.peek(); next?.kind === 'string'; next = reader.peek()) {
    value += next.text;
    reader.skip();
  }
  return { kind: 'literal', value, ...span };
}

/** The names of these types are not reserved: only a bracket makes them special. */
function compositeBefore(
  reader: TokenReader,
  bracket: string,
): CollectionKind | 'Tuple' | undefined {
  const token = reader.peek();
  if (token?.kind !== 'name' || !reader.sees(bracket, 1)) return undefined;
  return token.text === 'Tuple' ? 'Tuple' : COLLECTION_KINDS.find((kind) => kind === token.text);
}

/** A collection or a tuple, or the type of one. */
function composite(reader: TokenReader): Node | undefined {
  const { span } = reader;
  if (compositeBefore(reader, '(')) {
    const type = typeName(reader);
    return type.kind === 'collection' && reader.sees('{')
      ? { ...type, parts: braced(reader, () => collectionPart(reader)), ...span }
      : { kind: 'type', type, ...span };
  }
  const of = compositeBefore(reader, '{');
  if (!of) return undefined;
  reader.skip();
  return of === 'Tuple'
    ? { kind: 'tuple', parts: braced(reader, () => initialized(reader)), ...span }
    : { kind: 'collection', of, parts: braced(reader, () => collectionPart(reader)), ...span };
}

function braced<T>(reader: TokenReader, read: () => T): T[] {
  reader.expect('{');
  const parts = reader.sees('}') ? [] : reader.list(read);
  reader.expect('}');
  return parts;
}

function collectionPart(reader: TokenReader): { first: Node; last?: Node } {
  const first = expression(reader);
  return reader.take('..') ? { first, last: expression(reader) } : { first };
}

function path(reader: TokenReader, wanted: string): Path {
  const qualifiers: string[] = [];
  const { from } = reader.span;
  for (;;) {
    if (reader.takeCursor()) return { qualifiers, name: '', isCursor: true, from, to: from };
    const token = reader.peek();
    if (token?.kind !== 'name' && token?.kind !== 'keyword') return reader.fail(wanted);
    reader.skip();
    if (!reader.take('::')) {
      return { qualifiers, name: token.text, isCursor: false, from, to: token.to };
    }
    qualifiers.push(token.text);
  }
}

function feature(reader: TokenReader, wanted = 'a name'): Feature {
  const name = path(reader, wanted);
  const bare = { path: name, from: name.from, to: name.to };
  if (!reader.take('(')) return bare;
  const variables = seesIterators(reader) ? iteratorVariables(reader) : {};
  const args = reader.sees(')') ? [] : reader.list(() => expression(reader));
  reader.expect(')');
  return { ...bare, ...variables, args };
}

/** Tells `(a, b | …)`, `(a : T | …)` and `(sum = 0 | …)` from a list of arguments. */
function seesIterators(reader: TokenReader): boolean {
  let ahead = 0;
  while (reader.peek(ahead)?.kind === 'name' && reader.sees(',', ahead + 1)) ahead += 2;
  if (reader.peek(ahead)?.kind !== 'name') return false;
  if ([':', '|', ';'].some((symbol) => reader.sees(symbol, ahead + 1))) return true;
  if (!reader.sees('=', ahead + 1)) return false;

  for (let depth = 0; depth >= 0 && reader.peek(ahead); ahead++) {
    if (depth === 0 && reader.sees('|', ahead)) return true;
    if (reader.sees('(', ahead)) depth++;
    if (reader.sees(')', ahead)) depth--;
  }
  return false;
}

function iteratorVariables(reader: TokenReader): Pick<Feature, 'iterators' | 'accumulator'> {
  const iterators = reader.list(() => declaration(reader));
  let accumulator: Declaration | undefined;
  if (reader.take(';')) accumulator = initialized(reader);
  else if (iterators.length === 1 && reader.take('=')) {
    const [variable] = iterators.splice(0);
    accumulator = variable && { ...variable, initial: expression(reader) };
  }
  reader.expect('|');
  return { iterators, accumulator };
}

function declaration(reader: TokenReader): Declaration {
  const token = reader.peek();
  if (token?.kind !== 'name') return reader.fail('a name');
  reader.skip();
  const type = reader.take(':') ? typeName(reader) : undefined;
  return { name: token.text, type, from: token.from, to: token.to };
}

function initialized(reader: TokenReader): Declaration {
  const variable = declaration(reader);
  reader.expect('=');
  return { ...variable, initial: expression(reader) };
}

function typeName(reader: TokenReader): TypeNode {
  const of = compositeBefore(reader, '(');
  if (!of) return { kind: 'named', path: path(reader, 'a type') };
  reader.skip();
  reader.expect('(');
  const type = reader.nested<TypeNode>(() =>
    of === 'Tuple'
      ? { kind: 'tuple', parts: reader.list(() => declaration(reader)) }
      : { kind: 'collection', of, element: typeName(reader) },
  );
  reader.expect(')');
  return type;
}
