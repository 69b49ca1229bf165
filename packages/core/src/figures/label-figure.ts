import {
  boundsOfPoints,
  inflate,
  polylinePath,
  rectPath,
  type Matrix,
  type Rect,
  type Size,
} from '@armature/geometry';
import { plainText, type FontFamily, type Label, type ResolvedStyle } from '@armature/model';
import { group, isVisibleColor, pathFigure, type Figure, type TextLine } from './figure';
import { MARKER_GAP, breakLines, type BrokenLine } from './line-breaking';
import type { Font, TextMeasurer } from './text-measurer';

/** As a multiple of the font size. */
export const LINE_HEIGHT = 1.2;
/** The room that a horizontal rule takes. */
export const RULE_GAP = 12;
const BACKGROUND_MARGIN = 1;

/** Each font's ascent less its descent, in ems. */
const RISE: Readonly<Record<FontFamily, number>> = {
  inter: 0.7275,
  sans: 0.6934,
  serif: 0.6748,
  mono: 0.5322,
};

/** From the top of a line. It is where a browser has it, so that text is typed where it is drawn. */
export function baselineOf({ family, size }: Pick<Font, 'family' | 'size'>): number {
  return (size * (LINE_HEIGHT + RISE[family])) / 2;
}

/** How much of the spare room goes before the text. */
export const ALIGNMENT_SHARE = { left: 0, top: 0, center: 0.5, middle: 0.5, right: 1, bottom: 1 };

/** Where and how a label is set. */
export interface LabelFrame {
  readonly box: Rect;
  readonly style: ResolvedStyle;
  /** From the box's coordinates to those of the figure that holds the label. */
  readonly matrix?: Matrix | undefined;
}

export function insidePadding({ box, style }: LabelFrame): Rect {
  const [top, right, bottom, left] = style.padding;
  return {
    x: box.x + left,
    y: box.y + top,
    width: box.width - left - right,
    height: box.height - top - bottom,
  };
}

function heightOf(lines: readonly BrokenLine[]): number {
  return lines.reduce(
    (sum, line) => sum + line.size * LINE_HEIGHT + (line.isRuledBelow ? RULE_GAP : 0),
    0,
  );
}

function widthOf(lines: readonly BrokenLine[]): number {
  return lines.reduce((most, line) => Math.max(most, line.indent + line.width), 0);
}

/** The size of the box that a label fills, padding included. With a width, the label wraps. */
export function labelSize(
  label: Label,
  style: ResolvedStyle,
  measurer: TextMeasurer,
  width?: number,
): Size {
  const [top, right, bottom, left] = style.padding;
  const maxWidth = width !== undefined && style.wrap ? width - left - right : Infinity;
  const lines = breakLines(label, style, maxWidth, measurer);
  return {
    width: width ?? Math.ceil(widthOf(lines) + left + right),
    height: Math.ceil(heightOf(lines) + top + bottom),
  };
}

/** Adds a line, span by span if any is off its baseline, and the strokes through its text. */
function setLine(line: TextLine, lines: TextLine[], strokes: Figure[]): void {
  const isUneven = line.spans.some(({ rise }) => rise);
  if (!isUneven) lines.push(line);
  let { x } = line;
  for (const span of line.spans) {
    const { width, font, rise = 0 } = span;
    const baseline = line.baseline - rise * font.size;
    if (isUneven) lines.push({ ...line, x, baseline, width, spans: [span] });
    if (span.strike) {
      const stroke = { x, y: baseline - font.size / 3, width, height: font.size / 12 };
      strokes.push(pathFigure(rectPath(stroke), { fill: span.color }));
    }
    x += width;
  }
}

export function labelFigure(
  label: Label | undefined,
  frame: LabelFrame,
  measurer: TextMeasurer,
): Figure | undefined {
  if (label === undefined || plainText(label).trim() === '') return undefined;
  const { box, style, matrix } = frame;
  const room = insidePadding(frame);
  const broken = breakLines(label, style, style.wrap ? room.width : Infinity, measurer);

  const spare = room.height - heightOf(broken);
  const share = style.clipLabel && spare < 0 ? 0 : ALIGNMENT_SHARE[style.verticalAlign];
  const top = room.y + spare * share;
  const lines: TextLine[] = [];
  const rules: Figure[] = [];
  let y = top;
  // List items share a left edge: that of the room, or of the text where it spills out of that.
  const spill = style.wrap ? 0 : Math.max(widthOf(broken) - room.width, 0);
  const listEdge = room.x - spill * ALIGNMENT_SHARE[style.align];
  for (const { spans, width, size, align, indent, marker, isRuledBelow } of broken) {
    const x =
      indent > 0 ? listEdge + indent : room.x + (room.width - width) * ALIGNMENT_SHARE[align];
    const baseline = y + baselineOf({ family: spans[0]?.font.family ?? style.fontFamily, size });
    if (marker) {
      const start = x - MARKER_GAP * marker.font.size - marker.width;
      lines.push({ x: start, baseline, width: marker.width, align: 'right', spans: [marker] });
    }
    if (width > 0) setLine({ x, baseline, width, align, spans }, lines, rules);
    y += size * LINE_HEIGHT;
    if (!isRuledBelow) continue;
    const rule = [box.x, box.x + box.width].map((end) => ({ x: end, y: y + RULE_GAP / 2 }));
    const stroke = isVisibleColor(style.stroke) ? style.stroke : style.fontColor;
    rules.push(pathFigure(polylinePath(rule), { stroke, strokeWidth: 1 }));
    y += RULE_GAP;
  }

  const bounds = boundsOfPoints(
    lines.flatMap(({ x, width }) => [
      { x, y: top },
      { x: x + width, y },
    ]),
  );
  const text: Figure = { kind: 'text', bounds, lines };
  const background =
    isVisibleColor(style.labelFill) || isVisibleColor(style.labelStroke)
      ? pathFigure(rectPath(inflate(bounds, BACKGROUND_MARGIN), BACKGROUND_MARGIN), {
          fill: style.labelFill,
          stroke: style.labelStroke,
        })
      : undefined;
  if (!background && !matrix && !style.clipLabel && rules.length === 0) return text;
  return group([background, ...rules, text], { matrix, clip: style.clipLabel ? box : undefined });
}
