// Vite lists the licences of what a page imports, but not of what its workers do.
import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';

const PACKAGE_FOLDER = /^.*\/node_modules\/(?:@[^/]+\/)?[^/]+/;

/**
 * @param {string} folder
 * @returns {string}
 */
function sectionOf(folder) {
  const { name, version, license } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  const texts = readdirSync(folder)
    .filter((file) => /^(?:licen[cs]e|copying)/i.test(file))
    .map((file) => readFileSync(join(folder, file), 'utf8').trim());
  return [`## ${name} - ${version} (${license})`, ...texts].join('\n\n');
}

/**
 * @param {string} fileName
 * @returns {import('vite').Plugin}
 */
export function workerLicenses(fileName) {
  /** @type {Set<string>} */
  const folders = new Set();
  /** @type {import('vite').Plugin} */
  const collector = {
    name: 'worker-packages',
    generateBundle() {
      for (const id of this.getModuleIds()) {
        const [folder] = PACKAGE_FOLDER.exec(id.replaceAll('\\', '/')) ?? [];
        if (folder && !id.startsWith('\0')) folders.add(folder);
      }
    },
  };
  return {
    name: 'worker-licenses',
    config: () => ({ worker: { plugins: () => [collector] } }),
    generateBundle() {
      const sections = [...folders].map(sectionOf).sort();
      const source = `${['# Libraries in the workers', ...sections].join('\n\n')}\n`;
      this.emitFile({ type: 'asset', fileName, source });
    },
  };
}
