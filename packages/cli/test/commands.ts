import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { nodeMeasurer } from '@armature/fonts/node';
import { nodeSupplies } from '@armature/fonts/node-supplies';
import { afterEach, beforeEach, expect } from 'vitest';
import { run } from '../src/run';

const measurer = nodeMeasurer();
export let folder: string;
export const at = (name: string) => join(folder, name);
export const read = (name: string) => readFileSync(at(name), 'utf8');

/** `~/` in an argument, and in what is printed, stands for the test's folder. */
export async function armature(...args: string[]) {
  const printed = { stdout: '', stderr: '' };
  const into = (stream: keyof typeof printed) => (text: string) => {
    printed[stream] += `${text.replaceAll(at('/'), '~/')}\n`;
  };
  const status = await run(
    args.map((arg) => arg.replace('~/', at('/'))),
    {
      version: '1.2.3',
      appDirectory: folder,
      measurer,
      supplies: nodeSupplies({ fontFolders: [] }),
      print: into('stdout'),
      printError: into('stderr'),
    },
  );
  return { status, ...printed };
}

export function failure(cause: string) {
  const line = expect.toSatisfy(
    (text: string) => /^armature: .+\n$/.test(text) && text.includes(cause),
    cause,
  );
  return { status: 2, stdout: '', stderr: line };
}

/** Gives each test a folder of its own, with these files. */
export function inFreshFolder(files: Record<string, string>) {
  beforeEach(() => {
    folder = mkdtempSync(join(tmpdir(), 'armature-cli-'));
    for (const [name, text] of Object.entries(files)) writeFileSync(at(name), text);
  });
  afterEach(() => rmSync(folder, { recursive: true }));
}
