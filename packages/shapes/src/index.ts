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
import { container, groupShape, swimlane } from './containers';
import { flowchartShapes, parallelogram } from './flowchart';
import { blockArrow, callout, cloud, generalShapes, hexagon, triangle } from './general';
import { image } from './image';
import { partialBoxes } from './partial-boxes';
import { symbols } from './symbols';
import { umlShapes } from './uml';

function shape(
  type: NodeType,
  drawer: string,
  { key, label }: { key?: string; label?: string } = {},
): Extension {
  const listing = { id: type.id, label: type.name, drawer, key };
  const isAllText = type === text || type === note;
  return [
    nodeTypes.of(type),
    nodeEntry(listing, { type: type.id, label }, { editsLabel: isAllText }),
  ];
}

const SHAPES = 'Shapes';
const MORE_SHAPES = 'More shapes';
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
  nodeTypes.of(groupShape, ...generalShapes, ...flowchartShapes, ...umlShapes),
  nodeTypes.of(...symbols, ...partialBoxes),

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

  [parallelogram, hexagon, triangle, cloud, callout, blockArrow].map((type) =>
    shape(type, MORE_SHAPES),
  ),
];
