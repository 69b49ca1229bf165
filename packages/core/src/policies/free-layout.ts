import { add, containsRect, pointIn, subtract, tidyPoint, type Point } from '@armature/geometry';
import { create, set, type Edit, type RecordId } from '@armature/model';
import { visibleBounds } from '../arranging/boxes';
import { compound, type Command } from '../commands/command';
import { EditLabel } from '../commands/labels';
import { upkeep } from '../commands/upkeep';
import { NodePart } from '../diagram/node-part';
import type { EditPart } from '../parts/edit-part';
import type { EditPolicy } from '../parts/policy';
import type { AlignmentEdge, RequestOf } from '../parts/requests';
import { comparePaintOrder } from '../scene/paint-order';
import { cloneEdits } from './cloning';
import {
  arrivalFeedback,
  boundsToCreate,
  creationLabel,
  layoutBasics,
  nodeToCreate,
  originOf,
  type LayoutHost,
} from './layout';
import { asEdits, type Patch } from './patches';
import { resizableDrag } from './primary-drag';
import { movePatch, resizePatches } from './resizing';

const ALIGNMENTS: Readonly<Record<AlignmentEdge, readonly [axis: 'x' | 'y', fraction: number]>> = {
  left: ['x', 0],
  center: ['x', 0.5],
  right: ['x', 1],
  top: ['y', 0],
  middle: ['y', 0.5],
  bottom: ['y', 1],
};

function alignmentDelta(node: NodePart, { edge, reference }: RequestOf<'alignChildren'>): Point {
  const [axis, fraction] = ALIGNMENTS[edge];
  const fractions = { x: fraction, y: fraction };
  const gap = subtract(pointIn(reference, fractions), pointIn(visibleBounds(node), fractions));
  return { x: 0, y: 0, [axis]: gap[axis] };
}

/** Gives nodes a new parent, keeping their places on the screen and their order among themselves. */
function adoptionEdits(parts: readonly EditPart[], parent: RecordId, shift: Point): Edit[] {
  return parts
    .filter((part) => part instanceof NodePart)
    .sort(comparePaintOrder)
    .map((node) => set(node.id, { parent, ...tidyPoint(add(node.restingBounds, shift)) }));
}

/** A container that is dragged out round other shapes takes them in. */
function createCommand(host: LayoutHost, request: RequestOf<'create'>): Command {
  const record = nodeToCreate(host, request);
  const bounds = boundsToCreate(host, request);
  const { isContainer, layout } = host.domain.notation.nodeType(record.type);
  const enclosed =
    request.size && isContainer && !layout
      ? host.canvas.scene
          .resting(bounds)
          .map(({ part }) => part)
          .filter((part) => part.parent === host && !part.isLocked)
          .filter((part) => containsRect(bounds, part.bounds))
      : [];
  const adoptions = adoptionEdits(enclosed, record.id, { x: -bounds.x, y: -bounds.y });
  return host.domain.edit(creationLabel(host, request), [create(record), ...adoptions]);
}

/** A container's contents stay where they are, so a locked one does not keep it from resizing. */
function resizeCommand(node: NodePart, request: RequestOf<'resizeChildren'>): Command {
  const patches = resizePatches(node, request);
  const isHeldStill = ([id]: Patch): boolean =>
    node.isContainer && id !== node.id && node.canvas.viewPart(id)?.isLocked === true;
  const edits = asEdits(patches.filter((patch) => !isHeldStill(patch)));
  return compound([node.domain.edit(EditLabel.resize, edits), upkeep(patches.filter(isHeldStill))]);
}

/** Children lie wherever they are put, and can be resized. */
export const freeLayout: EditPolicy<LayoutHost> = {
  ...layoutBasics(resizableDrag),
  targetFeedback: arrivalFeedback,

  command(request, host) {
    const { domain, model } = host;
    if (request.kind === 'create')
      return request.isInquiry ? undefined : createCommand(host, request);
    if (request.kind === 'add') {
      const shift = subtract(request.delta, originOf(host));
      return domain.edit(EditLabel.move, adoptionEdits(request.parts, model.id, shift));
    }
    if (request.kind === 'clone') {
      const destination = { parent: model.id, origin: originOf(host) };
      return domain.edit('Duplicate', cloneEdits(request.parts, request.delta, destination));
    }

    if (!('child' in request) || !(request.child instanceof NodePart)) return undefined;
    const { child } = request;
    switch (request.kind) {
      case 'moveChildren':
        return domain.edit(EditLabel.move, asEdits([movePatch(child, request.delta)]));
      case 'resizeChildren':
        return resizeCommand(child, request);
      case 'alignChildren':
        return domain.edit('Align', asEdits([movePatch(child, alignmentDelta(child, request))]));
      default:
        return undefined;
    }
  },
};
