import { Fault, quoted, type Span } from '../errors';
import { tokenize, type Token } from './tokens';

const MAX_NESTING = 200;

/**
 * The parser's place among the tokens.
 *
 * For completion the text is cut off at the cursor. The first name that is wanted there is the
 * cursor, and whatever is wanted after that is taken as given, so the tree is always whole.
 */
export class TokenReader {
  private readonly tokens: readonly Token[];
  private readonly end: Span;
  private index = 0;
  private nesting = 0;
  private cursor: 'none' | 'ahead' | 'passed';

  constructor(text: string, endsAtCursor: boolean) {
    this.tokens = tokenize(text).filter((token) => token.kind !== 'comment');
    const last = this.tokens.at(-1)?.to ?? 0;
    this.end = { from: last, to: last };
    this.cursor = endsAtCursor ? 'ahead' : 'none';
  }

  get span(): Span {
    const { from, to } = this.peek() ?? this.end;
    return { from, to };
  }

  get isPastCursor(): boolean {
    return this.cursor === 'passed';
  }

  peek(ahead = 0): Token | undefined {
    return this.tokens[this.index + ahead];
  }

  skip(): void {
    this.index++;
  }

  /** Whether this symbol or keyword comes next, or so many tokens later. */
  sees(text: string, ahead = 0): boolean {
    const token = this.peek(ahead);
    return token?.text === text && (token.kind === 'symbol' || token.kind === 'keyword');
  }

  take(text: string): boolean {
    if (!this.sees(text)) return false;
    this.skip();
    return true;
  }

  takeCursor(): boolean {
    if (this.cursor !== 'ahead' || this.peek()) return false;
    this.cursor = 'passed';
    return true;
  }

  expect(text: string): void {
    if (!this.take(text) && !this.isPastCursor) this.fail(`'${text}'`);
  }

  fail(wanted: string): never {
    const token = this.peek();
    if (token?.kind === 'error') throw new Fault('syntax', token.text, this.span);
    const found = token ? `found ${quoted(token.text)}` : 'the text ends';
    throw new Fault('syntax', `Expected ${wanted}, but ${found}.`, this.span);
  }

  /** One or more, with commas between them. */
  list<T>(read: () => T): T[] {
    const items = [read()];
    while (this.take(',')) items.push(read());
    return items;
  }

  nested<T>(read: () => T): T {
    if (++this.nesting > MAX_NESTING) {
      throw new Fault('syntax', 'The expression is nested too deeply.', this.span);
    }
    const result = read();
    this.nesting--;
    return result;
  }
}
