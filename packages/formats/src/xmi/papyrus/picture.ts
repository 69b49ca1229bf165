// A diagram as Papyrus would nest it, in the diagram's coordinates.

import { ConnectionPart, NodePart, type DiagramViewer } from '@armature/core';
import { inflate, union, type Rect } from '@armature/geometry';
import {
  derivedId,
  find,
  viewsWithin,
  type DiagramRecord,
  type ElementRecord,
  type ModelReader,
  type NodeRecord,
  type RecordId,
} from '@armature/model';
import { elementsOf, isA, metaclassOf, textOf } from '@armature/uml/model';
import type { DiagramForm } from './diagram-forms';
import { insetOf, isBorderItem } from './insets';

export interface Pictured {
  /** The view's id, or a made-up one for what Papyrus draws and we do not. */
  readonly id: RecordId;
  readonly view?: NodeRecord;
  /** A plain shape has none. */
  readonly element: ElementRecord | undefined;
  readonly bounds: Rect;
  readonly shapes: readonly Pictured[];
  /** The members that it lists. */
  readonly rows?: readonly ElementRecord[];
  /** The types of those of its lists that are hidden or collapsed. */
  readonly closedLists?: readonly string[];
}

export interface Picture {
  readonly shapes: readonly Pictured[];
  readonly lines: readonly ConnectionPart[];
  /** The ids of a line's source and target, where they are not those of its own ends. */
  readonly endsOf?: (line: ConnectionPart) => readonly RecordId[];
}

/** From what a made-up frame holds to its border. */
const FRAME_MARGIN = 30;

export function isOnBorder(model: ModelReader, element: ElementRecord | undefined): boolean {
  return isBorderItem((one) => isA(element, one), element && textOf(model, element, 'kind'));
}

function isCompartmentOf({ type }: NodePart, child: NodePart): boolean {
  return type.compartments?.includes(child.model.type) ?? false;
}

function nodesIn({ children }: { readonly children: readonly unknown[] }): NodePart[] {
  return children.filter((child) => child instanceof NodePart);
}

function picturedAt(part: NodePart): Pictured[] {
  const { store } = part.domain;
  const view = find(store, 'node', part.id);
  const element = find(store, 'element', view?.element);
  if (!view || view.hidden || isA(element, 'TemplateSignature')) return [];
  const children = nodesIn(part);
  const lists = children.filter((child) => isCompartmentOf(part, child) && child.type.layout);
  const shapes = children
    .filter((child) => !lists.includes(child))
    .flatMap((child) => (isCompartmentOf(part, child) ? nodesIn(child) : child))
    .flatMap(picturedAt);
  const shape = { id: part.id, view, bounds: part.bounds };
  // Its partitions stand side by side with nothing round them.
  if (part.type.lanes && !element && !view.label) return shapes;
  // Papyrus knows no groups, so what one holds takes its place.
  if (!element || !metaclassOf(element))
    return [{ ...shape, element: undefined, shapes: [] }, ...shapes];
  const rows = lists
    .flatMap(({ id }) => store.viewsIn(id))
    .flatMap((row) => (row.hidden ? [] : (find(store, 'element', row.element) ?? [])));
  const closed = lists.filter(({ model }) => model.hidden || model.collapsed);
  return [{ ...shape, element, shapes, rows, closedLists: closed.map(({ model }) => model.type) }];
}

/** Papyrus has a shape for each region, also where there is only one. */
function withRegions(model: ModelReader, shape: Pictured): Pictured {
  const { element, bounds } = shape;
  const shapes = shape.shapes.map((child) => withRegions(model, child));
  const isVertexHolder = isA(element, 'State') || isA(element, 'StateMachine');
  const isLoose = (child: Pictured): boolean =>
    !isA(child.element, 'Region') && !isOnBorder(model, child.element);
  const [region] = element && isVertexHolder ? elementsOf(model, element, 'region') : [];
  if (!region || (!shapes.some(isLoose) && (isA(element, 'State') || shapes.length > 0)))
    return { ...shape, shapes };

  const { y } = insetOf((one) => isA(element, one));
  const first = shapes.find((child) => isA(child.element, 'Region')) ?? {
    id: derivedId(shape.id, region.id),
    element: region,
    bounds: { ...bounds, y: bounds.y + y, height: bounds.height - y },
    shapes: [],
  };
  const others = shapes.filter((child) => child !== first && !isLoose(child));
  return {
    ...shape,
    shapes: [{ ...first, shapes: [...first.shapes, ...shapes.filter(isLoose)] }, ...others],
  };
}

function framed(
  shapes: readonly Pictured[],
  diagram: DiagramRecord,
  owner: ElementRecord,
): Pictured {
  const drawn = shapes.find(({ element }) => element?.id === owner.id);
  const strays = shapes.filter((shape) => shape !== drawn);
  if (drawn) return { ...drawn, shapes: [...drawn.shapes, ...strays] };
  const [first = { x: 60, y: 80, width: 600, height: 240 }, ...others] = strays.map(
    ({ bounds }) => bounds,
  );
  const box = inflate(
    others.reduce((all, one) => union(all, one), first),
    FRAME_MARGIN,
  );
  const { y } = insetOf((one) => isA(owner, one));
  const bounds = { ...box, y: box.y - y, height: box.height + y };
  return { id: derivedId(diagram.id, 'frame'), element: owner, bounds, shapes: strays };
}

export function pictureOf(
  viewer: DiagramViewer,
  diagram: DiagramRecord,
  { frame }: DiagramForm,
  subject: ElementRecord,
): Picture {
  const { store } = viewer.domain;
  const tops = viewer.diagram ? nodesIn(viewer.diagram).flatMap(picturedAt) : [];
  const shapes = frame ? [framed(tops, diagram, subject)] : tops;
  const lines = [...viewsWithin(store, diagram.id)]
    .filter(({ hidden }) => !hidden)
    .map(({ id }) => viewer.viewPart(id))
    .filter((part) => part instanceof ConnectionPart);
  return { shapes: shapes.map((shape) => withRegions(store, shape)), lines };
}
