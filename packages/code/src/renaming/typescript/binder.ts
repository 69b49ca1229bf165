import { hasModifier } from '../../names/java-names';
import { remember } from '../../names/remember';
import { declared, typeOf, type Scope, type Sources } from '../../names/sources';
import type { SyntaxNode } from '../../syntax/node';
import { oneLine } from '../../syntax/one-line';
import type { FileOutline, MemberOutline } from '../../syntax/outline';
import { declarationIn, namespaceSteps } from '../../syntax/typescript/file';
import { unquoted } from '../../syntax/typescript/modules';
import { DEPTH, UNKNOWN, ancestry, type Binder, type Denotation } from '../binder';
import { memberAt, mergedDeclarations, type Typed, type Typing } from '../typing';
import type { Space } from './locals';
import { TypeScriptScopes, declaresType, type Local } from './scopes';
import { TypeScriptValues } from './values';

/** Types from outside whose values no test narrows to one of the project's. */
const BUILT_IN =
  /^(?:\[\]|string|number|boolean|bigint|Date|RegExp|Promise|(?:Readonly|Weak)?(?:Map|Set))$/;
const GLOBALS = /^(?:Object|Array|Math|JSON|Promise|Reflect|Symbol|Number|String|Date|console)$/;
const MEMBER_LISTS = /^(?:class_body|interface_body|object_type|enum_body|enum_assignment)$/;

export const isStatic = (member: MemberOutline): boolean =>
  hasModifier(member, 'static') || member.kind === 'constant';

/** TypeScript's rules for what a name stands for. */
export class TypeScriptBinder implements Binder {
  private readonly scopes: TypeScriptScopes;
  private readonly values: TypeScriptValues;
  private readonly known = new Map<SyntaxNode, Denotation>();

  constructor(
    private readonly file: FileOutline,
    private readonly typing: Typing,
    private readonly sources: Sources,
  ) {
    this.scopes = new TypeScriptScopes(file, typing);
    this.values = new TypeScriptValues(this.scopes, typing, (name) => this.denote(name));
  }

  scopeAt(node: SyntaxNode): Scope {
    return this.scopes.at(declarationIn(node));
  }

  denote(node: SyntaxNode, name?: string): Denotation {
    if (name !== undefined) return this.find(node, name);
    return remember(this.known, node, () => {
      // The type of `const a = a.b` would depend on itself.
      this.known.set(node, UNKNOWN);
      return this.find(node, unquoted(node).text);
    });
  }

  private find(node: SyntaxNode, name: string): Denotation {
    const parent = node.parent ?? node;
    const isFirst = parent.parts[0] === node;
    const isMemberName =
      MEMBER_LISTS.test(parent.parent?.type ?? '') && parent.field('name') === node;
    if (isMemberName || parent.type === 'enum_body') {
      const member = memberAt(this.scopes.at(parent), node.from);
      return member ? { members: [member], isDeclaration: true } : {};
    }
    switch (parent.type) {
      case 'import_specifier':
      case 'export_specifier':
        return this.specified(name, node, parent);
      case 'member_expression':
      case 'nested_identifier':
      case 'nested_type_identifier':
        return isFirst ? this.simple(name, node) : this.selected(name, parent);
      case 'pair':
      case 'method_definition':
        if (isFirst && parent.parent)
          return this.memberOf(this.values.expectedOf(parent.parent), name);
        break;
      case 'pair_pattern':
      case 'object_assignment_pattern':
        if (isFirst && parent.parent)
          return this.memberOf(this.values.ofBinding(parent.parent), name);
        break;
      case 'object_pattern':
        return this.memberOf(this.values.ofBinding(parent), name);
      case 'subscript_expression':
        if (node.type === 'string')
          return this.memberOf(this.values.of(parent.field('object')), name);
        break;
      case 'literal_type':
        return this.keyed(name, parent);
      case 'object':
        return this.shorthand(name, node, parent);
    }
    if (node.type === 'statement_identifier') return {};
    return /^(?:type_)?identifier$/.test(node.type) ? this.simple(name, node) : UNKNOWN;
  }

  /** `{ total }` is both a key and a use of a variable. Only the key can be uncertain. */
  private shorthand(name: string, node: SyntaxNode, object: SyntaxNode): Denotation {
    const [key, value] = [
      this.memberOf(this.values.expectedOf(object), name),
      this.simple(name, node),
    ];
    return value.type || value.members?.length
      ? { ...value, key }
      : { ...key, depth: undefined, key };
  }

  /** `Order['total']` and `Pick<Order, 'total'>`. */
  private keyed(name: string, literal: SyntaxNode): Denotation {
    const [holder] = [...ancestry(literal)].find(([{ type }]) => type !== 'union_type') ?? [];
    const picks =
      holder?.type === 'type_arguments' && /^(?:Pick|Omit)</.test(holder.parent?.text ?? '');
    if (!picks && holder?.type !== 'lookup_type') return UNKNOWN;
    return this.memberOf(this.scopes.evaluate(holder.parts[0]), name);
  }

