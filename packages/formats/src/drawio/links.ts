import { derivedId, type Link } from '@armature/model';
import type { Cell } from './cells';
import { FORMAT } from './kept';

export const PAGE_LINK = 'data:page/id,';

/** Other `data:` links hold scripts for draw.io's viewer, and lead nowhere. */
export function linkOf({ data: { link } }: Cell): Link | undefined {
  if (link?.startsWith(PAGE_LINK))
    return { diagram: derivedId(FORMAT, link.slice(PAGE_LINK.length), 0) };
  return link && !link.startsWith('data:') ? { url: link } : undefined;
}
