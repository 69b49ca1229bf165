// Cuts text into pieces that each have one font, script and direction, and puts those in order.

import bidiFactory from 'bidi-js';
import { lettersOf } from './faces';
import { scriptOf } from './scripts';

export interface Piece<Source> {
  /** In the order of reading. */
  readonly text: string;
  readonly source: Source;
  /** Whether it runs from right to left. */
  readonly isBackward: boolean;
}

interface GrowingPiece<Source> extends Piece<Source> {
  text: string;
  script: string | undefined;
  /** How many changes of direction it lies within. */
  readonly level: number;
}

const bidi = bidiFactory();

/** Rule L2 of Unicode's bidirectional algorithm. */
function leftToRight<Source>(pieces: readonly GrowingPiece<Source>[], level = 1): Piece<Source>[] {
  const ordered: Piece<Source>[] = [];
  let deeper: GrowingPiece<Source>[] = [];
  const closeDeeper = (): void => {
    if (deeper.length > 0) ordered.push(...leftToRight(deeper, level + 1).reverse());
    deeper = [];
  };
  for (const piece of pieces) {
    if (piece.level < level) closeDeeper();
    (piece.level < level ? ordered : deeper).push(piece);
  }
  closeDeeper();
  return ordered;
}

/** From left to right. As on the canvas, the text as a whole runs that way. */
export function piecesOf<Source>(
  text: string,
  sourceOf: (letter: string) => Source,
): Piece<Source>[] {
  const { levels } = bidi.getEmbeddingLevels(text, 'ltr');
  const pieces: GrowingPiece<Source>[] = [];
  let at = 0;
  for (const letter of lettersOf(text)) {
    const level = levels[at] ?? 0;
    const piece = {
      text: letter,
      source: sourceOf(letter),
      level,
      isBackward: level % 2 === 1,
      script: scriptOf(letter),
    };
    at += letter.length;
    const last = pieces.at(-1);
    const isSameScript = !piece.script || !last?.script || piece.script === last.script;
    if (last && last.source === piece.source && last.level === piece.level && isSameScript) {
      last.text += letter;
      last.script ??= piece.script;
    } else pieces.push(piece);
  }
  return leftToRight(pieces);
}

/** Brackets face the other way in text that runs from right to left. */
export function mirrored(text: string): string {
  return Array.from(text, (character) => bidi.getMirroredCharacter(character) ?? character).join(
    '',
  );
}
