// Measures one router on one kind of scene. It runs as a worker, so that it can be given up on.
import { parentPort, workerData } from 'node:worker_threads';
import { armature, routingScene, seededRandom } from '../node_modules/.cache/armature/armature.js';
import { libavoid } from './libavoid.mjs';
import { overlap, percentile, qualityOf } from './quality.mjs';

const SCENE = { shapes: 200, connections: 300, gap: 30 };
const LONGEST_MOVE = 100;
const WARM_UP_SEEDS = [1, 2, 3];

const { name, reach, seeds, moveCount } = workerData;
const makeRouter = { armature, libavoid }[name];

/** A router that does more than route returns the time that the routing took. */
function timed(work) {
  const start = performance.now();
  const routing = work();
  const whole = performance.now() - start;
  return { whole, routing: routing ?? whole };
}

/** Each takes one shape to a free place nearby. */
function movesIn(scene, seed, count) {
  const random = seededRandom(seed);
  const boxes = [...scene.boxes];
  const step = () => random(2 * LONGEST_MOVE + 1) - LONGEST_MOVE;
  const moves = [];
  while (moves.length < count) {
    const index = random(boxes.length);
    const box = { ...boxes[index], x: boxes[index].x + step(), y: boxes[index].y + step() };
    if (boxes.some((other, at) => at !== index && overlap(box, other, SCENE.gap))) continue;
    boxes[index] = box;
    moves.push([index, box]);
  }
  return moves;
}

function run(options, count) {
  const scene = routingScene({ ...SCENE, ...options });
  const router = makeRouter(scene);
  const all = timed(router.routeAll);
  const quality = qualityOf(router.routes(), scene);
  const moves = movesIn(scene, options.seed, count).map((move) =>
    timed(() => router.move(...move)),
  );
  router.dispose();
  return { ...quality, ...all, moves };
}

for (const seed of WARM_UP_SEEDS) run({ seed, reach: 12 }, Math.min(moveCount, 30));
const runs = seeds.map((seed) => run({ seed, reach }, moveCount));
const mean = (key) => runs.reduce((sum, one) => sum + one[key], 0) / runs.length;
const moveTime = (key, share) =>
  percentile(
    runs.flatMap(({ moves }) => moves.map((move) => move[key])),
    share,
  );

parentPort.postMessage({
  Bends: mean('bends'),
  Length: mean('length'),
  Crossings: mean('crossings'),
  'Segments on top of each other': mean('overlaps'),
  'Routes through a shape': mean('throughShapes'),
  'Routing all, ms': mean('routing'),
  'The same as a whole edit, ms': mean('whole'),
  'Rerouting one move, median, ms': moveTime('routing', 0.5),
  'Rerouting one move, 95th percentile, ms': moveTime('routing', 0.95),
  'The move as a whole edit, median, ms': moveTime('whole', 0.5),
});
