import {
  ALIGNMENT_SHARE,
  FONT_STACKS,
  GRADIENT_LINES,
  hasStroke,
  isVisibleColor,
  type Figure,
  type Gradient,
  type GroupFigure,
  type PathFigure,
  type TextLine,
  type TextSpan,
} from '@armature/core';
import { tidy } from '@armature/geometry';
import type { Color, FontFamily } from '@armature/model';
import { alphaOf, hasAlpha, opaque } from '../alpha';
import { element, escapeXml } from './markup';

export type FontStacks = Readonly<Record<FontFamily, readonly string[]>>;

const TEXT_ANCHORS = { left: undefined, center: 'middle', right: 'end' } as const;

/** SVG 1.1 has no colours with an alpha channel. */
export function paint(name: 'fill' | 'stroke', color: Color): Record<string, string | number> {
  if (!hasAlpha(color)) return { [name]: color };
  return { [name]: opaque(color), [`${name}-opacity`]: alphaOf(color) };
}

function writeStop(color: Color, offset: number): string {
  const { fill, 'fill-opacity': opacity } = paint('fill', color);
  return element('stop', { offset, 'stop-color': fill, 'stop-opacity': opacity });
}

function writeGradient(id: string, from: Color, { color, direction }: Gradient): string {
  const stops = [from, color].map(writeStop).join('');
  if (direction === 'radial') return element('radialGradient', { id }, stops);
  const [x1, y1, x2, y2] = GRADIENT_LINES[direction];
  return element('linearGradient', { id, x1, y1, x2, y2 }, stops);
}

function writePath(figure: PathFigure, gradientId?: string): string {
  const d = figure.path.map(([step, ...numbers]) => step + numbers.map(tidy).join(' ')).join('');
  const line = hasStroke(figure) && {
    ...paint('stroke', figure.stroke),
    'stroke-width': figure.strokeWidth,
    'stroke-dasharray': figure.dashes?.join(' '),
    'stroke-linecap': figure.cap,
    'stroke-linejoin': figure.join,
  };
  const fill = gradientId ? { fill: `url(#${gradientId})` } : paint('fill', figure.fill ?? 'none');
  return element('path', { d, ...fill, 'fill-rule': figure.fillRule, ...line });
}

function writeSpan({ text, font, color, underline }: TextSpan, stacks: FontStacks): string {
  const attributes = {
    'font-family': stacks[font.family].join(', '),
    'font-size': font.size,
    'font-weight': font.bold ? 'bold' : undefined,
    'font-style': font.italic ? 'italic' : undefined,
    'text-decoration': underline ? 'underline' : undefined,
    ...paint('fill', color),
  };
  return element('tspan', attributes, escapeXml(text));
}

/** Anchored by its alignment, a line stays in place when a viewer has to use another font. */
function writeLine({ x, baseline, width, align, spans }: TextLine, stacks: FontStacks): string {
  const attributes = {
    x: x + width * ALIGNMENT_SHARE[align],
    y: baseline,
    'text-anchor': TEXT_ANCHORS[align],
    'xml:space': 'preserve',
  };
  return element('text', attributes, spans.map((span) => writeSpan(span, stacks)).join(''));
}

/** Writes the figures of one SVG file. */
export class FigureWriter {
  private clipCount = 0;
  private gradientCount = 0;

  constructor(private readonly stacks: FontStacks = FONT_STACKS) {}

  write(figure: Figure): string {
    switch (figure.kind) {
      case 'path':
        return this.writeFilled(figure);
      case 'text':
        return figure.lines.map((line) => writeLine(line, this.stacks)).join('');
      case 'image': {
        const { x, y, width, height } = figure.bounds;
        const preserveAspectRatio = figure.stretches ? 'none' : undefined;
        return element('image', {
          x,
          y,
          width,
          height,
          preserveAspectRatio,
          'xlink:href': figure.url,
        });
      }
      case 'group':
        return this.writeGroup(figure);
    }
  }

  private writeFilled(figure: PathFigure): string {
    const { fill, fade: gradient } = figure;
    if (!gradient || !isVisibleColor(fill)) return writePath(figure);
    const id = `gradient-${++this.gradientCount}`;
    return writeGradient(id, fill, gradient) + writePath(figure, id);
  }

  private writeGroup({ children, matrix, opacity, clip }: GroupFigure): string {
    let content = children.map((child) => this.write(child)).join('');
    if (clip) {
      const id = `clip-${++this.clipCount}`;
      const { x, y, width, height } = clip;
      const clipPath = element('clipPath', { id }, element('rect', { x, y, width, height }));
      content = clipPath + element('g', { 'clip-path': `url(#${id})` }, content);
    }
    const transform = matrix && `matrix(${matrix.map((n) => Number(n.toFixed(4))).join(' ')})`;
    const fade = opacity === 1 ? undefined : opacity;
    return transform || fade !== undefined
      ? element('g', { transform, opacity: fade }, content)
      : content;
  }
}
