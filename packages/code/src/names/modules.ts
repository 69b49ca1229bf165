import { languageOf } from '../syntax/languages';
import { directoryOf, joinPaths, withoutExtension } from './paths';
import { remember } from './remember';
import {
  exportsOf,
  objectIn,
  splitSpecifier,
  stringsIn,
  targetsIn,
  type CompilerOptions,
  type Manifest,
  type Settings,
} from './settings';

const EXTENSIONS = ['.ts', '.tsx', '.d.ts'];
const ENTRY_FIELDS = ['source', 'types', 'typings', 'module', 'main'];
const SOURCE_FOLDERS = ['src', 'source', 'lib', ''];

export const isRelative = (specifier: string): boolean => /^\.\.?(?:\/|$)/.test(specifier);

/** Finds the file that a TypeScript specifier leads to. It lasts until a file changes. */
export class Modules {
  private readonly files: ReadonlySet<string>;
  private readonly found = new Map<string, string | undefined>();

  constructor(
    paths: readonly string[],
    readonly settings: Settings,
  ) {
    this.files = new Set(paths.filter((path) => languageOf(path) === 'typescript'));
  }

  /** As it would be once these files were there too. */
  including(paths: readonly string[]): Modules {
    return new Modules([...this.files, ...paths], this.settings);
  }

  resolve(specifier: string, from: string): string | undefined {
    return remember(this.found, `${directoryOf(from)}\n${specifier}`, () => {
      if (!isRelative(specifier))
        return this.aliased(specifier, from) ?? this.packaged(specifier, from);
      const path = joinPaths(directoryOf(from), specifier);
      return /(?:^|\/)\.{0,2}$/.test(specifier) ? this.indexOf(path) : this.moduleAt(path);
    });
  }

  private indexOf(directory: string): string | undefined {
    return EXTENSIONS.map((extension) => joinPaths(directory, `index${extension}`)).find((path) =>
      this.files.has(path),
    );
  }

  private moduleAt(path: string): string | undefined {
    const [, flavour] = /\.([cm])[jt]s$/.exec(path) ?? [];
    const extensions = flavour ? [`.${flavour}ts`, `.d.${flavour}ts`] : EXTENSIONS;
    const candidates = [path, ...extensions.map((extension) => withoutExtension(path) + extension)];
    return candidates.find((candidate) => this.files.has(candidate)) ?? this.indexOf(path);
  }

  private firstModule(paths: readonly string[]): string | undefined {
    return paths.map((path) => this.moduleAt(path)).find((found) => found !== undefined);
  }

  private aliased(specifier: string, from: string): string | undefined {
    const { settings } = this;
    const home = settings.manifestOf(from)?.directory ?? '';
    const placesOf = (options: CompilerOptions): string[] => {
      const at = (directory: string, path: string): string =>
        path.startsWith('${configDir}')
          ? joinPaths(home, path.slice('${configDir}'.length))
          : joinPaths(directory, path);
      const [baseUrl, paths] = [options.get('baseUrl'), options.get('paths')];
      const base =
        typeof baseUrl?.value === 'string' ? at(baseUrl.directory, baseUrl.value) : undefined;
      const targets = targetsIn(objectIn(paths?.value), specifier);
      return [
        ...targets.map((target) => at(base ?? paths?.directory ?? '', target)),
        ...(base === undefined ? [] : [joinPaths(base, specifier)]),
      ];
    };
    return this.firstModule(settings.optionsFor(from).flatMap(placesOf));
  }

  private packaged(specifier: string, from: string): string | undefined {
    if (specifier.startsWith('#')) {
      const own = this.settings.manifestOf(from);
      return own && this.inPackage(own, targetsIn(objectIn(own.fields.imports), specifier));
    }
    const [name, subpath] = splitSpecifier(specifier);
    const manifest = this.settings.packageNamed(name, from);
    if (!manifest) return undefined;
    const exports = exportsOf(manifest);
    if (exports) return this.inPackage(manifest, targetsIn(exports, subpath));
    const entries = ENTRY_FIELDS.flatMap((field) => stringsIn(manifest.fields[field]));
    return this.inPackage(manifest, subpath === '.' ? [...entries, 'index'] : [subpath]);
  }

  /** A target that is not there is taken to be built: `dist/esm/a.js` from `src/a.ts`, say. */
  private inPackage({ directory }: Manifest, targets: readonly string[]): string | undefined {
    const rootDirs = stringsIn(this.settings.optionFor(joinPaths(directory, 'index'), 'rootDir'));
    const sourcesOf = (target: string): string[] => {
      const steps = withoutExtension(joinPaths(target)).split('/');
      return steps.flatMap((_, built) =>
        [...rootDirs, ...SOURCE_FOLDERS].map((folder) => joinPaths(folder, ...steps.slice(built))),
      );
    };
    const paths = [...targets, ...targets.flatMap(sourcesOf)];
    return this.firstModule(paths.map((path) => joinPaths(directory, path)));
  }
}
