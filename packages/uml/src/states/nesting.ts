// Which shape a vertex or a region goes into. A state holds its vertices itself, until it has a
// shape for a region. From then on its regions fill it, and hold them.

import {
  actions,
  centerOf,
  create,
  find,
  randomId,
  set,
  type Edit,
  type EditorHandle,
  type Extension,
  type ModelReader,
  type NodeRecord,
  type RecordId,
  type Rect,
  type ViewAdvice,
} from '@armature/api';
import { boxOf, gapBetween, movedTo, nodesIn, shownBy, type Placed } from '../behaviors/places';
import { amended, arrivalOf, idsOf, ontoBorder, usualSize } from '../behaviors/views';
import { elementsOf, isA } from '../model';
import { pruning } from './advice';
import { isInternal, isSubmachineState } from './kinds';
import {
  VERTEX_SHAPES,
  machineFrame,
  pointReference,
  pseudostateShape,
  region,
  state,
  transition,
} from './shapes';

const POINTS = [pseudostateShape('entryPoint'), pseudostateShape('exitPoint'), pointReference];
const MARGIN = 24;
const HOSTS = [state.id, machineFrame.id];

function regionsIn(model: ModelReader, host: RecordId): NodeRecord[] {
  const isHost = HOSTS.includes(model.get(host)?.type ?? '');
  return isHost ? nodesIn(model, host).filter(({ type }) => type === region.id) : [];
}

/** The region that holds its element already, or else the nearest. */
function intoRegionShape(model: ModelReader, node: Placed, isNew: boolean): Partial<Placed> {
  const regions = regionsIn(model, node.parent);
  const owner = isNew ? find(model, 'element', node.element)?.parent : undefined;
  const center = centerOf(boxOf(model, node));
  const gapTo = (one: NodeRecord): number => gapBetween(center, boxOf(model, one));
  const home =
    regions.find(({ element }) => element === owner) ??
    regions.sort((a, b) => gapTo(a) - gapTo(b))[0];
  return home ? movedTo(model, node, home.id) : {};
}

function placingPoint(edit: Edit, model: ModelReader, node: Placed): Edit[] {
  const owner = edit.kind === 'create' ? find(model, 'element', node.element)?.parent : undefined;
  const fields = ontoBorder(model, node, pointReference.size, (host) => {
    if (owner !== undefined) return host.id === owner;
    if (node.type === pointReference.id) return isSubmachineState(model, host);
    return isA(host, 'StateMachine') || (isA(host, 'State') && !isA(host, 'FinalState'));
  });
  return [amended(edit, fields ?? {})];
}

/** A shape for the first region, round the vertices that its state has held so far. */
function wrapping(model: ModelReader, host: NodeRecord): [NodeRecord[], Edit[]] {
  const owner = shownBy(model, host.id);
  const [first] = owner ? elementsOf(model, owner, 'region') : [];
  if (!first) return [[], []];
  const held = nodesIn(model, host.id).filter(({ onBorder }) => !onBorder);
  const top = Math.max(Math.min(...held.map(({ y }) => y), 44) - 20, 0);
  const { width = 0, height = 0 } = host;
  const box = { x: 0, y: top, width, height: Math.max(height - top, 1) };
  const shape = { id: randomId(), kind: 'node', type: region.id, parent: host.id, ...box } as const;
  return [
    [{ ...shape, element: first.id, order: '' }],
    [
      create({ ...shape, element: first.id }),
      ...held.map(({ id, y }) => set(id, { parent: shape.id, y: y - top })),
    ],
  ];
}

/** The machine's first region gets the first shape, unless its vertices lie on the bare canvas. */
function asFirstRegion(edit: Edit, model: ModelReader, node: Placed): Edit[] {
  const machine = find(model, 'element', find(model, 'diagram', node.parent)?.parent);
  const [first] = machine && !node.element ? elementsOf(model, machine, 'region') : [];
  const isSpare =
    first && model.ownedBy(first.id).length + model.referrersOf(first.id).length === 0;
  return [amended(edit, isSpare ? { element: first.id } : {})];
}

/**
 * The box of a region that follows the last, beneath it unless they stand side by side, and the
 * edits that make room. It takes what the last one does not need, and the host grows by the rest.
 */
