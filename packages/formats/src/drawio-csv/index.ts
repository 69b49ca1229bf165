import { formatReaders, type Extension } from '@armature/core';

/** Comment lines, and then a setting. Nothing tells a table with no setting from other text. */
const HEAD = /^(?:#.*[\r\n]\s*){0,200}?# ?(?:label|style|connect|layout|identity):/;

export const drawioCsvFormat: Extension = formatReaders.of({
  id: 'drawio-csv',
  name: 'draw.io CSV',
  extensions: ['csv'],
  // The layout takes long.
  isHeavy: true,
  detect: ({ text }) => HEAD.test(text.trimStart()),
  mayBeProse: (text) => !/^# ?connect: *\{/m.test(text),
  read: async (file, surroundings) => (await import('./read')).readCsv(file, surroundings),
});
