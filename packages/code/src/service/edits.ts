// Edits to features, and what committing them would do, as data that can cross to a worker.

import type { Span, TypeKind } from '../syntax/outline';

export interface ParameterValue {
  readonly name: string;
  /** Source text, as all types here are. A Java rest parameter's ends in `...`. */
  readonly type: string | undefined;
  readonly initializer?: string | undefined;
  readonly isOptional?: boolean;
  readonly isRest?: boolean;
}

/** A feature's properties. An edit gives only those that change, and `''` clears a text. */
export interface FeatureValues {
  readonly name?: string;
  readonly modifiers?: readonly string[];
  /** Of a new feature. A field may be a `constant`, and a method a `constructor`. */
  readonly kind?: TypeKind | 'field' | 'constant' | 'method' | 'constructor';
  /** Of a field. */
  readonly type?: string;
  readonly initializer?: string;
  readonly isOptional?: boolean;
  /** Of a method. A new one with no body gets one that compiles, unless it is abstract. */
  readonly returnType?: string;
  readonly parameters?: readonly ParameterValue[];
  readonly body?: string;
  /** Of a class. What an interface extends are its `interfaces`. */
  readonly superclass?: string;
  readonly interfaces?: readonly string[];
  /** Of a new class: the text between its angle brackets. */
  readonly typeParameters?: string;
}

interface Written {
  readonly values: FeatureValues;
  /**
   * The types that the values name, which are imported if need be: each a class's URL, the key of
   * a new class, or a qualified name such as `java.util.List`. The values have their simple names,
   * as those will be after the commit.
   */
  readonly needs: readonly string[];
}

/** `owner` is a class's URL or a new class's key. `after` is a sibling's, or `''` for the start. */
interface Placed {
  readonly owner: string;
  /** Without one, it goes after the last member of its sort. */
  readonly after?: string | undefined;
}

export type FeatureEdit =
  | ({ readonly edit: 'set'; readonly url: string } & Written)
  /** A type takes its file along if that declares nothing else. */
  | { readonly edit: 'remove'; readonly url: string }
  /** A member keeps its text, body and comments, and takes along the imports that it needs. */
  | ({ readonly edit: 'move'; readonly url: string } & Placed)
  | ({
      readonly edit: 'add';
      /** Stands for it in other edits, and in the receipt. */
      readonly key: string;
      readonly feature: 'class' | 'field' | 'method';
    } & Placed &
      Written)
  /** A type in a file of its own. */
  | ({
      readonly edit: 'addType';
      readonly key: string;
      readonly language: 'java' | 'typescript';
      readonly packagePath: readonly string[];
    } & Written);

export interface Place extends Span {
  readonly path: string;
  /** From 1. */
  readonly line: number;
}

export interface FileChange {
  readonly path: string;
  readonly renamedFrom?: string | undefined;
  /** A new file has no `before`, and a deleted one no `after`. */
  readonly before: string | undefined;
  readonly after: string | undefined;
}

/** A place that may use something renamed or removed, and that is left as it is. */
export interface Doubt extends Place {
  readonly name: string;
  readonly lineText: string;
}

export interface Objection {
  /** The URL or the key of what it is about. */
  readonly subject: string | undefined;
  readonly message: string;
}

export interface Preview {
  readonly changes: readonly FileChange[];
  readonly doubts: readonly Doubt[];
  /** With any, there are no changes, and a commit would be refused. */
  readonly objections: readonly Objection[];
}
