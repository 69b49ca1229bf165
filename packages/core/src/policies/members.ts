import {
  ORIGIN,
  centerOf,
  containsRect,
  inflate,
  rectAround,
  rectAt,
  subtract,
  tidy,
  tidyPoint,
  unionOfAll,
  type Point,
  type Rect,
  type Size,
} from '@armature/geometry';
import { isGroup } from '../arranging/group-type';
import { mappedPoints } from '../diagram/edge-placement';
import type { NodePart } from '../diagram/node-part';
import { compartmentPatches } from '../structure/compartments';
import type { Patch } from './patches';

/** Imported members often stick out of their group by a rounding error. */
const SLACK = 2;

function localBounds({ model, domain }: NodePart): Rect {
  return rectAt(model, domain.notation.sizeOf(model));
}

/** Whether the members are the substance of the whole, and not ports or badges on it. */
function makeUp(members: Rect, whole: Size): boolean {
  const isInside = containsRect(inflate(rectAt(ORIGIN, whole), SLACK), members);
  return isInside && members.width >= whole.width / 2 && members.height >= whole.height / 2;
}

/** Maps the old box onto the new one. What lies before `fixed`, such as a header, keeps its size. */
function stretching(from: Size, to: Size, fixed: Point): (point: Point) => Point {
  const along = (value: number, start: number, oldEnd: number, newEnd: number): number =>
    oldEnd > start
      ? start + ((value - start) * Math.max(newEnd - start, 1)) / (oldEnd - start)
      : value;
  return ({ x, y }) => ({
    x: along(x, fixed.x, from.width, to.width),
    y: along(y, fixed.y, from.height, to.height),
  });
}

/**
 * What a new size does to the contents of a node that is picked up whole. A group's shapes and a
 * table's rows stretch with it. Ports and badges keep their sizes, and their places on it.
 */
export function memberPatches(whole: NodePart, size: Size): Patch[] {
  const { domain, model, type } = whole;
  if (type.compartments) {
    return compartmentPatches(domain, domain.store, model, size).filter(([id]) => id !== whole.id);
  }
  const oldSize = localBounds(whole);
  const isBare = isGroup(whole) && !whole.model.label;
  const loose = whole.innerNodes;
  const members = isBare ? rectAt(ORIGIN, oldSize) : unionOfAll(loose.map(localBounds));
  if (!members || whole.type.layout) return [];
  const stretches = isGroup(whole) || makeUp(members, oldSize);
  const map = stretching(oldSize, size, stretches ? members : ORIGIN);

  const nodes = loose.flatMap((member): Patch[] => {
    const old = localBounds(member);
    if (!stretches) {
      const corner = rectAround(map(centerOf(old)), old);
      return [[member.id, tidyPoint(corner)]];
    }
    const corner = map(old);
    const span = subtract(map({ x: old.x + old.width, y: old.y + old.height }), corner);
    const stretched = { width: tidy(span.x), height: tidy(span.y) };
    return [
      [member.id, { ...tidyPoint(corner), ...stretched }],
      ...memberPatches(member, stretched),
    ];
  });

  const edges = whole.domain.store
    .viewsIn(whole.id)
    .filter((view) => view.kind === 'edge')
    .map((edge): Patch => [edge.id, mappedPoints(edge, (point) => tidyPoint(map(point)))]);
  return [...nodes, ...edges];
}
