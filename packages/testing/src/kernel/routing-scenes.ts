import { centerOf, distance, inflate, intersects, type Rect } from '@armature/geometry';
import type { NewRecord } from '@armature/model';
import { edge, node } from './stage';

// Seeded scenes for the avoiding router's tests and its benchmark.

export interface SceneOptions {
  readonly seed: number;
  readonly shapes: number;
  readonly connections: number;
  /** Each shape is connected to one of this many of its nearest neighbours. */
  readonly reach: number;
  /** The least room between two shapes. If it is negative they may overlap. */
  readonly gap: number;
}

export interface RoutingScene {
  readonly boxes: readonly Rect[];
  /** Indexes into `boxes`. */
  readonly pairs: readonly (readonly [source: number, target: number])[];
}

const ROOM_PER_SHAPE = 190;

/** Whole numbers from 0 up to the one given, by Park and Miller's generator. */
export function seededRandom(seed: number): (below: number) => number {
  let state = seed * 7919;
  return (below) => {
    state = (state * 48_271) % 2_147_483_647;
    return state % below;
  };
}

/** Shapes of mixed sizes, scattered, and no pair connected twice. */
export function routingScene({
  seed,
  shapes,
  connections,
  reach,
  gap,
}: SceneOptions): RoutingScene {
  const random = seededRandom(seed);
  const side = Math.round(Math.sqrt(shapes) * ROOM_PER_SHAPE);
  const boxes: Rect[] = [];
  while (boxes.length < shapes) {
    const box = {
      x: random(side),
      y: random(side),
      width: 80 + random(61),
      height: 40 + random(41),
    };
    if (!boxes.some((other) => intersects(inflate(box, gap), other))) boxes.push(box);
  }

  const centres = boxes.map(centerOf);
  const neighbours = centres.map((from) =>
    centres
      .map((to, index) => ({ index, away: distance(from, to) }))
      .sort((a, b) => a.away - b.away)
      .slice(1, reach + 1),
  );
  const pairs = new Map<string, readonly [number, number]>();
  while (pairs.size < connections) {
    const source = random(shapes);
    const target = neighbours[source]?.[random(Math.min(reach, shapes - 1))]?.index ?? source;
    pairs.set([source, target].sort((a, b) => a - b).join(), [source, target]);
  }
  return { boxes, pairs: [...pairs.values()] };
}

/** The shapes are `n0`, `n1` and so on, and the connections `e0`, `e1`. */
export function recordsOf({ boxes, pairs }: RoutingScene): {
  nodes: NewRecord[];
  edges: NewRecord[];
} {
  return {
    nodes: boxes.map((box, index) => node(`n${index}`, box.x, box.y, box)),
    edges: pairs.map(([source, target], index) =>
      edge(`e${index}`, `n${source}`, `n${target}`, { router: 'avoiding' }),
    ),
  };
}
