// Makes and changes the view of a shape.

import { ORIGIN, add, subtract, type Point } from '@armature/geometry';
import { plainText, type ElementRecord, type ModelReader } from '@armature/model';
import { elementsOf, isA, lineageOf, ownedElementsOf, textOf } from '@armature/uml/model';
import { childNamed, childrenNamed, type XmlElement } from '../../xml';
import { isVisible, viewTypeOf } from '../diagrams/gmf-views';
import { numberIn } from '../diagrams/spellings';
import { insetOf } from './insets';
import { OWN_FILE } from './keeping';
import type { Look } from './looks';
import { isOnBorder, type Pictured } from './picture';
import type { ListForm, ShapeForm } from './shape-forms';
import {
  addChild,
  addPart,
  fragmentOf,
  isShapeOrLine,
  place,
  removeChildren,
  setAttributes,
  setColours,
  shownIdOf,
  type Referrer,
} from './view-xml';

/** A shape whose view has been written, for those within it. */
export interface Host {
  readonly shape: Pictured | undefined;
  readonly view: XmlElement;
  readonly form?: ShapeForm | undefined;
}

/** Our types of list, by the metaclass of their rows. */
const LIST_TYPES: Readonly<Record<string, string | undefined>> = {
  Property: 'uml.attributes',
  Operation: 'uml.operations',
  EnumerationLiteral: 'uml.literals',
  Slot: 'uml.slots',
};
const STATE_ROWS = { entry: 'Entry', doActivity: 'DoActivity', exit: 'Exit' };
const BESIDE = { x: 25, y: 3 };

/** What Papyrus adds to any view, for stereotypes and pictures. */
const ADDITIONS =
  /^(?:Stereotype(?:Label|Brace|Compartment|Comment)|AppliedStereotype\w+|compartment_shape_display)$/;

/** A view's labels and compartments, in their order. */
function partsOf(view: XmlElement): XmlElement[] {
  return childrenNamed(view, 'children').filter(
    (part) => !ADDITIONS.test(viewTypeOf(part)) && !isShapeOrLine(part),
  );
}

/** Early Papyrus has numbers for types, but its compartments are the last parts, in the same order. */
function compartmentOf(
  view: XmlElement,
  { lists = [], others = [], contents }: ShapeForm,
  type: string,
): XmlElement {
  const all = [
    ...lists.map(({ compartment }) => compartment),
    ...others,
    ...(contents ? [contents] : []),
  ];
  const parts = partsOf(view);
  const byOrder = /^\d+$/.test(viewTypeOf(view))
    ? parts.at(all.indexOf(type) - all.length)
    : undefined;
  const known = parts.find((part) => viewTypeOf(part) === type) ?? byOrder;
  if (known) return known;
  const made = addPart(view, 'children', 'BasicCompartment', type, { type });
  const styles =
    lists.length > 0 || others.includes(type) ? ['Title', 'Sorting', 'Filtering'] : ['Title'];
  for (const style of styles) addPart(made, 'styles', `${style}Style`, style);
  place(made, {});
  return made;
}

/** The view that a shape's own view goes into. */
export function containerIn(
  { view, form }: Host,
  model: ModelReader,
  { element }: Pictured,
): XmlElement {
  return form?.contents && !isOnBorder(model, element)
    ? compartmentOf(view, form, form.contents)
    : view;
}

export class ShapeWriter {
  constructor(
    private readonly model: ModelReader,
    private readonly referrer: Referrer,
    private readonly shape: Pictured,
    private readonly form: ShapeForm | undefined,
    private readonly view: XmlElement,
  ) {}

