import type { PaletteProvider } from './declarations';

/** `de-CH` gives `de-ch`, and then `de`. */
function fallbacksOf(language: string): string[] {
  const subtags = language.toLowerCase().split('-');
  return subtags.map((_, dropped) => subtags.slice(0, subtags.length - dropped).join('-'));
}

/** The text for a key, in the first of the languages that has one. Any other text is itself. */
export function translate(
  text: string,
  { messages = {} }: PaletteProvider,
  languages: readonly string[],
): string {
  const tables = Object.entries(messages);
  for (const wanted of [...languages.flatMap(fallbacksOf), 'default']) {
    const [, table] = tables.find(([language]) => language.toLowerCase() === wanted) ?? [];
    if (table && Object.hasOwn(table, text)) return table[text] ?? text;
  }
  return text;
}
