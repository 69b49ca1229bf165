// The course of a GMF edge, and the places of its labels. `unit` is a file's length in pixels.

import type { Course, LabelPlace, LabelPlaces, Pair } from '@armature/drafting';
import {
  add,
  distance,
  interpolate,
  pointAlong,
  roundPoint,
  scale,
  type Point,
} from '@armature/geometry';
import type { LabelName } from '@armature/uml/notation';
import { childNamed, childrenNamed, type XmlElement } from '../../xml';
import { isVisible, styleValue, viewTypeOf } from './gmf-views';
import { numberIn } from './spellings';

/** In place of its offset from the target, this marks a point of Papyrus's as absolute. */
export const ABSOLUTE = -643984;

/** Papyrus calls a label after the end whose class has the property, and shows it at the other. */
const LABEL_TYPES: readonly (readonly [LabelName, RegExp])[] = [
  ['sourceRole', /^(?:FromRoleLabel|\w+_TargetRoleLabel|6003|6032)$/],
  ['targetRole', /^(?:ToRoleLabel|\w+_SourceRoleLabel|6005|6031)$/],
  ['sourceMultiplicity', /^(?:FromMultiplicityLabel|\w+_TargetMultiplicityLabel|6034)$/],
  ['targetMultiplicity', /^(?:ToMultiplicityLabel|\w+_SourceMultiplicityLabel|6033)$/],
];
const MIDDLE_LABEL =
  /^(?:(?:Name|Kind)Label|\w+_(?:Name|Stereotype)Label|6001|6002|6026|6027|\w+_GuardLabel|700[123])$/;
/** The shares of a line's length at which GMF hangs its labels. */
const KEY_POINTS = { source: 0.15, middle: 0.5, target: 0.85 };
/** A label that has never been dragged is not shifted along its line, and at most this far across. */
const USUAL_DISTANCE = 60;

function numbersIn(text: string): number[] | undefined {
  const numbers = text.split(',').map(numberIn);
  return numbers.every((number) => number !== undefined) ? numbers : undefined;
}

function anchorOf(edge: XmlElement, name: string): Point | undefined {
  const inner = /\((.*)\)/.exec(childNamed(edge, name)?.attributes['id'] ?? '')?.[1];
  const [x, y] = numbersIn(inner ?? '') ?? [];
  return x === undefined || y === undefined ? undefined : { x, y };
}

/** Each point as its offsets from the two anchors. */
function offsetsOf(edge: XmlElement): Pair<Point>[] {
  const written = childNamed(edge, 'bendpoints')?.attributes['points'] ?? '';
  return [...written.matchAll(/\[([^\]]*)\]/g)].flatMap(([, inner = '']) => {
    const [sx, sy, tx = 0, ty = 0] = numbersIn(inner) ?? [];
    return sx === undefined || sy === undefined
      ? []
      : { source: { x: sx, y: sy }, target: { x: tx, y: ty } };
  });
}

/** Blending slants a line that was square, since the shapes are not quite where they were. */
function squaredLike(written: readonly Point[], blended: Point[]): Point[] {
  for (const [index, point] of blended.entries()) {
    const [before, was, wasBefore] = [blended[index - 1], written[index], written[index - 1]];
    if (!before || !was || !wasBefore) continue;
    blended[index] = {
      x: was.x === wasBefore.x ? before.x : point.x,
      y: was.y === wasBefore.y ? before.y : point.y,
    };
  }
  return blended;
}

