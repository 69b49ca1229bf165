// All that a diagram language may import.

export {
  boxOutline,
  centerOf,
  ellipseOutline,
  ellipsePath,
  inflate,
  mapPath,
  pathOutline,
  pointIn,
  polygonOutline,
  polygonPath,
  polylinePath,
  quarterArc,
  rectPath,
  type Outline,
  type Path,
  type Point,
  type Rect,
  type Size,
} from '@armature/geometry';

export { find, plainText, type Icon, type ResolvedStyle, type Style } from '@armature/model';

export {
  TABLE_TYPES,
  arrowheads,
  edgeEntry,
  edgeTypes,
  group,
  lineOf,
  nodeEntry,
  nodeTypes,
  paintOf,
  pathFigure,
  tableOf,
  type Arrowhead,
  type ArrowheadContext,
  type Extension,
  type Figure,
  type NodeType,
  type ShapeContext,
} from '@armature/core';
