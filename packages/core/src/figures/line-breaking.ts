import {
  listMarkers,
  paragraphsOf,
  showableLabel,
  type Alignment,
  type Label,
  type Paragraph,
  type ResolvedStyle,
  type TextRun,
} from '@armature/model';
import type { TextSpan } from './figure';
import type { Font, TextMeasurer } from './text-measurer';

export interface BrokenLine {
  readonly spans: readonly TextSpan[];
  readonly width: number;
  /** The largest font size on the line. */
  readonly size: number;
  readonly align: Alignment;
  /** Zero unless the line is in a list item. */
  readonly indent: number;
  /** The bullet or number that hangs in the indent. */
  readonly marker: TextSpan | undefined;
  readonly isRuledBelow: boolean;
}

/** Text from one run. */
interface Piece {
  readonly text: string;
  readonly run: TextRun;
}

/** In multiples of the marker's font size: the indent of each level, and the gap after a marker. */
export const LIST_INDENT = 1.5;
export const MARKER_GAP = 0.4;

/** A tab is shown as this. */
export const TAB_SPACES = '    ';

/** Chinese, Japanese and Korean letters, and emoji. */
const IDEOGRAPH = String.raw`[\u2e80-\u9fff\uac00-\ud7a3\uf900-\ufaff\uff00-\uffef\u{1f300}-\u{1faff}]`;
const OPENING = String.raw`[（「『【《(\[{“\u200d]`;
const CLOSING = String.raw`[、。，．：；！？）」』】》.,:;!?)\]}”…\u200d\p{M}\p{Emoji_Modifier}]|ー`;

/** Where a line may end. These follow a browser's rules, so that a label wraps as it was typed. */
const BREAKS = [
  '(?<= )',
  String.raw`(?<=\S[-–—?…])(?=\p{L})`,
  String.raw`(?<=[\p{L}\d][-–—?])(?=\d)`,
  String.raw`(?<=[\p{L}\d])(?=—)`,
  `(?:(?<=${IDEOGRAPH})|(?=${IDEOGRAPH}))(?<!${OPENING})(?!${CLOSING})`,
];
const BREAK_OPPORTUNITY = new RegExp(`(?:${BREAKS.join('|')})(?! )`, 'uy');

function canBreakBetween(before: string, after: string): boolean {
  BREAK_OPPORTUNITY.lastIndex = before.length;
  return BREAK_OPPORTUNITY.test(before + after);
}

/** These are written without spaces, so only a dictionary can tell where their words end. */
const UNSPACED = /[\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}]/u;

/** In some engines each segment costs as much as the whole text, so that is given in stretches. */
const LONGEST_SEGMENTED = 400;

function* segmentsOf(text: string, segmenter: Intl.Segmenter): Iterable<string> {
  for (let start = 0; start < text.length;) {
    const end = start + LONGEST_SEGMENTED;
    const segments = [...segmenter.segment(text.slice(start, end))];
    // The cut may have gone through a letter, or through the pair of code units that ends one.
    const sure = end < text.length && segments.length > 2 ? segments.slice(0, -2) : segments;
    for (const { segment } of sure) {
      start += segment.length;
      yield segment;
    }
  }
}

function splitAtBreaks(text: string): string[] {
  const parts = text.split(BREAK_OPPORTUNITY);
  if (!UNSPACED.test(text)) return parts;
  const segmenter = new Intl.Segmenter('th', { granularity: 'word' });
  return parts.flatMap((part) => {
    const words: string[] = [];
    for (const segment of segmentsOf(part, segmenter)) {
      words.push(UNSPACED.test(segment) ? segment : (words.pop() ?? '') + segment);
    }
    return words;
  });
}

/** Groups pieces into stretches that must stay on one line. A word may span several runs. */
function wordsOf(pieces: readonly Piece[]): Piece[][] {
  const words: Piece[][] = [];
  let previousText = '';
  for (const { text, run } of pieces) {
    const continuesWord = previousText !== '' && !canBreakBetween(previousText, text);
    splitAtBreaks(text).forEach((part, index) => {
      if (index === 0 && continuesWord) words.at(-1)?.push({ text: part, run });
      else words.push([{ text: part, run }]);
    });
    previousText = text;
  }
  return words;
}

/** Joins pieces of one run, and drops the spaces at the end. */
function joinPieces(pieces: readonly Piece[]): Piece[] {
  const joined: Piece[] = [];
  for (const { text, run } of pieces) {
    const earlier = joined.at(-1)?.run === run ? joined.pop()?.text : undefined;
    joined.push({ text: (earlier ?? '') + text, run });
  }
  const last = joined.pop();
  return last ? [...joined, { ...last, text: last.text.trimEnd() }] : joined;
}

const PLAIN_ASCII = /^[ -~]*$/;

function lettersOf(word: readonly Piece[]): Piece[][] {
  return word.flatMap(({ text, run }) => {
    const letters = PLAIN_ASCII.test(text) ? text : segmentsOf(text, new Intl.Segmenter());
    return Array.from(letters, (letter) => [{ text: letter, run }]);
  });
}

