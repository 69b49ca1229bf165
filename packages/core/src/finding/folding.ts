/** A stretch of a text, in UTF-16 code units. The end is not included. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

/** Marks that leave a letter the same letter: those of Latin, Greek, Cyrillic, Hebrew and Arabic. */
const ACCENT = String.raw`[\u0300-\u036f\u05b0-\u05bd\u05c1\u05c2\u064b-\u0652\ufe00-\ufe0f]`;
/** The voicing marks of kana make another letter, whether or not they are stored apart from it. */
const VOICING = String.raw`[\u3099\u309a\uff9e\uff9f]`;
const ACCENTS = new RegExp(ACCENT, 'gu');
const LETTERS = new RegExp(String.raw`\r\n|[^](?:${ACCENT}|${VOICING})*`, 'gu');
const UNUSUAL_LETTERS = new RegExp(String.raw`\r\n|[^ -~](?:${ACCENT}|${VOICING})*`, 'gu');
const PLAIN = /^[ -~\n]*$/;

/** What Unicode does not take apart, but people type without its ornament. */
const SPELLINGS: Readonly<Record<string, string>> = {
  ß: 'ss',
  æ: 'ae',
  œ: 'oe',
  ø: 'o',
  ł: 'l',
  đ: 'd',
  ı: 'i',
  ς: 'σ',
  '’': "'",
};

const foldedLetters = new Map<string, string>();

function foldLetter(letter: string): string {
  let folded = foldedLetters.get(letter);
  if (folded === undefined) {
    const bare = letter.normalize('NFKD').toLowerCase().replace(ACCENTS, '').normalize('NFC');
    folded = SPELLINGS[bare] ?? bare.replace(/\s+/, ' ');
    foldedLetters.set(letter, folded);
  }
  return folded;
}

/** A text without its case and accents, and with a space for each line break. */
export function foldText(text: string): string {
  return text.replace(UNUSUAL_LETTERS, foldLetter).toLowerCase();
}

/** Leads from a place in the folded text to the same place in the text. Inside a letter is none. */
export function unfolding(text: string): (place: number) => number | undefined {
  if (PLAIN.test(text)) return (place) => place;
  const places = [0];
  let [folded, unfolded] = [0, 0];
  for (const letter of text.match(LETTERS) ?? []) {
    folded += foldLetter(letter).length;
    unfolded += letter.length;
    places[folded] = unfolded;
  }
  return (place) => places[place];
}

/** Each place where a piece begins in a text, even where two overlap. */
export function placesOf(text: string, part: string): number[] {
  const places: number[] = [];
  for (let at = text.indexOf(part); at >= 0; at = text.indexOf(part, at + 1)) places.push(at);
  return places;
}

/** Where a folded needle occurs in a text, as whole letters and without overlapping. */
export function occurrences(text: string, needle: string, folded = foldText(text)): Span[] {
  let at = needle === '' ? -1 : folded.indexOf(needle);
  if (at < 0) return [];
  const unfold = unfolding(text);
  const spans: Span[] = [];
  while (at >= 0) {
    const [start, end] = [unfold(at), unfold(at + needle.length)];
    const isWhole = start !== undefined && end !== undefined;
    if (isWhole) spans.push({ start, end });
    at = folded.indexOf(needle, at + (isWhole ? needle.length : 1));
  }
  return spans;
}
