import { stat } from 'node:fs/promises';
import { availableParallelism } from 'node:os';
import { isCode } from '@armature/code/folders';
import type { CodeService, FileProblem, ProjectFacts } from '@armature/code/service';
import { LocalService } from '@armature/code/service/local';
import { InputError } from '@armature/model';
import type { Environment } from '../command';
import { DiskFolder } from './disk-folder';
import { parseAhead } from './parse-ahead';
import { loadNodeParser } from './parser';

/** A command reads the source once, and has no use for its later changes. */
class UnwatchedFolder extends DiskFolder {
  private listing: Promise<string[]> | undefined;

  override list(): Promise<string[]> {
    return (this.listing ??= super.list());
  }

  override watch(): () => void {
    return () => {};
  }
}

export async function folderAt(directory: string): Promise<DiskFolder> {
  const folder = new UnwatchedFolder(directory);
  if ((await stat(folder.root)).isDirectory()) return folder;
  throw new InputError(`Cannot open ${directory}: it is not a folder.`);
}

/** With fewer files, a second thread would take longer to start than it saves. */
const MANY_FILES = 300;

class CommandService extends LocalService {
  constructor(
    folder: DiskFolder,
    private readonly helped: ReturnType<typeof parseAhead>,
  ) {
    super(folder, helped.parser);
  }

  override load(onProgress?: (share: number) => void): Promise<ProjectFacts> {
    return super.load(onProgress).finally(this.helped.stop);
  }
}

export async function serviceFor(
  folder: DiskFolder,
  environment: Environment,
): Promise<CodeService> {
  const [parser, paths] = [await loadNodeParser(environment), (await folder.list()).filter(isCode)];
  if (paths.length < MANY_FILES || availableParallelism() < 2)
    return new LocalService(folder, parser);
  const { appDirectory } = environment;
  return new CommandService(folder, parseAhead(parser, { appDirectory, root: folder.root, paths }));
}

/** As compilers write it, so that an editor can go there. */
export function placeText(
  directory: string,
  { path, line }: Pick<FileProblem, 'path' | 'line'>,
): string {
  return `${directory === '.' ? '' : directory.replace(/[\\/]*$/, '/')}${path}${line === undefined ? '' : `:${line}`}`;
}
