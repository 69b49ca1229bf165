// Mermaid's signs, and what stands for them here. In writing, the first that fits is used.

import type { LayerDirection } from '@armature/core';
import type { Style } from '@armature/model';
import type { Head } from '../textual/classes';

export const DIRECTIONS = new Map<string, LayerDirection>([
  ['TB', 'down'],
  ['TD', 'down'],
  ['BT', 'up'],
  ['LR', 'right'],
  ['RL', 'left'],
  ['v', 'down'],
  ['^', 'up'],
  ['>', 'right'],
  ['<', 'left'],
]);

const INK = '#1f2937';

export interface Shape {
  readonly type: string;
  readonly style?: Style;
  /** It shows no text. */
  readonly isSymbol?: boolean;
}

/** An opener comes before any that it starts with. */
export const BRACKETS: readonly (readonly [opener: string, closer: string, shape: Shape])[] = [
  ['(((', ')))', { type: 'double-ellipse' }],
  ['((', '))', { type: 'ellipse' }],
  ['([', '])', { type: 'terminator' }],
  ['(-', '-)', { type: 'ellipse' }],
  ['(', ')', { type: 'rounded-rectangle' }],
  ['[[', ']]', { type: 'subprocess' }],
  ['[(', ')]', { type: 'cylinder' }],
  ['[/', '/]', { type: 'parallelogram' }],
  ['[/', '\\]', { type: 'trapezoid' }],
  ['[\\', '\\]', { type: 'parallelogram', style: { flipX: true } }],
  ['[\\', '/]', { type: 'trapezoid', style: { flipY: true } }],
  ['[', ']', { type: 'rectangle' }],
  ['{{', '}}', { type: 'hexagon' }],
  ['{', '}', { type: 'diamond' }],
  ['>', ']', { type: 'step' }],
];

/** The names that `@{ shape: … }` takes. */
export const NAMED_SHAPES: readonly (readonly [names: string, shape: Shape])[] = [
  ['rect rectangle proc process square', { type: 'rectangle' }],
  ['rounded event', { type: 'rounded-rectangle' }],
  ['stadium pill terminal', { type: 'terminator' }],
  ['fr-rect subprocess subproc subroutine framed-rectangle', { type: 'subprocess' }],
  [
    'cyl cylinder db database lin-cyl disk lined-cylinder h-cyl das horizontal-cylinder',
    { type: 'cylinder' },
  ],
  ['circle circ', { type: 'ellipse' }],
  ['dbl-circ double-circle', { type: 'double-ellipse' }],
  ['diam diamond decision question', { type: 'diamond' }],
  ['hex hexagon prepare', { type: 'hexagon' }],
  ['lean-r lean-right in-out', { type: 'parallelogram' }],
  ['lean-l lean-left out-in', { type: 'parallelogram', style: { flipX: true } }],
  ['trap-b trapezoid trapezoid-bottom priority', { type: 'trapezoid' }],
  ['trap-t inv-trapezoid trapezoid-top manual', { type: 'trapezoid', style: { flipY: true } }],
  ['odd', { type: 'step' }],
  ['text', { type: 'text' }],
  [
    'doc document docs documents st-doc stacked-document lin-doc lined-document tag-doc tagged-document',
    { type: 'document' },
  ],
  ['notch-rect card notched-rectangle', { type: 'card' }],
  ['brace comment brace-l brace-r braces', { type: 'note' }],
  ['delay half-rounded-rectangle', { type: 'delay' }],
  ['curv-trap display curved-trapezoid', { type: 'display' }],
  ['tri triangle extract', { type: 'triangle' }],
  ['flip-tri flipped-triangle manual-file', { type: 'triangle', style: { flipY: true } }],
  ['win-pane internal-storage window-pane', { type: 'internal-storage' }],
  ['notch-pent loop-limit notched-pentagon', { type: 'loop-limit' }],
  ['sl-rect manual-input sloped-rectangle', { type: 'manual-input' }],
  ['flag paper-tape', { type: 'tape' }],
  ['bow-rect stored-data bow-tie-rectangle', { type: 'stored-data' }],
  ['cloud', { type: 'cloud' }],
  ['bang', { type: 'burst' }],
  [
    'f-circ junction filled-circle sm-circ start small-circle',
    { type: 'ellipse', style: { fill: INK }, isSymbol: true },
  ],
  ['fr-circ stop framed-circle', { type: 'final-state', isSymbol: true }],
  ['cross-circ summary crossed-circle', { type: 'summing-junction', isSymbol: true }],
  ['hourglass collate', { type: 'collate', isSymbol: true }],
  ['fork join', { type: 'rectangle', style: { fill: INK }, isSymbol: true }],
];

type Signs<Meaning> = readonly (readonly [left: string, right: string, meaning: Meaning])[];

export const FLOW_HEADS: Signs<string> = [
  ['<', '>', 'arrow'],
  ['o', 'o', 'circle'],
  ['x', 'x', 'cross'],
];

export const CLASS_HEADS: Signs<Head> = [
  ['<|', '|>', 'triangle'],
  ['*', '*', 'diamond'],
  ['o', 'o', 'hollow-diamond'],
  ['<', '>', 'arrow'],
  ['()', '()', 'triangle'],
];

export const CARDINALITIES: Signs<string> = [
  ['||', '||', 'exactly-one'],
  ['|o', 'o|', 'zero-or-one'],
  ['}o', 'o{', 'zero-or-many'],
  ['}|', '|{', 'one-or-many'],
];

export function meaningOf<Meaning>(signs: Signs<Meaning>, sign = ''): Meaning | undefined {
  return signs.find(([left, right]) => sign === left || sign === right)?.[2];
}
