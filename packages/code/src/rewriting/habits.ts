/** How a file is laid out, which inserted text copies. */
export interface Habits {
  readonly lineEnd: string;
  /** One level of indentation. */
  readonly unit: string;
  /** What ends a statement. */
  readonly semicolon: ';' | '';
  readonly quote: "'" | '"';
}

export const LINE_END = /\r\n?|\n/;

const count = (text: string, pattern: RegExp): number => text.match(pattern)?.length ?? 0;

/** The step in from a line that opens a brace to the next line, as it most often is. */
function unitOf(text: string): string | undefined {
  const counts = new Map<string, number>();
  const openings = /^([ \t]*)[^\s*].*\{[ \t]*[\r\n]+(?=\1([ \t]+)[^\s*])/gm;
  for (const [, , step = ''] of text.matchAll(openings)) {
    counts.set(step, (counts.get(step) ?? 0) + 1);
  }
  return [...counts].sort(([, a], [, b]) => b - a)[0]?.[0];
}

function lineEndOf(text: string): string {
  const [both, feeds] = [count(text, /\r\n/g), count(text, /(?<!\r)\n/g)];
  if (both + feeds === 0) return text.includes('\r') ? '\r' : '\n';
  return both > feeds ? '\r\n' : '\n';
}

/** `unit` is for a text that indents nothing. */
export function habitsOf(text: string, unit: string): Habits {
  const statement = /^[ \t]*(?:import .*['"]|(?:const|let|return|throw) .*[\w)'"\]])$/gm;
  const isBare = count(text, statement) > count(text, /;$/gm);
  const isDouble = count(text, /(?:from |[(=:] ?)"/g) > count(text, /(?:from |[(=:] ?)'/g);
  return {
    lineEnd: lineEndOf(text),
    unit: unitOf(text) ?? unit,
    semicolon: isBare ? '' : ';',
    quote: isDouble ? '"' : "'",
  };
}
