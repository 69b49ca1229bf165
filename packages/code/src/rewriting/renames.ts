import type { Doubt } from '../service/edits';
import type { Request } from './rewrite';
import { Refusal } from './text-edits';
import type { WorkingFile } from './working-file';
import type { Workspace } from './workspace';

export function renameAll(
  _workspace: Workspace,
  requests: readonly Request[],
  _files: ReadonlyMap<string, WorkingFile>,
): Doubt[] {
  const isRenaming = requests.some((each) => each.does === 'change' && each.values.name);
  if (isRenaming) throw new Refusal('Renaming is not supported yet.');
  return [];
}
