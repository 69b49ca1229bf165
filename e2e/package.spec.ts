import { execFileSync, spawnSync } from 'node:child_process';
import {
  mkdirSync,
  mkdtempSync,
  readFileSync,
  readdirSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { ArmatureDriver } from '@armature/testing/playwright';
import { ROOT, SAMPLE, test } from './command';
import { expect } from './fixtures';
import { filesShownIn } from './host-project';

let elsewhere: string;
let command: string;

const npm = (cwd: string, ...args: string[]) =>
  execFileSync('npm', args, { cwd, encoding: 'utf8' });
const shell = (line: string) =>
  spawnSync('bash', ['-o', 'pipefail', '-c', line], {
    cwd: elsewhere,
    encoding: 'utf8',
    maxBuffer: Infinity,
    // Playwright forces colours, and Node warns if the user has also forbidden them.
    env: {
      ...process.env,
      NO_COLOR: undefined,
      PATH: `${join(command, '..')}:${process.env.PATH}`,
    },
  });

// One worker, so that the package is installed once.
test.describe.configure({ mode: 'default' });

test.beforeAll(() => {
  elsewhere = mkdtempSync(join(tmpdir(), 'armature-package-'));
  npm(ROOT, 'pack', '--ignore-scripts', '--silent', '--pack-destination', elsewhere);
  const [tarball] = readdirSync(elsewhere);
  writeFileSync(join(elsewhere, 'package.json'), '{}');
  npm(
    elsewhere,
    'install',
    '--offline',
    '--loglevel=error',
    '--no-audit',
    '--no-fund',
    `./${tarball}`,
  );
  command = join(elsewhere, 'node_modules/.bin/armature');
});

test.afterAll(() => rmSync(elsewhere, { recursive: true, force: true }));

test('the package holds each font once, and the licences', () => {
  const installed = join(elsewhere, 'node_modules/armature-editor');
  const files = readdirSync(installed, { recursive: true, encoding: 'utf8' }).map((path) =>
    basename(path),
  );
  const fonts = files.filter((name) => name.endsWith('.ttf')).map((name) => name.split('-')[0]);
  expect(fonts).toContain('Inter_400Regular');
  expect(fonts).toEqual([...new Set(fonts)]);
  expect(files).toEqual(
    expect.arrayContaining(['LICENSE', 'FONT-LICENSES.md', 'THIRD-PARTY-LICENSES.md']),
  );
  const app = join(installed, 'dist/app');
  const licences = readdirSync(app)
    .filter((name) => name.includes('LICENSES'))
    .map((name) => readFileSync(join(app, name), 'utf8'))
    .join('');
  for (const name of ['konva', 'elkjs', '@resvg/resvg-wasm', 'tree-sitter-java', 'workbox-core'])
    expect(licences).toContain(`## ${name} - `);
});

test('the installed command gives its version, converts, and fails in one line', () => {
  const { version } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));
  expect(shell('armature --version')).toMatchObject({ status: 0, stdout: `${version}\n` });
  expect(shell(`armature convert "${SAMPLE}" out.svg`)).toMatchObject({ status: 0, stderr: '' });
  expect(readFileSync(join(elsewhere, 'out.svg'), 'utf8')).toContain('Order placed');
  for (const format of ['png', 'pdf']) {
    const converted = shell(`armature convert "${SAMPLE}" out.${format}`);
    expect(converted).toMatchObject({ status: 0, stderr: '' });
    const file = readFileSync(join(elsewhere, `out.${format}`), 'latin1');
    expect(file.slice(1, 4)).toBe(format.toUpperCase());
  }
  expect(shell('armature inspect missing.drawio')).toMatchObject({
    status: 2,
    stdout: '',
    stderr: 'armature: Cannot open missing.drawio: no such file or directory.\n',
  });
});

test('the installed headless editor runs with no React beside it', () => {
  const script = `import { createEditor } from "armature-editor/headless";
    const editor = createEditor();
    await editor.add({ nodes: [{ label: "Alone", x: 0, y: 0 }] });
    console.log(await editor.export({ format: "svg" }));`;
  expect(readdirSync(join(elsewhere, 'node_modules'))).not.toContain('react');
  expect(shell(`node --input-type=module -e '${script}'`)).toMatchObject({
    stdout: expect.stringContaining('>Alone<'),
    stderr: '',
  });
});

