// The small pictures of BPMN, each on the grid.

import type { Path } from '@armature/api';
import { body, ink, line, placed, scratch, type Mark } from '../kit/marks';
import { box, fitted, oval, path, plus, radiating, rect, repeated } from '../kit/paths';

const SOLID = { dash: 'solid' } as const;

/** A closed outline, perhaps with lines on it. */
interface Glyph {
  readonly outline: Path;
  readonly lines?: Path;
  /** Whether it is dark even where an event is caught. */
  readonly isDark?: boolean;
}

function glyph(outline: string, lines = ''): Glyph {
  return { outline: path(outline), lines: path(lines) };
}

const ENVELOPE = glyph('M0 0 H100 V100 H0 Z', 'M0 0 L50 50 L100 0');
const CROSS = path(
  'M11 0 L50 38 L89 0 L100 11 L62 50 L100 89 L89 100 L50 62 L11 100 L0 89 L38 50 L0 11 Z',
);
const REWIND = 'M0 50 L50 0 V100 Z M50 50 L100 0 V100 Z';

/** By draw.io's names, as they lie within an event's circle. */
const SYMBOLS = new Map<string, Glyph>(
  Object.entries({
    message: glyph('M15 30 H85 V70 H15 Z', 'M15 30 L50 50 L85 30'),
    timer: {
      outline: oval(11, 11, 78, 78),
      lines: [...repeated(12, path('M50 11 V16')), ...path('M52 17 L50 50 L72 51')],
    },
    escalation: glyph('M19 72 L50 15 L81 72 L50 44 Z'),
    conditional: glyph('M30 16 H70 V84 H30 Z', 'M30 23 H62 M30 41 H62 M30 59 H62 M30 77 H62'),
    link: glyph('M27 41 H56 V33 L73 50 L56 67 V59 H27 Z'),
    error: glyph('M21 75 L40 30 L57 56 L79 24 L60 72 L43 50 Z'),
    cancel: { outline: fitted(CROSS, box(22, 22, 56, 56)) },
    compensation: { outline: fitted(path(REWIND), box(28, 35, 44, 30)) },
    signal: glyph('M19 72 L50 15 L81 72 Z'),
    multiple: glyph('M50 19 L80 41 L69 76 H31 L20 41 Z'),
    parallelMultiple: { outline: fitted(plus(100, 100, 24), box(20, 20, 60, 60)) },
    terminate: { outline: oval(5, 5, 90, 90) },
    terminate2: { outline: oval(15, 15, 70, 70), isDark: true },
    star: { outline: radiating(12, 34, 20), isDark: true },
    exclusiveGw: { outline: fitted(CROSS, box(12, 0, 76, 100)), isDark: true },
    parallelGw: { outline: plus(100, 100, 22), isDark: true },
    complexGw: { outline: repeated(8, rect(44, 0, 12, 50)), isDark: true },
  }),
);

function marksOf({ outline, lines = [], isDark }: Glyph, isThrown: boolean): Mark[] {
  return isDark || isThrown
    ? [ink(outline), scratch(lines)]
    : [body(outline, SOLID), line(lines, SOLID)];
}

/** Nothing for an event that has no symbol. One that is thrown is dark. */
export function symbol(name: string, isThrown: boolean): Mark[] {
  const found = SYMBOLS.get(name);
  return found ? marksOf(found, isThrown) : [];
}

export function envelope(isSent: boolean): Mark[] {
  return marksOf(ENVELOPE, isSent);
}

const GEAR = [body(radiating(32, 50, 50, 37, 37), SOLID), line(oval(34, 34, 32, 32), SOLID)];

export const ICONS = {
  service: [...placed(GEAR, box(0, 0, 78, 78)), ...placed(GEAR, box(22, 22, 78, 78))],
  user: [
    body('M0 100 V72 Q10 52 34 46 H66 Q90 52 100 72 V100 Z', SOLID),
    body(oval(27, 0, 46, 54), SOLID),
    ink('M27 26 A23 26 0 0 1 73 26 Q56 12 27 26 Z'),
    line('M20 80 V100 M80 80 V100', SOLID),
  ],
  manual: marksOf(
    glyph(
      'M0 32 L28 0 H52 L40 22 H100 V42 H94 V62 H88 V81 H78 V100 H12 L0 86 Z',
      'M52 42 H94 M52 62 H88 M52 81 H78',
    ),
    false,
  ),
  businessRule: marksOf(glyph('M0 0 H100 V100 H0 Z', 'M0 26 H100 M0 63 H100 M26 26 V100'), false),
  script: marksOf(
    glyph(
      'M28 0 H100 C40 34 124 66 72 100 H0 C52 66 -32 34 28 0 Z',
      'M24 20 H64 M22 40 H62 M32 60 H72 M32 80 H72',
    ),
    false,
  ),
  loop: [line('M26 88 A46 46 0 1 1 62 94 M24 58 L28 90 L-2 90', SOLID)],
  parallel: [line('M20 0 V100 M50 0 V100 M80 0 V100', SOLID)],
  sequential: [line('M0 20 H100 M0 50 H100 M0 80 H100', SOLID)],
  compensation: [body(REWIND, SOLID)],
  adHoc: [ink('M0 50 C24 0 50 40 66 44 Q84 48 100 24 V50 C76 100 50 60 34 56 Q16 52 0 76 Z')],
  subprocess: [line('M0 0 H100 V100 H0 Z M28 50 H72 M50 28 V72', SOLID)],
} satisfies Record<string, readonly Mark[]>;
