// Finds the least that an edge must be told for draw.io to draw it where we do. The less that is,
// the more of what it came with stays, and the better it follows when its shapes are moved there.

import type { ConnectionPart } from '@armature/core';
import {
  about,
  centerOf,
  distance,
  inTurn,
  interpolate,
  rotation,
  scaling,
  simplify,
  subtract,
  transformPoint,
  type Point,
  type Polyline,
} from '@armature/geometry';
import { EDGE_ENDS, sameValue, type EdgeEnd, type EdgeRecord } from '@armature/model';
import { styleOf, type Cell } from '../cells';
import { directionOf, rotationOf } from '../look/node';
import type { DrawnRoute } from '../routes/drawn';
import { looksLike } from '../routes/fitting';
import { fixedPointOf, type Shape } from '../routes/terminal';
import type { Draft } from './draft';
import { isAbout } from './places';
import type { Sheet } from './sheet';
import { withEntries, type StyleEntries } from './style-text';

interface Attempt {
  readonly entries: StyleEntries;
  /** From the parent's top left corner. */
  readonly waypoints: Polyline;
}

const COURSE_FIELDS = [
  'bendpoints',
  'sourcePort',
  'targetPort',
  'sourcePoint',
  'targetPoint',
] as const;
type Course = Pick<EdgeRecord, (typeof COURSE_FIELDS)[number] | 'router'>;

const SQUARE = { edgeStyle: 'orthogonalEdgeStyle', noEdgeStyle: undefined, orthogonalLoop: 1 };
const DIRECT = { edgeStyle: 'none', noEdgeStyle: undefined };

function keyOf(end: EdgeEnd): string {
  return end === 'source' ? 'exit' : 'entry';
}

function unpinned(end: EdgeEnd): StyleEntries {
  const keys = ['X', 'Y', 'Dx', 'Dy', 'Perimeter'];
  return Object.fromEntries(keys.map((key) => [keyOf(end) + key, undefined]));
}

function tried(cell: Cell, { entries, waypoints }: Attempt): Cell {
  const attributes = { style: withEntries(cell.attributes.style ?? '', entries) };
  const style = styleOf({ ...cell, attributes });
  return { ...cell, style, geometry: { ...cell.geometry, waypoints } };
}

/** The fractions are of the shape as it is when it faces east, and is neither flipped nor rotated. */
function fractionsAt(tip: Point, { box, style }: Shape): Point {
  const quarters = style.flag('anchorPointDirection', true) ? directionOf(style) : 0;
  const sign = (flip: string): number => (style.flag(flip) ? -1 : 1);
  const back = inTurn(
    rotation(-rotationOf(style)),
    scaling(sign('flipH'), sign('flipV')),
    rotation(-90 * quarters),
  );
  const { x, y } = subtract(transformPoint(about(centerOf(box), back), tip), centerOf(box));
  const [width, height] = quarters % 2 === 0 ? [box.width, box.height] : [box.height, box.width];
  const fraction = (offset: number, length: number): number =>
    length > 0 ? Number((0.5 + offset / length).toFixed(4)) + 0 : 0.5;
  return { x: fraction(x, width), y: fraction(y, height) };
}

function pinned(cell: Cell, end: EdgeEnd, tip: Point, shape: Shape): StyleEntries {
  const key = keyOf(end);
  const { x, y } = fractionsAt(tip, shape);
  const entries = { ...unpinned(end), [`${key}X`]: x, [`${key}Y`]: y };
  const found = fixedPointOf(tried(cell, { entries, waypoints: [] }).style, end, shape);
  return found && distance(found, tip) < 0.5 ? entries : { ...entries, [`${key}Perimeter`]: 0 };
}

