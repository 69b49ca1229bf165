import { describe, expect, test } from 'vitest';
import { movesOf } from './preparation';
import { PROFILES } from './profiles';
import { Tally } from './tally';
import { planOf, reportOf, walk } from './walk';

async function expectClean(profile, editors, seeds, tally) {
  for (let seed = 1; seed <= seeds; seed++) {
    const plan = planOf(profile, editors, seed);
    const failure = await walk(plan, tally);
    if (failure) expect.fail(await reportOf(plan, failure));
  }
}

describe('random walks keep every invariant', { timeout: 180_000 }, () => {
  const tally = new Tally();

  test.for(PROFILES)('on $name', (profile) => expectClean(profile, 1, 4, tally));

  test.for(PROFILES)('on $name, in two editors', (profile) => expectClean(profile, 2, 1, tally));

  test('and are not mostly misses', () => {
    const moves = new Set(PROFILES.flatMap(movesOf).map(({ name }) => name));
    const idle = [...moves].filter((name) => {
      const { tries = 1, hits = 0 } = tally.counts.get(name) ?? {};
      return hits / tries < 0.15;
    });
    expect(idle).toEqual([]);
    expect(tally.share).toBeGreaterThan(0.6);
  });
});

test('a seed always gives the same walk', async () => {
  const stories = [[], []];
  for (const story of stories) await walk(planOf(PROFILES[0], 2, 9), { story });
  expect(stories[0].length).toBeGreaterThan(100);
  expect(stories[1]).toEqual(stories[0]);
});
