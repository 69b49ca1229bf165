// Keeps ports on the shapes of their classifiers, and of the parts that have those as types.

import {
  create,
  destroy,
  elementAdvice,
  find,
  randomId,
  viewAdvice,
  type Edit,
  type ElementAdvice,
  type ElementRecord,
  type Extension,
  type ModelReader,
  type NodeRecord,
  type Point,
  type ViewAdvice,
} from '@armature/api';
import { quoted } from '../editing/relationship-kind';
import { isA, isPart, ownerOf, partsOf, portsOf, typeIdOf } from '../model';
import { elementShownBy, nodesOf } from '../notation/containers';
import { collaborationUse, part, port } from './roles';
import { CLASSIFIER_SHAPES, NODE_SHAPES, artifact } from './shapes';

type NewNode = Omit<NodeRecord, 'order'>;

const HOSTS = [...CLASSIFIER_SHAPES, ...NODE_SHAPES, part];
/** A class's box takes one that is put there, but does not show them all. */
const TAKING_PORTS = [...HOSTS.map(({ id }) => id), 'uml.class'];
/** Along a side, from one port to the next. */
const PITCH = 30;

/** Left and right in turn, from the middle of each side outward and then between those. */
function* spots(): Generator<Point, never> {
  for (let parts = 2; ; parts *= 2) {
    for (let step = 1; step < parts; step += 2) {
      yield { x: 0, y: step / parts };
      yield { x: 1, y: step / parts };
    }
  }
}

function isAt(one: Point, other: Point): boolean {
  return Math.abs(one.x - other.x) + Math.abs(one.y - other.y) < 0.01;
}

function freeSpot(taken: readonly Point[], wish?: Point): Point {
  const isFree = (spot: Point): boolean => !taken.some((one) => isAt(one, spot));
  if (wish && isFree(wish)) return wish;
  const candidates = spots();
  // No more can be in the way than there are, however closely they lie.
  for (let tries = 0; tries < taken.length; tries++) {
    const { value } = candidates.next();
    if (isFree(value)) return value;
  }
  return candidates.next().value;
}

function portViewsOn(model: ModelReader, host: Pick<NodeRecord, 'id'>): NodeRecord[] {
  return model.viewsIn(host.id).filter((view): view is NodeRecord => view.type === port.id);
}

/** Views for those of these ports that a shape lacks, each where it is on other shapes if it can be. */
export function lackingPorts(
  model: ModelReader,
  host: NewNode,
  ports: readonly ElementRecord[],
): NewNode[] {
  const present = portViewsOn(model, host);
  const taken = present.flatMap(({ onBorder }) => onBorder ?? []);
  return ports
    .filter(({ id }) => !present.some(({ element }) => element === id))
    .map((one) => {
      const onBorder = freeSpot(taken, nodesOf(model, one).find((view) => view.onBorder)?.onBorder);
      taken.push(onBorder);
      const place = { parent: host.id, x: 0, y: 0, onBorder };
      return { id: randomId(), kind: 'node', type: port.id, element: one.id, ...place };
    });
}

/** The height at which so many ports, and their names, stay apart. */
export function heightForPorts(count: number): number {
  return count > 2 ? PITCH * 2 ** Math.ceil(Math.log2(count / 2 + 1)) : 0;
}

/** The shapes that show the ports of a classifier or a part. */
function hostsOf(model: ModelReader, element: ElementRecord): NodeRecord[] {
  const showing = new Set([element]);
  for (const one of isPart(element) ? [] : showing) {
    for (const user of isPart(one) ? [] : model.referrersOf(one.id)) {
      if (user.kind !== 'element') continue;
      const heir = isA(user, 'Generalization') ? ownerOf(model, user) : undefined;
      if (heir ?? isPart(user)) showing.add(heir ?? user);
    }
  }
  return [...showing].flatMap((one) => nodesOf(model, one));
}

/** Takes off these shapes the ports and parts that are no longer theirs, and adds the ports that are `wanted`. */
function refitting(
  model: ModelReader,
  hosts: readonly NodeRecord[],
  isWanted: (port: ElementRecord) => boolean,
): Edit[] {
  return hosts.flatMap((host) => {
    const element = elementShownBy(model, host.id);
    const ports = element ? portsOf(model, element) : [];
    const strays = portViewsOn(model, host).filter(
      (view) => !ports.some(({ id }) => id === view.element),
    );
    const takesPorts = HOSTS.some(({ id }) => id === host.type) && !host.locked;
    return [
      ...strays.map(({ id }) => destroy(id)),
      ...(takesPorts ? lackingPorts(model, host, ports.filter(isWanted)).map(create) : []),
    ];
  });
}

