import { CursorReached, type Scope } from './compiler/scope';
import { findType } from './compiler/type-names';
import { Fault, type Span } from './errors';
import { operationsOn } from './library';
import { ITERATORS } from './library/iterators';
import { DEFINEDNESS_TESTS } from './library/logic';
import { parseExpression } from './syntax/parser';
import { nameLiteral, tokenize } from './syntax/tokens';
import { membersOf } from './types/members';
import {
  ANY,
  asCollectionType,
  BUILT_IN_TYPES,
  COLLECTION_KINDS,
  leafType,
  typeName,
  type Type,
} from './types/types';

export interface Completion {
  readonly kind: 'variable' | 'property' | 'operation' | 'type' | 'literal' | 'keyword';
  /** As it is to be written, without brackets. */
  readonly text: string;
  /** Its parameters and type. */
  readonly detail: string;
  readonly takesArguments: boolean;
}

/** What could replace the span, which is the word at the cursor. */
export interface Completions extends Span {
  readonly options: readonly Completion[];
}

const STARTING_KEYWORDS = ['if', 'let', 'not', 'true', 'false', 'null', 'invalid'];

function plain(kind: Completion['kind'], name: string, detail = ''): Completion {
  const isBare = kind === 'keyword' || name === 'self';
  return { kind, text: isBare ? name : nameLiteral(name), detail, takesArguments: false };
}

function call(name: string, parameters: readonly string[], gives?: Type): Completion {
  const detail = `(${parameters.join(', ')})${gives ? ` : ${typeName(gives)}` : ''}`;
  return { ...plain('operation', name, detail), takesArguments: parameters.length > 0 };
}

function members(source: Type): Completion[] {
  if (source.kind === 'tuple') {
    return [...source.parts].map(([name, type]) => plain('property', name, typeName(type)));
  }
  if (source.kind !== 'class') return [];
  return [...membersOf(source).values()].map(({ name, type, parameters, isOperation }) => {
    const names = parameters.map((parameter) => parameter.name);
    return isOperation ? call(name, names, type) : plain('property', name, typeName(type));
  });
}

function libraryOperations(source: Type): Completion[] {
  const isForCollections = source.kind === 'collection';
  return operationsOn(source)
    .filter(({ name }) => /^\w/.test(name))
    .filter(({ operands }) => (operands[0]?.type.kind === 'collection') === isForCollections)
    .map(({ name, operands, gives }) => {
      const types = operands.slice(1).map(({ type }) => type);
      const names = types.map((type) => typeName(type).replace(/\(OclAny\)$/, ''));
      if (typeof gives !== 'function') return call(name, names, gives);
      return call(name, names, types.length === 0 ? gives(source) : undefined);
    });
}

function afterDot(source: Type): Completion[] {
  const tests = [...DEFINEDNESS_TESTS.keys()].map((name) => call(name, []));
  return [...members(source), ...libraryOperations(source), ...tests];
}

function afterArrow(source: Type): Completion[] {
  const iterators = [...ITERATORS.keys()].map((name) => call(name, ['item | …']));
  const iterate = call('iterate', ['item; result = … | …']);
  return [...iterators, iterate, ...libraryOperations(asCollectionType(source))];
}

function types(qualifiers: readonly string[], scope: Scope): Completion[] {
  return [...BUILT_IN_TYPES, ...scope.compiler.metamodel.types]
    .filter((type) => findType([...qualifiers, type.name], scope) === type)
    .map(({ name }) => name)
    .concat(qualifiers.length === 0 ? [...COLLECTION_KINDS, 'Tuple'] : [])
    .map((name) => plain('type', name));
}

function afterQualifiers(qualifiers: readonly string[], scope: Scope): Completion[] {
  const owner = findType(qualifiers, scope) ?? ANY;
  if (owner.kind !== 'enumeration') return [...types(qualifiers, scope), ...members(owner)];
  return owner.literals.map((name) => plain('literal', name, owner.name));
}

function bare(scope: Scope): Completion[] {
  const named = scope.variables.flatMap(({ name, type }) =>
    name === undefined || name === '.' ? [] : plain('variable', name, typeName(type)),
  );
  const implicit = scope.variables.filter(({ isImplicit }) => isImplicit);
  return [
    ...named,
    ...implicit.flatMap(({ type }) => afterDot(type)),
    ...types([], scope),
    ...STARTING_KEYWORDS.map((keyword) => plain('keyword', keyword)),
  ];
}

function candidates({ wanted, scope }: CursorReached): Completion[] {
  switch (wanted.kind) {
    case 'dot':
      return afterDot(leafType(wanted.source));
    case 'arrow':
      return afterArrow(wanted.source);
    case 'type':
      return types(wanted.qualifiers, scope);
    case 'name':
      return wanted.qualifiers.length > 0 ? afterQualifiers(wanted.qualifiers, scope) : bare(scope);
  }
}

/** What may follow this text. Nothing may, if the text is wrong already. */
function candidatesAfter(text: string, scope: Scope): Completion[] {
  try {
    scope.compile(parseExpression(text, { endsAtCursor: true }));
  } catch (error) {
    if (error instanceof CursorReached) return candidates(error);
    if (!(error instanceof Fault)) throw error;
  }
  return [];
}

const KIND_ORDER = ['variable', 'literal', 'property', 'operation', 'type', 'keyword'];

/** Those that begin as typed come first, then those that do in any case, then those that contain it. */
function ranked(options: readonly Completion[], typed: string): Completion[] {
  const lowered = typed.toLowerCase();
  const rank = ({ text }: Completion): number => {
    if (text.startsWith(typed)) return 0;
    return text.toLowerCase().startsWith(lowered) ? 1 : 2;
  };
  const distinct = new Map(options.toReversed().map((option) => [option.text, option]));
  return [...distinct.values()]
    .filter(({ text }) => text.toLowerCase().includes(lowered))
    .sort(
      (a, b) =>
        rank(a) - rank(b) ||
        KIND_ORDER.indexOf(a.kind) - KIND_ORDER.indexOf(b.kind) ||
        a.text.localeCompare(b.text, 'en'),
    );
}

export function completionsAt(text: string, cursor: number, scope: Scope): Completions {
  const token = tokenize(text).find(({ from, to }) => from < cursor && cursor <= to);
  const isWord = token?.kind === 'name' || token?.kind === 'keyword';
  const { from, to } = isWord ? token : { from: cursor, to: cursor };
  if (token?.kind === 'comment') return { from, to, options: [] };
  const options = candidatesAfter(text.slice(0, from), scope);
  return { from, to, options: ranked(options, text.slice(from, cursor)) };
}
