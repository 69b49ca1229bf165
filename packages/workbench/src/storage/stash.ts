// A page that is going away cannot wait for IndexedDB. It leaves its drafts in `localStorage`, which
// is written at once, and the next page to start finishes the job.

import type { Draft } from './drafts';

const PREFIX = 'armature.edits.';

/** Returns the key, or nothing if the browser has no room or denies storage. */
export function stash(draft: Draft): string | undefined {
  const key = `${PREFIX}${draft.mark.writer}`;
  try {
    localStorage.setItem(key, JSON.stringify(draft));
    return key;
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
