import { foldText, placesOf, unfolding, type Span } from './folding';
import { wordsOf } from './words';

export interface FuzzyMatch {
  /** Higher is better. Only scores for one query can be compared. */
  readonly score: number;
  /** In order, and never overlapping. */
  readonly spans: readonly Span[];
}

const SCORES = { wholeWord: 5, wordStart: 4, insideWord: 2, scattered: 1 };
const LETTER_OR_DIGIT = /[\p{L}\p{N}]/u;

function isGap(text: string, at: number): boolean {
  return !LETTER_OR_DIGIT.test(text[at] ?? ' ');
}

/** The letters in their order. Each begins a word, or is in the same word as the one before. */
function scattered(text: string, word: string): Span[] | undefined {
  /** For the letters so far: by where the last one is, where they all are. */
  let trails = new Map<number, number[]>([[-1, []]]);
  for (const letter of word.split('')) {
    const longer = new Map<number, number[]>();
    for (const at of placesOf(text, letter)) {
      const leadsHere = (last: number): boolean =>
        last < at && (isGap(text, at - 1) || (last >= 0 && !text.slice(last, at).includes(' ')));
      const trail = [...trails].findLast(([last]) => leadsHere(last))?.[1];
      if (trail) longer.set(at, [...trail, at]);
    }
    trails = longer;
  }
  const [first] = trails.values();
  return first?.map((at) => ({ start: at, end: at + 1 }));
}

function matchWord(text: string, word: string): FuzzyMatch | undefined {
  const [best] = placesOf(text, word)
    .map((start): FuzzyMatch => {
      const end = start + word.length;
      const atStart = isGap(text, end) ? SCORES.wholeWord : SCORES.wordStart;
      const score = isGap(text, start - 1) ? atStart : SCORES.insideWord;
      return { score, spans: [{ start, end }] };
    })
    .sort((a, b) => b.score - a.score);
  if (best) return best;
  const spans = scattered(text, word);
  return spans && { score: SCORES.scattered, spans };
}

function merged(spans: readonly Span[]): Span[] {
  const result: Span[] = [];
  for (const span of spans.toSorted((a, b) => a.start - b.start)) {
    const last = result.at(-1);
    if (!last || last.end < span.start) result.push(span);
    else result[result.length - 1] = { start: last.start, end: Math.max(last.end, span.end) };
  }
  return result;
}

/** Matches if each word of the query does, in any order: whole, in part or as an abbreviation. */
export function fuzzyMatch(query: string, title: string): FuzzyMatch | undefined {
  const text = foldText(title);
  const found: FuzzyMatch[] = [];
  for (const word of wordsOf(query)) {
    const match = matchWord(text, word);
    if (!match) return undefined;
    found.push(match);
  }
  const unfold = unfolding(title);
  return {
    score: found.reduce((sum, { score }) => sum + score, 0),
    spans: merged(found.flatMap(({ spans }) => spans)).flatMap((span) => {
      const [start, end] = [unfold(span.start), unfold(span.end)];
      return start === undefined || end === undefined ? [] : [{ start, end }];
    }),
  };
}
