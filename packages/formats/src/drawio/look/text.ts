import { ALIGNMENT_SHARE, LINE_HEIGHT } from '@armature/core';
import { clamp, tidy, type Size } from '@armature/geometry';
import {
  ALIGNMENTS,
  VERTICAL_ALIGNMENTS,
  joinAlike,
  plainText,
  type Label,
  type ResolvedStyle,
  type Style,
  type TextRun,
} from '@armature/model';
import type { CellStyle } from '../cell-style';
import { BLACK, WHITE, faded } from './color';
import { flowHtml, flowPlainText, type FlowedText, type Piece, type TextLine } from './html';
import { familyOf, fontSizeWithinLimits, type TextLook } from './html-look';
import { colorOf, opacityOf } from './paint';

export interface StyledLabel {
  readonly label: Label | undefined;
  readonly style: Style;
}

type Padding = ResolvedStyle['padding'];

const LOOK_KEYS = ['bold', 'italic', 'underline', 'color', 'size', 'family', 'align'] as const;
/** A view's style has no keys for these, so they stay in its runs. */
const RUN_KEYS = [...LOOK_KEYS, 'strike', 'rise'] as const;
/** The bits of `fontStyle`. */
const [BOLD, ITALIC] = [1, 2];
export const [UNDERLINE, STRIKE] = [4, 8];
/** What draw.io adds to the spacing of text that is aligned to the top or to the bottom. */
const EXTRA_SPACING = { top: 5, bottom: 1 };
const MOST_PADDING = 1e7;
const FULL_WIDTH = /[\u2e80-\ud7ff\uff00-\uff60]/g;
/** Text that seems to leave less of its box than this may need all of it. */
const SAFETY_SHARE = 0.1;

function lookOf(style: CellStyle): TextLook {
  const fontStyle = style.number('fontStyle', 0);
  const color = colorOf(style, 'fontColor', BLACK);
  return {
    bold: (fontStyle & BOLD) !== 0,
    italic: (fontStyle & ITALIC) !== 0,
    underline: (fontStyle & UNDERLINE) !== 0,
    strike: (fontStyle & STRIKE) !== 0,
    rise: 0,
    color: color === 'none' ? BLACK : color,
    size: fontSizeWithinLimits(style.number('fontSize', 11)),
    family: familyOf(style.get('fontFamily') ?? ''),
    align: style.oneOf('align', ALIGNMENTS) ?? 'center',
  };
}

/** Takes over whatever all of the text agrees on, so that most labels need no runs. */
function commonLook(lines: readonly TextLine[], base: TextLook): TextLook {
  const looks = lines.flatMap(({ pieces }) => pieces).filter(({ text }) => text.trim() !== '');
  const first = looks[0]?.look ?? base;
  const shared = LOOK_KEYS.filter((key) => looks.every(({ look }) => look[key] === first[key]));
  return { ...base, strike: false, ...Object.fromEntries(shared.map((key) => [key, first[key]])) };
}

function labelOf(lines: readonly TextLine[], common: TextLook): Label | undefined {
  const runs = lines.flatMap(({ pieces, item, isRuledBelow }, index): TextRun[] => {
    const styled = pieces.map(({ text, look }) => {
      const differing = RUN_KEYS.filter((key) => look[key] !== common[key]);
      return { text, ...Object.fromEntries(differing.map((key) => [key, look[key]])), ...item };
    });
    if (isRuledBelow) return [...styled, { text: '\n', rule: true }];
    return index < lines.length - 1 ? [...styled, { text: '\n', ...item }] : styled;
  });
  const text = plainText(runs);
  if (text.trim() === '') return undefined;
  const isStyled = (run: TextRun): boolean =>
    run.rule ?? (run.text.trim() !== '' && Object.keys(run).length > 1);
  return runs.some(isStyled) ? joinAlike(runs) : text;
}

/** Blank lines at either end only push the text about, so they become margins. */
function trimmed({ lines, margins }: FlowedText, lineHeight: number): FlowedText {
  const hasInk = ({ pieces, isRuledBelow = false }: TextLine): boolean =>
    pieces.length > 0 || isRuledBelow;
  const [start, end] = [lines.findIndex(hasInk), lines.findLastIndex(hasInk) + 1];
  if (start < 0) return { lines: [], margins: { top: 0, bottom: 0 } };
  return {
    lines: lines.slice(start, end),
    margins: {
      top: margins.top + start * lineHeight,
      bottom: margins.bottom + (lines.length - end) * lineHeight,
    },
  };
}

function aligned(lines: readonly TextLine[], { align }: TextLook): TextLine[] {
  return lines.map((line) => ({
    ...line,
    pieces: line.pieces.map(({ text, look }) => ({ text, look: { ...look, align } })),
  }));
}

/**
 * The room to either side of a block whose lines are aligned otherwise than the block itself.
 * Nothing if it fills its box. No font is at hand, so its width is an estimate.
 */
function roomBeside(
  lines: readonly TextLine[],
  base: TextLook,
  room: number,
  wraps: boolean,
): Padding | undefined {
  if (lines.every(({ pieces }) => (pieces[0]?.look ?? base).align === base.align)) return undefined;
  const widthOf = ({ pieces }: TextLine): number =>
    pieces.reduce((sum, piece) => sum + estimatedWidth(piece), 0);
  const spare = room - lines.reduce((most, line) => Math.max(most, widthOf(line)), 0);
  if (wraps && spare < room * SAFETY_SHARE) return undefined;
  const before = spare * ALIGNMENT_SHARE[base.align];
  return [0, spare - before, 0, before];
}

