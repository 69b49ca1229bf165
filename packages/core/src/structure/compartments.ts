import { tidy, type Size } from '@armature/geometry';
import {
  ancestorsOf,
  find,
  sameValue,
  withFields,
  type Change,
  type ModelReader,
  type NodeRecord,
  type RecordId,
} from '@armature/model';
import { storedExtent } from '../arranging/boxes';
import { command, type Command } from '../commands/command';
import type { NodePart } from '../diagram/node-part';
import { arrange } from '../diagram/ordered-layout';
import type { EditDomain } from '../editor/domain';
import { asShown } from '../elements/presentation';
import { viewsOfElement } from '../elements/view-types';
import type { Patch } from '../policies/patches';

/** In diagram units. A compartment keeps this height even when it is empty, or collapsed. */
const THINNEST = 16;
const MARGIN = 10;

export function isCompartment({ model, parentNode }: NodePart): boolean {
  return parentNode?.type.compartments?.includes(model.type) ?? false;
}

function rowsOf(domain: EditDomain, model: ModelReader, compartment: NodeRecord): NodeRecord[] {
  return model
    .viewsIn(compartment.id)
    .filter((view) => view.kind === 'node')
    .filter(({ hidden }) => !hidden)
    .map((view) => asShown(domain, view));
}

/** The least width at which a list shows the whole of each row that fits its label. */
function leastWidthOf(domain: EditDomain, model: ModelReader, compartment: NodeRecord): number {
  const { notation } = domain;
  const { layout } = notation.nodeType(compartment.type);
  if (!layout || compartment.collapsed) return 0;
  const [, right, , left] = layout.padding;
  const widths = rowsOf(domain, model, compartment)
    .filter(({ type }) => notation.nodeType(type).fitsLabel)
    .map((row) => left + notation.sizeOf(row).width + right);
  return Math.max(0, ...widths);
}

/** The least height at which a compartment shows all that it holds. */
function leastHeightOf(
  domain: EditDomain,
  model: ModelReader,
  compartment: NodeRecord,
  width: number,
): number {
  const { notation } = domain;
  const { layout, style } = notation.nodeType(compartment.type);
  if (compartment.collapsed) return Math.max(style?.headerSize ?? 0, THINNEST);
  const shown = rowsOf(domain, model, compartment);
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
 * what is left of that. Otherwise the node fits them: lists their rows, and the others as they are.
 */
export function compartmentPatches(
  domain: EditDomain,
  model: ModelReader,
  node: NodeRecord,
  size?: Size,
): Patch[] {
  const { notation } = domain;
  const views = model.viewsIn(node.id).filter((view) => view.kind === 'node');
  const compartments = (notation.nodeType(node.type).compartments ?? []).flatMap(
    (type) => views.find((view) => view.type === type && !view.hidden) ?? [],
  );
  if (compartments.length === 0 || node.collapsed) return [];
  const leastWidths = compartments.map((one) => Math.ceil(leastWidthOf(domain, model, one)));
  const width = Math.max((size ?? notation.sizeOf(node)).width, ...leastWidths);
  const isFree = (one: NodeRecord): boolean =>
    !one.collapsed && !notation.nodeType(one.type).layout;
  const filler =
    size && (compartments.findLast(isFree) ?? compartments.findLast(({ collapsed }) => !collapsed));

  const heights = compartments.map((one) => {
    const least = leastHeightOf(domain, model, one, width);
    return isFree(one) && one !== filler ? Math.max(least, notation.sizeOf(one).height) : least;
  });
  let y = notation.styleOf(node).headerSize;
  const spare = Math.max((size?.height ?? 0) - heights.reduce((sum, one) => sum + one, y), 0);
  const patches = compartments.map((one, index): Patch => {
    const height = tidy((heights[index] ?? 0) + (one === filler ? spare : 0));
    const fields = { x: 0, y: tidy(y), width, height };
    y += height;
    return [one.id, fields];
  });
  return [...patches, [node.id, { width, height: tidy(y) }]];
}

/** Whether a change can alter what the compartments round it need. Moving the node cannot. */
function isReshaping({ before, after }: Change): boolean {
  if (before?.kind !== 'node' || after?.kind !== 'node') return true;
  return !sameValue(withFields(before, { x: after.x, y: after.y }), after);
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
    if (after?.kind === 'element')
      for (const view of viewsOfElement(store, id)) parents.add(view.parent);
    if ((after ?? before)?.kind !== 'node') continue;
    for (const parent of [before?.parent, after?.parent])
      if (parent !== undefined) parents.add(parent);
    if (after?.kind !== 'node' || !holdsCompartments(id) || !isReshaping(change)) continue;
    parents.add(id);
    const keepsHeight = before?.kind === 'node' && before.height === after.height;
    if (!keepsHeight && after.height !== undefined) resized.add(id);
  }
  const depthOf = (id: RecordId): number => ancestorsOf(store, id).length;
  const owners = [...new Set([...parents].flatMap((id) => [id, ...ancestorsOf(store, id)]))]
    .filter(holdsCompartments)
    .sort((a, b) => depthOf(b) - depthOf(a));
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
