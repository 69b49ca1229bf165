// Ids decide ties, so a test whose ids were random would differ from one run to the next.
// `ARMATURE_ID_SEED=1 npm test` tries others.

import { basename } from 'node:path';
import { beforeEach, expect } from 'vitest';
import { derivedId, takeIdsFrom } from '../src/ids';

const file = basename(expect.getState().testPath ?? '');
const seed = process.env['ARMATURE_ID_SEED'] ?? '';
const runs = new Map<string, number>();

function startAnew(name: string): void {
  const run = (runs.get(name) ?? 0) + 1;
  runs.set(name, run);
  let count = 0;
  takeIdsFrom(() => derivedId(seed, file, name, run, count++));
}

startAnew('');
beforeEach(({ task }) => startAnew(task.name));
