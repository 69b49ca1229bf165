import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { Stamp, sourceFiles } from './stamp.mjs';
import { runTests } from './test.mjs';
import { ROOT, run, succeeds } from './workspace.mjs';

const COMMAND = 'dist/cli/armature.js';
const BENCH = 'e2e/bench';
const BUILD_INPUTS = [
  'app',
  'packages',
  'public',
  'package.json',
  'pnpm-lock.yaml',
  'tsconfig.json',
  'vite.config.ts',
];
const BUILD_OUTPUTS = [COMMAND, 'dist/app/index.html', 'dist/app/armature-embed.js'];

const LINT = ['oxlint', '--type-aware', '--deny-warnings'];
const TYPE_CHECKS = [['tsc'], ['tsc', '--project', 'tsconfig.headless.json']];
const CHECKS = [
  LINT,
  ...TYPE_CHECKS,
  ['prettier', '--check', '.'],
  ['depcruise', 'app', 'packages', 'e2e'],
  ['knip'],
];

/**
 * @param {{ always?: boolean }} options
 * @returns {Promise<void>}
 */
async function build({ always = false } = {}) {
  const inputs = BUILD_INPUTS.flatMap((path) => sourceFiles(path));
  const stamp = new Stamp('build', { inputs, outputs: BUILD_OUTPUTS });
  if (stamp.isCurrent && !always) return;
  console.error('Building…');
  stamp.clear();
  run(['node', 'packages/tooling/src/build.mjs'], {
    isProgress: true,
    env: { NODE_ENV: 'production' },
  });
  stamp.save();
}

/**
 * Becomes the `armature` command, so that a signal to this process stops the server.
 *
 * @param {readonly string[]} args
 * @returns {Promise<void>}
 */
async function start(args) {
  await build();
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
 * @returns {Promise<void>}
 */
async function bench([name = '', ...args]) {
  await build();
  run(['npm', 'install', '--prefix', BENCH, '--no-audit', '--no-fund'], { isProgress: true });
  run(['node', join(BENCH, name, 'run.mjs'), ...args]);
}

/** @type {ReadonlyMap<string, (args: readonly string[]) => void | Promise<void>>} */
export const TASKS = new Map(
  Object.entries({
    start,
    bench,
    dev: (args) => run(['vite', ...args]),
    build: () => build({ always: true }),
    prepare: () => build(),
    test: (filters) => build().then(() => runTests(filters)),
    lint: (args) => run([...LINT, ...args]),
    typecheck: () => runAll(TYPE_CHECKS),
    format: (paths) =>
      run(['prettier', '--write', '--log-level=warn', ...(paths.length > 0 ? paths : ['.'])]),
    check: () => runAll(CHECKS),
  }),
);
