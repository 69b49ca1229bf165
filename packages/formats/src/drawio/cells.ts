import { ORIGIN, add } from '@armature/geometry';
import { EDGE_ENDS, MAX_NESTING } from '@armature/model';
import { CellStyle } from './cell-style';
import { childNamed, type Attributes, type XmlElement } from '../xml';
import { geometryOf, isSet, type Geometry } from './geometry';
import type { Warnings } from './warnings';

/** An `mxCell`, with its references resolved. The root and the layers are `plain`. */
export interface Cell {
  readonly kind: 'vertex' | 'edge' | 'plain';
  readonly id: string | undefined;
  /** Its place among the page's cells. */
  readonly index: number;
  /** How many cells before it have the same id. */
  readonly repeat: number;
  readonly value: string;
  readonly attributes: Attributes;
  /** The attributes of the `object` or `UserObject` round it, other than its id. */
  readonly data: Attributes;
  /** The `mxCell`, or the wrapper round it. */
  readonly element: XmlElement;
  readonly children: Cell[];
  geometry: Geometry;
  style: CellStyle;
  parent?: Cell | undefined;
  source?: Cell | undefined;
  target?: Cell | undefined;
}

/** Leaves room for the diagram above and for an edge's label below. */
const MAX_DEPTH = MAX_NESTING - 2;
const UNRESOLVED_STYLE = new CellStyle('', 'vertex');

/** For warnings. */
export function nameOf({ id, index }: Pick<Cell, 'id' | 'index'>): string {
  return id === undefined ? `number ${index + 1}` : `"${id}"`;
}

export function isHidden({ attributes: { visible } }: Cell): boolean {
  return visible !== undefined && !isSet(visible);
}

export function isLocked({ attributes: { style = '' } }: Cell): boolean {
  return /(?:^|;)locked=1(?:;|$)/.test(style);
}

/** draw.io does not draw an edge that has neither a cell nor a point at one end. */
export function hasLostEnd(cell: Cell): boolean {
  return (
    cell.kind === 'edge' && EDGE_ENDS.some((end) => !cell[end] && !cell.geometry[`${end}Point`])
  );
}

export function isCollapsed({ attributes }: Cell): boolean {
  return isSet(attributes.collapsed);
}

export function isEdgeLabel(cell: Cell): boolean {
  return cell.kind === 'vertex' && cell.parent?.kind === 'edge';
}

export function isNode(cell: Cell): boolean {
  return cell.kind === 'vertex' && !isEdgeLabel(cell);
}

/** From the parent outward. */
export function ancestorsOf(cell: Cell): Cell[] {
  const ancestors: Cell[] = [];
  for (let at = cell.parent; at; at = at.parent) ancestors.push(at);
  return ancestors;
}

function kindOf({ vertex, edge }: Attributes): Cell['kind'] {
  if (isSet(edge)) return 'edge';
  return isSet(vertex) ? 'vertex' : 'plain';
}

/** The `mxCell` that an element is, or wraps under any name. */
export function mxCellOf(element: XmlElement): XmlElement | undefined {
  return element.name === 'mxCell' ? element : childNamed(element, 'mxCell');
}

type Written = Pick<Cell, 'id' | 'value' | 'attributes' | 'data' | 'element'>;

export function writtenIn(element: XmlElement, inner: XmlElement): Written {
  const { attributes } = inner;
  const { id = attributes.id, ...data }: Attributes = inner === element ? {} : element.attributes;
  const value = data.label ?? attributes.value ?? data.value ?? '';
  return { id: id || undefined, value, attributes, data, element };
}

export function styleOf({ kind, attributes, parent }: Cell): CellStyle {
  if (kind === 'plain') return UNRESOLVED_STYLE;
  const inherited = parent?.kind === 'plain' ? undefined : parent?.style;
  return new CellStyle(attributes.style ?? '', kind, inherited);
}

