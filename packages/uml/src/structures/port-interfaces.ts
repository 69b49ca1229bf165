// What a port provides and requires. UML keeps that in the port's type, so a line from a port to an
// interface shows no element of its own: drawing and deleting one changes the type.

import {
  create,
  destroy,
  elementAdvice,
  resourceOf,
  set,
  viewAdvice,
  type EdgeRecord,
  type EdgeType,
  type Edit,
  type ElementAdvice,
  type ElementRecord,
  type Extension,
  type ModelReader,
  type ViewAdvice,
  type ViewRecord,
} from '@armature/api';
import { freeName } from '../editing/ownership';
import { quoted } from '../editing/relationship-kind';
import { add, newElement } from '../editing/writing';
import { elementOf, elementsOf, flagOf, isA, ownerOf, portsOf, typeIdOf } from '../model';
import { elementShownBy, nodesOf } from '../notation/containers';
import { PORT_LINES, provided, required } from './interfaces';

type Side = keyof typeof PORT_LINES;
const SIDES = ['provided', 'required'] as const;

/** That a port provides an interface, or requires it. */
interface Claim {
  readonly side: Side;
  readonly port: ElementRecord;
  readonly contract: ElementRecord;
}

function isTrue(model: ModelReader, { side, port, contract }: Claim): boolean {
  return elementsOf(model, port, side).some(({ id }) => id === contract.id);
}

function sideOf({ type }: Pick<ViewRecord, 'type'>): Side | undefined {
  return SIDES.find((side) => PORT_LINES[side].id === type);
}

function claimOf(
  model: ModelReader,
  line: Omit<ViewRecord, 'order'> | undefined,
): Claim | undefined {
  const { source, target }: Partial<EdgeRecord> =
    line?.kind === 'edge' ? { ...line, kind: 'edge' } : {};
  const [port, contract] = [source, target].map((id) => elementShownBy(model, id));
  const side = line && sideOf(line);
  return side && port && contract ? { side, port, contract } : undefined;
}

/** What a port's type must do with an interface. A conjugated port has it the other way round. */
function metaclassFor(side: Side, isConjugated: boolean): string {
  return (side === 'provided') === isConjugated ? 'Usage' : 'InterfaceRealization';
}

function relating(metaclass: string, type: ElementRecord, contract: ElementRecord): Edit {
  return add(newElement(metaclass, undefined, { source: type.id, target: contract.id }));
}

function typing(
  { id }: ElementRecord,
  type: ElementRecord | undefined,
  isConjugated = false,
): Edit {
  return set(id, {
    references: { type: type && [type.id] },
    attributes: { isConjugated: isConjugated || undefined },
  });
}

/** One interface is the port's type. With a second, the port gets a class that stands for both. */
function asserting(model: ModelReader, claim: Claim): Edit[] {
  if (isTrue(model, claim)) return [];
  const { side, port, contract } = claim;
  const type = elementOf(model, port, 'type');
  if (!type) return [typing(port, contract, side === 'required')];
  if (!isA(type, 'Interface'))
    return [relating(metaclassFor(side, flagOf(model, port, 'isConjugated')), type, contract)];

  const stem = `${(port.name ?? '').replace(/^./u, (first) => first.toUpperCase())}Port`;
  const isTaken = model
    .ownedBy(port.parent)
    .some((one) => one.kind === 'element' && one.name === stem);
  const name = isTaken ? freeName(model, port.parent, stem, 2) : stem;
  const both = newElement('Class', ownerOf(model, port), { name });
  const former = SIDES.flatMap((one) =>
    elementsOf(model, port, one).map((known) => relating(metaclassFor(one, false), both, known)),
  );
  return [
    add(both),
    ...former,
    relating(metaclassFor(side, false), both, contract),
    typing(port, both),
  ];
}

function retracting(model: ModelReader, { side, port, contract }: Claim): Edit[] {
  const type = elementOf(model, port, 'type');
  if (!type || resourceOf(model, port.id)) return [];
  const metaclass = metaclassFor(side, flagOf(model, port, 'isConjugated'));
  if (type.id === contract.id) return metaclass === 'Usage' ? [] : [typing(port, undefined)];
  return elementsOf(model, type, 'clientDependency')
    .filter(
      (one) => isA(one, metaclass) && one.target === contract.id && !resourceOf(model, one.id),
    )
    .map(({ id }) => destroy(id));
}

function linesFrom(model: ModelReader, port: ElementRecord): [EdgeRecord, Claim][] {
  return nodesOf(model, port)
    .flatMap(({ id }) => model.referrersOf(id))
    .flatMap((line) => {
      const claim = line.kind === 'edge' && claimOf(model, line);
      return claim ? [[line, claim] satisfies [EdgeRecord, Claim]] : [];
    });
}