function estimatedWidth({ text, look }: Piece): number {
  const wide = text.match(FULL_WIDTH)?.length ?? 0;
  return look.size * (wide + (text.length - wide) * (look.family === 'mono' ? 0.6 : 0.5));
}

function spacingOf(style: CellStyle): Padding {
  const overflow = style.get('overflow');
  if (overflow === 'fill' || overflow === 'width') return [0, 0, 0, 0];
  const at = (side: string): number =>
    style.number('spacing', 2) + style.number(`spacing${side}`, 0);
  const [align, verticalAlign] = [style.get('align'), style.get('verticalAlign')];
  // Text wraps two units later than its spacing says. They come off the sides that it is not on.
  const slackAtLeft = align === 'left' ? 0 : align === 'right' ? 2 : 1;
  return [
    at('Top') + (verticalAlign === 'top' ? EXTRA_SPACING.top : 0),
    at('Right') - (2 - slackAtLeft),
    at('Bottom') + (verticalAlign === 'bottom' ? EXTRA_SPACING.bottom : 0),
    at('Left') - slackAtLeft,
  ];
}

/** Adds to each side of a padding. */
function padded(padding: Padding = [0, 0, 0, 0], more: Padding): Padding {
  const side = (index: 0 | 1 | 2 | 3): number =>
    tidy(clamp(padding[index] + more[index], -MOST_PADDING, MOST_PADDING));
  return [side(0), side(1), side(2), side(3)];
}

/** The padding that moves a label without changing the room that it has. */
export function shifted(padding: Padding | undefined, x: number, y: number): Padding {
  return padded(padding, [y, -x, -y, x]);
}

/** A cell's text, with the style keys that set it inside its box. */
export function styledLabelOf(value: string, style: CellStyle, width: number): StyledLabel {
  const base = lookOf(style);
  const flowed = style.flag('html')
    ? flowHtml(style.flag('nl2Br', true) ? value.replaceAll('\n', '<br>') : value, base)
    : flowPlainText(value, base);
  const overflow = style.get('overflow');
  const { lines: written, margins } = trimmed(flowed, base.size * LINE_HEIGHT);
  // Text is a block only as wide as itself, which the cell's alignment places. Within that block,
  // a lone line has no room to be aligned any other way.
  const fillsWidth = overflow === 'fill' || overflow === 'width';
  const lines = written.length > 1 || fillsWidth ? written : aligned(written, base);
  const common = commonLook(lines, base);
  // Some of draw.io's own templates misspell the key.
  const wraps = (style.get('whiteSpace') ?? style.get('whitespace')) === 'wrap';
  const spacing = padded(spacingOf(style), [margins.top, 0, margins.bottom, 0]);
  const isPushedOut = spacing[0] < 0 && style.get('verticalAlign') !== 'top';
  const beside = fillsWidth
    ? undefined
    : roomBeside(lines, base, width - spacing[1] - spacing[3], wraps);
  return {
    label: labelOf(lines, common),
    style: {
      fontFamily: common.family,
      fontSize: common.size,
      fontColor: style.flag('noLabel')
        ? 'none'
        : faded(common.color, opacityOf(style, 'textOpacity')),
      bold: common.bold,
      italic: common.italic,
      underline: common.underline,
      align: common.align,
      verticalAlign: style.oneOf('verticalAlign', VERTICAL_ALIGNMENTS) ?? 'middle',
      wrap: wraps && !beside,
      // Text that is pushed out of its box takes its clipping along, which ours cannot.
      clipLabel: (overflow === 'hidden' || overflow === 'fill') && !isPushedOut,
      labelFill: style.flag('noLabel') ? 'none' : colorOf(style, 'labelBackgroundColor', WHITE),
      labelStroke: style.flag('noLabel') ? 'none' : colorOf(style, 'labelBorderColor', BLACK),
      padding: beside ? padded(spacing, beside) : spacing,
    },
  };
}

/** Which box beside its shape a label has: -1, 0 or 1 shapes across and down. */
export function labelStepOf(style: CellStyle): { x: number; y: number } {
  const step = (key: string, before: string, after: string): number =>
    Number(style.get(key) === after) - Number(style.get(key) === before);
  return {
    x: step('labelPosition', 'left', 'right'),
    y: step('verticalLabelPosition', 'top', 'bottom'),
  };
}

/** Our outside labels hug their shape. One that does not is moved out by its padding instead. */
export function placementOf(style: CellStyle, text: Style, size: Size): Style {
  const { x, y } = labelStepOf(style);
  const verticalLabel = !style.flag('horizontal', true);
  if (x === 0 && y === 0) return { verticalLabel, labelPlacement: 'inside' };
  const outside = { verticalLabel, clipLabel: false };
  if (x === 0 && text.verticalAlign === (y > 0 ? 'top' : 'bottom')) {
    return { ...outside, labelPlacement: y > 0 ? 'below' : 'above' };
  }
  if (y === 0 && text.align === (x > 0 ? 'left' : 'right')) {
    return { ...outside, labelPlacement: x > 0 ? 'right' : 'left' };
  }
  const [across, down] = [x * size.width, y * size.height];
  const padding = verticalLabel
    ? shifted(text.padding, -down, across)
    : shifted(text.padding, across, down);
  return { ...outside, labelPlacement: 'inside', padding };
}
