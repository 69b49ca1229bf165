import {
  add,
  centerOf,
  rectAround,
  roundPoint,
  subtract,
  translateRect,
  union,
  type Point,
  type Rect,
  type Size,
} from '@armature/geometry';
import {
  InputError,
  create,
  isBorderItem,
  performEdits,
  randomId,
  refusalOf,
  set,
  type ElementRecord,
  type RecordId,
} from '@armature/model';
import { withDefaultLook } from '../arranging/default-style';
import { canExecute, combine, command, type Command } from '../commands/command';
import { EditLabel } from '../commands/labels';
import type { DiagramViewer } from '../diagram/diagram-viewer';
import { NodePart } from '../diagram/node-part';
import { furnish } from '../elements/canonical';
import { viewTypeFor, viewsOfElement } from '../elements/view-types';
import type { EditPart } from '../parts/edit-part';
import type { EdgeFactory, NodeFactory, RequestOf } from '../parts/requests';
import { findTargetUnderPointer } from '../tools/targeting';
import type { KnownEnd } from './choices';
import { edgeAt, startOf } from './linking';

/** In screen pixels. A new shape that would be this nearly in line is put in line. */
const ALIGNING_REACH = 14;
/** In diagram units, between a new shape and the border of its container. */
const MARGIN = 16;

/** A line that has one end on a shape, and the other at a place where there is none. */
export interface LooseLine {
  readonly known: KnownEnd;
  readonly line: EdgeFactory;
  readonly point: Point;
  /** The side of the shape that the far end is to be on, where the place alone would not say. */
  readonly side?: Point | undefined;
}

/** The command that gives a loose line its far end, and the view that is then there. */
export interface Completion {
  readonly command: Command;
  readonly far: RecordId;
}

/** The centre of a new shape that begins where the line ends. */
function centerFor({ known: { node }, point, side }: LooseLine, { width, height }: Size): Point {
  const origin = centerOf(node.bounds);
  const { x, y } = subtract(point, origin);
  const aligned = (gap: number): number =>
    Math.abs(gap) * node.canvas.viewport.zoom <= ALIGNING_REACH ? 0 : gap;
  const isSideways = side
    ? side.x !== 0
    : Math.abs(x) - node.bounds.width / 2 >= Math.abs(y) - node.bounds.height / 2;
  const offset = isSideways
    ? { x: x + (Math.sign(x) * width) / 2, y: aligned(y) }
    : { x: aligned(x), y: y + (Math.sign(y) * height) / 2 };
  return roundPoint(add(origin, offset));
}

/** Connects to a view, or to the first of its border items that will do. It may be a new one. */
function connection({ known, line, point }: LooseLine, far: RecordId): Command {
  const { domain } = known.node;
  const near = startOf(known, line, point);
  return command(EditLabel.connect, (tx) => {
    furnish(domain, tx, far);
    const items = tx.viewsIn(far).filter(isBorderItem);
    const ways = [far, ...items.map(({ id }) => id)].map((id) => [create(edgeAt(near, line, id))]);
    const refusals = ways.map((edits) => refusalOf(edits, tx, domain.advice));
    const edits = ways[refusals.indexOf(undefined)];
    if (!edits) throw new InputError(refusals.at(-1) ?? '');
    performEdits(edits, tx, domain.advice);
  });
}

/** A container grows to the right and down, to hold a new shape that would stick out of it. */
function growthFor(host: EditPart, box: Rect): Command | undefined {
  if (!(host instanceof NodePart) || host.type.layout) return undefined;
  const { width, height } = union(host.bounds, translateRect(box, { x: MARGIN, y: MARGIN }));
  if (width === host.bounds.width && height === host.bounds.height) return undefined;
  return host.domain.edit(EditLabel.resize, [set(host.id, { width, height })]);
}

function heldWithin(host: EditPart, box: Rect): Rect {
  if (!(host instanceof NodePart)) return box;
  const { x, y } = host.bounds;
  return { ...box, x: Math.max(box.x, x + MARGIN), y: Math.max(box.y, y + MARGIN) };
}

export function withNewNode(loose: LooseLine, plain: NodeFactory): Completion | undefined {
  const { canvas, domain } = loose.known.node;
  const factory = withDefaultLook(domain, plain);
  const size = domain.notation.sizeOf({ kind: 'node', ...factory });
  const id = randomId();
  const request: RequestOf<'create'> = { kind: 'create', factory, point: loose.point, id };
  const host = findTargetUnderPointer(canvas, loose.point, request, {});
  if (!host) return undefined;
  const center = centerFor(loose, size);
  const box = heldWithin(host, rectAround(center, size));
  const creation = host.commandFor({ ...request, point: centerOf(box) });
  const steps = creation && [growthFor(host, box), creation, connection(loose, id)];
  const all = steps && combine(steps, 'Add connected shape');
  return all && { far: id, command: all };
}

export function nodeShowing(canvas: DiagramViewer, element: RecordId): NodePart | undefined {
  return viewsOfElement(canvas.domain.store, element)
    .map(({ id }) => canvas.viewPart(id))
    .filter((part) => part instanceof NodePart)
    .find(({ isHidden }) => !isHidden);
}

/** An element that the diagram does not show yet is given a view. */
export function withExisting(loose: LooseLine, element: ElementRecord): Completion | undefined {
  const { canvas, domain } = loose.known.node;
  const shown = nodeShowing(canvas, element.id);
  if (shown) return { far: shown.id, command: connection(loose, shown.id) };
  const factory = viewTypeFor(domain, element, canvas.diagramType);
  if (factory?.kind !== 'node') return undefined;
  return withNewNode(loose, { type: factory.type, element: element.id });
}

/** Only trying tells: a new element gets its terminals, say, as it is made. */
export function isFeasible({ known }: LooseLine, completion: Completion | undefined): boolean {
  if (!completion || !canExecute(completion.command)) return false;
  return known.node.domain.store.rehearse((tx) => completion.command.execute(tx));
}