function pointsAt(offsets: readonly Pair<Point>[], aims: Pair<Point>, unit: number): Point[] {
  const [first] = offsets;
  if (!first) return [];
  if (first.target.x === ABSOLUTE) return offsets.map(({ source }) => scale(source, unit));
  // A diagram in HiMetric may have its bends in pixels. The span between the anchors tells.
  const [span, written] = [
    distance(aims.source, aims.target),
    distance(first.source, first.target),
  ];
  const reach = Math.max(...offsets.map(({ source }) => Math.hypot(source.x, source.y)));
  const isInPixels =
    written === 0 ? reach * unit < 20 : Math.abs(written - span) < Math.abs(written * unit - span);
  const factor = isInPixels ? 1 : unit;
  const blended = offsets.map(({ source, target }, index) =>
    interpolate(
      add(aims.source, scale(source, factor)),
      add(aims.target, scale(target, factor)),
      index / Math.max(offsets.length - 1, 1),
    ),
  );
  return squaredLike(
    offsets.map(({ source }) => source),
    blended,
  ).map(roundPoint);
}

export function courseOf(edge: XmlElement, unit: number): Course {
  const offsets = offsetsOf(edge);
  const routing = styleValue(edge, 'routing');
  return {
    anchors: { source: anchorOf(edge, 'sourceAnchor'), target: anchorOf(edge, 'targetAnchor') },
    isRectilinear: routing === 'Rectilinear' || routing === 'Tree',
    // The first and the last are only where the line once met the shapes.
    bends: (aims) => pointsAt(offsets, aims, unit).slice(1, -1),
  };
}

/** Its offset is along the line and to the right of it. */
function placeOf(label: XmlElement, along: number, unit: number): LabelPlace {
  const { x, y } = childNamed(label, 'layoutConstraint')?.attributes ?? {};
  const shift = scale({ x: numberIn(x) ?? 0, y: numberIn(y) ?? 0 }, unit);
  if (Math.abs(shift.x) <= 2 && Math.abs(shift.y) <= USUAL_DISTANCE) return undefined;
  return (line) => {
    const { heading } = pointAlong(line, along);
    const right = { x: -heading.y, y: heading.x };
    return { along, offset: roundPoint(add(scale(heading, shift.x), scale(right, shift.y))) };
  };
}

/** Which of our labels one of the file's is, or is a part of. */
export function labelNameOf(type: string): LabelName | undefined {
  const [end] = LABEL_TYPES.find(([, types]) => types.test(type)) ?? [];
  return end ?? (MIDDLE_LABEL.test(type) ? 'name' : undefined);
}

export function keyPointOf(name: LabelName): number {
  if (name === 'name') return KEY_POINTS.middle;
  return name.startsWith('source') ? KEY_POINTS.source : KEY_POINTS.target;
}

/** Whether the label of a flow's name is hidden, while that of its guard may not be. */
export function hidesName(edge: XmlElement): boolean {
  return childrenNamed(edge, 'children').some(
    (one) => viewTypeOf(one).endsWith('_NameLabel') && !isVisible(one),
  );
}

export function labelsOf(edge: XmlElement, unit: number): LabelPlaces {
  const labels = childrenNamed(edge, 'children');
  const places: LabelPlaces = {};
  for (const [name, types] of LABEL_TYPES) {
    const label = labels.find((one) => types.test(viewTypeOf(one)));
    // Some of Papyrus's editors have no labels for ends.
    if (!label && labels.length > 0) places[name] = 'hidden';
    if (label) places[name] = isVisible(label) ? placeOf(label, keyPointOf(name), unit) : 'hidden';
  }
  const middle = labels.filter((one) => MIDDLE_LABEL.test(viewTypeOf(one)));
  const shown = middle.filter(isVisible);
  const first = (types: RegExp): XmlElement | undefined =>
    shown.find((one) => types.test(viewTypeOf(one)));
  // A transition's trigger and effect are in the label of its guard.
  const leading = first(/Guard|7002/) ?? first(/Name|6002|6026/) ?? shown[0];
  if (middle.length > 0)
    places.name = leading ? placeOf(leading, KEY_POINTS.middle, unit) : 'hidden';
  return places;
}

/** For a connector's name, since those of its ports lie above it. */
export const beneathLine: LabelPlace = () => ({
  along: KEY_POINTS.middle,
  offset: { x: 0, y: 12 },
});
