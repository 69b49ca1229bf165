import {
  clamp,
  distance,
  inflate,
  intersects,
  rectAround,
  tidyPoint,
  type Point,
  type Rect,
  type Size,
} from '@armature/geometry';

/** In diagram units, between two border items. */
const GAP = 2;

/** The left, right, top and bottom side, each as the way that it faces. */
const SIDES = [
  { x: -1, y: 0 },
  { x: 1, y: 0 },
  { x: 0, y: -1 },
  { x: 0, y: 1 },
] as const;

/** The way that the side nearest to a point faces. Points are from the host's top left corner. */
export function nearestSide({ x, y }: Point, { width, height }: Size): Point {
  const beyond = [-x, x - width, -y, y - height];
  return SIDES[beyond.indexOf(Math.max(...beyond))] ?? SIDES[0];
}

/** The centres on one side that are worth trying: level with the wish, and beside each other item. */
function spotsOn(
  side: Point,
  host: Size,
  wish: Point,
  item: Size,
  taken: readonly Rect[],
): Point[] {
  const [axis, extent] = side.x === 0 ? (['x', 'width'] as const) : (['y', 'height'] as const);
  const half = Math.min(item[extent], host[extent]) / 2;
  const line = { x: side.x > 0 ? host.width : 0, y: side.y > 0 ? host.height : 0 };
  const beside = taken.flatMap((box) => [
    box[axis] - half - GAP,
    box[axis] + box[extent] + half + GAP,
  ]);
  return [wish[axis], ...beside].map((at) => ({
    ...line,
    [axis]: clamp(at, half, host[extent] - half),
  }));
}

/**
 * Where a border item goes whose centre would like to be at `wish`: astride the nearest side, and
 * clear of the others. If that side is full it takes the nearest place on another.
 */
export function placeOnBorder(host: Size, wish: Point, item: Size, taken: readonly Rect[]): Rect {
  const side = nearestSide(wish, host);
  const [ideal = wish] = spotsOn(side, host, wish, item, []);
  const isFree = (spot: Point): boolean =>
    !taken.some((box) => intersects(inflate(box, GAP - 0.5), rectAround(spot, item)));
  const nearestFree = (sides: readonly Point[]): Point | undefined =>
    sides
      .flatMap((one) => spotsOn(one, host, ideal, item, taken))
      .filter(isFree)
      .sort((a, b) => distance(a, ideal) - distance(b, ideal))[0];
  const spot = isFree(ideal) ? ideal : (nearestFree([side]) ?? nearestFree(SIDES));
  return rectAround(spot ?? ideal, item);
}

/** From a record's `onBorder` to a point. */
export function borderPoint(fractions: Point, { width, height }: Size): Point {
  return tidyPoint({ x: fractions.x * width, y: fractions.y * height });
}

/** The `onBorder` of an item that has this box. */
export function borderFractions(item: Rect, { width, height }: Size): Point {
  const fraction = (part: number, whole: number): number =>
    whole > 0 ? Math.round((part / whole) * 1e6) / 1e6 : 0;
  return {
    x: fraction(item.x + item.width / 2, width),
    y: fraction(item.y + item.height / 2, height),
  };
}
