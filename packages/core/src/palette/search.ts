import { foldText } from '../finding/folding';
import { hasWords, wordsOf } from '../finding/words';
import {
  likenessOf,
  type Caption,
  type DrawerItem,
  type PaletteItem,
  type StackItem,
  type ToolItem,
} from './items';

export interface PaletteHit {
  readonly item: ToolItem;
  /** The label of the drawer that it is in, if it is in one. */
  readonly drawer: string | undefined;
}

interface Candidate extends PaletteHit {
  /** The labels of its containers. */
  readonly around: string;
}

function candidatesIn(
  items: readonly PaletteItem[],
  containers: readonly (DrawerItem | StackItem)[],
): Candidate[] {
  return items.flatMap((item) => {
    if (item.kind === 'separator') return [];
    if (item.kind !== 'tool') return candidatesIn(item.children, [...containers, item]);
    const drawer = containers.find((container) => container.kind === 'drawer')?.label;
    const around = containers.map(({ label }) => label).join(' ');
    return [{ item, drawer, around }];
  });
}

/** Lower is better. Negative if it does not match. */
function rankOf({ label, description = '' }: Caption, around: string, words: string[]): number {
  const [name, phrase] = [foldText(label), words.join(' ')];
  return [
    name === phrase,
    name.startsWith(phrase),
    hasWords(label, words),
    hasWords(`${label} ${around}`, words),
    hasWords(`${label} ${around} ${description}`, words),
  ].indexOf(true);
}

/**
 * The tools that have every word of the query in their label, their description or the label of a
 * container. The best come first, and tools that are alike count once.
 */
export function searchPalette(items: readonly PaletteItem[], query: string): PaletteHit[] {
  const words = wordsOf(query);
  if (words.length === 0) return [];
  const ranked = candidatesIn(items, [])
    .map(({ around, ...hit }) => ({ hit, rank: rankOf(hit.item, around, words) }))
    .filter(({ rank }) => rank >= 0)
    .sort((a, b) => a.rank - b.rank);
  const hits = new Map<string, PaletteHit>();
  for (const { hit } of ranked) {
    const likeness = likenessOf(hit.item);
    if (!hits.has(likeness)) hits.set(likeness, hit);
  }
  return [...hits.values()];
}
