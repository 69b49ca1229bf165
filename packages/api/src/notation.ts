// How views look: geometry, figures, and the types of nodes and edges.

export {
  boxOutline,
  centerOf,
  ellipseOutline,
  ellipsePath,
  inflate,
  mapPath,
  pathOutline,
  pointIn,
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

export { plainText, type Icon, type ResolvedStyle, type Style } from '@armature/model';

export {
  TABLE_TYPES,
  arrowheads,
  edgeTypes,
  group,
  lineOf,
  nodeTypes,
  paintOf,
  pathFigure,
  tableOf,
  type Arrowhead,
  type ArrowheadContext,
  type ChildView,
  type EdgeType,
  type Figure,
  type Presentation,
  type PresentationContext,
  type ViewType,
  type NodeType,
  type ShapeContext,
} from '@armature/core';
