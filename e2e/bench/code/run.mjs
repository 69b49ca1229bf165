// Times `reverse` of java.base against parsing it, and one saved file's way to the open diagram.
import { execFileSync } from 'node:child_process';
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { COMMAND, Tab, serveArmature } from '../support/browser.mjs';
import { figure, median, printTable, quantile, ratio } from '../support/figures.mjs';

const [SOURCES = '/usr/lib/jvm/openjdk-17/lib/src.zip'] = process.argv.slice(2);
const RUNS = 3;
const SAVES = 20;
/** A file of a usual size, and one of the largest that people edit. */
const EDITED = ['java/util/StringJoiner.java', 'java/util/HashMap.java'];

const here = (name) => fileURLToPath(new URL(name, import.meta.url));

/** The whole process, from its start to its end. */
function timed(...args) {
  const start = performance.now();
  const printed = execFileSync(process.execPath, ['--import', here('usage.mjs'), ...args], {
    stdio: ['ignore', 'pipe', 'ignore'],
  });
  const seconds = (performance.now() - start) / 1000;
  const { userCPUTime, systemCPUTime, maxRSS } = JSON.parse(
    String(printed).trim().split('\n').at(-1),
  );
  return { seconds, cpu: (userCPUTime + systemCPUTime) / 1e6, megabytes: maxRSS / 1024 };
}

function measureCommands(folder, output) {
  const reversing = (...flags) => {
    rmSync(output, { force: true });
    return timed(COMMAND, 'reverse', folder, output, ...flags);
  };
  const rounds = Array.from({ length: RUNS }, () => [
    timed(here('parse-alone.mjs'), folder),
    reversing('--no-layout'),
  ]);
  const [alone, bare] = [0, 1].map((index) => ({
    seconds: median(rounds.map((round) => round[index].seconds)),
    cpu: median(rounds.map((round) => round[index].cpu)),
    megabytes: Math.max(...rounds.map((round) => round[index].megabytes)),
  }));
  const rows = Object.entries({
    'tree-sitter alone': alone,
    '`reverse --no-layout`': bare,
    '`check`': timed(COMMAND, 'check', output),
    '`reverse`': reversing(),
  });
  printTable(
    ['java.base', 'Seconds', 'Against parsing', 'CPU seconds', 'Peak MB'],
    rows.map(([title, { seconds, cpu, megabytes }]) => [
      title,
      figure(seconds),
      ratio(seconds / alone.seconds),
      figure(cpu),
      figure(megabytes),
    ]),
  );
}

/** Runs in the page. Gives the time at which the frame has been drawn in which a canvas got this text. */
function whenShown(name) {
  const { prototype } = CanvasRenderingContext2D;
  const { fillText } = prototype;
  window.shownAt = new Promise((resolve) => {
    prototype.fillText = function (text, ...rest) {
      if (text.includes(name)) {
        prototype.fillText = fillText;
        setTimeout(() => resolve(Date.now()));
      }
      return fillText.call(this, text, ...rest);
    };
  });
}

/** Runs in the page. */
async function bringIntoView(wanted) {
  const { armature } = window;
  const uml = await armature.uml();
  uml.ui.reveal(
    uml.query
      .find({ name: wanted, type: 'Class' })
      .find((one) => one.attributes.$file.startsWith('java/util/')),
  );
  await armature.setViewport({ x: 0, y: 0, zoom: 1 });
  const { x, y } = await armature.screenBounds((await armature.selection())[0]);
  await armature.setViewport({ x: 400 - x, y: 120 - y, zoom: 1 });
}

async function measureSaves(page, folder, path) {
  const name = path.replace(/^.*\/|\.java$/g, '');
  // The first time only opens the diagram, which must then be drawn.
  for (const pause of [5000, 2000]) {
    await page.evaluate(bringIntoView, name);
    await page.waitForTimeout(pause);
  }
  const text = readFileSync(join(folder, path), 'utf8');
  const times = [];
  for (let count = 0; count < SAVES; count++) {
    const field = `added${count}x`;
    await page.evaluate(whenShown, field);
    const start = Date.now();
    writeFileSync(join(folder, path), text.replace(/\}\s*$/, `    int ${field};\n}\n`));
    times.push((await page.evaluate(() => window.shownAt)) - start);
    await page.waitForTimeout(500);
  }
  return [
    `${name}, ${figure(text.length / 1000)} kB`,
    figure(median(times)),
    figure(quantile(times, 0.9)),
    figure(Math.max(...times)),
  ];
}

async function measurePage(folder) {
  const [server, tab] = [await serveArmature(folder), await Tab.open()];
  try {
    const start = performance.now();
    await tab.page.goto(server.url);
    await tab.page
      .getByRole('tab', { name: 'Packages', exact: true })
      .waitFor({ timeout: 300_000 });
    console.log(
      `\nThe page shows the overview after ${figure((performance.now() - start) / 1000)} s.`,
    );
    await tab.page.waitForFunction(() => window.armature, null, { timeout: 300_000 });
    await tab.page.evaluate(() => window.armature.idle());
    const rows = [];
    for (const path of EDITED) rows.push(await measureSaves(tab.page, folder, path));
    printTable(
      ['From saving to the painted row, ms', 'Median', '90th percentile', 'Slowest'],
      rows,
    );
    if (tab.errors.length > 0) throw new Error(tab.errors.join('\n'));
  } finally {
    await tab.close();
    server.close();
  }
}

if (!existsSync(SOURCES))
  throw new Error("Install Debian's openjdk-17-source, or name a JDK's src.zip.");
const work = mkdtempSync(join(tmpdir(), 'armature-bench-'));
try {
  execFileSync('jar', ['xf', SOURCES, 'java.base'], { cwd: work });
  const folder = join(work, 'java.base');
  measureCommands(folder, join(work, 'model.armature'));
  await measurePage(folder);
} finally {
  rmSync(work, { recursive: true });
}
