import { checkLength, type Line } from '../../textual/in/source';

/** Reads text in which a statement may span lines, or share one. */
export class Scanner {
  private readonly text: string;
  private at = 0;
  private number: number;

  /** The lines follow one another in their file. */
  constructor(lines: readonly Line[]) {
    this.text = lines.map(({ text }) => text.trim().replaceAll(/\s+/g, ' ')).join('\n');
    this.number = lines[0]?.number ?? 1;
  }

  get isDone(): boolean {
    return this.at >= this.text.length;
  }

  /** The start of what is left, up to the end of its line. */
  get line(): Line {
    const [text = ''] = this.text.slice(this.at, this.at + 100).split('\n');
    return { number: this.number, text };
  }

  startsWith(text: string): boolean {
    return this.text.startsWith(text, this.at);
  }

  /** The pattern must be sticky. Nothing is passed unless it matches. */
  peek(pattern: RegExp, offset = 0): RegExpExecArray | undefined {
    pattern.lastIndex = this.at + offset;
    return pattern.exec(this.text) ?? undefined;
  }

  take(pattern: RegExp): RegExpExecArray | undefined {
    const match = this.peek(pattern);
    if (match) this.pass(match[0].length);
    return match;
  }

  pass(length: number): void {
    const text = this.text.slice(this.at, this.at + length);
    checkLength({ number: this.number, text: text.trim() });
    this.number += text.split('\n').length - 1;
    this.at += length;
  }
}
