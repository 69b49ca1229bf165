// Between a derived view's geometry and the fields of its record.

import { boundsOfPoints, pointIn, type Point, type Rect } from '@armature/geometry';
import {
  EDGE_ENDS,
  find,
  isView,
  type DiagramRecord,
  type EdgeRecord,
  type Fields,
  type ModelReader,
  type NodeRecord,
  type RecordId,
  type ViewRecord,
} from '@armature/model';
import type { DerivedLine, DerivedNode, GestureContext } from './types';

/** Enough for a level line to stay level between nodes that are many screens tall. */
const PORT_PRECISION = 1e7;

export function nodeFields({ box }: DerivedNode): Fields {
  const { x, y, width, height } = box;
  return { x, y, width, height, rotation: undefined, leastHeight: undefined };
}

function portIn({ x, y, width, height }: Rect, point: Point): Point {
  const share = (offset: number, length: number): number =>
    Math.round((offset / length) * PORT_PRECISION) / PORT_PRECISION;
  return { x: share(point.x - x, width), y: share(point.y - y, height) };
}

export function lineFields(
  line: DerivedLine,
  nodeOf: (element: RecordId | undefined) => { id: RecordId; box: Rect } | undefined,
): Fields {
  const { points, labelPosition } = line;
  const ends = EDGE_ENDS.flatMap((end) => {
    const [node, tip] = [nodeOf(line[end]), points.at(end === 'source' ? 0 : -1)];
    return [
      [end, node?.id],
      [`${end}Port`, node && tip && portIn(node.box, tip)],
      [`${end}Point`, node ? undefined : tip],
    ];
  });
  const bendpoints = points.length > 2 ? points.slice(1, -1) : undefined;
  return {
    ...Object.fromEntries(ends),
    bendpoints,
    labelPosition,
    router: undefined,
    route: undefined,
  };
}

function nodeBox({ x, y, width = 0, height = 0 }: NodeRecord): Rect {
  return { x, y, width, height };
}

function lineBox(model: ModelReader, edge: EdgeRecord): Rect {
  const tips = EDGE_ENDS.flatMap((end) => {
    const [node, port] = [find(model, 'node', edge[end]), edge[`${end}Port`]];
    return (node && port ? pointIn(nodeBox(node), port) : edge[`${end}Point`]) ?? [];
  });
  return boundsOfPoints([...tips, ...(edge.bendpoints ?? [])]);
}

export function derivedViewOf(
  model: ModelReader,
  diagram: RecordId,
  element: RecordId,
): ViewRecord | undefined {
  return model
    .referrersOf(element)
    .filter(isView)
    .find((view) => view.derived && view.parent === diagram);
}

export function gestureContext(model: ModelReader, diagram: DiagramRecord): GestureContext {
  function boxOf(element: RecordId): Rect | undefined {
    const view = derivedViewOf(model, diagram.id, element);
    if (view?.kind === 'node') return nodeBox(view);
    return view?.kind === 'edge' ? lineBox(model, view) : undefined;
  }
  const boxes = new Map<RecordId, Rect | undefined>();
  return {
    diagram,
    model,
    boxOf: (element) => boxes.get(element) ?? boxes.set(element, boxOf(element)).get(element),
  };
}
