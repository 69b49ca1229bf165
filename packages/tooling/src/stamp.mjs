import { createHash } from 'node:crypto';
import { existsSync, readFileSync, readdirSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from './workspace.mjs';

/**
 * The files at or under a path, but for installed packages, hidden files and tests.
 *
 * @param {string} path Relative to the workspace's root, as are the results.
 * @returns {string[]}
 */
export function sourceFiles(path) {
  const stats = statSync(join(ROOT, path), { throwIfNoEntry: false });
  if (!stats?.isDirectory()) return stats ? [path] : [];
  return readdirSync(join(ROOT, path))
    .filter((name) => !/^node_modules$|^\.|\.test\./.test(name))
    .sort()
    .flatMap((name) => sourceFiles(join(path, name)));
}

/** Remembers the inputs with which a step last succeeded, so that it need not be done again. */
export class Stamp {
  /**
   * @param {string} name
   * @param {{ inputs: readonly string[], outputs: readonly string[] }} files
   */
  constructor(name, { inputs, outputs }) {
    const hash = createHash('sha256');
    for (const path of inputs) hash.update(`\0${path}\0`).update(readFileSync(join(ROOT, path)));
    this.fingerprint = hash.digest('hex');
    this.outputs = outputs;
    this.path = join(ROOT, 'node_modules', `.armature-${name}`);
  }

  get isCurrent() {
    return (
      this.outputs.every((path) => existsSync(join(ROOT, path))) &&
      existsSync(this.path) &&
      readFileSync(this.path, 'utf8') === this.fingerprint
    );
  }

  clear() {
    rmSync(this.path, { force: true });
  }

  save() {
    writeFileSync(this.path, this.fingerprint);
  }
}
