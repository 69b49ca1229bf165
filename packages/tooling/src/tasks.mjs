import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { checkReports, updateReports } from './api-reports.mjs';
import { Stamp, sourceFiles } from './stamp.mjs';
import { runTests } from './test.mjs';
import { ROOT, SUBPATHS, run, succeeds } from './workspace.mjs';

const COMMAND = 'dist/cli/armature.js';
const BENCH = 'e2e/bench';
const KERNEL = {
  source: 'packages/core/src/parts',
  model: 'docs/kernel.armature',
  picture: 'docs/kernel.svg',
};
const BUILD_INPUTS = [
  'app',
  'packages',
  'patches',
  'public',
  'package.json',
  'pnpm-lock.yaml',
  'tsconfig.json',
  'tsconfig.types.json',
  'vite.config.ts',
];
/** What each step of the build makes. A step is the script of its name, and they run in order. */
const BUILD_STEPS = {
  build: [COMMAND, 'dist/app/index.html', 'dist/app/service-worker.js'],
  library: [...SUBPATHS.map((name) => `dist/lib/${name}.js`), 'dist/lib/style.css'],
  types: SUBPATHS.map((name) => `dist/types/${name}.d.ts`),
};

const LINT = ['oxlint', '--type-aware', '--deny-warnings'];
const TYPE_CHECKS = [['tsc'], ['tsc', '--project', 'tsconfig.headless.json']];
const CHECKS = [
  LINT,
  ...TYPE_CHECKS,
  ['prettier', '--check', '.'],
  ['depcruise', 'app', 'packages', 'e2e'],
  ['knip'],
  ['node', 'packages/tooling/run.mjs', 'api', '--check'],
  ['node', 'packages/tooling/run.mjs', 'diagram', '--check'],
];

/**
 * @param {keyof typeof BUILD_STEPS} step
 * @param {{ always?: boolean }} options
 * @returns {void}
 */
function buildStep(step, { always = false } = {}) {
  const inputs = BUILD_INPUTS.flatMap((path) => sourceFiles(path));
  const stamp = new Stamp(step, { inputs, outputs: BUILD_STEPS[step] });
  if (stamp.isCurrent && !always) return;
  console.error(step === 'build' ? 'Building…' : `Building the ${step}…`);
  stamp.clear();
  run(['node', `packages/tooling/src/${step}.mjs`], {
    isProgress: true,
    env: { NODE_ENV: 'production' },
  });
  stamp.save();
}

/**
 * @param {{ always?: boolean }} [options]
 * @returns {void}
 */
function build(options) {
  buildStep('build', options);
  buildStep('library', options);
  buildStep('types', options);
}

/**
 * Brings the API reports up to date or, with `--check`, fails if they are not.
 *
 * @param {readonly string[]} args
 * @returns {void}
 */
function api(args) {
  buildStep('types');
  if (!args.includes('--check')) updateReports();
  checkReports();
}

/**
 * Brings the manual's diagram of the kernel up to date or, with `--check`, fails if it is not.
 *
 * @param {readonly string[]} args
 * @returns {void}
 */
function diagram(args) {
  buildStep('build');
  if (args.includes('--check')) return run(['node', COMMAND, 'check', KERNEL.model]);
  run(['node', COMMAND, 'reverse', KERNEL.source, KERNEL.model]);
  run(['node', COMMAND, 'convert', KERNEL.model, KERNEL.picture, '--diagram', 'parts: EditPart']);
}

/**
 * Becomes the `armature` command, so that a signal to this process stops the server.
 *
 * @param {readonly string[]} args
 * @returns {Promise<void>}
 */
async function start(args) {
  buildStep('build');
  // npm runs a script in the package's root, and notes where the user really was.
  process.chdir(process.env.INIT_CWD ?? process.cwd());
  process.argv.splice(1, Infinity, join(ROOT, COMMAND), ...args);
  await import(pathToFileURL(join(ROOT, COMMAND)).href);
}

/**
 * Goes on after a failure, so that one run shows all that is wrong.
 *
 * @param {readonly string[][]} commands
 * @returns {void}
 */
function runAll(commands) {
  const failures = commands.filter((command) => {
    console.error(`\n$ ${command.join(' ')}`);
    return !succeeds(command);
  });
  if (failures.length === 0) return;
  throw new Error(`\nThese failed: ${failures.map((command) => command.join(' ')).join('; ')}`);
}

/**
 * The libraries that a benchmark compares with are installed only here, outside the workspace.
 *
 * @param {readonly string[]} args The benchmark's folder, and then its own arguments.
 * @returns {void}
 */
function bench([name = '', ...args]) {
  buildStep('build');
  run(['npm', 'install', '--prefix', BENCH, '--no-audit', '--no-fund'], { isProgress: true });
  run(['node', join(BENCH, name, 'run.mjs'), ...args]);
}

/**
 * @param {readonly string[]} args
 * @returns {void}
 */
function walk(args) {
  run(['node', 'packages/tooling/src/walk.mjs'], { isProgress: true });
  run(['node', 'node_modules/.cache/walk/walk.mjs', ...args]);
}

/** @type {ReadonlyMap<string, (args: readonly string[]) => void | Promise<void>>} */
export const TASKS = new Map(
  Object.entries({
    start,
    bench,
    walk,
    dev: (args) => run(['vite', ...args]),
    build: () => build({ always: true }),
    prepare: () => build(),
    test(filters) {
      build();
      return runTests(filters);
    },
    api,
    diagram,
    schema: () => run(['node', 'packages/model/scripts/write-schema.mjs']),
    lint: (args) => run([...LINT, ...args]),
    typecheck: () => runAll(TYPE_CHECKS),
    format: (paths) =>
      run(['prettier', '--write', '--log-level=warn', ...(paths.length > 0 ? paths : ['.'])]),
    check: () => runAll(CHECKS),
  }),
);
