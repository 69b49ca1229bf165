// Putting elements that exist already on a diagram.

import { ORIGIN, roundPoint, subtract, type Point, type Size } from '@armature/geometry';
import {
  EDGE_ENDS,
  create,
  find,
  performEdits,
  randomId,
  set,
  type ElementRecord,
  type RecordId,
} from '@armature/model';
import { command } from '../commands/command';
import type { DiagramViewer } from '../diagram/diagram-viewer';
import { NodePart } from '../diagram/node-part';
import type { EditDomain } from '../editor/domain';
import { takesNewShapes } from '../policies/layout';
import { childViewIn } from './canonical';
import { elementNameOf } from './names';
import { connect, viewOn } from './showing-lines';
import { ownerAround, viewTypeFor, viewsOfElement } from './view-types';

export interface ShowOptions {
  /** The top left corner of the new shapes, in the diagram. By default they go beneath the others. */
  readonly at?: Point | undefined;
}

/** In diagram units, between the new shapes. */
const GAP = 72;
const LABEL = 'Add to diagram';

/** Whether it is drawn only as a part of its owner's shape: as a row, or on the border. */
function isMemberOf(
  domain: EditDomain,
  owner: ElementRecord,
  element: ElementRecord,
  diagram: string | undefined,
): boolean {
  const { notation, store } = domain;
  const [own, host] = [element, owner].map((one) => viewTypeFor(domain, one, diagram));
  if (own?.kind === 'node' && notation.nodeType(own.type).borderItem) return true;
  const { compartments = [] } = host?.kind === 'node' ? notation.nodeType(host.type) : {};
  return compartments.some(
    (type) => notation.nodeType(type).layout && childViewIn(domain, { type }, element, store),
  );
}

/** The elements that need a node if this one is to be seen: itself, its owner, or its ends. */
function nodesNeededBy(
  domain: EditDomain,
  element: ElementRecord,
  diagram: string | undefined,
  seen = new Set<RecordId>(),
): ElementRecord[] {
  if (seen.has(element.id)) return [];
  seen.add(element.id);
  const { store } = domain;
  const owner = find(store, 'element', element.parent);
  if (owner && isMemberOf(domain, owner, element, diagram))
    return nodesNeededBy(domain, owner, diagram, seen);
  const kind = viewTypeFor(domain, element, diagram)?.kind;
  if (kind !== 'edge') return kind ? [element] : [];
  return EDGE_ENDS.flatMap((end) => find(store, 'element', element[end]) ?? []).flatMap((end) =>
    nodesNeededBy(domain, end, diagram, seen),
  );
}

export function canBeShown(
  { domain, diagramType }: DiagramViewer,
  element: ElementRecord,
): boolean {
  return nodesNeededBy(domain, element, diagramType).length > 0;
}

/** The elements to make nodes for, or why these cannot be shown. */
export function planShowing(
  { domain, diagram, diagramType }: DiagramViewer,
  elements: readonly ElementRecord[],
): ElementRecord[] | string {
  const { store, types } = domain;
  const needed = [
    ...new Set(elements.flatMap((element) => nodesNeededBy(domain, element, diagramType))),
  ];
  const [first] = elements;
  if (!diagram || !first) return 'There is nothing to show.';
  if (needed.length === 0) return `No shape stands for “${elementNameOf(domain, first)}”.`;
  const missing = needed.filter(({ id }) => !viewOn(store, diagram.model.id, id));
  const bound = missing.find(
    (element) => types.belongsToView(element) && viewsOfElement(store, element.id).length > 0,
  );
  return bound ? `“${elementNameOf(domain, bound)}” can have only the one shape.` : missing;
}

/** The container at a point, if it stands for the owner of all these, or would not own them. */
function hostAt(
  canvas: DiagramViewer,
  point: Point,
  elements: readonly ElementRecord[],
): NodePart | undefined {
  const host = canvas.partAt(point, {
    condition: (part) => part instanceof NodePart && takesNewShapes(part) && !part.type.layout,
  });
  if (!(host instanceof NodePart)) return undefined;
  const { domain } = canvas;
  const fits = (element: ElementRecord): boolean => {
    const [owner, outer] = [host.id, host.model.parent].map((id) =>
      ownerAround(domain, domain.store, id, element),
    );
    return owner === element.parent || (host.type.ownerFor !== undefined && owner === outer);
  };
  return elements.every(fits) ? host : undefined;
}

/** Corners for boxes of these sizes, in rows that make roughly a square. */
function inRows(start: Point, sizes: readonly Size[]): Point[] {
  const columns = Math.ceil(Math.sqrt(sizes.length));
  let [{ x, y }, bottom] = [start, start.y];
  return sizes.map(({ width, height }, index) => {
    if (index > 0 && index % columns === 0) [x, y] = [start.x, bottom + GAP];
    const corner = roundPoint({ x, y });
    x += width + GAP;
    bottom = Math.max(bottom, y + height);
    return corner;
  });
}

/**
 * Shows elements on the open diagram as one undo step, with the relationships between them and what
 * it shows already. Gives a view of each that is then shown, be it new or old.
 */
export function showElements(
  canvas: DiagramViewer,
  ids: readonly RecordId[],
  { at }: ShowOptions = {},
): RecordId[] {
  const { domain, scene, diagramType } = canvas;
  const { store } = domain;
  const diagram = canvas.contents?.modelId ?? '';
  const elements = ids.flatMap((id) => find(store, 'element', id) ?? []);
  const missing = planShowing(canvas, elements);
  if (typeof missing === 'string') {
    domain.announceRefusal(missing);
    return [];
  }

  const host = at && hostAt(canvas, at, missing);
  const { bounds } = scene;
  const free = bounds ? { x: bounds.x, y: bounds.y + bounds.height + GAP } : { x: GAP, y: GAP };
  const start = subtract(at ?? free, host?.bounds ?? ORIGIN);
  const nodes = missing.map((element) => ({
    id: randomId(),
    kind: 'node' as const,
    type: viewTypeFor(domain, element, diagramType)?.type ?? '',
    parent: host?.id ?? diagram,
    element: element.id,
    ...roundPoint(start),
  }));
  // A shape's size is known only once it is there, so a second command spreads them out.
  const asOneStep = { mergeKey: {} };
  if (domain.execute(domain.edit(LABEL, nodes.map(create)), asOneStep).status !== 'done') return [];
  const parts = nodes.flatMap(({ id }) => canvas.viewPart(id) ?? []);
  const corners = inRows(
    start,
    parts.map((part) => part.bounds),
  );
  const moves = parts.map(({ id }, index) => set(id, { ...corners[index] }));
  const anchors = elements.flatMap((element) => [
    element,
    ...nodesNeededBy(domain, element, diagramType),
  ]);
  const finishing = command(LABEL, (tx) => {
    performEdits(moves, tx, domain.advice);
    connect(
      domain,
      tx,
      diagram,
      anchors.map(({ id }) => id),
    );
  });
  domain.execute(finishing, asOneStep);
  return elements.flatMap(({ id }) => viewOn(store, diagram, id)?.id ?? []);
}
