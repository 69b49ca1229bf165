// A strict Content-Security-Policy blocks the styles in any HTML that the page parses, even if that
// is never shown. They say what is bold, so they are renamed first and then set from script.

import { DOMParser, type ParseOptions, type Schema, type Slice } from 'prosemirror-model';

const PARKED_STYLE = 'data-pasted-style';
const START_TAG = /<[a-z][^<>]*>/gi;
/** These have no text of the user's. The policy would report each. */
const HEAD_MATTER = /<style\b[^]*?(?:<\/style>|$)|<base\b[^<>]*>/gi;
const NEXT_CELL = /(?=<\/t[dh]>\s*<t[dh])/gi;

export function preparedHtml(html: string): string {
  return (
    html
      .replaceAll(HEAD_MATTER, '')
      .replaceAll(START_TAG, (tag) => tag.replace(/\sstyle\s*=/i, ` ${PARKED_STYLE}=`))
      // The cells of a table would otherwise run together.
      .replaceAll(NEXT_CELL, ' ')
  );
}

/** Reads what `preparedHtml` gives. */
export class PastedHtmlParser extends DOMParser {
  constructor(schema: Schema) {
    super(schema, DOMParser.fromSchema(schema).rules);
  }

  override parseSlice(root: Node, options?: ParseOptions): Slice {
    const styled = root instanceof Element ? root.querySelectorAll(`[${PARKED_STYLE}]`) : [];
    for (const element of styled) {
      if (!(element instanceof HTMLElement)) continue;
      element.style.cssText = element.getAttribute(PARKED_STYLE) ?? '';
    }
    return super.parseSlice(root, options);
  }
}
