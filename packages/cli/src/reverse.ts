import type { Command } from './command';

export const reverse: Command = {
  usage: 'armature reverse DIR OUT [--no-layout] [--discard-edits] [--force]',
  summary: 'Build, or bring up to date, a model and diagrams of the Java and TypeScript in DIR.',
  operands: { least: 2, most: 2 },
  options: {
    'no-layout': { type: 'boolean' },
    'discard-edits': { type: 'boolean' },
    force: { type: 'boolean' },
  },

  async run({ operands: [directory = '', output = ''], options }, environment) {
    const { reverseSource } = await import('./source/reversing');
    const choices = {
      laysOut: !options.has('no-layout'),
      discardsEdits: options.has('discard-edits'),
      isForced: options.has('force'),
    };
    await reverseSource(directory, output, choices, environment);
  },
};