function roomAfter(
  model: ModelReader,
  host: NodeRecord,
  regions: readonly NodeRecord[],
): [Rect, Edit[]] {
  const isBeside = regions.some(({ x }) => x !== regions[0]?.x);
  const [axis, extent] = isBeside ? (['x', 'width'] as const) : (['y', 'height'] as const);
  const last = regions.toSorted((a, b) => a[axis] - b[axis]).at(-1);
  if (!last) return [{ x: 0, y: 0, ...region.size }, []];
  // One that is yet to be made is about to be given the host's own contents.
  const [holder, offset] = model.get(last.id) ? [last, 0] : [host, last[axis]];
  const ends = nodesIn(model, holder.id)
    .filter(({ onBorder }) => !onBorder)
    .map((one) => one[axis] + (one[extent] ?? state.size[extent]) + MARGIN - offset);
  const whole = last[extent] ?? 0;
  const kept = Math.min(whole, Math.max(Math.round(whole / 2), ...ends));
  const box = {
    ...boxOf(model, last),
    x: last.x,
    y: last.y,
    [axis]: last[axis] + kept,
    [extent]: Math.max(whole - kept, region.size[extent]),
  };
  const growth = { [extent]: box[axis] + box[extent] };
  return [box, [set(last.id, { [extent]: kept }), set(host.id, growth)]];
}

function placingRegion(edit: Edit, model: ModelReader, node: Placed): Edit[] | string {
  const parent = find(model, 'node', node.parent);
  const host = parent?.type === region.id ? find(model, 'node', parent.parent) : parent;
  const isHosted = host !== undefined && HOSTS.includes(host.type);
  if (edit.kind === 'set') {
    const wasHosted = regionsIn(model, model.get(node.id)?.parent ?? '').length > 0;
    return isHosted || wasHosted ? 'A region stays in its state. Move its contents.' : [edit];
  }
  if (!isHosted) return asFirstRegion(edit, model, node);
  const present = regionsIn(model, host.id);
  const holdsVertices = nodesIn(model, host.id).some(
    (one) => !one.onBorder && !present.includes(one),
  );
  // A copy of a state comes with its regions in their places.
  if (node.element && host === parent && !holdsVertices) return [edit];

  const [regions, wrap] = present.length > 0 ? [present, []] : wrapping(model, host);
  if (node.element && regions.some((one) => one.element === node.element)) return wrap;
  const [box, room] = roomAfter(model, host, regions);
  return [...wrap, ...room, amended(edit, { parent: host.id, ...box })];
}

export const nesting: ViewAdvice = {
  id: 'uml.stateNesting',
  viewTypes: idsOf([...VERTEX_SHAPES, region]),
  replace(edit, model) {
    const node = arrivalOf(edit, model);
    if (!node || node.onBorder) return undefined;
    if (node.type === region.id) return placingRegion(edit, model, node);
    if (idsOf(POINTS).includes(node.type)) return placingPoint(edit, model, node);
    const place = intoRegionShape(model, node, edit.kind === 'create');
    return [amended(edit, { ...usualSize(node, [state]), ...place })];
  },
  after: ({ before, after }, model) =>
    before && after && before.parent !== after.parent
      ? pruning(model, shownBy(model, before.parent))
      : undefined,
};

/** An internal transition is a line of its state's text, and does not come along as a loop. */
export const internalTransitions: ViewAdvice = {
  id: 'uml.internalTransitions',
  viewTypes: [transition.id],
  replace(edit, model) {
    const line = edit.kind === 'create' && edit.record.kind === 'edge' ? edit.record : undefined;
    const element = find(model, 'element', line?.element);
    return element && isInternal(element) ? [] : undefined;
  },
};

/** The selected shape, or the one round a selected region, if it has regions to turn. */
function dividedShape({ model, selectedViews }: EditorHandle): NodeRecord | undefined {
  const selected = selectedViews.at(-1);
  const host = find(model, 'node', selected?.type === region.id ? selected.parent : selected?.id);
  return host && regionsIn(model, host.id).length > 1 ? host : undefined;
}

export const turningRegions: Extension = actions.of({
  id: 'uml.turnRegions',
  label: 'Stack or unstack regions',
  places: ['context'],
  group: 'structure',
  isEnabled: (editor) => dividedShape(editor) !== undefined,
  run(editor) {
    const host = dividedShape(editor);
    if (!host) return;
    const regions = regionsIn(editor.model, host.id).sort((a, b) => a.y - b.y || a.x - b.x);
    const axis = regions.every(({ x }) => x === regions[0]?.x) ? 'x' : 'y';
    // All are made as small as can be, and grow back round their contents.
    const side = 30;
    editor.edit('Turn regions', [
      ...regions.map(({ id }, index) =>
        set(id, { x: 0, y: 0, [axis]: index * side, width: side, height: side }),
      ),
      set(host.id, { width: side, height: side }),
    ]);
  },
});
