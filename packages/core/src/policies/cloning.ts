import { subtract, tidyPoint, type Point } from '@armature/geometry';
import {
  EDGE_ENDS,
  withFields,
  type EdgeEnd,
  type EdgeRecord,
  type Edit,
  type Fields,
  type RecordId,
} from '@armature/model';
import { asRoot, fragmentFrom, insertionEdits, type Fragment } from '../arranging/fragment';
import { ConnectionPart } from '../diagram/connection-part';
import { NodePart } from '../diagram/node-part';
import { ViewPart } from '../diagram/view-part';
import { subtreeOf } from '../parts/ancestry';
import type { EditPart } from '../parts/edit-part';
import { comparePaintOrder } from '../scene/paint-order';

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
  // A relationship cannot have a free end.
  const dangling = chosen.filter(
    (part) =>
      part instanceof ConnectionPart &&
      part.model.element &&
      !part.model.derived &&
      !joinsCopies(part),
  );
  const left = new Set(viewsOf(dangling));
  return [...new Set([...chosen, ...viewsOf(between)])]
    .filter((part) => !left.has(part))
    .sort(comparePaintOrder);
}

/** An end whose view is left behind becomes free, where it is now. */
function withEndsAmong(part: ConnectionPart, copied: ReadonlySet<ViewPart>): EdgeRecord {
  return EDGE_ENDS.reduce((edge, end) => {
    const attachedTo = part.endPart(end);
    return !attachedTo || copied.has(attachedTo) ? edge : withFields(edge, freedEnd(part, end));
  }, part.stored);
}

/** The fields that let go of one end of a connection, and leave that end where it is. */
export function freedEnd(part: ConnectionPart, end: EdgeEnd): Fields {
  return {
    [end]: undefined,
    [`${end}Port`]: undefined,
    [`${end}Point`]: tidyPoint(subtract(part.tipAt(end), part.parentOrigin)),
  };
}

/** A copy of the parts, with their contents and the connections between them. */
export function fragmentOf(parts: readonly EditPart[]): Fragment {
  const copied = new Set(partsToCopy(parts));
  const views = [...copied].map((part) => {
    const record = part instanceof ConnectionPart ? withEndsAmong(part, copied) : part.stored;
    if (part.parentView && copied.has(part.parentView)) return record;
    if (!(part instanceof NodePart)) return asRoot(record, part.parentOrigin);
    // A layout may show the node elsewhere than its record says.
    return asRoot({ ...part.stored, ...tidyPoint(part.restingBounds), onBorder: undefined });
  });
  const store = parts[0]?.domain.store;
  return store ? fragmentFrom(views, store) : { views, resources: [] };
}

/** Edits that copy the parts under new ids. */
export function cloneEdits(
  parts: readonly EditPart[],
  delta: Point,
  { parent, origin, orders }: CloneDestination,
): Edit[] {
  const domain = parts[0]?.domain;
  const destination = { parent, orders, shift: subtract(delta, origin) };
  return domain ? insertionEdits(fragmentOf(parts), destination, domain) : [];
}
