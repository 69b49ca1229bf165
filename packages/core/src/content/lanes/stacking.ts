import { ORIGIN, tidy, tidyShift } from '@armature/geometry';
import {
  create,
  find,
  randomId,
  sameValue,
  type Change,
  type Edit,
  type NodeRecord,
  type RecordId,
  type Style,
} from '@armature/model';
import { upkeep } from '../../arranging/upkeep';
import type { Command } from '../../commands/command';
import { shiftedPoints } from '../../diagram/edge-placement';
import type { LaneLayout } from '../../diagram/types';
import type { EditDomain } from '../../editor/domain';
import type { Patch } from '../../policies/patches';
import { EXTENT } from '../tables/grid';
import { isLaneOf } from './structure';

const LEAST_THICKNESS = 30;
const FIRST_LANES = 2;
const ACROSS = { x: 'y', y: 'x' } as const;
const SHAPING_FIELDS = ['parent', 'type', 'x', 'y', 'width', 'height', 'style', 'hidden'] as const;

/** What the changed records were like before. Nothing for one that is new. */
type Past = ReadonlyMap<RecordId, Change['before']>;

/** Where the room beside a pool's title band begins. */
function insetOf({ notation }: EditDomain, pool: NodeRecord): Record<'x' | 'y', number> {
  const { headerSize, verticalLabel } = notation.styleOf(pool);
  return verticalLabel ? { x: headerSize, y: 0 } : { x: 0, y: headerSize };
}

/** A row has its title on the left, and a column has it on top. */
export function laneStyle({ notation }: EditDomain, { type, axis }: LaneLayout): Style | undefined {
  const verticalLabel = axis === 'y';
  const isUsual = notation.styleOf({ kind: 'node', type }).verticalLabel === verticalLabel;
  return isUsual ? undefined : { verticalLabel };
}

/** A follow-up: a pool that was made with nothing in it gets its first lanes. */
export function furnishPools(changes: readonly Change[], domain: EditDomain): Command | undefined {
  const { store, notation } = domain;
  const edits = changes.flatMap(({ before, after: pool }): Edit[] => {
    if (before || pool?.kind !== 'node') return [];
    const { lanes } = notation.nodeType(pool.type);
    if (!lanes || store.viewsIn(pool.id).length > 0) return [];
    return Array.from({ length: FIRST_LANES }, (_, index) =>
      create({
        id: randomId(),
        kind: 'node',
        type: lanes.type,
        parent: pool.id,
        label: `Lane ${index + 1}`,
        x: index,
        y: index,
        style: laneStyle(domain, lanes),
      }),
    );
  });
  return edits.length > 0 ? domain.edit('Add lanes', edits) : undefined;
}

function shiftedContents(
  { store }: EditDomain,
  lane: NodeRecord,
  axis: 'x' | 'y',
  by: number,
): Patch[] {
  if (by === 0) return [];
  const delta = { ...ORIGIN, [axis]: by };
  return store.viewsIn(lane.id).flatMap((view): Patch[] => {
    if (view.kind === 'label') return [];
    return [[view.id, view.kind === 'node' ? tidyShift(view, delta) : shiftedPoints(view, delta)]];
  });
}

/**
 * Lanes keep their thickness and the pool fits round them, unless it is the pool that was sized:
 * then they share its room in proportion. A lane that was made longer takes all the others along.
 */
function stackPatches(domain: EditDomain, pool: NodeRecord, past: Past): Patch[] {
  const { store, notation } = domain;
  const layout = notation.nodeType(pool.type).lanes;
  if (!layout || pool.collapsed) return [];
  const [along, across] = [layout.axis, ACROSS[layout.axis]];
  const [thickness, length] = [EXTENT[along], EXTENT[across]];
  const formerOf = (node: NodeRecord): NodeRecord | undefined => {
    const former = past.has(node.id) ? past.get(node.id) : node;
    return former?.kind === 'node' && former.parent === node.parent ? former : undefined;
  };
  const isResized = (node: NodeRecord, extent: 'width' | 'height'): boolean =>
    formerOf(node)?.[extent] !== node[extent];
  const middleOf = (lane: NodeRecord): number => lane[along] + notation.sizeOf(lane)[thickness] / 2;

  const lanes = store
    .viewsIn(pool.id)
    .filter((view) => view.kind === 'node')
    .filter((node) => isLaneOf(layout, node))
    .sort((a, b) => middleOf(a) - middleOf(b));
  if (lanes.length === 0) return [];

  const inset = insetOf(domain, pool);
  const size = notation.sizeOf(pool);
  const stretched = isResized(pool, length)
    ? undefined
    : lanes.find((lane) => formerOf(lane) && isResized(lane, length));
  const laneLength = stretched
    ? notation.sizeOf(stretched)[length]
    : Math.max(size[length] - inset[across], LEAST_THICKNESS);
  const total = lanes.reduce((sum, lane) => sum + notation.sizeOf(lane)[thickness], 0);
  const share = isResized(pool, thickness) ? (size[thickness] - inset[along]) / (total || 1) : 1;

  let reach = inset[along];
  const patches = lanes.flatMap((lane): Patch[] => {
    const start = reach;
    reach += Math.max(notation.sizeOf(lane)[thickness] * share, LEAST_THICKNESS);
    const place = { [along]: tidy(start), [across]: inset[across] };
    const box = { ...place, [thickness]: tidy(reach - start), [length]: tidy(laneLength) };
    // Where a side of the pool was dragged, the lanes follow it and their shapes stay.
    const side = stretched ?? (isResized(pool, length) ? undefined : lane);
    const slip = formerOf(lane) && side !== lane ? lane[across] - (side ?? inset)[across] : 0;
    return [[lane.id, box], ...shiftedContents(domain, lane, across, slip)];
  });

  // An outer edge that was dragged on a lane is the pool's edge too.
  const [first] = lanes;
  const isFirstResized = first && share === 1 && formerOf(first) && isResized(first, thickness);
  const frame = {
    [along]: tidy(pool[along] + (isFirstResized ? first[along] - inset[along] : 0)),
    [across]: tidy(pool[across] + (stretched ? stretched[across] - inset[across] : 0)),
    [thickness]: tidy(reach),
    [length]: tidy(laneLength + inset[across]),
  };
  return [...patches, [pool.id, frame]];
}

function isReshaped({ before, after }: Change): boolean {
  if (before?.kind !== 'node' || after?.kind !== 'node') return true;
  return SHAPING_FIELDS.some((key) => !sameValue(before[key], after[key]));
}

/** A follow-up: however a pool or its lanes have changed, they fit each other again. */
export function stackLanes(changes: readonly Change[], domain: EditDomain): Command | undefined {
  const { store, notation } = domain;
  const concerned = changes
    .filter(isReshaped)
    .flatMap(({ before, after }) => [before, after])
    .flatMap((record) => (record?.kind === 'node' ? [record.id, record.parent] : []));
  const pools = [...new Set(concerned)]
    .flatMap((id) => find(store, 'node', id) ?? [])
    .filter(({ type }) => notation.nodeType(type).lanes);
  if (pools.length === 0) return undefined;
  const past = new Map(changes.map(({ id, before }) => [id, before]));
  return upkeep(pools.flatMap((pool) => stackPatches(domain, pool, past)));
}
