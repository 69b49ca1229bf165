import { lstat, mkdir, readFile, rm, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { InputError } from '@armature/model';
import type { Command } from './command';
import { openFile, printWarnings } from './documents';
import { cannot, unlessMissing } from './files';

const LANGUAGES = ['java', 'typescript'] as const;

function languageOf(name: string | undefined): (typeof LANGUAGES)[number] {
  const language = LANGUAGES.find((known) => known === name);
  if (language) return language;
  const given = name === undefined ? '' : `, not "${name}"`;
  throw new InputError(`generate needs --language ${LANGUAGES.join(' or ')}${given}.`);
}

/** Whether a file is yet to be written. It throws if something else is in its way. */
async function isMissing(directory: string, name: string, text: string): Promise<boolean> {
  const refusal = (path: string, cause: string): InputError =>
    new InputError(`Nothing was written: ${path} ${cause}.`);
  const target = join(directory, name);
  let path = directory;
  for (const step of name.split('/')) {
    path = join(path, step);
    const entry = await lstat(path).catch(unlessMissing).catch(cannot('write', path));
    if (!entry) return true;
    if (entry.isSymbolicLink()) throw refusal(path, 'is a link, which may lead out of the folder');
    if (path === target ? !entry.isFile() : !entry.isDirectory())
      throw refusal(path, 'is in the way');
  }
  if ((await readFile(target, 'utf8').catch(cannot('read', target))) === text) return false;
  throw refusal(target, 'exists, and differs from what the model gives');
}

/** All or none, and never over a file that has appeared meanwhile. */
async function writeNew(files: ReadonlyMap<string, string>): Promise<void> {
  const written: string[] = [];
  for (const [path, text] of files) {
    try {
      await mkdir(dirname(path), { recursive: true });
      await writeFile(path, text, { flag: 'wx' });
      written.push(path);
    } catch (error) {
      await Promise.all(written.map((each) => rm(each, { force: true })));
      cannot('write', path)(error);
    }
  }
}

export const generate: Command = {
  usage: 'armature generate FILE DIR --language java|typescript',
  summary: "Write source for a UML model's classifiers. No file is overwritten.",
  operands: { least: 2, most: 2 },
  options: { language: { type: 'string' } },

  async run({ operands: [input = '', directory = ''], options }, environment) {
    const language = languageOf(options.get('language'));
    const [editor, { generateSource }] = await Promise.all([
      openFile(input, environment, { laysOut: false }),
      import('@armature/code/generating'),
    ]);
    const { files, warnings } = generateSource(editor.model, language);
    if (files.size === 0) {
      throw new InputError(
        `Cannot generate from ${input}: it holds no UML class, interface or data type.`,
      );
    }

    const missing = new Map<string, string>();
    for (const [name, text] of files) {
      if (await isMissing(directory, name, text)) missing.set(join(directory, name), text);
    }
    await writeNew(missing);
    environment.print(
      `${directory}: ${missing.size} written, ${files.size - missing.size} unchanged`,
    );
    printWarnings(input, { warnings: [...editor.warnings, ...warnings] }, environment);
  },
};
