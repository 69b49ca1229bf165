import { drawings } from '@armature/drawio-shapes';
import type { CellStyle } from '../cell-style';
import { PREFIX, STOCK_TYPES } from './stock-names';

const DRAWINGS = new Map(drawings.map((drawing) => [drawing.id, drawing]));
const LIFELINE_HEADS = new Set(['actor', 'boundary', 'control', 'entity']);

export function shapeNameOf(style: CellStyle): string {
  return (style.get('shape') ?? 'rectangle').replace(/^mxgraph\./, '');
}

export function drawingFor(type: string): (typeof drawings)[number] | undefined {
  return DRAWINGS.get(type);
}

/** Whether a stock type draws just what draw.io does, although there is a drawing by that name. */
function isPlain(shape: string, style: CellStyle): boolean {
  if (shape === 'rhombus') return !style.flag('rounded') && !style.flag('double');
  if (shape === 'ext') return !style.flag('double');
  return shape === 'label' || shape === 'stencil';
}

/** The type that draws a shape. Nothing if we have none, or if it is an inline stencil. */
export function typeFor(style: CellStyle): string | undefined {
  const shape = shapeNameOf(style);
  // A cell that names no shape can have an image beside its text, and a gloss.
  const isAdorned = style.get('image') ?? (style.flag('glass') && style.get('fillColor'));
  if (isAdorned && (style.get('shape') ?? 'label') === 'label') return `${PREFIX}label`;
  if (shape.startsWith('note') && style.number('size', 30) === 0) return 'rectangle';
  if (DRAWINGS.has(PREFIX + shape) && !isPlain(shape, style)) return PREFIX + shape;
  const type = STOCK_TYPES.get(shape);
  const head = STOCK_TYPES.get(style.get('participant') ?? '') ?? '';
  return type === 'lifeline' && LIFELINE_HEADS.has(head) ? `${head}-lifeline` : type;
}

/** The nearest that we have to a shape that we lack. */
export function standInFor(style: CellStyle): string {
  const perimeter = style.get('perimeter');
  if (perimeter === 'rhombusPerimeter') return 'diamond';
  const isRound =
    perimeter === 'ellipsePerimeter' || /ellipse|circle|oval/i.test(stencilNameOf(style));
  return isRound ? 'ellipse' : 'rectangle';
}

/** For warnings. One generic shape carries many icons, which it names in a key of their own. */
export function stencilNameOf(style: CellStyle): string {
  const shape = style.get('resIcon') ?? style.get('shape') ?? '';
  return shape.startsWith('stencil(') ? 'inline stencils' : shape.slice(0, 80);
}
