import { lazyExtensions, paletteProviders, withPrecedence, type Extension } from '@armature/core';

/** The shapes that imported cells are drawn by. Opening one of its drawers fetches them too. */
export const lazyDrawings: Extension = lazyExtensions.of({
  id: 'drawio-shapes',
  name: 'draw.io shapes',
  claims: (type) => type.startsWith('drawio.'),
  load: async () => (await import('@armature/drawio-shapes')).drawioShapes,
  standIn: withPrecedence(
    'lowest',
    paletteProviders.of({
      id: 'drawio-shapes',
      priority: 'high',
      entries: [
        { kind: 'drawer', id: 'bpmn', label: 'BPMN' },
        { kind: 'drawer', id: 'signs', label: 'Arrows and signs' },
      ],
    }),
  ),
});
