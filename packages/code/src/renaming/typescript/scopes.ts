import { remember } from '../../names/remember';
import { typeOf, type Scope } from '../../names/sources';
import type { SyntaxNode } from '../../syntax/node';
import type { FileOutline } from '../../syntax/outline';
import {
  TYPESCRIPT_TYPE_KINDS,
  localTypeScriptType,
  namespaceSteps,
} from '../../syntax/typescript/file';
import { typeParametersOf, typeScriptType } from '../../syntax/typescript/types';
import { ancestry } from '../binder';
import { instanceOf, type Typed, type Typing } from '../typing';
import { namesFor, type Space } from './locals';

/** The keyword `class` has the same node type as a class expression, and no children. */
export const declaresType = (node: SyntaxNode): boolean =>
  TYPESCRIPT_TYPE_KINDS.has(node.type) && node.children.length > 0;

export interface Local {
  /** Where the name is declared. */
  readonly name: SyntaxNode;
  /** The block or function that it holds for. */
  readonly holder: SyntaxNode;
}

/** The types, namespaces and local names round each place of a file. */
export class TypeScriptScopes {
  private readonly types = new Map<SyntaxNode, Scope>();

  constructor(
    readonly file: FileOutline,
    private readonly typing: Typing,
  ) {}

  /** With the type that the node declares, or else the innermost that it is in. */
  at(node: SyntaxNode): Scope {
    const nodes = [node, ...[...ancestry(node)].map(([outer]) => outer)];
    const holder = nodes.find((each) => declaresType(each) || each.type === 'object_type');
    const namespaces = nodes.toReversed().flatMap(namespaceSteps);
    if (!holder) return { file: this.file, types: [], namespaces };
    return remember(this.types, holder, () => {
      const known = this.file.types.find(({ span, body, name }) =>
        holder.type === 'object_type'
          ? body?.from === holder.from
          : name.from === holder.field('name')?.from ||
            (span.to === holder.to && name.text === 'default'),
      );
      return { file: this.file, types: [known ?? localTypeScriptType(holder)], namespaces };
    });
  }

  localNamed(name: string, node: SyntaxNode, space: Space): Local | undefined {
    for (const [holder, inner] of ancestry(node)) {
      const found = namesFor(holder, inner, space).find(({ text }) => text === name);
      if (found) return { name: found, holder };
    }
    return undefined;
  }

  /** Evaluates a type, or a colon and its type. */
  evaluate(written: SyntaxNode | undefined): Typed | undefined {
    const node = written?.type === 'type_annotation' ? written.parts[0] : written;
    if (!node) return undefined;
    if (node.type === 'object_type') return instanceOf(this.at(node));
    const type = typeScriptType(node);
    const local = type.form === 'named' && this.localNamed(type.name, node, 'type')?.name.parent;
    if (local && declaresType(local) && !typeOf(this.at(local))?.signature)
      return instanceOf(this.at(local));
    const variables = [...ancestry(node)].flatMap(([outer]) => typeParametersOf(outer));
    return this.typing.evaluate(type, { scope: this.at(node), variables });
  }
}
