import {
  ORIGIN,
  add,
  centerOf,
  containsRect,
  inflate,
  intersects,
  rectAt,
  subtract,
  unionOfAll,
  type Point,
  type Rect,
} from '@armature/geometry';
import { tableOf } from '../content/tables/structure';
import type { DiagramViewer } from '../diagram/diagram-viewer';
import { NodePart } from '../diagram/node-part';
import type { Action } from '../editor/actions';
import { outermostNodes } from '../editor/selection-commands';
import { holds, isWithin } from '../parts/ancestry';
import type { EditPart } from '../parts/edit-part';
import { NO_MODIFIERS } from '../tools/input';
import { Mover } from '../tools/moving';
import { nearestNode } from './directions';

/** In diagram units. The top margin leaves room for a container's title. */
const MARGIN = 20;
const TOP_MARGIN = 40;
const MOST_PLACES_ALONG_SIDE = 24;

/** Evenly spaced from `first` to `last`, and only `first` if there is no room. */
function placesBetween(first: number, last: number): number[] {
  const step = Math.max(MARGIN, (last - first) / MOST_PLACES_ALONG_SIDE);
  const length = Math.max(Math.floor((last - first) / step), 0) + 1;
  return Array.from({ length }, (_, index) => Math.round(first + index * step));
}

/** The first of some corners at which a box would be clear of the other shapes in its new parent. */
function freeCorner(
  canvas: DiagramViewer,
  parent: EditPart,
  box: Rect,
  corners: readonly Point[],
): Point {
  const isFree = (corner: Point): boolean => {
    const needed = inflate(rectAt(corner, box), MARGIN / 2);
    return !canvas
      .nodesIn(needed)
      .filter((node) => node.parent === parent && !canvas.selection.has(node))
      .some(({ bounds }) => intersects(bounds, needed));
  };
  return corners.find(isFree) ?? corners[0] ?? box;
}

function cornersInside(room: Rect, box: Rect): Point[] {
  if (containsRect(room, box)) return [box];
  const xs = placesBetween(room.x + MARGIN, room.x + room.width - box.width - MARGIN / 2);
  const ys = placesBetween(room.y + TOP_MARGIN, room.y + room.height - box.height - MARGIN / 2);
  return ys.flatMap((y) => xs.map((x) => ({ x, y })));
}

function cornersBeside(room: Rect, box: Rect): Point[] {
  const first = room.x + room.width + 2 * MARGIN;
  return placesBetween(first, first + 8 * box.width).map((x) => ({ x, y: box.y }));
}

/** Does what dragging the selection there would do. */
function dropInto(
  canvas: DiagramViewer,
  parent: EditPart,
  cornersFor: (box: Rect) => Point[],
): void {
  const { selection, domain } = canvas;
  const nodes = outermostNodes(selection.parts);
  const [leader, box] = [nodes.at(-1), unionOfAll(nodes.map(({ bounds }) => bounds))];
  if (!leader || !box) return;
  const delta = subtract(freeCorner(canvas, parent, box, cornersFor(box)), box);
  const likeness = new Mover(leader, selection.parts).propose({
    viewer: canvas,
    origin: centerOf(box),
    point: add(centerOf(box), delta),
    delta,
    modifiers: NO_MODIFIERS,
    isKeyboard: true,
    findTarget: (request) => parent.targetFor(request),
  });
  const proposal = likeness?.exact?.() ?? likeness;
  if (!proposal?.command) return domain.announceRefusal('The selection cannot go there.');
  if (domain.execute(proposal.command).status !== 'done') return;
  selection.setFocus(undefined);
  if (selection.primary) canvas.reveal(selection.primary);
}

/** The container that has the focus ring, or else the nearest. */
function destinationOf(canvas: DiagramViewer): NodePart | undefined {
  const { selection, focusPart, domain } = canvas;
  const leader = outermostNodes(selection.parts).at(-1);
  const moving = new Set(selection.parts);
  const canHold = (node: NodePart): boolean =>
    node.isOpenContainer &&
    !isWithin(node, moving) &&
    !holds(node, leader) &&
    !tableOf(domain.store, node.model);
  if (focusPart instanceof NodePart && canHold(focusPart)) return focusPart;
  const from = leader ? centerOf(leader.bounds) : ORIGIN;
  return nearestNode(canvas, from, undefined, (node) => canHold(node) && !node.isLocked);
}

function holderOf({ selection, domain }: DiagramViewer): NodePart | undefined {
  const holder = selection.primary instanceof NodePart ? selection.primary.parentNode : undefined;
  // What lies in a selected container goes wherever that does.
  if (!holder?.isContainer || isWithin(holder, new Set(selection.parts))) return undefined;
  return tableOf(domain.store, holder.model) ? undefined : holder;
}

export const nestingActions: readonly Action[] = [
  {
    id: 'focus.moveIn',
    label: 'Move into a container',
    keys: ['Mod+Shift+ArrowDown'],
    group: 'keyboard',
    isEnabled: ({ canvas }) => canvas.selection.primary instanceof NodePart,
    run({ canvas, domain }) {
      const container = destinationOf(canvas);
      if (container) dropInto(canvas, container, (box) => cornersInside(container.bounds, box));
      else domain.announceRefusal('There is no container to move into.');
    },
  },
  {
    id: 'focus.moveOut',
    label: 'Move out of the container',
    keys: ['Mod+Shift+ArrowUp'],
    group: 'keyboard',
    isEnabled: ({ canvas }) => holderOf(canvas) !== undefined,
    run({ canvas }) {
      const holder = holderOf(canvas);
      if (holder?.parent)
        dropInto(canvas, holder.parent, (box) => cornersBeside(holder.bounds, box));
    },
  },
];
