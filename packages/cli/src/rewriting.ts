import { realpath, stat } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { carrierOf, isNamedEditable, type Editor, type OpenedDocument } from '@armature/core';
import { FORMAT_NAME, InputError } from '@armature/model';
import type { Environment } from './command';
import { formatOf, openFile, outputsFor } from './documents';
import { filesBeside } from './files';

interface Rewrite {
  readonly input: string;
  readonly output: string;
  /** Whether the user has agreed to lose what the input holds. */
  readonly isForced: boolean;
  readonly laysOut?: boolean;
}

/** Also through a link, or another spelling of the path. */
async function isSameFile(a: string, b: string): Promise<boolean> {
  const [first, second] = await Promise.all(
    [a, b].map((path) => stat(path, { bigint: true }).catch(() => undefined)),
  );
  return first !== undefined && first.dev === second?.dev && first.ino === second.ino;
}

function lossIn(
  { format, repairs: [repair] = [] }: OpenedDocument,
  output: string,
): string | undefined {
  if (repair !== undefined) return `it is damaged, and a repair may lose something. ${repair}`;
  const isOwn = format === FORMAT_NAME || carrierOf(format) !== undefined;
  const isKeptWhole = formatOf(output) === FORMAT_NAME || isNamedEditable(output);
  return isOwn && isKeptWhole
    ? undefined
    : 'it is an input, and what is written may not hold all that it does.';
}

/** As `openFile`, for a command whose output must not replace an input with less than that held. */
export function openToRewrite(
  { input, output, isForced, laysOut = true }: Rewrite,
  environment: Environment,
): Promise<Editor> {
  const inputs = [input];
  async function findFile(path: string): Promise<Uint8Array | undefined> {
    const data = await filesBeside(input)(path);
    if (data) inputs.push(join(dirname(await realpath(input)), path));
    return data;
  }
  async function vet(opened: OpenedDocument): Promise<void> {
    const loss = isForced ? undefined : lossIn(opened, output);
    if (loss === undefined) return;
    for (const written of outputsFor(output)) {
      const matches = await Promise.all(inputs.map((path) => isSameFile(path, written)));
      if (!matches.includes(true)) continue;
      throw new InputError(
        `Cannot replace ${written}: ${loss} Write to another file, or give --force.`,
      );
    }
  }
  return openFile(input, environment, { findFile, laysOut, vet });
}
