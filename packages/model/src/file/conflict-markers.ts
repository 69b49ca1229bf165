import { InputError } from '../errors';

/** Git's markers have seven characters, or more if it is told so. */
const MARKER = /^(?:<{7,}|>{7,})(?: |$)/m;

/** Counted from 1. */
export function lineAt(text: string, offset: number): number {
  let line = 1;
  for (let at = text.indexOf('\n'); at >= 0 && at < offset; at = text.indexOf('\n', at + 1)) line++;
  return line;
}

/** For text that could not be read: the error to give, if a merge has left its markers in it. */
export function mergeConflictIn(text: string): InputError | undefined {
  const offset = text.search(MARKER);
  if (offset < 0) return undefined;
  return new InputError(
    `line ${lineAt(text, offset)}: the file has an unresolved merge conflict; settle what git has put between its conflict markers`,
  );
}
