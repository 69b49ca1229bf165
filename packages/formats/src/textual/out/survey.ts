// What a diagram shows, as shapes and the lines between them.

import { TABLE_TYPES, asShown, type EditDomain, type LayerDirection } from '@armature/core';
import { ORIGIN, add, type Point } from '@armature/geometry';
import {
  diagramsOf,
  find,
  plainText,
  type DiagramRecord,
  type EdgeRecord,
  type ElementRecord,
  type NodeRecord,
  type RecordId,
  type ResolvedStyle,
  type ViewRecord,
} from '@armature/model';
import { isA } from '@armature/uml/model';
import { stockHeadOf } from '../../drawio/look/stock-names';
import type { Losses } from './losses';

interface Seen<View> {
  readonly view: View;
  readonly element: ElementRecord | undefined;
  readonly label: string;
  /** With what its type and its element give it. */
  readonly style: ResolvedStyle;
}

export interface SeenShape extends Seen<NodeRecord> {
  readonly key: RecordId;
  readonly parent: RecordId | undefined;
  readonly center: Point;
  /** The text of a table's cells, by row. */
  readonly cells: readonly (readonly string[])[];
  /** The elements that a classifier lists. */
  readonly members: readonly ElementRecord[];
}

export interface SeenLine extends Seen<EdgeRecord> {
  readonly source: SeenShape;
  readonly target: SeenShape;
}

export class Survey {
  readonly shapes: SeenShape[] = [];
  readonly lines: SeenLine[] = [];
  /** A line to a row or a cell leads to the shape that has it. */
  private readonly shapeAt = new Map<RecordId | undefined, SeenShape>();
  private readonly edges: EdgeRecord[] = [];

  constructor(
    readonly domain: EditDomain,
    readonly diagram: DiagramRecord,
    readonly losses: Losses,
  ) {
    for (const { id, name } of diagramsOf(domain.store))
      if (id !== diagram.id) losses.add('diagram', name);
    this.visit(diagram.id, undefined, ORIGIN);
    for (const edge of this.edges) this.addLine(edge);
  }

  /** The way that most lines run. */
  get direction(): LayerDirection {
    const sum = (axis: 'x' | 'y'): number =>
      this.lines.reduce(
        (all, { source, target }) => all + target.center[axis] - source.center[axis],
        0,
      );
    const [x, y] = [sum('x'), sum('y')];
    if (Math.abs(x) > Math.abs(y)) return x > 0 ? 'right' : 'left';
    return y < 0 ? 'up' : 'down';
  }

  /** What each shape would best be called in a text, by its key. */
  get wishedIds(): Map<string, (string | undefined)[]> {
    return new Map(
      this.shapes.map(({ key, view: { imported }, element, label }) => {
        const isFromText = imported?.format === 'mermaid' || imported?.format === 'plantuml';
        return [key, [element?.name, isFromText ? imported.id : undefined, label]];
      }),
    );
  }

  nameOf(view: ViewRecord): string {
    return this.domain.notation.nameOf(view, this.domain.store);
  }

  private labelOf(view: ViewRecord): string {
    return plainText(asShown(this.domain, view, this.domain.store).label);
  }

  private isHidden({ hidden, layer }: ViewRecord): boolean {
    return Boolean(hidden ?? find(this.domain.store, 'layer', layer)?.hidden);
  }

  private seen<View extends ViewRecord>(view: View): Seen<View> {
    const { store, notation } = this.domain;
    const style = notation.styleOf(asShown(this.domain, view, store));
    return {
      view,
      element: find(store, 'element', view.element),
      label: this.labelOf(view),
      style: {
        ...style,
        startArrow: stockHeadOf(style.startArrow),
        endArrow: stockHeadOf(style.endArrow),
      },
    };
  }

  private nodesIn({ id }: ViewRecord): NodeRecord[] {
    const views = this.domain.store.viewsIn(id);
    return views.filter((view): view is NodeRecord => view.kind === 'node' && !view.hidden);
  }

  private visit(holder: RecordId, parent: RecordId | undefined, origin: Point): void {
    for (const view of this.domain.store.viewsIn(holder)) {
      if (this.isHidden(view)) this.losses.add('hidden', this.nameOf(view));
      else if (view.kind === 'edge') this.edges.push(view);
      else if (view.kind === 'node') this.addShape(view, parent, add(origin, view));
    }
  }

  private addShape(view: NodeRecord, parent: RecordId | undefined, corner: Point): void {
    const { store, notation } = this.domain;
    const seen = this.seen(view);
    if (view.type === 'group' && seen.label === '') return this.visit(view.id, parent, corner);
    const isTable =
      view.table ?? (view.type === TABLE_TYPES.table || view.type === TABLE_TYPES.entity);
    const isFrame = notation.nodeType(view.type).isContainer;
    const isClassifier =
      (isA(seen.element, 'Classifier') && !isFrame) || isA(seen.element, 'InstanceSpecification');
    const rows = isTable || isClassifier ? this.nodesIn(view) : [];
    const parts = rows.flatMap((row) => this.nodesIn(row));
    const cellsOf = (row: NodeRecord): string[] =>
      (this.nodesIn(row).length > 0 ? this.nodesIn(row) : [row])
        .toSorted((a, b) => a.x - b.x)
        .map((cell) => this.labelOf(cell));
    const { width, height } = notation.sizeOf(view);
    const shape: SeenShape = {
      ...seen,
      key: view.id,
      parent,
      center: add(corner, { x: width / 2, y: height / 2 }),
      cells: isTable ? rows.toSorted((a, b) => a.y - b.y).map(cellsOf) : [],
      members: isClassifier
        ? parts.flatMap((part) => find(store, 'element', part.element) ?? [])
        : [],
    };
    this.shapes.push(shape);
    for (const { id } of [view, ...rows, ...parts]) this.shapeAt.set(id, shape);
    if (!isTable && !isClassifier) return this.visit(view.id, view.id, corner);
    for (const { id } of [view, ...rows])
      for (const inner of store.viewsIn(id)) if (inner.kind === 'edge') this.edges.push(inner);
  }

  private addLine(view: EdgeRecord): void {
    const [source, target] = [this.shapeAt.get(view.source), this.shapeAt.get(view.target)];
    if (!source || !target) return this.losses.add('line', this.nameOf(view));
    const seen = this.seen(view);
    const extras = seen.element ? [] : this.domain.store.viewsIn(view.id);
    const texts = extras.filter(({ hidden }) => !hidden).map((extra) => this.labelOf(extra));
    const label = [seen.label, ...texts].filter(Boolean).join('\n');
    this.lines.push({ ...seen, label, source, target });
  }
}
