import { copyFileSync, existsSync, mkdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT, SUBPATHS } from './workspace.mjs';

/** Where building the types leaves its reports. */
export const FRESH_REPORTS = join(ROOT, 'node_modules/.armature-reports');
const COMMITTED_REPORTS = join(ROOT, 'packages/library/reports');
const REPORTS = SUBPATHS.map((subpath) => `${subpath}.api.md`);

/** A class is the kernel's own, and one such as `Editor` would bring all the others with it. */
const INTERNAL_CLASS = /^(?:export )?(?:abstract )?class (\w+)/gm;
/** These are meant for users, and know nothing of the kernel. */
const DRIVERS = ['ArmatureDriver', 'PageApi'];
const IMPORT = /^import .* from '(.+)';$/gm;
/** A host has the types of no other package. */
const IMPORTABLE = ['react', '@playwright/test', 'armature-editor/extension'];

/**
 * What is wrong with a subpath's public types.
 *
 * @param {string} fresh The report of the source as it is.
 * @param {string | undefined} committed
 * @returns {string[]}
 */
export function problemsOf(fresh, committed) {
  /** @type {(pattern: RegExp) => string[]} */
  const found = (pattern) => [
    ...new Set([...fresh.matchAll(pattern)].map(([, name = '']) => name)),
  ];
  return [
    ...found(INTERNAL_CLASS)
      .filter((name) => !DRIVERS.includes(name))
      .map((name) => `exposes the internal class ${name}`),
    ...found(IMPORT)
      .filter((name) => !IMPORTABLE.includes(name))
      .map((name) => `needs the types of ${name}`),
    ...(fresh === committed ? [] : ['is stale. Run `npm run api`, and review the difference']),
  ];
}

/**
 * @param {string} path
 * @returns {string | undefined}
 */
function read(path) {
  return existsSync(path) ? readFileSync(path, 'utf8') : undefined;
}

/** @returns {void} */
export function checkReports() {
  const problems = REPORTS.flatMap((name) => {
    const fresh = readFileSync(join(FRESH_REPORTS, name), 'utf8');
    const committed = read(join(COMMITTED_REPORTS, name));
    return problemsOf(fresh, committed).map((problem) => `The API report ${name} ${problem}.`);
  });
  if (problems.length > 0) throw new Error(problems.join('\n'));
}

/** @returns {void} */
export function updateReports() {
  mkdirSync(COMMITTED_REPORTS, { recursive: true });
  for (const name of REPORTS)
    copyFileSync(join(FRESH_REPORTS, name), join(COMMITTED_REPORTS, name));
}
