// Drawing what a classifier or a part has in it: its ports, its parts and its connectors.

import {
  create,
  find,
  mirroring,
  randomId,
  set,
  type DocumentRecord,
  type Edit,
  type ElementRecord,
  type ModelReader,
  type NodeRecord,
  type Size,
} from '@armature/api';
import { connectorsOf, partsOf, portsOf } from '../model';
import { connector, viewsJoinedBy } from './connectors';
import { heightForPorts, lackingPorts } from './ports';
import { roleText } from './role-text';
import { part } from './roles';

type NewNode = Omit<NodeRecord, 'order'>;

/** Wide enough for the names of two ports that face each other. */
const GAP = { x: 130, y: 50 };
const INSET = { x: 80, top: 64, bottom: 36 };
const LETTER_WIDTH = 7.5;

function sizeFor(model: ModelReader, role: ElementRecord): Size {
  return {
    width: Math.max(
      part.size.width,
      Math.ceil(LETTER_WIDTH * roleText(model, role, 'shown').length) + 24,
    ),
    height: Math.max(part.size.height, heightForPorts(portsOf(model, role).length)),
  };
}

/** In rows, beneath what the shape holds already. */
function lackingParts(
  model: ModelReader,
  host: NewNode,
  element: ElementRecord,
): (NewNode & Size)[] {
  const held = model
    .viewsIn(host.id)
    .filter((view): view is NodeRecord => view.kind === 'node' && !view.onBorder);
  const lacking = partsOf(model, element).filter(
    ({ id }) => !held.some((view) => view.element === id),
  );
  const columns = Math.ceil(Math.sqrt(lacking.length));
  let [x, y, bottom] = [
    INSET.x,
    0,
    Math.max(INSET.top - GAP.y, ...held.map((one) => one.y + (one.height ?? 0))),
  ];
  return lacking.map((role, index) => {
    if (index % columns === 0) [x, y] = [INSET.x, bottom + GAP.y];
    const box = { x, y, ...sizeFor(model, role) };
    x += box.width + GAP.x;
    bottom = Math.max(bottom, y + box.height);
    return {
      id: randomId(),
      kind: 'node',
      type: part.id,
      parent: host.id,
      element: role.id,
      ...box,
    };
  });
}

/** A model in which these nodes are found by their ids, as they will be. */
function foreseeing(model: ModelReader, nodes: readonly NewNode[]): ModelReader {
  const coming = new Map<string, DocumentRecord>(
    nodes.map((node) => [node.id, { order: '', ...node }]),
  );
  return Object.assign(Object.create(model), {
    get: (id: string) => coming.get(id) ?? model.get(id),
  });
}

/** The edits that add to a shape all that it lacks. The shape may be yet to be made. */
export function insidesEdits(model: ModelReader, host: NewNode): Edit[] {
  const element = find(model, 'element', host.element);
  if (!element) return [];
  const parts = lackingParts(model, host, element);
  const shown = [host, ...model.viewsIn(host.id).filter(({ type }) => type === part.id), ...parts];
  const holders = shown.filter((view) => view.kind === 'node');
  const ports = holders.flatMap((holder) => {
    const one = find(model, 'element', holder.element);
    return one ? lackingPorts(model, holder, portsOf(model, one)) : [];
  });
  const views = [...holders, ...holders.flatMap(({ id }) => model.viewsIn(id)), ...ports];
  const future = foreseeing(model, [host, ...parts, ...ports]);
  const lines = connectorsOf(model, element)
    .filter(({ id }) => !views.some((view) => view.element === id))
    .flatMap((one) => {
      const ends = viewsJoinedBy(future, one, (role) =>
        views.filter((view) => view.element === role.id),
      );
      const line = {
        id: randomId(),
        kind: 'edge',
        type: connector.id,
        parent: host.id,
        element: one.id,
      } as const;
      return ends ? create({ ...line, ...ends }) : [];
    });
  const size = {
    width: Math.max(host.width ?? 0, ...parts.map(({ x, width }) => x + width + INSET.x)),
    height: Math.max(host.height ?? 0, ...parts.map(({ y, height }) => y + height + INSET.bottom)),
  };
  return [
    ...(parts.length > 0 ? [set(host.id, size)] : []),
    // Just as given, or each part would bring ports of its own.
    ...[...parts, ...ports].map((node) => mirroring(create(node))),
    ...lines,
  ];
}
