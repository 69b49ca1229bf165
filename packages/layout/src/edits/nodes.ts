import { NodePart } from '@armature/core';
import { subtract, tidyPoint, type Point } from '@armature/geometry';
import { set, type Edit } from '@armature/model';
import { allUnits } from '../units/units';
import { growthOf } from './growth';
import { wholeSize, type Places } from './places';

/** Moves and sizes the nodes that were laid out, and makes room for them. */
export function nodeEdits(places: Places): Edit[] {
  const cornerFor = (node: NodePart): Point =>
    tidyPoint(subtract(places.originOf(node), places.originOf(node.parent)));
  const edits = allUnits(places.units).flatMap(({ node, riders, isSized, room }) => [
    set(node.id, { ...cornerFor(node), ...(isSized && wholeSize(room)) }),
    ...riders.map((rider) => set(rider.id, cornerFor(rider))),
  ]);
  return [...edits, ...growthOf(places.units[0]?.node.parentNode, places.extent())];
}
