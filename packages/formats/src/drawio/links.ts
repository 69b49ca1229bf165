import type { Link } from '@armature/model';
import type { Cell } from './cells';
import { diagramIdOf } from './record-ids';

export const PAGE_LINK = 'data:page/id,';

/** Other `data:` links hold scripts for draw.io's viewer, and lead nowhere. */
export function linkOf({ data: { link } }: Cell): Link | undefined {
  if (link?.startsWith(PAGE_LINK)) return { diagram: diagramIdOf(link.slice(PAGE_LINK.length)) };
  return link && !link.startsWith('data:') ? { url: link } : undefined;
}
