// The entries of an Enterprise Architect diagram, whose geometry and style are lists of settings.

import type { Course, LabelPlace, LabelPlaces } from '@armature/drafting';
import { add, pointAlong, type Point, type Rect } from '@armature/geometry';
import type { LabelName } from '@armature/uml/notation';
import { numberIn } from './spellings';

export type Settings = ReadonlyMap<string, string>;

/** A shape or a line. */
export interface Entry {
  readonly subject: string;
  /** A higher one is further back. */
  readonly order: number;
  readonly geometry: Settings;
  readonly style: Settings;
}

const END_LABELS: readonly (readonly [LabelName, string])[] = [
  ['sourceRole', 'LLT'],
  ['sourceMultiplicity', '$LLB'],
  ['targetRole', 'LRT'],
  ['targetMultiplicity', 'LRB'],
];
const AUTOMATIC_ROUTING = '2';

/** Such as `Left=10;Top=20;`. */
export function settingsIn(text = '', separator = ';'): Settings {
  const pairs = text.split(separator).map((one) => /^\s*([^=]+)=([^]*)$/.exec(one) ?? []);
  return new Map(pairs.map(([, name = '', value = '']) => [name, value]));
}

/** Nothing for a line. */
export function boxOf({ geometry }: Entry): Rect | undefined {
  const [left, top, right, bottom] = ['Left', 'Top', 'Right', 'Bottom'].map((name) =>
    numberIn(geometry.get(name)),
  );
  if (left === undefined || top === undefined || right === undefined || bottom === undefined)
    return undefined;
  // The tool's own y axis points up, which some exports leave as it is.
  return {
    x: left,
    y: bottom < top ? -top : top,
    width: Math.abs(right - left),
    height: Math.abs(bottom - top),
  };
}

/** An end is shifted from its shape's centre, and its y axis points up. So does that of a path. */
export function courseOf({ geometry, style }: Entry, from: Rect, to: Rect): Course {
  const anchorIn = ({ width, height }: Rect, end: string): Point => ({
    x: 0.5 + (numberIn(geometry.get(`${end}X`)) ?? 0) / (width || 1),
    y: 0.5 - (numberIn(geometry.get(`${end}Y`)) ?? 0) / (height || 1),
  });
  const bends = (geometry.get('Path') ?? '').split('$').flatMap((point) => {
    const [x, y] = point.split(':').map(numberIn);
    return x === undefined || y === undefined ? [] : { x, y: -y };
  });
  return {
    anchors: { source: anchorIn(from, 'S'), target: anchorIn(to, 'E') },
    isRectilinear: style.has('TREE') || style.get('Mode') === AUTOMATIC_ROUTING,
    bends: () => bends,
  };
}

/** A label's offset is from its usual place, which is taken to be beside the line, by its end. */
function labelPlaceOf(written: string | undefined, along: number, side: 1 | -1): LabelPlace {
  const label = settingsIn(written, ':');
  if (label.get('HDN') === '1') return 'hidden';
  const [x = 0, y = 0, width = 0, height = 0] = ['OX', 'OY', 'CX', 'CY'].map((name) =>
    numberIn(label.get(name)),
  );
  if (x === 0 && y === 0) return undefined;
  return (line) => {
    const { heading } = pointAlong(line, along);
    const inward = Math.sign(0.5 - along);
    const usual =
      Math.abs(heading.x) >= Math.abs(heading.y)
        ? { x: inward * Math.sign(heading.x) * (width / 2 + 2), y: side * (height / 2 + 4) }
        : { x: side * (width / 2 + 4), y: inward * Math.sign(heading.y) * (height / 2 + 2) };
    return { along, offset: add(usual, { x, y }) };
  };
}

export function labelsOf({ geometry }: Entry, isLoop: boolean): LabelPlaces {
  const places: LabelPlaces = { name: labelPlaceOf(geometry.get('LMT'), 0.5, -1) };
  for (const [name, setting] of END_LABELS) {
    const place = labelPlaceOf(
      geometry.get(setting),
      name.startsWith('source') ? 0 : 1,
      name.endsWith('Role') ? -1 : 1,
    );
    // On a loop, the usual place is not by the line's end.
    places[name] = isLoop && place !== 'hidden' ? undefined : place;
  }
  return places;
}
