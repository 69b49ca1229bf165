/** A stretch of an expression's text, in UTF-16 offsets. */
export interface Span {
  readonly from: number;
  readonly to: number;
}

/** Lines and columns count from 1. */
export interface Position extends Span {
  readonly line: number;
  readonly column: number;
}

/**
 * - `syntax`: the text is not OCL.
 * - `type`: it names something that does not exist, or combines things that do not fit.
 * - `limit`: its evaluation ran away, and was stopped.
 * - `invalid`: its value is `invalid`, which only `explain` makes an error of.
 */
export type ErrorKind = 'syntax' | 'type' | 'limit' | 'invalid';

function positionIn(text: string, { from, to }: Span): Position {
  const lines = text.slice(0, from).split(/\r\n|\r|\n/);
  return { from, to, line: lines.length, column: Array.from(lines.at(-1) ?? '').length + 1 };
}

/** Its message is one line, which begins with the position. */
export class OclError extends Error {
  override readonly name = 'OclError';

  constructor(
    readonly kind: ErrorKind,
    readonly reason: string,
    readonly position: Position,
  ) {
    super(`line ${position.line}, column ${position.column}: ${reason}`);
  }
}

/** Why, and where in its text, an expression came to be `invalid`. */
export function explain(invalid: { reason: string; span?: Span }, text: string): OclError {
  const { reason, span = { from: 0, to: text.length } } = invalid;
  return new OclError('invalid', reason, positionIn(text, span));
}

/** An error on its way up to whoever has the text, and can make an `OclError` of it. */
export class Fault extends Error {
  constructor(
    readonly kind: ErrorKind,
    reason: string,
    readonly span: Span,
  ) {
    super(reason);
  }
}

export function withPositions<T>(text: string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof Fault)) throw error;
    throw new OclError(error.kind, error.message, positionIn(text, error.span));
  }
}

/** Users' text as a message shows it: quoted, short and on one line. */
export function quoted(text: string): string {
  const start = text.length > 40 ? `${text.slice(0, 40)}…` : text;
  return `'${start.replace(/\s/g, ' ')}'`;
}
