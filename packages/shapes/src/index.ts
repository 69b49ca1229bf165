import {
  arrowheads,
  assistantProviders,
  edgeTypes,
  namedExtension,
  nodeTypes,
  paletteProviders,
  type Extension,
} from '@armature/api';
import { stockArrowheads } from './arrowheads';
import { shapeAssistant } from './assistants';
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
import { furtherTypes } from './further-types';
import { geoshapes } from './geoshapes';
import { icon } from './icon';
import { image } from './image';
import { arrow, line } from './lines';
import { stockPalette } from './palette';
import { entity, table, tableCell, tableRow } from './table';

export { geoshapes };

/** Plain shapes, containers and connections, with no model behind them. */
export const shapes: Extension = namedExtension('Shapes', [
  nodeTypes.of(rectangle, roundedRectangle, ellipse, diamond, cylinder, document, actor),
  nodeTypes.of(text, note, image, container, swimlane, pool, columnPool, table, entity),
  nodeTypes.of(groupShape, tableRow, tableCell, icon, ...furtherTypes),
  edgeTypes.of(arrow, line),
  arrowheads.of(...stockArrowheads),
  assistantProviders.of(shapeAssistant),
  paletteProviders.of(stockPalette),
  geoshapes,
]);
