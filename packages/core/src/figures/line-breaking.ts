import type { Alignment, Label, ResolvedStyle, TextRun } from '@armature/model';
import type { TextSpan } from './figure';
import type { TextMeasurer } from './text-measurer';

export interface BrokenLine {
  readonly spans: readonly TextSpan[];
  readonly width: number;
  /** The largest font size on the line. */
  readonly size: number;
  readonly align: Alignment;
  readonly isRuledBelow: boolean;
}

/** Text from one run. */
interface Piece {
  readonly text: string;
  readonly run: TextRun;
}

interface Paragraph {
  readonly pieces: Piece[];
  /** The run that an empty paragraph takes its height from. */
  readonly run: TextRun;
  isRuledBelow: boolean;
}

const IDEOGRAPH = String.raw`[\u2e80-\u9fff\uf900-\ufaff\uff00-\uffef]`;
const CLOSING = '[、。，．：；！？）」』】》ー]';
/** After spaces, after a hyphen within a word, and on either side of an ideograph. */
const BREAK_OPPORTUNITY = new RegExp(
  String.raw`(?:(?<= )|(?<=\p{L}-)|(?<=${IDEOGRAPH})|(?=${IDEOGRAPH}))(?! |${CLOSING})`,
  'u',
);

/** These are written without spaces, so only a dictionary can tell where their words end. */
const UNSPACED = /[\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}]/u;

function splitAtBreaks(text: string): string[] {
  const parts = text.split(BREAK_OPPORTUNITY);
  if (!UNSPACED.test(text)) return parts;
  const segmenter = new Intl.Segmenter('th', { granularity: 'word' });
  return parts.flatMap((part) => {
    const words: string[] = [];
    for (const { segment } of segmenter.segment(part)) {
      words.push(UNSPACED.test(segment) ? segment : (words.pop() ?? '') + segment);
    }
    return words;
  });
}

function paragraphsOf(label: Label): Paragraph[] {
  const runs = typeof label === 'string' ? [{ text: label }] : label;
  const paragraphs: Paragraph[] = [];
  for (const run of runs) {
    const texts = run.text.replaceAll('\t', '    ').split(/\r\n?|\n/);
    texts.forEach((text, index) => {
      const last = paragraphs.at(-1);
      if (last && index > 0) last.isRuledBelow = run.rule ?? false;
      if (!last || index > 0) paragraphs.push({ pieces: [], run, isRuledBelow: false });
      if (text !== '') paragraphs.at(-1)?.pieces.push({ text, run });
    });
  }
  return paragraphs;
}

/** Groups pieces into stretches that must stay on one line. A word may span several runs. */
function wordsOf(pieces: readonly Piece[]): Piece[][] {
  const words: Piece[][] = [];
  let previousText = '';
  for (const { text, run } of pieces) {
    const seam = previousText.slice(-1) + text.slice(0, 1);
    const continuesWord = previousText !== '' && seam.split(BREAK_OPPORTUNITY).length === 1;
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

/** Breaks a label into lines no wider than `maxWidth`. A word that is wider stays whole. */
export function breakLines(
  label: Label,
  style: ResolvedStyle,
  maxWidth: number,
  measurer: TextMeasurer,
): BrokenLine[] {
  function spanOf({ text, run }: Piece): TextSpan {
    const font = {
      family: run.family ?? style.fontFamily,
      size: run.size ?? style.fontSize,
      bold: run.bold ?? style.bold,
      italic: run.italic ?? style.italic,
    };
    const color = run.color ?? style.fontColor;
    const underline = run.underline ?? style.underline;
    return { text, font, color, underline, width: measurer.width(text, font) };
  }

  const widthOf = (spans: readonly TextSpan[]): number =>
    spans.reduce((sum, span) => sum + span.width, 0);

  function lineOf(pieces: readonly Piece[], paragraph: Paragraph, isLast: boolean): BrokenLine {
    const spans = joinPieces(pieces).map(spanOf);
    const largest = spans.reduce((size, span) => Math.max(size, span.font.size), 0);
    return {
      spans,
      width: widthOf(spans),
      size: largest || (paragraph.run.size ?? style.fontSize),
      align: pieces[0]?.run.align ?? style.align,
      isRuledBelow: isLast && paragraph.isRuledBelow,
    };
  }

  return paragraphsOf(label).flatMap((paragraph) => {
    const whole = lineOf(paragraph.pieces, paragraph, true);
    if (whole.width <= maxWidth) return [whole];

    const lines: BrokenLine[] = [];
    let pieces: Piece[] = [];
    let width = 0;
    for (const word of wordsOf(paragraph.pieces)) {
      if (pieces.length > 0 && width + widthOf(joinPieces(word).map(spanOf)) > maxWidth) {
        lines.push(lineOf(pieces, paragraph, false));
        [pieces, width] = [[], 0];
      }
      pieces.push(...word);
      width += widthOf(word.map(spanOf));
    }
    return [...lines, lineOf(pieces, paragraph, true)];
  });
}
