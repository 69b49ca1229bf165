import {
  ALIGNMENT_SHARE,
  FONT_STACKS,
  hasStroke,
  type Figure,
  type GroupFigure,
  type PathFigure,
  type TextLine,
  type TextSpan,
} from '@armature/core';
import { tidy } from '@armature/geometry';
import type { Color, FontFamily } from '@armature/model';
import { element, escapeXml } from './markup';

export type FontStacks = Readonly<Record<FontFamily, readonly string[]>>;

const TEXT_ANCHORS = { left: undefined, center: 'middle', right: 'end' } as const;

/** SVG 1.1 has no colours with an alpha channel. */
export function paint(name: 'fill' | 'stroke', color: Color): Record<string, string | number> {
  if (color.length !== '#rrggbbaa'.length) return { [name]: color };
  return { [name]: color.slice(0, -2), [`${name}-opacity`]: parseInt(color.slice(-2), 16) / 255 };
}

function writePath(figure: PathFigure): string {
  const d = figure.path.map(([step, ...numbers]) => step + numbers.map(tidy).join(' ')).join('');
  const line = hasStroke(figure) && {
    ...paint('stroke', figure.stroke),
    'stroke-width': figure.strokeWidth,
    'stroke-dasharray': figure.dashes?.join(' '),
    'stroke-linecap': figure.cap,
    'stroke-linejoin': figure.join,
  };
  const fill = { ...paint('fill', figure.fill ?? 'none'), 'fill-rule': figure.fillRule };
  return element('path', { d, ...fill, ...line });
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

  constructor(private readonly stacks: FontStacks = FONT_STACKS) {}

  write(figure: Figure): string {
    switch (figure.kind) {
      case 'path':
        return writePath(figure);
      case 'text':
        return figure.lines.map((line) => writeLine(line, this.stacks)).join('');
      case 'image': {
        const { x, y, width, height } = figure.bounds;
        return element('image', { x, y, width, height, 'xlink:href': figure.url });
      }
      case 'group':
        return this.writeGroup(figure);
    }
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
