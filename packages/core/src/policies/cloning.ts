import { add, subtract, tidyPoint, type Point } from '@armature/geometry';
import {
  EDGE_ENDS,
  create,
  randomId,
  type EdgeRecord,
  type Edit,
  type NewRecord,
  type RecordId,
} from '@armature/model';
import { ConnectionPart } from '../diagram/connection-part';
import { shiftedPoints } from '../diagram/edge-placement';
import { NodePart } from '../diagram/node-part';
import { comparePaintOrder } from '../diagram/scene';
import { ViewPart } from '../diagram/view-part';
import { subtreeOf } from '../parts/ancestry';
import type { EditPart } from '../parts/edit-part';

export interface CloneDestination {
  readonly parent: RecordId;
  /** The destination's top left corner in the diagram. */
  readonly origin: Point;
  /** For the copied nodes, back to front. Without them the copies go in front. */
  readonly orders?: readonly string[];
}

function viewsOf(parts: readonly EditPart[]): ViewPart[] {
  return parts.flatMap((part) => [...subtreeOf(part)]).filter((part) => part instanceof ViewPart);
}

/** The parts, their descendants and the connections between any of those, back to front. */
export function partsToCopy(parts: readonly EditPart[]): ViewPart[] {
  const chosen = viewsOf(
    parts.filter((part) => part instanceof NodePart || part instanceof ConnectionPart),
  );
  const copied = new Set(chosen);
  const joinsCopies = (part: ViewPart): boolean =>
    part instanceof ConnectionPart &&
    EDGE_ENDS.map((end) => part.endPart(end)).every((end) => end && copied.has(end));
  const between = chosen.flatMap((part) => part.connections).filter(joinsCopies);
  return [...new Set([...chosen, ...viewsOf(between)])].sort(comparePaintOrder);
}

/** Edits that copy the parts under new ids. An end whose node is not copied becomes free. */
export function cloneEdits(
  parts: readonly EditPart[],
  delta: Point,
  destination: CloneDestination,
): Edit[] {
  const originals = partsToCopy(parts);
  const newIds = new Map(originals.map(({ id }) => [id, randomId()]));
  const orders = [...(destination.orders ?? [])];

  function withCopiedEnds(part: ConnectionPart): EdgeRecord {
    let edge = part.model;
    for (const end of EDGE_ENDS) {
      const attachedTo = edge[end];
      if (attachedTo === undefined) continue;
      const copy = newIds.get(attachedTo);
      const freed = {
        [`${end}Point`]: tidyPoint(subtract(part.tipAt(end), part.parentOrigin)),
        [`${end}Port`]: undefined,
      };
      edge = { ...edge, [end]: copy, ...(copy === undefined && freed) };
    }
    return edge;
  }

  function copyOf(part: ViewPart): NewRecord {
    const record = part instanceof ConnectionPart ? withCopiedEnds(part) : part.model;
    const id = newIds.get(record.id) ?? record.id;
    const copiedParent = newIds.get(record.parent);
    if (copiedParent !== undefined) return { ...record, id, parent: copiedParent };

    const placed = { id, parent: destination.parent, order: undefined };
    const shift = subtract(delta, destination.origin);
    if (part instanceof NodePart) {
      const position = tidyPoint(add(part.restingBounds, shift));
      return { ...part.model, ...placed, ...position, order: orders.shift() };
    }
    const points = record.kind === 'edge' && shiftedPoints(record, add(part.parentOrigin, shift));
    return { ...record, ...placed, ...points };
  }

  // Nodes first, so that each connection finds its ends when it is placed.
  const nodes = originals.filter((part) => part instanceof NodePart);
  const lines = originals.filter((part) => !(part instanceof NodePart));
  return [...nodes, ...lines].map((part) => create(copyOf(part)));
}
