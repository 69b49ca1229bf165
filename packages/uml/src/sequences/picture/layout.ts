// The whole picture of an interaction, from the order of its lifelines and of its rows.

import type {
  DerivedNode,
  DerivedView,
  DerivingContext,
  ElementRecord,
  Rect,
  RecordId,
  Size,
} from '@armature/api';
import { ownedOfKind, participantOf, rowsOf } from '../model/reading';
import {
  lifelinesOn,
  type NoteStep,
  type Opening,
  type OperandRow,
  type Participant,
  type Row,
} from '../model/steps';
import { Arrows, BAR_SHIFT } from './arrows';
import { Columns, unionOf, type Extent } from './columns';
import { Heights, type Measures } from './heights';
import { ACTOR_HEIGHT, BAR_WIDTH, CROSS_SIZE, TAB_HEIGHT } from './shapes';
import { VIEWS } from './view-ids';

const CORNER = { x: 40, y: 40 };
const LEAST_FRAME: Size = { width: 480, height: 280 };
const MARGIN = 24;
/** Beneath the last row, so that there is always somewhere to draw the next. */
const TAIL = 48;
const HEAD_GAP = 32;
const LEAST_HEAD: Size = { width: 88, height: 32 };
const FRAGMENT_PADDING = 10;
const LEAST_GUARD = 56;
const WIDEST_NOTE = 240;
/** How far a box over several lifelines reaches beyond the outer ones. */
const OVERLAP = 28;

const LEAST_SIZES: Partial<Record<Row['kind'], Size>> = {
  use: { width: 120, height: 40 },
  continuation: { width: 56, height: 24 },
  invariant: { width: 40, height: 24 },
  destruction: { width: CROSS_SIZE, height: CROSS_SIZE },
  note: { width: 64, height: 28 },
};

function viewTypeOf({ kind }: Row): string {
  if (kind === 'open' || kind === 'close') return VIEWS.fragment;
  return kind === 'start' || kind === 'finish' ? VIEWS.execution : VIEWS[kind];
}

/** Even, so that what is centred on a lifeline lies on whole units. */
function atLeast(size: Size, least: Size = size): Size {
  const even = (length: number): number => 2 * Math.ceil(length / 2);
  return {
    width: even(Math.max(size.width, least.width)),
    height: even(Math.max(size.height, least.height)),
  };
}

/** A fragment whose closing has not been reached. */
interface OpenFragment {
  readonly row: Opening;
  readonly operands: OperandRow[];
  contents: Extent | undefined;
}

class Layout implements Measures {
  private readonly lifelines: readonly Participant[];
  private readonly columnsById: ReadonlyMap<RecordId | undefined, number>;
  private readonly rows: readonly Row[];
  private readonly sizes = new Map<RecordId, Size>();
  private readonly extents = new Map<RecordId, Extent>();
  private readonly params = new Map<RecordId, DerivedNode['params']>();
  private readonly columns: Columns;
  private readonly tab: Size;
  /** Where the heads that no message creates end. */
  private readonly neck: number;
  private readonly heights: Heights;
  private readonly arrows: Arrows;

  constructor(
    private readonly context: DerivingContext,
    private readonly interaction: ElementRecord,
  ) {
    const { model, labelSize } = context;
    this.rows = rowsOf(model, interaction);
    this.lifelines = ownedOfKind(model, interaction, 'Lifeline').map((one) =>
      participantOf(model, one),
    );
    this.columnsById = new Map(this.lifelines.map(({ id }, column) => [id, column]));
    this.columns = new Columns(this.lifelines.length);
    this.tab = atLeast(labelSize(interaction.id, VIEWS.frame), { width: 0, height: TAB_HEIGHT });
    for (const { id, isActor } of this.lifelines) {
      const { width, height } = labelSize(id, VIEWS.lifeline);
      const head = { width, height: height + (isActor ? ACTOR_HEIGHT : 0) };
      this.sizes.set(id, atLeast(head, isActor ? { width: 48, height: ACTOR_HEIGHT } : LEAST_HEAD));
    }
    const tallest = this.lifelines.reduce(
      (most, { id }) => Math.max(most, this.headOf(id).height),
      0,
    );
    this.neck = CORNER.y + this.tab.height + MARGIN / 2 + tallest;
    this.heights = new Heights(this.rows, this, this.neck);
    this.arrows = new Arrows(this.heights, this, (id) => this.columnsById.get(id), interaction.id);
  }

