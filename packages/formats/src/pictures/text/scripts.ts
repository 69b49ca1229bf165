/** The scripts that are in daily use, by Unicode's names. */
const SCRIPTS = `Latin Han Arabic Cyrillic Greek Hebrew Hiragana Katakana Hangul Bopomofo Devanagari
  Bengali Gurmukhi Gujarati Oriya Tamil Telugu Kannada Malayalam Sinhala Thai Lao Tibetan Myanmar Khmer
  Georgian Armenian Ethiopic Mongolian Syriac Thaana Nko Tifinagh Cherokee Canadian_Aboriginal Yi`
  .split(/\s+/)
  .map((name) => ({ name, pattern: new RegExp(`\\p{Script=${name}}`, 'u') }));

/** Nothing for spaces, digits and signs, which go with any script. */
export function scriptOf(letter: string): string | undefined {
  return SCRIPTS.find(({ pattern }) => pattern.test(letter))?.name;
}

const MOST_EXAMPLES = 3;

function kindOf(letter: string): string {
  const script = scriptOf(letter)?.replace('_', ' ').replace(/^Han$/, 'Chinese');
  return (
    script ??
    (/\p{Extended_Pictographic}|\p{Regional_Indicator}/u.test(letter)
      ? 'emoji'
      : 'other characters')
  );
}

/** Such as `Chinese (中 文 字 …) and Thai (ก)`. */
export function describeLetters(letters: Iterable<string>): string {
  const kinds = new Map<string, string[]>();
  for (const letter of letters) {
    const examples = kinds.get(kindOf(letter)) ?? [];
    if (examples.length <= MOST_EXAMPLES)
      examples.push(examples.length < MOST_EXAMPLES ? letter : '…');
    kinds.set(kindOf(letter), examples);
  }
  const phrases = Array.from(kinds, ([kind, examples]) => `${kind} (${examples.join(' ')})`);
  return new Intl.ListFormat('en-GB').format(phrases);
}
