import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, utimesSync, watch, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { setTimeout as sleep } from 'node:timers/promises';
import { ArmatureDriver } from '@armature/testing/playwright';
import { chromium, type Page } from '@playwright/test';
import fc from 'fast-check';
import { SAMPLE } from './command';
import { expect } from './fixtures';
import { saveStatus, test, textOf } from './saving-gestures';

const KILLS = 20;
const FLAGS = [
  '--headless',
  '--remote-debugging-port=0',
  '--disable-gpu',
  '--no-first-run',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--window-size=1280,800',
  ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
];

/** A browser with a lasting profile, in a process group of its own so that all of it dies at once. */
async function startBrowser(executable: string, profile: string) {
  const flags = [...FLAGS, `--user-data-dir=${profile}`, 'about:blank'];
  const child = spawn(executable, flags, { detached: true, stdio: ['ignore', 'ignore', 'pipe'] });
  const exited = once(child, 'exit');
  let isAlive = true;
  const kill = async () => {
    if (isAlive) process.kill(-child.pid!, 'SIGKILL');
    isAlive = false;
    await exited;
  };
  for await (const line of createInterface(child.stderr)) {
    const [, address] = /DevTools listening on (\S+)/.exec(line) ?? [];
    if (!address) continue;
    child.stderr.resume();
    const [context] = (await chromium.connectOverCDP(address)).contexts();
    return { page: await context!.newPage(), kill, isAlive: () => isAlive };
  }
  throw new Error('The browser did not start.');
}

/** Tells how many copies had been made, at each frame that shows more of them as saved. */
async function watchIndicator(page: Page, onShown: (copies: number) => void) {
  page.on('console', (message) => message.type() === 'debug' && onShown(Number(message.text())));
  await page.evaluate(() => {
    let [made, told] = [0, 0];
    addEventListener('keydown', ({ key }) => key === 'd' && made++, { capture: true });
    (function look() {
      const isSaved =
        document.querySelector('.save-status')?.textContent === 'Kept in this browser';
      if (isSaved && made > told) console.debug((told = made));
      requestAnimationFrame(look);
    })();
  });
}

test('a browser that is killed mid-editing, 20 times over, has every edit that it showed as saved', async ({
  baseURL,
  launchOptions,
}, info) => {
  test.skip(process.platform === 'win32', 'There are no process groups to kill.');
  test.setTimeout(600_000);
  const round = fc.record({
    sightings: fc.integer({ min: 1, max: 5 }),
    linger: fc.constantFrom(0, 0, 5, 20, 60),
    pauses: fc.array(fc.nat(40), { minLength: 8, maxLength: 8 }),
  });
  const rounds = fc.sample(fc.noBias(round), { seed: 8, numRuns: KILLS });
  const executable = launchOptions.executablePath ?? chromium.executablePath();
  let [shown, sent] = [0, 0];

  for (const plan of [...rounds, undefined]) {
    const { page, kill, isAlive } = await startBrowser(executable, info.outputPath('profile'));
    try {
      await page.goto(baseURL!);
      const armature = new ArmatureDriver(page);
      const { nodes } = await armature.diagram();
      expect(nodes.length).toBeGreaterThanOrEqual(shown);
      expect(nodes.length).toBeLessThanOrEqual(sent);
      await expect(page.locator('.message')).toHaveCount(0);
      if (!plan) break;

      const { id } = nodes.at(-1) ?? (await armature.draw('Rectangle', { x: 100, y: 100 }, 'Copy'));
      await armature.select([id]);
      await armature.canvas.focus();
      const atStart = (sent = Math.max(nodes.length, 1));
      let sightings = 0;
      await watchIndicator(page, (copies) => {
        shown = atStart + copies;
        if (++sightings === plan.sightings) void sleep(plan.linger).then(kill);
      });
      for (let count = 0; isAlive(); count++) {
        sent++;
        await page.keyboard.press('ControlOrMeta+d').catch((error) => {
          if (isAlive()) throw error;
        });
        // A slow disk needs longer pauses before it has caught up.
        await sleep(plan.pauses[count % plan.pauses.length]! + count * 2);
      }
      expect(shown).toBeGreaterThan(atStart);
    } finally {
      await kill();
    }
  }
});

test('a server that is killed mid-save leaves the file whole, and the edit in the browser', async ({
  armature,
  page,
  serve,
  folder,
  file,
  pageErrors,
}) => {
  test.setTimeout(300_000);
  // So that writing it takes long enough to be hit.
  const heavy = textOf(SAMPLE).replace('"records"', `"ballast": "${'x'.repeat(12_000_000)}",\n$&`);
  const withLabel = (label: string) => heavy.replace('"Pack"', `"${label}"`);
  const leftovers = () => readdirSync(folder).filter((name) => name.endsWith('.tmp'));
  writeFileSync(file, heavy);
  let server = await serve([file]);
  await page.goto(server.url);
  let onDisk = 'Pack';

  for (let round = 1; round <= 6; round++) {
    const label = `Round ${round}`;
    await armature.rename('pack', label);
    const watcher = watch(folder);
    const killed = once(watcher, 'change').then(async () => {
      // Every other kill comes late, near the moment when the new file takes the old one's place.
      if (round % 2 === 0) await sleep(round * 8);
      await server.stop('SIGKILL');
    });
    await page.keyboard.press('ControlOrMeta+s');
    await killed.finally(() => watcher.close());
    await armature.idle();

    const isShownAsSaved = (await saveStatus(page).innerText()).startsWith('Saved as');
    if (isShownAsSaved || textOf(file) === withLabel(label)) onDisk = label;
    expect(textOf(file) === withLabel(onDisk), `the file has all of “${onDisk}”`).toBe(true);

    server = await serve([file], { port: new URL(server.url).port });
    await Promise.all([page.waitForEvent('load'), page.goto(server.url)]);
    expect(await armature.node('pack')).toMatchObject({ label });
    await expect(page.getByRole('alert')).toHaveCount(0);
  }

  expect(leftovers().length, 'kills that fell within a write').toBeGreaterThan(0);
  for (const name of leftovers()) utimesSync(join(folder, name), 0, 0);
  await armature.press('Mod+S');
  await expect.poll(() => textOf(file) === withLabel('Round 6')).toBe(true);
  await expect.poll(leftovers).toEqual([]);
  for (const error of pageErrors.splice(0)) expect(error).toContain('net::ERR_');
});
