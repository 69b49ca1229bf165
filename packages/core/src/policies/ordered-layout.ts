import { ORIGIN, centerOf, polylinePath, type Point, type Rect } from '@armature/geometry';
import { create, ordersAt, set, type Edit } from '@armature/model';
import { EditLabel } from '../commands/labels';
import { NodePart } from '../diagram/node-part';
import type { EditPart } from '../parts/edit-part';
import type { EditPolicy } from '../parts/policy';
import { comparePaintOrder } from '../scene/paint-order';
import { mark } from '../viewers/feedback';
import { cloneEdits } from './cloning';
import { arrivalFeedback, creationLabel, layoutBasics, nodeToCreate } from './layout';
import { fixedSizeDrag } from './primary-drag';

interface Insertion {
  /** The children that stay, in order. */
  readonly siblings: readonly NodePart[];
  readonly index: number;
  /** The child that the insertion line is drawn beside. */
  readonly beside?: { readonly bounds: Rect; readonly isAfter: boolean };
}

function isColumn(host: NodePart): boolean {
  return host.type.layout?.direction === 'column';
}

/** The children in the row at the pointer, or in the nearest row. A column is one long row. */
function rowAt(host: NodePart, children: readonly NodePart[], y: number): NodePart[] {
  if (isColumn(host)) return [...children];
  const tops = children.map((child) => child.restingBounds.y);
  const top = tops.findLast((candidate) => candidate <= y) ?? tops[0];
  return children.filter((_, index) => tops[index] === top);
}

function insertionAt(host: NodePart, point: Point, dragged: readonly EditPart[]): Insertion {
  const leaving = new Set(dragged);
  const siblings = host.innerNodes.filter((child) => !leaving.has(child));
  const row = rowAt(
    host,
    siblings.filter((child) => !child.isHidden),
    point.y,
  );
  const axis = isColumn(host) ? 'y' : 'x';
  const next = row.find((child) => centerOf(child.restingBounds)[axis] > point[axis]);
  const neighbour = next ?? row.at(-1);
  if (!neighbour) return { siblings, index: siblings.length };
  const index = siblings.indexOf(neighbour) + (next ? 0 : 1);
  return { siblings, index, beside: { bounds: neighbour.restingBounds, isAfter: !next } };
}

function ordersFor({ siblings, index }: Insertion, count: number): string[] {
  return ordersAt(
    siblings.map((sibling) => sibling.model),
    index,
    count,
  );
}

function insertionLine(host: NodePart, { beside }: Insertion): Point[] {
  if (!beside) return [];
  const { x, y, width, height } = beside.bounds;
  const halfGap = (host.type.layout?.gap ?? 0) / 2;
  if (isColumn(host)) {
    const level = beside.isAfter ? y + height + halfGap : y - halfGap;
    return [x, x + width].map((end) => ({ x: end, y: level }));
  }
  const level = beside.isAfter ? x + width + halfGap : x - halfGap;
  return [y, y + height].map((end) => ({ x: level, y: end }));
}

function placementEdits(
  host: NodePart,
  parts: readonly EditPart[],
  point: Point,
): Map<EditPart, Edit> {
  const nodes = parts.filter((part) => part instanceof NodePart).sort(comparePaintOrder);
  const insertion = insertionAt(host, point, nodes);
  const { siblings, index } = insertion;
  const result = siblings.toSpliced(index, 0, ...nodes);
  const present = host.childNodes;
  if (result.length === present.length && result.every((node, at) => node === present[at])) {
    return new Map();
  }
  const orders = ordersFor(insertion, nodes.length);
  return new Map(
    nodes.map((node, at) => [
      node,
      set(node.id, { parent: host.id, order: orders[at], ...ORIGIN }),
    ]),
  );
}

/** Children line up in their order, and keep their own sizes. */
export const orderedLayout: EditPolicy<NodePart> = {
  ...layoutBasics(fixedSizeDrag),

  targetFeedback(request, host) {
    if (!['create', 'add', 'move', 'clone'].includes(request.kind)) return undefined;
    if (!('point' in request) || !request.point) return undefined;
    const dragged = request.kind === 'add' || request.kind === 'move' ? request.parts : [];
    const line = insertionLine(host, insertionAt(host, request.point, dragged));
    return [...arrivalFeedback(request, host), mark('guide', polylinePath(line))];
  },

  command(request, host) {
    const { domain } = host;
    switch (request.kind) {
      case 'create': {
        const [order] = ordersFor(insertionAt(host, request.point, []), 1);
        const record = { ...nodeToCreate(host, request), ...ORIGIN, order };
        return domain.edit(creationLabel(host, request), [create(record)]);
      }
      case 'add':
        return domain.edit(EditLabel.move, [
          ...placementEdits(host, request.parts, request.point).values(),
        ]);
      case 'clone': {
        const orders = ordersFor(insertionAt(host, request.point, []), request.parts.length);
        const destination = { parent: host.id, origin: host.restingBounds, orders };
        return domain.edit('Duplicate', cloneEdits(request.parts, request.delta, destination));
      }
      case 'moveChildren': {
        if (!request.point) return undefined;
        const own = request.parts.filter((part) => part.parent === host);
        const edit = placementEdits(host, own, request.point).get(request.child);
        return domain.edit('Reorder', edit ? [edit] : []);
      }
      default:
        return undefined;
    }
  },
};
