import type { Finder, Replacement, Span } from '@armature/core';

/** In UTF-16 code units: how much of a label is shown before its match, and after it. */
const LEAD = 20;
const TRAIL = 80;

function counted(count: number): string {
  return `${count.toLocaleString()} ${count === 1 ? 'match' : 'matches'}`;
}

export function countOf({ matches: { length }, index }: Finder): string {
  if (index !== undefined) return `${(index + 1).toLocaleString()} of ${length.toLocaleString()}`;
  return length === 0 ? 'No matches' : counted(length);
}

export function reportOf({ replaced, skipped, refusal = '' }: Replacement): string {
  const done = replaced > 0 ? `Replaced ${counted(replaced)}.` : '';
  return `${done} ${skipped > 0 ? `Skipped ${counted(skipped)}. ${refusal}` : ''}`.trim();
}

/** The stretch of a text round a match, and where the match is in that. */
export function excerptOf(text: string, { start, end }: Span): { text: string; spans: Span[] } {
  // A cut may have parted a pair of surrogates.
  const lead =
    start > LEAD
      ? `…${text.slice(start - LEAD, start).replace(/^\p{Cs}/u, '')}`
      : text.slice(0, start);
  return {
    text: lead + text.slice(start, end + TRAIL),
    spans: [{ start: lead.length, end: lead.length + end - start }],
  };
}
