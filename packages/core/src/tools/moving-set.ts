import { ORIGIN } from '@armature/geometry';
import { EDGE_ENDS, type DocumentRecord } from '@armature/model';
import { combine, type Command } from '../commands/command';
import { ConnectionPart } from '../diagram/connection-part';
import { ViewPart } from '../diagram/view-part';
import { isWithin, outermost } from '../parts/ancestry';
import type { EditPart } from '../parts/edit-part';
import type { RequestOf } from '../parts/requests';

/** What a move of the selection takes along. */
export interface MovingSet {
  /** The selected parts that understand a move and have no selected ancestor. */
  readonly parts: readonly EditPart[];
  /** Those, and the connections whose bendpoints travel because both their ends do. */
  readonly withConnections: readonly EditPart[];
}

function isBent(record: DocumentRecord): boolean {
  return record.kind === 'edge' && Boolean(record.bendpoints?.length);
}

function travelsWith(line: ViewPart, moving: ReadonlySet<EditPart>): line is ConnectionPart {
  if (!(line instanceof ConnectionPart) || !isBent(line.model) || isWithin(line, moving))
    return false;
  return EDGE_ENDS.every((end) => isWithin(line.endPart(end), moving));
}

export function movingSet(selected: readonly EditPart[]): MovingSet {
  const probe: RequestOf<'move'> = { kind: 'move', parts: selected, delta: ORIGIN };
  const parts = outermost(selected.filter((part) => part.understands(probe)));
  const moving = new Set(parts);
  const carried = new Set<ConnectionPart>();
  const visit = (part: EditPart): void => {
    if (part instanceof ViewPart && part.domain.store.referrersOf(part.id).some(isBent)) {
      for (const line of part.connections) if (travelsWith(line, moving)) carried.add(line);
    }
    part.children.forEach(visit);
  };
  parts.forEach(visit);
  return { parts, withConnections: [...parts, ...carried] };
}

/** Moves each part within its own parent. */
export function moveCommand(request: RequestOf<'move'>): Command | undefined {
  return combine(request.parts.map((part) => part.commandFor(request)));
}
