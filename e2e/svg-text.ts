/** The page's security policy forbids a style element, even in a document that it only parses. */
export function withoutFonts(svg: unknown): string {
  return String(svg).replace(/<style>[^<]*<\/style>/, '');
}