test('a long result reaches a slow reader whole, and one that leaves early is no failure', () => {
  const cells = Array.from(
    { length: 3000 },
    (_, i) =>
      `<mxCell id="n${i}" vertex="1" parent="1"><mxGeometry x="${i}" width="9" height="9" as="geometry"/></mxCell>`,
  );
  const root = `<root><mxCell id="0"/><mxCell id="1" parent="0"/>${cells.join('')}</root>`;
  writeFileSync(join(elsewhere, 'big.xml'), `<mxGraphModel>${root}</mxGraphModel>`);

  const slow = shell(
    'armature inspect big.xml --json | { read -r first; sleep 0.3; echo "$first"; cat; }',
  );
  expect(JSON.parse(slow.stdout).diagrams[0].nodes).toHaveLength(3000);
  expect(shell('armature inspect big.xml --json | head -1')).toMatchObject({
    status: 0,
    stdout: '{\n',
    stderr: '',
  });
});

test('the installed editor opens a file, and describes it as the command does', async ({
  page,
  serve,
}) => {
  await page.goto((await serve([SAMPLE], { command })).url);
  const { stdout } = shell(`armature inspect "${SAMPLE}" --json`);
  expect(JSON.parse(stdout).diagrams[0].nodes).toHaveLength(8);
  expect(await new ArmatureDriver(page).describe()).toEqual(JSON.parse(stdout));
});

test('the manual’s Playwright example passes on the installed package, in a page and in a frame', ({
  launchOptions,
}) => {
  test.setTimeout(180_000);
  const inFrame = `import { expect, test } from 'armature-editor/playwright';
    test.use({ armatureUrl: './examples/embed.html', armatureFrame: 'iframe' });
    test('in a frame', async ({ armature }) => {
      await armature.draw('Ellipse', { x: -200, y: 100 }, 'Framed');
      await expect(armature).toHaveSelection(['Framed']);
    });`;
  const files = { ...filesShownIn('docs/playwright.md'), 'tests/frame.spec.ts': inFrame };
  for (const folder of ['tests', 'node_modules/@playwright']) mkdirSync(join(elsewhere, folder));
  for (const [path, text] of Object.entries(files)) writeFileSync(join(elsewhere, path), text);
  const playwright = realpathSync(join(ROOT, 'node_modules/@playwright/test'));
  symlinkSync(playwright, join(elsewhere, 'node_modules/@playwright/test'));

  const { stdout, stderr } = spawnSync(
    process.execPath,
    [join(playwright, 'cli.js'), 'test', '--workers=1'],
    {
      cwd: elsewhere,
      encoding: 'utf8',
      // Not this run's own variables, which would make that one think itself a worker of it.
      env: {
        PATH: process.env.PATH,
        HOME: process.env.HOME,
        CHROMIUM: launchOptions.executablePath,
      },
    },
  );
  expect(stdout + stderr).toMatch(/^ +2 passed/m);
});

test('the host’s module imports nothing', () => {
  const module = join(elsewhere, 'node_modules/armature-editor/dist/lib/embed.js');
  expect(readFileSync(module, 'utf8')).not.toMatch(/^import /m);
  const script = 'console.log(Object.keys(await import("armature-editor/embed")).join())';
  expect(shell(`node --input-type=module -e '${script}'`).stdout).toBe('connect,mount\n');
});

// The build counts static imports only. This also sees a dynamic one that is made at the start.
test('a blank editor loads at most 500 kB of gzipped JavaScript', async ({ page, serve }) => {
  const scripts: Promise<Buffer>[] = [];
  page.on('response', (response) => {
    if (response.url().endsWith('.js')) scripts.push(response.body());
  });
  await page.goto((await serve([], { command })).url);
  await new ArmatureDriver(page).idle();
  const sizes = (await Promise.all(scripts)).map((script) => gzipSync(script).length);
  expect(sizes).not.toEqual([]);
  expect(sizes.reduce((sum, size) => sum + size)).toBeLessThanOrEqual(500_000);
});
