import type { Resolver } from '../resolver';
import type { Scope, Sources } from '../sources';
import type { TextEdit } from '../text-edits';

/** A type that is yet to be written. In TypeScript it will be exported by its name. */
export interface PlannedType {
  readonly path: string;
  readonly packagePath: readonly string[];
  readonly name: string;
}

export interface Need {
  /** A string is a qualified Java name, such as `java.util.List`. */
  readonly type: Scope | PlannedType | string;
  /** Whether running TypeScript needs it too, as it does a superclass. */
  readonly isValue?: boolean;
}

export interface Importer {
  readonly sources: Sources;
  readonly resolver: Resolver;
  /** Where the names will be written. */
  readonly scope: Scope;
  /** The text that `scope.file` outlines. */
  readonly text: string;
}

/** How a need was met. With a `refusal`, in words for the user, it was not. */
export interface Naming {
  /** What to write: the simple name, but for a type in a namespace, which goes by `Space.Name`. */
  readonly name: string;
  readonly refusal?: string;
}

export interface FileImports {
  readonly namings: readonly Naming[];
  readonly edits: readonly (TextEdit & { readonly path: string })[];
}

export const taken = (name: string, path: string): Naming => ({
  name,
  refusal: `In ${path}, the name ${name} already stands for something else.`,
});
