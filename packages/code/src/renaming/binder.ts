// What renaming asks of a language: what each name in a file stands for.

import type { Resolver } from '../names/resolver';
import type { Scope, Sources } from '../names/sources';
import type { SyntaxNode } from '../syntax/node';
import type { SourceParser } from '../syntax/parser';
import type { Member, Typed } from './typing';

export interface Project {
  readonly sources: Sources;
  readonly resolver: Resolver;
  readonly parser: SourceParser;
}

/** With nothing in it, the name is known to be none of the project's types or members. */
export interface Denotation {
  /** The type that it names. */
  readonly type?: Scope | undefined;
  /** The members that it may name: several, if overloads cannot be told apart. */
  readonly members?: readonly Member[];
  /** The type of its value. */
  readonly value?: Typed | undefined;
  /** It may well stand for something else than is said here. */
  readonly isUncertain?: boolean;
  readonly isDeclaration?: boolean;
  /** In `{ total }`, what the name stands for as a key. */
  readonly key?: Denotation;
  /** Only for a name with no qualifier: where its scope starts. The greater hides the lesser. */
  readonly depth?: number | undefined;
}

export const UNKNOWN: Denotation = { isUncertain: true };

/** The depths of the scopes round a file's own. */
export const DEPTH = { file: -1, package: -2, beyond: -3 } as const;

export interface Binder {
  /** What a name stands for, or would if it were spelled as `name`. */
  denote(node: SyntaxNode, name?: string): Denotation;
  scopeAt(node: SyntaxNode): Scope;
}

/** Each node round this one, from the inside, with its child that leads here. */
export function* ancestry(node: SyntaxNode): Generator<[outer: SyntaxNode, inner: SyntaxNode]> {
  for (let inner = node; inner.parent; inner = inner.parent) yield [inner.parent, inner];
}
