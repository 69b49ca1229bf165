// Routes seeded scenes with Armature and with libavoid-js, and prints a Markdown table.
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { build } from 'vite';
import { libavoid } from './libavoid.mjs';
import { overlap, percentile, qualityOf } from './measures.mjs';

const SCENE = { shapes: 200, connections: 300, gap: 30 };
const KINDS = { 'Near neighbours': { reach: 12 }, 'Any two shapes': { reach: 200 } };
/** One of libavoid's moves takes as long as its full routing, so it makes fewer. */
const MOVES = { Armature: 100, libavoid: 1 };
const LONGEST_MOVE = 100;

const { values: options } = parseArgs({
  options: {
    seeds: { type: 'string', default: '101,102,103' },
    'without-libavoid': { type: 'boolean' },
  },
});

async function bundled(name) {
  const outDir = fileURLToPath(new URL('../node_modules/.cache/armature', import.meta.url));
  const input = fileURLToPath(new URL(`${name}.mjs`, import.meta.url));
  await build({
    configFile: false,
    publicDir: false,
    logLevel: 'warn',
    define: { 'process.env.NODE_ENV': JSON.stringify('production') },
    ssr: { noExternal: true, resolve: { conditions: ['module', 'production'] } },
    build: { ssr: input, target: 'node20', outDir, emptyOutDir: true },
  });
  return import(`../node_modules/.cache/armature/${name}.js`);
}

const { armature, routingScene, seededRandom } = await bundled('armature');

function timed(work) {
  const start = performance.now();
  work();
  return performance.now() - start;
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

function measure(makeRouter, kind, moveCount) {
  const runs = options.seeds.split(',').map((seed) => {
    const scene = routingScene({ ...SCENE, ...kind, seed: Number(seed) });
    const router = makeRouter(scene);
    const time = timed(router.routeAll);
    const quality = qualityOf(router.routes(), scene);
    const moves = movesIn(scene, Number(seed), moveCount).map((move) =>
      timed(() => router.move(...move)),
    );
    router.dispose();
    return { ...quality, time, moves };
  });
  const mean = (key) => runs.reduce((sum, run) => sum + run[key], 0) / runs.length;
  const moves = runs.flatMap((run) => run.moves);
  return {
    Bends: mean('bends'),
    Length: mean('length'),
    Crossings: mean('crossings'),
    'Segments on top of each other': mean('overlaps'),
    'Routes through a shape': mean('throughShapes'),
    'Routing all, ms': mean('time'),
    'One move, median, ms': percentile(moves, 0.5),
    'One move, 95th percentile, ms': percentile(moves, 0.95),
  };
}

function print(title, ours, theirs) {
  const figure = (value) =>
    value?.toLocaleString('en', { maximumFractionDigits: value < 100 ? 1 : 0 }) ?? '';
  console.log(`\n| ${title} | Armature | libavoid | Ratio |\n| --- | --: | --: | --: |`);
  for (const [name, value] of Object.entries(ours)) {
    const ratio = theirs?.[name] ? (value / theirs[name]).toPrecision(3) : '';
    console.log(`| ${name} | ${figure(value)} | ${figure(theirs?.[name])} | ${ratio} |`);
  }
}

// Both are warmed up on a scene that is not measured.
const routers = options['without-libavoid'] ? [armature] : [armature, libavoid];
for (const makeRouter of routers) {
  const router = makeRouter(routingScene({ ...SCENE, reach: 12, seed: 1 }));
  router.routeAll();
  router.dispose();
}
for (const [title, kind] of Object.entries(KINDS)) {
  const ours = measure(armature, kind, MOVES.Armature);
  print(
    title,
    ours,
    routers.includes(libavoid) ? measure(libavoid, kind, MOVES.libavoid) : undefined,
  );
}
