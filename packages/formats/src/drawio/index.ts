import { formatReaders, type Extension } from '@armature/core';
import { wrappingOf } from './file/detect';

export const drawioFormat: Extension = formatReaders.of({
  id: 'drawio',
  name: 'draw.io',
  extensions: ['drawio', 'dio', 'xml', 'png', 'svg'],
  detect: (file) => wrappingOf(file) !== undefined,
  read: async (file) =>
    (await (await import('../pictures/carried')).readCarried(file)) ??
    (await import('./read')).readDrawio(file),
});
