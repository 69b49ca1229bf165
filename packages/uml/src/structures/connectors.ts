// Connectors. One port has a view on each part of its classifier's type, so the views at a line's
// ends say more than their elements do: they name the part with the port, and the connector's owner.

import {
  ancestorsOf,
  create,
  destroy,
  elementAdvice,
  find,
  mirroring,
  set,
  viewAdvice,
  type EdgeRecord,
  type EdgeType,
  type Edit,
  type ElementAdvice,
  type ElementRecord,
  type Extension,
  type ModelReader,
  type NodeRecord,
  type RecordId,
  type ViewAdvice,
} from '@armature/api';
import { add, newElement } from '../editing/writing';
import {
  attachmentsOf,
  connectorEndsAt,
  elementsOf,
  isA,
  isPart,
  ownerOf,
  ownersOf,
  portsOf,
  structureShownBy,
  typeIdOf,
  type Attachment,
} from '../model';
import { elementShownBy, hostOf, nodesOf } from '../notation/containers';
import { line } from '../notation/relationships';

type NewEdge = Omit<EdgeRecord, 'order'> & { readonly order?: string | undefined };
type Joining = Pick<NewEdge, 'source' | 'target'>;

export const connector: EdgeType = {
  ...line('uml.connector', 'Connector', 'Connector', {}),
  labels: ['uml.sourceMultiplicity', 'uml.targetMultiplicity'],
  linesAt: (element, model) =>
    (isPart(element) ? [element] : portsOf(model, element))
      .flatMap((role) => connectorEndsAt(model, role))
      .flatMap((end) => {
        const { id, source, target } = ownerOf(model, end) ?? {};
        return source && target ? { source, target, element: id } : [];
      }),
};

/** An attachment, with the classifier that it lies in. */
interface Seat extends Attachment {
  readonly within: ElementRecord | undefined;
  /** Whether it is a port of that classifier itself. */
  readonly isOnWhole: boolean;
}

function classifierRound(model: ModelReader, node: NodeRecord): ElementRecord | undefined {
  const [host, role] = [hostOf(model, node)?.id, node.id].map((id) => elementShownBy(model, id));
  return structureShownBy(model, host) ?? (role && ownerOf(model, role));
}

/** The port of a part is met from within, as a port of the whole, by a line to what the part holds. */
function seatAt(model: ModelReader, id: RecordId | undefined, far = ''): Seat | undefined {
  const [node, role] = [find(model, 'node', id), elementShownBy(model, id)];
  if (!node || !role || !isA(role, 'ConnectableElement')) return undefined;
  const host = node.onBorder ? find(model, 'node', node.parent) : undefined;
  const [holder, farNode] = [elementShownBy(model, host?.id), find(model, 'node', far)];
  const farShape = farNode?.onBorder ? farNode.parent : far;
  if (host && isPart(holder) && !ancestorsOf(model, farShape).includes(host.id))
    return { role, partWithPort: holder, within: classifierRound(model, host), isOnWhole: false };
  return { role, within: classifierRound(model, node), isOnWhole: isA(role, 'Port') };
}

/** Two components can be joined port to port. That connector goes to one round both, or to the first. */
function ownerBetween(model: ModelReader, from: Seat, to: Seat): ElementRecord | undefined {
  if (from.within === to.within) return from.within;
  if (!from.isOnWhole || !to.isOnWhole || !from.within || !to.within) return undefined;
  const [mine = [], theirs = []] = [from.within, to.within].map((one) => [
    one,
    ...ownersOf(model, one),
  ]);
  return (
    mine.find((one) => theirs.includes(one) && isA(one, 'StructuredClassifier')) ?? from.within
  );
}

interface Plan {
  readonly owner: ElementRecord;
  readonly seats: readonly Seat[];
}

/** Nothing while an end is missing or of the wrong kind, which the relationship's own rules see to. */
function planFor(model: ModelReader, { source, target }: Joining): Plan | string | undefined {
  const [from, to] = [seatAt(model, source, target), seatAt(model, target, source)];
  if (!from || !to) return undefined;
  if (source === target && isA(from.role, 'Port')) return 'A port cannot be connected to itself.';
  const owner = ownerBetween(model, from, to);
  return owner && isA(owner, 'StructuredClassifier')
    ? { owner, seats: [from, to] }
    : 'A connector stays within one class or component. Lead it to a port on the border.';
}

function referencesOf({ role, partWithPort }: Attachment): ElementRecord['references'] {
  return { role: [role.id], ...(partWithPort && { partWithPort: [partWithPort.id] }) };
}

function isSame(one: Attachment | undefined, other: Attachment | undefined): boolean {
  return one?.role.id === other?.role.id && one?.partWithPort?.id === other?.partWithPort?.id;
}

function fits(
  model: ModelReader,
  ends: readonly Attachment[],
  { source, target }: Joining,
): boolean {
  return (
    isSame(ends[0], seatAt(model, source, target)) && isSame(ends[1], seatAt(model, target, source))
  );
}

function diagramOf(model: ModelReader, id: RecordId): RecordId | undefined {
  return [id, ...ancestorsOf(model, id)].find((one) => find(model, 'diagram', one));
}

