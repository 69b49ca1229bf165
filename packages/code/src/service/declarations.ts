// From a file's outline to its facts.

import type { Resolver } from '../names/resolver';
import type { Scope } from '../names/sources';
import type {
  FieldOutline,
  FileOutline,
  MemberOutline,
  MethodOutline,
  TypeExpression,
  TypeOutline,
  TypeParameter,
} from '../syntax/outline';
import { CONTAINERS, SEQUENCE, type Container } from './containers';
import type { FieldFacts, MemberFacts, MethodFacts, TypeFacts, TypeUse } from './facts';

const NONE: readonly never[] = [];

function classUrlAt(scope: Scope | undefined): string | undefined {
  const type = scope?.types.at(-1);
  return type && `feature:class:${type.signature}`;
}

function modifiersOf({ modifiers }: MemberOutline): string[] {
  return modifiers.map(({ text }) => text);
}

function typeUse(
  whole: TypeExpression,
  item: TypeExpression,
  container: Container | undefined,
  headUrl: string | undefined,
  isLinked: boolean,
): TypeUse {
  return {
    text: whole.text,
    item: item.text,
    headUrl,
    url: isLinked ? headUrl : undefined,
    count: container?.count ?? 'one',
    isOrdered: container?.isOrdered ?? false,
    allowsRepeats: container?.allowsRepeats ?? false,
  };
}

/** Reads the types that are written within one type. */
class TypeReader {
  private readonly resolved = new Map<string, Scope | undefined>();
  /** Most uses repeat another, and share its facts. */
  private readonly uses = new Map<string, TypeUse>();

  constructor(
    private readonly resolver: Resolver,
    private readonly scope: Scope,
  ) {}

  supertype(written: TypeExpression): TypeUse {
    const name = written.form === 'named' ? written.name : undefined;
    const url =
      name === undefined ? undefined : classUrlAt(this.resolver.resolveSupertype(name, this.scope));
    return typeUse(written, written, undefined, url, true);
  }

  /** A type parameter's bound is taken whole. */
  bound(written: TypeExpression): TypeUse {
    const headUrl = this.headUrlOf(written, NONE);
    return typeUse(written, written, undefined, headUrl, isBare(written));
  }

  /** It is an association if there is a type of the project at the bottom of its containers. */
  ofField(written: TypeExpression): TypeUse {
    const { item, container } = this.opened(written, true, Infinity);
    const url = this.headUrlOf(item, NONE);
    if (url === undefined) return this.ofSignature(written, NONE);
    return typeUse(written, item, container, url, true);
  }

  /** Nothing is left out here that could be all that tells two overloads apart. */
  ofSignature(written: TypeExpression, hiding: readonly TypeParameter[]): TypeUse {
    const known = hiding.length === 0 ? this.uses.get(written.text) : undefined;
    if (known) return known;
    const { item, container } = this.opened(written, false, 1);
    const headUrl = this.headUrlOf(item, hiding);
    const use = typeUse(written, item, container, headUrl, isBare(item));
    if (hiding.length === 0) this.uses.set(written.text, use);
    return use;
  }

  /** What is inside, as many containers deep as `depth` allows. Being nullable does not count as one. */
  private opened(
    written: TypeExpression,
    opensMaps: boolean,
    depth: number,
  ): { item: TypeExpression; container?: Container | undefined } {
    if (written.form === 'bounded') return this.opened(written.element, opensMaps, depth);
    if (depth === 0) return { item: written };
    if (written.form === 'nullable') {
      const inner = this.opened(written.element, opensMaps, depth);
      return { item: inner.item, container: inner.container ?? { count: 'optional' } };
    }
    const container = written.form === 'array' ? SEQUENCE : this.containerOf(written);
    const content =
      written.form === 'array'
        ? written.element
        : written.form === 'named'
          ? written.arguments.at(-1)
          : undefined;
    if (!container || !content || (container.isMap && !opensMaps)) return { item: written };
    const inner = this.opened(content, opensMaps, depth - 1);
    return {
      item: inner.item,
      container: container.count === 'many' ? container : (inner.container ?? container),
    };
  }

  /** A project's own `List` is a class like any, unless the project is Java's library. */
  private containerOf(written: TypeExpression): Container | undefined {
    if (written.form !== 'named' || written.arguments.length === 0) return undefined;
    const container = CONTAINERS[this.scope.file.language].get(
      written.name.slice(written.name.lastIndexOf('.') + 1),
    );
    if (!container || written.arguments.length !== (container.isMap ? 2 : 1)) return undefined;
    const own = this.resolve(written.name);
    return !own || own.file.package?.name.text.startsWith('java.') ? container : undefined;
  }

  private headUrlOf(written: TypeExpression, hiding: readonly TypeParameter[]): string | undefined {
    if (written.form !== 'named' || hiding.some(({ name }) => name === written.name))
      return undefined;
    return classUrlAt(this.resolve(written.name));
  }

  private resolve(name: string): Scope | undefined {
    if (!this.resolved.has(name))
      this.resolved.set(name, this.resolver.resolveType(name, this.scope));
    return this.resolved.get(name);
  }
}

function isBare(written: TypeExpression): boolean {
  return written.form === 'named' && written.arguments.length === 0;
}

function fieldFacts(field: FieldOutline, types: TypeReader): FieldFacts {
  const written = field.type ?? field.evidentType;
  return {
    url: `feature:field:${field.signature}`,
    name: field.name.text,
    modifiers: modifiersOf(field),
    feature: 'field',
    kind: field.kind,
    type: written && types.ofField(written),
    initializer: field.initializer?.text,
    isOptional: field.isOptional ?? false,
    isReadOnly: field.accessors?.every(({ kind }) => kind === 'get'),
  };
}

function methodFacts(method: MethodOutline, types: TypeReader): MethodFacts {
  const read = (written: TypeExpression | undefined): TypeUse | undefined =>
    written && types.ofSignature(written, method.typeParameters);
  return {
    url: `feature:method:${method.signature}`,
    name: method.name.text,
    modifiers: modifiersOf(method),
    feature: 'method',
    kind: method.kind,
    parameters: method.parameters.map(
      ({ name, type, initializer, isOptional = false, isRest = false }) => ({
        name: name.text,
        type: read(type),
        initializer: initializer?.text,
        isOptional,
        isRest,
      }),
    ),
    result: read(method.returnType),
  };
}

function typeFacts(type: TypeOutline, outer: Scope, resolver: Resolver): TypeFacts {
  const { file } = outer;
  const scope = { file, types: [...outer.types, type] };
  const types = new TypeReader(resolver, scope);
  const factsOf = (member: MemberOutline): MemberFacts => {
    if (member.feature === 'class') return typeFacts(member, scope, resolver);
    return member.feature === 'field' ? fieldFacts(member, types) : methodFacts(member, types);
  };
  return {
    url: `feature:class:${type.signature}`,
    name: type.name.text,
    modifiers: modifiersOf(type),
    feature: 'class',
    kind: type.kind,
    language: file.language,
    // What is added to a neighbouring module, as by `declare module './x'`, needs no package.
    packagePath: type.packagePath.filter((step) => !step.startsWith('.')),
    typeParameters: type.typeParameters.map(({ name, bound }) => ({
      name,
      ...(bound && { bound: types.bound(bound) }),
    })),
    extended: type.extended.map((written) => types.supertype(written)),
    implemented: type.implemented.map((written) => types.supertype(written)),
    members: type.members.map(factsOf),
  };
}

export function factsOfFile(file: FileOutline, resolver: Resolver): TypeFacts[] {
  return file.types.map((type) => typeFacts(type, { file, types: [] }, resolver));
}
