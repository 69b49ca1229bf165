// As much of a type system as both languages share: instances, their supertypes and their members.

import type { Resolver } from '../names/resolver';
import { outerOf, typeOf, type Scope } from '../names/sources';
import type {
  FieldOutline,
  MemberOutline,
  MethodOutline,
  TypeExpression,
  TypeParameter,
} from '../syntax/outline';

/** The type of a value. Where one is not known, there is `undefined`. */
export interface Typed {
  /** The simple name, or `ARRAY`. */
  readonly name: string;
  /** Nothing for a type from outside the project. */
  readonly scope?: Scope | undefined;
  readonly arguments: readonly (Typed | undefined)[];
  /** It is only the bound of a type variable. */
  readonly isBound?: boolean;
}

export interface Member {
  readonly outline: FieldOutline | MethodOutline;
  readonly owner: Scope;
  /** The owner, with the type arguments that it was reached with. */
  readonly instance: Typed;
}

export const ARRAY = '[]';

/** TypeScript's, which have the members of their argument. */
const TRANSPARENT = new Set(['Readonly', 'Partial', 'Required', 'NonNullable']);

/** Ends cycles of bounds and of aliases. */
const DEEPEST = 12;

export const outside = (name: string, ...given: (Typed | undefined)[]): Typed => ({
  name,
  arguments: given,
});

export function instanceOf(scope: Scope): Typed {
  return { name: typeOf(scope)?.name.text ?? '', scope, arguments: [] };
}

/** Tells declarations apart, even local ones that are outlined anew with each parse. */
export const keyOf = ({ file }: Scope, declaration: MemberOutline | undefined): string =>
  `${file.path}:${declaration?.name.from}`;

export const typeKey = (scope: Scope): string => keyOf(scope, typeOf(scope));
export const memberKey = ({ owner, outline }: Member): string => keyOf(owner, outline);

interface Context {
  readonly scope: Scope;
  /** Gives the type arguments of the innermost type of the scope. */
  readonly instance?: Typed | undefined;
  /** Those of the methods round the place. */
  readonly variables?: readonly TypeParameter[];
}

export class Typing {
  constructor(readonly resolver: Resolver) {}

  evaluate(written: TypeExpression | undefined, context: Context, depth = 0): Typed | undefined {
    if (!written || written.form === 'other' || depth > DEEPEST) return undefined;
    const inner = (type: TypeExpression | undefined): Typed | undefined =>
      this.evaluate(type, context, depth + 1);
    if (written.form === 'array') return outside(ARRAY, inner(written.element));
    if (written.form !== 'named') return inner(written.element);

    const { scope, instance, variables = [] } = context;
    const inScope = [
      ...variables,
      ...scope.types.toReversed().flatMap((type) => type.typeParameters),
    ];
    const variable = inScope.find(({ name }) => name === written.name);
    if (variable) {
      const given = instance?.arguments[typeOf(scope)?.typeParameters.indexOf(variable) ?? -1];
      return given ?? { ...(inner(variable.bound) ?? outside('Object')), isBound: true };
    }

    const given = written.arguments.map(inner);
    const found = this.resolver.resolveType(written.name, scope);
    if (found) {
      const [typed, alias] = [{ ...instanceOf(found), arguments: given }, typeOf(found)];
      if (!alias?.aliased || alias.body) return typed;
      return this.evaluate(alias.aliased, { scope: found, instance: typed }, depth + 1);
    }
    const name = written.name.slice(written.name.lastIndexOf('.') + 1);
    if (scope.file.language === 'java') return outside(name, ...given);
    if (TRANSPARENT.has(name)) return given[0];
    return outside(/^(?:Readonly)?Array$/.test(name) ? ARRAY : name, ...given);
  }

  /** Evaluates a type that is written in a member's declaration. */
  within(
    { outline, owner, instance }: Member,
    written: TypeExpression | undefined,
  ): Typed | undefined {
    const variables = outline.feature === 'method' ? outline.typeParameters : [];
    return this.evaluate(written, { scope: owner, instance, variables });
  }

  /** What a field holds, or what a method returns. */
  valueOf(member: Member | undefined): Typed | undefined {
    if (!member) return undefined;
    const { outline, instance } = member;
    if (outline.kind === 'constant') return instance;
    const written =
      outline.feature === 'method' ? outline.returnType : (outline.type ?? outline.evidentType);
    return written?.text === 'this' ? instance : this.within(member, written);
  }

  supertypesOf(instance: Typed): Typed[] {
    const { scope } = instance;
    const type = typeOf(scope);
    if (!scope || !type) return [];
    // A Java type's header sees its type parameters, and not its members.
    const header = { ...type, members: [], extended: [], implemented: [] };
    const isJava = scope.file.language === 'java';
    const context = {
      instance,
      scope: isJava ? { ...scope, types: [...outerOf(scope).types, header] } : scope,
    };
    return [...type.extended, ...type.implemented].map(
      (written) => this.evaluate(written, context) ?? outside('?'),
    );
  }

  /** The type and then all its supertypes, each once. Those from outside have none. */
  lineage(instance: Typed): Typed[] {
    const found = new Map<string, Typed>();
    const visit = (each: Typed): void => {
      const key = each.scope ? typeKey(each.scope) : each.name;
      if (found.has(key)) return;
      found.set(key, each);
      [...this.mergedWith(each), ...this.supertypesOf(each)].forEach(visit);
    };
    visit(instance);
    return [...found.values()];
  }

  /** Declared and inherited, the nearest first. Constructors are none. */
  membersNamed(name: string, receiver: Typed): Member[] {
    return this.lineage(receiver).flatMap((instance) => {
      const { scope: owner } = instance;
      if (!owner) return [];
      return (typeOf(owner)?.members ?? []).flatMap((outline) =>
        outline.name.text === name && outline.feature !== 'class' && outline.kind !== 'constructor'
          ? [{ outline, owner, instance }]
          : [],
      );
    });
  }

  private mergedWith(instance: Typed): Typed[] {
    const { scope } = instance;
    if (scope?.file.language !== 'typescript') return [];
    return mergedDeclarations(scope).map((each) => ({ ...instance, scope: each }));
  }
}

/** All the declarations that TypeScript makes one type of. */
export function mergedDeclarations(scope: Scope): Scope[] {
  const { file } = scope;
  const type = typeOf(scope);
  if (!type?.signature || file.language === 'java') return [scope];
  return file.types
    .filter(
      ({ name, packagePath }) =>
        name.text === type.name.text && packagePath.join() === type.packagePath.join(),
    )
    .map((each) => ({ file, types: [each] }));
}

/** The member of a type whose name stands at an offset. */
export function memberAt(owner: Scope, offset: number): Member | undefined {
  for (const outline of typeOf(owner)?.members ?? []) {
    if (outline.feature === 'class') continue;
    const names = (outline.feature === 'field' && outline.accessors) || [outline];
    if (names.some(({ name }) => name.from === offset))
      return { outline, owner, instance: instanceOf(owner) };
  }
  return undefined;
}
