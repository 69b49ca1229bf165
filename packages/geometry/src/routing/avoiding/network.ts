import { otherAxis, type Axis } from '../../axis';
import type { Point } from '../../point';
import type { Rect } from '../../rect';
import { extentOf } from '../levels';
import { TOLERANCE, byLevel, indexAtLevel, sidesOf, type Run } from './runs';

/** A stretch that is free of obstacles, as long as it can be. */
export interface Track extends Run {
  /** Its number in the network. */
  readonly index: number;
}

/** An obstacle, as a track along one axis meets it. */
interface Barrier {
  readonly low: number;
  readonly high: number;
  readonly start: number;
  readonly end: number;
}

function barrierOf(box: Rect, axis: Axis): Barrier {
  const [start, end] = extentOf(box, axis);
  const [low, high] = extentOf(box, otherAxis(axis));
  return { low: low + TOLERANCE, high: high - TOLERANCE, start, end };
}

function touches(run: Run, from: number, to: number): boolean {
  return run.from <= to + TOLERANCE && run.to >= from - TOLERANCE;
}

/** Extends each seed as far as it will go both ways, sweeping across the window. */
function sweep(axis: Axis, seeds: Run[], obstacles: readonly Rect[], window: Rect): Run[] {
  const [first, last] = extentOf(window, axis);
  const [lowest, highest] = extentOf(window, otherAxis(axis));
  const ahead = obstacles.map((box) => barrierOf(box, axis)).sort((a, b) => b.low - a.low);
  const found: Run[] = [];
  /** The barriers at the current level, by their starts. */
  let met: Barrier[] = [];

  function keep(seed: Run, from: number, to: number): void {
    if (from > to + TOLERANCE || !touches(seed, from, to)) return;
    for (
      let at = found.length - 1;
      seed.level - (found[at]?.level ?? -Infinity) < TOLERANCE;
      at--
    ) {
      if (found[at]?.from === from) return;
    }
    found.push({ axis, level: seed.level, from, to });
  }

  for (const seed of seeds.sort(byLevel)) {
    const { level } = seed;
    if (level < lowest - TOLERANCE || level > highest + TOLERANCE) continue;
    for (let next = ahead.at(-1); next && next.low < level; next = ahead.at(-1)) {
      const { start } = next;
      met.splice(met.findLastIndex((other) => other.start < start) + 1, 0, next);
      ahead.pop();
    }
    met = met.filter((barrier) => barrier.high > level);
    let from = first;
    for (const { start, end } of met) {
      keep(seed, from, Math.min(start, last));
      from = Math.max(from, end);
    }
    keep(seed, from, last);
  }
  return found;
}

/**
 * The tracks that a route needs. A shortest route with fewest bends can always be pushed until
 * each middle segment lies against an obstacle, so the obstacles' sides, extended, are enough.
 */
export class Network {
  readonly size: number;
  private readonly tracks: Readonly<Record<Axis, Track[]>>;
  private readonly lines: Readonly<Record<Axis, Run[]>>;
  private readonly crossings: (readonly Run[] | undefined)[];
  private readonly hasLines: boolean;

  /** The obstacles include their margins. There are also tracks through each of `stops`. */
  constructor(
    private readonly window: Rect,
    obstacles: readonly Rect[],
    stops: readonly Point[],
    lines: readonly Run[],
  ) {
    let count = 0;
    const tracksAlong = (axis: Axis): Track[] => {
      const seeds = [window, ...obstacles].flatMap((box) => sidesOf(box, axis));
      for (const stop of stops) {
        seeds.push({ axis, level: stop[otherAxis(axis)], from: stop[axis], to: stop[axis] });
      }
      return sweep(axis, seeds, obstacles, window).map(({ level, from, to }) => {
        return { axis, level, from, to, index: count++ };
      });
    };
    const linesAlong = (axis: Axis): Run[] =>
      lines.filter((line) => line.axis === axis).sort(byLevel);
    this.tracks = { x: tracksAlong('x'), y: tracksAlong('y') };
    this.lines = { x: linesAlong('x'), y: linesAlong('y') };
    this.size = count;
    this.hasLines = lines.length > 0;
    this.crossings = Array<undefined>(count).fill(undefined);
  }

  trackThrough(point: Point, axis: Axis): Track | undefined {
    const level = point[otherAxis(axis)];
    return meeting(this.tracks[axis], point[axis], level, level)[0];
  }

  /** The tracks that meet this one between two positions on it. */
  junctions(track: Track, from: number, to: number): Track[] {
    return meeting(this.tracks[otherAxis(track.axis)], track.level, from, to);
  }

  /** How many lines cross a track before a position on it. */
  crossingsBefore(track: Track, position: number): number {
    if (!this.hasLines) return 0;
    const lines = this.lines[otherAxis(track.axis)];
    const crossing = (this.crossings[track.index] ??= meeting(
      lines,
      track.level,
      track.from,
      track.to,
    ));
    return indexAtLevel(crossing, position);
  }

  /** Whether tracks lead from any of these points to the window's border. */
  leadsOut(points: readonly Point[]): boolean {
    const reached = new Set(
      points.flatMap((point) => [this.trackThrough(point, 'x'), this.trackThrough(point, 'y')]),
    );
    for (const track of reached) {
      if (!track) continue;
      const [first, last] = extentOf(this.window, track.axis);
      if (track.from <= first || track.to >= last) return true;
      for (const next of this.junctions(track, track.from, track.to)) reached.add(next);
    }
    return false;
  }
}

/** Of runs sorted by level, those between two levels that reach a position. */
function meeting<R extends Run>(
  runs: readonly R[],
  position: number,
  from: number,
  to: number,
): R[] {
  const found: R[] = [];
  for (let at = indexAtLevel(runs, from - TOLERANCE); at < runs.length; at++) {
    const run = runs[at];
    if (!run || run.level > to + TOLERANCE) break;
    if (touches(run, position, position)) found.push(run);
  }
  return found;
}
