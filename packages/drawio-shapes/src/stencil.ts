// A shape that carries its own drawing, as draw.io's inline stencils do.

import {
  lineOf,
  mapPath,
  paintOf,
  pathFigure,
  group,
  type Figure,
  type Point,
  type ResolvedStyle,
} from '@armature/api';
import { shape, type Drawing, type Sheet } from './kit/define';
import { checked, isColor, listIn, upTo, type Given } from './kit/params';
import { box, path } from './kit/paths';

const MOST_PIECES = 20_000;

/**
 * The defaults of one piece of a stencil. It is a path, or else a text or a picture in a box. Its
 * paints are colours, or `fill`, `stroke` or `font` for those of the node.
 */
const PIECE = {
  /** SVG path data with absolute steps. */
  path: '',
  text: '',
  /** A `data:` URL. */
  image: '',
  x: 0,
  y: 0,
  width: 0,
  height: 0,
  fill: 'none',
  stroke: 'none',
  opacity: 1,
  /** Negative for the node's own. */
  strokeWidth: -1,
  /** Whether the line keeps its width as the shape grows. */
  isFixed: false,
  /** Lengths in line widths with blanks between, `solid`, or nothing for the node's own. */
  dashes: '',
  isRound: false,
  fontSize: 12,
  bold: false,
  italic: false,
  align: 'left',
  verticalAlign: 'top',
};

export type StencilPiece = Partial<Given<typeof PIECE>>;

/** `pieces` is a list of `StencilPiece`s in JSON, on a grid of `gridWidth` by `gridHeight`. */
const STENCIL = { pieces: '', gridWidth: 100, gridHeight: 100, keepsProportions: false };

export type StencilParams = Given<typeof STENCIL>;

function colorOf(paint: string, style: ResolvedStyle): string {
  if (paint === 'fill' || paint === 'stroke') return style[paint];
  if (paint === 'font') return style.fontColor;
  return isColor(paint) ? paint : 'none';
}

function styleOf(piece: Given<typeof PIECE>, style: ResolvedStyle, scale: number): ResolvedStyle {
  const { fill, stroke, strokeWidth, isFixed, dashes } = piece;
  const dashPattern = dashes.split(' ', 16).map((length) => upTo(Number(length) || 0, 1000));
  const [first = 0] = dashPattern;
  const dash = first < 2 ? 'dotted' : 'dashed';
  return {
    ...style,
    fill: colorOf(fill, style),
    gradient: fill === 'fill' ? style.gradient : 'none',
    stroke: colorOf(stroke, style),
    strokeWidth: strokeWidth < 0 ? style.strokeWidth : strokeWidth * (isFixed ? 1 : scale),
    ...(dashes !== '' && { dash: first > 0 ? dash : 'solid', dashPattern }),
  };
}

function figuresOf(sheet: Sheet<typeof STENCIL>): (Figure | undefined)[] {
  const { w, h, pieces, keepsProportions, style, context } = sheet;
  const [gridWidth, gridHeight] = [
    Math.max(sheet.gridWidth, 0.01),
    Math.max(sheet.gridHeight, 0.01),
  ];
  const scale = Math.min(w / gridWidth, h / gridHeight);
  const [across, down] = keepsProportions ? [scale, scale] : [w / gridWidth, h / gridHeight];
  const place = ({ x, y }: Point): Point => ({
    x: w / 2 + (x - gridWidth / 2) * across,
    y: h / 2 + (y - gridHeight / 2) * down,
  });

  const draw = (piece: Given<typeof PIECE>): Figure | undefined => {
    const own = styleOf(piece, style, scale);
    const { x, y } = place(piece);
    const bounds = box(x, y, piece.width * across, piece.height * down);
    if (piece.image.startsWith('data:image/'))
      return { kind: 'image', url: piece.image, bounds, stretches: true };
    if (piece.text === '') {
      const paint = piece.fill === 'none' ? lineOf(own) : paintOf(own);
      return pathFigure(mapPath(path(piece.path), place), {
        ...paint,
        cap: piece.isRound ? 'round' : undefined,
      });
    }
    return context.textFigure(piece.text, bounds, {
      fontColor: own.fill,
      fontSize: Math.max(upTo(piece.fontSize * scale, 1000), 0.1),
      bold: piece.bold,
      italic: piece.italic,
      align: (['center', 'right'] as const).find((one) => one === piece.align) ?? 'left',
      verticalAlign:
        (['middle', 'bottom'] as const).find((one) => one === piece.verticalAlign) ?? 'top',
      padding: [0, 0, 0, 0],
      labelFill: 'none',
      wrap: false,
      clipLabel: false,
    });
  };

  return listIn(pieces)
    .slice(0, MOST_PIECES)
    .map((given) => {
      const piece = checked(PIECE, given);
      return piece.opacity < 1
        ? group([draw(piece)], { opacity: upTo(piece.opacity, 1) })
        : draw(piece);
    });
}

export const stencil: readonly Drawing[] = shape('stencil', {
  name: 'Custom shape',
  size: [100, 100],
  params: STENCIL,
  draw: figuresOf,
})
  // Connections end on its box, so it need not be drawn a second time.
  .map((drawing) => ({ ...drawing, outline: undefined }));
