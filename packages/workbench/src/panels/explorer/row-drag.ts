import { modifiersOf } from '@armature/canvas';
import {
  moveExplored,
  moveRowsCommand,
  outermostExplored,
  rowTextOf,
  showingTool,
  type ModelViewer,
  type PointerInput,
  type RowPlace,
  type RowRecord,
  type ToolSpec,
} from '@armature/core';
import { ORIGIN, containsPoint, distance, rectAt, type Point } from '@armature/geometry';
import type { Workbench } from '../../workbench';

/** In CSS pixels. */
const THRESHOLD = 4;
const SCROLL_MARGIN = 24;
const SCROLL_STEP = 8;
/** The share of a row's height, at its top and at its bottom, that means "beside it". */
const EDGE = 0.25;
/** In milliseconds: how long the pointer rests on a closed row before that opens. */
const OPENING_DELAY = 700;

/** What a drag shows while it is over the explorer. */
export interface RowDragState {
  /** In client coordinates. */
  readonly pointer: Point;
  readonly label: string;
  readonly place: RowPlace | undefined;
  readonly refusal: string | undefined;
}

function pointOf({ clientX, clientY }: PointerEvent): Point {
  return { x: clientX, y: clientY };
}

/** Follows a press on the explorer's rows. They are moved within the tree, or shown on the canvas. */
export class RowDrag {
  private readonly listening = new AbortController();
  /** Empty until the press has become a drag. */
  private records: readonly RowRecord[] = [];
  private tool: ToolSpec | undefined;
  private state: RowDragState | undefined;
  private placedAt = 0;
  private frame = 0;

  constructor(
    private readonly workbench: Workbench,
    private readonly tree: ModelViewer,
    private readonly list: HTMLElement,
    private readonly show: (state: RowDragState | undefined) => void,
  ) {}

  follow(press: PointerEvent): void {
    const options = { signal: this.listening.signal, capture: true };
    window.addEventListener('pointermove', (event) => this.move(event, press), options);
    window.addEventListener('pointerup', (event) => this.drop(event), options);
    window.addEventListener('pointercancel', () => this.end(), options);
    window.addEventListener('keydown', ({ key }) => key === 'Escape' && this.end(), options);
  }

  private move(event: PointerEvent, press: PointerEvent): void {
    const { editor, surface } = this.workbench;
    const { domain, canvas } = editor;
    if (this.records.length === 0) {
      if (distance(pointOf(event), pointOf(press)) <= THRESHOLD) return;
      this.records = outermostExplored(editor);
      if (this.records.length === 0) return this.end();
      domain.dispatch(this.tree, { type: 'pointerCancel' });
      this.tick();
    }
    // The tree has captured the pointer, and must not take this for a gesture of its own.
    event.stopPropagation();
    if (containsPoint(rectAt(ORIGIN, canvas.viewport.size), surface.track(event))) {
      this.show((this.state = undefined));
      this.tool ??= showingTool(editor, this.tree.selectedElements);
      if (domain.tool.spec !== this.tool) domain.setTool(this.tool);
      this.send('pointerMove', event);
    } else {
      this.putToolAway();
      this.aim(pointOf(event));
    }
  }

  private placeAt(pointer: Point): RowPlace | undefined {
    const { tree, list } = this;
    const frame = list.parentElement?.getBoundingClientRect();
    if (!frame || !containsPoint(frame, pointer)) return undefined;
    const position = (pointer.y - list.getBoundingClientRect().top) / tree.rowHeight;
    const row = tree.rows[Math.floor(position)];
    if (!row) return undefined;
    const [{ id, kind }, share] = [row.model, position % 1];
    const edge = kind === 'diagram' ? 0.5 : EDGE;
    if (share < edge) return { id, relation: 'before' };
    const isAfter = share >= 1 - edge && row.children.length === 0;
    return { id, relation: isAfter ? 'after' : 'into' };
  }

  private aim(pointer: Point): void {
    const { records, state: last } = this;
    const { domain } = this.workbench.editor;
    const place = this.placeAt(pointer);
    if (last && place?.id === last.place?.id && place?.relation === last.place?.relation) {
      return this.show((this.state = { ...last, pointer }));
    }
    const command = place && moveRowsCommand(domain, records, place);
    const [first] = records;
    const label =
      first && records.length === 1 ? rowTextOf(domain, first) : `${records.length} items`;
    this.placedAt = performance.now();
    this.show(
      (this.state = { pointer, label, place: command && place, refusal: command?.refusal }),
    );
  }

  /** Scrolls while the pointer is near an end of the tree, and opens the row that it rests on. */
  private tick(): void {
    this.frame = requestAnimationFrame(() => this.tick());
    const { state, tree } = this;
    const scroller = this.list.parentElement;
    if (!state || !scroller) return;
    const { top, bottom, right } = scroller.getBoundingClientRect();
    const { x, y } = state.pointer;
    const way = Number(y > bottom - SCROLL_MARGIN) - Number(y < top + SCROLL_MARGIN);
    if (way !== 0 && x < right) {
      scroller.scrollTop += way * SCROLL_STEP;
      this.aim(state.pointer);
    }
    if (state.place?.relation === 'into' && performance.now() - this.placedAt > OPENING_DELAY) {
      const row = tree.rows.find(({ modelId }) => modelId === state.place?.id);
      if (row?.hasChildren) tree.setExpanded(row, true);
      this.placedAt = Infinity;
    }
  }

  private drop(event: PointerEvent): void {
    const { editor, surface } = this.workbench;
    const place = this.state?.place;
    if (this.records.length > 0) event.stopPropagation();
    if (editor.domain.tool.spec === this.tool) {
      surface.focus();
      this.send('pointerDown', event);
      this.send('pointerUp', event);
    }
    this.end();
    if (place) moveExplored(editor, place);
  }

  private end(): void {
    this.listening.abort();
    cancelAnimationFrame(this.frame);
    this.putToolAway();
    this.show(undefined);
  }

  private putToolAway(): void {
    const { domain } = this.workbench.editor;
    if (domain.tool.spec === this.tool) domain.setTool();
  }

  private send(type: PointerInput['type'], event: PointerEvent): void {
    const { editor, surface } = this.workbench;
    const at = { screen: surface.track(event), modifiers: modifiersOf(event) };
    const button = { button: 'primary', isPressed: type === 'pointerDown' } as const;
    editor.domain.dispatch(editor.canvas, { type, ...button, ...at });
  }
}