/**
 * How much wider than its room a word may be before it is broken. Only a shape that grows breaks
 * words at all, and centred text uses up its padding first.
 */
export function spillOf({ grow, align, padding: [, right, , left] }: ResolvedStyle): number {
  if (!grow) return Infinity;
  return align === 'center' ? Math.max(left + right, 0) : 0;
}

export function fontOf(run: TextRun | undefined, style: ResolvedStyle): Font {
  return {
    family: run?.family ?? style.fontFamily,
    size: run?.size ?? style.fontSize,
    bold: run?.bold ?? style.bold,
    italic: run?.italic ?? style.italic,
  };
}

/** Most labels are plain text that needs no wrapping, and are spared all the rest. */
function plainLines(
  text: string,
  style: ResolvedStyle,
  maxWidth: number,
  measurer: TextMeasurer,
): BrokenLine[] | undefined {
  const { fontColor: color, underline, align } = style;
  const font = fontOf(undefined, style);
  const lines: BrokenLine[] = [];
  for (const paragraph of text.split(/\r\n?|\n/)) {
    const shown = paragraph.replaceAll('\t', TAB_SPACES).trimEnd();
    const width = paragraph === '' ? 0 : measurer.width(shown, font);
    if (width > maxWidth) return undefined;
    const spans = paragraph === '' ? [] : [{ text: shown, font, color, underline, width }];
    const { size } = font;
    lines.push({ spans, width, size, align, indent: 0, marker: undefined, isRuledBelow: false });
  }
  return lines;
}

/** Breaks a label into lines no wider than `maxWidth`, but for words that spill. */
export function breakLines(
  whole: Label,
  style: ResolvedStyle,
  maxWidth: number,
  measurer: TextMeasurer,
): BrokenLine[] {
  const label = showableLabel(whole);
  const plain = typeof label === 'string' && plainLines(label, style, maxWidth, measurer);
  if (plain) return plain;

  function spanOf({ text, run }: Piece): TextSpan {
    const font = fontOf(run, style);
    const color = run.color ?? style.fontColor;
    const underline = run.underline ?? style.underline;
    const { strike, rise } = run;
    return { text, font, color, underline, strike, rise, width: measurer.width(text, font) };
  }

  const widthOf = (spans: readonly TextSpan[]): number =>
    spans.reduce((sum, span) => sum + span.width, 0);
  const inkWidthOf = (pieces: readonly Piece[]): number => widthOf(joinPieces(pieces).map(spanOf));

  /** A word that is too wide makes its whole paragraph wider, as it does in a browser. */
  function wrap(pieces: readonly Piece[], room: number): Piece[][] {
    if (room === Infinity || inkWidthOf(pieces) <= room) return [[...pieces]];
    const words = wordsOf(pieces);
    const widest = words.reduce((most, word) => Math.max(most, inkWidthOf(word)), room);
    const limit = Math.min(widest, room + spillOf(style));
    const lines: Piece[][] = [];
    let width = 0;
    const startLine = (): void => {
      lines.push([]);
      width = 0;
    };
    for (const word of words) {
      const isTooWide = inkWidthOf(word) > limit;
      if (lines.length === 0 || width + inkWidthOf(word) > limit) startLine();
      for (const stretch of isTooWide ? lettersOf(word) : [word]) {
        const ink = inkWidthOf(stretch);
        if (isTooWide && width > 0 && ink > 0 && width + ink > limit) startLine();
        lines.at(-1)?.push(...stretch);
        width += widthOf(stretch.map(spanOf));
      }
    }
    return lines;
  }

  function linesOf(paragraph: Paragraph, markerText: string | undefined): BrokenLine[] {
    const { runs, level = 0, blankSize = style.fontSize } = paragraph;
    const pieces = runs.map((run) => ({ text: run.text.replaceAll('\t', TAB_SPACES), run }));
    const { size, color } = runs[0] ?? {};
    const marker = markerText
      ? spanOf({ text: markerText, run: { text: '', size, color, underline: false } })
      : undefined;
    const indent = marker ? (level + 1) * LIST_INDENT * marker.font.size : 0;
    const leastSize = runs.some((run) => run.size === undefined) ? style.fontSize : 0;

    return wrap(pieces, maxWidth - indent).map((line, index, all) => {
      const spans = joinPieces(line).map(spanOf);
      return {
        spans,
        width: widthOf(spans),
        size: spans.reduce((most, span) => Math.max(most, span.font.size), leastSize) || blankSize,
        align: marker ? 'left' : (line[0]?.run.align ?? style.align),
        indent,
        marker: index === 0 ? marker : undefined,
        isRuledBelow: index === all.length - 1 && paragraph.rule === true,
      };
    });
  }

  const paragraphs = paragraphsOf(label);
  const markers = listMarkers(paragraphs);
  return paragraphs.flatMap((paragraph, index) => linesOf(paragraph, markers[index]));
}
