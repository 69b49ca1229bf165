// The keys of a draw.io style that give each aspect of a view's look.

import { lineOf } from '@armature/core';
import { tidy } from '@armature/geometry';
import { FACINGS, sameValue, type ResolvedStyle } from '@armature/model';
import { opaque } from '../../alpha';
import type { CellStyle } from '../cell-style';
import { lineShapeOf } from '../look/edge';
import { directionOf } from '../look/node';
import { drawingFor, shapeNameOf } from '../look/shape-names';
import { PREFIX } from '../look/stock-names';
import { STRIKE } from '../look/text';
import { FONT_NAMES, colorEntries, fontStyleOf, percentOf } from './paint';
import type { StyleEntries } from './style-text';

export type Aspect = keyof ResolvedStyle;

/** `read` is the look that the cell, whose style is `written`, has so far. */
type Spelling = (wanted: ResolvedStyle, read: ResolvedStyle, written: CellStyle) => StyleEntries;

export type Spellings = Partial<Record<Aspect, Spelling>>;

const PLACES = {
  inside: [undefined, 'middle'],
  above: [undefined, 'top'],
  below: [undefined, 'bottom'],
  left: ['left', 'middle'],
  right: ['right', 'middle'],
};
const HEADER_KEYS = new Map([
  ['swimlane', 'startSize'],
  ['table', 'startSize'],
  ['umlLifeline', 'size'],
  ['mxgraph.bpmn.swimlane', 'startSize'],
]);
const HAS_BODY = new Set(['swimlane', 'mxgraph.bpmn.swimlane', 'table', 'umlFrame']);

const shapeOf = (written: CellStyle): string => written.get('shape') ?? '';
/** A view has its strikethrough in its runs, so that bit is settled with its text. */
const emphasis: Spelling = (wanted, _, written) => {
  const struckOut = written.number('fontStyle', 0) & STRIKE;
  return { fontStyle: fontStyleOf(wanted) + struckOut };
};

const dashes: Spelling = (wanted) => {
  const pattern = lineOf({ ...wanted, strokeWidth: 1 }).dashes?.join(' ');
  return { dashed: pattern ? 1 : 0, dashPattern: pattern, fixDash: undefined };
};

/** Only those that the cell's shape takes. Each has the name that draw.io has for it. */
const params: Spelling = (wanted, read, written) => {
  if (shapeOf(written) === 'image') return { imageAspect: wanted.params.stretches ? 0 : undefined };
  const drawing = lineShapeOf(written) ?? drawingFor(PREFIX + shapeNameOf(written));
  const keys = Object.keys(drawing?.params ?? {}).filter(
    (key) => wanted.params[key] !== read.params[key],
  );
  return Object.fromEntries(
    keys.map((key) => {
      const value = wanted.params[key];
      return [key, typeof value === 'boolean' ? Number(value) : value];
    }),
  );
};

/** What HTML in a label can override. */
export const FONT: Spellings = {
  fontFamily: ({ fontFamily }) => ({ fontFamily: FONT_NAMES[fontFamily], fontSource: undefined }),
  fontSize: ({ fontSize }) => ({ fontSize }),
  fontColor: ({ fontColor }) =>
    fontColor === 'none'
      ? { noLabel: 1 }
      : { ...colorEntries(fontColor, 'fontColor', 'textOpacity'), noLabel: undefined },
  bold: emphasis,
  italic: emphasis,
  underline: emphasis,
  align: ({ align }) => ({ align }),
};

export const TEXT: Spellings = {
  ...FONT,
  verticalAlign: ({ verticalAlign }) => ({ verticalAlign }),
  labelFill: ({ labelFill }) => ({ labelBackgroundColor: labelFill }),
  labelStroke: ({ labelStroke }) => ({ labelBorderColor: labelStroke }),
  verticalLabel: ({ verticalLabel }) => ({ horizontal: Number(!verticalLabel) }),
};

export const WRAPPING: Spellings = {
  wrap: ({ wrap }) => ({ whiteSpace: wrap ? 'wrap' : undefined, whitespace: undefined }),
};

export const LINE: Spellings = {
  stroke: ({ stroke }, _, written) =>
    shapeOf(written) === 'image'
      ? { imageBorder: stroke }
      : colorEntries(stroke, 'strokeColor', 'strokeOpacity'),
  strokeWidth: ({ strokeWidth }) => ({ strokeWidth }),
  dash: dashes,
  dashPattern: dashes,
  shadow: ({ shadow }) => ({ shadow: Number(shadow) }),
  opacity: ({ opacity }) => ({ opacity: percentOf(opacity) }),
};

export const SURFACE: Spellings = {
  fill: ({ fill }, _, written) =>
    shapeOf(written) === 'image'
      ? { imageBackground: fill }
      : colorEntries(fill, 'fillColor', 'fillOpacity'),
  gradient: ({ gradient }) => ({ gradientColor: opaque(gradient) }),
  gradientDirection: ({ gradientDirection }) => ({ gradientDirection }),
  params,
};

export const SHAPE: Spellings = {
  ...SURFACE,
  ...LINE,
  radius: ({ radius }) =>
    radius > 0 ? { rounded: 1, absoluteArcSize: 1, arcSize: tidy(2 * radius) } : { rounded: 0 },
  facing(wanted, read, written) {
    const turns = FACINGS.indexOf(wanted.facing) - FACINGS.indexOf(read.facing);
    return { direction: FACINGS[(directionOf(written) + turns + 4) % 4] };
  },
  flipX: (_wanted, _read, written) => ({ flipH: Number(!written.flag('flipH')) }),
  flipY: (_wanted, _read, written) => ({ flipV: Number(!written.flag('flipV')) }),
  headerSize({ headerSize }, _, written) {
    const key = HEADER_KEYS.get(shapeOf(written));
    return key ? { [key]: headerSize } : {};
  },
  bodyFill: ({ bodyFill }, _, written) =>
    HAS_BODY.has(shapeOf(written)) ? { swimlaneFillColor: bodyFill } : {},
  ...TEXT,
  ...WRAPPING,
  clipLabel: ({ clipLabel }) => ({ overflow: clipLabel ? 'hidden' : undefined }),
  labelPlacement({ labelPlacement }) {
    const [labelPosition, verticalLabelPosition] = PLACES[labelPlacement];
    return { labelPosition, verticalLabelPosition };
  },
};

/** A document may have been imported before these could be shown. */
export const LATER_ASPECTS: readonly Aspect[] = [
  'params',
  'gradient',
  'gradientDirection',
  'shadow',
  'dashPattern',
  'labelStroke',
  'startArrowSize',
];

/** Those that have a spelling, in its order. */
export function differences(
  spellings: Spellings,
  wanted: ResolvedStyle,
  read: ResolvedStyle,
): Aspect[] {
  const aspects = Object.keys(spellings) as Aspect[];
  return aspects.filter((aspect) => !sameValue(wanted[aspect], read[aspect]));
}
