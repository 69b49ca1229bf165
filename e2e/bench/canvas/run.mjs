// Drives Armature and its peers through the same gestures, and prints Markdown tables.
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { build, preview } from 'vite';
import { OUTPUT, Tab, serveArmature } from '../support/browser.mjs';
import { installArmature } from './in-page.mjs';
import { measuresOn } from './measures.mjs';
import { printReport } from './report.mjs';

const { values: options } = parseArgs({
  options: {
    peers: { type: 'string', default: 'react-flow,jointjs,diagram-js,maxgraph,x6,excalidraw' },
    sizes: { type: 'string', default: '10000,100000' },
    'largest-for-peers': { type: 'string', default: '10000' },
    rounds: { type: 'string', default: '3' },
    'patience-seconds': { type: 'string', default: '60' },
    url: { type: 'string' },
    profile: { type: 'boolean' },
  },
});
const listOf = (text) => text.split(',').filter(Boolean);

async function servePeers() {
  const config = {
    configFile: false,
    logLevel: 'error',
    root: fileURLToPath(new URL('peers', import.meta.url)),
    define: { 'process.env.IS_PREACT': '"false"' },
    build: { outDir: join(OUTPUT, 'peers'), emptyOutDir: true, reportCompressedSize: false },
    preview: { host: '127.0.0.1', port: 0 },
  };
  await build(config);
  const server = await preview(config);
  return { url: server.resolvedUrls.local[0], close: () => server.close() };
}

async function withPatience(work) {
  const seconds = Number(options['patience-seconds']);
  const overrun = delay(1000 * seconds, undefined, { ref: false }).then(() => {
    throw new Error(`over ${seconds} s`);
  });
  return Promise.race([work, overrun]);
}

/** In a new browser. It ends at the first measure that fails or takes too long. */
async function measure(target, count, round) {
  const run = { target: target.name, count, round };
  const fileFor = (ending) => join(OUTPUT, `${target.name}-${count}-${ending}`);
  const tab = await Tab.open();
  const takeScreenshot = (name) =>
    round === 0 && tab.page.screenshot({ path: fileFor(`${name}.png`), timeout: 0 });
  const remarks = [];
  try {
    await tab.page.goto(target.url);
    if (target.install) await tab.page.evaluate(target.install);
    for (const [name, take] of await measuresOn(tab, count, takeScreenshot)) {
      const work = options.profile ? tab.profiled(fileFor(`${name}.cpuprofile`), take) : take();
      run[name] = await withPatience(work).catch((error) => {
        throw new Error(`${name}: ${error.message.split('\n')[0]}`);
      });
      if (run[name].tookEffect === false) remarks.push(`${name} had no effect`);
    }
  } catch (error) {
    remarks.push(error.message);
  } finally {
    await tab.close();
  }
  run.remarks = [...remarks, ...new Set(tab.errors)];
  console.error(`Round ${round + 1}, ${count} shapes: ${target.name}`, ...run.remarks);
  return run;
}

mkdirSync(OUTPUT, { recursive: true });
const [ours, theirs] = await Promise.all([serveArmature(), servePeers()]);
const peer = (name) => ({ name, url: `${theirs.url}?peer=${name}` });
const armature = {
  name: 'armature',
  url: `${options.url ?? ours.url}?ui=none`,
  install: installArmature,
};
const runs = [];
try {
  for (let round = 0; round < Number(options.rounds); round++) {
    for (const count of listOf(options.sizes).map(Number)) {
      const peers = count <= Number(options['largest-for-peers']) ? listOf(options.peers) : [];
      for (const target of [armature, ...[...peers, 'control'].map(peer)]) {
        runs.push(await measure(target, count, round));
      }
    }
  }
} finally {
  ours.close();
  await theirs.close();
}
writeFileSync(join(OUTPUT, 'canvas.json'), JSON.stringify(runs));
printReport(runs);
