// Runs the steps of an inline stencil, and notes what they paint.

import type { StencilPiece } from '@armature/drawio-shapes';
import { clamp, rectPath, ellipsePath, roundedPath, type Path } from '@armature/geometry';
import type { Attributes, XmlElement } from '../../xml';
import type { CellStyle } from '../cell-style';
import { parseColor } from './color';

const FARTHEST = 1e6;
/** Steps of a path, and their attributes in the order of SVG's path data. */
const PATH_STEPS = new Map(
  Object.entries({
    move: 'M x y',
    line: 'L x y',
    quad: 'Q x1 y1 x2 y2',
    curve: 'C x1 y1 x2 y2 x3 y3',
    arc: 'A rx ry x-axis-rotation large-arc-flag sweep-flag x y',
    close: 'Z',
  }),
);

export function numberIn(attributes: Attributes, key: string, fallback = 0): number {
  const value = parseFloat(attributes[key] ?? '');
  return Number.isNaN(value) ? fallback : Math.round(clamp(value, -FARTHEST, FARTHEST) * 1e3) / 1e3;
}

function dataOf(path: Path): string {
  const spelled = (part: string | number): string =>
    typeof part === 'number' ? String(Math.round(part * 1e3) / 1e3) : part;
  return path.flat().map(spelled).join(' ');
}

function boxIn(attributes: Attributes): { x: number; y: number; width: number; height: number } {
  const [x = 0, y = 0, width = 0, height = 0] = ['x', 'y', 'w', 'h'].map((key) =>
    numberIn(attributes, key),
  );
  return { x, y, width, height };
}

function pathDataOf({ attributes, children }: XmlElement): string {
  const isStraight = children.every(({ name }, at) => name === (at === 0 ? 'move' : 'line'));
  if (attributes.rounded === '1' && isStraight) {
    const corners = children.map((step) => boxIn(step.attributes));
    return dataOf(roundedPath(corners, numberIn(attributes, 'arcSize')));
  }
  return children
    .flatMap((step) => {
      const [letter, ...keys] = PATH_STEPS.get(step.name)?.split(' ') ?? [];
      return letter ? [letter, ...keys.map((key) => numberIn(step.attributes, key))] : [];
    })
    .join(' ');
}

/** The outline that a step traces. Nothing if it is another kind of step. */
function outlineOf(step: XmlElement): string | undefined {
  const box = boxIn(step.attributes);
  const share = (numberIn(step.attributes, 'arcsize') || 15) / 100;
  if (step.name === 'path') return pathDataOf(step);
  if (step.name === 'rect') return dataOf(rectPath(box));
  if (step.name === 'roundrect')
    return dataOf(rectPath(box, share * Math.min(box.width, box.height)));
  return step.name === 'ellipse' ? dataOf(ellipsePath(box)) : undefined;
}

interface State {
  readonly fill: string;
  readonly stroke: string;
  readonly font: string;
  readonly line: Pick<StencilPiece, 'strokeWidth' | 'isFixed' | 'isRound'>;
  readonly type: Pick<StencilPiece, 'fontSize' | 'bold' | 'italic'>;
  readonly opacity?: number | undefined;
  readonly isDashed?: boolean;
  readonly pattern: string;
}

/** A stencil may name a colour, one of the node's own, or a key of the cell's style. */
function paintIn(
  { color = '', default: usual = '' }: Attributes,
  style: CellStyle,
  own: string,
): string {
  if (color === 'fill' || color === 'stroke' || color === 'font') return color;
  if (/^(?:fill|stroke|font)Color$/.test(color)) return color.replace('Color', '');
  return parseColor(color) ?? parseColor(style.get(color) ?? usual) ?? own;
}

function changed(state: State, { name, attributes }: XmlElement, style: CellStyle): State {
  const { line, type } = state;
  switch (name) {
    case 'fillcolor':
      return { ...state, fill: paintIn(attributes, style, 'fill') };
    case 'strokecolor':
      return { ...state, stroke: paintIn(attributes, style, 'stroke') };
    case 'fontcolor':
      return { ...state, font: paintIn(attributes, style, 'font') };
    case 'strokewidth': {
      const isFixed = attributes.fixed === '1' || undefined;
      return {
        ...state,
        line: { ...line, strokeWidth: numberIn(attributes, 'width', 1), isFixed },
      };
    }
    case 'linecap':
      return { ...state, line: { ...line, isRound: attributes.cap === 'round' || undefined } };
    case 'alpha':
    case 'fillalpha':
    case 'strokealpha':
      return { ...state, opacity: numberIn(attributes, 'alpha', 1) };
    case 'dashed':
      return { ...state, isDashed: attributes.dashed === '1' };
    case 'dashpattern':
      return { ...state, pattern: attributes.pattern?.trim().slice(0, 100) ?? state.pattern };
    case 'fontsize':
      return { ...state, type: { ...type, fontSize: numberIn(attributes, 'size', 12) } };
    case 'fontstyle': {
      const bits = numberIn(attributes, 'style');
      return { ...state, type: { ...type, bold: (bits & 1) > 0, italic: (bits & 2) > 0 } };
    }
    default:
      return state;
  }
}

/** What a step paints. `path` is the outline that was traced before it. */
function pieceOf(
  { name, attributes }: XmlElement,
  state: State,
  path: string,
): StencilPiece | undefined {
  const { fill, stroke, font, line, type, opacity, isDashed, pattern } = state;
  const dashes = isDashed === undefined ? undefined : isDashed ? pattern : 'solid';
  const { str: text, src = '', align, valign: verticalAlign } = attributes;
  if (name === 'text')
    return { ...boxIn(attributes), ...type, text, fill: font, align, verticalAlign, opacity };
  if (name === 'image' && src.startsWith('data:image/'))
    return { ...boxIn(attributes), image: src, opacity };
  if (path === '') return undefined;
  if (name === 'fill') return { path, fill, opacity };
  if (name === 'stroke') return { path, stroke, ...line, dashes, opacity };
  return name === 'fillstroke' ? { path, fill, stroke, ...line, dashes, opacity } : undefined;
}

export function piecesOf({ attributes, children }: XmlElement, style: CellStyle): StencilPiece[] {
  const strokeWidth =
    attributes.strokewidth === 'inherit' ? undefined : numberIn(attributes, 'strokewidth', 1);
  let state: State = {
    fill: 'fill',
    stroke: 'stroke',
    font: 'font',
    line: { strokeWidth },
    type: {},
    pattern: '3 3',
  };
  let path = '';
  const saved: State[] = [];
  const pieces: StencilPiece[] = [];
  const steps = ['background', 'foreground'].flatMap(
    (layer) => children.find(({ name }) => name === layer)?.children ?? [],
  );
  for (const step of steps) {
    if (step.name === 'save') saved.push(state);
    state = (step.name === 'restore' && saved.pop()) || changed(state, step, style);
    const piece = pieceOf(step, state, path);
    if (piece) pieces.push(piece);
    // An outline is painted once, so a stencil cannot paint more than it holds.
    path = outlineOf(step) ?? (piece?.path ? '' : path);
  }
  return pieces;
}
