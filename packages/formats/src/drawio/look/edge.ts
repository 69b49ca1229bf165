import { tidy } from '@armature/geometry';
import type { Style } from '@armature/model';
import type { CellStyle } from '../cell-style';
import type { Warnings } from '../warnings';
import { WHITE, brightnessOf, mixed } from './color';
import { fillOf, lineOf } from './paint';

/** Heads that have a hollow version, which `startFill=0` and `endFill=0` ask for. */
const CLOSED_HEADS = new Map([
  ['classic', 'arrow'],
  ['classicThin', 'arrow'],
  ['block', 'triangle'],
  ['blockThin', 'triangle'],
  ['diamond', 'diamond'],
  ['diamondThin', 'diamond'],
  ['oval', 'circle'],
  ['box', 'square'],
]);

const OTHER_HEADS = new Map([
  ['open', 'open'],
  ['openThin', 'open'],
  ['openAsync', 'half'],
  ['async', 'half'],
  ['dash', 'slash'],
  ['cross', 'cross'],
  ['baseDash', 'bar'],
  ['circle', 'hollow-circle'],
  ['circlePlus', 'hollow-circle'],
  ['halfCircle', 'socket'],
  ['ERone', 'bar'],
  ['ERmandOne', 'exactly-one'],
  ['ERmany', 'many'],
  ['ERoneToMany', 'one-or-many'],
  ['ERzeroToOne', 'zero-or-one'],
  ['ERzeroToMany', 'zero-or-many'],
]);

/** Shapes of an edge that are broad arrows with an outline. */
const BROAD_ARROWS = new Set(['flexArrow', 'arrow', 'mxgraph.arrows2.wedgeArrow']);
const PLAIN_LINES = new Set(['connector', 'filledEdge', 'wire']);
const BROAD_WIDTH = 6;

interface Head {
  readonly id: string;
  readonly size: number;
}

function headAt(end: 'start' | 'end', style: CellStyle, warnings: Warnings): Head | undefined {
  const name = style.get(`${end}Arrow`);
  if (name === undefined) return undefined;
  const length = style.number(`${end}Size`, 6, 0, 1000) + 2;
  const closed = CLOSED_HEADS.get(name);
  if (closed) {
    const id = style.flag(`${end}Fill`, true) ? closed : `hollow-${closed}`;
    // Our diamond is longer than its size.
    return { id, size: closed === 'diamond' ? length * 0.7 : length };
  }
  if (!OTHER_HEADS.has(name)) warnings.add('arrowhead', name);
  return { id: OTHER_HEADS.get(name) ?? 'arrow', size: length };
}

/** A thick line in the arrow's fill, or in a tint of its outline where the fill is too pale. */
function broadArrowStyle(style: CellStyle, line: Style): Style {
  const [fill, { stroke = 'none' }] = [fillOf(style), line];
  const headAtEnd = (end: string): string => (style.get(`${end}Arrow`) ? 'triangle' : 'none');
  return {
    ...line,
    stroke: brightnessOf(fill) < 0.8 || stroke === 'none' ? fill : mixed(stroke, WHITE, 0.4),
    strokeWidth: Math.min(style.number('width', BROAD_WIDTH, 1), BROAD_WIDTH),
    startArrow: headAtEnd('start'),
    endArrow: headAtEnd('end'),
  };
}

/** The style keys of an edge's line and heads. */
export function edgeStyleOf(style: CellStyle, warnings: Warnings): Style {
  const shape = style.get('shape') ?? 'connector';
  const radius = style.flag('rounded') ? style.number('arcSize', 20, 0) / 2 : 0;
  const line = { ...lineOf(style), radius };
  if (!PLAIN_LINES.has(shape)) warnings.add('stencil', shape.slice(0, 80));
  if (BROAD_ARROWS.has(shape)) return broadArrowStyle(style, line);
  if (shape === 'link') return { ...line, startArrow: 'none', endArrow: 'none' };

  const [start, end] = [headAt('start', style, warnings), headAt('end', style, warnings)];
  return {
    ...line,
    startArrow: start?.id ?? 'none',
    endArrow: end?.id ?? 'none',
    arrowSize: start || end ? tidy(Math.max(start?.size ?? 0, end?.size ?? 0)) : undefined,
  };
}
