import { elementsWithin } from '../model';
import { readStored } from './documents';
import type { ModelerHost } from './host';
import { RecordTree } from './record-tree';
import { entryOf, matcherFor, type ElementQuery, type Entry, type Summary } from './search';

export interface IndexHit extends Summary {
  readonly location: string;
}

export interface IndexResult {
  /** By location, and within one in the model's own order. */
  readonly hits: readonly IndexHit[];
  /** The stored files that could not be searched. */
  readonly unreadable: readonly { readonly location: string; readonly reason: string }[];
}

export interface IndexHelper {
  /** Searches the stored models. None of them is opened, and the open one counts as it was last stored. */
  search(query: ElementQuery): Promise<IndexResult>;
}

/** Papyrus keeps these beside a model, and they would give its elements again. */
const COMPANION = /\.(?:notation|di)$/i;

export function indexHelper(host: ModelerHost): IndexHelper {
  const { storage } = host;
  const known = new Map<string, { revision: string; entries: readonly Entry[] }>();

  async function entriesAt(location: string): Promise<readonly Entry[]> {
    const [revision, last] = [await storage.revisionOf?.(location), known.get(location)];
    if (last && last.revision === revision) return last.entries;
    const tree = new RecordTree((await readStored(host, location)).records);
    // Plain copies, which do not hold on to the records.
    const entries = Array.from(elementsWithin(tree), (element) => ({ ...entryOf(tree, element) }));
    if (revision !== undefined) known.set(location, { revision, entries });
    return entries;
  }

  return {
    async search(query) {
      const matches = matcherFor(host.handle.model, query);
      const locations = new Set((await storage.list()).filter((one) => !COMPANION.test(one)));
      for (const location of known.keys()) if (!locations.has(location)) known.delete(location);
      const hits: IndexHit[] = [];
      const unreadable: { location: string; reason: string }[] = [];
      for (const location of locations) {
        try {
          for (const { id, type, name, qualifiedName } of (await entriesAt(location)).filter(
            matches,
          )) {
            hits.push({ location, id, type, name, qualifiedName });
          }
        } catch (error) {
          unreadable.push({
            location,
            reason: error instanceof Error ? error.message : String(error),
          });
        }
      }
      return { hits, unreadable };
    },
  };
}
