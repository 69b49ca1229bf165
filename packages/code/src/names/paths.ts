// Paths within a source folder, whose own is the empty string.

export const directoryOf = (path: string): string =>
  path.slice(0, Math.max(0, path.lastIndexOf('/')));

export const fileNameOf = (path: string): string => path.slice(path.lastIndexOf('/') + 1);

export const withoutExtension = (path: string): string =>
  path.replace(/(?:\.d)?\.(?:[cm]?[jt]s|[jt]sx|java)$/, '');

/** A path that leaves the folder keeps its leading `..`, and so is no file's. */
export function joinPaths(...paths: readonly string[]): string {
  const steps: string[] = [];
  for (const step of paths.join('/').split('/')) {
    if (step === '..' && steps.length > 0 && steps.at(-1) !== '..') steps.pop();
    else if (step !== '' && step !== '.') steps.push(step);
  }
  return steps.join('/');
}

/** The folders that hold a file, from its own outward. */
export function directoriesAbove(path: string): string[] {
  const directory = directoryOf(path);
  return directory === '' ? [''] : [directory, ...directoriesAbove(directory)];
}

export function sharedSteps(one: string, other: string, separator = '/'): number {
  const [ours, theirs] = [one.split(separator), other.split(separator)];
  const parting = ours.findIndex((step, index) => step !== theirs[index]);
  return parting < 0 ? ours.length : parting;
}

/** From the folder of one file to another file, beginning with `./` or `../`. */
export function relativePath(from: string, to: string): string {
  const [start, end] = [from.split('/').slice(0, -1), to.split('/')];
  const shared = Math.min(sharedSteps(from, to), start.length, end.length - 1);
  return ('../'.repeat(start.length - shared) || './') + end.slice(shared).join('/');
}

/** The one whose path has the most in common with `near`, and of equals the first by path. */
export function nearest<Item>(
  items: readonly Item[],
  near: string,
  pathOf: (item: Item) => string,
): Item | undefined {
  if (items.length <= 1) return items[0];
  return items.reduce((best, item) => {
    const lead = sharedSteps(pathOf(item), near) - sharedSteps(pathOf(best), near);
    return lead > 0 || (lead === 0 && pathOf(item) < pathOf(best)) ? item : best;
  });
}

export const kebabCase = (name: string): string =>
  name.replaceAll(/(?<=[\p{Ll}\d])(?=\p{Lu})|(?<=\p{Lu})(?=\p{Lu}\p{Ll})/gu, '-').toLowerCase();
