import {
  destroy,
  find,
  performEdits,
  randomId,
  viewsWithin,
  type Change,
  type ElementRecord,
  type ModelReader,
  type NodeRecord,
  type RecordId,
  type Transaction,
} from '@armature/model';
import { command, type Command } from '../commands/command';
import { concealmentOf, diagramTypeAt } from '../diagram/location';
import type { ChildView } from '../diagram/types';
import type { EditDomain } from '../editor/domain';
import { checkShape } from '../extension/answers';
import { roomIn } from '../structure/room';
import {
  canonicalAround,
  elementAround,
  mirrorsOrder,
  viewTypeFor,
  viewsOfElement,
} from './view-types';

/** How a canonical container shows a child of its element. Nothing if it leaves that one out. */
export function childViewIn(
  domain: EditDomain,
  container: Pick<NodeRecord, 'type'> & Partial<Pick<NodeRecord, 'parent'>>,
  given: ElementRecord,
  model: ModelReader,
): ChildView | undefined {
  // One that is yet to be made may still have a specialization as its type.
  const child = { ...given, type: domain.types.metamodelTypeOf(given.type)?.id ?? given.type };
  const type = domain.notation.nodeType(container.type);
  const { canonical } = type;
  if (typeof canonical === 'function') {
    return domain.faults.guard(type, `the contents of “${type.id}”`, () => {
      const view = canonical(child, model) || undefined;
      if (view) checkShape({ id: child.id, kind: 'node', parent: child.id, x: 0, y: 0, ...view });
      return view;
    });
  }
  const factory =
    canonical && viewTypeFor(domain, child, diagramTypeAt(model, container.parent), model);
  return factory?.kind === 'node' ? { type: factory.type } : undefined;
}

/** The nodes with elements that a container looks after. Plain shapes may lie between. */
function heldViews(domain: EditDomain, model: ModelReader, id: RecordId): NodeRecord[] {
  return model.viewsIn(id).flatMap((view) => {
    if (view.kind !== 'node') return [];
    if (view.element !== undefined) return [view];
    return domain.notation.nodeType(view.type).canonical ? [] : heldViews(domain, model, view.id);
  });
}

/** Makes a node's compartments and the views of its children, and so on for those. */
export function furnish(domain: EditDomain, tx: Transaction, id: RecordId): void {
  const node = find(tx, 'node', id);
  if (!node) return;
  const { compartments = [] } = domain.notation.nodeType(node.type);
  for (const type of compartments) {
    const made = tx.viewsIn(id).find((view) => view.type === type)?.id ?? randomId();
    if (!tx.get(made)) tx.create({ id: made, kind: 'node', type, parent: id, x: 0, y: 0 });
    furnish(domain, tx, made);
  }
  synchronize(domain, tx, node);
}

/** Nobody asked for these writes, so they pass by all advice. */
function synchronize(domain: EditDomain, tx: Transaction, container: NodeRecord): void {
  const { canonical, layout } = domain.notation.nodeType(container.type);
  const owner = elementAround(tx, container.id);
  if (!canonical || owner === undefined || concealmentOf(tx, container.id) !== undefined) return;
  if (container.collapsed) return;

  const wanted = new Map<RecordId | undefined, ChildView>();
  for (const child of tx.ownedBy(owner)) {
    const view = child.kind === 'element' && childViewIn(domain, container, child, tx);
    if (view) wanted.set(child.id, view);
  }
  const strays = heldViews(domain, tx, container.id).filter(
    ({ element }) => !wanted.delete(element),
  );
  performEdits(
    strays.map(({ id }) => destroy(id)),
    tx,
    [],
  );

  for (const [element, view] of wanted) {
    const bare = {
      id: randomId(),
      kind: 'node',
      parent: container.id,
      element,
      x: 0,
      y: 0,
    } as const;
    const onBorder =
      view.onBorder ??
      (domain.notation.nodeType(view.type).borderItem ? { x: 0, y: 0.5 } : undefined);
    const isPlaced = layout !== undefined || onBorder !== undefined || view.x !== undefined;
    const room = isPlaced
      ? undefined
      : roomIn(domain, tx, container.id, domain.notation.sizeOf({ ...bare, ...view }));
    if (room?.growth) tx.set(container.id, room.growth);
    tx.create({ ...bare, ...room?.corner, ...view, onBorder });
    furnish(domain, tx, bare.id);
  }

  if (!mirrorsOrder(domain, tx, container.id)) return;
  for (const row of tx.viewsIn(container.id)) {
    const { order = row.order } = find(tx, 'element', row.element) ?? {};
    if (order !== row.order) tx.set(row.id, { order });
  }
}

function needsFurnishing({ notation }: EditDomain, node: NodeRecord): boolean {
  const { canonical, compartments } = notation.nodeType(node.type);
  return canonical !== undefined || compartments !== undefined;
}

function conceals(record: Change['before']): boolean {
  if (!record) return false;
  return ('hidden' in record && !!record.hidden) || ('collapsed' in record && !!record.collapsed);
}

/** The nodes whose contents a change may have put out of step. */
function nodesConcerned(domain: EditDomain, { id, before, after }: Change): RecordId[] {
  const { store } = domain;
  const record = after ?? before;
  if (record?.kind === 'element') {
    const owners = [before?.parent, after?.parent].filter((owner) => owner !== undefined);
    return owners.flatMap((owner) => viewsOfElement(store, owner)).map((view) => view.id);
  }
  if (after && conceals(before) && !conceals(after)) {
    const roots = after.kind === 'layer' ? store.referrersOf(id) : [after];
    return roots.flatMap((root) => [root, ...viewsWithin(store, root.id)]).map((view) => view.id);
  }
  if (
    record?.kind !== 'node' ||
    (before && after && before.parent === after.parent && before.type === after.type)
  )
    return [];
  const own = after && needsFurnishing(domain, record) ? [id] : [];
  if (record.element === undefined) return own;
  const hosts = [before?.parent, after?.parent].map(
    (parent) => canonicalAround(domain, store, parent ?? '')?.id,
  );
  return [...own, ...hosts.filter((host) => host !== undefined)];
}

/** A follow-up: canonical containers gain and lose views, and new nodes get their compartments. */
export function keepCanonical(changes: readonly Change[], domain: EditDomain): Command | undefined {
  const concerned = new Set<RecordId>();
  const note = (id: RecordId): void => void concerned.add(id);
  changes.forEach((change) => {
    if (change.after?.kind !== 'edge') nodesConcerned(domain, change).forEach(note);
  });
  const nodes = [...concerned]
    .flatMap((id) => find(domain.store, 'node', id) ?? [])
    .filter((node) => needsFurnishing(domain, node));
  if (nodes.length === 0) return undefined;
  return command('Update contents', (tx) => nodes.forEach(({ id }) => furnish(domain, tx, id)));
}
