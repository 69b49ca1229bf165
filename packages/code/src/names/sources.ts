import type { FileOutline, TypeOutline } from '../syntax/outline';

/** A project's files as they are now, which is all that resolving and renaming read. */
export interface Sources {
  /** Of the sources, and of the files that say how their imports resolve. */
  paths(): readonly string[];
  textOf(path: string): string | undefined;
  /** The same object until the file changes. For one that no longer parses, the last good one. */
  outlineOf(path: string): FileOutline | undefined;
}

/** Where a type is declared, or where a name is written. */
export interface Scope {
  readonly file: FileOutline;
  /** The types round the place, outermost first. For a declared type, the last is itself. */
  readonly types: readonly TypeOutline[];
  /** TypeScript's, round a place that is in none of the file's types. */
  readonly namespaces?: readonly string[];
}

/** What a name stands for. `other` is a type parameter, or an import from outside the project. */
export type Meaning = Scope | 'other' | undefined;

export const typeOf = (scope: Scope | undefined): TypeOutline | undefined => scope?.types.at(-1);

export const declared = (meaning: Meaning): Scope | undefined =>
  meaning === 'other' ? undefined : meaning;

/** The scope in which a type's own declaration stands. */
export const outerOf = ({ file, types }: Scope): Scope => ({ file, types: types.slice(0, -1) });
