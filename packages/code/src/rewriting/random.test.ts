// EDITED_FILES=1000 runs these on that many files of each corpus, and prints what was done.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { strFromU8, unzipSync } from 'fflate';
import { expect, test } from 'vitest';
import { AWKWARD } from '../../test/awkward';
import { installedSources } from '../../test/compilers';
import { editAtRandom, randomOf } from '../../test/random-edits';

const isLarge = !!process.env.EDITED_FILES;
const FILES = Number(process.env.EDITED_FILES ?? 6);
const SEED = Number(process.env.EDIT_SEED ?? 1);
const timeout = isLarge ? 0 : 60_000;

const JVMS = '/usr/lib/jvm';
const jdkSources = ['openjdk-17', ...(existsSync(JVMS) ? readdirSync(JVMS) : [])]
  .map((name) => join(JVMS, name, 'lib/src.zip'))
  .find((path) => existsSync(path));

function sample(paths) {
  const random = randomOf(SEED);
  const left = paths.toSorted();
  return Array.from(
    { length: Math.min(FILES, left.length) },
    () => left.splice(random.below(left.length), 1)[0],
  );
}

async function editAll(title, files, rounds) {
  const total = { files: files.length, committed: 0, refusals: [] };
  const failures = [];
  for (const [index, [path, text]] of files.entries()) {
    const tally = await editAtRandom(path, text, SEED * 10_000 + index, rounds).catch((error) => {
      failures.push(error.message.slice(0, 2000));
    });
    total.committed += tally?.committed ?? 0;
    total.refusals.push(...(tally?.refusals ?? []));
  }
  if (isLarge) console.log(title, { ...total, refusals: total.refusals.length }, total.refusals);
  expect(failures).toEqual([]);
  expect(total.committed).toBeGreaterThan(2 * total.refusals.length);
}

test.each(Object.entries(AWKWARD))(
  'FEAT-47 FEAT-50 random edits to %s change only what is meant, and are undone exactly',
  async (path, text) => editAll(path, Array(Math.ceil(FILES / 2)).fill([path, text]), 25),
  timeout,
);

test.each(['zod', 'rxjs'])(
  'FEAT-47 FEAT-50 so do random edits to %s',
  async (name) => {
    const root = installedSources(name);
    const read = (path) => readFileSync(join(root, path), 'utf8');
    const paths = readdirSync(root, { recursive: true, encoding: 'utf8' })
      .filter((path) => path.endsWith('.ts'))
      .filter((path) => /^(?:export )?(?:abstract )?(?:class|interface) /m.test(read(path)));
    await editAll(
      name,
      sample(paths).map((path) => [path, read(path)]),
      4,
    );
  },
  timeout,
);

test.skipIf(!jdkSources)(
  'FEAT-47 FEAT-50 so do random edits to java.base, where a JDK has its sources',
  async () => {
    const archive = readFileSync(jdkSources);
    const names = [];
    unzipSync(archive, {
      filter: ({ name, originalSize }) => {
        if (/^java\.base\/.*\.java$/.test(name) && (isLarge || originalSize < 40_000))
          names.push(name);
        return false;
      },
    });
    const chosen = new Set(sample(names));
    const files = Object.entries(unzipSync(archive, { filter: ({ name }) => chosen.has(name) }));
    await editAll(
      'java.base',
      files.map(([path, bytes]) => [path, strFromU8(bytes)]),
      4,
    );
  },
  timeout,
);
