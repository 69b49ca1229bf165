// What source declares, with its names resolved and without its places. The model mirrors this.

import type { FieldOutline, LanguageName, MethodOutline, TypeKind } from '../syntax/outline';

export interface FileProblem {
  readonly path: string;
  readonly line: number | undefined;
  readonly message: string;
}

/** The use of a type. `List<Item>` is `many` of `Item`. */
export interface TypeUse {
  /** The whole, as it is written. */
  readonly text: string;
  /** What there is one, or perhaps one, or many of, as it is written. */
  readonly item: string;
  /** The URL of the item's class, if the project has it, whatever arguments it is given. */
  readonly headUrl?: string | undefined;
  /** The same, unless the model is to keep the item as text, as a parameter's `Box<Item>` is. */
  readonly url?: string | undefined;
  readonly count: 'one' | 'optional' | 'many';
  readonly isOrdered?: boolean;
  readonly allowsRepeats?: boolean;
}

interface DeclarationFacts {
  readonly url: string;
  readonly name: string;
  readonly modifiers: readonly string[];
}

export interface FieldFacts extends DeclarationFacts {
  readonly feature: 'field';
  readonly kind: FieldOutline['kind'];
  readonly type: TypeUse | undefined;
  readonly initializer: string | undefined;
  readonly isOptional: boolean;
  /** For a getter with no setter. */
  readonly isReadOnly?: boolean | undefined;
}

export interface ParameterFacts {
  readonly name: string;
  readonly type: TypeUse | undefined;
  readonly initializer: string | undefined;
  readonly isOptional: boolean;
  readonly isRest: boolean;
}

export interface MethodFacts extends DeclarationFacts {
  readonly feature: 'method';
  readonly kind: MethodOutline['kind'];
  readonly parameters: readonly ParameterFacts[];
  readonly result: TypeUse | undefined;
}

export interface TypeFacts extends DeclarationFacts {
  readonly feature: 'class';
  readonly kind: TypeKind;
  readonly language: LanguageName;
  readonly packagePath: readonly string[];
  readonly typeParameters: readonly { readonly name: string; readonly bound?: TypeUse }[];
  readonly extended: readonly TypeUse[];
  readonly implemented: readonly TypeUse[];
  readonly members: readonly MemberFacts[];
}

export type MemberFacts = TypeFacts | FieldFacts | MethodFacts;

/** All of a project, or what has changed in it. */
export interface ProjectFacts {
  /** By path. A file that has gone has no types, and one that cannot be read is not listed. */
  readonly files: ReadonlyMap<string, readonly TypeFacts[]>;
  /** All that there are now. */
  readonly problems: readonly FileProblem[];
}
