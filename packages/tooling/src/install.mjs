import { existsSync, rmSync } from 'node:fs';
import { basename, join } from 'node:path';
import { Stamp, sourceFiles } from './stamp.mjs';
import { BOOT_DIRECTORY, MANIFEST, ROOT, run } from './workspace.mjs';

/** @returns {void} */
export function removeInstallation() {
  rmSync(join(ROOT, 'node_modules'), { recursive: true, force: true });
}

/**
 * Installs pnpm with npm, and the workspace's dependencies with pnpm, unless that has been done.
 *
 * @returns {void}
 */
export function ensureInstalled() {
  const manifests = ['package.json', 'app', 'e2e', 'packages']
    .flatMap((path) => sourceFiles(path))
    .filter((path) => basename(path) === 'package.json');
  const stamp = new Stamp('install', {
    inputs: ['pnpm-lock.yaml', 'pnpm-workspace.yaml', ...manifests],
    outputs: ['node_modules/.bin/vite', 'app/node_modules'],
  });
  if (stamp.isCurrent) return;

  console.error('Installing the dependencies…');
  if (!existsSync(join(BOOT_DIRECTORY, 'node_modules', '.bin', 'pnpm'))) {
    const flags = ['--prefix', BOOT_DIRECTORY, '--no-save', '--no-audit', '--no-fund'];
    run(['npm', 'install', ...flags, MANIFEST.packageManager], { isProgress: true });
  }
  const flags = ['--frozen-lockfile', '--prod=false', '--config.confirmModulesPurge=false'];
  run(['pnpm', 'install', ...flags, '--config.updateNotifier=false'], { isProgress: true });
  stamp.save();
}
