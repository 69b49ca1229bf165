import { Editor, readData, type EditDomain, type ReadResult } from '@armature/core';
import { stock } from '@armature/stock';
import type { Environment } from './command';
import { cannot, filesBeside } from './files';
import { readInput } from './input';

/** What git names in place of a file that one side does not have, on every system. */
const NO_FILE = '/dev/null';

export interface FileVersion extends ReadResult {
  /** The id of the reader. Nothing for a file that is absent. */
  readonly format: string | undefined;
}

/** It loads the extensions that the versions read with it need. */
export function domainForVersions({ measurer }: Environment): EditDomain {
  return new Editor({ extensions: stock, measurer }).domain;
}

interface Reading {
  /** For messages, where the path is that of a temporary file. */
  readonly name?: string;
  /** Whether a file with nothing in it stands for one that is absent. */
  readonly mayBeEmpty?: boolean;
}

/** Just what a file holds, in any format. Unlike an opened document it may have no diagram. */
export async function readVersion(
  { config, notation }: EditDomain,
  path: string,
  { name = path, mayBeEmpty = false }: Reading = {},
): Promise<FileVersion> {
  const data = path === NO_FILE ? undefined : await readInput(path);
  if (!data || (mayBeEmpty && data.length === 0)) {
    return { data: { records: [] }, warnings: [], format: undefined };
  }
  const options = { measurer: notation.measurer, findFile: filesBeside(path) };
  return readData(config, { name: path, data }, options).catch(cannot('open', name));
}
