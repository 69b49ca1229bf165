import type { Draft } from '@armature/features';
import { Refusal } from './text-edits';
import type { Workspace } from './workspace';

/** Hands what has changed to the draft. No file takes the place of one that stays. */
export function writeOut(workspace: Workspace, draft: Draft): void {
  const { files, base } = workspace;
  const living = files.filter(({ isDeleted }) => !isDeleted);
  const vacated = files.flatMap(({ origin, path, isDeleted }) =>
    origin !== undefined && (isDeleted || origin !== path) ? origin : [],
  );

  // Many file systems take names that differ only in case for one.
  const staying = base.paths().filter((path) => !vacated.includes(path));
  const taken = new Set(staying.map((path) => path.toLowerCase()));
  for (const { path } of living.filter((file) => file.origin !== file.path)) {
    if (taken.has(path.toLowerCase())) throw new Refusal(`There is already a file ${path}.`);
    taken.add(path.toLowerCase());
  }

  for (const path of vacated) draft.write(path, undefined);
  for (const { origin, path, text } of living) {
    if (origin !== path) draft.write(path, text, origin);
    else if (text !== base.textOf(path)) draft.write(path, text);
  }
}
