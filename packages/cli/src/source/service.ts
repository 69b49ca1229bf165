import { stat } from 'node:fs/promises';
import type { CodeService, FileProblem } from '@armature/code/service';
import { LocalService } from '@armature/code/service/local';
import { InputError } from '@armature/model';
import type { Environment } from '../command';
import { DiskFolder } from './disk-folder';
import { loadNodeParser } from './parser';

/** A command reads the source once, and has no use for its later changes. */
class UnwatchedFolder extends DiskFolder {
  override watch(): () => void {
    return () => {};
  }
}

export async function folderAt(directory: string): Promise<DiskFolder> {
  const folder = new UnwatchedFolder(directory);
  if ((await stat(folder.root)).isDirectory()) return folder;
  throw new InputError(`Cannot open ${directory}: it is not a folder.`);
}

export async function serviceFor(
  folder: DiskFolder,
  environment: Environment,
): Promise<CodeService> {
  return new LocalService(folder, await loadNodeParser(environment));
}

/** As compilers write it, so that an editor can go there. */
export function placeText(
  directory: string,
  { path, line }: Pick<FileProblem, 'path' | 'line'>,
): string {
  return `${directory === '.' ? '' : directory.replace(/[\\/]*$/, '/')}${path}${line === undefined ? '' : `:${line}`}`;
}
