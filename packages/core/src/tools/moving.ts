import {
  ORIGIN,
  add as plus,
  dot,
  scale,
  translateRect,
  unionOfAll,
  type Point,
} from '@armature/geometry';
import { set } from '@armature/model';
import { visibleBounds } from '../arranging/boxes';
import { combine, type Command } from '../commands/command';
import { ConnectionPart } from '../diagram/connection-part';
import { NodePart } from '../diagram/node-part';
import { isWithin } from '../parts/ancestry';
import type { EditPart } from '../parts/edit-part';
import type { RequestOf } from '../parts/requests';
import { Snapper } from '../snapping/snapper';
import type { Feedback } from '../viewers/feedback';
import type { Drag, Proposal } from './gesture';
import { moveCommand, type MovingSet } from './moving-set';
import { selectCreated } from './select-created';

const EIGHT_WAYS: readonly Point[] = [
  { x: 1, y: 0 },
  { x: 1, y: 1 },
  { x: 0, y: 1 },
  { x: -1, y: 1 },
];

interface Course {
  readonly delta: Point;
  /** The axis or diagonal that Shift holds the movement to. */
  readonly way?: Point;
}

function courseOf({ delta, modifiers }: Drag): Course {
  if (!modifiers.shift) return { delta };
  const sector = Math.round(Math.atan2(delta.y, delta.x) / (Math.PI / 4));
  const way = EIGHT_WAYS[(sector + 8) % 4] ?? ORIGIN;
  return { way, delta: scale(way, Math.round(dot(delta, way) / dot(way, way))) };
}

interface Landing {
  readonly delta: Point;
  readonly feedback?: readonly Feedback[];
  /** Ties a single node to the guides that it lands on. */
  readonly attach?: Command | undefined;
}

/** All the nodes get one correction: that of the box round them. */
function landingOf(nodes: readonly NodePart[], course: Course, snapper?: Snapper): Landing {
  const start = snapper && unionOfAll(nodes.map(visibleBounds));
  if (!start) return course;
  const delta = plus(
    course.delta,
    snapper.shiftFor(translateRect(start, course.delta), course.way),
  );
  const box = translateRect(start, delta);
  const node = nodes.length === 1 ? nodes[0] : undefined;
  const guides = snapper.attachmentsOf(box);
  const attach = guides && node?.domain.edit('Move', [set(node.id, { guides })]);
  return { delta, feedback: snapper.hintsFor(box), attach };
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
  const course = courseOf(drag);
  const nodes = moving.parts.filter((part) => part instanceof NodePart);
  const clones = modifiers.alt && nodes.length > 0;
  const requestsFor = ({
    delta,
  }: Course): [RequestOf<'move'>, RequestOf<'add'>, RequestOf<'clone'>] => [
    { kind: 'move', parts: moving.withConnections, delta, point },
    { kind: 'add', parts: nodes, delta, point },
    { kind: 'clone', parts: moving.parts, delta, point },
  ];

  const [plain, addProbe, cloneProbe] = requestsFor(course);
  // With no sources, nothing follows the pointer, and the refusal says why.
  if (grabbed.domain.isReadOnly || (!clones && nodes.some((node) => node.isLocked))) {
    return { request: plain, command: moveCommand(plain) };
  }
  const leader = moving.parts.find((part) => isWithin(grabbed, new Set([part])));
  if (!clones && !(leader instanceof NodePart)) {
    return { request: plain, sources: plain.parts, cursor: 'move', command: moveCommand(plain) };
  }

  const target = drag.findTarget(clones ? cloneProbe : addProbe, {
    exclude: new Set(moving.parts.map((part) => part.visual)),
    condition: (part) => !(part instanceof ConnectionPart),
  });
  const landing = landingOf(nodes, course, Snapper.within(target, drag, clones ? [] : nodes));
  const { feedback = [], attach } = landing;
  const [move, add, clone] = requestsFor(landing);

  if (clones) {
    return {
      request: clone,
      sources: moving.parts,
      target,
      feedback,
      command: target?.commandFor(clone),
      cursor: 'copy',
      done: (changes) => selectCreated(viewer, changes),
    };
  }
  const staysInParent = target === leader?.parent;
  const command = staysInParent ? moveCommand(move) : target && reparentCommand(move, add, target);
  return {
    request: move,
    sources: move.parts,
    target,
    ...(!staysInParent && { targetRequest: add }),
    feedback,
    command: command && combine([command, attach]),
    cursor: 'move',
  };
}
