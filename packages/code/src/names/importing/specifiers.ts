import { isRelative } from '../modules';
import { relativePath, withoutExtension } from '../paths';
import { exportsOf, objectIn } from '../settings';
import type { Habits } from './habits';
import type { Importer } from './needs';

function spelled(path: string, { extension }: Habits): string {
  if (extension === 'source' && !/\.d\.[cm]?ts$/.test(path)) return path;
  const [, flavour = ''] = /\.([cm])ts$/.exec(path) ?? [];
  if (extension !== 'none' || flavour) return `${withoutExtension(path)}.${flavour}js`;
  return withoutExtension(path).replace(/\/index$/, '');
}

/** What the keys of `paths` or `exports` could give for a file, the shortest first. */
function fillingsOf(keys: readonly string[], target: string, habits: Habits): string[] {
  const tails = [spelled(target, habits), withoutExtension(target)].flatMap((path) =>
    path.split('/').map((_, index, steps) => steps.slice(-1 - index).join('/')),
  );
  return keys.flatMap((key) =>
    key.includes('*') ? tails.map((tail) => key.split('*').join(tail)) : key,
  );
}

/**
 * The specifier by which a file should import from another: a package's name across packages, an
 * alias if it uses that alias, and else a relative path. `offers` says whether some other module,
 * such as a package's entry, passes on what is wanted.
 */
export function specifierFor(
  target: string,
  offers: (path: string) => boolean,
  { resolver, scope: { file } }: Importer,
  habits: Habits,
): string {
  const modules = resolver.modules.including([target]);
  const { settings } = modules;
  const [home, theirs] = [settings.manifestOf(file.path), settings.manifestOf(target)];

  const name = theirs !== home && theirs?.fields.name;
  const subpaths = Object.keys((theirs && exportsOf(theirs)) ?? { '.': true, './*': true });
  const ofPackage = typeof name === 'string' ? subpaths.map((key) => name + key.slice(1)) : [];

  const written = file.imports.map(({ module }) => module.text);
  const aliased = written.filter((each) => !isRelative(each) && modules.resolve(each, file.path));
  const isNear = relativePath(file.path, target).startsWith('./') && written.some(isRelative);
  const ofAliases = [settings.optionFor(file.path, 'paths'), home?.fields.imports]
    .flatMap((table) => Object.keys(objectIn(table)))
    .filter((key) => !isNear && aliased.some((each) => each.startsWith(key.split('*')[0] ?? key)));

  const leadsThere = (specifier: string): boolean => {
    const path = modules.resolve(specifier, file.path);
    return path === target || (path !== undefined && theirs !== home && offers(path));
  };
  return (
    fillingsOf([...ofPackage, ...ofAliases], target, habits).find(leadsThere) ??
    [habits, { ...habits, extension: 'built' as const }]
      .map((each) => spelled(relativePath(file.path, target), each))
      .find(leadsThere) ??
    relativePath(file.path, target)
  );
}
