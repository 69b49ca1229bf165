import { find, type ModelReader, type NodeRecord, type RecordId } from '@armature/model';
import type { EditDomain } from '../editor/domain';
import { childViewIn } from './canonical';
import { bearersWithin, canonicalAround, viewsOfElement } from './view-types';

type Entrant = Omit<NodeRecord, 'order'>;

function isCanonicalList({ notation }: EditDomain, node: NodeRecord | undefined): boolean {
  const type = node && notation.nodeType(node.type);
  return type?.canonical !== undefined && type.layout !== undefined;
}

/**
 * Why a node cannot have this parent. A canonical container would at once drop a view that it does
 * not show, or shows already, and with it that view's connections.
 */
export function admissionRefusal(
  domain: EditDomain,
  model: ModelReader,
  node: Entrant,
  parent: RecordId,
): string | undefined {
  const { notation } = domain;
  const container = canonicalAround(domain, model, parent);
  const nameOf = (view: Pick<NodeRecord, 'type'>): string =>
    `“${notation.nodeType(view.type).name}”`;
  if (!container) {
    const leavesList =
      node.element !== undefined && isCanonicalList(domain, find(model, 'node', node.parent));
    return leavesList ? `${nameOf(node)} can move only to another list.` : undefined;
  }
  if (node.element === undefined && container.id === parent && isCanonicalList(domain, container)) {
    return `${nameOf(node)} cannot go in ${nameOf(container)}.`;
  }

  const bearers = bearersWithin(model, node);
  if (new Set(bearers.map(({ element }) => element)).size < bearers.length) {
    return `One element cannot be shown twice in this ${nameOf(container)}.`;
  }
  for (const bearer of bearers) {
    const element = find(model, 'element', bearer.element);
    if (!element) continue;
    if (!childViewIn(domain, container, element, model)) {
      return `${nameOf(bearer)} cannot go in ${nameOf(container)}.`;
    }
    const isShown = viewsOfElement(model, element.id).some(
      (view) =>
        view.id !== bearer.id && canonicalAround(domain, model, view.parent)?.id === container.id,
    );
    if (isShown) return `That is already shown in this ${nameOf(container)}.`;
  }
  return undefined;
}
