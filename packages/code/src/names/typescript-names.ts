import { languageOf } from '../syntax/languages';
import type { FileOutline, ImportOutline, TypeOutline } from '../syntax/outline';
import { isRelative, type Modules } from './modules';
import { nearest } from './paths';
import { remember } from './remember';
import { declared, typeOf, type Meaning, type Scope, type Sources } from './sources';

const IMPORT_TYPE = /^import\( ?(['"])(.*?)\1[^)]*\)\.(.+)$/;

/** The namespaces round a type, outermost first. */
export function namespacesOf(type: TypeOutline, file: FileOutline): readonly string[] {
  return type.packagePath.slice(file.path.split('/').length - 1);
}

interface Table {
  /** By their names with their namespaces. Of merged declarations, a class or else the first. */
  readonly types: ReadonlyMap<string, Scope>;
  readonly namespaces: ReadonlySet<string>;
}

const TABLES = new WeakMap<FileOutline, Table>();

function tableOf(file: FileOutline): Table {
  return remember(TABLES, file, () => {
    const [types, namespaces] = [new Map<string, Scope>(), new Set<string>()];
    for (const type of file.types) {
      const steps = namespacesOf(type, file);
      steps.forEach((_, index) => namespaces.add(steps.slice(0, index + 1).join('.')));
      const name = [...steps, type.name.text].join('.');
      if (!types.has(name) || type.kind === 'class') types.set(name, { file, types: [type] });
    }
    return { types, namespaces };
  });
}

/** TypeScript's rules for the names of types. It lasts until a file changes. */
export class TypeScriptNames {
  private globals: Map<string, Scope[]> | undefined;
  private readonly exported = new Map<string, Scope | undefined>();

  constructor(
    private readonly sources: Sources,
    readonly modules: Modules,
  ) {}

  meaningOf(name: string, scope: Scope): Meaning {
    const { file } = scope;
    const [, , specifier, member] = IMPORT_TYPE.exec(name) ?? [];
    if (specifier && member) return this.inModule(specifier, file, member.split('.'), new Set());

    const type = typeOf(scope);
    if (type?.typeParameters.some((parameter) => parameter.name === name)) return 'other';
    const namespaces = scope.namespaces ?? (type ? namespacesOf(type, file) : []);
    const steps = name.split('.');
    return this.inFile(file, namespaces, steps, new Set()) ?? this.global(namespaces, steps, file);
  }

  /** The type that a file exports under a name, which may be dotted. */
  exportOf(path: string, name: string): Scope | undefined {
    return remember(this.exported, `${path}\n${name}`, () =>
      this.inExports(path, name.split('.'), new Set()),
    );
  }

  /** `seen` ends cycles of re-exports and of aliases. */
  private inFile(
    file: FileOutline,
    namespaces: readonly string[],
    steps: readonly string[],
    seen: Set<string>,
  ): Meaning {
    const [first = '', ...rest] = steps;
    const table = tableOf(file);
    for (let depth = namespaces.length; depth >= 0; depth--) {
      const outer = namespaces.slice(0, depth);
      const head = [...outer, first].join('.');
      const found = table.types.get([head, ...rest].join('.'));
      if (found) return found;
      if (rest.length > 0 && table.namespaces.has(head) && !file.isScript) return 'other';

      const alias = file.aliases?.get(head);
      if (alias === undefined || seen.has(`${file.path}=${head}`)) continue;
      seen.add(`${file.path}=${head}`);
      return this.inFile(file, outer, [...alias.split('.'), ...rest], seen) ?? 'other';
    }
    const imported = file.imports.find(({ localName }) => localName === first);
    return imported && (this.through(imported, file, rest, seen) ?? 'other');
  }

  private through(
    { module, name }: ImportOutline,
    file: FileOutline,
    rest: readonly string[],
    seen: Set<string>,
  ): Scope | undefined {
    // With no more steps, a whole module is a type only by `export =`.
    const steps = name !== '*' ? [name, ...rest] : rest.length > 0 ? rest : ['default'];
    return this.inModule(module.text, file, steps, seen);
  }

  private inModule(
    specifier: string,
    from: FileOutline,
    steps: readonly string[],
    seen: Set<string>,
  ): Scope | undefined {
    const path = this.modules.resolve(specifier, from.path);
    if (path !== undefined) return this.inExports(path, steps, seen);
    return isRelative(specifier) ? undefined : this.global([], [specifier, ...steps], from);
  }

  private inExports(path: string, steps: readonly string[], seen: Set<string>): Scope | undefined {
    const [first = '', ...rest] = steps;
    const [file, visit] = [this.sources.outlineOf(path), `${path}#${first}/${rest.length}`];
    if (!file || seen.has(visit)) return undefined;
    seen.add(visit);

    const local = file.exports.get(first);
    if (local !== undefined) return declared(this.inFile(file, [], [local, ...rest], seen));
    const named = file.reexports.find(({ localName }) => localName === first);
    if (named) return this.through(named, file, rest, seen);
    if (first === 'default') return undefined;

    for (const { module, localName } of file.reexports) {
      const found = localName === undefined && this.inModule(module.text, file, steps, seen);
      if (found) return found;
    }
    // A declaration file exports what it declares, even without the keyword.
    return /\.d\.[cm]?ts$/.test(path) ? tableOf(file).types.get(steps.join('.')) : undefined;
  }

  /** What scripts, ambient modules and `declare global` declare. */
  private global(
    namespaces: readonly string[],
    steps: readonly string[],
    from: FileOutline,
  ): Scope | undefined {
    this.globals ??= this.findGlobals();
    const depths = from.isScript ? namespaces.length : 0;
    for (let depth = depths; depth >= 0; depth--) {
      const found = this.globals.get([...namespaces.slice(0, depth), ...steps].join('.'));
      if (found) return nearest(found, from.path, ({ file }) => file.path);
    }
    return undefined;
  }

  private findGlobals(): Map<string, Scope[]> {
    const globals = new Map<string, Scope[]>();
    for (const path of this.sources.paths()) {
      const file = languageOf(path) === 'typescript' && this.sources.outlineOf(path);
      if (!file) continue;
      for (const [name, scope] of tableOf(file).types) {
        if (!file.isScript && !name.startsWith('global.')) continue;
        remember(globals, name.replace(/^global\./, ''), () => []).push(scope);
      }
    }
    return globals;
  }
}
