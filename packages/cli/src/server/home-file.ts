// Finds the document that goes with a folder of sources.

import { existsSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { basename, join } from 'node:path';
import { pathFrom } from '@armature/code/folders';
import { TIE_TYPE } from '@armature/code/session';
import { decodeText, parseUnverified } from '@armature/model';
import { candidatesIn } from './listing';

const EXTENSION = '.armature';

export interface HomeFile {
  readonly file: string;
  /** Whether it is only where a new document is to be saved. */
  readonly isNew: boolean;
}

/** The path of the sources that a file is tied to, if they are within the top folder. */
async function sourceRootOf(top: string, file: string): Promise<string | undefined> {
  const { text } = decodeText(await readFile(join(top, file)));
  if (!text.includes(TIE_TYPE)) return undefined;
  const tie = parseUnverified(text).records.find(({ type }) => type === TIE_TYPE);
  if (tie?.kind !== 'element') return undefined;
  const folder = tie.attributes?.folder;
  return pathFrom(file, typeof folder === 'string' ? folder : '.');
}

/** A hidden file would not be served. */
function stemOf(top: string): string {
  return basename(top).replace(/^\.+/, '') || 'source';
}

function freeNameIn(top: string): string {
  const stem = stemOf(top);
  let name = stem + EXTENSION;
  for (let number = 2; existsSync(join(top, name)); number++)
    name = `${stem}-${number}${EXTENSION}`;
  return name;
}

/** The shallowest that is tied to the whole folder, or else to a part of it, or else a new one. */
export async function homeFileIn(top: string): Promise<HomeFile> {
  let partial: string | undefined;
  for (const file of await candidatesIn(top)) {
    if (!file.endsWith(EXTENSION)) continue;
    // A damaged file is opened all the same if it has the usual name, so that the user hears of it.
    const root = await sourceRootOf(top, file).catch(() =>
      file === stemOf(top) + EXTENSION ? '' : undefined,
    );
    if (root === '') return { file, isNew: false };
    if (root !== undefined) partial ??= file;
  }
  return { file: partial ?? freeNameIn(top), isNew: partial === undefined };
}
