import type { FileOrigin } from './library';

/** Where a document is kept in the library. */
export interface Slot {
  id: string;
  /** That of the last write known to have ended. */
  revision: number;
  origin: FileOrigin | undefined;
}

/** A version of a document on its way to the library. */
export interface Draft {
  readonly slot: Slot;
  readonly writer: string;
  readonly name: string;
  readonly text: string;
}

// A page that is going away cannot wait for IndexedDB. It leaves its drafts in `localStorage`, which
// is written at once, and the next page to start finishes the job.

const PREFIX = 'armature.draft.';

function keyOf({ writer, slot }: Draft): string {
  return `${PREFIX}${writer}.${slot.id}`;
}

/** Returns the key, or nothing if the browser has no room or denies storage. */
export function stash(draft: Draft): string | undefined {
  try {
    localStorage.setItem(keyOf(draft), JSON.stringify(draft));
    return keyOf(draft);
  } catch {
    return undefined;
  }
}

export function unstash(key: string): void {
  localStorage.removeItem(key);
}

/** By key. */
export function stashedDrafts(): [string, Draft][] {
  try {
    return Object.entries<string>(localStorage)
      .filter(([key]) => key.startsWith(PREFIX))
      .map(([key, json]) => [key, JSON.parse(json)]);
  } catch {
    return [];
  }
}
