import { ancestorsOf, resourceOf, type RecordId } from '@armature/model';
import type { EditDomain } from '../editor/domain';
import { foldText } from '../finding/folding';
import { wordsOf } from '../finding/words';
import { hasRow } from './model-rows';

/** A search shows no more than these, the best first. */
const MOST_SHOWN = 200;

export interface ModelMatches {
  /** The best first. */
  readonly ids: readonly RecordId[];
  /** With those that are left out of `ids`. */
  readonly count: number;
}

/** Lower is better. */
function rankOf(name: string, phrase: string): number {
  if (name === phrase) return 0;
  return name.startsWith(phrase) ? 1 : 2;
}

/** The elements and diagrams whose names have all the words of a query, whatever their case and accents. */
export function searchModel(domain: EditDomain, query: string): ModelMatches {
  const { store } = domain;
  const words = wordsOf(query);
  const phrase = words.join(' ');
  // For each rank, the document's own and then those of resources.
  const ranked = Array.from({ length: 6 }, (): RecordId[] => []);
  const isListed = (id: RecordId): boolean => hasRow(domain, store.get(id));
  let count = 0;

  for (const record of store.records()) {
    if ((record.kind !== 'element' && record.kind !== 'diagram') || !record.name) continue;
    const { id } = record;
    const name = foldText(record.name);
    if (!words.every((word) => name.includes(word)) || !hasRow(domain, record)) continue;
    const place = 2 * rankOf(name, phrase);
    // One that cannot be among the best is only counted, since a walk to the top is what costs.
    if (ranked[place]?.length === MOST_SHOWN) {
      count++;
    } else if (ancestorsOf(store, id).every(isListed)) {
      count++;
      ranked[resourceOf(store, id) ? place + 1 : place]?.push(id);
    }
  }
  return { ids: ranked.flat().slice(0, MOST_SHOWN), count };
}