  /** Gives a new view all its parts, and what its former self still holds, which we do not draw. */
  fill(host: Host, former: XmlElement | undefined): void {
    const { view, form, shape } = this;
    const { labels = [], lists = [], others = [], contents } = form ?? {};
    for (const type of labels) {
      const label = addPart(view, 'children', 'DecorationNode', type, { type });
      if (!/_(?:Classifier|Metaclass)?(?:Name|Body)Label/.test(type) || shape.view?.onBorder)
        place(label, BESIDE, 'Location');
    }
    const compartments = [...lists.map(({ compartment }) => compartment), ...others, contents];
    for (const type of compartments) if (form && type) compartmentOf(view, form, type);
    if (former) this.inherit(former);
    const reference = shape.element && this.referrer('element', shape.element);
    if (reference) addChild(view, reference);
    this.placeIn(host);
    this.writeTexts();
    this.writeStateRows();
    setColours(view, shape.view?.style);
  }

  /** A shape that was moved is moved as far, since its neighbours may have been spaced out on import. */
  update(was: Look, is: Look, host: Host, isHostResized: boolean): void {
    const { view, shape } = this;
    const [x = 0, y = 0, width, height] = is.box ?? [];
    const [wasX = 0, wasY = 0, wasWidth, wasHeight] = was.box ?? [];
    const written = childNamed(view, 'layoutConstraint')?.attributes ?? {};
    if (shape.view?.onBorder) {
      if (isHostResized || is.course !== was.course) this.placeIn(host);
    } else {
      if (x !== wasX) place(view, { x: (numberIn(written['x']) ?? 0) + x - wasX });
      if (y !== wasY) place(view, { y: (numberIn(written['y']) ?? 0) + y - wasY });
      if (width !== wasWidth) place(view, { width: shape.bounds.width });
      if (height !== wasHeight) place(view, { height: shape.bounds.height });
      if (width !== wasWidth || height !== wasHeight) this.fitRegions();
    }
    if (is.colours !== was.colours) setColours(view, shape.view?.style);
    if (is.texts !== was.texts) this.writeTexts();
  }

  /** Whether a state has a row for each thing that it does cannot be told from our views. */
  writeStateRows(): void {
    const { model, shape, view, referrer } = this;
    const { element: state } = shape;
    if (!state || !isA(state, 'State')) return;
    const shown = new Set(childrenNamed(view, 'children').map(shownIdOf));
    const behaviors = Object.entries(STATE_ROWS).flatMap(([property, stem]) =>
      elementsOf(model, state, property).map(
        (one) => [one, `Behavior_${stem}BehaviorLabel`] as const,
      ),
    );
    const internal = elementsOf(model, state, 'outgoing')
      .filter((one) => textOf(model, one, 'kind') === 'internal')
      .map((one) => [one, 'Transition_InternalTransitionLabel'] as const);
    for (const [element, type] of [...behaviors, ...internal]) {
      // One that came from a file, and has no row there, was left out on purpose.
      const isLeftOut = element.imported !== undefined && shape.view?.imported !== undefined;
      if (!shown.has(fragmentOf(referrer('element', element))) && !isLeftOut)
        this.addRow(view, type, element);
    }
  }

  private inherit(former: XmlElement): void {
    const { view, form } = this;
    const shapesIn = (parent: XmlElement | undefined): XmlElement[] =>
      childrenNamed(parent, 'children').filter(isShapeOrLine);
    for (const shape of shapesIn(former)) addChild(view, shape);
    if (!form?.contents) return;
    const contents = compartmentOf(view, form, form.contents);
    for (const shape of shapesIn(partsOf(former).at(-1))) addChild(contents, shape);
  }

  private placeIn(host: Host): void {
    const { bounds } = this.shape;
    place(this.view, {
      ...subtract(bounds, this.originIn(host)),
      width: bounds.width,
      height: bounds.height,
    });
    this.fitRegions();
  }

  private originIn({ shape: host }: Host): Point {
    if (!host) return ORIGIN;
    if (isOnBorder(this.model, this.shape.element)) return host.bounds;
    return add(host.bounds, this.insetIn(host));
  }

  /** Regions begin at the top of their compartment, however high the name above them is. */
  private insetIn({ element, bounds, shapes }: Pictured): Point {
    const tops = shapes
      .filter((one) => isA(one.element, 'Region') || isA(one.element, 'InteractionOperand'))
      .map((one) => one.bounds.y);
    return tops.length > 0
      ? { x: 0, y: Math.min(...tops) - bounds.y }
      : insetOf((one) => isA(element, one));
  }

