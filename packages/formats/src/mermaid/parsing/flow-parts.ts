// The parts of a flowchart's statement: the shape after an id, and a link.

import type { Style } from '@armature/model';
import { neverClosed, unquoted } from '../../textual/in/source';
import { BRACKETS, FLOW_HEADS, meaningOf, type Shape } from '../vocabulary';
import type { Scanner } from './scanner';
import { labelOf } from './text';

export const THICK = 3;

const WHOLE_LINK = /\s?([xo<]?)(--+(?=[xo>])|---+|==+(?=[xo>])|===+|-?\.+-|~~~+)([xo>]?)/y;
const LINK_START = /\s?([xo<]?)(--|==|-\.)/y;
/** The text within a link, and the rest of the link, by how it starts. */
const LINK_ENDS: Readonly<Record<string, RegExp>> = {
  '--': /( ?"[^"]*" ?|[^\n]*?)-{2,99}([-xo>])/y,
  '==': /( ?"[^"]*" ?|[^\n]*?)={2,99}([=xo>])/y,
  '-.': /( ?"[^"]*" ?|[^\n]*?)-?\.{1,99}-([xo>]?)/y,
};
const PIPED_TEXT = / ?\|( ?"[^"]*" ?|[^|\n]*)\|/y;
const DATA = /@\{((?:"[^"]*"|[^"}])*)\}/y;
const ENTRY = /\b(\w+) ?: ?("[^"]*"|'[^']*'|[^,\n]*)/g;

function literally(text: string): string {
  return text.replaceAll(/[^\w]/g, '\\$&');
}

/** Text with no quotes may not hold the bracket that it lies in, so a missing one is noticed. */
const SHAPES = BRACKETS.map(([opener, closer, shape]) => {
  const barred = literally((opener.startsWith('>') ? '[' : opener.charAt(0)) + closer.slice(-1));
  const body = new RegExp(`(\\s?"[^"]*"\\s?|[^${barred}]*?)${literally(closer)}`, 'y');
  return { opener, body, shape };
});

export function takeShape(scanner: Scanner): { shape: Shape; label: string } | undefined {
  scanner.take(/ (?=[[({])/y);
  const candidates = SHAPES.filter(({ opener }) => scanner.startsWith(opener));
  for (const { opener, body, shape } of candidates) {
    const match = scanner.peek(body, opener.length);
    if (!match) continue;
    scanner.pass(opener.length + match[0].length);
    return { shape, label: labelOf(match[1]) };
  }
  if (candidates.length > 0) throw neverClosed(scanner.line);
  return undefined;
}

/** The entries of `@{ shape: cyl, label: "Orders" }`. */
export function takeData(scanner: Scanner): Map<string, string> | undefined {
  if (!scanner.startsWith('@{')) return undefined;
  const body = scanner.take(DATA)?.[1];
  if (body === undefined) throw neverClosed(scanner.line);
  return new Map(
    [...body.matchAll(ENTRY)].map(([, name = '', value = '']) => [
      name,
      unquoted(value.trim().replace(/^'(.*)'$/s, '$1')),
    ]),
  );
}

export interface Link {
  readonly label: string;
  readonly style: Style;
  readonly isInvisible: boolean;
}

export function takeLink(scanner: Scanner): Link | undefined {
  const { line } = scanner;
  const whole = scanner.take(WHOLE_LINK);
  const [, start, stroke] = whole ?? scanner.take(LINK_START) ?? [];
  if (stroke === undefined) return undefined;
  const ending = whole ? undefined : LINK_ENDS[stroke];
  const rest = ending && scanner.take(ending);
  if (ending && !rest) throw neverClosed(line);
  const style: Style = {
    startArrow: meaningOf(FLOW_HEADS, start) ?? 'none',
    endArrow: meaningOf(FLOW_HEADS, whole?.[3] ?? rest?.[2]) ?? 'none',
    ...(stroke.includes('.') && { dash: 'dashed' }),
    ...(stroke.includes('=') && { strokeWidth: THICK }),
  };
  const label = labelOf((rest ?? scanner.take(PIPED_TEXT))?.[1]);
  return { label, style, isInvisible: stroke.includes('~') };
}
