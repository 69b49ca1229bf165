import { add, pointIn, rectAt, scale, type Point } from '@armature/geometry';
import type { EdgeEnd } from '@armature/model';
import { isGroup } from '../arranging/group-type';
import { canExecute, refuse } from '../commands/command';
import { ConnectionPart } from '../diagram/connection-part';
import { NodePart } from '../diagram/node-part';
import { isWithin } from '../parts/ancestry';
import type { EditPart } from '../parts/edit-part';
import type { Handle } from '../parts/policy';
import type { EdgeFactory } from '../parts/requests';
import { isFixedItem } from '../structure/border-items';
import { outwardOf } from '../structure/border-routing';
import type { Drag, Gesture, Proposal } from '../tools/gesture';
import { selectCreated } from '../tools/select-created';
import type { KnownEnd } from './choices';
import { linksBetween, looseLineGhost, relationshipsAt } from './linking';
import { offerLinks, offerRelationshipsAndEnds, relatedMenu } from './menus';

/** In screen pixels: from a shape to its handle, and between the two handles of a border item. */
const OFFSET = 20;
const FINGER_OFFSET = 40;
/** In diagram units: how far from a shape a click on its handle puts the next. */
const NEXT_GAP = 70;
const NEXT_ROOM = { width: 150, height: 100 };
const NEXT_STEPS = [0, 1, -1, 2, -2, 3, -3, 4, -4];

const NOT_OFFERED = 'These two cannot be connected from here.';

/** A shape that is more than the ground that others lie on. */
function isSolid(part: EditPart | undefined): boolean {
  return part instanceof NodePart && !part.isContainer && !isGroup(part);
}

/** The way from a shape to its handle: inbound on the left, and outbound on the right. */
function sideOf({ node, end }: KnownEnd): Point {
  return outwardOf(node) ?? { x: end === 'source' ? 1 : -1, y: 0 };
}

function pointBeside(known: KnownEnd, gap: number): Point {
  const side = sideOf(known);
  const border = pointIn(known.node.outline.bounds, { x: (side.x + 1) / 2, y: (side.y + 1) / 2 });
  return add(border, scale(side, gap));
}

/** The nearest place beside a shape, on its handle's side, where a usual shape would cover no other. */
function freePointBeside(known: KnownEnd): Point {
  const [side, start] = [sideOf(known), pointBeside(known, NEXT_GAP)];
  const across = { x: Math.abs(side.y) * NEXT_ROOM.width, y: Math.abs(side.x) * NEXT_ROOM.height };
  const isFree = (point: Point): boolean => {
    const corner = {
      x: point.x + ((side.x - 1) * NEXT_ROOM.width) / 2,
      y: point.y + ((side.y - 1) * NEXT_ROOM.height) / 2,
    };
    return !known.node.canvas.scene
      .resting(rectAt(corner, NEXT_ROOM))
      .some(({ part }) => isSolid(part));
  };
  const points = NEXT_STEPS.map((step) => add(start, scale(across, step)));
  return points.find(isFree) ?? start;
}

/** Offers what could be put next to a shape, as if its handle had been dragged there. */
export function offerNext(known: KnownEnd): void {
  offerRelationshipsAndEnds(known, freePointBeside(known), sideOf(known));
}

/** Returns whether there was anything to offer. */
export function offerRelated(known: KnownEnd): boolean {
  const { assistants, viewport } = known.node.canvas;
  const menu = relatedMenu(known, pointBeside(known, OFFSET / viewport.zoom));
  if (menu) assistants.open(menu);
  return menu !== undefined;
}

/** A line that runs beneath the handle would otherwise be hard to select, if it is short. */
function clickHandle(known: KnownEnd, { point }: Drag): void {
  const { canvas } = known.node;
  const beneath = canvas.partAt(point);
  if (beneath instanceof ConnectionPart && beneath.isSelectable) canvas.selection.set([beneath]);
  else if (relationshipsAt(known).length > 0) offerNext(known);
  else offerRelated(known);
}

/** As a connection tool would find it, but which border item it is depends on the relationship. */
function shapeUnder({ node }: KnownEnd, factory: EdgeFactory, point: Point): NodePart | undefined {
  const request = { kind: 'connectionEnd', factory, point, source: node } as const;
  const part = node.canvas.partAt(point, { condition: (one) => !!one.targetFor(request) });
  const target = part?.targetFor(request);
  if (!(target instanceof NodePart)) return undefined;
  return target.model.onBorder && target !== part ? target.parentNode : target;
}

function overShape(known: KnownEnd, other: NodePart, point: Point): Proposal | undefined {
  const links = linksBetween(known, other, point);
  const valid = links.filter(({ command }) => canExecute(command));
  // The inside of a container that refuses the line is a place for a new shape.
  if (valid.length === 0 && other.isContainer) return undefined;
  const [link] = valid.length > 0 ? valid : links;
  if (!link) return undefined;
  const { request, far, command } = link;
  const proposal: Proposal = {
    request,
    command,
    sources: request.source ? [request.source] : [],
    target: far,
    targetRequest: { ...request, point },
    // A selected line has a handle on its terminal, which would catch the drag for the next line.
    done: (changes) => selectCreated(far.canvas, isFixedItem(known.node) ? [] : changes),
  };
  if (valid.length <= 1) return proposal;
  return { ...proposal, exact: () => ({ done: () => offerLinks(known, valid, point) }) };
}

/** Draws a connection that has one end on a shape. */
export function connectingGesture(known: KnownEnd): Gesture {
  const [usual] = relationshipsAt(known);

  function dragged({ point }: Drag): Proposal | undefined {
    if (!usual) return undefined;
    const other = shapeUnder(known, usual.sample, point);
    const linking = other && overShape(known, other, point);
    if (linking) return linking;
    const feedback = [looseLineGhost(known, usual.sample, point)];
    if (other && !other.isContainer) {
      return { feedback, cursor: 'not-allowed', command: refuse(NOT_OFFERED) };
    }
    return { feedback, done: () => offerRelationshipsAndEnds(known, point) };
  }

  return { name: 'connect', cursor: 'crosshair', dragged };
}

/** `ends` are those that have anything to offer. */
export function handlesOf(node: NodePart, ends: readonly EdgeEnd[]): Handle[] {
  const { isCoarse, viewport } = node.canvas;
  const offset = (isCoarse ? FINGER_OFFSET : OFFSET) / viewport.zoom;
  const handles = ends.map((end): Handle => {
    const known = { node, end };
    const side = sideOf(known);
    const sign = end === 'source' ? 1 : -1;
    const shift = node.model.onBorder && ends.length > 1 ? (sign * offset) / 2 : 0;
    return {
      name: end === 'source' ? 'outbound' : 'inbound',
      shape: 'arrow',
      direction: scale(side, sign),
      point: add(pointBeside(known, offset), scale({ x: side.y, y: side.x }, shift)),
      cursor: 'crosshair',
      track: () => ({
        ...connectingGesture(known),
        clicked: (click) => clickHandle(known, click),
      }),
      doubleClick: () => offerRelated(known),
    };
  });
  // One that lay on a neighbour would take the presses that are meant for that.
  return handles.filter(({ point }) => {
    const beneath = node.canvas.partAt(point);
    return !isSolid(beneath) || isWithin(beneath, new Set([node]));
  });
}