  /** Papyrus stores where the name and the regions of a state or a machine lie. */
  private fitRegions(): void {
    const { shape, view, form } = this;
    if (!form?.contents || !shape.shapes.some(({ element }) => isA(element, 'Region'))) return;
    const [{ width, height }, { y }] = [shape.bounds, this.insetIn(shape)];
    const [name] = partsOf(view);
    if (name) place(name, { width, height: y });
    place(compartmentOf(view, form, form.contents), { y, width, height: height - y });
  }

  private writeTexts(): void {
    const { shape, view, form } = this;
    if (!shape.element) setAttributes(view, { description: plainText(shape.view?.label) });
    for (const list of form?.lists ?? [])
      if (form) this.writeList(compartmentOf(view, form, list.compartment), list);
  }

  /** Rows of inherited members, and of those in other files, stay as they are. */
  private writeList(compartment: XmlElement, { holds, row: type }: ListForm): void {
    const { shape, referrer } = this;
    const isClosed = shape.closedLists?.includes(LIST_TYPES[holds] ?? '') ?? false;
    const wasClosed = !isVisible(compartment) || compartment.attributes['collapsed'] === 'true';
    if (isClosed !== wasClosed)
      setAttributes(compartment, { visible: isClosed ? 'false' : undefined, collapsed: undefined });
    const idOf = (member: ElementRecord): string | undefined =>
      fragmentOf(referrer('element', member));
    const members = shape.element ? ownedElementsOf(this.model, shape.element) : [];
    const own = new Set(members.filter((one) => isA(one, holds)).map(idOf));
    const former = new Map(
      childrenNamed(compartment, 'children').map((row) => [shownIdOf(row), row]),
    );
    const lineage = shape.element ? lineageOf(this.model, shape.element) : [];
    const held = new Set(lineage.flatMap((one) => ownedElementsOf(this.model, one)).map(idOf));
    const hasMoved = (row: XmlElement): boolean =>
      childNamed(row, 'element')?.attributes['href']?.startsWith(`${OWN_FILE}#`) === true &&
      !held.has(shownIdOf(row));
    removeChildren(
      compartment,
      (row) => row.name === 'children' && (own.has(shownIdOf(row)) || hasMoved(row)),
    );
    for (const member of shape.rows?.filter((one) => isA(one, holds)) ?? []) {
      const row = former.get(idOf(member));
      if (row) setAttributes(addChild(compartment, row), { visible: undefined });
      else this.addRow(compartment, type, member);
    }
  }

  private addRow(parent: XmlElement, type: string, member: ElementRecord): void {
    const reference = this.referrer('element', member);
    if (!reference) return;
    const row = addPart(parent, 'children', 'Shape', member.id, { type });
    addChild(row, reference);
    place(row, {}, 'Location');
  }
}

/** Papyrus finds a region's neighbours by a path through halvings: `T`, `BT` and `BB` for three stacked. */
export function markZones(
  regions: readonly (readonly [shape: Pictured, view: XmlElement])[],
): void {
  const isStacked = regions.every(([{ bounds }]) => bounds.x === regions[0]?.[0].bounds.x);
  const [axis, near, far] = isStacked ? (['y', 'T', 'B'] as const) : (['x', 'L', 'R'] as const);
  const inOrder = regions.toSorted(([a], [b]) => a.bounds[axis] - b.bounds[axis]);
  for (const [index, [, view]] of inOrder.entries()) {
    const source = 'RegionAnnotationKey';
    const value = far.repeat(index) + (index < regions.length - 1 ? near : '');
    removeChildren(view, ({ attributes }) => attributes['source'] === source);
    const annotation = addPart(view, 'eAnnotations', 'ecore:EAnnotation', source, { source });
    addPart(annotation, 'details', 'ecore:EStringToStringMapEntry', '', {
      key: 'RegionZoneKey',
      value,
    });
  }
}
