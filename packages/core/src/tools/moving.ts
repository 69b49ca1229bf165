import { ORIGIN, dot, scale, type Point } from '@armature/geometry';
import { combine, type Command } from '../commands/command';
import { ConnectionPart } from '../diagram/connection-part';
import { NodePart } from '../diagram/node-part';
import { ViewPart } from '../diagram/view-part';
import { isWithin, outermost, subtreeOf } from '../parts/ancestry';
import type { EditPart } from '../parts/edit-part';
import type { RequestOf } from '../parts/requests';
import type { Drag, Proposal } from './gesture';
import { selectCreated } from './select-created';

const EIGHT_WAYS: readonly Point[] = [
  { x: 1, y: 0 },
  { x: 1, y: 1 },
  { x: 0, y: 1 },
  { x: -1, y: 1 },
];

/** Projects a movement onto the nearest axis or diagonal. */
function constrained(delta: Point): Point {
  const sector = Math.round(Math.atan2(delta.y, delta.x) / (Math.PI / 4));
  const way = EIGHT_WAYS[(sector + 8) % 4] ?? ORIGIN;
  return scale(way, Math.round(dot(delta, way) / dot(way, way)));
}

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

function reparentCommand(
  move: RequestOf<'move'>,
  add: RequestOf<'add'>,
  destination: EditPart,
): Command | undefined {
  const arrival = destination.commandFor(add);
  if (!arrival) return undefined;
  const nodes = new Set(add.parts);
  const departures = add.parts
    .filter((part) => part.parent !== destination)
    .map((part) => part.commandFor({ kind: 'orphan', parts: add.parts }));
  // Connections go first: their points are measured from a parent that may be about to change.
  const lines = move.parts.filter((part) => !nodes.has(part)).map((part) => part.commandFor(move));
  return combine([...lines, ...departures, arrival], arrival.label);
}

/** A move, a move to another container or, with Alt, a clone, whichever the pointer calls for. */
export function proposeMove(
  grabbed: EditPart,
  moving: MovingSet,
  drag: Drag,
): Proposal | undefined {
  if (moving.parts.length === 0) return undefined;
  const { point, modifiers, viewer } = drag;
  const delta = modifiers.shift ? constrained(drag.delta) : drag.delta;
  const move: RequestOf<'move'> = { kind: 'move', parts: moving.withConnections, delta, point };
  // With no sources, nothing follows the pointer, and the refusal says why.
  if (grabbed.domain.isReadOnly) return { request: move, command: moveCommand(move) };
  const asMove = { request: move, sources: move.parts, cursor: 'move' };

  const leader = moving.parts.find((part) => isWithin(grabbed, new Set([part])));
  const nodes = moving.parts.filter((part) => part instanceof NodePart);
  const clones = modifiers.alt && nodes.length > 0;
  if (!clones && !(leader instanceof NodePart)) return { ...asMove, command: moveCommand(move) };

  const add: RequestOf<'add'> = { kind: 'add', parts: nodes, delta, point };
  const clone: RequestOf<'clone'> = { kind: 'clone', parts: moving.parts, delta, point };
  const target = drag.findTarget(clones ? clone : add, {
    exclude: new Set(moving.parts.map((part) => part.visual)),
    condition: (part) => !(part instanceof ConnectionPart),
  });

  if (clones) {
    return {
      request: clone,
      sources: moving.parts,
      target,
      command: target?.commandFor(clone),
      cursor: 'copy',
      done: (changes) => selectCreated(viewer, changes),
    };
  }
  if (target === leader?.parent) return { ...asMove, target, command: moveCommand(move) };
  const command = target && reparentCommand(move, add, target);
  return { ...asMove, target, targetRequest: add, command };
}
