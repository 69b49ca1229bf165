import { readFile, readdir } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { basename, join } from 'node:path';
import { loadParser, type SourceParser } from '@armature/code/syntax';
import type { Environment } from '../command';
import { unlessMissing } from '../files';

/** Where the workspace has a file of the parser. A built command has no workspace. */
function installedPath(fileName: string): string | undefined {
  const owner = basename(fileName, '.wasm').replace('tsx', 'typescript');
  try {
    const code = createRequire(import.meta.url).resolve('@armature/code/syntax');
    return createRequire(code).resolve(`${owner}/${fileName}`);
  } catch {
    return undefined;
  }
}

/** Takes the grammars from the built app's assets, whose names the bundler has given a hash. */
export async function loadNodeParser({
  appDirectory,
}: Pick<Environment, 'appDirectory'>): Promise<SourceParser> {
  const directory = join(appDirectory, 'assets');
  const assets = (await readdir(directory).catch(unlessMissing)) ?? [];
  return loadParser((fileName) => {
    const prefix = `${basename(fileName, '.wasm')}-`;
    const asset = assets.find((name) => name.startsWith(prefix) && name.endsWith('.wasm'));
    const path = asset ? join(directory, asset) : installedPath(fileName);
    if (!path) throw new Error(`The parser's ${fileName} is missing from ${directory}.`);
    return readFile(path);
  });
}
