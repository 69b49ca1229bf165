import { entityText } from '../../textual/in/entities';
import { unquoted } from '../../textual/in/source';

/** Other words in angle brackets are likelier to be generics than HTML. */
const TAG =
  /(?<!<)<\/?(?:a|b|i|u|s|p|em|strong|small|big|code|span|div|font|sub|sup|center|h\d|ul|ol|li|img|hr)(?: [^<>]*)?\/?>/g;
const ICON = /\bfa[bklrs]?:fa-[\w-]+ ?/g;
const ENTITY = /&#x[\da-f]+;|&?#\w+;|&\w+;/gi;

/** Mermaid spells an entity `#quot;` or `#35;`, and lets HTML's own through. */
export function decoded(text: string): string {
  return text.replaceAll(ENTITY, (written) => {
    const entity = written.replace(/^#(?=\d+;)/, '&#').replace(/^#/, '&');
    const meant = entityText(entity);
    return meant.length < 3 ? meant : written;
  });
}

function withoutMarkdown(text: string): string {
  return text.replaceAll(/(?<![\w*])(\*{1,3}|_{1,2})(?=\S)([^*_\n]+)\1(?![\w*])/g, '$2');
}

/** The plain text of a label, which may be quoted, and may hold HTML or Markdown. */
export function labelOf(written: string | undefined = ''): string {
  const text = unquoted(written.trim());
  const plain = /^`.*`$/s.test(text) ? withoutMarkdown(text.slice(1, -1)) : text;
  const lines = plain
    .replaceAll(TAG, '')
    .replaceAll(ICON, '')
    .split(/<\/?br ?\/?>|\\n|\n/i);
  return decoded(
    lines
      .map((line) => line.trim())
      .join('\n')
      .trim(),
  );
}
