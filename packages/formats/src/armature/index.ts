import { formatReaders, formatWriters, type Extension } from '@armature/core';
import { parseDocument, serializeDocument } from '@armature/model';

const NAME = 'Armature';
/** Keys may come in any order, so a file that is cut short may show only its records. */
const SIGNATURE = /"format"\s*:\s*"armature"|"kind"\s*:\s*"(?:diagram|node|edge)"/;

export const armatureFormat: Extension = [
  formatReaders.of({
    id: 'armature',
    name: NAME,
    extensions: ['armature'],
    detect: ({ text }) => text.trimStart().startsWith('{') && SIGNATURE.test(text),
    read: async ({ text }) => ({ data: parseDocument(text), warnings: [] }),
  }),
  formatWriters.of({
    id: 'armature',
    name: NAME,
    mediaType: 'application/json',
    write: async (editor) => serializeDocument(editor.data),
  }),
];
