// The layout knows nothing of the labels at the ends of lines, so shapes make room for them.

import { EDGE_ENDS, find, type ModelReader } from '@armature/model';
import { isA, memberEndsOf } from '@armature/uml/model';
import type { Line, Sketch } from './sketch';
import type { Margins } from './studio';

/** What a line's end takes along a shape's side: for itself and a multiplicity, and for each letter of its role. */
const END_ROOM = { bare: 36, letter: 6 };
const WIDTHS = { usual: 120, most: 480 };
/** As much of a role as fits into the gap that the layout leaves beside a shape. */
const FREE_ROOM = 40;

export type IsReversed = (line: Pick<Line, 'element' | 'source' | 'target'>) => boolean;

interface Side {
  /** Of its shape. */
  readonly key: string;
  /** Whether it faces the way that inheritance points. */
  readonly isLeading: boolean;
  /** What each of the ends that meet it takes. */
  readonly rooms: number[];
}

function sidesOf(model: ModelReader, { lines }: Sketch, isReversed: IsReversed): Side[] {
  const sides = new Map<string, Side>();
  for (const line of lines.filter(({ source, target }) => source !== target)) {
    const element = find(model, 'element', line.element);
    const roles =
      element && isA(element, 'Association') && !isA(element, 'Extension')
        ? memberEndsOf(model, element)
        : undefined;
    for (const end of EDGE_ENDS) {
      const [key, isLeading] = [line[end], (end === 'source') !== isReversed(line)];
      const side = sides.get(`${key} ${isLeading}`) ?? { key, isLeading, rooms: [] };
      sides.set(`${key} ${isLeading}`, side);
      side.rooms.push(
        roles && line.labels?.[`${end}Role`] !== 'hidden'
          ? END_ROOM.bare + END_ROOM.letter * (roles[end].name?.length ?? 0)
          : END_ROOM.bare / 2,
      );
    }
  }
  return [...sides.values()];
}

/** An upright layout spreads lines evenly along a side, so a shape with many must be wide for their labels. */
export function widthsForLines(
  model: ModelReader,
  sketch: Sketch,
  isReversed: IsReversed,
): Map<string, number> {
  const widths = new Map<string, number>();
  for (const { key, rooms } of sidesOf(model, sketch, isReversed)) {
    const width = Math.min(Math.max(...rooms) * (rooms.length + 1), WIDTHS.most);
    if (rooms.length > 1 && width > (widths.get(key) ?? WIDTHS.usual)) widths.set(key, width);
  }
  return widths;
}

/** In a layout that runs sideways, a role lies along its line, which must be long enough for it. */
export function marginsForRoles(
  model: ModelReader,
  sketch: Sketch,
  isReversed: IsReversed,
): Map<string, Margins> {
  const margins = new Map<string, Margins>();
  for (const { key, isLeading, rooms } of sidesOf(model, sketch, isReversed)) {
    const room = Math.max(...rooms) - FREE_ROOM;
    const side = isLeading === (sketch.direction === 'left') ? 'left' : 'right';
    if (room > 0) margins.set(key, { left: 0, right: 0, ...margins.get(key), [side]: room });
  }
  return margins;
}
