import {
  clamp,
  ellipsePath,
  mapPath,
  polygonPath,
  rectPath,
  roundedPath,
  type Path,
  type Point,
  type Rect,
} from '@armature/api';
import { arcBetween } from './arc';

const ARITY = new Map(Object.entries({ M: 2, L: 2, H: 1, V: 1, Q: 4, C: 6, A: 7 }));
const FARTHEST = 1e9;

function stepsOf(name: string, numbers: readonly number[], from: Point, to: Point): Path {
  const [a = 0, b = 0, c = 0, d = 0] = numbers;
  if (name === 'A') return arcBetween(from, to, numbers);
  if (name === 'C') return [['C', a, b, c, d, to.x, to.y]];
  if (name !== 'Q') return [[name === 'M' ? 'M' : 'L', to.x, to.y]];
  const pulled = ({ x, y }: Point): [number, number] => [(x + 2 * a) / 3, (y + 2 * b) / 3];
  return [['C', ...pulled(from), ...pulled(to), to.x, to.y]];
}

/** Reads SVG path data with absolute steps. One whose numbers are missing is left out. */
export function path(data: string): Path {
  const steps: Path[number][] = [];
  let [start, current] = [
    { x: 0, y: 0 },
    { x: 0, y: 0 },
  ];
  for (const [, letter = '', written = ''] of data.matchAll(/([MLHVQCAZ])([^MLHVQCAZ]*)/g)) {
    if (letter === 'Z' && steps.length > 0) {
      steps.push(['Z']);
      current = start;
    }
    const arity = ARITY.get(letter) ?? Infinity;
    const all = (written.match(/-?(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?/g) ?? []).map((number) =>
      clamp(Number(number), -FARTHEST, FARTHEST),
    );
    for (let at = 0; at + arity <= all.length; at += arity) {
      const numbers = all.slice(at, at + arity);
      const [x = current.x, y = current.y] =
        letter === 'V' ? [undefined, ...numbers] : numbers.slice(-2);
      const asWritten = letter === 'M' && at > 0 ? 'L' : letter;
      const name = steps.length === 0 ? 'M' : asWritten;
      steps.push(...stepsOf(name, numbers, current, { x, y }));
      current = { x, y };
      if (name === 'M') start = current;
    }
  }
  return steps;
}

export type Corner = readonly [x: number, y: number];

export function polygon(...corners: readonly Corner[]): Path {
  return polygonPath(corners.map(([x, y]) => ({ x, y })));
}

/** A polygon from its upper half, which is mirrored in the middle of a box of this height. */
export function mirrored(height: number, ...upper: readonly Corner[]): Path {
  const lower = upper
    .filter(([, y]) => y !== height / 2)
    .map(([x, y]): Corner => [x, height - y])
    .toReversed();
  return polygon(...upper, ...lower);
}

export function box(x: number, y: number, width: number, height: number): Rect {
  return { x, y, width: Math.max(width, 0), height: Math.max(height, 0) };
}

/** What is left of a box of this size inside a margin. */
export function inset(width: number, height: number, margin: number): Rect {
  const fitted = Math.min(margin, width / 2, height / 2);
  return box(fitted, fitted, width - 2 * fitted, height - 2 * fitted);
}

export function rect(x: number, y: number, width: number, height: number, radius = 0): Path {
  return rectPath(box(x, y, width, height), radius);
}

export function oval(x: number, y: number, width: number, height: number): Path {
  return ellipsePath(box(x, y, width, height));
}

export function diamond(width: number, height: number): Path {
  return mirrored(height, [0, height / 2], [width / 2, 0], [width, height / 2]);
}

/** Rounds the corners of one line or polygon. */
export function rounded(straight: Path, radius: number): Path {
  const corners = straight.flatMap(([, x, y]) => (x === undefined ? [] : [{ x, y: y ?? 0 }]));
  const [first, last] = [corners[0], corners.at(-1)];
  if (radius <= 0 || !first || !last) return straight;
  if (straight.at(-1)?.[0] !== 'Z') return roundedPath(corners, radius);
  const between = { x: (first.x + last.x) / 2, y: (first.y + last.y) / 2 };
  return [...roundedPath([between, ...corners, between], radius), ['Z']];
}

/** Takes a path from a grid of 100 by 100 to a box. */
export function fitted(onGrid: Path, to: Rect): Path {
  return mapPath(onGrid, ({ x, y }) => ({
    x: to.x + (x * to.width) / 100,
    y: to.y + (y * to.height) / 100,
  }));
}

/** On the grid, a point that lies `turns` clockwise from the top, and `radius` from the middle. */
function polar(turns: number, radius: number): Corner {
  const angle = 2 * Math.PI * turns;
  return [50 + radius * Math.sin(angle), 50 - radius * Math.cos(angle)];
}

/** On the grid, corners evenly spaced from the top, which take these radii in turn. */
export function radiating(count: number, ...radii: readonly number[]): Path {
  const corners = Array.from({ length: count }, (_, index) =>
    polar(index / count, radii[index % radii.length] ?? 0),
  );
  return polygon(...corners);
}

/** On the grid, this path and its copies, turned evenly about the middle. */
export function repeated(count: number, first: Path): Path {
  return Array.from({ length: count }, (_, index) =>
    mapPath(first, ({ x, y }) => {
      const turns = Math.atan2(x - 50, 50 - y) / (2 * Math.PI) + index / count;
      const [across, down] = polar(turns, Math.hypot(x - 50, y - 50));
      return { x: across, y: down };
    }),
  ).flat();
}

/** A plus sign that fills a box, with arms of this thickness. */
export function plus(width: number, height: number, thickness: number): Path {
  const [left, right] = [(width - thickness) / 2, (width + thickness) / 2];
  const [top, bottom] = [(height - thickness) / 2, (height + thickness) / 2];
  return path(`M0 ${top} H${left} V0 H${right} V${top} H${width} V${bottom} H${right}
    V${height} H${left} V${bottom} H0 Z`);
}
