import { javaImports } from './importing/java';
import type { Importer, Naming, Need } from './importing/needs';
import { typeScriptImports } from './importing/typescript';
import { remember } from './remember';
import type { TextEdit, TextEdits } from './text-edits';

export type { Need } from './importing/needs';

export interface Imports {
  /** One for each need, in their order. */
  readonly namings: readonly Naming[];
  /** To the importing file, and to any file that must `export` its type. */
  readonly edits: TextEdits;
}

/**
 * Makes types nameable at a place, with imports that are written as the file's others are. Ask
 * for all of a file's needs at once, since they may share a statement or compete for a name.
 */
export function importTypes(importer: Importer, needs: readonly Need[]): Imports {
  const importsFor = importer.scope.file.language === 'java' ? javaImports : typeScriptImports;
  const { namings, edits } = importsFor(importer, needs);
  const byPath = new Map<string, TextEdit[]>();
  for (const { path, ...edit } of edits) remember(byPath, path, () => []).push(edit);
  return { namings, edits: byPath };
}