/** The ways to hold one end, from the one that changes the least. */
function holdsAt(
  end: EdgeEnd,
  { cell, kept }: Draft,
  part: ConnectionPart,
  read: Course,
  drawn: DrawnRoute,
): StyleEntries[] {
  const { shape, point } = drawn[end];
  if (!shape || part.endNodes[end] !== part.endPart(end)) return [{}];
  const pin = pinned(cell, end, part.tipAt(end), shape);
  if (!part.model[`${end}Port`]) return [unpinned(end), pin];
  // An import fixes an end that floats in draw.io, where it would float to another place here.
  return kept === 'all' && (point ?? read[`${end}Port`]) ? [{}, pin] : [pin];
}

function* attemptsFor(
  draft: Draft,
  part: ConnectionPart,
  read: Course,
  drawn: DrawnRoute,
): Generator<Attempt> {
  const { router, model, parentOrigin } = part;
  const route = part.route.map((point) => subtract(point, parentOrigin));
  const corners = route.slice(1, -1);
  const isBent = (model.bendpoints?.length ?? 0) > 0;
  const isSquare = router === 'curved' ? !isBent : router !== 'straight';
  // An import draws some of draw.io's right-angled lines as straight ones with bendpoints.
  const keepsStyle =
    draft.kept !== 'nothing' && (isSquare ? drawn.isSquare : isBent || !drawn.isSquare);
  const styles = [...(keepsStyle ? [{}] : []), ...(isSquare ? [SQUARE] : []), DIRECT];
  const [start = parentOrigin, end = start] = route;
  const ways = [
    ...(isBent ? [] : [[]]),
    draft.cell.geometry.waypoints,
    corners.length === 0 && isSquare ? [interpolate(start, end, 0.5)] : corners,
    corners,
  ];
  const [atSource = [], atTarget = []] = EDGE_ENDS.map((at) =>
    holdsAt(at, draft, part, read, drawn),
  );
  for (const style of styles) {
    for (const holds of atSource.flatMap((one) =>
      atTarget.map((other) => ({ ...one, ...other })),
    )) {
      for (const waypoints of ways) yield { entries: { ...style, ...holds }, waypoints };
    }
  }
}

function patchFreeEnds(draft: Draft, part: ConnectionPart): void {
  for (const end of EDGE_ENDS) {
    const point = part.model[`${end}Point`];
    const written = draft.cell.geometry[`${end}Point`];
    if (!point || part.endPart(end)) continue;
    draft.set({ [end]: undefined });
    draft.cell[end] = undefined;
    if (!written || !isAbout(point, written)) draft.setPoint(`${end}Point`, point);
  }
}

function isSameCourse(read: Course, { model, router }: ConnectionPart): boolean {
  return (
    (read.router ?? 'straight') === router &&
    COURSE_FIELDS.every((field) => sameValue(read[field], model[field]))
  );
}

export function patchCourse(draft: Draft, part: ConnectionPart, sheet: Sheet): void {
  const { cell } = draft;
  const read: Course = draft.kept === 'all' ? sheet.lineViews.edge(cell) : {};
  if (draft.kept === 'all' && isSameCourse(read, part)) return;

  patchFreeEnds(draft, part);
  const isCurved = part.router === 'curved';
  const showsCurve = isCurved || part.route.length > 2;
  if (showsCurve && isCurved !== cell.style.flag('curved'))
    draft.setStyle({ curved: Number(isCurved) });
  if (part.router === 'avoiding' && part.style.jumps && !cell.style.get('jumpStyle'))
    draft.setStyle({ jumpStyle: 'arc' });

  const routeOf = (attempt: Attempt): DrawnRoute => sheet.layout.routeOf(tried(cell, attempt));
  const { waypoints } = cell.geometry;
  const wanted = simplify(part.route);
  // The last attempt spells the whole line out, and so serves if none fits.
  let chosen: Attempt = { entries: {}, waypoints };
  for (chosen of attemptsFor(draft, part, read, routeOf(chosen))) {
    const { points, isSquare } = routeOf(chosen);
    if (looksLike(points, isSquare ? wanted : part.route)) break;
  }
  draft.setStyle(chosen.entries);
  if (chosen.waypoints !== waypoints) draft.setWaypoints(chosen.waypoints);
}
