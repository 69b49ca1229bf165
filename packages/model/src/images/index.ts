// Tells whether a picture is within the limits, without decoding it. It is loaded on first use.

import { LIMITS, excessOver } from '../limits';
import type { DocumentRecord } from '../records';
import { pixelsOf } from './pixels';

export { headerOf, orientationOf, type BitmapHeader } from './pixels';

const EMBEDDED_PICTURE = /data:image\/[^"'<>)]*/g;
const MOST_PICTURES_IN_PICTURES = 4;

/** The bytes of a `data:` URL, one to a character. None if no browser could decode it either. */
export function contentOf(url: string): string {
  const comma = url.indexOf(',');
  const content = url
    .slice(comma + 1)
    .replaceAll(/%([\da-f]{2})/gi, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)));
  if (!/;\s*base64$/i.test(url.slice(0, comma).trimEnd())) return content;
  try {
    // Drawing programs break the lines of an attribute with character references.
    return atob(content.replaceAll(/&#\w+;/g, ''));
  } catch {
    return '';
  }
}

/** An SVG counts as the pictures that it holds. */
function pixelsIn(content: string, depth = 0): number {
  const own = pixelsOf(content);
  if (own !== undefined) return own;
  let sum = 0;
  for (const [url] of content.matchAll(EMBEDDED_PICTURE)) {
    sum += depth < MOST_PICTURES_IN_PICTURES ? pixelsIn(contentOf(url), depth + 1) : Infinity;
  }
  return sum;
}

/** Why the picture in a `data:` URL must not be decoded, as a clause; nothing if it may be. */
export function excessOfImage(url: string): string | undefined {
  const content = contentOf(url);
  if (content.length > LIMITS.imageBytes) return excessOver('imageBytes');
  return pixelsIn(content) > LIMITS.imagePixels ? excessOver('imagePixels') : undefined;
}

/** One warning for each picture of a document that is past a limit. */
export function imageWarnings(records: readonly DocumentRecord[]): string[] {
  return records.flatMap((record) => {
    const isEmbedded = record.kind === 'asset' && record.url.startsWith('data:');
    const excess = isEmbedded && excessOfImage(record.url);
    return excess ? `The image "${record.id}" is kept, but is not shown: ${excess}.` : [];
  });
}
