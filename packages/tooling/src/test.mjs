import { existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { findBrowser, findOnPath, isProgram } from './browser.mjs';
import { run, succeeds } from './workspace.mjs';

/** @typedef {{ passed: number, failed: number, skipped: number, failures?: string[] }} Tally */

const LONGEST_FAILURE = 1500;

/** @returns {boolean} */
function installWithApt() {
  const env = { DEBIAN_FRONTEND: 'noninteractive' };
  // One stale source fails the update, yet the install may well succeed.
  succeeds(['apt-get', 'update'], { env });
  const install = ['apt-get', 'install', '-y', '--no-install-recommends', 'chromium'];
  return succeeds(install, { env }) && findBrowser() !== undefined;
}

/** @returns {Promise<void>} */
async function ensureBrowser() {
  const { chromium } = await import('@playwright/test');
  if (findBrowser() ?? isProgram(chromium.executablePath())) return;

  if (process.getuid?.() === 0 && findOnPath('apt-get')) {
    console.error("No browser was found (CHROMIUM can name one). Installing Debian's chromium.");
    if (installWithApt()) return;
  }
  console.error("No browser was found (CHROMIUM can name one). Installing Playwright's Chromium.");
  run(['playwright', 'install', 'chromium']);
}

/**
 * A runner that fails outside any test, or leaves no report, counts as one failure.
 *
 * @param {boolean} hasSucceeded
 * @param {string} reportPath
 * @param {(report: any) => Tally} count
 * @returns {Tally}
 */
function tallyOf(hasSucceeded, reportPath, count) {
  if (!existsSync(reportPath)) return { passed: 0, failed: 1, skipped: 0 };
  const tally = count(JSON.parse(readFileSync(reportPath, 'utf8')));
  return hasSucceeded ? tally : { ...tally, failed: Math.max(tally.failed, 1) };
}

/**
 * @param {any[]} files As Vitest reports them.
 * @returns {string[]}
 */
function failuresIn(files) {
  const hasFailed = (/** @type {any} */ one) => one.status === 'failed';
  return files.filter(hasFailed).flatMap(({ name, message, assertionResults }) => {
    const tests = assertionResults
      .filter(hasFailed)
      .map((/** @type {any} */ test) => `${test.fullName}\n${test.failureMessages.join('\n')}`);
    return (tests.length > 0 ? tests : [message]).map(
      (/** @type {string} */ text) => `FAIL ${name}: ${text.slice(0, LONGEST_FAILURE)}`,
    );
  });
}

/**
 * @param {string} reportPath
 * @param {readonly string[]} filters
 * @returns {Tally}
 */
function runUnitTests(reportPath, filters) {
  const reporters = ['--reporter=default', '--reporter=json', `--outputFile.json=${reportPath}`];
  const selection = filters.length > 0 ? ['--passWithNoTests', ...filters] : [];
  return tallyOf(succeeds(['vitest', 'run', ...reporters, ...selection]), reportPath, (report) => ({
    passed: report.numPassedTests,
    failed: report.numFailedTests,
    skipped: report.numPendingTests + report.numTodoTests,
    failures: failuresIn(report.testResults),
  }));
}

/**
 * @param {string} reportPath
 * @param {readonly string[]} filters
 * @returns {Tally}
 */
function runBrowserTests(reportPath, filters) {
  const selection = filters.length > 0 ? ['--pass-with-no-tests', ...filters] : [];
  const hasSucceeded = succeeds(['playwright', 'test', '--reporter=list,json', ...selection], {
    env: { PLAYWRIGHT_JSON_OUTPUT_FILE: reportPath },
  });
  return tallyOf(hasSucceeded, reportPath, ({ stats }) => ({
    passed: stats.expected,
    failed: stats.unexpected + stats.flaky,
    skipped: stats.skipped,
  }));
}

/**
 * Runs the unit tests and the browser tests, and prints their joint count as the last line.
 *
 * @param {readonly string[]} filters Parts of the paths of the test files to run. None runs all.
 * @returns {Promise<void>}
 */
export async function runTests(filters) {
  await ensureBrowser();
  const reports = mkdtempSync(join(tmpdir(), 'armature-reports-'));
  try {
    const unit = runUnitTests(join(reports, 'unit.json'), filters);
    const browser = runBrowserTests(join(reports, 'browser.json'), filters);
    const passed = unit.passed + browser.passed;
    const failed = unit.failed + browser.failed;
    // The browser tests' lines have long since pushed these out of sight.
    for (const failure of unit.failures ?? []) console.log(`\n${failure}`);
    console.log(`\n${passed} passed, ${failed} failed, ${unit.skipped + browser.skipped} skipped`);
    if (failed > 0 || passed === 0) process.exitCode = 1;
  } finally {
    rmSync(reports, { recursive: true, force: true });
  }
}
