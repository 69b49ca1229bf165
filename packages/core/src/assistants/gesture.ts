import type { Point } from '@armature/geometry';
import { canExecute, refuse } from '../commands/command';
import { NodePart } from '../diagram/node-part';
import type { EdgeFactory } from '../parts/requests';
import { isFixedItem } from '../structure/border-items';
import type { Drag, Gesture, Proposal } from '../tools/gesture';
import { selectDrawn } from '../tools/select-created';
import type { KnownEnd } from './choices';
import { linksBetween, looseLineGhost, relationshipsAt } from './linking';
import { offerLinks, offerRelationshipsAndEnds } from './menus';

const NOT_OFFERED = 'These two cannot be connected from here.';

/** As a connection tool would find it, but which border item it is depends on the relationship. */
function shapeUnder({ node }: KnownEnd, factory: EdgeFactory, point: Point): NodePart | undefined {
  const request = { kind: 'connectionEnd', factory, point, source: node } as const;
  const part = node.canvas.partAt(point, { condition: (one) => !!one.targetFor(request) });
  const target = part?.targetFor(request);
  if (!(target instanceof NodePart)) return undefined;
  return target.isBorderItem && target !== part ? target.parentNode : target;
}

function overShape(known: KnownEnd, other: NodePart, point: Point): Proposal | undefined {
  const links = linksBetween(known, other, point);
  const valid = links.filter(({ command }) => canExecute(command));
  // The inside of a container that refuses the line is a place for a new shape.
  if (valid.length === 0 && other.isContainer) return undefined;
  const [link] = valid.length > 0 ? valid : links;
  if (!link) return undefined;
  const { request, far, command } = link;
  const proposal: Proposal = {
    request,
    command,
    sources: request.source ? [request.source] : [],
    target: far,
    targetRequest: { ...request, point },
    // A selected line has a handle on its terminal, which would catch the drag for the next line.
    done: (changes) => selectDrawn(far.canvas, isFixedItem(known.node) ? [] : changes),
  };
  if (valid.length <= 1) return proposal;
  return { ...proposal, exact: () => ({ done: () => offerLinks(known, valid, point) }) };
}

/** Draws a connection that has one end on a shape. */
export function connectingGesture(known: KnownEnd): Gesture {
  const [usual] = relationshipsAt(known);

  function dragged({ point }: Drag): Proposal | undefined {
    if (!usual) return undefined;
    const other = shapeUnder(known, usual.sample, point);
    const linking = other && overShape(known, other, point);
    if (linking) return linking;
    const feedback = [looseLineGhost(known, usual.sample, point)];
    if (other && !other.isContainer) {
      return { feedback, cursor: 'not-allowed', command: refuse(NOT_OFFERED) };
    }
    return { feedback, done: () => offerRelationshipsAndEnds(known, point) };
  }

  return { name: 'connect', cursor: 'crosshair', dragged };
}
