import {
  add,
  centerOf,
  containsRect,
  inflate,
  intersects,
  rectAround,
  rectAt,
  type Point,
  type Rect,
  type Size,
} from '@armature/geometry';
import type { DiagramViewer } from '../diagram/diagram-viewer';
import { NodePart } from '../diagram/node-part';
import { takesNewShapes } from '../policies/layout';
import type { VirtualPointer } from '../tools/gesture';
import type { KeyInput } from '../tools/input';

/** In diagram units: room for a line and its label, and the least that is left round a shape. */
const GAP = 60;
const CLEARANCE = 20;
/** How many places away the search for a free one goes. */
const FARTHEST_RING = 12;

/** Nearest first. Of equals, below comes before beside, right before left, and above last. */
const PLACES: readonly Point[] = (() => {
  const steps = Array.from({ length: 2 * FARTHEST_RING + 1 }, (_, at) => at - FARTHEST_RING);
  const cost = ({ x, y }: Point): number => Math.abs(x) + (y < 0 ? -3 * y : y);
  return steps
    .flatMap((x) => steps.map((y) => ({ x, y })))
    .filter(({ x, y }) => x !== 0 || y !== 0)
    .sort((a, b) => cost(a) - cost(b) || Math.abs(a.x) - Math.abs(b.x) || b.x - a.x);
})();

/** A container with room for the whole box is not in its way. */
function obstacleTo(box: Rect, canvas: DiagramViewer): NodePart | undefined {
  const needed = inflate(box, CLEARANCE);
  const canHold = (node: NodePart): boolean =>
    takesNewShapes(node) && containsRect(node.bounds, box);
  return canvas
    .nodesIn(needed)
    .findLast((node) => !canHold(node) && intersects(node.outline.bounds, needed));
}

/** The view's centre if that is free, or else a free place beside the shape last worked on. */
function freePlace(canvas: DiagramViewer, size: Size): Point {
  const { viewport, focusPart } = canvas;
  const middle = centerOf(viewport.visible);
  const obstacle = obstacleTo(rectAround(middle, size), canvas);
  if (!obstacle) return middle;

  const isAtHand = focusPart instanceof NodePart && intersects(focusPart.bounds, viewport.visible);
  const { bounds } = isAtHand ? focusPart : obstacle;
  const offset = (places: number, own: number, other: number): number =>
    Math.sign(places) * ((other - own) / 2 + Math.abs(places) * (own + GAP));
  const centerAt = ({ x, y }: Point): Point =>
    add(centerOf(bounds), {
      x: offset(x, size.width, bounds.width),
      y: offset(y, size.height, bounds.height),
    });
  const place = PLACES.find((at) => !obstacleTo(rectAround(centerAt(at), size), canvas));
  return place ? centerAt(place) : middle;
}

/** On the grid, if that is snapped to. */
function settled(center: Point, size: Size, { aids }: DiagramViewer): Point {
  const { snapsToGrid, gridSize } = aids.settings;
  if (!snapsToGrid) return center;
  const box = rectAround(center, size);
  const onGrid = (at: number): number => Math.round(at / gridSize) * gridSize;
  return centerOf(rectAt({ x: onGrid(box.x), y: onGrid(box.y) }, size));
}

/** Enter creates a shape of the given size, as a click would. */
export function createByKey({ key }: KeyInput, pointer: VirtualPointer, size: Size): boolean {
  if (key !== 'Enter') return false;
  const { canvas } = pointer;
  const point = settled(freePlace(canvas, size), size, canvas);
  canvas.viewport.reveal(rectAround(point, size));
  pointer.moveTo({ point });
  pointer.click();
  return true;
}
