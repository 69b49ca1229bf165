import type { Command } from './command';
import { MODEL_FORMATS, formatOf, printWarnings, saveAs } from './documents';
import { PICTURE_FLAGS, contentsOf, lookOf } from './picture-options';
import { openToRewrite } from './rewriting';

export const convert: Command = {
  usage: 'armature convert IN OUT [--diagram NAME] [--force] [PICTURE OPTIONS]',
  summary: "Read IN, whatever its format, and write it in the format of OUT's extension.",
  operands: { least: 2, most: 2 },
  options: { diagram: { type: 'string' }, force: { type: 'boolean' }, ...PICTURE_FLAGS },

  async run({ operands: [input = '', output = ''], options }, environment) {
    const [format, look] = [formatOf(output), lookOf(options)];
    const editor = await openToRewrite(
      { input, output, isForced: options.has('force'), laysOut: !MODEL_FORMATS.has(format) },
      environment,
    );
    const warnings = await saveAs(editor, {
      input,
      output,
      format,
      diagram: options.get('diagram'),
      picture: { ...look, ...contentsOf(options, editor) },
    });
    printWarnings(input, editor, environment);
    printWarnings(output, { warnings }, environment);
  },
};
