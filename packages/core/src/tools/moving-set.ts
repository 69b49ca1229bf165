import { ORIGIN } from '@armature/geometry';
import { combine, type Command } from '../commands/command';
import { ConnectionPart } from '../diagram/connection-part';
import { ViewPart } from '../diagram/view-part';
import { isWithin, outermost, subtreeOf } from '../parts/ancestry';
import type { EditPart } from '../parts/edit-part';
import type { RequestOf } from '../parts/requests';

/** What a move of the selection takes along. */
export interface MovingSet {
  /** The selected parts that understand a move and have no selected ancestor. */
  readonly parts: readonly EditPart[];
  /** Those, and the connections whose bendpoints travel because both their ends do. */
  readonly withConnections: readonly EditPart[];
}

export function movingSet(selected: readonly EditPart[]): MovingSet {
  const probe: RequestOf<'move'> = { kind: 'move', parts: selected, delta: ORIGIN };
  const parts = outermost(selected.filter((part) => part.understands(probe)));
  const moving = new Set(parts);
  const carried = parts
    .flatMap((part) => [...subtreeOf(part)])
    .flatMap((part) => (part instanceof ViewPart ? part.connections : []))
    .filter((part) => part instanceof ConnectionPart)
    .filter((connection) => connection.model.bendpoints?.length && !isWithin(connection, moving))
    .filter((connection) => isWithin(connection.endPart('source'), moving))
    .filter((connection) => isWithin(connection.endPart('target'), moving));
  return { parts, withConnections: [...parts, ...new Set(carried)] };
}

/** Moves each part within its own parent. */
export function moveCommand(request: RequestOf<'move'>): Command | undefined {
  return combine(request.parts.map((part) => part.commandFor(request)));
}
