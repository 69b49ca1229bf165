import { centerOf, type Point } from '@armature/geometry';
import { create, randomId, type EdgeRecord, type RecordId } from '@armature/model';
import { withDefaultLine } from '../arranging/default-style';
import type { Command } from '../commands/command';
import { EditLabel } from '../commands/labels';
import type { NodePart } from '../diagram/node-part';
import type { EdgeFactory, RequestOf } from '../parts/requests';
import { lineGhost } from '../policies/connecting';
import { bestEnd } from '../structure/ends';
import type { Feedback } from '../viewers/feedback';
import { offeredRelationships, oppositeOf, type ChoiceOf, type KnownEnd } from './choices';

/** A connection between two shapes, as their policies answer for it. */
export interface Link {
  readonly choice: ChoiceOf<'edge'>;
  readonly request: RequestOf<'connectionEnd'>;
  /** The shape, or its border item, at the end that was not known. */
  readonly far: NodePart;
  readonly command: Command | undefined;
}

/** An edge from or to a known end. Without the id of a view, its far end is still to be chosen. */
export function edgeAt(
  { node, end }: KnownEnd,
  line: EdgeFactory,
  far?: RecordId,
): Omit<EdgeRecord, 'order'> {
  return {
    ...withDefaultLine(node.domain, line),
    id: randomId(),
    kind: 'edge',
    parent: node.model.parent,
    [end]: node.id,
    ...(far !== undefined && { [oppositeOf(end)]: far }),
  };
}

function refusalAt(known: KnownEnd, line: EdgeFactory): string | undefined {
  return known.node.domain.edit(EditLabel.connect, [create(edgeAt(known, line))]).refusal;
}

/** The shape, or else the nearest of its border items, for which such a line is fine so far. */
export function startOf(known: KnownEnd, line: EdgeFactory, near: Point): KnownEnd {
  const node = bestEnd(known.node, near, (one) => refusalAt({ ...known, node: one }, line));
  return { ...known, node };
}

/** The relationships that can be begun at an end. */
export function relationshipsAt(known: KnownEnd): ChoiceOf<'edge'>[] {
  return offeredRelationships(known).filter(
    ({ sample }) => refusalAt(startOf(known, sample, known.node.bounds), sample) === undefined,
  );
}

export function looseLineGhost(known: KnownEnd, line: EdgeFactory, point: Point): Feedback {
  const from = startOf(known, line, point);
  const ends = { source: undefined, target: undefined, [known.end]: from.node };
  return lineGhost(known.node.canvas, edgeAt(from, line), ends, point);
}

function linkBy(choice: ChoiceOf<'edge'>, known: KnownEnd, other: NodePart, point: Point): Link {
  const { kind: _, ...line } = choice.sample;
  const near = startOf(known, line, point).node;
  const factory = withDefaultLine(near.domain, line);

  function linkTo(far: NodePart): Link {
    const [source, target] = known.end === 'source' ? [near, far] : [far, near];
    // The pointer picks a connection point only on the shape that it is over.
    const points =
      far === target ? { point } : { point: centerOf(target.bounds), sourcePoint: point };
    const request = { kind: 'connectionEnd', factory, source, target, ...points } as const;
    return { choice, request, far, command: target.commandFor(request) };
  }

  return linkTo(bestEnd(other, point, (far) => linkTo(far).command?.refusal));
}

/** A link for each relationship that is offered for the pair, be it refused or not. */
export function linksBetween(known: KnownEnd, other: NodePart, point: Point): Link[] {
  return offeredRelationships(known, other).map((choice) => linkBy(choice, known, other, point));
}