function refusalOf(model: ModelReader, line: Omit<EdgeRecord, 'order'>): string | undefined {
  const [port, contract] = [line.source, line.target].map((id) => elementShownBy(model, id));
  if (line.source !== undefined && !isA(port, 'Port')) return 'This line must start on a port.';
  if (line.target !== undefined && !isA(contract, 'Interface'))
    return 'A port provides and requires only interfaces.';
  const [type, claim] = [elementOf(model, port, 'type'), claimOf(model, line)];
  if (!claim || isTrue(model, claim)) return undefined;
  if (resourceOf(model, claim.port.id)) return `${quoted(claim.port)} belongs to another file.`;
  const canRelate =
    !type ||
    isA(type, 'Interface') ||
    (isA(type, 'BehavioredClassifier') && !resourceOf(model, type.id));
  return canRelate ? undefined : `Its type, ${quoted(type)}, cannot be given interfaces.`;
}

/** The tools for realizations and usages draw these lines when they start on a port. */
const fromPorts: ViewAdvice = {
  id: 'uml.linesFromPorts',
  viewTypes: [provided.id, required.id],
  replace(edit, model) {
    const edge = edit.kind === 'create' && edit.record.kind === 'edge' ? edit.record : undefined;
    if (!edge || edge.element || !isA(elementShownBy(model, edge.source), 'Port')) return undefined;
    const { elementType: _, ...bare } = edge;
    const line = {
      ...bare,
      type: PORT_LINES[edge.type === provided.id ? 'provided' : 'required'].id,
    };
    return refusalOf(model, line) ?? [create(line)];
  },
};

const meaning: ViewAdvice = {
  id: 'uml.portLines',
  viewTypes: SIDES.map((side) => PORT_LINES[side].id),
  replace(edit, model) {
    if (edit.kind === 'destroy') return undefined;
    const [line, fields] =
      edit.kind === 'create' ? [edit.record] : [model.get(edit.id), edit.fields];
    if (line?.kind !== 'edge') return undefined;
    // A copy that has left one of its ends behind would say nothing.
    const isLoose = edit.kind === 'create' && line.order !== undefined && !claimOf(model, line);
    return isLoose ? [] : refusalOf(model, { ...line, ...fields });
  },
  after({ before, after, isDependent }, model) {
    const [old, now] = [before, after].map((line) => claimOf(model, line));
    const isAlike = (claim: Claim | undefined): boolean =>
      claim?.side === old?.side && claim?.port === old?.port && claim?.contract === old?.contract;
    if (isDependent || isAlike(now)) return undefined;
    const isShown = old && linesFrom(model, old.port).some(([, claim]) => isAlike(claim));
    const retractions = old && !isShown && isTrue(model, old) ? retracting(model, old) : [];
    // A port whose only interface is exchanged for another just gets that as its type.
    const isExchange =
      now && now.port === old?.port && retractions.some(({ kind }) => kind === 'set');
    if (isExchange) return [typing(now.port, now.contract, now.side === 'required')];
    return [...(now ? asserting(model, now) : []), ...retractions];
  },
};

function untrueLines(model: ModelReader, ports: readonly ElementRecord[]): Edit[] {
  return ports
    .flatMap((port) => linesFrom(model, port))
    .filter(([, claim]) => !isTrue(model, claim))
    .map(([{ id }]) => destroy(id));
}

function portsTypedBy(model: ModelReader, type: string | undefined): ElementRecord[] {
  return model.referrersOf(type ?? '').filter((one): one is ElementRecord => isA(one, 'Port'));
}

const ADVICE: readonly ElementAdvice[] = [
  {
    id: 'uml.retypedPorts',
    type: typeIdOf('Port'),
    after: ({ kind, element }, model) =>
      kind === 'set' || kind === 'destroyReference' ? untrueLines(model, [element]) : undefined,
  },
  {
    id: 'uml.portTypes',
    type: typeIdOf('Dependency'),
    isInheritable: true,
    after: ({ kind, element }, model) =>
      kind === 'destroyElement' || kind === 'reorient'
        ? untrueLines(model, portsTypedBy(model, element.source))
        : undefined,
  },
];

/** The ports whose lines come along with an element: its own, or all if it is an interface. */
function portsAt(model: ModelReader, element: ElementRecord): readonly ElementRecord[] {
  if (!isA(element, 'Interface')) return portsOf(model, element);
  const types = model
    .referrersOf(element.id)
    .map((one) => (one.kind === 'element' ? one.source : undefined));
  return [element.id, ...types].flatMap((type) => portsTypedBy(model, type));
}

export const PORT_LINE_TYPES: readonly EdgeType[] = SIDES.map((side) => ({
  ...PORT_LINES[side],
  linesAt: (element, model) =>
    portsAt(model, element)
      .filter((port) => nodesOf(model, port).some(({ onBorder }) => onBorder))
      .flatMap((port) =>
        elementsOf(model, port, side).map(({ id }) => ({ source: port.id, target: id })),
      ),
}));

export const portInterfaces: Extension = [
  elementAdvice.of(...ADVICE),
  viewAdvice.of(fromPorts, meaning),
];
