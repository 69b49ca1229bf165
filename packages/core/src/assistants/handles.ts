import { add, scale } from '@armature/geometry';
import type { EdgeEnd } from '@armature/model';
import { ConnectionPart } from '../diagram/connection-part';
import type { NodePart } from '../diagram/node-part';
import { holds } from '../parts/ancestry';
import type { Handle } from '../parts/policy';
import type { Drag } from '../tools/gesture';
import { freePointBeside, isSolid, pointBeside, sideOf } from './beside';
import type { KnownEnd } from './choices';
import { connectingGesture } from './gesture';
import { relationshipsAt } from './linking';
import { offerRelationshipsAndEnds, relatedMenu } from './menus';

/** In screen pixels: from a shape to its handle, and between the two handles of a border item. */
const OFFSET = 20;
const FINGER_OFFSET = 40;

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

/** `ends` are those that have anything to offer. */
export function handlesOf(node: NodePart, ends: readonly EdgeEnd[]): Handle[] {
  const { isCoarse, viewport } = node.canvas;
  const offset = (isCoarse ? FINGER_OFFSET : OFFSET) / viewport.zoom;
  const handles = ends.map((end): Handle => {
    const known = { node, end };
    const side = sideOf(known);
    const sign = end === 'source' ? 1 : -1;
    const shift = node.isBorderItem && ends.length > 1 ? (sign * offset) / 2 : 0;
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
    return !isSolid(beneath) || beneath === node || holds(node, beneath);
  });
}
