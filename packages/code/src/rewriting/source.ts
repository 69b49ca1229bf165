import type { SyntaxNode } from '../syntax/node';
import type { FileOutline, MemberOutline, Span, TypeOutline } from '../syntax/outline';
import type { Dialect } from './dialect';
import type { Habits } from './habits';

/** A declaration, where it is. */
export interface Site<Member extends MemberOutline = MemberOutline> {
  readonly source: Source;
  readonly member: Member;
  /** The types round it, outermost first. */
  readonly owners: readonly TypeOutline[];
}

const isLineEnd = (character: string | undefined): boolean =>
  character === '\n' || character === '\r';

/** A file's text and tree for the length of one edit, and the questions that edits ask of them. */
export class Source {
  constructor(
    readonly outline: FileOutline,
    readonly root: SyntaxNode,
    readonly dialect: Dialect,
    readonly habits: Habits,
  ) {}

  get text(): string {
    return this.root.source;
  }

  slice({ from, to }: Span): string {
    return this.text.slice(from, to);
  }

  /** The last token that ends at or before an offset. Comments are no tokens. */
  tokenBefore(offset: number, within = this.root): SyntaxNode | undefined {
    if (within !== this.root && within.children.length === 0) {
      return within.to <= offset ? within : undefined;
    }
    for (const child of within.children.filter(({ from }) => from < offset).reverse()) {
      const token = this.tokenBefore(offset, child);
      if (token) return token;
    }
    return undefined;
  }

  /** The first token that starts at or after an offset. */
  tokenAfter(offset: number, within = this.root): SyntaxNode | undefined {
    if (within !== this.root && within.children.length === 0) {
      return within.from >= offset ? within : undefined;
    }
    for (const child of within.children.filter(({ to }) => to > offset)) {
      const token = this.tokenAfter(offset, child);
      if (token) return token;
    }
    return undefined;
  }

  /** Where the code before an offset ends. */
  endBefore(offset: number): number {
    return this.tokenBefore(offset)?.to ?? 0;
  }

  /** The tokens within a span, in order. */
  tokensIn(span: Span): SyntaxNode[] {
    const tokens: SyntaxNode[] = [];
    const pending = [this.root];
    for (let node = pending.pop(); node; node = pending.pop()) {
      if (node.to <= span.from || node.from >= span.to) continue;
      if (node.children.length === 0) tokens.push(node);
      for (const child of node.children.toReversed()) pending.push(child);
    }
    return tokens;
  }

  lineStart(offset: number): number {
    let start = offset;
    while (start > 0 && !isLineEnd(this.text[start - 1])) start--;
    return start;
  }

  /** The start of the next line, if only blanks follow the offset on this one. */
  nextLine(offset: number): number | undefined {
    const rest = this.match(/[ \t]*(?:\r\n?|\n|$)/y, offset);
    return rest === undefined ? undefined : offset + rest.length;
  }

  startsLine(offset: number): boolean {
    return this.indentAt(offset).length >= offset - this.lineStart(offset);
  }

  endsLine(offset: number): boolean {
    return this.nextLine(offset) !== undefined;
  }

  /** That of the line which the offset is on. */
  indentAt(offset: number): string {
    return this.match(/[ \t]*/y, this.lineStart(offset)) ?? '';
  }

  /** What a sticky pattern matches at an offset. */
  match(pattern: RegExp, offset: number): string | undefined {
    pattern.lastIndex = offset;
    return pattern.exec(this.text)?.[0];
  }

  /** The end of the spaces and tabs that start at an offset. */
  skipBlanks(offset: number): number {
    return offset + (this.match(/[ \t]*/y, offset)?.length ?? 0);
  }
}
