import {
  find,
  isView,
  type Change,
  type ElementRecord,
  type ModelReader,
  type NodeRecord,
  type RecordId,
  type ViewRecord,
} from '@armature/model';
import { edgeTypes, nodeTypes, type ViewType } from '../diagram/types';
import type { EditDomain } from '../editor/domain';
import type { EdgeFactory, NodeFactory } from '../parts/requests';
import type { ElementType } from './types';

export type ViewFactory =
  ({ readonly kind: 'node' } & NodeFactory) | ({ readonly kind: 'edge' } & EdgeFactory);

/** With no type of diagram to go by, one that serves on all comes first, and then any. */
function bestOf<Type extends ViewType>(all: readonly Type[], diagram?: string): Type | undefined {
  const general = all.find(({ diagrams }) => !diagrams);
  if (diagram === undefined) return general ?? all[0];
  return all.find(({ diagrams }) => diagrams?.includes(diagram)) ?? general;
}

/** The view type that stands for the first of these that has any. */
function viewTypeAmong(
  { config }: EditDomain,
  types: readonly ElementType[],
  diagram: string | undefined,
): ViewFactory | undefined {
  for (const { id } of types) {
    const standsForIt = ({ element }: ViewType): boolean => element === id;
    const node = bestOf(config.all(nodeTypes).filter(standsForIt), diagram);
    if (node) return { kind: 'node', type: node.id };
    const edge = bestOf(config.all(edgeTypes).filter(standsForIt), diagram);
    if (edge) return { kind: 'edge', type: edge.id };
  }
  return undefined;
}

/** What makes a new element of a type, together with its view. `diagram` is a type of diagram. */
export function factoryFor(
  domain: EditDomain,
  elementType: string,
  diagram?: string,
): ViewFactory | undefined {
  const factory = viewTypeAmong(domain, domain.types.lineageOf(elementType), diagram);
  return factory && { ...factory, elementType };
}

/** The type of view that best shows an element, on a diagram of the given type. */
export function viewTypeFor(
  domain: EditDomain,
  element: ElementRecord,
  diagram?: string,
  model: ModelReader = domain.store,
): ViewFactory | undefined {
  return viewTypeAmong(domain, domain.types.typesOf(element, model), diagram);
}

export function viewsOfElement(model: ModelReader, element: RecordId): ViewRecord[] {
  return model.referrersOf(element).filter(isView);
}

/** The element that owns what is drawn in a node or diagram: the nearest one round it. */
export function elementAround(model: Pick<ModelReader, 'get'>, id: RecordId): RecordId | undefined {
  const record = model.get(id);
  if (!isView(record)) return record?.parent;
  return record.element ?? elementAround(model, record.parent);
}

/** As `elementAround`, but each node's type has a say about this child. */
export function ownerAround(
  domain: EditDomain,
  model: ModelReader,
  id: RecordId,
  child: ElementRecord,
): RecordId | undefined {
  const view = model.get(id);
  if (!isView(view)) return view?.parent;
  const [type, element] = [
    domain.notation.nodeType(view.type),
    find(model, 'element', view.element),
  ];
  const owner =
    element && type.ownerFor
      ? domain.faults.guard(type, `the contents of “${type.id}”`, () =>
          type.ownerFor?.(child, element, model),
        )
      : view.element;
  return owner ?? ownerAround(domain, model, view.parent, child);
}

/** The canonical container that looks after what is drawn in a node, if there is one. */
export function canonicalAround(
  domain: EditDomain,
  model: ModelReader,
  id: RecordId,
): NodeRecord | undefined {
  const node = find(model, 'node', id);
  if (!node || domain.notation.nodeType(node.type).canonical) return node;
  return node.element === undefined ? canonicalAround(domain, model, node.parent) : undefined;
}

/** Whether a node is a canonical list compartment, whose rows are in the order of their elements. */
export function mirrorsOrder({ notation }: EditDomain, model: ModelReader, id: RecordId): boolean {
  const list = find(model, 'node', id);
  const { canonical, layout } = notation.nodeType(list?.type ?? '');
  if (!list || !canonical || !layout) return false;
  const { compartments } = notation.nodeType(find(model, 'node', list.parent)?.type ?? '');
  return compartments?.includes(list.type) ?? false;
}

/**
 * The views whose text a change to an element is likely to alter: its own, or else those of the
 * nearest owner that has any. A new name also reaches whatever refers to the element.
 */
export function viewsTouchedBy(model: ModelReader, { id, before, after }: Change): ViewRecord[] {
  function nearest(from: RecordId | undefined): ViewRecord[] {
    if (from === undefined) return [];
    const views = viewsOfElement(model, from);
    return views.length > 0 ? views : nearest(model.get(from)?.parent);
  }
  if (after?.kind !== 'element') return before?.kind === 'element' ? nearest(before.parent) : [];
  const isRenamed = before?.kind === 'element' && before.name !== after.name;
  const referrers = isRenamed ? model.referrersOf(id).filter(({ kind }) => kind === 'element') : [];
  return [after, ...referrers].flatMap((element) => nearest(element.id));
}

type Bearer = Pick<ViewRecord, 'id' | 'kind' | 'type' | 'element'>;

/** The outermost nodes that have elements, at or within a view. */
export function bearersWithin(model: ModelReader, view: Bearer): Bearer[] {
  if (view.kind !== 'node') return [];
  if (view.element !== undefined) return [view];
  return model.viewsIn(view.id).flatMap((child) => bearersWithin(model, child));
}
