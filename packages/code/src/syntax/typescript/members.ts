import type { SyntaxNode } from '../node';
import { oneLine } from '../one-line';
import type {
  AccessorOutline,
  FieldOutline,
  MemberOutline,
  MethodOutline,
  ParameterOutline,
  Piece,
  Span,
  TypeExpression,
} from '../outline';
import { NONE, type Signatures } from '../signatures';
import { annotated, evidentTypeOf, typeParametersOf } from './types';

const MODIFIER =
  /^(?:public|protected|private|static|abstract|override|readonly|declare|async|accessor)$/;
const FIELDS = new Set(['public_field_definition', 'property_signature']);
const METHODS = new Set(['method_definition', 'method_signature', 'abstract_method_signature']);

/** A comment is one word. It reads the text, since the grammar is not shown every modifier. */
export function wordsBetween(source: string, from: number, to: number): Piece[] {
  const words = source.slice(from, to).matchAll(/\/\*[^]*?\*\/|\/\/.*|\w+/g);
  return Array.from(words, ({ 0: text, index }) => ({
    from: from + index,
    to: from + index + text.length,
    text,
  }));
}

/** What stands before a member's name, and after its decorators. */
function keywordsOf(node: SyntaxNode, name: Span): Piece[] {
  const from = node.children.findLast(({ type }) => type === 'decorator')?.to ?? node.from;
  return wordsBetween(node.source, from, name.from);
}

const modifiersOf = (node: SyntaxNode, name: Span): Piece[] =>
  keywordsOf(node, name).filter(({ text }) => MODIFIER.test(text));

function restType(type: TypeExpression | undefined): TypeExpression | undefined {
  if (!type || type.form === 'array') return type;
  const { from, to, text } = type;
  const isArray = type.form === 'named' && /^(?:Readonly)?Array$/.test(type.name);
  const element = (isArray && type.arguments[0]) || {
    from,
    to,
    text: text === 'any' ? text : `${text}[number]`,
    form: 'other',
  };
  return { from, to, text, form: 'array', element };
}

function parameterOf(node: SyntaxNode): ParameterOutline | undefined {
  const pattern = node.field('pattern');
  if (!pattern || pattern.type === 'this') return undefined;
  const isRest = pattern.type === 'rest_pattern';
  const type = annotated(node.field('type'));
  return {
    span: node.span,
    name: oneLine((isRest && pattern.parts[0]) || pattern),
    type: isRest ? restType(type) : type,
    initializer: node.field('value')?.piece,
    isOptional: node.type === 'optional_parameter',
    isRest,
  };
}

const compact = (type: TypeExpression | undefined): string =>
  type?.text.replaceAll(/ ?([^\w$ ]) ?/g, '$1') ?? 'any';

/** Collects the members of one class, interface, enum or object type. */
class MemberReader {
  readonly members: MemberOutline[] = [];
  /** Where in `members` each accessor is that may yet get its other half. */
  private readonly halves = new Map<string, number>();

  constructor(
    private readonly owner: string,
    private readonly signatures: Signatures,
  ) {}

  addField(kind: FieldOutline['kind'], node: SyntaxNode, name: Piece, span: Span): void {
    const [type, value] = [annotated(node.field('type')), node.field('value')];
    this.members.push({
      feature: 'field',
      kind,
      signature: this.signatures.ofField(this.owner, name.text),
      name,
      modifiers: modifiersOf(node, name),
      span,
      type,
      initializer: value?.piece,
      evidentType: !type && value && kind !== 'constant' ? evidentTypeOf(value) : undefined,
      isOptional: node.child('?') !== undefined,
    });
  }

  addCallable(node: SyntaxNode, name: Piece, span: Span): void {
    const list = node.child('formal_parameters');
    const parameters = list?.parts.flatMap((each) => parameterOf(each) ?? NONE) ?? NONE;
    const returnType = annotated(node.field('return_type'));
    const modifiers = modifiersOf(node, name);
    const keyword = keywordsOf(node, name).find(({ text }) => text === 'get' || text === 'set');
    if (keyword) {
      const kind = keyword.text === 'get' ? 'get' : 'set';
      const type = kind === 'get' ? returnType : parameters[0]?.type;
      return this.addAccessor({ kind, span, name, type }, modifiers);
    }

    const isInClass = node.parent?.type === 'class_body';
    const kind: MethodOutline['kind'] =
      isInClass && /^(['"]?)constructor\1$/.test(name.text) ? 'constructor' : 'method';
    const types = parameters.map(({ type }) => compact(type));
    this.members.push({
      feature: 'method',
      kind,
      signature: this.signatures.ofMethod(this.owner, name.text, types),
      name,
      modifiers,
      span,
      typeParameters: typeParametersOf(node),
      parameters,
      parameterList: list?.span,
      returnType,
      body: node.child('statement_block')?.spanOfCode,
    });
    if (kind === 'constructor' && list) this.addParameterProperties(list);
  }

  private addParameterProperties(list: SyntaxNode): void {
    for (const parameter of list.parts) {
      const name = parameter.field('pattern');
      if (name && modifiersOf(parameter, name).length > 0) {
        this.addField('parameter', parameter, name.piece, parameter.span);
      }
    }
  }

  private addAccessor(accessor: AccessorOutline, modifiers: readonly Piece[]): void {
    const { name, span, type } = accessor;
    const key = `${modifiers.some(({ text }) => text === 'static')} ${name.text}`;
    const index = this.halves.get(key) ?? this.members.length;
    const half = this.members[index];
    if (half?.feature === 'field') {
      this.members[index] = {
        ...half,
        type: accessor.kind === 'get' ? (type ?? half.type) : (half.type ?? type),
        accessors: [...(half.accessors ?? NONE), accessor],
      };
      return;
    }
    this.halves.set(key, index);
    this.members.push({
      feature: 'field',
      kind: 'accessor',
      signature: this.signatures.ofField(this.owner, name.text),
      name,
      modifiers,
      span,
      type,
      initializer: undefined,
      accessors: [accessor],
    });
  }
}

/** The grammar makes a method's decorators, and a member's separator, siblings of the member. */
function spanOf(member: SyntaxNode, index: number, siblings: readonly SyntaxNode[]): Span {
  let first = index;
  while (siblings[first - 1]?.type === 'decorator') first--;
  const next = siblings[index + 1];
  const isEnded = next && /^[;,]$/.test(next.text) && member.type !== 'method_definition';
  return { from: (siblings[first] ?? member).from, to: isEnded ? next.to : member.spanOfCode.to };
}

/** Call, construct and index signatures have no name, and are no members. */
export function membersIn(
  body: SyntaxNode,
  owner: string,
  signatures: Signatures,
): MemberOutline[] {
  const reader = new MemberReader(owner, signatures);
  if (body.type === 'enum_body') {
    for (const node of body.parts.filter(({ type }) => type !== 'ERROR')) {
      reader.addField('constant', node, (node.field('name') ?? node).piece, node.span);
    }
    return reader.members;
  }
  body.children.forEach((node, index, siblings) => {
    const isField = FIELDS.has(node.type);
    const name = (isField || METHODS.has(node.type)) && node.field('name')?.piece;
    if (!name) return;
    if (isField) reader.addField('field', node, name, spanOf(node, index, siblings));
    else reader.addCallable(node, name, spanOf(node, index, siblings));
  });
  return reader.members;
}