/** The parts that were shown inside a part, and that its new type does not have. */
function strayParts(model: ModelReader, retyped: ElementRecord): Edit[] {
  const kept = partsOf(model, retyped).map(({ id }) => id);
  return nodesOf(model, retyped)
    .flatMap(({ id }) => model.viewsIn(id))
    .filter(({ type, element = '' }) => type === part.id && !kept.includes(element))
    .map(({ id }) => destroy(id));
}

const following: ElementAdvice = {
  id: 'uml.portViews',
  type: typeIdOf('Property'),
  isInheritable: true,
  after(request, model) {
    const { kind, element } = request;
    if (!model.get(element.id)) return undefined;
    if (isPart(element)) {
      const isRetyped = 'fields' in request && 'type' in (request.fields.references ?? {});
      if (!isRetyped) return undefined;
      return [
        ...strayParts(model, element),
        ...refitting(model, nodesOf(model, element), () => true),
      ];
    }
    const owner = ownerOf(model, element);
    const hasArrived =
      kind === 'configure' || (request.kind === 'move' && 'parent' in request.fields);
    if (!owner || !hasArrived) return undefined;
    const former = nodesOf(model, element).flatMap((view) =>
      view.onBorder ? (find(model, 'node', view.parent) ?? []) : [],
    );
    const hosts = [...new Set([...former, ...hostsOf(model, owner)])];
    return refitting(model, hosts, ({ id }) => id === element.id);
  },
};

const inheriting: ElementAdvice = {
  id: 'uml.inheritedPorts',
  type: typeIdOf('Generalization'),
  after({ kind, element }, model) {
    const heir = ownerOf(model, element);
    const isLost = kind === 'destroyElement' || kind === 'reorient';
    return heir && isLost ? refitting(model, hostsOf(model, heir), () => false) : undefined;
  },
};

const SIZED = [...HOSTS, artifact, collaborationUse];

/** A shape for an element that exists comes with its ports. A copy, which has an order, brings its own. */
const arriving: ViewAdvice = {
  id: 'uml.portHosts',
  viewTypes: SIZED.map(({ id }) => id),
  replace(edit, model) {
    const host = edit.kind === 'create' && edit.record.kind === 'node' ? edit.record : undefined;
    const element = find(model, 'element', host?.element);
    if (!host || !element || host.order !== undefined) return undefined;
    const ports = lackingPorts(model, host, portsOf(model, element));
    const { width = 0, height = 0 } = SIZED.find(({ id }) => id === host.type)?.size ?? {};
    const size = {
      width: host.width ?? width,
      height: Math.max(host.height ?? height, heightForPorts(ports.length)),
    };
    return [{ ...host, ...size }, ...ports].map(create);
  },
};

const placing: ViewAdvice = {
  id: 'uml.portPlaces',
  viewTypes: [port.id],
  replace(edit, model) {
    const view = edit.kind === 'create' && edit.record.kind === 'node' ? edit.record : undefined;
    const [host, shown] = [
      elementShownBy(model, view?.parent),
      find(model, 'element', view?.element),
    ];
    if (!view) return undefined;
    const under = find(model, 'node', view.parent);
    if (under && !TAKING_PORTS.includes(under.type))
      return 'A port goes on the border of a component, a class, a node or a part.';
    const present = portViewsOn(model, { id: view.parent });
    if (shown && present.some(({ element }) => element === shown.id))
      return `${quoted(shown)} is shown there already.`;
    // A host that is being pasted too is taken on trust, since it cannot be looked into yet.
    const isPending = model
      .viewsIn(find(model, 'node', view.parent)?.parent ?? '')
      .every(({ id }) => id !== view.parent);
    const isForeign =
      !host || (!isPending && !portsOf(model, host).some(({ id }) => id === shown?.id));
    if (shown && isForeign) return `${quoted(shown)} goes on the shape of its owner.`;
    if (shown || !view.onBorder) return undefined;
    const taken = present.flatMap(({ onBorder }) => onBorder ?? []);
    return [create({ ...view, onBorder: freeSpot(taken, view.onBorder) })];
  },

  /**
   * A new port has just been put on every shape that has it, and this view takes the place of one.
   * A merge can leave a port twice on a shape, or on one whose type has changed.
   */
  after({ before, after }, model) {
    if (!after) return undefined;
    const host = before && elementShownBy(model, after.parent);
    if (host && !portsOf(model, host).some(({ id }) => id === after.element))
      return [destroy(after.id)];
    return portViewsOn(model, { id: after.parent })
      .filter(({ id, element }) => id !== after.id && element === after.element)
      .map(({ id }) => destroy(id));
  },
};

export const ports: Extension = [
  elementAdvice.of(following, inheriting),
  viewAdvice.of(arriving, placing),
];
