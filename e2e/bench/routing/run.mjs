// Routes seeded scenes with Armature and with libavoid-js, and prints Markdown tables.
import { once } from 'node:events';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { Worker } from 'node:worker_threads';
import { build } from 'vite';

/** Each shape is connected to one of this many of its nearest neighbours, out of 199. */
const REACHES = { 'Short lines': 12, 'Medium lines': 25, 'Long lines': 50, 'Any two shapes': 199 };
/** One of libavoid's moves takes as long as its full routing, so it makes fewer. */
const MOVES = { armature: 100, libavoid: 1 };

const { values: options } = parseArgs({
  options: {
    seeds: { type: 'string', default: '101,102,103' },
    'patience-seconds': { type: 'string', default: '90' },
    'without-libavoid': { type: 'boolean' },
  },
});
const pathOf = (relative) => fileURLToPath(new URL(relative, import.meta.url));

/** Undefined if the router has not finished in time. */
async function measure(name, reach) {
  const seeds = options.seeds.split(',').map(Number);
  const worker = new Worker(pathOf('measure.mjs'), {
    workerData: { name, reach, seeds, moveCount: MOVES[name] },
  });
  const signal = AbortSignal.timeout(1000 * Number(options['patience-seconds']));
  try {
    const [figures] = await once(worker, 'message', { signal });
    return figures;
  } catch (error) {
    if (!signal.aborted) throw error;
    console.log(`\n${name} had not finished after ${options['patience-seconds']} s.`);
    return undefined;
  } finally {
    await worker.terminate();
  }
}

function print(title, ours = {}, theirs = {}) {
  const figure = (value) =>
    value?.toLocaleString('en', { maximumFractionDigits: value < 100 ? 1 : 0 }) ?? '';
  console.log(`\n| ${title} | Armature | libavoid | Ratio |\n| --- | --: | --: | --: |`);
  for (const [name, value] of Object.entries(ours)) {
    const ratio = theirs[name] ? (value / theirs[name]).toPrecision(3) : '';
    console.log(`| ${name} | ${figure(value)} | ${figure(theirs[name])} | ${ratio} |`);
  }
}

await build({
  configFile: false,
  publicDir: false,
  logLevel: 'warn',
  define: { 'process.env.NODE_ENV': JSON.stringify('production') },
  ssr: { noExternal: true, resolve: { conditions: ['module', 'production'] } },
  build: {
    ssr: pathOf('armature.mjs'),
    target: 'node20',
    outDir: pathOf('../node_modules/.cache/armature'),
    emptyOutDir: true,
  },
});
for (const [title, reach] of Object.entries(REACHES)) {
  const ours = await measure('armature', reach);
  print(title, ours, options['without-libavoid'] ? undefined : await measure('libavoid', reach));
}
