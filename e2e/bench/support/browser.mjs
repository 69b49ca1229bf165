import { spawn } from 'node:child_process';
import { writeFile } from 'node:fs/promises';
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';
import { chromium } from 'playwright-core';
import { findBrowser } from '../../../packages/tooling/src/browser.mjs';

export const SCREEN = { width: 1600, height: 900 };
export const OUTPUT = fileURLToPath(new URL('../out', import.meta.url));

export const COMMAND = fileURLToPath(new URL('../../../dist/cli/armature.js', import.meta.url));
/** The app's service worker would copy all its files while the first things are timed. */
const PAGE_OPTIONS = { viewport: SCREEN, serviceWorkers: 'block' };
const FLAGS = [
  '--disable-gpu',
  // A frame waits for its raster, so that frame times include it.
  '--run-all-compositor-stages-before-draw',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--disable-quic',
  '--no-first-run',
  '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
];

/** Serves the production build with the `armature` command. */
export async function serveArmature(...paths) {
  const child = spawn(process.execPath, [COMMAND, ...paths, '--port', '0', '--no-open']);
  for await (const url of createInterface(child.stdout)) return { url, close: () => child.kill() };
  throw new Error('The armature command did not start.');
}

function launchOptions() {
  const executablePath = findBrowser();
  if (!executablePath) throw new Error('Install Chromium, or set CHROMIUM to its path.');
  return { executablePath, args: FLAGS };
}

export function launchWithProfile(profile) {
  return chromium.launchPersistentContext(profile, { ...launchOptions(), ...PAGE_OPTIONS });
}

/** One page in a browser of its own, and the gauges on it. */
export class Tab {
  errors = [];

  static async open() {
    const tab = new Tab();
    tab.browser = await chromium.launch(launchOptions());
    tab.page = await tab.browser.newPage(PAGE_OPTIONS);
    tab.page.on('pageerror', ({ message }) => tab.errors.push(message));
    tab.devTools = await tab.page.context().newCDPSession(tab.page);
    tab.system = await tab.browser.newBrowserCDPSession();
    return tab;
  }

  /** Milliseconds that the renderer and the GPU process have used so far, on all their threads. */
  async cpuTime() {
    const { processInfo } = await this.system.send('SystemInfo.getProcessInfo');
    const painters = processInfo.filter(({ type }) => /renderer|gpu/i.test(type));
    return painters.reduce((sum, { cpuTime }) => sum + cpuTime * 1000, 0);
  }

  /** After a collection. Typed arrays count too, but not the DOM or bitmaps. */
  async heapMegabytes() {
    await this.devTools.send('HeapProfiler.collectGarbage');
    const { usedSize, backingStorageSize } = await this.devTools.send('Runtime.getHeapUsage');
    return (usedSize + backingStorageSize) / 2 ** 20;
  }

  /** Writes a profile of `work`, which the browser's developer tools can open. */
  async profiled(path, work) {
    await this.devTools.send('Profiler.enable');
    await this.devTools.send('Profiler.setSamplingInterval', { interval: 200 });
    await this.devTools.send('Profiler.start');
    const result = await work();
    const { profile } = await this.devTools.send('Profiler.stop');
    await writeFile(path, JSON.stringify(profile));
    return result;
  }

  close() {
    return this.browser.close();
  }
}
