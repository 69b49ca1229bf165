// A commit's outcome as the plain data that a service hands out.

import { featureUrl, type Problem, type ResourceChange } from '@armature/features';
import { urlOf } from '../features/lookup';
import { idOf } from '../features/values';
import type { Sources } from '../names/sources';
import { declaredIn } from '../rewriting/members';
import type { Workspace } from '../rewriting/workspace';
import type { FileChange, Objection } from '../service/edits';

export function objectionOf({ feature, text }: Problem): Objection {
  // A new file is known to the user only by its type.
  const subject = feature?.type === 'file' && feature.isNew ? feature.children.list()[0] : feature;
  return { subject: subject && idOf(subject), message: text };
}

/** A renamed file is one change, and not a deletion and a creation. */
export function fileChangesOf(changes: readonly ResourceChange[]): FileChange[] {
  const vacated = new Map(
    changes
      .filter(({ after }) => after === undefined)
      .map((change) => [change.reference, change.before]),
  );
  const isRenamed = ({ before, movedFrom = '' }: ResourceChange): boolean =>
    before === undefined && vacated.has(movedFrom);
  const absorbed = new Set(changes.filter(isRenamed).map(({ movedFrom }) => movedFrom));
  return changes
    .filter(({ reference, before, after }) => before !== after && !absorbed.has(reference))
    .map((change) => {
      const { reference: path, movedFrom = '', before, after } = change;
      return isRenamed(change)
        ? { path, renamedFrom: movedFrom, before: vacated.get(movedFrom), after }
        : { path, before, after };
    })
    .sort((a, b) => (a.path < b.path ? -1 : 1));
}

/** Once a workspace has been written: the URLs that are not what they were, by their former ids. */
export function newUrlsOf(workspace: Workspace, sources: Sources): Map<string, string> {
  const urls = new Map<string, string>();
  for (const file of workspace.files.filter(({ isDeleted }) => !isDeleted)) {
    const { origin, path } = file;
    if (origin !== undefined && origin !== path)
      urls.set(featureUrl('file', origin), featureUrl('file', path));
    const members = declaredIn(sources.outlineOf(path)?.types ?? []).map(({ member }) => member);
    const byPlace = new Map(members.map((member) => [member.name.from, urlOf(member)]));
    for (const { id, member } of file.declarations()) {
      const url = byPlace.get(member.name.from);
      if (url !== undefined && url !== id) urls.set(id, url);
    }
  }
  return urls;
}
