import { lineShapes } from '@armature/drawio-shapes';
import { tidy } from '@armature/geometry';
import type { Style } from '@armature/model';
import type { CellStyle } from '../cell-style';
import type { Warnings } from '../warnings';
import { lineOf, surfaceOf } from './paint';
import { paramsOf } from './params';
import { shapeNameOf } from './shape-names';
import { isArrowhead } from './stock';
import { PREFIX, STOCK_HEADS } from './stock-names';

const PLAIN_LINES = new Set(['connector', 'wire']);
/** Our head's size for each unit of draw.io's, where they differ. */
export const HEAD_SCALES = new Map([
  ['diamondThin', 0.7],
  ['circle', 0.875],
  ['circlePlus', 0.875],
]);

interface Head {
  readonly id: string;
  readonly size: number;
}

function headAt(end: 'start' | 'end', style: CellStyle, warnings: Warnings): Head | undefined {
  const name = style.get(`${end}Arrow`);
  if (name === undefined) return undefined;
  const stock = STOCK_HEADS.get(name);
  if (!stock) warnings.add('arrowhead', name);
  const isOwn = stock !== undefined && isArrowhead(PREFIX + name);
  const solid = isOwn ? PREFIX + name : (stock ?? 'arrow');
  const hollow = isOwn ? `${solid}.hollow` : `hollow-${solid}`;
  return {
    id: !style.flag(`${end}Fill`, true) && isArrowhead(hollow) ? hollow : solid,
    size: tidy((style.number(`${end}Size`, 6, 0, 1000) + 2) * (HEAD_SCALES.get(name) ?? 1)),
  };
}

export function lineShapeOf(style: CellStyle): (typeof lineShapes)[number] | undefined {
  return lineShapes.find(({ id }) => id === PREFIX + shapeNameOf(style));
}

export function edgeTypeOf(style: CellStyle): string {
  return lineShapeOf(style)?.id ?? (style.get('endArrow') ? 'arrow' : 'line');
}

/** The style keys of an edge's line and heads. */
export function edgeStyleOf(style: CellStyle, warnings: Warnings): Style {
  const shape = style.get('shape') ?? 'connector';
  const drawing = lineShapeOf(style);
  if (!drawing && !PLAIN_LINES.has(shape)) warnings.add('stencil', shape.slice(0, 80));
  const [start, end] =
    shape === 'link' ? [] : [headAt('start', style, warnings), headAt('end', style, warnings)];
  return {
    ...lineOf(style),
    ...(drawing && { ...surfaceOf(style), params: paramsOf(style, drawing.params) }),
    shadow: style.flag('shadow'),
    radius: style.flag('rounded') ? style.number('arcSize', 20, 0) / 2 : 0,
    verticalLabel: !style.flag('horizontal', true),
    startArrow: start?.id ?? 'none',
    endArrow: end?.id ?? 'none',
    arrowSize: (end ?? start)?.size,
    startArrowSize: start && end && start.size !== end.size ? start.size : 0,
  };
}
