import type { FileOutline, TypeOutline } from '../syntax/outline';
import { JavaIndex } from './java-index';
import { JavaNames } from './java-names';
import { Modules } from './modules';
import { Settings } from './settings';
import { declared, outerOf, typeOf, type Meaning, type Scope, type Sources } from './sources';
import { TypeScriptNames } from './typescript-names';

const TYPESCRIPT_PATH = /^(.*?\.(?:[cm]?ts|tsx))#/is;

function findIn(
  file: FileOutline,
  signature: string,
  outer: readonly TypeOutline[] = [],
): Scope | undefined {
  for (const type of outer.at(-1)?.members ?? file.types) {
    if (type.feature !== 'class') continue;
    const types = [...outer, type];
    if (type.signature === signature) return { file, types };
    const inner = signature.startsWith(`${type.signature}.`) && findIn(file, signature, types);
    if (inner) return inner;
  }
  return undefined;
}

/** Says which of a project's types a name stands for. It works nothing out until it is asked. */
export class Resolver {
  private readonly javaIndex: JavaIndex;
  private java: JavaNames;
  private settings: Settings | undefined;
  private typeScriptNames: TypeScriptNames | undefined;

  constructor(private readonly sources: Sources) {
    this.javaIndex = new JavaIndex(sources);
    this.java = new JavaNames(this.javaIndex);
  }

  /**
   * To be told of every file that has changed, come or gone. One file can change what a name
   * means in any other, so all answers are dropped. What was read from other files is kept.
   */
  forget(paths: readonly string[]): void {
    this.javaIndex.forget(paths);
    this.java = new JavaNames(this.javaIndex);
    this.typeScriptNames = undefined;
    if (paths.some((path) => path.endsWith('.json'))) this.settings = undefined;
  }

  /**
   * The type with a signature, or the owner of the member with it. Where several Java files
   * declare it, the one nearest to the path `near`.
   */
  declarationOf(signature: string, near = ''): Scope | undefined {
    const [owner = ''] = signature.split('//');
    const [, path] = TYPESCRIPT_PATH.exec(owner) ?? [];
    const file =
      path === undefined
        ? this.java.qualified(owner.replaceAll(/~\d+/g, ''), near)?.file
        : this.sources.outlineOf(path);
    return file && findIn(file, owner);
  }

  /** The name may be dotted. The types' own type parameters hide it, and a method's do not. */
  resolveType(name: string, scope: Scope): Scope | undefined {
    return declared(this.meaningOf(name, scope));
  }

  /** For a name after the `extends` or `implements` of a type, where its members are not seen. */
  resolveSupertype(name: string, heir: Scope): Scope | undefined {
    return this.resolveType(name, heir.file.language === 'java' ? outerOf(heir) : heir);
  }

  /** Like `resolveType`, but tells a name that is taken from one that nothing here explains. */
  meaningOf(name: string, scope: Scope): Meaning {
    return (scope.file.language === 'java' ? this.java : this.typeScript).meaningOf(name, scope);
  }

  /** The project's types that a type directly extends or implements. */
  supertypesOf(heir: Scope): readonly Scope[] {
    if (heir.file.language === 'java') return this.java.supertypesOf(heir);
    const { extended = [], implemented = [] } = typeOf(heir) ?? {};
    return [...extended, ...implemented].flatMap((written) =>
      written.form === 'named' ? (this.resolveType(written.name, heir) ?? []) : [],
    );
  }

  /** A Java type by a name that begins with its package, as in an import. */
  resolveQualified(name: string, near: string): Scope | undefined {
    return this.java.qualified(name, near);
  }

  /** A Java type that another declares or inherits. */
  resolveMemberType(name: string, owner: Scope): Scope | undefined {
    return this.java.descend(owner, [name]);
  }

  /** The type that a TypeScript file exports under a name, which may be dotted. */
  exportOf(path: string, name: string): Scope | undefined {
    return this.typeScript.exportOf(path, name);
  }

  get modules(): Modules {
    return this.typeScript.modules;
  }

  private get typeScript(): TypeScriptNames {
    const { sources } = this;
    this.settings ??= new Settings(sources);
    return (this.typeScriptNames ??= new TypeScriptNames(
      sources,
      new Modules(sources.paths(), this.settings),
    ));
  }
}
