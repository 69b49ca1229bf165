import { formatReaders, formatWriters, type Extension } from '@armature/core';
import { isMermaid, mayBeProse } from './detect';

export const mermaidFormat: Extension = [
  formatReaders.of({
    id: 'mermaid',
    name: 'Mermaid',
    extensions: ['mmd', 'mermaid'],
    // The layout takes long.
    isHeavy: true,
    detect: ({ text }) => isMermaid(text),
    mayBeProse,
    read: async ({ text }, surroundings) =>
      (await import('./read')).readMermaid(text, surroundings),
  }),
  formatWriters.of({
    id: 'mmd',
    name: 'Mermaid',
    mediaType: 'text/plain',
    write: async (editor, diagram, warn) =>
      (await import('./write')).writeMermaid(editor, diagram, warn),
  }),
];