/** The views among some that a connector runs between. */
export function viewsJoinedBy(
  model: ModelReader,
  element: ElementRecord,
  viewsOf: (role: ElementRecord) => readonly Pick<NodeRecord, 'id'>[],
): Joining | undefined {
  const ends = attachmentsOf(model, element);
  const [sources = [], targets = []] =
    ends.length === 2 ? ends.map(({ role }) => viewsOf(role)) : [];
  return sources
    .flatMap(({ id: source }) => targets.map(({ id: target }) => ({ source, target })))
    .find((pair) => fits(model, ends, pair));
}

function rightViews(
  model: ModelReader,
  element: ElementRecord,
  edge: NewEdge,
): Joining | undefined {
  if (fits(model, attachmentsOf(model, element), edge))
    return { source: edge.source, target: edge.target };
  const diagram = diagramOf(model, edge.parent);
  return viewsJoinedBy(model, element, (role) =>
    nodesOf(model, role).filter(({ id }) => diagramOf(model, id) === diagram),
  );
}

function making(model: ModelReader, edge: NewEdge, name?: string): Edit[] | string | undefined {
  const plan = planFor(model, edge);
  if (typeof plan !== 'object') return plan;
  const made = newElement('Connector', plan.owner, name ? { name } : {});
  const ends = plan.seats.map((seat) =>
    newElement('ConnectorEnd', made, { references: referencesOf(seat) }),
  );
  return [add(made), ...ends.map(add), create({ ...edge, element: made.id })];
}

function creating(model: ModelReader, edge: NewEdge): Edit[] | string | undefined {
  const element = find(model, 'element', edge.element);
  if (!element) return making(model, edge);
  const ends = attachmentsOf(model, element);
  if (ends.length !== 2 || fits(model, ends, edge)) return undefined;
  // A copy, which has an order, is between copies of the parts if it is on other parts than these.
  const isOnOtherParts = [
    seatAt(model, edge.source, edge.target),
    seatAt(model, edge.target, edge.source),
  ].some((seat, index) => ends[index]?.partWithPort && !isSame(seat, ends[index]));
  if (edge.order !== undefined)
    return isOnOtherParts ? making(model, edge, element.name) : undefined;
  const right = rightViews(model, element, edge);
  return right ? [create({ ...edge, ...right })] : [];
}

function seating(model: ModelReader, element: ElementRecord, { owner, seats }: Plan): Edit[] {
  const present = attachmentsOf(model, element);
  const moves = elementsOf(model, element, 'end').flatMap(({ id }, index) => {
    const seat = seats[index];
    if (!seat || isSame(seat, present[index])) return [];
    return set(id, { references: { partWithPort: undefined, ...referencesOf(seat) } });
  });
  // Advice hears only of the last, since between the two the ends may be on no pair of views.
  const quiet = moves.map((move, index) => (index < moves.length - 1 ? mirroring(move) : move));
  return [
    ...quiet,
    ...(element.parent === owner.id ? [] : [set(element.id, { parent: owner.id })]),
  ];
}

function reconnecting(
  model: ModelReader,
  edit: Edit & { kind: 'set' },
): Edit[] | string | undefined {
  const edge = find(model, 'edge', edit.id);
  const element = find(model, 'element', edge?.element);
  if (!edge || !element || !('source' in edit.fields || 'target' in edit.fields)) return undefined;
  const [ends, joining] = [attachmentsOf(model, element), { ...edge, ...edit.fields }];
  if (fits(model, ends, joining)) return undefined;
  if (ends.length > 2) return 'A connector with more than two ends cannot be reconnected.';
  const plan = planFor(model, joining);
  if (typeof plan !== 'object') return plan;
  const { source, target } = joining;
  return [...seating(model, element, plan), set(edge.id, { ...edit.fields, source, target })];
}

const drawing: ViewAdvice = {
  id: 'uml.connectorLines',
  viewTypes: [connector.id],
  replace(edit, model) {
    if (edit.kind === 'set') return reconnecting(model, edit);
    return edit.kind === 'create' && edit.record.kind === 'edge'
      ? creating(model, edit.record)
      : undefined;
  },
};

/** Each line of a connector goes to the views of its ends, or goes if its diagram lacks one. */
function reseating(model: ModelReader, element: ElementRecord): Edit[] {
  return model.referrersOf(element.id).flatMap((edge) => {
    if (edge.kind !== 'edge' || fits(model, attachmentsOf(model, element), edge)) return [];
    const right = rightViews(model, element, edge);
    return right ? set(edge.id, right) : destroy(edge.id);
  });
}

const ADVICE: readonly ElementAdvice[] = [
  {
    id: 'uml.connectorOwners',
    type: typeIdOf('Connector'),
    findContainer({ element, ends }, model) {
      const roles = [ends?.source, ends?.target].filter((role) => role !== undefined);
      const owners = [element, ...roles.filter(isPart), ...roles].map((one) => ownerOf(model, one));
      return owners.find((owner) => isA(owner, 'StructuredClassifier'))?.id;
    },
  },
  {
    id: 'uml.connectorEnds',
    type: typeIdOf('ConnectorEnd'),
    after(request, model) {
      const { kind, element } = request;
      const whole = ownerOf(model, element);
      if (!whole) return undefined;
      if (kind === 'destroyReference') return [destroy(element.id)];
      if (kind === 'destroyElement')
        return elementsOf(model, whole, 'end').length < 2 ? [destroy(whole.id)] : undefined;
      return request.kind === 'set' && request.fields.references
        ? reseating(model, whole)
        : undefined;
    },
  },
];

export const connectors: Extension = [elementAdvice.of(...ADVICE), viewAdvice.of(drawing)];