  headOf(lifeline: RecordId): Size {
    return this.sizes.get(lifeline) ?? LEAST_HEAD;
  }

  sizeOf(row: Row): Size {
    const known = this.sizes.get(row.id);
    if (known) return known;
    const mostWidth = row.kind === 'note' ? WIDEST_NOTE : undefined;
    const size = atLeast(
      this.context.labelSize(row.id, viewTypeOf(row), mostWidth),
      LEAST_SIZES[row.kind],
    );
    this.sizes.set(row.id, size);
    return size;
  }

  views(): DerivedView[] {
    const { rows, heights, tab, lifelines } = this;
    this.claimHeads();
    this.claimRows();
    const xOf = this.columns.solve(CORNER.x);
    const least = Math.max(LEAST_FRAME.width, tab.width + MARGIN);
    const foot = Math.max(heights.bottom + TAIL, CORNER.y + LEAST_FRAME.height - MARGIN);
    const frame: DerivedNode = {
      element: this.interaction.id,
      type: VIEWS.frame,
      box: {
        ...CORNER,
        width: Math.max(xOf(lifelines.length) - CORNER.x, least),
        height: foot + MARGIN - CORNER.y,
      },
      params: { tabWidth: tab.width, tabHeight: tab.height },
    };
    const boxes = rows.flatMap((row) => this.nodeOf(row, xOf) ?? []);
    const boxesById = new Map([frame, ...boxes].map(({ element, box }) => [element, box]));
    return [
      frame,
      ...lifelines.map((lifeline, column) => this.lifelineNode(lifeline, xOf(column), foot)),
      ...lifelines.flatMap(({ id }, column) => this.executionNodes(id, xOf(column))),
      ...boxes,
      ...rows
        .filter((row) => row.kind === 'message')
        .map((row) => this.arrows.lineOf(row, xOf, (id) => boxesById.get(id))),
    ];
  }

  private claimHeads(): void {
    const halves = this.lifelines.map(({ id }) => this.headOf(id).width / 2);
    for (let column = 0; column <= halves.length; column++) {
      const [before, after] = [halves[column - 1], halves[column]];
      const gap = before === undefined || after === undefined ? MARGIN : HEAD_GAP;
      this.columns.keepApart(column - 1, column, (before ?? 0) + gap + (after ?? 0));
    }
  }

  private claimRows(): void {
    const around: OpenFragment[] = [];
    for (const row of this.rows) {
      if (row.kind === 'open') around.push({ row, operands: [], contents: undefined });
      if (row.kind === 'operand') around.at(-1)?.operands.push(row);
      const closed = row.kind === 'close' ? around.pop() : undefined;
      const extent = closed ? this.claimFragment(closed) : this.claimRow(row);
      const outer = around.at(-1);
      if (extent && outer) outer.contents = unionOf(outer.contents ?? extent, extent);
    }
  }

  /** What covers no lifeline is drawn over them all. */
  private covering(ids: readonly RecordId[], reach: number): Extent {
    const own = ids.flatMap((id) => this.columnsById.get(id) ?? []);
    const all = own.length > 0 ? own : [0, Math.max(this.lifelines.length - 1, 0)];
    return { first: Math.min(...all), last: Math.max(...all), left: reach, right: reach };
  }

