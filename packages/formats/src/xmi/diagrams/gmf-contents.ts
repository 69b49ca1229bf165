// Which of a view's children are shapes of their own, and where they are measured from.

import { ORIGIN, type Point, type Size } from '@armature/geometry';
import { childNamed, childrenNamed, type XmlElement } from '../../xml';
import { statedTypeOf } from '../files/xmi-file';
import type { Draft } from '../model/draft';
import { insetOf, isBorderItem } from '../papyrus/insets';
import { isOpen, isVisible, viewTypeOf } from './gmf-views';
import { numberIn } from './spellings';

export interface Nested {
  readonly view: XmlElement;
  /** From the corner of the shape that holds it. */
  readonly inset: Point;
  readonly isOnBorder: boolean;
}

/** These are drawn as text within another shape, never as one of their own. */
const ROWS = [
  'BehavioralFeature',
  'Parameter',
  'ExtensionPoint',
  'EnumerationLiteral',
  'Slot',
  'Transition',
];
const LISTS = /List|Attribute|Operation|NestedClassifier|[cC]ondition|Parameter|Stereotype/;

/** In pixels. A length that the file leaves open is left out. */
export function boundsOf(view: XmlElement, unit: number): Point & Partial<Size> {
  const written = childNamed(view, 'layoutConstraint')?.attributes ?? {};
  const [x = 0, y = 0, width = 0, height = 0] = ['x', 'y', 'width', 'height'].map((name) =>
    Math.round((numberIn(written[name]) ?? 0) * unit),
  );
  return { x, y, ...(width > 0 && { width }), ...(height > 0 && { height }) };
}

function isBorderItemDraft(element: Draft): boolean {
  return isBorderItem((one) => element.isA(one), element.values?.get('kind'));
}

function isRow(view: XmlElement, element: Draft): boolean {
  const constraint = childNamed(view, 'layoutConstraint');
  const hasOnlyPlace = constraint && statedTypeOf(constraint) === 'notation:Location';
  return (hasOnlyPlace && !element.isA('Pseudostate')) || ROWS.some((kind) => element.isA(kind));
}

/** `shownBy` gives the element that a view names. A part of a shape names none, or the shape's own. */
export function nestedIn(
  view: XmlElement,
  element: Draft,
  unit: number,
  shownBy: (view: XmlElement) => Draft | undefined,
): Nested[] {
  const within = (parent: XmlElement, inset: Point | undefined): Nested[] =>
    childrenNamed(parent, 'children')
      .filter(isVisible)
      .flatMap((child) => {
        const shown = shownBy(child);
        if (shown && shown !== element) {
          if (isBorderItemDraft(shown)) return { view: child, inset: ORIGIN, isOnBorder: true };
          return inset && !isRow(child, shown) ? { view: child, inset, isOnBorder: false } : [];
        }
        if (inset && viewTypeOf(child) === 'Note') return { view: child, inset, isOnBorder: false };
        if (!isOpen(child) || LISTS.test(viewTypeOf(child))) return [];
        // The compartment of a state or a machine says where it begins.
        const { y } = boundsOf(child, unit);
        return within(child, inset ?? (y > 0 ? { x: 0, y } : insetOf((one) => element.isA(one))));
      });
  return within(view, undefined);
}

/**
 * The size that a shape must have had, for its ports to lie on its border. Rational's tools seldom
 * store it, but store where the ports are.
 */
export function sizeFromBorder(
  given: Partial<Size>,
  centres: readonly Point[],
  usual?: Size,
): Partial<Size> {
  const NEAR = 12;
  const far = centres.filter(({ x, y }) => x > NEAR && y > NEAR);
  const [right, bottom] = [
    Math.max(0, ...far.map(({ x }) => x)),
    Math.max(0, ...far.map(({ y }) => y)),
  ];
  const isAtBottom = ({ x, y }: Point): boolean => {
    if (given.height !== undefined) return y > given.height - NEAR;
    if (given.width !== undefined) return x < given.width - NEAR;
    return y > bottom - NEAR && (x < right - NEAR || y > (usual?.height ?? Infinity) - NEAR);
  };
  const [below, beside] = [far.filter(isAtBottom), far.filter((one) => !isAtBottom(one))];
  const lengthOf = (on: readonly Point[], axis: 'x' | 'y', least = 0): number | undefined => {
    if (on.length > 0) return Math.max(...on.map((one) => one[axis]));
    return Math.max(least, ...centres.map((one) => one[axis] + 2 * NEAR)) || undefined;
  };
  return {
    width: given.width ?? lengthOf(beside, 'x', usual?.width),
    height: given.height ?? lengthOf(below, 'y', usual?.height),
  };
}
