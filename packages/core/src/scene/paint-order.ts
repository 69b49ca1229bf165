import { compareSiblings, find } from '@armature/model';
import type { ViewPart } from '../diagram/view-part';
import type { Visual } from './visual';

/** Views that name no layer are behind all that do. */
function compareLayers({ model: a, domain }: ViewPart, { model: b }: ViewPart): number {
  if (a.layer === b.layer) return 0;
  const [first, second] = [
    find(domain.store, 'layer', a.layer),
    find(domain.store, 'layer', b.layer),
  ];
  if (first && second) return compareSiblings(first, second);
  return first ? 1 : -1;
}

/**
 * Back to front: layer by layer, a container before its contents, and siblings by their order keys.
 */
export function comparePaintOrder(first: ViewPart, second: ViewPart): number {
  let a = first;
  let b = second;
  if (a.parent !== b.parent) {
    const lead = first.depth - second.depth;
    for (let steps = lead; steps > 0; steps--) a = a.parentView ?? a;
    for (let steps = lead; steps < 0; steps++) b = b.parentView ?? b;
    if (a === b) return lead;
    while (a.parentView && b.parentView && a.parent !== b.parent) {
      a = a.parentView;
      b = b.parentView;
    }
  }
  const byLayer = a.model.layer === b.model.layer || a.parentView ? 0 : compareLayers(a, b);
  return byLayer || compareSiblings(a.model, b.model);
}

/** Sorts in place. */
export function inPaintOrder(visuals: Visual[]): Visual[] {
  return visuals.sort((a, b) => comparePaintOrder(a.part, b.part));
}
