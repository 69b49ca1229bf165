import {
  EXTENT,
  ORIGIN,
  otherAxis,
  tidy,
  tidyShift,
  type Axis,
  type Point,
} from '@armature/geometry';
import {
  create,
  createdNodes,
  find,
  randomId,
  sameValue,
  type Change,
  type DocumentRecord,
  type Edit,
  type NodeRecord,
  type RecordId,
  type Style,
} from '@armature/model';
import type { Command } from '../../commands/command';
import { upkeep } from '../../commands/upkeep';
import { shiftedPoints } from '../../diagram/edge-placement';
import type { LaneLayout } from '../../diagram/types';
import type { EditDomain } from '../../editor/domain';
import type { Patch } from '../../policies/patches';
import { nodesAlong } from '../tables/structure';
import { isLaneOf } from './structure';

const LEAST_THICKNESS = 30;
const FIRST_LANES = 2;
const SHAPING_FIELDS = ['parent', 'type', 'x', 'y', 'width', 'height', 'style', 'hidden'] as const;

/** What the changed records were like before. Nothing for one that is new. */
type Past = ReadonlyMap<RecordId, Change['before']>;

/** Where the room beside a pool's title band begins. */
function insetOf({ notation }: EditDomain, pool: NodeRecord): Point {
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
  const edits = createdNodes(
    changes,
    ({ type }) => notation.nodeType(type).lanes !== undefined,
  ).flatMap((pool): Edit[] => {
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

function shiftedContents({ store }: EditDomain, lane: NodeRecord, axis: Axis, by: number): Patch[] {
  if (by === 0) return [];
  const delta = { ...ORIGIN, [axis]: by };
  return store.viewsIn(lane.id).flatMap((view): Patch[] => {
    if (view.kind === 'label') return [];
    return [[view.id, view.kind === 'node' ? tidyShift(view, delta) : shiftedPoints(view, delta)]];
  });
}

/** One pool and its lanes, as a command has left them. */
class Stack {
  /** In the order in which they lie. */
  private readonly lanes: readonly NodeRecord[];
  private readonly along: Axis;
  private readonly across: Axis;
  private readonly inset: Point;

  constructor(
    private readonly domain: EditDomain,
    private readonly pool: NodeRecord,
    layout: LaneLayout,
    private readonly past: Past,
  ) {
    this.along = layout.axis;
    this.across = otherAxis(layout.axis);
    this.inset = insetOf(domain, pool);
    const middleOf = (lane: NodeRecord): number =>
      lane[this.along] + this.extentOf(lane, this.along) / 2;
    this.lanes = nodesAlong(domain.store, pool.id, this.along)
      .filter((node) => isLaneOf(layout, node))
      .sort((a, b) => middleOf(a) - middleOf(b))
      .map((lane) => this.turnedToFit(lane));
  }

  /**
   * Lanes keep their thickness and the pool fits round them, unless only the pool was sized: then
   * they share its room in proportion. A lane that was made longer takes all the others along.
   */
  patches(): Patch[] {
    const { domain, pool, lanes, along, across, inset } = this;
    const [first] = lanes;
    if (!first) return [];
    const length = tidy(Math.max(this.laneLength(), LEAST_THICKNESS));
    const share = this.share();
    const side = this.draggedSide();

    let reach = inset[along];
    const patches = lanes.flatMap((lane): Patch[] => {
      const start = reach;
      reach += Math.max(this.extentOf(lane, along) * share, LEAST_THICKNESS);
      const place = { [along]: tidy(start), [across]: inset[across] };
      const size = { [EXTENT[along]]: tidy(reach - start), [EXTENT[across]]: length };
      // The lanes follow a side that was dragged, and their shapes stay where they are.
      const slip = side === undefined || this.isNew(lane) ? 0 : lane[across] - side;
      const fields = { ...place, ...size, ...(lane.style && { style: lane.style }) };
      return [[lane.id, fields], ...shiftedContents(domain, lane, across, slip)];
    });

    // An outer edge that was dragged on a lane is the pool's edge too.
    const isFrontDragged = this.isSized(first, along) && !this.isSized(pool, along);
    const frame = {
      [along]: tidy(pool[along] + (isFrontDragged ? first[along] - inset[along] : 0)),
      [across]: tidy(pool[across] + (side ?? inset[across]) - inset[across]),
      [EXTENT[along]]: tidy(reach),
      [EXTENT[across]]: tidy(length + inset[across]),
    };
    return [...patches, [pool.id, frame]];
  }

  private laneLength(): number {
    const { pool, across, inset } = this;
    const lengths = this.sizedLanes(across).map((lane) => this.extentOf(lane, across));
    return lengths.length > 0 ? Math.max(...lengths) : this.extentOf(pool, across) - inset[across];
  }

  /** By how much each lane's thickness is multiplied. */
  private share(): number {
    const { pool, lanes, along, inset } = this;
    const isFurnished = this.isNew(pool) && lanes.every(({ width }) => width === undefined);
    const isPoolSized = this.isSized(pool, along) && this.sizedLanes(along).length === 0;
    if (!isFurnished && !isPoolSized) return 1;
    const total = lanes.reduce((sum, lane) => sum + this.extentOf(lane, along), 0);
    return (this.extentOf(pool, along) - inset[along]) / (total || 1);
  }

  /** Where the lanes now begin, if either the pool or a lane was made longer or shorter. */
  private draggedSide(): number | undefined {
    const { pool, across, inset } = this;
    const [lane] = this.sizedLanes(across);
    if (!this.isSized(pool, across)) return lane?.[across];
    return lane ? undefined : inset[across];
  }

  /** An empty row that comes into a pool of columns becomes a column, and the other way round. */
  private turnedToFit(lane: NodeRecord): NodeRecord {
    const { store, notation } = this.domain;
    const verticalLabel = this.along === 'y';
    const isAskew = this.isNew(lane) && notation.styleOf(lane).verticalLabel !== verticalLabel;
    const liesAcross = this.extentOf(lane, this.along) > this.extentOf(lane, this.across);
    if (!isAskew || !liesAcross || store.viewsIn(lane.id).length > 0) return lane;
    const { width, height } = notation.sizeOf(lane);
    return { ...lane, width: height, height: width, style: { verticalLabel } };
  }

  private extentOf(node: NodeRecord, axis: Axis): number {
    return this.domain.notation.sizeOf(node)[EXTENT[axis]];
  }

  /** Whether it has just been made, or has come from another parent. */
  private isNew({ id, parent }: NodeRecord): boolean {
    return this.past.has(id) && this.past.get(id)?.parent !== parent;
  }

  private isSized(node: NodeRecord, axis: Axis): boolean {
    const former = this.past.get(node.id);
    if (former?.kind !== 'node' || this.isNew(node)) return false;
    return former[EXTENT[axis]] !== node[EXTENT[axis]];
  }

  private sizedLanes(axis: Axis): NodeRecord[] {
    return this.lanes.filter((lane) => this.isSized(lane, axis));
  }
}

function isReshaped({ before, after }: Change): boolean {
  if (before?.kind !== 'node' || after?.kind !== 'node') return true;
  return SHAPING_FIELDS.some((key) => !sameValue(before[key], after[key]));
}

/** A follow-up: however a pool or its lanes have changed, they fit each other again. */
export function stackLanes(changes: readonly Change[], domain: EditDomain): Command | undefined {
  const { store, notation } = domain;
  const concerned = new Set<RecordId>();
  const note = (record: DocumentRecord | undefined): void => {
    if (record?.kind !== 'node') return;
    if (notation.nodeType(record.type).lanes) concerned.add(record.id);
    concerned.add(record.parent);
  };
  changes.forEach((change) => {
    if (!isReshaped(change)) return;
    note(change.before);
    note(change.after);
  });
  const pools = [...concerned]
    .flatMap((id) => find(store, 'node', id) ?? [])
    .filter(({ type }) => notation.nodeType(type).lanes);
  if (pools.length === 0) return undefined;
  const past = new Map(changes.map(({ id, before }) => [id, before]));
  return upkeep(
    pools.flatMap((pool) => {
      const { lanes } = notation.nodeType(pool.type);
      return lanes && !pool.collapsed ? new Stack(domain, pool, lanes, past).patches() : [];
    }),
  );
}
