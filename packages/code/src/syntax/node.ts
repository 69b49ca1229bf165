import type { Node } from 'web-tree-sitter';
import type { Piece, Span } from './outline';

const COMMENTS = new Set(['comment', 'line_comment', 'block_comment', 'html_comment']);

/** V8 copies a shorter slice, and makes a longer one a view that keeps the whole text alive. */
const SHORTEST_VIEW = 13;

/** The same text, holding on to nothing that it was cut from. */
export function detached(text: string): string {
  return text.length < SHORTEST_VIEW ? text : ` ${text}`.slice(1);
}

/**
 * A node of a syntax tree, which asks the WebAssembly parser for each fact once at most. It is
 * valid only while its tree is. One node is always the same object, so `===` compares them.
 */
export class SyntaxNode implements Span {
  readonly type: string;
  readonly from: number;
  #to: number | undefined;
  #children: readonly SyntaxNode[] | undefined;

  constructor(
    private readonly raw: Node,
    /** The file's own text, even where the parser was shown something else. */
    readonly source: string,
    readonly parent?: SyntaxNode,
  ) {
    this.type = raw.type;
    this.from = raw.startIndex;
  }

  get to(): number {
    return (this.#to ??= this.raw.endIndex);
  }

  get text(): string {
    return this.source.slice(this.from, this.to);
  }

  get hasError(): boolean {
    return this.raw.hasError;
  }

  get span(): Span {
    return { from: this.from, to: this.to };
  }

  /** Where a semicolon may be left out, the grammar lets a node take in the comments after it. */
  get spanOfCode(): Span {
    const last = this.text.includes('/') && this.children.at(-1);
    return last ? { from: this.from, to: last.spanOfCode.to } : this.span;
  }

  get piece(): Piece {
    return { from: this.from, to: this.to, text: detached(this.text) };
  }

  /** With keywords and punctuation, and without comments. */
  get children(): readonly SyntaxNode[] {
    return (this.#children ??= this.raw.children
      .map((child) => new SyntaxNode(child, this.source, this))
      .filter(({ type }) => !COMMENTS.has(type)));
  }

  /** The children that are no keywords or punctuation. */
  get parts(): SyntaxNode[] {
    return this.children.filter(({ raw }) => raw.isNamed);
  }

  /** The first child that the grammar gives this role. */
  field(role: string): SyntaxNode | undefined {
    const id = this.raw.childForFieldName(role)?.id;
    return id === undefined ? undefined : this.children.find(({ raw }) => raw.id === id);
  }

  child(type: string): SyntaxNode | undefined {
    return this.children.find((child) => child.type === type);
  }

  childrenOfType(type: string): SyntaxNode[] {
    return this.children.filter((child) => child.type === type);
  }

  /** The innermost node round an offset. In a comment, that is the node that holds the comment. */
  at(offset: number): SyntaxNode {
    const childAt = ({ children }: SyntaxNode): SyntaxNode | undefined => {
      const child = children.findLast(({ from }) => from <= offset);
      return child && offset < child.to ? child : undefined;
    };
    let found = childAt(this);
    for (let inner = found; inner; inner = childAt(inner)) found = inner;
    return found ?? this;
  }
}
