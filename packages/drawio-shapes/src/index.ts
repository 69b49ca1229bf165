import {
  arrowheads,
  edgeTypes,
  namedExtension,
  nodeTypes,
  paletteProviders,
  type Extension,
} from '@armature/api';
import { blockArrows } from './arrows';
import { basicBoxes } from './basic-boxes';
import { basicRings } from './basic-rings';
import { basicSymbols } from './basic-symbols';
import { bpmnActivities } from './bpmn/activities';
import { bpmnEvents } from './bpmn/events';
import { curvedShapes } from './curves';
import { erShapes } from './er';
import { flowchartShapes } from './flowchart';
import { generalShapes } from './general';
import { heads } from './heads';
import type { Drawing } from './kit/define';
import { lineShapes } from './lines';
import { palette } from './palette';
import { picturedBox } from './pictured';
import { solids } from './solids';
import { stencil } from './stencil';
import { umlShapes } from './uml';

export { namesColor, type Params } from './kit/params';
export type { StencilParams, StencilPiece } from './stencil';
export { lineShapes };

export const drawings: readonly Drawing[] = [
  ...generalShapes,
  ...curvedShapes,
  ...solids,
  ...picturedBox,
  ...flowchartShapes,
  ...basicSymbols,
  ...basicBoxes,
  ...basicRings,
  ...blockArrows,
  ...umlShapes,
  ...erShapes,
  ...bpmnEvents,
  ...bpmnActivities,
  ...stencil,
];

/** The shapes, connections and arrowheads of draw.io, with the proportions that its styles set. */
export const drawioShapes: Extension = namedExtension('draw.io shapes', [
  nodeTypes.of(...drawings),
  edgeTypes.of(...lineShapes),
  arrowheads.of(...heads),
  paletteProviders.of(palette),
]);
