import { typeOf } from '../../names/sources';
import { javaType, withDimensions } from '../../syntax/java/types';
import type { SyntaxNode } from '../../syntax/node';
import type { Denotation } from '../binder';
import { ARRAY, instanceOf, outside, type Typed, type Typing } from '../typing';
import { variableType } from './locals';
import { NUMBERS, unboxed } from './overloads';
import type { JavaScopes } from './scopes';

const LITERALS = new Map([
  ['string_literal', 'String'],
  ['character_literal', 'char'],
  ['true', 'boolean'],
  ['false', 'boolean'],
  ['instanceof_expression', 'boolean'],
  ['null_literal', 'null'],
  ['class_literal', 'Class'],
]);

const CONTAINERS =
  /^(?:\[\]|Iterable|Iterator|Collection|Optional|Supplier|Stream|\w*(?:List|Set|Queue|Deque))$/;

/** What one of the standard library's containers, or an array, holds. */
function elementOf(container: Typed | undefined): Typed | undefined {
  return container && !container.scope && CONTAINERS.test(container.name)
    ? container.arguments[0]
    : undefined;
}

/** What the best-known methods of the standard library's containers return. */
export function libraryResult(receiver: Typed, method: string): Typed | undefined {
  if (
    /^(?:get|getFirst|getLast|getOrDefault|next|peek|poll|pop|orElse|orElseThrow)$/.test(method)
  ) {
    return receiver.name.endsWith('Map') ? receiver.arguments[1] : elementOf(receiver);
  }
  if (/^(?:stream|iterator|filter|sorted)$/.test(method))
    return outside('Iterable', elementOf(receiver));
  return undefined;
}

function promoted(operands: readonly (Typed | undefined)[]): Typed | undefined {
  const ranks = operands.map((operand) => (operand ? NUMBERS.indexOf(unboxed(operand)) : -1));
  if (ranks.includes(-1)) return undefined;
  return outside(NUMBERS[Math.max(NUMBERS.indexOf('int'), ...ranks)] ?? 'int');
}

/** The types of expressions, as far as they follow from declarations. */
export class JavaValues {
  constructor(
    private readonly scopes: JavaScopes,
    private readonly typing: Typing,
    private readonly denote: (name: SyntaxNode) => Denotation,
  ) {}

  /** The name of a type counts as a value of it, which is right for finding members. */
  of(node: SyntaxNode | undefined): Typed | undefined {
    if (!node) return undefined;
    const literal = LITERALS.get(node.type);
    if (literal) return outside(literal);
    if (node.type.endsWith('integer_literal'))
      return outside(/l$/i.test(node.text) ? 'long' : 'int');
    if (node.type.endsWith('point_literal'))
      return outside(/f$/i.test(node.text) ? 'float' : 'double');

    switch (node.type) {
      case 'identifier': {
        const { type, value } = this.denote(node);
        return type ? instanceOf(type) : value;
      }
      case 'this':
      case 'super':
        return this.ofSelf(node);
      case 'field_access':
        return this.of(node.field('field'));
      case 'method_invocation':
        return this.of(node.field('name'));
      case 'parenthesized_expression':
      case 'assignment_expression':
      case 'update_expression':
        return this.of(node.parts[0]);
      case 'object_creation_expression': {
        const body = node.child('class_body');
        return body ? instanceOf(this.scopes.ofBody(body)) : this.of(node.field('type'));
      }
      case 'cast_expression':
        return this.of(node.field('type'));
      case 'array_access':
        return elementOf(this.of(node.field('array')));
      case 'array_creation_expression':
        return node.parts
          .flatMap((part) => (part.type.startsWith('dimensions') ? part.childrenOfType('[') : []))
          .reduce((element) => outside(ARRAY, element), this.of(node.field('type')));
      case 'ternary_expression': {
        const [one, other] = node.parts.slice(1).map((branch) => this.of(branch));
        return one?.name === other?.name ? one : undefined;
      }
      case 'unary_expression':
      case 'binary_expression':
        return this.ofOperation(node);
      default:
        return /(?:_type|type_identifier)$/.test(node.type)
          ? this.scopes.evaluate(javaType(node), node)
          : undefined;
    }
  }

  ofVariable(declaration: SyntaxNode): Typed | undefined {
    const written = variableType(declaration);
    if (!written) return this.ofLambdaParameter(declaration);
    if (written.text === 'var') {
      const value = this.of(declaration.field('value'));
      return declaration.type === 'enhanced_for_statement' ? elementOf(value) : value;
    }
    const type = this.scopes.evaluate(withDimensions(javaType(written), declaration), written);
    return declaration.type === 'spread_parameter' ? outside(ARRAY, type) : type;
  }

  private ofLambdaParameter({ parent: lambda }: SyntaxNode): Typed | undefined {
    const call = lambda?.type === 'lambda_expression' ? lambda.parent?.parent : undefined;
    const visits = /^(?:forEach|filter|map\w*|flatMap|\w+Match|removeIf|ifPresent)$/;
    return visits.test(call?.field('name')?.text ?? '')
      ? elementOf(this.of(call?.field('object')))
      : undefined;
  }

  /** `this` and `super`, alone or after the name of a type. */
  private ofSelf(node: SyntaxNode): Typed | undefined {
    const [first] = node.parent?.parts ?? [];
    const isQualified =
      first !== node && /^(?:field_access|method_invocation)$/.test(node.parent?.type ?? '');
    const self = isQualified ? this.of(first) : instanceOf(this.scopes.at(node));
    const type = typeOf(self?.scope);
    if (!self || node.type === 'this' || (isQualified && type?.kind !== 'class')) return self;
    return type?.extended.length ? this.typing.supertypesOf(self)[0] : outside('Object');
  }

  private ofOperation(node: SyntaxNode): Typed | undefined {
    const operator = node.field('operator')?.type ?? '';
    if (/^(?:!|[!=<>]=|<|>|&&|\|\|)$/.test(operator)) return outside('boolean');
    const operands = node.parts
      .slice(0, /<<|>>/.test(operator) ? 1 : 2)
      .map((part) => this.of(part));
    return (
      operands.find((each) => each?.name === 'String' || each?.name === 'boolean') ??
      promoted(operands)
    );
  }
}
