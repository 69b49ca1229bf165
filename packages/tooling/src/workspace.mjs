import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('../../..', import.meta.url));

/** @type {{ version: string, packageManager: string }} */
export const MANIFEST = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));

/** The package's subpaths that hold code. Each has its entry in packages/library/src. */
export const SUBPATHS = ['embed', 'extension', 'headless', 'playwright', 'react', 'uml'];

/** Where npm installs the workspace's own copy of pnpm. */
export const BOOT_DIRECTORY = join(ROOT, '.boot', MANIFEST.packageManager);

/** What npm was told about its own run, such as `--global`, is not meant for the tools. */
const NPM_SETTING = /^npm_config_(?:global|prefix|location|dry_run|omit|force|json|user_agent)$/i;

/**
 * @param {Record<string, string>} additions
 * @returns {NodeJS.ProcessEnv}
 */
function toolEnvironment(additions) {
  const inherited = Object.entries(process.env).filter(
    ([name]) => !NPM_SETTING.test(name) && name.toUpperCase() !== 'PATH',
  );
  const tools = [ROOT, BOOT_DIRECTORY].map((folder) => join(folder, 'node_modules', '.bin'));
  const PATH = [...tools, process.env.PATH].join(delimiter);
  return { ...Object.fromEntries(inherited), PATH, ...additions };
}

/**
 * Runs a tool in the workspace's root, and tells whether it succeeded.
 *
 * @param {readonly string[]} command The tool's name, then its arguments.
 * @param {{ env?: Record<string, string>, isProgress?: boolean }} options
 *   What a step prints as progress goes to stderr, which leaves stdout to the results.
 * @returns {boolean}
 */
export function succeeds([tool = '', ...args], { env = {}, isProgress = false } = {}) {
  // On Windows the tools are batch files, which only a shell can start.
  const shell = process.platform === 'win32';
  const { status, error } = spawnSync(tool, shell ? args.map((arg) => `"${arg}"`) : args, {
    cwd: ROOT,
    env: toolEnvironment(env),
    stdio: ['inherit', isProgress ? process.stderr : 'inherit', 'inherit'],
    shell,
  });
  if (error) throw new Error(`Cannot run ${tool}: ${error.message}`);
  return status === 0;
}

/**
 * @param {readonly string[]} command
 * @param {Parameters<typeof succeeds>[1]} [options]
 * @returns {void}
 */
export function run(command, options) {
  if (!succeeds(command, options)) throw new Error(`This failed: ${command.join(' ')}`);
}
