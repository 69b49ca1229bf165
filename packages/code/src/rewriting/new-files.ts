// Where a type that is added in a file of its own goes, and how that file starts.

import { directoryOf, fileNameOf, joinPaths, sharedSteps, withoutExtension } from '../names/paths';
import type { Sources } from '../names/sources';
import { languageOf } from '../syntax/languages';
import type { LanguageName } from '../syntax/outline';
import { dialects } from './dialects';
import { habitsOf, type Habits } from './habits';

export interface PlannedFile {
  readonly language: LanguageName;
  readonly packagePath: readonly string[];
  /** Of its type. */
  readonly name: string;
}

export interface NewFile {
  readonly path: string;
  readonly text: string;
  readonly habits: Habits;
}

const MOST_CONSULTED = 10;

const isTestPath = (path: string): boolean => /(?:^|\/)(?:tests?|it|testFixtures)\//.test(path);

/** The folder that a Java file's package starts in, and that package. */
function rootOf(sources: Sources, path: string): { root?: string; packageName: string } {
  const packageName = sources.outlineOf(path)?.package?.name.text ?? '';
  const [directory, tail] = [`/${directoryOf(path)}`, `/${packageName.replaceAll('.', '/')}`];
  if (packageName === '') return { root: directory, packageName };
  return {
    root: directory.endsWith(tail) ? directory.slice(0, -tail.length) : undefined,
    packageName,
  };
}

/** Beside the others of its package, or else in the root of the package that is most like it. */
function javaDirectory(
  sources: Sources,
  paths: readonly string[],
  steps: readonly string[],
): string {
  const wanted = steps.join('.');
  const examples = paths.filter((path) => !path.endsWith('module-info.java'));
  const [best] = [...new Map(examples.map((path) => [directoryOf(path), path])).values()]
    .map((path) => ({ path, ...rootOf(sources, path) }))
    .filter(({ root, packageName }) => root !== undefined || packageName === wanted)
    .map((each) => {
      const kinship =
        sharedSteps(each.packageName, wanted, '.') + Number(each.packageName === wanted);
      return { ...each, rank: 2 * kinship - Number(isTestPath(each.root ?? each.path)) };
    })
    .sort((a, b) => b.rank - a.rank);
  if (best?.packageName === wanted) return directoryOf(best.path);
  return joinPaths(best?.root ?? '', ...steps);
}

/** `LineItem`, `lineItem`, `line_item` or `line-item`, as most of the neighbours have it. */
function typeScriptStem(name: string, neighbours: readonly string[]): string {
  const stems = neighbours
    .map((path) => withoutExtension(fileNameOf(path)))
    .filter((stem) => stem !== 'index');
  const share = (pattern: RegExp): number => stems.filter((stem) => pattern.test(stem)).length;
  if (share(/^\p{Lu}/u) * 2 > stems.length) return name;
  const parts = name.split(/(?<=[\p{Ll}\d])(?=\p{Lu})|(?<=\p{Lu})(?=\p{Lu}\p{Ll})/u);
  if (share(/\p{Ll}\p{Lu}/u) > share(/[-_]/)) return name.charAt(0).toLowerCase() + name.slice(1);
  return parts.join(share(/_/) > share(/-/) ? '_' : '-').toLowerCase();
}

export function newFileFor(
  sources: Sources,
  { language, packagePath, name }: PlannedFile,
): NewFile {
  const paths = sources.paths().filter((path) => languageOf(path) === language);
  const isJava = language === 'java';
  const directory = isJava ? javaDirectory(sources, paths, packagePath) : packagePath.join('/');
  const nearness = (path: string): number =>
    sharedSteps(path, directory) + Number(directoryOf(path) === directory);
  const neighbours = paths.sort((a, b) => nearness(b) - nearness(a)).slice(0, MOST_CONSULTED);

  const sample = neighbours.map((path) => sources.textOf(path) ?? '').join('');
  const habits = habitsOf(sample, dialects[language].unit);
  const fileName = isJava ? `${name}.java` : `${typeScriptStem(name, neighbours)}.ts`;
  const text =
    isJava && packagePath.length > 0 ? `package ${packagePath.join('.')};${habits.lineEnd}` : '';
  return { path: joinPaths(directory, fileName), text, habits };
}