/** The cells of one page, by their ids, which may repeat. */
class CellIndex {
  readonly cells: Cell[] = [];
  private readonly byId = new Map<string | undefined, Cell[]>();

  constructor(private readonly warnings: Warnings) {}

  read(element: XmlElement): void {
    const inner = mxCellOf(element);
    if (!inner) return;
    const written = writtenIn(element, inner);
    const { id } = written;
    const namesakes = this.byId.get(id) ?? [];
    const identity = { id, index: this.cells.length, repeat: namesakes.length };
    if (id !== undefined && identity.repeat > 0) this.warnings.add('duplicateId', nameOf(identity));
    const cell: Cell = {
      ...written,
      ...identity,
      kind: kindOf(inner.attributes),
      geometry: geometryOf(inner, () => this.warnings.add('badNumber', nameOf(identity))),
      children: [],
      style: UNRESOLVED_STYLE,
    };
    namesakes.push(cell);
    this.byId.set(id, namesakes);
    this.cells.push(cell);
    // Files written by hand or by a script sometimes nest their cells.
    for (const nested of inner.children) this.read(nested);
  }

  /** Of several cells with the id, the last before the one that refers to it, else the first. */
  resolve(from: Cell, field: 'parent' | 'source' | 'target'): Cell | undefined {
    const id = from.attributes[field];
    const namesakes = (id && this.byId.get(id)) || [];
    return namesakes.findLast(({ index }) => index < from.index) ?? namesakes[0];
  }
}

function breakCycles(cells: readonly Cell[], warnings: Warnings): void {
  const reachedFrom = new Map<Cell, Cell>();
  for (const start of cells) {
    let at: Cell | undefined = start;
    for (; at && !reachedFrom.has(at); at = at.parent) reachedFrom.set(at, start);
    if (at && reachedFrom.get(at) === start) {
      at.parent = undefined;
      warnings.add('cycle', nameOf(at));
    }
  }
}

function moveOutward(cell: Cell): void {
  const { geometry, parent } = cell;
  if (!geometry.isRelative) {
    cell.geometry = { ...geometry, ...add(geometry, parent?.geometry ?? ORIGIN) };
  }
  cell.parent = parent?.parent;
}

/** Parents come before their children, and siblings keep the file's order. */
function inTreeOrder(cells: readonly Cell[], warnings: Warnings): Cell[] {
  for (const cell of cells) cell.parent?.children.push(cell);
  const ordered: Cell[] = [];
  const tops = cells.filter(({ parent }) => !parent);
  const pending = tops.map((cell) => ({ cell, depth: 0 })).toReversed();
  for (let next = pending.pop(); next; next = pending.pop()) {
    const { cell, depth } = next;
    if (depth > MAX_DEPTH) {
      moveOutward(cell);
      warnings.add('tooDeep', nameOf(cell));
    }
    ordered.push(cell);
    for (const child of cell.children.toReversed()) pending.push({ cell: child, depth: depth + 1 });
  }
  return ordered;
}

/** A page's cells as a sound tree, from the back of the picture to the front. */
export function cellsOf(model: XmlElement | undefined, warnings: Warnings): Cell[] {
  const index = new CellIndex(warnings);
  for (const element of (childNamed(model, 'root') ?? model)?.children ?? []) index.read(element);

  for (const cell of index.cells) {
    cell.parent = index.resolve(cell, 'parent');
    if (cell.kind === 'plain') continue;
    if (cell.attributes.parent && !cell.parent) warnings.add('missingParent', nameOf(cell));
    for (const end of cell.kind === 'edge' ? EDGE_ENDS : []) {
      const found = index.resolve(cell, end);
      if (found && found !== cell && found.kind !== 'plain') cell[end] = found;
      else if (cell.attributes[end] && cell.geometry[`${end}Point`])
        warnings.add('missingEnd', nameOf(cell));
    }
  }
  breakCycles(index.cells, warnings);

  const cells = inTreeOrder(index.cells, warnings);
  for (const cell of cells) cell.style = styleOf(cell);
  return cells;
}
