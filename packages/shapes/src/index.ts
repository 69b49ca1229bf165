import {
  arrowheads,
  edgeEntry,
  edgeTypes,
  nodeEntry,
  nodeTypes,
  type Extension,
  type NodeType,
} from '@armature/api';
import { stockArrowheads } from './arrowheads';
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
import { columnPool, container, groupShape, pool, swimlane } from './containers';
import { flowchartShapes } from './flowchart';
import { generalShapes } from './general';
import { icon } from './icon';
import { image } from './image';
import { partialBoxes } from './partial-boxes';
import { symbols } from './symbols';
import { entity, table, tableCell, tableRow } from './table';
import { umlShapes } from './uml';

interface Offer {
  readonly key?: string;
  readonly label?: string;
}

const TYPED_AT_ONCE = new Set([text, note, entity]);

/** A shape that is drawn by hand grows with its label, if that lies in its body. */
function entry(type: NodeType, drawer: string, { key, label }: Offer = {}): Extension {
  const listing = { id: type.id, label: type.name, drawer, key };
  const isFrame = type.isContainer === true || type === entity;
  const grows = !isFrame && (type.style?.labelPlacement ?? 'inside') === 'inside';
  const factory = { type: type.id, label, ...(grows && { style: { grow: true } }) };
  return nodeEntry(listing, factory, { editsLabel: TYPED_AT_ONCE.has(type) });
}

function shape(type: NodeType, drawer: string, offer?: Offer): Extension {
  return [nodeTypes.of(type), entry(type, drawer, offer)];
}

const FURTHER_TYPES = [
  ...generalShapes,
  ...flowchartShapes,
  ...umlShapes,
  ...symbols,
  ...partialBoxes,
];

/** Offers some of the further types, in the order of their ids. */
function drawerOf(drawer: string, ids: readonly string[]): Extension {
  return ids
    .flatMap((id) => FURTHER_TYPES.filter((type) => type.id === id))
    .map((type) => entry(type, drawer));
}

const SHAPES = 'Shapes';
const CONTAINERS = 'Containers';
const CONNECTIONS = 'Connections';

/** Plain shapes, containers and connections, with no model behind them. */
export const shapes: Extension = [
  shape(rectangle, SHAPES, { key: 'R' }),
  shape(roundedRectangle, SHAPES, { key: 'U' }),
  shape(ellipse, SHAPES, { key: 'O' }),
  shape(diamond, SHAPES, { key: 'D' }),
  shape(cylinder, SHAPES),
  shape(document, SHAPES),
  shape(actor, SHAPES),
  shape(text, SHAPES, { key: 'T', label: 'Text' }),
  shape(note, SHAPES, { key: 'N' }),
  shape(image, SHAPES),
  shape(container, CONTAINERS, { key: 'F', label: 'Container' }),
  shape(swimlane, CONTAINERS, { label: 'Lane' }),
  shape(pool, CONTAINERS, { label: 'Pool' }),
  shape(columnPool, CONTAINERS, { label: 'Pool' }),
  shape(table, CONTAINERS),
  shape(entity, CONTAINERS, { label: 'Entity' }),
  nodeTypes.of(groupShape, tableRow, tableCell, icon, ...FURTHER_TYPES),

  edgeTypes.of(
    { id: 'arrow', name: 'Arrow', style: { endArrow: 'arrow', radius: 6 } },
    { id: 'line', name: 'Line', style: { radius: 6 } },
  ),
  arrowheads.of(...stockArrowheads),
  edgeEntry(
    { id: 'connector', label: 'Connector', drawer: CONNECTIONS, key: 'C' },
    { type: 'arrow', router: 'avoiding' },
  ),
  edgeEntry(
    { id: 'arrow', label: 'Straight arrow', drawer: CONNECTIONS, key: 'A' },
    { type: 'arrow' },
  ),
  edgeEntry(
    { id: 'curve', label: 'Curved arrow', drawer: CONNECTIONS },
    { type: 'arrow', router: 'curved' },
  ),
  edgeEntry({ id: 'line', label: 'Line', drawer: CONNECTIONS, key: 'L' }, { type: 'line' }),
  edgeEntry(
    { id: 'one-to-many', label: 'One to many', drawer: CONNECTIONS },
    { type: 'arrow', router: 'avoiding', style: { startArrow: 'bar', endArrow: 'zero-or-many' } },
  ),

  drawerOf('Flowchart', [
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
  ]),
  drawerOf('More shapes', [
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
  ]),
];