  private specified(name: string, node: SyntaxNode, specifier: SyntaxNode): Denotation {
    const { resolver } = this.typing;
    const [statement] = [...ancestry(node)].find(([{ type }]) => type.endsWith('_statement')) ?? [];
    const source = statement?.field('source');
    const original = unquoted(specifier.field('name') ?? node).text;
    const written = source ? `import(${source.text}).${original}` : original;
    const type = resolver.resolveType(written, this.scopes.at(node));
    const bindsHere =
      specifier.type === 'import_specifier'
        ? specifier.parts.at(-1) === node
        : !source && specifier.parts[0] === node;
    if (name !== unquoted(node).text) return bindsHere ? this.simple(name, node) : {};
    return bindsHere ? { type, depth: DEPTH.file } : { type };
  }

  private selected(name: string, access: SyntaxNode): Denotation {
    const [object = access] = access.parts;
    const qualifier = oneLine(object).text;
    const [head = ''] = qualifier.split('.');
    const isDotted = /^(?:import\(.*\)|[\p{ID_Continue}$]+)(?:\.[\p{ID_Continue}$]+)*$/u.test(
      qualifier,
    );
    const local = isDotted ? this.scopes.localNamed(head, access, 'value') : undefined;
    const isInType = access.type === 'nested_type_identifier';
    const scope = this.scopes.at(access);
    if (isDotted && (isInType || !local || this.isOfModule(local))) {
      const type = this.typing.resolver.resolveType(`${qualifier}.${name}`, scope);
      if (type) return { type };
    }
    const isModule = this.file.imports.some(
      (each) => each.name === '*' && each.localName === qualifier,
    );
    if (!local && (isModule || GLOBALS.test(qualifier))) return {};
    return this.memberOf(this.values.of(object), name, this.isClassSide(object));
  }

  private isClassSide(object: SyntaxNode): boolean {
    if (object.type !== 'this' && object.type !== 'super') {
      const name = object.type === 'identifier' ? object : object.field('property');
      return name !== undefined && this.denote(name).type !== undefined && !this.denote(name).value;
    }
    const [, member] = [...ancestry(object)].find(([{ type }]) => type === 'class_body') ?? [];
    return member?.child('static') !== undefined;
  }

  private memberOf(receiver: Typed | undefined, name: string, isClassSide = false): Denotation {
    if (!receiver?.scope) return receiver && BUILT_IN.test(receiver.name) ? {} : UNKNOWN;
    const named = this.typing
      .membersNamed(name, receiver)
      .filter(({ outline }) => isStatic(outline) === isClassSide);
    const [first] = named;
    // A value may have been narrowed to a subtype, which has more members.
    if (!first) return isClassSide ? {} : UNKNOWN;
    const members = named.filter(({ owner }) => owner === first.owner);
    return {
      members,
      value: first.outline.feature === 'field' ? this.typing.valueOf(first) : undefined,
    };
  }

  /** Whether a name is declared at the top of the file or of a namespace. */
  private isOfModule({ holder }: Local): boolean {
    return !holder.parent || namespaceSteps(holder.parent).length > 0;
  }

  private simple(name: string, node: SyntaxNode): Denotation {
    const parent = node.parent ?? node;
    const space: Space = node.type === 'type_identifier' ? 'type' : 'value';
    const local = this.scopes.localNamed(name, node, space);
    const declaration = local?.name.parent;
    const depth = local?.holder.parent ? local.holder.from : DEPTH.file;
    const isDeclaration = local?.name === node;
    if (local && declaration && !this.isOfModule(local)) {
      if (declaresType(declaration)) return { type: this.scopes.at(declaration), depth };
      const property = memberAt(this.scopes.at(declaration), local.name.from);
      return {
        members: property ? [property] : [],
        value: this.values.ofBinding(local.name),
        depth,
        isDeclaration,
      };
    }

    const scope = this.scopes.at(node);
    const sibling =
      parent.type !== 'enum_body' &&
      typeOf(scope)?.kind === 'enum' &&
      typeOf(scope)?.members.find((each) => each.name.text === name);
    const constant = sibling && memberAt(scope, sibling.name.from);
    if (constant) return { members: [constant], depth: node.from };

    const meaning = this.typing.resolver.meaningOf(name, { ...scope, types: [] });
    const type = declared(meaning);
    const value =
      local && !declaresType(declaration ?? node) ? this.values.ofBinding(local.name) : undefined;
    const isEither = /^(?:export_|import_|nested_type_|internal_module|module)/.test(parent.type);
    const isHiddenByValue = local && type?.file !== this.file;
    const isType =
      type && !isHiddenByValue && (space === 'type' || isEither || local || this.hasValue(type));
    const isBound = local || meaning === 'other' || isType;
    return {
      type: isType ? type : undefined,
      value,
      isDeclaration,
      depth: isBound ? depth : DEPTH.beyond,
    };
  }

  /** A constant, function or namespace of an interface's name is imported, and renamed, with it. */
  private hasValue(type: Scope): boolean {
    if (mergedDeclarations(type).some((each) => /class|enum/.test(typeOf(each)?.kind ?? '')))
      return true;
    const name = typeOf(type)?.name.text.replaceAll('$', '\\$');
    const companion = new RegExp(
      String.raw`\b(?:const|let|var|function|namespace|module)\s+${name}(?![\w$])`,
    );
    return companion.test(this.sources.textOf(type.file.path) ?? '');
  }
}
