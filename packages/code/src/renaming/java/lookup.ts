import { hasModifier, reaches } from '../../names/java-names';
import { typeOf, type Scope } from '../../names/sources';
import { erasure } from '../../syntax/java/types';
import type { SyntaxNode } from '../../syntax/node';
import { DEPTH, ancestry, type Denotation } from '../binder';
import { instanceOf, memberAt, type Member, type Typed, type Typing } from '../typing';
import { variableName, variablesFor } from './locals';
import { isTypeBody, type JavaScopes } from './scopes';
import type { JavaValues } from './values';

export type Sort = 'field' | 'method';

/** Types from outside that give their subtypes no method which an outer class is likely to have. */
const PLAIN =
  /^(?:Object|Runnable|Callable|Comparator|Iterator|Iterable|\w*(?:Listener|Supplier|Consumer|Function|Predicate|Action|Exception|Error))$/;

/** Finds the variables and the methods that a place in a file can see. */
export class JavaLookup {
  constructor(
    private readonly scopes: JavaScopes,
    private readonly values: JavaValues,
    private readonly typing: Typing,
  ) {}

  unqualified(name: string, node: SyntaxNode, sort: Sort): Denotation | undefined {
    let isUncertain = false;
    const found = (members: readonly Member[], depth: number): Denotation => ({
      members,
      depth,
      isUncertain,
      value: this.typing.valueOf(members[0]),
    });

    for (const [outer, inner] of ancestry(node)) {
      if (isTypeBody(outer)) {
        const scope = this.scopes.ofBody(outer);
        const isInherited = ({ outline, owner }: Member): boolean =>
          owner === scope || !hasModifier(outline, 'private');
        const members = this.ofSort(
          this.typing.membersNamed(name, instanceOf(scope)).filter(isInherited),
          sort,
        );
        if (members.length > 0) return found(members, outer.from);
        isUncertain ||= sort === 'method' && this.hasUnseenMethods(instanceOf(scope));
      } else if (sort === 'field') {
        const local = variablesFor(outer, inner).findLast(
          (each) => variableName(each)?.text === name,
        );
        if (!local) continue;
        const component = this.componentOf(local);
        return {
          members: component ? [component] : [],
          value: this.values.ofVariable(local),
          depth: outer.from,
        };
      }
    }

    for (const [imported, depth] of [
      [name, DEPTH.file],
      ['*', DEPTH.package],
    ] as const) {
      const members = this.scopes.file.imports.flatMap((each) => {
        const owner =
          each.isStatic &&
          each.name === imported &&
          this.typing.resolver.resolveQualified(each.module.text, this.scopes.file.path);
        return owner ? this.ofSort(this.staticMembers(name, owner), sort) : [];
      });
      if (members.length > 0) return found(members, depth);
    }
    return undefined;
  }

  staticMembers(name: string, owner: Scope): Member[] {
    return this.typing
      .membersNamed(name, instanceOf(owner))
      .filter(({ outline }) => outline.feature === 'field' || hasModifier(outline, 'static'));
  }

  /** A field hides those that it inherits, and a method does not. */
  ofSort(members: readonly Member[], sort: Sort): Member[] {
    const visible = members.filter(
      ({ outline, owner }) =>
        owner.file === this.scopes.file || reaches(outline, owner, this.scopes.file),
    );
    if (sort === 'field')
      return visible.filter(({ outline }) => outline.feature === sort).slice(0, 1);
    return visible.filter(
      ({ outline }) => outline.feature === sort || outline.kind === 'component',
    );
  }

  /** The component that a parameter declares, or that it must be named after. */
  componentOf(declaration: SyntaxNode): Member | undefined {
    const list = (declaration.type === 'variable_declarator' ? declaration.parent : declaration)
      ?.parent;
    const holder = list?.type === 'formal_parameters' ? list.parent : undefined;
    if (holder?.type !== 'record_declaration' && holder?.type !== 'constructor_declaration')
      return undefined;
    const record =
      holder.type === 'record_declaration'
        ? this.scopes.ofDeclaration(holder)
        : this.scopes.at(holder);
    const members = typeOf(record)?.members ?? [];
    const components = members.flatMap((each) => (each.kind === 'component' ? [each] : []));
    const constructor = members.find(({ span }) => span.from === holder.from);
    const isCanonical =
      constructor?.feature !== 'method' ||
      constructor.parameters.map(({ type }) => erasure(type)).join() ===
        components.map(({ type }) => erasure(type)).join();
    const component = components.find(({ name }) => name.text === variableName(declaration)?.text);
    return component && isCanonical ? memberAt(record, component.name.from) : undefined;
  }

  hasUnseenMethods(type: Typed): boolean {
    if (!type.scope) return !PLAIN.test(type.name);
    return this.typing.lineage(type).some((each) => {
      const [superclass] = typeOf(each.scope)?.extended.length
        ? this.typing.supertypesOf(each)
        : [];
      return (
        typeOf(each.scope)?.kind === 'class' &&
        superclass &&
        !superclass.scope &&
        this.hasUnseenMethods(superclass)
      );
    });
  }
}
