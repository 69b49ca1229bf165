import { formatReaders, formatWriters, type Extension } from '@armature/core';

const START = /^[ \t]*(?:@start[a-z]+(?:[ (].*)?|(?:```|~~~) ?(?:plantuml|puml)[ \t]*)$/m;

export const plantUmlFormat: Extension = [
  formatReaders.of({
    id: 'plantuml',
    name: 'PlantUML',
    extensions: ['puml', 'plantuml', 'pu', 'iuml', 'wsd'],
    // The layout takes long.
    isHeavy: true,
    detect: ({ text }) => START.test(text),
    mayBeProse: (text) => !/@end|@startuml|```|~~~/.test(text),
    read: async ({ text }, surroundings) =>
      (await import('./read')).readPlantUml(text, surroundings),
  }),
  formatWriters.of({
    id: 'puml',
    name: 'PlantUML',
    mediaType: 'text/plain',
    write: async (editor, diagram, warn) =>
      (await import('./write')).writePlantUml(editor, diagram, warn),
  }),
];
