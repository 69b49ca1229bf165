// The lines of a diagram's text, and what there is to say about them.

import { InputError, LIMITS, LimitError, excessOver } from '@armature/model';
import { TopicWarnings } from '../../warnings';

export interface Line {
  /** In the whole file, from 1. */
  readonly number: number;
  readonly text: string;
}

const LONGEST_EXCERPT = 40;

const LEADS = {
  otherKind: 'Diagrams of other kinds were skipped',
  preprocessor: 'No other file is read, and these directives and macros were skipped',
  skipped: 'These were skipped',
  invisible: 'Invisible lines, which only steer the layout, were skipped',
  look: 'These settings of the look and the layout were skipped',
  approximated: 'These are drawn in a simpler way',
  endText: 'Only an association has text at its ends, so these were left out',
  inactive: 'These end an activation where there is none, and were skipped',
  notLaidOut: 'Too large to lay out, so the shapes are in rows',
};

export class Remarks extends TopicWarnings<keyof typeof LEADS> {
  constructor() {
    super(LEADS);
  }

  about(topic: keyof typeof LEADS, { number, text }: Line): void {
    this.add(topic, `line ${number} (${excerptOf(text)})`);
  }
}

/** Of a diagram that is sound, for all that is known, but of a kind that is not read. */
export class OtherKindError extends InputError {
  constructor(
    readonly line: Line,
    readonly kind: string,
    readable: string,
  ) {
    super(`line ${line.number}: it is a ${kind} diagram, and only ${readable} can be read`);
  }
}

export function excerptOf(text: string): string {
  const whole = text.trim();
  return whole.length > LONGEST_EXCERPT ? `${whole.slice(0, LONGEST_EXCERPT)}…` : whole;
}

export function faultAt({ number }: Pick<Line, 'number'>, cause: string): InputError {
  return new InputError(`line ${number}: ${cause}`);
}

export function notUnderstood(line: Line): InputError {
  return faultAt(line, `“${excerptOf(line.text)}” is not understood`);
}

export function neverClosed(line: Line): InputError {
  return faultAt(line, `“${excerptOf(line.text)}” is never closed`);
}

export function linesOf(text: string): Line[] {
  return text.split(/\r\n?|\n/).map((line, index) => ({ number: index + 1, text: line }));
}

export function checkLength({ number, text }: Line): void {
  if (text.length > LIMITS.statementLength)
    throw new LimitError(`line ${number}: ${excessOver('statementLength')}`);
}

/** Hands out lines in turn. Each is trimmed, and has single spaces, so patterns need allow no more. */
export class LineReader {
  private at = 0;

  constructor(private readonly lines: readonly Line[]) {}

  /** The next that is not blank. */
  next(): Line | undefined {
    let line = this.take();
    while (line?.text === '') line = this.take();
    return line;
  }

  /** Passes the next line that is not blank, if it is this text. */
  skip(text: string): boolean {
    const { at } = this;
    if (this.next()?.text === text) return true;
    this.at = at;
    return false;
  }

  /** The lines before the one that closes a block, which is passed too. */
  until(closer: RegExp, opener: Line): Line[] {
    const lines: Line[] = [];
    for (let line = this.take(); line; line = this.take()) {
      if (closer.test(line.text)) return lines;
      lines.push(line);
    }
    throw neverClosed(opener);
  }

  private take(): Line | undefined {
    const line = this.lines[this.at++];
    if (!line) return undefined;
    const tidied = { number: line.number, text: line.text.trim().replaceAll(/\s+/g, ' ') };
    checkLength(tidied);
    return tidied;
  }
}

/** A kind of statement, and what to do with the groups of its pattern. */
export type Rule = readonly [RegExp, (groups: (string | undefined)[], line: Line) => unknown];

/** Follows the first rule that matches. Returns whether any did. */
export function follow(rules: readonly Rule[], line: Line): boolean {
  for (const [pattern, act] of rules) {
    const match = pattern.exec(line.text);
    if (!match) continue;
    act(match.slice(1), line);
    return true;
  }
  return false;
}

/** A pattern for a whole statement, put together from the sources of others. */
export function statement(source: string, flags = ''): RegExp {
  return new RegExp(`^(?:${source})$`, `u${flags}`);
}

export function unquoted(text: string): string {
  return /^".*"$/s.test(text) ? text.slice(1, -1) : text;
}
