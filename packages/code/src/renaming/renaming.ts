import { remember } from '../names/remember';
import { typeOf, type Scope } from '../names/sources';
import type { TextEdit, TextEdits } from '../names/text-edits';
import { namespacesOf } from '../names/typescript-names';
import type { Doubt } from '../service/edits';
import type { LanguageName } from '../syntax/outline';
import { DEPTH, type Denotation, type Project } from './binder';
import { doubtAt, occurrencesOf, type Occurrence } from './occurrences';

export interface Renaming {
  /** By the paths that the files have now. */
  readonly edits: TextEdits;
  /** New paths by present ones. */
  readonly moves: ReadonlyMap<string, string>;
  readonly doubts: readonly Doubt[];
  /** Why it would change what the code means, in words for the user. With any, do not apply it. */
  readonly objections: readonly string[];
}

export type PlacedEdit = TextEdit & { readonly path: string };

export const UNCHANGED: Renaming = {
  edits: new Map(),
  moves: new Map(),
  doubts: [],
  objections: [],
};

export function byPath(edits: readonly PlacedEdit[]): TextEdits {
  const table = new Map<string, TextEdit[]>();
  for (const { path, from, to, text } of edits)
    remember(table, path, () => []).push({ from, to, text });
  return table;
}

/** Objects to an interface in `declare global`, which may add to one that cannot be renamed. */
export function augmentationIn(scope: Scope): string | undefined {
  const type = typeOf(scope);
  if (scope.file.language === 'java' || type?.kind !== 'interface') return undefined;
  if (namespacesOf(type, scope.file)[0] !== 'global') return undefined;
  return `${type.name.text} is global, and may be declared outside the project too.`;
}

interface Change {
  readonly language: LanguageName;
  readonly name: string;
  readonly newName: string;
  /** The occurrences that will be renamed. */
  readonly uses: readonly Occurrence[];
  readonly isRenamed: (denotation: Denotation) => boolean;
  /** Whether the two would compete for one name, as Java's overloads do not. */
  readonly competes?: (other: Denotation) => boolean;
}

/** Where the new name would be hidden by another declaration, or would itself hide one. */
export function capturesOf(project: Project, change: Change): string[] {
  const { language, name, newName, uses, isRenamed, competes = () => true } = change;
  const hides = (inner: Denotation | undefined, outer: Denotation | undefined): boolean =>
    (inner?.depth ?? -Infinity) >= (outer?.depth ?? Infinity);
  const where = (occurrence: Occurrence): string =>
    `${occurrence.path}, line ${doubtAt(occurrence, project).line}`;

  const hidden = uses.find(
    ({ denotation, rival }) =>
      rival && competes(rival) && rival.depth !== DEPTH.beyond && hides(rival, denotation),
  );
  const hiding = occurrencesOf(project, { language, name: newName, rival: name }).find(
    ({ denotation, rival }) =>
      rival && isRenamed(rival) && competes(denotation) && hides(rival, denotation),
  );
  return [
    ...(hidden ? [`In ${where(hidden)}, ${newName} would stand for something else.`] : []),
    ...(hiding ? [`In ${where(hiding)}, it would hide another ${newName}.`] : []),
  ];
}
