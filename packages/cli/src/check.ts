import type { Command } from './command';

export const check: Command = {
  usage: 'armature check FILE [--source DIR] [--json]',
  summary: 'Report where a model that `reverse` made and its source differ.',
  operands: { least: 1, most: 1 },
  options: { source: { type: 'string' }, json: { type: 'boolean' } },

  async run({ operands: [path = ''], options }, environment) {
    const { checkSource } = await import('./source/checking');
    return checkSource(
      path,
      { directory: options.get('source'), asJson: options.has('json') },
      environment,
    );
  },
};
