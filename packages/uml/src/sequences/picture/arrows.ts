// Where a message's arrow and its label go.

import type { DerivedLine, Point, Rect, RecordId } from '@armature/api';
import type { GateEnd, MessageStep } from '../model/steps';
import type { Columns, Extent } from './columns';
import { LEAST_LABEL, type Heights, type Measures } from './heights';
import { BAR_WIDTH, CROSS_SIZE } from './shapes';
import { VIEWS } from './view-ids';

const LOOP_WIDTH = 26;
/** On either side of a label, along its arrow. */
const LABEL_MARGIN = 14;
const LEAST_STUB = 56;

/** How far an execution lies to the right of the one beneath it. */
export const BAR_SHIFT = BAR_WIDTH / 2;

export class Arrows {
  constructor(
    private readonly heights: Heights,
    private readonly measures: Measures,
    private readonly columnOf: (lifeline: RecordId | undefined) => number | undefined,
    private readonly interaction: RecordId,
  ) {}

  /** Makes room for it, and gives what a fragment round it must hold. */
  claim(row: MessageStep, columns: Columns): Extent | undefined {
    const [from, to] = [this.columnOf(row.from), this.columnOf(row.to)];
    const column = from ?? to;
    if (column === undefined) return undefined;
    const { width } = this.measures.sizeOf(row);
    const bar = { first: column, last: column, left: BAR_SHIFT, right: BAR_SHIFT };
    if (from === to)
      return columns.clear({ ...bar, right: this.loopReach(row) + width + BAR_SHIFT });
    const way = this.wayOf(row);
    const [start, end] = this.offsets(row, way);
    if (from === undefined || to === undefined) {
      const reach = this.stubOf(row) + Math.abs(from === undefined ? end : start);
      const stub = columns.clear({ ...bar, [from === undefined ? 'left' : 'right']: reach });
      return this.isFormal(row.fromGate ?? row.toGate) ? bar : stub;
    }
    columns.keepApart(from, to, width + 2 * LABEL_MARGIN + way * (start - end));
    const right = Math.max(start, end, BAR_SHIFT);
    const extent = { ...bar, first: Math.min(from, to), last: Math.max(from, to), right };
    if (this.heights.creations.get(row.to ?? '') !== row) return extent;
    return columns.clear({ ...extent, [way > 0 ? 'right' : 'left']: Math.abs(end) });
  }

  /** `boxOf` knows the frame, the interaction uses and the fragments. */
  lineOf(
    row: MessageStep,
    xOf: (column: number) => number,
    boxOf: (id: RecordId) => Rect | undefined,
  ): DerivedLine {
    const { top = 0, bottom = 0 } = this.heights.spans.get(row.id) ?? {};
    const { width, height } = this.measures.sizeOf(row);
    const [from, to] = [this.columnOf(row.from), this.columnOf(row.to)];
    const way = this.wayOf(row);
    const [start, end] = this.offsets(row, way);
    const x = xOf(from ?? to ?? 0);
    const line = { element: row.id, type: VIEWS.message, source: row.from, target: row.to };
    const labelled = (points: Point[], middle: Point): DerivedLine => {
      const [tail = middle] = points;
      const offset = { x: Math.round(middle.x - tail.x), y: Math.round(middle.y - tail.y) };
      return { ...line, points, labelPosition: { along: 0, offset } };
    };
    if (from === to) {
      const turn = x + this.loopReach(row);
      const corners = [
        [x + start, top],
        [turn, top],
        [turn, bottom],
        [x + end, bottom],
      ] as const;
      const points = corners.map(([across, y]) => ({ x: across, y }));
      return labelled(points, { x: turn + BAR_SHIFT + width / 2, y: (top + bottom) / 2 });
    }
    const stub = this.stubOf(row);
    const tail = from === undefined ? x + end - stub : x + start;
    const tip = to === undefined ? tail + stub : xOf(to) + end;
    const level = [tail, tip].map((across) => ({ x: across, y: top }));
    // Over several lifelines, the label keeps to the first gap if it can, and so off their stems.
    const next = from === undefined || to === undefined ? tip : xOf(from + way);
    const room = Math.max(
      Math.min(Math.abs(next - tail), Math.abs(tip - tail)),
      width + 2 * LABEL_MARGIN,
    );
    const middle = { x: tail + (way * room) / 2, y: top - Math.max(height, LEAST_LABEL) / 2 - 1 };
    return labelled(this.throughGate(row, level, boxOf), middle);
  }

  private isFormal(gate: GateEnd | undefined): boolean {
    return gate?.owner === this.interaction;
  }

  /** An end at a gate goes on to the border of what has the gate. */
  private throughGate(
    { fromGate, toGate }: MessageStep,
    level: Point[],
    boxOf: (id: RecordId) => Rect | undefined,
  ): Point[] {
    const box = boxOf((fromGate ?? toGate)?.owner ?? '');
    const [near, far] = fromGate ? level.toReversed() : level;
    if (!box || !near || !far) return level;
    const [left, right] = [box.x, box.x + box.width];
    const isAround = left < near.x && near.x < right;
    const x = (isAround ? fromGate : near.x <= left) ? left : right;
    const y = Math.min(Math.max(near.y, box.y), box.y + box.height);
    // What lies above or beneath is reached round a corner.
    const turn = Math.min(Math.max(far.x, left + LABEL_MARGIN), right - LABEL_MARGIN);
    const points = y === near.y ? [near, { x, y }] : [near, { x: turn, y: near.y }, { x: turn, y }];
    return fromGate ? points.toReversed() : points;
  }

  /** 1 to the right, and -1 to the left. */
  private wayOf({ from, to }: MessageStep): number {
    return (this.columnOf(to) ?? Infinity) < (this.columnOf(from) ?? -Infinity) ? -1 : 1;
  }

  private stubOf(row: MessageStep): number {
    return Math.max(this.measures.sizeOf(row).width + 2 * LABEL_MARGIN, LEAST_STUB);
  }

  private loopReach(row: MessageStep): number {
    return Math.max(...this.offsets(row, 1)) + LOOP_WIDTH;
  }

  /** From the middle of each lifeline to where the arrow touches it, its execution or its head. */
  private offsets(row: MessageStep, way: number): [start: number, end: number] {
    const { heights, measures } = this;
    const { from = '', to = '' } = row;
    const { top = 0, bottom = 0 } = heights.spans.get(row.id) ?? {};
    const edge = (lifeline: RecordId, y: number, side: number): number => {
      const bar = heights.barAt(lifeline, y);
      return bar ? bar.level * BAR_SHIFT + (side * BAR_WIDTH) / 2 : 0;
    };
    const start = edge(from, top, way);
    if (heights.creations.get(to) === row) return [start, (-way * measures.headOf(to).width) / 2];
    const side = from === to ? 1 : -way;
    return [start, row.sort === 'deleteMessage' ? (side * CROSS_SIZE) / 2 : edge(to, bottom, side)];
  }
}
