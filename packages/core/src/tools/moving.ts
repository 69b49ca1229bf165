import {
  ORIGIN,
  add as plus,
  dot,
  scale,
  translateRect,
  unionOfAll,
  type Point,
  type Rect,
} from '@armature/geometry';
import { set } from '@armature/model';
import { visibleBounds } from '../arranging/boxes';
import { combine, type Command } from '../commands/command';
import { EditLabel } from '../commands/labels';
import { ConnectionPart } from '../diagram/connection-part';
import { NodePart } from '../diagram/node-part';
import { subtreeOf } from '../parts/ancestry';
import type { EditPart } from '../parts/edit-part';
import type { RequestOf } from '../parts/requests';
import { Cargo } from '../scene/cargo';
import { Snapper } from '../snapping/snapper';
import type { Carry, Feedback } from '../viewers/feedback';
import type { Drag, Proposal } from './gesture';
import { moveCommand, movingSet, type MovingSet } from './moving-set';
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

type Requests = readonly [RequestOf<'move'>, RequestOf<'add'>, RequestOf<'clone'>];

function requestsFor(
  moving: MovingSet,
  nodes: readonly NodePart[],
  delta: Point,
  point: Point,
): Requests {
  return [
    { kind: 'move', parts: moving.withConnections, delta, point },
    { kind: 'add', parts: nodes, delta, point },
    { kind: 'clone', parts: moving.parts, delta, point },
  ];
}

function plainMove(request: RequestOf<'move'>): Proposal {
  return { request, sources: request.parts, cursor: 'move', command: moveCommand(request) };
}

function moveProposal(
  [move, add]: Requests,
  target: EditPart | undefined,
  staysInParent: boolean,
  { feedback = [], attach }: Landing,
): Proposal {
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

function cloneProposal(
  request: RequestOf<'clone'>,
  target: EditPart | undefined,
  { feedback = [] }: Landing,
  { viewer }: Drag,
): Proposal {
  return {
    request,
    sources: request.parts,
    target,
    feedback,
    command: target?.commandFor(request),
    cursor: 'copy',
    done: (changes) => selectCreated(viewer, changes),
  };
}

/** A drag of more shapes than this, counting their contents, carries them as one piece. */
const MOST_PREVIEWED_NODES = 100;

function holdsMany(nodes: readonly NodePart[]): boolean {
  let count = 0;
  for (const node of nodes) {
    for (const part of subtreeOf(node)) {
      if (part instanceof NodePart && ++count > MOST_PREVIEWED_NODES) return true;
    }
  }
  return false;
}

/** Makes one drag of the selection a move, a move to another container or, with Alt, a clone. */
export class Mover {
  private readonly moving: MovingSet;
  private readonly nodes: readonly NodePart[];
  private readonly nodeSet: ReadonlySet<EditPart>;
  private readonly visuals: ReadonlySet<object>;
  /** The moving part that is, or holds, the grabbed one. */
  private readonly leader: EditPart | undefined;
  private readonly box: Rect | undefined;
  private readonly lockedNode: NodePart | undefined;
  private readonly isLarge: boolean;
  private cargo: Cargo | undefined;

  constructor(
    private readonly grabbed: EditPart,
    selected: readonly EditPart[],
  ) {
    this.moving = movingSet(selected);
    const { parts } = this.moving;
    const holders = new Set<EditPart>();
    for (let at: EditPart | undefined = grabbed; at; at = at.parent) holders.add(at);
    this.leader = parts.find((part) => holders.has(part));
    this.nodes = parts.filter((part) => part instanceof NodePart);
    this.nodeSet = new Set(this.nodes);
    this.visuals = new Set(parts.map((part) => part.visual));
    this.box = unionOfAll(this.nodes.map(visibleBounds));
    this.lockedNode = this.nodes.find((node) => node.isLocked);
    this.isLarge = holdsMany(this.nodes);
  }

  propose(drag: Drag): Proposal | undefined {
    const { moving, nodes, leader, lockedNode } = this;
    if (moving.parts.length === 0) return undefined;
    const { point, modifiers } = drag;
    const course = courseOf(drag);
    const clones = modifiers.alt && nodes.length > 0;
    const [move, add, clone] = requestsFor(moving, nodes, course.delta, point);
    // With no sources, nothing follows the pointer, and the refusal says why.
    if (this.grabbed.domain.isReadOnly || (!clones && lockedNode)) {
      const refused = this.isLarge ? [lockedNode ?? this.grabbed] : move.parts;
      return { request: move, command: moveCommand({ ...move, parts: refused }) };
    }
    const followsLine = !clones && !(leader instanceof NodePart);
    if (followsLine && !this.isLarge) return plainMove(move);
    if (followsLine) {
      const likeness = plainMove({ ...move, parts: leader ? [leader] : [] });
      return this.carrying(likeness, move, () => plainMove(move));
    }

    const target = drag.findTarget(clones ? clone : add, {
      exclude: this.visuals,
      condition: (part) => !(part instanceof ConnectionPart),
    });
    const snapper = Snapper.within(target, drag, clones ? undefined : this.nodeSet);
    const landing = this.landingOf(course, snapper);
    const proposeFor = (set: MovingSet, itsNodes: readonly NodePart[]): Proposal => {
      const requests = requestsFor(set, itsNodes, landing.delta, point);
      if (clones) return cloneProposal(requests[2], target, landing, drag);
      return moveProposal(requests, target, target === leader?.parent, landing);
    };
    if (!this.isLarge) return proposeFor(moving, nodes);

    const sample = leader instanceof NodePart ? [leader] : nodes.slice(0, 1);
    const likeness = proposeFor({ parts: sample, withConnections: sample }, sample);
    const request = { ...(clones ? clone : move), delta: landing.delta };
    return this.carrying(likeness, request, () => proposeFor(moving, nodes));
  }

  /** Until the release, the grabbed part's command speaks for all, and no part shows feedback. */
  private carrying(
    likeness: Proposal,
    request: RequestOf<'move' | 'clone'>,
    exact: () => Proposal,
  ): Proposal {
    const cargo = (this.cargo ??= new Cargo(this.moving.parts));
    const carry: Carry = {
      kind: 'carry',
      cargo,
      delta: request.delta,
      isCopy: request.kind === 'clone',
    };
    const feedback = [carry, ...(likeness.feedback ?? [])];
    return { ...likeness, request, sources: [], feedback, exact };
  }

  /** All the nodes get one correction: that of the box round them. */
  private landingOf(course: Course, snapper: Snapper | undefined): Landing {
    const { box: start, nodes } = this;
    if (!start || !snapper) return course;
    const shift = snapper.shiftFor(translateRect(start, course.delta), course.way);
    const delta = plus(course.delta, shift);
    const box = translateRect(start, delta);
    const node = nodes.length === 1 ? nodes[0] : undefined;
    const guides = snapper.attachmentsOf(box);
    const attach = guides && node?.domain.edit(EditLabel.move, [set(node.id, { guides })]);
    return { delta, feedback: snapper.hintsFor(box), attach };
  }
}
