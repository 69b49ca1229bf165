import type { SyntaxNode } from '../../syntax/node';
import { unquoted } from '../../syntax/typescript/modules';
import { ancestry, type Denotation } from '../binder';
import { ARRAY, instanceOf, outside, type Typed, type Typing } from '../typing';
import type { TypeScriptScopes } from './scopes';

const FUNCTION = /^(?:method_definition|(?:generator_)?function(?:_declaration|_expression)?)$/;
const COLLECTION = /^(?:\[\]|Iterable|(?:Readonly)?Set)$/;
const VISITS = /^(?:forEach|map|flatMap|filter|find\w*|some|every|sort|toSorted)$/;

const elementOf = (collection: Typed | undefined): Typed | undefined =>
  collection && COLLECTION.test(collection.name) ? collection.arguments[0] : undefined;

const awaited = (type: Typed | undefined): Typed | undefined =>
  type?.name === 'Promise' && !type.scope ? type.arguments[0] : type;

/** What the best-known methods of arrays and maps return. */
function libraryResult(receiver: Typed, method: string): Typed | undefined {
  if (receiver.name.endsWith('Map')) return method === 'get' ? receiver.arguments[1] : undefined;
  if (/^(?:at|find|findLast|pop|shift)$/.test(method)) return elementOf(receiver);
  return receiver.name === ARRAY && /^(?:filter|slice|sort|toSorted)$/.test(method)
    ? receiver
    : undefined;
}

/** The types of expressions, as far as they follow from declarations. */
export class TypeScriptValues {
  constructor(
    private readonly scopes: TypeScriptScopes,
    private readonly typing: Typing,
    private readonly denote: (name: SyntaxNode) => Denotation,
  ) {}

  /** The name of a class counts as a value of it, which is right for finding members. */
  of(node: SyntaxNode | undefined): Typed | undefined {
    switch (node?.type) {
      case 'identifier':
      case 'property_identifier':
      case 'private_property_identifier': {
        const { type, value } = this.denote(node);
        return value ?? (type && instanceOf(type));
      }
      case 'this':
        return this.ofThis(node);
      case 'super': {
        const self = this.ofThis(node);
        return self && this.typing.supertypesOf(self)[0];
      }
      case 'member_expression':
      case 'nested_identifier':
        return this.of(node.field('property'));
      case 'new_expression': {
        const created =
          this.of(node.field('constructor')) ?? outside(node.field('constructor')?.text ?? '');
        const given = node.child('type_arguments')?.parts.map((each) => this.scopes.evaluate(each));
        return { ...created, arguments: given ?? [] };
      }
      case 'call_expression':
        return this.resultOf(node.field('function'));
      case 'as_expression':
        return this.scopes.evaluate(node.parts[1]);
      case 'type_assertion':
        return this.scopes.evaluate(node.parts[0]?.parts[0]);
      case 'parenthesized_expression':
      case 'non_null_expression':
      case 'satisfies_expression':
        return this.of(node.parts[0]);
      case 'await_expression':
        return awaited(this.of(node.parts[0]));
      case 'subscript_expression':
        return elementOf(this.of(node.field('object')));
      case 'array':
        return outside(ARRAY);
      case 'string':
      case 'template_string':
        return outside('string');
      default:
        return undefined;
    }
  }

  /** The type of what a name or a pattern is bound to. */
  ofBinding(pattern: SyntaxNode): Typed | undefined {
    const holder = pattern.parent;
    switch (holder?.type) {
      case 'variable_declarator':
      case 'required_parameter':
      case 'optional_parameter': {
        const [written, value] = [holder.field('type'), holder.field('value')];
        if (written) return this.scopes.evaluate(written);
        return value ? this.of(value) : this.ofCallbackParameter(holder);
      }
      case 'arrow_function':
        return this.ofCallbackParameter(pattern);
      case 'for_in_statement':
        return holder.child('of') && elementOf(this.of(holder.field('right')));
      case 'assignment_expression':
        return this.of(holder.field('right'));
      case 'object_assignment_pattern':
      case 'object_pattern':
      case 'pair_pattern':
        return this.denote(holder.field('key') ?? pattern).value;
      default:
        return undefined;
    }
  }

