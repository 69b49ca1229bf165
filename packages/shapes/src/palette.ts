import type { PaletteEntry, PaletteProvider } from '@armature/api';
import {
  actor,
  cylinder,
  diamond,
  document,
  ellipse,
  note,
  rectangle,
  roundedRectangle,
  text,
} from './basic';
import { columnPool, container, pool, swimlane } from './containers';
import { furtherType } from './further-types';
import { image } from './image';
import { entity, table } from './table';
import { shapeTool, under } from './tools';

const SHAPES: readonly PaletteEntry[] = [
  shapeTool(rectangle, { key: 'R', description: 'A box, or a step of a process' }),
  shapeTool(roundedRectangle, { key: 'U', description: 'A box with soft corners, or a state' }),
  shapeTool(ellipse, { key: 'O', description: 'An oval or a circle' }),
  shapeTool(diamond, { key: 'D', description: 'A decision' }),
  shapeTool(cylinder, { description: 'A database or other storage' }),
  shapeTool(document, { description: 'A file or a report' }),
  shapeTool(actor, { description: 'A user or a role' }),
  shapeTool(text, { key: 'T', text: 'Text', editsLabel: true, description: 'Words with no box' }),
  shapeTool(note, { key: 'N', editsLabel: true, description: 'A sticky note for a comment' }),
  shapeTool(image, { description: 'A picture from a file' }),
];

const CONTAINERS: readonly PaletteEntry[] = [
  shapeTool(container, { key: 'F', text: 'Container', description: 'A frame that holds shapes' }),
  shapeTool(swimlane, { text: 'Lane', description: 'One lane, with a title' }),
  shapeTool(pool, { text: 'Pool', description: 'Swimlanes in rows' }),
  shapeTool(columnPool, { text: 'Pool', description: 'Swimlanes in columns' }),
  shapeTool(table, { description: 'A grid of rows and columns' }),
  shapeTool(entity, {
    text: 'Entity',
    isFrame: true,
    editsLabel: true,
    description: 'A database table and its fields',
  }),
];

const CONNECTIONS: readonly PaletteEntry[] = [
  {
    kind: 'tool',
    id: 'connector',
    label: 'Connector',
    key: 'C',
    description: 'An arrow that finds its way round shapes',
    edge: { type: 'arrow', router: 'avoiding' },
  },
  { kind: 'tool', id: 'arrow', label: 'Straight arrow', key: 'A', edge: 'arrow' },
  { kind: 'tool', id: 'curve', label: 'Curved arrow', edge: { type: 'arrow', router: 'curved' } },
  { kind: 'tool', id: 'line', key: 'L', description: 'Straight, with no head', edge: 'line' },
  {
    kind: 'tool',
    id: 'one-to-many',
    label: 'One to many',
    description: 'A relationship between entities, with a crow’s foot',
    edge: {
      type: 'arrow',
      router: 'avoiding',
      style: { startArrow: 'bar', endArrow: 'zero-or-many' },
    },
  },
];

const FLOWCHART = [
  'terminator',
  'parallelogram',
  'subprocess',
  'hexagon',
  'manual-input',
  'trapezoid',
  'delay',
  'stored-data',
  'display',
  'off-page',
];

const MORE_SHAPES = [
  'triangle',
  'pentagon',
  'octagon',
  'star',
  'cloud',
  'callout',
  'block-arrow',
  'double-arrow',
  'step',
  'cube',
  'person',
  'folder',
  'component',
  'brace',
  'divider',
];

function toolsFor(ids: readonly string[]): PaletteEntry[] {
  return ids.map((id) => shapeTool(furtherType(id)));
}

/** It ranks low, so that a provider of the default priority can add to these drawers. */
export const stockPalette: PaletteProvider = {
  id: 'shapes',
  priority: 'low',
  entries: [
    { kind: 'drawer', id: 'shapes', label: 'Shapes', open: true },
    ...under('shapes', SHAPES),
    { kind: 'drawer', id: 'containers', label: 'Containers', open: true },
    ...under('containers', CONTAINERS),
    { kind: 'drawer', id: 'connections', label: 'Connections', open: true },
    ...under('connections', CONNECTIONS),
    { kind: 'drawer', id: 'flowchart', label: 'Flowchart', open: true },
    ...under('flowchart', toolsFor(FLOWCHART)),
    { kind: 'drawer', id: 'more-shapes', label: 'More shapes' },
    ...under('more-shapes', toolsFor(MORE_SHAPES)),
  ],
  references: [{ entry: 'geoshapes', path: '/' }],
};
