import { extname } from 'node:path';
import { Configuration, formatWriters, writeDocument } from '@armature/core';
import { InputError, messageOf } from '@armature/model';
import type { Command } from './command';
import { extensions, openFile, printWarnings } from './documents';
import { cannot, writeAtomically } from './files';

function formatOf(path: string): string {
  const extension = extname(path).toLowerCase();
  const known = new Configuration(extensions).distinct(formatWriters).map(({ id }) => `.${id}`);
  if (known.includes(extension)) return extension.slice(1);
  const cause = extension ? `this version writes no ${extension} files` : 'it has no extension';
  throw new InputError(`Cannot write ${path}: ${cause}. The formats are: ${known.join(', ')}.`);
}

export const convert: Command = {
  usage: 'armature convert IN OUT [--diagram NAME]',
  summary: "Read IN, whatever its format, and write it in the format of OUT's extension.",
  operands: { least: 2, most: 2 },
  options: { diagram: { type: 'string' } },

  async run({ operands: [input = '', output = ''], options }, environment) {
    const format = formatOf(output);
    const editor = await openFile(input, environment);
    const data = await writeDocument(editor, format, options.get('diagram')).catch(
      (cause: unknown) => {
        throw new InputError(`Cannot convert ${input}. ${messageOf(cause)}`, { cause });
      },
    );
    await writeAtomically(output, data).catch(cannot('write', output));
    printWarnings(input, editor, environment);
  },
};
