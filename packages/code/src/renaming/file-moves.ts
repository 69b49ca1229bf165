import { isRelative } from '../names/modules';
import { directoryOf, fileNameOf, joinPaths, kebabCase } from '../names/paths';
import { typeOf, type Scope } from '../names/sources';
import { languageOf } from '../syntax/languages';
import type { Project } from './binder';
import { escaped } from './occurrences';
import type { PlacedEdit } from './renaming';

type Case = (name: string) => string;

const pascal: Case = (name) => name;
const camel: Case = (name) =>
  name.replace(/^\p{Lu}+?(?=\p{Lu}\p{Ll}|\P{Lu}|$)/u, (head) => head.toLowerCase());

/** A file's name as far as its first dot. */
const stemOf = (path: string): string => fileNameOf(path).split('.')[0] ?? '';

/** `order` is in camel and in kebab case. The files beside it may show which is meant. */
function casesNear(path: string, { sources }: Project): Case[] {
  const stems = sources
    .paths()
    .filter((other) => directoryOf(other) === directoryOf(path))
    .map(stemOf);
  const count = (pattern: RegExp): number => stems.filter((stem) => pattern.test(stem)).length;
  return count(/^\p{Ll}.*\p{Lu}/u) > count(/-/)
    ? [pascal, camel, kebabCase]
    : [pascal, kebabCase, camel];
}

/** Where the file of a type belongs once the type has a new name, if it is named after the type. */
export function movedPath(project: Project, scope: Scope, newName: string): string | undefined {
  const { path, language } = scope.file;
  const [stem, type] = [stemOf(path), typeOf(scope)];
  const isAtTop =
    scope.types.length === 1 &&
    (language === 'java' || type?.packagePath.join('/') === directoryOf(path));
  if (!type || !isAtTop) return undefined;

  const cases = language === 'java' ? [pascal] : casesNear(path, project);
  const newStem = cases.find((spell) => spell(type.name.text) === stem)?.(newName);
  if (!newStem || newStem === stem || (language === 'typescript' && isPinned(project, path)))
    return undefined;
  return joinPaths(directoryOf(path), newStem + fileNameOf(path).slice(stem.length));
}

/** Whether it is a folder's index, or a package.json or a tsconfig may name it. */
function isPinned({ sources }: Project, path: string): boolean {
  const mention = new RegExp(
    String.raw`["/]${escaped(stemOf(path))}\.[\w.]*[jt]sx?"|/${escaped(stemOf(path))}"`,
  );
  return (
    stemOf(path) === 'index' ||
    sources
      .paths()
      .some((other) => other.endsWith('.json') && mention.test(sources.textOf(other) ?? ''))
  );
}

/** Makes every specifier that leads to a TypeScript file lead to its new name. */
export function specifierEdits(
  { sources, resolver }: Project,
  from: string,
  to: string,
): PlacedEdit[] {
  const stem = stemOf(from);
  const literal = new RegExp(
    String.raw`(['"\`])((?:[^'"\`\s]*\/)?)${escaped(stem)}((?:\.\w+)*)\1`,
    'g',
  );
  return sources.paths().flatMap((path) => {
    const text = languageOf(path) === 'typescript' ? sources.textOf(path) : undefined;
    if (!text?.includes(stem)) return [];
    return [...text.matchAll(literal)].flatMap(({ 2: folder = '', 3: extension = '', index }) => {
      const specifier = folder + stem + extension;
      const isImported = /\b(?:from|import|require|module)[\s(]*$/.test(
        text.slice(Math.max(0, index - 40), index),
      );
      if (!isImported && !isRelative(specifier)) return [];
      if (resolver.modules.resolve(specifier, path) !== from) return [];
      const start = index + 1 + folder.length;
      return { path, from: start, to: start + stem.length, text: stemOf(to) };
    });
  });
}
