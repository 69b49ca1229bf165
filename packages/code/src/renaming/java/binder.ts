import { remember } from '../../names/remember';
import { typeOf, type Scope } from '../../names/sources';
import { JAVA_TYPE_KINDS } from '../../syntax/java/file';
import { dottedName } from '../../syntax/java/types';
import type { SyntaxNode } from '../../syntax/node';
import type { FileOutline } from '../../syntax/outline';
import { DEPTH, UNKNOWN, ancestry, type Binder, type Denotation } from '../binder';
import { instanceOf, memberAt, outside, type Typed, type Typing } from '../typing';
import { JavaLookup, type Sort } from './lookup';
import { narrowOverloads, takes } from './overloads';
import { JavaScopes } from './scopes';
import { JavaValues, libraryResult } from './values';

const MEMBER_DECLARATION = /^(?:method|annotation_type_element)_declaration$|^enum_constant$/;
const NO_USE = /^(?:labeled|break|continue)_statement$|^(?:inferred_parameters|type_parameter)$/;

/** Java's rules for what a name stands for. */
export class JavaBinder implements Binder {
  private readonly scopes: JavaScopes;
  private readonly values: JavaValues;
  private readonly lookup: JavaLookup;
  private readonly known = new Map<SyntaxNode, Denotation>();

  constructor(
    private readonly file: FileOutline,
    private readonly typing: Typing,
  ) {
    this.scopes = new JavaScopes(file, typing);
    this.values = new JavaValues(this.scopes, typing, (name) => this.denote(name));
    this.lookup = new JavaLookup(this.scopes, this.values, typing);
  }

  scopeAt(node: SyntaxNode): Scope {
    return JAVA_TYPE_KINDS.has(node.type) ? this.scopes.ofDeclaration(node) : this.scopes.at(node);
  }

  denote(node: SyntaxNode, name?: string): Denotation {
    if (name !== undefined) return this.find(node, name);
    return remember(this.known, node, () => {
      // The type of `var a = a` would depend on itself.
      this.known.set(node, UNKNOWN);
      return this.find(node, node.text);
    });
  }

  private find(node: SyntaxNode, name: string): Denotation {
    const parent = node.parent ?? node;
    const [first] = parent.parts;
    const isName = parent.field('name') === node;
    if (NO_USE.test(parent.type)) return {};
    switch (parent.type) {
      case 'scoped_identifier':
      case 'scoped_type_identifier':
        return first && first !== node ? this.qualified(name, first) : this.head(name, node);
      case 'field_access':
        return first === node ? this.simple(name, node) : this.selected(name, parent);
      case 'method_invocation':
        return isName ? this.called(name, parent) : this.simple(name, node);
      case 'method_reference':
        if (first !== node)
          return this.memberOf(
            this.values.of(parent.parts.findLast((part) => part.type === 'super') ?? first),
            name,
            'method',
          );
        return parent.child('new') ? this.scopes.typeNamed(name, node) : this.simple(name, node);
      case 'element_value_pair':
        return first === node ? this.elementOf(name, parent) : this.simple(name, node);
      case 'switch_label':
        return this.caseOf(name, node);
      case 'constructor_declaration':
      case 'compact_constructor_declaration':
        return { type: this.scopes.at(node), isDeclaration: true };
      case 'annotation':
      case 'marker_annotation':
      case 'record_pattern':
        return this.scopes.typeNamed(name, node);
      case 'package_declaration':
      case 'import_declaration':
        return {};
    }
    if (node.type === 'type_identifier') return this.typeAt(name, node);
    const isPattern = parent.type === 'type_pattern' || parent.type === 'record_pattern_component';
    if (isName || isPattern) return this.declaredBy(parent, node);
    return parent.field('parameters') === node ? {} : this.simple(name, node);
  }

  private typeAt(name: string, node: SyntaxNode): Denotation {
    const creation = node.parent?.type === 'generic_type' ? node.parent.parent : node.parent;
    if (creation?.type !== 'object_creation_expression' || !creation.child('.')) {
      return this.scopes.typeNamed(name, node);
    }
    const outer = this.values.of(creation.parts[0])?.scope;
    return outer ? { type: this.typing.resolver.resolveType(name, outer) } : UNKNOWN;
  }

  private declaredBy(declaration: SyntaxNode, name: SyntaxNode): Denotation {
    if (JAVA_TYPE_KINDS.has(declaration.type))
      return { type: this.scopeAt(declaration), isDeclaration: true };
    const component = this.lookup.componentOf(declaration);
    const isMember =
      declaration.type === 'variable_declarator' || MEMBER_DECLARATION.test(declaration.type);
    const member = component ?? (isMember && memberAt(this.scopes.at(name), name.from));
    return member ? { members: [member], isDeclaration: true } : {};
  }

  /** The first step of a dotted name, which in an import is always a package. */
  private head(name: string, node: SyntaxNode): Denotation {
    const isPackage = [...ancestry(node)].some(([{ type }]) =>
      /^(?:import|package)_declaration$/.test(type),
    );
    return isPackage ? {} : this.scopes.typeNamed(name, node);
  }

