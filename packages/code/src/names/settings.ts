// What tsconfig*.json and package.json say. They are users' files, so any value may be anything.

import { parse } from 'jsonc-parser';
import { directoriesAbove, directoryOf, fileNameOf, joinPaths, nearest } from './paths';
import { remember } from './remember';
import type { Sources } from './sources';

type Json = Readonly<Record<string, unknown>>;

export interface Manifest {
  readonly directory: string;
  readonly fields: Json;
}

/** A compiler option, and the folder that the paths in it start from. */
interface Option {
  readonly value: unknown;
  readonly directory: string;
}

export type CompilerOptions = ReadonlyMap<string, Option>;

export const objectIn = (value: unknown): Json =>
  typeof value === 'object' && value !== null ? (value as Json) : {};

/** Every string in a value, through any lists and conditions, in order. */
export const stringsIn = (value: unknown): string[] =>
  typeof value === 'string' ? [value] : Object.values(objectIn(value)).flatMap(stringsIn);

/** Splits `@scope/name/sub` into `@scope/name` and `./sub`. */
export function splitSpecifier(specifier: string): [name: string, subpath: string] {
  const [, name = '', rest = ''] = /^((?:@[^/]*\/)?[^/]*)(.*)$/s.exec(specifier) ?? [];
  return [name, `.${rest}`];
}

/** The targets of the exact key, or else of the most specific pattern, with `*` filled in. */
export function targetsIn(table: Json, request: string): string[] {
  if (Object.hasOwn(table, request)) return stringsIn(table[request]);
  const patterns = Object.keys(table).filter((key) => key.includes('*'));
  for (const key of patterns.sort(
    (a, b) => b.indexOf('*') - a.indexOf('*') || b.length - a.length,
  )) {
    const [prefix = '', suffix = ''] = key.split('*');
    if (request.length < key.length - 1) continue;
    if (!request.startsWith(prefix) || !request.endsWith(suffix)) continue;
    const match = request.slice(prefix.length, request.length - suffix.length);
    return stringsIn(table[key]).map((target) => target.split('*').join(match));
  }
  return [];
}

/** A package's `exports` by subpath, whichever way they are written. */
export function exportsOf({ fields: { exports } }: Manifest): Json | undefined {
  if (exports === undefined || exports === null) return undefined;
  const hasSubpaths = Object.keys(objectIn(exports)).some((key) => key.startsWith('.'));
  return hasSubpaths ? objectIn(exports) : { '.': exports };
}

/** It keeps what it has read, so it lasts until one of these files changes. */
export class Settings {
  private readonly manifests = new Map<string, Manifest>();
  private readonly configPaths = new Map<string, string[]>();
  private readonly options = new Map<string, CompilerOptions>();

  constructor(private readonly sources: Sources) {
    for (const path of sources.paths()) {
      if (!path.endsWith('.json')) continue;
      const [directory, name] = [directoryOf(path), fileNameOf(path)];
      if (name === 'package.json') {
        this.manifests.set(directory, { directory, fields: this.read(path) });
      } else {
        const configs = remember(this.configPaths, directory, () => []);
        configs.splice(name === 'tsconfig.json' ? 0 : configs.length, 0, path);
      }
    }
  }

  /** That of the package which a file belongs to. */
  manifestOf(path: string): Manifest | undefined {
    return directoriesAbove(path)
      .map((directory) => this.manifests.get(directory))
      .find((manifest) => manifest !== undefined);
  }

  packageNamed(name: string, near: string): Manifest | undefined {
    const named = [...this.manifests.values()].filter(({ fields }) => fields.name === name);
    return nearest(named, near, ({ directory }) => directory);
  }

  /** Those of each configuration that may govern a file, the likeliest first. */
  optionsFor(path: string): CompilerOptions[] {
    return directoriesAbove(path)
      .flatMap((directory) => this.configPaths.get(directory) ?? [])
      .map((config) => this.optionsOf(config));
  }

  optionFor(path: string, name: string): unknown {
    return this.optionsFor(path)
      .find((options) => options.has(name))
      ?.get(name)?.value;
  }

  private read(path: string): Json {
    return objectIn(parse(this.sources.textOf(path) ?? '', [], { allowTrailingComma: true }));
  }

  private optionsOf(config: string): CompilerOptions {
    return remember(this.options, config, () => {
      // A configuration that comes round to extending itself inherits nothing from that.
      this.options.set(config, new Map());
      const [fields, directory] = [this.read(config), directoryOf(config)];
      const inherited = stringsIn(fields.extends).flatMap((request) => {
        const base = this.baseOf(request, config);
        return base === undefined ? [] : [...this.optionsOf(base)];
      });
      const own = Object.entries(objectIn(fields.compilerOptions));
      const options = new Map(inherited);
      for (const [name, value] of own) options.set(name, { value, directory });
      return options;
    });
  }

  private baseOf(request: string, config: string): string | undefined {
    const [name, subpath] = splitSpecifier(request);
    const manifest = this.packageNamed(name, config);
    const places = manifest
      ? [...targetsIn(exportsOf(manifest) ?? {}, subpath), subpath].map((target) =>
          joinPaths(manifest.directory, target),
        )
      : [joinPaths(directoryOf(config), request)];
    return places
      .flatMap((place) => [place, `${place}.json`, joinPaths(place, 'tsconfig.json')])
      .find((path) => path.endsWith('.json') && this.sources.textOf(path) !== undefined);
  }
}
