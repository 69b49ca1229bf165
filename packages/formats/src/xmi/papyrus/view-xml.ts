// The pieces that all of GMF's views are made of.

import { derivedId, type ElementRecord, type Style } from '@armature/model';
import { childNamed, childrenNamed, type Attributes, type XmlElement } from '../../xml';
import { xml } from '../../xml-printing';
import { idOf } from '../files/xmi-file';

/** Refers to an element of the model, as a child of this name. Nothing for one that is in no file. */
export type Referrer = (name: string, element: ElementRecord) => XmlElement | undefined;

const COLOURS = { fill: 'fillColor', stroke: 'lineColor', fontColor: 'fontColor' } as const;
/** Without a mention in this annotation, Papyrus's style sheets would win over a view's own colour. */
const FORCED = 'PapyrusCSSForceValue';

export function newIdFor(...parts: readonly string[]): string {
  return `_${derivedId('notation', ...parts)}`;
}

/** `undefined` removes one. */
export function setAttributes(
  element: XmlElement,
  values: Readonly<Record<string, string | number | undefined>>,
): void {
  for (const [name, value] of Object.entries(values)) {
    if (value === undefined) Reflect.deleteProperty(element.attributes, name);
    else Object.assign(element.attributes, { [name]: String(value) });
  }
}

export function removeChildren(
  parent: XmlElement,
  isUnwanted: (child: XmlElement) => boolean,
): void {
  const kept = parent.children.filter((child) => !isUnwanted(child));
  parent.children.length = 0;
  for (const child of kept) parent.children.push(child);
}

/** Adds a child after the last of its name, where EMF would have it. */
export function addChild(parent: XmlElement, child: XmlElement): XmlElement {
  const last = parent.children.findLastIndex(
    ({ name }) => name === child.name || name === 'eAnnotations',
  );
  const isFirstOfMany = child.name === 'children' || child.name === 'eAnnotations';
  const hasSibling = parent.children[last]?.name === child.name;
  parent.children.splice(hasSibling || isFirstOfMany ? last + 1 : parent.children.length, 0, child);
  return child;
}

/** Adds a part, whose id follows from its parent's and from `role`. */
export function addPart(
  parent: XmlElement,
  name: string,
  type: string,
  role: string,
  attributes: Attributes = {},
): XmlElement {
  const id = newIdFor(idOf(parent) ?? '', name, role);
  const qualified = type.includes(':') ? type : `notation:${type}`;
  return addChild(parent, xml(name, { 'xmi:type': qualified, 'xmi:id': id, ...attributes }));
}

/** Sets some of a view's `x`, `y`, `width` and `height`. */
export function place(
  view: XmlElement,
  values: Readonly<Record<string, number>>,
  type = 'Bounds',
): void {
  const constraint =
    childNamed(view, 'layoutConstraint') ?? addPart(view, 'layoutConstraint', type, '');
  // GMF has whole numbers, and leaves out a coordinate of zero.
  const whole = Object.entries(values).map(([name, value]) => [
    name,
    Math.round(value) || undefined,
  ]);
  setAttributes(constraint, Object.fromEntries(whole));
}

/** With red in its lowest byte. */
function colourNumberOf(colour: unknown): number | undefined {
  const [, red, green, blue] = /^#(\w\w)(\w\w)(\w\w)$/.exec(String(colour)) ?? [];
  const number = Number(`0x${blue}${green}${red}`);
  return Number.isInteger(number) ? number : undefined;
}

export function setColours(view: XmlElement, style: Style | undefined): void {
  const forced = (): XmlElement | undefined =>
    childrenNamed(view, 'eAnnotations').find(({ attributes }) => attributes['source'] === FORCED);
  for (const [key, name] of Object.entries(COLOURS)) {
    const isOfLine = view.name === 'edges';
    if (isOfLine && key === 'fill') continue;
    const colour = colourNumberOf(Reflect.get(style ?? {}, key));
    const holder = isOfLine && key === 'fontColor' ? childNamed(view, 'styles') : view;
    if (holder) setAttributes(holder, { [name]: colour });
    const known = forced();
    if (known) removeChildren(known, ({ attributes }) => attributes['key'] === name);
    if (colour === undefined) continue;
    const annotation =
      known ?? addPart(view, 'eAnnotations', 'ecore:EAnnotation', FORCED, { source: FORCED });
    addPart(annotation, 'details', 'ecore:EStringToStringMapEntry', name, {
      key: name,
      value: 'true',
    });
  }
}

/** A new view. One that takes the place of another has that one's id, styles and annotations. */
export function newView(
  name: 'children' | 'edges',
  id: string,
  type: string,
  former?: XmlElement,
): XmlElement {
  const kind = name === 'edges' ? 'notation:Connector' : 'notation:Shape';
  const attributes = { 'xmi:type': kind, 'xmi:id': newIdFor(id), ...former?.attributes, type };
  const kept = former?.children.filter((child) => ['eAnnotations', 'styles'].includes(child.name));
  return xml(name, attributes, kept);
}

/** Without this a view would show the element of the view round it. */
export function noElement(): XmlElement {
  return xml('element', { 'xsi:nil': 'true' });
}

/** The id in a reference to an element, whichever file that is in. */
export function fragmentOf(reference: XmlElement | undefined): string | undefined {
  return reference?.attributes['href']?.split('#')[1];
}

export function shownIdOf(view: XmlElement): string | undefined {
  return fragmentOf(childNamed(view, 'element'));
}

/** As opposed to a label or a compartment. */
export function isShapeOrLine({ name, attributes }: XmlElement): boolean {
  return name === 'edges' || (name === 'children' && attributes['xmi:type'] === 'notation:Shape');
}
