// How what another tab has stored gets into this tab's document.

import { admitted, overwriting, takeVersion, type Editor } from '@armature/core';
import { changesBetween, invert, type DocumentData } from '@armature/model';
import type { Backlog } from './backlog';
import type { News } from './library';
import { dataOf, latestIn, patchOf, patched, patchedExtras, type Patch } from './patches';

const SIDES = { ours: 'The later tab', theirs: 'The earlier tab' };

/** The document at the last revision that this tab has seen. */
export function baseOf(editor: Editor, backlog: Backlog): DocumentData {
  return patched(editor.data, [patchOf(invert(backlog.changes))]);
}

/** For a tab that has fallen so far behind that the patches which it lacks are gone. */
function patchFrom(base: DocumentData, { records, ...extras }: DocumentData): Patch {
  return { ...extras, ...patchOf(changesBetween(base.records, records)) };
}

/** Loads the extensions that the records need. */
async function admit({ domain }: Editor, data: DocumentData): Promise<void> {
  if ((await admitted(domain.config, data)).records === data.records) return;
  throw new Error('another tab runs an older Armature; reload that tab');
}

/** Returns whether the records fitted, as they do unless this tab has just changed their ground. */
function tryOverwriting(editor: Editor, backlog: Backlog, patches: readonly Patch[]): boolean {
  const latest = latestIn(patches);
  if (backlog.touches(latest)) return false;
  const changes = [...latest].map(([id, after]) => ({ id, after }));
  try {
    editor.domain.stack.applyOutside(overwriting('', changes), { isFinished: backlog.isEmpty });
  } catch {
    return false;
  }
  editor.extras = patchedExtras(editor.extras, patches);
  return true;
}

/**
 * Applies the news as an outside change, and leaves in the backlog what the library then lacks.
 * It resolves to false, and has done nothing, if the document has been closed meanwhile.
 */
export async function absorb(
  editor: Editor,
  backlog: Backlog,
  { text, patches: stored }: News,
  isOpen: () => boolean,
): Promise<boolean> {
  const { work } = editor.domain;
  const whole = text === undefined ? undefined : dataOf({ text, patches: stored });
  await admit(editor, whole ?? patched({ records: [] }, stored));

  let merging: typeof import('@armature/core/comparing') | undefined;
  for (;;) {
    while (work.isBusy) await work.settled();
    if (!isOpen()) return false;
    const patches = whole ? [patchFrom(baseOf(editor, backlog), whole)] : stored;
    if (merging) {
      const base = baseOf(editor, backlog);
      const theirs = patched(base, patches);
      const { data } = merging.mergeVersions(editor.domain, base, editor.data, theirs, SIDES);
      takeVersion(editor, data, { isFinished: false });
    } else if (!tryOverwriting(editor, backlog, patches)) {
      merging = await import('@armature/core/comparing');
      continue;
    }
    backlog.rebase(latestIn(patches), editor.model);
    return true;
  }
}