  private qualified(name: string, qualifier: SyntaxNode): Denotation {
    const { resolver } = this.typing;
    const last = (node: SyntaxNode): SyntaxNode => {
      const step = node.type === 'generic_type' ? node.parts[0] : node.parts.at(-1);
      return step ? last(step) : node;
    };
    const owner = this.denote(last(qualifier)).type;
    if (!owner)
      return {
        type: resolver.resolveQualified(`${dottedName(qualifier)}.${name}`, this.file.path),
      };
    const statement = qualifier.parent?.parent;
    const isStaticImport = statement?.type === 'import_declaration' && statement.child('static');
    return {
      type: resolver.resolveMemberType(name, owner),
      members: isStaticImport ? this.lookup.staticMembers(name, owner) : [],
    };
  }

  private selected(name: string, access: SyntaxNode): Denotation {
    const qualifier = access.parts.at(-2) ?? access;
    const receiver = this.values.of(qualifier);
    const field = this.memberOf(receiver, name, 'field');
    if (field.members?.length) return field;
    if (name === 'length' && receiver && !receiver.scope) return { value: outside('int') };
    const { resolver } = this.typing;
    const type = receiver?.scope
      ? resolver.resolveMemberType(name, receiver.scope)
      : resolver.resolveQualified(
          `${qualifier.text.replaceAll(/\s/g, '')}.${name}`,
          this.file.path,
        );
    if (type) return { type };
    return this.isForeign(qualifier) ? {} : field;
  }

  /** Whether a qualifier is a package, or a type from outside, such as `System`. */
  private isForeign(qualifier: SyntaxNode | undefined): boolean {
    if (qualifier?.type === 'field_access') {
      return !this.values.of(qualifier) && this.isForeign(qualifier.parts[0]);
    }
    if (qualifier?.type !== 'identifier') return false;
    const { type, depth = 0, members } = this.denote(qualifier);
    // A variable that is inherited from outside looks the same, but for its small letter.
    return !type && !members && depth < 0 && /^(?:\p{Lu}|javax?$)/u.test(qualifier.text);
  }

  private memberOf(receiver: Typed | undefined, name: string, sort: Sort): Denotation {
    if (!receiver) return UNKNOWN;
    const members = this.lookup.ofSort(this.typing.membersNamed(name, receiver), sort);
    if (members.length === 0 && receiver.isBound) return UNKNOWN;
    return { members, value: sort === 'field' ? this.typing.valueOf(members[0]) : undefined };
  }

  private called(name: string, call: SyntaxNode): Denotation {
    const object = call.child('super') ?? call.field('object');
    const receiver = this.values.of(object);
    if (!receiver && this.isForeign(object)) return {};
    if (receiver && !receiver.scope && !receiver.isBound)
      return { value: libraryResult(receiver, name) };

    const found = (object
      ? this.memberOf(receiver, name, 'method')
      : this.lookup.unqualified(name, call, 'method')) ?? { depth: DEPTH.beyond };
    const given = call.field('arguments')?.parts ?? [];
    let members = found.members?.filter((method) => takes(method, given.length)) ?? [];
    // A supertype from outside may have overloads of its own.
    const hasRivals = members.some(({ instance }) => this.lookup.hasUnseenMethods(instance));
    let { isUncertain = false } = found;
    if (members.length > 1 || hasRivals) {
      const narrowed = narrowOverloads(
        members,
        given.map((each) => this.values.of(each)),
        this.typing,
      );
      if (narrowed.length > 0) members = narrowed;
      else isUncertain = true;
    }
    const results = members.map((method) => this.typing.valueOf(method));
    const isAgreed = members.every(
      ({ owner }, index) =>
        owner !== members[0]?.owner || results[index]?.name === results[0]?.name,
    );
    return { ...found, members, isUncertain, value: isAgreed ? results[0] : undefined };
  }

  /** In an expression, a variable obscures a type. */
  private simple(name: string, node: SyntaxNode): Denotation {
    const variable = this.lookup.unqualified(name, node, 'field');
    return variable ?? this.scopes.typeNamed(name, node);
  }

  private elementOf(name: string, pair: SyntaxNode): Denotation {
    const written = pair.parent?.parent?.field('name');
    const type = written && this.denote(written.field('name') ?? written).type;
    return type ? this.memberOf(instanceOf(type), name, 'method') : {};
  }

  /** The constants of an enum need no qualifier in a switch over it. */
  private caseOf(name: string, node: SyntaxNode): Denotation {
    const [choice] =
      [...ancestry(node)].find(([outer]) => outer.type === 'switch_expression') ?? [];
    const selector = this.values.of(choice?.field('condition'));
    if (typeOf(selector?.scope)?.kind === 'enum') return this.memberOf(selector, name, 'field');
    const constant = this.simple(name, node);
    return selector || constant.members ? constant : UNKNOWN;
  }
}
