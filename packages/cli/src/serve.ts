import { realpath, stat } from 'node:fs/promises';
import { basename, dirname } from 'node:path';
import { pathFrom } from '@armature/code/folders';
import { tieOf } from '@armature/code/session';
import { InputError } from '@armature/model';
import { oneLine, type Command, type Environment } from './command';
import { openFile } from './documents';
import { cannot, causeOf, codeOf, filesBeside } from './files';
import { ServedFolder } from './server/folder';
import { startServer } from './server/server';

/** Never change this: the documents that a browser has stored belong to the port. */
export const DEFAULT_PORT = 7420;
const HIGHEST_PORT = 65_535;

function portOf(text = String(DEFAULT_PORT)): number {
  if (/^\d+$/.test(text) && Number(text) <= HIGHEST_PORT) return Number(text);
  throw new InputError(`--port needs a number from 0 to ${HIGHEST_PORT}, not "${text}".`);
}

async function folderAt(path: string, environment: Environment): Promise<ServedFolder> {
  const real = await realpath(path).catch(cannot('open', path));
  if ((await stat(real)).isDirectory()) return new ServedFolder(real);
  // A file that the editor cannot read is refused here, where the user is looking.
  const [referred, find] = [new Set<string>(), filesBeside(real)];
  const findFile: typeof find = async (wanted) => {
    const data = wanted.startsWith('../') ? undefined : await find(wanted);
    if (data) referred.add(wanted);
    return data;
  };
  const { model } = await openFile(path, environment, { findFile, laysOut: false });
  const tie = tieOf(model);
  const sourceRoot = tie && pathFrom(basename(real), tie.folder);
  if (tie && sourceRoot === undefined) {
    const advice = `its source, ${tie.folder}, is outside its folder, and is not served. Serve a folder that holds both.`;
    environment.printError(oneLine(`${path}: warning: ${advice}`));
  }
  return new ServedFolder(dirname(real), basename(real), referred, sourceRoot);
}

/** Better said now than when the first save is refused. */
async function warnOfEarlierSave(folder: ServedFolder, { printError }: Environment): Promise<void> {
  const { initialFile } = folder;
  if (initialFile === undefined) return;
  const sibling = (await folder.list()).find((path) => path !== initialFile);
  if (sibling === undefined) return;
  const advice = `${sibling} already exists, and saving will not replace it. To go on with it, open that file.`;
  printError(oneLine(`${initialFile}: warning: ${advice}`));
}

function listenFailure(port: number, cause: unknown): InputError {
  const message =
    codeOf(cause) === 'EADDRINUSE'
      ? `Port ${port} is in use, perhaps by another armature. Stop that, or choose another with --port.`
      : `Cannot listen on port ${port}: ${causeOf(cause)}.`;
  return new InputError(message, { cause });
}

async function openBrowser(url: string, { printError }: Environment): Promise<void> {
  const giveUp = (): void => printError('No browser could be opened. Open the address yourself.');
  try {
    const { default: open } = await import('open');
    (await open(url)).on('error', giveUp);
  } catch {
    giveUp();
  }
}

export const serve: Command = {
  usage: 'armature [FILE|DIR] [--port N] [--no-open]',
  summary: 'Serve the editor on this computer, with access to that file or folder.',
  operands: { least: 0, most: 1 },
  options: { port: { type: 'string' }, 'no-open': { type: 'boolean' } },

  async run({ operands: [path], options }, environment) {
    const { appDirectory } = environment;
    const port = portOf(options.get('port'));
    const folder = path === undefined ? undefined : await folderAt(path, environment);
    const { url } = await startServer({ appDirectory, port, folder }).catch((error: unknown) => {
      throw listenFailure(port, error);
    });
    if (folder) await warnOfEarlierSave(folder, environment);
    environment.print(url);
    environment.printError('Armature is running at that address. Press Ctrl+C to stop it.');
    if (!options.has('no-open')) await openBrowser(url, environment);
  },
};
