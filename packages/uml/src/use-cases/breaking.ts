// Breaks a name into lines of about one length, as suits an ellipse or the caption of a figure.

/** Of the font's size. It errs on the wide side, since nothing here can measure. */
export const LETTER_WIDTH = 0.6;

function filled(words: readonly string[], length: number): string[] {
  const lines: string[] = [];
  for (const word of words) {
    const last = lines.at(-1);
    if (last !== undefined && last.length + 1 + word.length <= length)
      lines[lines.length - 1] = `${last} ${word}`;
    else lines.push(word);
  }
  return lines;
}

/** As few lines as have at most `room` letters each, unless the block would then be too tall. */
export function evenLines(text: string, room: number): string[] {
  const words = text.split(' ');
  const mostLines = Math.ceil(Math.sqrt(text.length / 6));
  const count = Math.max(Math.min(filled(words, room).length, mostLines), 1);
  let length = Math.floor(text.length / count);
  while (filled(words, length).length > count) length++;
  return filled(words, length);
}
