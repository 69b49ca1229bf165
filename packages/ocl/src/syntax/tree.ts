import type { Span } from '../errors';
import type { CollectionKind } from '../types/types';

/** A name, with the names before it if it is written as `a::b::c`. */
export interface Path extends Span {
  readonly qualifiers: readonly string[];
  readonly name: string;
  /** Completion is wanted here, and the name is empty. */
  readonly isCursor: boolean;
}

export type TypeNode =
  | { readonly kind: 'named'; readonly path: Path }
  | { readonly kind: 'collection'; readonly of: CollectionKind; readonly element: TypeNode }
  | { readonly kind: 'tuple'; readonly parts: readonly Declaration[] };

export interface Declaration extends Span {
  readonly name: string;
  readonly type?: TypeNode;
  readonly initial?: Node;
}

interface LiteralNode extends Span {
  readonly kind: 'literal';
  readonly value: boolean | bigint | number | string | null;
}

export interface CollectionNode extends Span {
  readonly kind: 'collection';
  readonly of: CollectionKind;
  readonly element?: TypeNode;
  /** A part with a `last` is a range. */
  readonly parts: readonly { readonly first: Node; readonly last?: Node }[];
}

export interface TupleNode extends Span {
  readonly kind: 'tuple';
  readonly parts: readonly Declaration[];
}

export interface IfNode extends Span {
  readonly kind: 'if';
  readonly condition: Node;
  readonly whenTrue: Node;
  readonly whenFalse: Node;
}

export interface LetNode extends Span {
  readonly kind: 'let';
  readonly variables: readonly Declaration[];
  readonly body: Node;
}

/** Its span is the operator's. */
export interface OperatorNode extends Span {
  readonly kind: 'operator';
  readonly operator: string;
  readonly left: Node;
  readonly right?: Node;
}

/** A name, and what is in the brackets after it. Its span is the name's. */
export interface Feature extends Span {
  readonly path: Path;
  /** Missing if there are no brackets. */
  readonly args?: readonly Node[];
  readonly iterators?: readonly Declaration[];
  readonly accumulator?: Declaration;
}

/** A feature with nothing before it: a variable, a type, or a member of an implicit source. */
export interface NameNode extends Feature {
  readonly kind: 'name';
}

export interface NavigationNode extends Feature {
  readonly kind: 'dot' | 'arrow';
  readonly source: Node;
  /** Written `?.` or `?->`, which pass over nulls. */
  readonly isSafe: boolean;
}

export type Node =
  | LiteralNode
  | CollectionNode
  | TupleNode
  | IfNode
  | LetNode
  | OperatorNode
  | NameNode
  | NavigationNode
  | (Span & { readonly kind: 'unlimited' | 'invalid' })
  | (Span & { readonly kind: 'type'; readonly type: TypeNode });