  /** The type that its place asks of an expression, such as an object literal. */
  expectedOf(node: SyntaxNode): Typed | undefined {
    const holder = node.parent;
    switch (holder?.type) {
      case 'variable_declarator':
      case 'public_field_definition':
      case 'required_parameter':
        return this.scopes.evaluate(holder.field('type'));
      case 'as_expression':
      case 'satisfies_expression':
        return this.scopes.evaluate(holder.parts[1]);
      case 'parenthesized_expression':
      case 'ternary_expression':
        return this.expectedOf(holder);
      case 'assignment_expression':
        return this.of(holder.field('left'));
      case 'array':
        return elementOf(this.expectedOf(holder));
      case 'pair':
        return this.denote(holder.field('key') ?? holder).value;
      case 'arrow_function':
      case 'return_statement': {
        const [callable] =
          [...ancestry(node)].find(
            ([{ type }]) => FUNCTION.test(type) || type === 'arrow_function',
          ) ?? [];
        return awaited(this.scopes.evaluate(callable?.field('return_type')));
      }
      case 'arguments':
        return this.parameterOf(holder.parent?.parts[0], holder.parts.indexOf(node));
      default:
        return undefined;
    }
  }

  private ofThis(node: SyntaxNode): Typed | undefined {
    for (const [outer] of ancestry(node)) {
      if (outer.type === 'class_body') return instanceOf(this.scopes.at(outer));
      if (!FUNCTION.test(outer.type)) continue;
      const [first] = outer.child('formal_parameters')?.parts ?? [];
      if (first?.field('pattern')?.type === 'this')
        return this.scopes.evaluate(first.field('type'));
      if (outer.parent?.type !== 'class_body') return undefined;
    }
    return undefined;
  }

  /** The declaration of a function of this file. */
  private functionCalled(callee: SyntaxNode | undefined): SyntaxNode | undefined {
    if (callee?.type !== 'identifier') return undefined;
    const declaration = this.scopes.localNamed(callee.text, callee, 'value')?.name.parent;
    return declaration?.type === 'variable_declarator' ? declaration.field('value') : declaration;
  }

  private resultOf(callee: SyntaxNode | undefined): Typed | undefined {
    const name = callee?.type === 'member_expression' && callee.field('property');
    if (!name) return this.scopes.evaluate(this.functionCalled(callee)?.field('return_type'));
    const receiver = this.of(callee.field('object'));
    if (receiver && !receiver.scope) return libraryResult(receiver, unquoted(name).text);
    const [method, ...others] = this.denote(name).members ?? [];
    const result = method?.outline.feature === 'method' ? this.typing.valueOf(method) : undefined;
    const overloads = others.filter(({ owner }) => owner === method?.owner);
    return overloads.every((each) => this.typing.valueOf(each)?.name === result?.name)
      ? result
      : undefined;
  }

  private parameterOf(callee: SyntaxNode | undefined, index: number): Typed | undefined {
    const list = this.functionCalled(callee)?.child('formal_parameters');
    if (list || !callee) return this.scopes.evaluate(list?.parts[index]?.field('type'));
    const { members = [], type } = this.denote(callee.field('property') ?? callee);
    const constructors = type?.types
      .at(-1)
      ?.members.flatMap((outline) =>
        outline.kind === 'constructor'
          ? [{ outline, owner: type, instance: instanceOf(type) }]
          : [],
      );
    const [method] = constructors ?? members;
    if (method?.outline.feature !== 'method') return undefined;
    return this.typing.within(method, method.outline.parameters[index]?.type);
  }

  private ofCallbackParameter(parameter: SyntaxNode): Typed | undefined {
    const list = parameter.parent?.type === 'formal_parameters' ? parameter.parent : undefined;
    const callee = (list ?? parameter).parent?.parent?.parent?.field('function');
    const isVisit =
      VISITS.test(callee?.field('property')?.text ?? '') && (!list || list.parts[0] === parameter);
    return isVisit ? elementOf(this.of(callee?.field('object'))) : undefined;
  }
}
