import { find, type Link, type ModelReader } from '@armature/model';
import type { ViewPart } from '../diagram/view-part';
import type { Editor } from '../editor/editor';

const SAFE_PROTOCOLS = new Set(['http:', 'https:', 'mailto:']);
const EMAIL_ADDRESS = /^[^\s@/:]+@[^\s@/:]+\.[^\s@/:]+$/;
const HOST_AND_PATH = /^(?:localhost|[^\s./:?#]+(?:\.[^\s./:?#]+)+)(?::\d+)?(?:[/?#]|$)/;

export const UNSAFE_LINK_REFUSAL = 'A link must be a web address (http or https) or an email.';

/** The address in its normal form, if it is of a kind that may be opened: http, https or mailto. */
export function safeUrl(address: string): string | undefined {
  try {
    const { protocol, href } = new URL(address);
    return SAFE_PROTOCOLS.has(protocol) ? href : undefined;
  } catch {
    return undefined;
  }
}

/** Takes an address as people type it, which is often without its scheme. */
export function typedUrl(text: string): string | undefined {
  const typed = text.trim();
  if (EMAIL_ADDRESS.test(typed)) return safeUrl(`mailto:${typed}`);
  return safeUrl(HOST_AND_PATH.test(typed) ? `https://${typed}` : typed);
}

/** A view's own link, or else that of the nearest view that it lies in. */
export function linkAt(part: ViewPart | undefined): Link | undefined {
  return part && (part.model.link ?? linkAt(part.parentView));
}

/** Where a link leads, in a few words. */
export function describeLink(link: Link, model: ModelReader): string {
  if ('url' in link) return link.url.replace(/^(?:https:\/\/|mailto:)/, '').replace(/\/$/, '');
  return find(model, 'diagram', link.diagram)?.name ?? 'Missing diagram';
}

/** Shows the linked diagram, or hands a safe address to `open`. Otherwise it says why not. */
export function followLink(editor: Editor, link: Link, open: (url: string) => void): void {
  const { domain } = editor;
  if ('url' in link) {
    const url = safeUrl(link.url);
    if (url === undefined) domain.announceRefusal(UNSAFE_LINK_REFUSAL);
    else open(url);
  } else if (find(domain.store, 'diagram', link.diagram)) {
    editor.showDiagram(link.diagram);
  } else {
    domain.announceRefusal('The diagram that this link leads to is not in this document.');
  }
}
