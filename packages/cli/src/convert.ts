import type { Command } from './command';
import { MODEL_FORMATS, formatOf, openFile, printWarnings, saveAs } from './documents';

export const convert: Command = {
  usage: 'armature convert IN OUT [--diagram NAME]',
  summary: "Read IN, whatever its format, and write it in the format of OUT's extension.",
  operands: { least: 2, most: 2 },
  options: { diagram: { type: 'string' } },

  async run({ operands: [input = '', output = ''], options }, environment) {
    const format = formatOf(output);
    const editor = await openFile(input, environment, { laysOut: !MODEL_FORMATS.has(format) });
    const warnings = await saveAs(editor, {
      input,
      output,
      format,
      diagram: options.get('diagram'),
    });
    printWarnings(input, editor, environment);
    printWarnings(output, { warnings }, environment);
  },
};
