import type { FileOutline, MemberOutline, TypeOutline } from '../syntax/outline';
import type { JavaIndex } from './java-index';
import { remember } from './remember';
import { declared, outerOf, typeOf, type Meaning, type Scope } from './sources';

export const hasModifier = ({ modifiers }: MemberOutline, keyword: string): boolean =>
  modifiers.some(({ text }) => text === keyword);

export const packageOf = (file: FileOutline): string => file.package?.name.text ?? '';

export const qualify = (owner: string, name: string): string => (owner ? `${owner}.${name}` : name);

/** Whether a member has the modifier, or is public since it stands in an interface. */
export function isPublic(member: MemberOutline, owner: TypeOutline | undefined): boolean {
  if (hasModifier(member, 'public')) return true;
  if (member.feature === 'field' && member.kind === 'constant') return true;
  const isInInterface = owner?.kind === 'interface' || owner?.kind === 'annotation';
  return isInInterface && !hasModifier(member, 'private');
}

/** Whether a file can inherit or import a member of a type. */
export function reaches(member: MemberOutline, owner: Scope, file: FileOutline): boolean {
  if (isPublic(member, typeOf(owner)) || hasModifier(member, 'protected')) return true;
  return !hasModifier(member, 'private') && packageOf(owner.file) === packageOf(file);
}

function ifReached(meaning: Meaning, file: FileOutline): Scope | undefined {
  const found = declared(meaning);
  const type = typeOf(found);
  return found && type && reaches(type, outerOf(found), file) ? found : undefined;
}

/** Java's rules for the names of types. It keeps its answers, so it lasts until a file changes. */
export class JavaNames {
  private readonly nestedTypes = new Map<TypeOutline, ReadonlyMap<string, Scope>>();
  private readonly supertypes = new Map<TypeOutline, readonly Scope[]>();
  private readonly meanings = new Map<TypeOutline | FileOutline, Map<string, Meaning>>();

  constructor(private readonly index: JavaIndex) {}

  meaningOf(name: string, scope: Scope): Meaning {
    const known = remember(this.meanings, typeOf(scope) ?? scope.file, () => new Map());
    return remember(known, name, () => {
      const [first = '', ...rest] = name.split('.');
      const start = this.inScope(first, scope);
      if (start === undefined && rest.length > 0) return this.qualified(name, scope.file.path);
      return start === 'other' ? start : this.descend(start, rest);
    });
  }

  /** A name that begins with its package. */
  qualified(name: string, near: string): Scope | undefined {
    const steps = name.split('.');
    for (let count = 1; count <= steps.length; count++) {
      const top = this.index.find(steps.slice(0, count).join('.'), near);
      const found = this.descend(top, steps.slice(count));
      if (found) return found;
    }
    return undefined;
  }

  supertypesOf(scope: Scope): readonly Scope[] {
    const type = typeOf(scope);
    if (!type) return [];
    return remember(this.supertypes, type, () => {
      // Resolving them may lead back here, if they are cyclic or imported from this very type.
      this.supertypes.set(type, []);
      return [...type.extended, ...type.implemented].flatMap((written) => {
        const found = written.form === 'named' && this.meaningOf(written.name, outerOf(scope));
        return found && found !== 'other' ? [found] : [];
      });
    });
  }

  descend(start: Scope | undefined, steps: readonly string[]): Scope | undefined {
    return steps.reduce(
      (owner, step) => owner && (this.nested(owner, step) ?? this.inherited(owner, step)),
      start,
    );
  }

  private nested(owner: Scope, name: string): Scope | undefined {
    const type = typeOf(owner);
    if (!type) return undefined;
    return remember(this.nestedTypes, type, () => {
      const nested = type.members.filter((member) => member.feature === 'class').reverse();
      return new Map(
        nested.map((each) => [each.name.text, { file: owner.file, types: [...owner.types, each] }]),
      );
    }).get(name);
  }

  private inherited(heir: Scope, name: string, seen = new Set<Scope>()): Scope | undefined {
    for (const supertype of this.supertypesOf(heir)) {
      if (seen.has(supertype)) continue;
      seen.add(supertype);
      const member = this.nested(supertype, name) ?? this.inherited(supertype, name, seen);
      if (ifReached(member, heir.file)) return member;
    }
    return undefined;
  }

  private inScope(name: string, scope: Scope): Meaning {
    const type = typeOf(scope);
    if (!type) return this.importedByName(name, scope.file) ?? this.inPackage(name, scope.file);
    return (
      this.nested(scope, name) ??
      (type.typeParameters.some((parameter) => parameter.name === name) ? 'other' : undefined) ??
      this.inherited(scope, name) ??
      this.meaningOf(name, outerOf(scope))
    );
  }

  private importedByName(name: string, file: FileOutline): Meaning {
    for (const { module, localName, isStatic } of file.imports) {
      if (localName !== name) continue;
      const found = this.qualified(`${module.text}.${name}`, file.path);
      if (found) return found;
      // A static import from the project that names no type names a field or a method.
      if (!isStatic || !this.qualified(module.text, file.path)) return 'other';
    }
    return undefined;
  }

  private inPackage(name: string, file: FileOutline): Scope | undefined {
    const own = file.types.find((type) => type.name.text === name);
    if (own) return { file, types: [own] };
    const sibling = this.index.find(qualify(packageOf(file), name), file.path);
    if (sibling) return sibling;

    const onDemand = file.imports.filter((each) => each.name === '*');
    for (const owner of [...onDemand.map(({ module }) => module.text), 'java.lang']) {
      const found = ifReached(this.qualified(`${owner}.${name}`, file.path), file);
      if (found) return found;
    }
    return undefined;
  }
}
