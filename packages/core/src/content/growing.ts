import { rotation, tidyShift, transformPoint } from '@armature/geometry';
import { find, sameValue, type Change, type NodeRecord } from '@armature/model';
import { canExecute, command, type Command } from '../commands/command';
import { NodeLook } from '../diagram/node-look';
import type { EditDomain } from '../editor/domain';
import { asShown } from '../elements/presentation';
import { viewsTouchedBy } from '../elements/view-types';
import { labelSize } from '../figures/label-figure';
import { asEdits, type Patch } from '../policies/patches';
import { Grid } from './tables/grid';
import { tableOf } from './tables/structure';

/** A shape that would need more than this many times its label's height stays as it is. */
const MOST_HEIGHT_PER_LINE = 8;

/** How much taller a node must be to hold its label. Zero if it is not one that grows. */
export function shortfallOf({ notation, store }: EditDomain, node: NodeRecord): number {
  const { label, height } = node;
  const { grow, labelPlacement, verticalLabel } = notation.styleOf(node);
  if (!grow || !label || height === undefined) return 0;
  if (labelPlacement !== 'inside' || verticalLabel) return 0;

  const { width } = notation.sizeOf(node);
  // With most types the label's width stays the same, and it is laid out only once.
  const neededByWidth = new Map<number, number>();
  const measure = (extra: number): { needed: number; fits: boolean } => {
    const look = new NodeLook(node, { width, height: height + extra }, notation, store);
    const { box, style } = look.labelFrame();
    const needed =
      neededByWidth.get(box.width) ?? labelSize(label, style, notation.measurer, box.width).height;
    neededByWidth.set(box.width, needed);
    return { needed, fits: needed <= box.height };
  };
  const { needed, fits } = measure(0);
  if (fits) return 0;

  // Only the type knows how its label's box follows its height, so the height is searched for.
  let [tooLittle, enough] = [0, needed * MOST_HEIGHT_PER_LINE];
  if (!measure(enough).fits) return 0;
  while (enough - tooLittle > 1) {
    const middle = Math.floor((tooLittle + enough) / 2);
    if (measure(middle).fits) enough = middle;
    else tooLittle = middle;
  }
  const tallest = notation.nodeType(node.type).limits?.max?.height ?? Infinity;
  return Math.max(Math.min(enough, tallest - height), 0);
}

/**
 * What makes room for a node's label. A cell takes its row along. A shape with its text in the
 * middle grows both ways, and so stays in line with its neighbours, unless it has just been sized.
 */
export function growthPatches(domain: EditDomain, node: NodeRecord, isSized = false): Patch[] {
  const extra = shortfallOf(domain, node);
  if (extra === 0) return [];
  const table = tableOf(domain.store, node);
  if (table) {
    const grid = new Grid(domain, table);
    return grid.moveBorder('y', grid.spanOf(node, 'y').end, extra);
  }
  if (!isSized && domain.notation.styleOf(node).verticalAlign === 'middle') {
    const half = Math.ceil(extra / 2);
    const corner = tidyShift(node, { x: 0, y: -half });
    return [[node.id, { ...corner, height: (node.height ?? 0) + 2 * half }]];
  }
  const centerShift = transformPoint(rotation(node.rotation ?? 0), { x: 0, y: extra / 2 });
  const corner = tidyShift(node, { x: centerShift.x, y: centerShift.y - extra / 2 });
  return [[node.id, { ...corner, height: (node.height ?? 0) + extra }]];
}

const FIELDS_THAT_FIT = ['label', 'style', 'width', 'height', 'type'] as const;

function mayOverflow({ before, after }: Change): boolean {
  if (after?.kind !== 'node' || !after.label) return false;
  return (
    before?.kind !== 'node' || FIELDS_THAT_FIT.some((key) => !sameValue(before[key], after[key]))
  );
}

function isSizing({ before, after }: Change): boolean {
  if (before?.kind !== 'node' || after?.kind !== 'node') return true;
  return before.width !== after.width || before.height !== after.height;
}

/** A change to an element counts as a new label for each of its views. */
function withShownLabels(changes: readonly Change[], domain: EditDomain): readonly Change[] {
  const hasElement = ({ after }: Change): boolean =>
    after?.kind === 'element' || (after?.kind === 'node' && after.element !== undefined);
  if (!changes.some(hasElement)) return changes;
  const touched = new Set(changes.flatMap((change) => viewsTouchedBy(domain.store, change)));
  const relabelled = [...touched].map((view) => ({ id: view.id, before: view, after: view }));
  return [...changes, ...relabelled].map((one) => ({ ...one, after: asShown(domain, one.after) }));
}

/** A follow-up: the nodes that a command has left too small for their labels grow. */
export function growToFit(changes: readonly Change[], domain: EditDomain): Command | undefined {
  const cramped = withShownLabels(changes, domain).filter(
    (change) =>
      change.after?.kind === 'node' && mayOverflow(change) && shortfallOf(domain, change.after) > 0,
  );
  if (cramped.length === 0) return undefined;
  const sized = new Set(changes.filter(isSizing).map(({ id }) => id));
  // One at a time, since a cell that grows makes room for the others in its row.
  return command('Grow', (tx) => {
    for (const { id } of cramped) {
      const node = asShown(domain, find(tx, 'node', id));
      const growth =
        node && domain.edit('Grow', asEdits(growthPatches(domain, node, sized.has(id))));
      // A lock further down its table keeps a cell as it is.
      if (canExecute(growth)) growth?.execute(tx);
    }
  });
}
