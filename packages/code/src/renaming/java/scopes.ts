import { packageOf } from '../../names/java-names';
import { remember } from '../../names/remember';
import { declared, outerOf, typeOf, type Scope } from '../../names/sources';
import { JAVA_TYPE_KINDS, localJavaType } from '../../syntax/java/file';
import { javaType, typeParametersOf } from '../../syntax/java/types';
import type { SyntaxNode } from '../../syntax/node';
import type { FileOutline, TypeExpression, TypeOutline } from '../../syntax/outline';
import { DEPTH, ancestry, type Denotation } from '../binder';
import { instanceOf, type Typed, type Typing } from '../typing';

const BODY = /^(?:class|interface|enum|annotation_type)_body$/;

export const isTypeBody = ({ type }: SyntaxNode): boolean => BODY.test(type);

/** The types round each place of a file, local and anonymous ones too, and what they are named. */
export class JavaScopes {
  private readonly bodies = new Map<SyntaxNode, Scope>();

  constructor(
    readonly file: FileOutline,
    private readonly typing: Typing,
  ) {}

  at(node: SyntaxNode): Scope {
    for (const [outer] of ancestry(node)) if (isTypeBody(outer)) return this.ofBody(outer);
    return { file: this.file, types: [] };
  }

  ofBody(body: SyntaxNode): Scope {
    return remember(this.bodies, body, () => {
      const declaration = body.parent ?? body;
      const outer = this.at(declaration);
      const siblings = typeOf(outer)?.members ?? this.file.types;
      const known = siblings.find(
        (each): each is TypeOutline => each.feature === 'class' && each.body?.from === body.from,
      );
      const type =
        known ??
        (JAVA_TYPE_KINDS.has(declaration.type)
          ? localJavaType(declaration)
          : localJavaType(body, this.supertypeOfAnonymous(declaration)));
      return { file: this.file, types: [...outer.types, type] };
    });
  }

  ofDeclaration(declaration: SyntaxNode): Scope {
    return this.ofBody(declaration.field('body') ?? declaration);
  }

  /** What a simple name means as a type. */
  typeNamed(name: string, node: SyntaxNode): Denotation {
    const { resolver } = this.typing;
    for (const [outer, inner] of ancestry(node)) {
      const depth = outer.from;
      if (isTypeBody(outer)) {
        const scope = this.ofBody(outer);
        const meaning = resolver.meaningOf(name, scope);
        if (meaning !== resolver.meaningOf(name, outerOf(scope)))
          return { type: declared(meaning), depth };
      } else if (typeParametersOf(outer).some((parameter) => parameter.name === name)) {
        return { depth };
      } else if (/^(?:block|constructor_body|switch_block_statement_group)$/.test(outer.type)) {
        const local = outer.children.find(
          (each) =>
            each.from <= inner.from &&
            JAVA_TYPE_KINDS.has(each.type) &&
            each.field('name')?.text === name,
        );
        if (local) return { type: this.ofDeclaration(local), depth };
      }
    }

    const { file } = this;
    const type = resolver.resolveType(name, { file, types: [] });
    if (type?.file === file || file.imports.some(({ localName }) => localName === name)) {
      return { type, depth: DEPTH.file };
    }
    return {
      type,
      depth: type && packageOf(type.file) === packageOf(file) ? DEPTH.package : DEPTH.beyond,
    };
  }

  /** Evaluates a type that is written at a place. */
  evaluate(written: TypeExpression, node: SyntaxNode): Typed | undefined {
    const variables = [...ancestry(node)].flatMap(([outer]) => typeParametersOf(outer));
    const typed = this.typing.evaluate(written, { scope: this.at(node), variables });
    const named = written.form === 'named' && this.typeNamed(written.name, node).type;
    return named ? { ...instanceOf(named), arguments: typed?.arguments ?? [] } : typed;
  }

  private supertypeOfAnonymous(creation: SyntaxNode): TypeExpression | undefined {
    const written = creation.field('type');
    if (written) return javaType(written);
    const enumeration = typeOf(this.at(creation))?.name;
    return enumeration && { ...enumeration, form: 'named', name: enumeration.text, arguments: [] };
  }
}
