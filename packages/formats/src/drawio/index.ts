import {
  actions,
  diagramTypes,
  formatReaders,
  formatWriters,
  type Extension,
} from '@armature/core';
import { wrappingOf } from './file/detect';

const TO_UML = 'Convert to UML model';

export const drawioFormat: Extension = [
  formatReaders.of({
    id: 'drawio',
    name: 'draw.io',
    extensions: ['drawio', 'dio', 'xml', 'png', 'svg'],
    detect: (file) => wrappingOf(file) !== undefined,
    read: async (file) =>
      (await (await import('../pictures/carried')).readCarried(file)) ??
      (await import('./read')).readDrawio(file),
  }),
  formatWriters.of({
    id: 'drawio',
    name: 'draw.io',
    mediaType: 'application/vnd.jgraph.mxfile',
    write: async (editor, _, warn) => (await import('./write/file')).writeDrawio(editor, warn),
  }),
  actions.of({
    id: 'uml.convert',
    label: TO_UML,
    places: ['main'],
    submenu: 'Diagram',
    group: 'convert',
    isEnabled: ({ domain }) => domain.config.find(diagramTypes, 'class') !== undefined,
    run: async (editor) => (await import('./to-uml/convert')).convertToUml(editor, TO_UML),
  }),
];
