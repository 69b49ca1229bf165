// Any figure as one of draw.io's inline stencils, which it can resize, recolour and connect.

import {
  hasStroke,
  isVisibleColor,
  type Figure,
  type PathFigure,
  type TextLine,
} from '@armature/core';
import {
  ORIGIN,
  inTurn,
  mapPath,
  tidy,
  transformPoint,
  transformRect,
  translation,
  type Matrix,
  type PathStep,
  type Size,
} from '@armature/geometry';
import type { Color, ResolvedStyle } from '@armature/model';
import { deflateSync, strToU8 } from 'fflate';
import { alphaOf, opaque } from '../../alpha';
import type { XmlElement } from '../../xml';
import { UNWRITABLE, printed, xml } from '../../xml-printing';
import { changed } from './draft';
import { FONT_NAMES, fontStyleOf } from './paint';

const COORDINATES = {
  M: ['move', 'x', 'y'],
  L: ['line', 'x', 'y'],
  C: ['curve', 'x1', 'y1', 'x2', 'y2', 'x3', 'y3'],
  Z: ['close'],
} as const;

function tag(name: string, attributes: Record<string, string | number> = {}): XmlElement {
  return xml(name, changed({}, attributes));
}

function stepOf([step, ...numbers]: PathStep): XmlElement {
  const [name, ...keys] = COORDINATES[step];
  return tag(name, Object.fromEntries(keys.map((key, index) => [key, tidy(numbers[index] ?? 0)])));
}

/** A colour that is the cell's own is not named, and so follows the cell. */
function colorSteps(kind: 'fill' | 'stroke', color: Color, own: Color): XmlElement[] {
  if (color === own) return [];
  const alpha = alphaOf(color);
  const fade = alpha < 1 ? [tag(`${kind}alpha`, { alpha: tidy(alpha) })] : [];
  return [tag(`${kind}color`, { color: opaque(color) }), ...fade];
}

function lineSteps(figure: PathFigure & { stroke: Color }, style: ResolvedStyle): XmlElement[] {
  const { stroke, strokeWidth: width = 1, dashes, cap, join = 'round' } = figure;
  const pattern = dashes?.map((length) => tidy(length / width)).join(' ');
  return [
    ...colorSteps('stroke', stroke, style.stroke),
    ...(width === style.strokeWidth ? [] : [tag('strokewidth', { width: tidy(width) })]),
    ...(Boolean(pattern) === (style.dash !== 'solid')
      ? []
      : [tag('dashed', { dashed: pattern ? 1 : 0 })]),
    ...(pattern ? [tag('dashpattern', { pattern })] : []),
    ...(cap ? [tag('linecap', { cap })] : []),
    tag('linejoin', { join }),
  ];
}

function pathSteps(figure: PathFigure, matrix: Matrix, style: ResolvedStyle): XmlElement[] {
  const { fill, path } = figure;
  const isFilled = isVisibleColor(fill);
  const paint = (isFilled ? 'fill' : '') + (hasStroke(figure) ? 'stroke' : '');
  if (paint === '') return [];
  const steps = mapPath(path, (point) => transformPoint(matrix, point)).map(stepOf);
  return saved([
    ...(isFilled ? colorSteps('fill', fill, style.fill) : []),
    ...(hasStroke(figure) ? lineSteps(figure, style) : []),
    xml('path', {}, steps),
    tag(paint),
  ]);
}

function textSteps({ x: left, baseline, spans }: TextLine, matrix: Matrix): XmlElement[] {
  let start = left;
  return spans.flatMap(({ text, font, color, underline, width }) => {
    // The middle of a line lies about this far above its baseline.
    const { x, y } = transformPoint(matrix, {
      x: start + width / 2,
      y: baseline - 0.35 * font.size,
    });
    start += width;
    return saved([
      tag('fontcolor', { color }),
      tag('fontsize', { size: font.size }),
      tag('fontfamily', { family: FONT_NAMES[font.family] }),
      tag('fontstyle', { style: fontStyleOf({ ...font, underline }) }),
      tag('text', { str: text, x: tidy(x), y: tidy(y), align: 'center', valign: 'middle' }),
    ]);
  });
}

function saved(steps: readonly XmlElement[]): XmlElement[] {
  return [tag('save'), ...steps, tag('restore')];
}

function stepsOf(figure: Figure, matrix: Matrix, style: ResolvedStyle): XmlElement[] {
  switch (figure.kind) {
    case 'path':
      return pathSteps(figure, matrix, style);
    case 'text':
      return figure.lines.flatMap((line) => textSteps(line, matrix));
    case 'image': {
      const { x, y, width: w, height: h } = transformRect(matrix, figure.bounds);
      return [tag('image', { src: figure.url, x, y, w, h })];
    }
    case 'group': {
      const { children, opacity: alpha = 1 } = figure;
      const inner = figure.matrix ? inTurn(figure.matrix, matrix) : matrix;
      const steps = children.flatMap((child) => stepsOf(child, inner, style));
      return alpha < 1 ? saved([tag('alpha', { alpha }), ...steps]) : steps;
    }
  }
}

/** The value of `shape`. The figure has its top left corner at the origin. */
export function stencilOf(figure: Figure, { width, height }: Size, style: ResolvedStyle): string {
  const attributes = {
    w: tidy(width) || 1,
    h: tidy(height) || 1,
    aspect: 'variable',
    strokewidth: 'inherit',
  };
  const foreground = xml('foreground', {}, stepsOf(figure, translation(ORIGIN), style));
  const text = printed(xml('shape', changed({}, attributes), [foreground]));
  const packed = deflateSync(strToU8(encodeURIComponent(text.replaceAll(UNWRITABLE, ''))));
  return `stencil(${btoa(Array.from(packed, (byte) => String.fromCharCode(byte)).join(''))})`;
}
