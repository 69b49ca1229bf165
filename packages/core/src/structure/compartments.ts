import { tidy, type Size } from '@armature/geometry';
import {
  find,
  innermostFirst,
  isOnlyMove,
  withAncestors,
  type Change,
  type ModelReader,
  type NodeRecord,
  type RecordId,
} from '@armature/model';
import { storedExtent } from '../arranging/boxes';
import { command, type Command } from '../commands/command';
import { arrange } from '../diagram/lining-up';
import type { NodePart } from '../diagram/node-part';
import type { EditDomain } from '../editor/domain';
import { asShown, lookOf } from '../elements/presentation';
import { viewsTouchedBy } from '../elements/view-types';
import { labelSize } from '../figures/label-figure';
import type { Patch } from '../policies/patches';

/** In diagram units. A compartment keeps this height even when it is empty, or collapsed. */
const THINNEST = 16;
const MARGIN = 10;

export function isCompartment({ model, parentNode }: NodePart): boolean {
  return parentNode?.type.compartments?.includes(model.type) ?? false;
}

/** The node that a compartment, or a row of a list compartment, is a part of. */
export function wholeOf(node: NodePart): NodePart | undefined {
  const { parentNode: parent } = node;
  if (isCompartment(node)) return parent;
  return parent?.type.layout && isCompartment(parent) ? parent.parentNode : undefined;
}

/** A header whose label does not wrap is as large as that needs. */
function headerOf(domain: EditDomain, model: ModelReader, node: NodeRecord): Size {
  const { notation } = domain;
  const { view, style } = lookOf(domain, node, model);
  const { label } = view;
  if (style.wrap || !label) return { width: 0, height: style.headerSize };
  const { width, height } = labelSize(label, style, notation.measurer);
  return { width, height: Math.max(height, style.headerSize) };
}

function rowsOf(domain: EditDomain, model: ModelReader, compartment: NodeRecord): NodeRecord[] {
  return model
    .viewsIn(compartment.id)
    .filter((view) => view.kind === 'node')
    .filter(({ hidden }) => !hidden)
    .map((view) => asShown(domain, view, model));
}

/** The least width at which a list shows the whole of each row that fits its label. */
function leastWidthOf(
  { notation }: EditDomain,
  compartment: NodeRecord,
  shown: readonly NodeRecord[],
): number {
  const { layout } = notation.nodeType(compartment.type);
  if (!layout || compartment.collapsed) return 0;
  const [, right, , left] = layout.padding;
  const widths = shown
    .filter(({ type }) => notation.nodeType(type).fitsLabel)
    .map((row) => left + notation.sizeOf(row).width + right);
  return Math.max(0, ...widths);
}

/** The least height at which a compartment shows all that it holds. */
function leastHeightOf(
  { notation }: EditDomain,
  compartment: NodeRecord,
  shown: readonly NodeRecord[],
  width: number,
): number {
  const { layout, style } = notation.nodeType(compartment.type);
  if (compartment.collapsed) return Math.max(style?.headerSize ?? 0, THINNEST);
  const last = layout
    ? arrange(
        shown.map((row) => notation.sizeOf(row)),
        layout,
        width,
      ).at(-1)
    : storedExtent(shown, notation);
  const [top = 0, , bottom = MARGIN] = layout?.padding ?? [];
  return Math.max((last ? last.y + last.height : top) + bottom, THINNEST);
}

/**
 * Stacks a node's compartments beneath its header. Given a `size`, the last one that is open fills
 * what is left of that, and the node remembers a height that is more than they need. Otherwise it
 * fits them, or keeps to that height: lists fit their rows, and the others stay as they are.
 */
export function compartmentPatches(
  domain: EditDomain,
  model: ModelReader,
  node: NodeRecord,
  size?: Size,
): Patch[] {
  const { notation } = domain;
  const views = model.viewsIn(node.id).filter((view) => view.kind === 'node');
  const types = notation.nodeType(node.type).compartments;
  const all = types?.flatMap((type) => views.find((view) => view.type === type) ?? []);
  if (!all || all.length < (types?.length ?? 0) || node.collapsed) return [];
  const compartments = all.filter(({ hidden }) => !hidden);
  const header = headerOf(domain, model, node);
  const rows = compartments.map((one) => (one.collapsed ? [] : rowsOf(domain, model, one)));
  const leastWidths = compartments.map((one, index) =>
    Math.ceil(leastWidthOf(domain, one, rows[index] ?? [])),
  );
  const width = Math.max((size ?? notation.sizeOf(node)).width, header.width, ...leastWidths);
  const isFree = (one: NodeRecord): boolean =>
    !one.collapsed && !notation.nodeType(one.type).layout;
  const filler =
    compartments.findLast(isFree) ?? compartments.findLast(({ collapsed }) => !collapsed);

  const heights = compartments.map((one, index) => {
    const least = leastHeightOf(domain, one, rows[index] ?? [], width);
    const keepsOwn = isFree(one) && !(size && one === filler);
    return keepsOwn ? Math.max(least, notation.sizeOf(one).height) : least;
  });
  const needed = heights.reduce((sum, one) => sum + one, header.height);
  const canFill = filler !== undefined || compartments.length === 0;
  const spare = canFill ? Math.max((size?.height ?? node.leastHeight ?? 0) - needed, 0) : 0;
  let y = header.height;
  const patches = compartments.map((one, index): Patch => {
    const height = tidy((heights[index] ?? 0) + (one === filler ? spare : 0));
    const fields = { x: 0, y: tidy(y), width, height };
    y += height;
    return [one.id, fields];
  });
  const height = tidy(needed + spare);
  const isRoomy = spare > 0 && !(filler && isFree(filler));
  return [
    ...patches,
    [node.id, { width, height, ...(size && { leastHeight: isRoomy ? height : undefined }) }],
  ];
}

/** A follow-up: the nodes in whose compartments something has changed are stacked again. */
export function stackCompartments(
  changes: readonly Change[],
  domain: EditDomain,
): Command | undefined {
  const { store, notation } = domain;
  if (!notation.hasCompartments) return undefined;
  const holdsCompartments = (id: RecordId): boolean =>
    notation.nodeType(find(store, 'node', id)?.type ?? '').compartments !== undefined;
  const [parents, resized] = [new Set<RecordId>(), new Set<RecordId>()];
  for (const change of changes) {
    const { id, before, after } = change;
    for (const view of viewsTouchedBy(store, change)) parents.add(view.id);
    if ((after ?? before)?.kind !== 'node') continue;
    for (const parent of [before?.parent, after?.parent])
      if (parent !== undefined) parents.add(parent);
    if (after?.kind !== 'node' || !holdsCompartments(id) || isOnlyMove(change)) continue;
    parents.add(id);
    // A copy that remembers its height has not been sized anew.
    const keepsHeight = before
      ? before.kind === 'node' && before.height === after.height
      : after.leastHeight !== undefined;
    if (!keepsHeight && after.height !== undefined) resized.add(id);
  }
  const owners = innermostFirst(store, withAncestors(store, parents).filter(holdsCompartments));
  if (owners.length === 0) return undefined;

  // Innermost first, since each may need more room of the one round it.
  return command('Stack compartments', (tx) => {
    for (const node of owners.map((id) => find(tx, 'node', id))) {
      if (!node) continue;
      const size = resized.has(node.id) ? notation.sizeOf(node) : undefined;
      for (const [id, fields] of compartmentPatches(domain, tx, node, size)) tx.set(id, fields);
    }
  });
}
