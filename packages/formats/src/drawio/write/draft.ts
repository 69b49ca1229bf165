import { tidy, type Point, type Rect } from '@armature/geometry';
import { plainText, type Imported, type Label } from '@armature/model';
import { childNamed, type Attributes, type XmlElement } from '../../xml';
import { xml } from '../../xml-printing';
import { mxCellOf, styleOf, writtenIn, type Cell } from '../cells';
import { geometryOf } from '../geometry';
import { FORMAT, isMereWords, keptCellOf, keptDataOf } from '../kept';
import { withEntries, type StyleEntries } from './style-text';

/** `undefined` takes an attribute out. */
type Changes = Readonly<Record<string, string | number | undefined>>;

export function changed(attributes: Attributes, changes: Changes): Attributes {
  return Object.fromEntries(
    Object.entries({ ...attributes, ...changes }).flatMap(([name, value]) =>
      value === undefined ? [] : [[name, String(value)]],
    ),
  );
}

function change(element: XmlElement, changes: Changes): void {
  Object.assign(element, { attributes: changed(element.attributes, changes) });
}

function pointElement({ x, y }: Point, as?: string): XmlElement {
  return xml('mxPoint', changed({}, { x: tidy(x), y: tidy(y), as }));
}

const BLANKS: Readonly<Record<Cell['kind'], Attributes>> = {
  vertex: { id: '', value: '', style: '', vertex: '1' },
  edge: { id: '', style: '', edge: '1' },
  plain: { id: '' },
};

/** A cell on its way out: the one that its record came from, or else a blank one. */
export class Draft {
  element: XmlElement;
  /** `style` if only the cell's style and data were kept, and not its XML. */
  readonly kept: 'all' | 'style' | 'nothing';

  /** Counts the changes since its page was read. */
  revision = 0;

  private readonly inner: XmlElement;
  private reading: Cell | undefined;

  constructor(kind: Cell['kind'], imported?: Imported, element = keptCellOf(imported)) {
    const inner = element && mxCellOf(element);
    const style = imported?.format === FORMAT ? imported.style : undefined;
    this.inner = inner ?? xml('mxCell', changed(BLANKS[kind], style ? { style } : {}));
    this.element = element ?? this.inner;
    this.kept = inner ? 'all' : style ? 'style' : 'nothing';
    if (inner) return;
    const { label, ...data } = keptDataOf(imported);
    if (Object.keys(data).length > 0) this.setData(data);
    if (label !== undefined && style) this.setValue(label);
    if (kind === 'edge') this.setGeometry({ relative: 1 });
  }

  get id(): string | undefined {
    return writtenIn(this.element, this.inner).id;
  }

  get attributes(): Attributes {
    return this.inner.attributes;
  }

  /** The draft as the reader sees it. It follows every change. */
  get cell(): Cell {
    if (!this.reading) throw new Error('The page of this cell has not been read yet.');
    return this.reading;
  }

  /** A label of mere words is not kept twice, so the cell gets it from its record. */
  takeWords(label: Label | undefined): void {
    const isBlank = this.element === this.inner && this.attributes.value === '';
    const words = plainText(label);
    if (isBlank && isMereWords(words)) this.setValue(words);
  }

  /** For once its parent has been patched, since what it inherits may have changed with that. */
  inheritAgain(): void {
    if (this.attributes.style?.includes('inherit')) this.readAgain();
  }

  isReadAs(cell: Cell): void {
    this.reading = cell;
  }

  setId(id: string): void {
    if (id === this.id) return;
    change(this.inner, { id: this.element === this.inner ? id : undefined });
    change(this.element, { id });
  }

  set(changes: Changes): void {
    change(this.inner, changes);
    this.readAgain();
  }

  setStyle(entries: StyleEntries): void {
    const { style = '' } = this.attributes;
    const patched = withEntries(style, entries);
    if (patched !== style) this.set({ style: patched });
  }

  setValue(value: string): void {
    if (this.element === this.inner) this.set({ value });
    else this.setData({ label: value });
  }

  /** Data needs a wrapper, which then has the id and the label too. */
  setData(changes: Changes): void {
    if (this.element === this.inner) {
      const { id, value: label = '' } = this.attributes;
      this.element = xml('UserObject', changed({}, { label, ...changes, id }), [this.inner]);
      change(this.inner, { id: undefined, value: undefined });
    }
    change(this.element, changes);
    this.readAgain();
  }

  setGeometry(changes: Changes): void {
    const { geometry } = this;
    const { as = 'geometry', ...rest } = geometry.attributes;
    Object.assign(geometry, { attributes: changed(rest, { ...changes, as }) });
    this.readAgain();
  }

  setPoint(role: 'sourcePoint' | 'targetPoint' | 'offset', point: Point | undefined): void {
    this.setPart(role, point && pointElement(point, role));
  }

  setWaypoints(points: readonly Point[]): void {
    const list = xml(
      'Array',
      { as: 'points' },
      points.map((point) => pointElement(point)),
    );
    this.setPart('points', points.length > 0 ? list : undefined);
  }

  setAlternateBounds({ x, y, width, height }: Rect): void {
    const as = 'alternateBounds';
    this.setPart(as, xml('mxRectangle', changed({}, { x, y, width, height, as })));
  }

  private get geometry(): XmlElement {
    const known = childNamed(this.inner, 'mxGeometry');
    if (known) return known;
    const geometry = xml('mxGeometry', { as: 'geometry' });
    this.inner.children.push(geometry);
    return geometry;
  }

  private setPart(role: string, part: XmlElement | undefined): void {
    const { children } = this.geometry;
    const at = children.findIndex(({ attributes }) => attributes.as === role);
    children.splice(at < 0 ? children.length : at, 1, ...(part ? [part] : []));
    this.readAgain();
  }

  private readAgain(): void {
    const { reading: cell, element, inner } = this;
    if (!cell) return;
    this.revision++;
    Object.assign(cell, writtenIn(element, inner));
    cell.geometry = geometryOf(inner, () => {});
    cell.style = styleOf(cell);
  }
}