  private claimRow(row: Row): Extent | undefined {
    const { columns } = this;
    if (row.kind === 'message') return this.arrows.claim(row, columns);
    if (row.kind === 'start' || row.kind === 'finish')
      return this.covering([row.lifeline], BAR_WIDTH);
    if (row.kind === 'open' || row.kind === 'operand') return undefined;
    const { width } = this.sizeOf(row);
    const over = this.covering(lifelinesOn(row), OVERLAP);
    const centred =
      over.first === over.last ? { ...over, left: width / 2, right: width / 2 } : over;
    const isBeside = row.kind === 'note' && row.placement !== 'over';
    const extent = isBeside ? this.beside(row, over) : columns.widen(centred, width);
    this.extents.set(row.id, extent);
    if (!isBeside) return extent;
    return columns.clear({
      ...extent,
      left: Math.max(extent.left, 0),
      right: Math.max(extent.right, 0),
    });
  }

  private beside(note: NoteStep, { first, last }: Extent): Extent {
    const { width } = this.sizeOf(note);
    if (note.placement === 'left')
      return { first, last: first, left: width + BAR_WIDTH, right: -BAR_WIDTH };
    const bar = this.heights.barAt(
      this.lifelines[last]?.id ?? '',
      this.heights.spans.get(note.id)?.top ?? 0,
    );
    const gap = BAR_WIDTH + (bar?.level ?? 0) * BAR_SHIFT;
    return { first: last, last, left: -gap, right: width + gap };
  }

  /** The tab lies left of the first lifeline and the guards right of it, so that neither hides it. */
  private claimFragment({ row, operands, contents }: OpenFragment): Extent {
    const tab = this.sizeOf(row);
    const stated =
      row.covered.length > 0 || !contents ? this.covering(row.covered, BAR_WIDTH) : contents;
    const held = unionOf(stated, contents ?? stated);
    const left = Math.max(held.left + FRAGMENT_PADDING, tab.width + BAR_WIDTH);
    const guardX = left + BAR_WIDTH;
    const guards = operands.map((one) =>
      atLeast(this.sizeOf(one), { width: LEAST_GUARD, height: TAB_HEIGHT }),
    );
    const width = guardX + Math.max(0, ...guards.map((guard) => guard.width)) + FRAGMENT_PADDING;
    const extent = this.columns.widen(
      { ...held, left, right: held.right + FRAGMENT_PADDING },
      width,
    );
    this.params.set(row.id, { tabWidth: tab.width, tabHeight: Math.max(tab.height, TAB_HEIGHT) });
    operands.forEach(({ id }, index) => {
      const { width: guardWidth = 0, height: guardHeight = 0 } = guards[index] ?? {};
      this.params.set(id, { guardX, guardWidth, guardHeight, isFirst: index === 0 });
    });
    for (const { id } of [row, ...operands]) this.extents.set(id, extent);
    return extent;
  }

  private nodeOf(row: Row, xOf: (column: number) => number): DerivedNode | undefined {
    const [extent, span] = [this.extents.get(row.id), this.heights.spans.get(row.id)];
    if (!extent || !span || row.kind === 'close') return undefined;
    const x = xOf(extent.first) - extent.left;
    const width = xOf(extent.last) + extent.right - x;
    const box: Rect = { x, y: span.top, width, height: span.bottom - span.top };
    return { element: row.id, type: viewTypeOf(row), box, params: this.params.get(row.id) };
  }

  private lifelineNode({ id, isActor = false }: Participant, x: number, foot: number): DerivedNode {
    const { creations, spans, ends } = this.heights;
    const { width, height } = this.headOf(id);
    const created = spans.get(creations.get(id)?.id ?? '');
    const y = created ? created.top - height / 2 : this.neck - height;
    const box = { x: x - width / 2, y, width, height: (ends.get(id) ?? foot) - y };
    return { element: id, type: VIEWS.lifeline, box, params: { headHeight: height, isActor } };
  }

  private executionNodes(lifeline: RecordId, x: number): DerivedNode[] {
    return (this.heights.bars.get(lifeline) ?? []).map(({ id, level, top, bottom }) => ({
      element: id,
      type: VIEWS.execution,
      box: {
        x: x - BAR_WIDTH / 2 + level * BAR_SHIFT,
        y: top,
        width: BAR_WIDTH,
        height: bottom - top,
      },
    }));
  }
}

export function layOutInteraction(
  context: DerivingContext,
  interaction: ElementRecord,
): DerivedView[] {
  return new Layout(context, interaction).views();
}
