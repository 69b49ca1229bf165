import { cornersOf, inflate, transformPoint, add, type Point, type Rect } from '@armature/geometry';
import type { ViewPart } from '../diagram/view-part';
import type { Figure, TextLine } from '../figures/figure';
import type { TextMeasurer } from '../figures/text-measurer';
import { occurrences } from './folding';

/** In ems. */
const ASCENT = 0.95;
const HEIGHT = 1.2;

function boxesInLine(line: TextLine, needle: string, measurer: TextMeasurer): Rect[] {
  function xAt(place: number): number {
    let [x, left] = [line.x, place];
    for (const { text, font, width } of line.spans) {
      if (left < text.length) return x + measurer.width(text.slice(0, left), font);
      x += width;
      left -= text.length;
    }
    return x;
  }
  const size = Math.max(...line.spans.map(({ font }) => font.size));
  return occurrences(line.spans.map(({ text }) => text).join(''), needle).map(({ start, end }) => ({
    x: xAt(start),
    y: line.baseline - ASCENT * size,
    width: xAt(end) - xAt(start),
    height: HEIGHT * size,
  }));
}

function boxesInFigure(figure: Figure, needle: string, measurer: TextMeasurer): Point[][] {
  if (figure.kind === 'text') {
    const boxes = figure.lines.flatMap((line) => boxesInLine(line, needle, measurer));
    // A match that runs from one line into the next is in neither, and has the whole text marked.
    return (boxes.length > 0 ? boxes : [figure.bounds]).map((box) => cornersOf(inflate(box, 1)));
  }
  if (figure.kind !== 'group') return [];
  const { children, matrix } = figure;
  const boxes = children.flatMap((child) => boxesInFigure(child, needle, measurer));
  return matrix ? boxes.map((box) => box.map((corner) => transformPoint(matrix, corner))) : boxes;
}

/** The corners of each match in a part's label as it was last drawn, in diagram coordinates. */
export function matchBoxes({ visual, domain }: ViewPart, needle: string): Point[][] {
  return boxesInFigure(visual.figure, needle, domain.notation.measurer).map((box) =>
    box.map((corner) => add(corner, visual.origin)),
  );
}
