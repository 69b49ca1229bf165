import { describe, expect, test } from 'vitest';
import { gridOf } from '../kernel/grid-scene';
import { stage } from '../kernel/stage';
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

test(
  'so does a drag of so many shapes that they are carried as a cargo',
  { timeout: 120_000 },
  async () => {
    const profile = { ...PROFILES[0], starts: [() => stage(gridOf(102, 6))] };
    const loads = [];
    const carrying = (end) => ({
      seed: 1,
      move: {
        name: 'carry',
        async make(hands) {
          await hands
            .do('run', 'selectAll')
            .startDrag(hands.on(hands.user.part('n0')), hands.anywhere());
          loads.push(hands.user.canvas.carrier.isLoaded);
          end(hands).do('release');
        },
      },
    });
    const steps = [
      (hands) => hands,
      (hands) => hands.do('key', 'Escape'),
      (hands) => hands.do('undo'),
    ].map(carrying);
    expect(await walk({ profile, seed: 1, editors: 1, steps })).toBeUndefined();
    expect(loads).toEqual([true, true, true]);
  },
);

test('a seed always gives the same walk', async () => {
  const stories = [[], []];
  for (const story of stories) await walk(planOf(PROFILES[0], 2, 9), { story });
  expect(stories[0].length).toBeGreaterThan(100);
  expect(stories[1]).toEqual(stories[0]);
});
