// Outlines files on another thread, for `parse-ahead.ts`.

import { workerData } from 'node:worker_threads';
import { decodeSource } from '@armature/code/folders';
import { DiskFolder } from './disk-folder';
import type { Assignment, Outlined } from './parse-ahead';
import { loadNodeParser } from './parser';

const FILES_PER_READ = 50;

const { appDirectory, root, paths, port } = workerData as Assignment;
const [folder, parser] = [new DiskFolder(root), await loadNodeParser({ appDirectory })];

for (let start = 0; start < paths.length; start += FILES_PER_READ) {
  for (const { path, bytes } of await folder.read(paths.slice(start, start + FILES_PER_READ))) {
    try {
      const text = bytes ? decodeSource(bytes).text : '';
      port.postMessage({ text, outline: parser.outline(path, text) } satisfies Outlined);
    } catch {
      // The main thread will come to this file, and say what is wrong with it.
    }
  }
}
