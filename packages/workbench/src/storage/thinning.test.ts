import { expect, test } from 'vitest';
import type { StoredVersion } from './entries';
import { surplusOf } from './thinning';

const HOUR = 3_600_000;
const DAY = 24 * HOUR;

/** Adds a version at each step, and thins them as the library does. */
function keptAfter(count: number, step: number, size = 1000) {
  let versions: StoredVersion[] = [];
  for (let revision = 1; revision <= count; revision++) {
    versions.unshift({ revision, savedAt: revision * step, size });
    const surplus = surplusOf(versions, revision * step);
    versions = versions.filter((version) => !surplus.includes(version));
  }
  return versions.map(({ savedAt }) => count * step - savedAt);
}

test('after a year of work there are versions of every age, and no more than 80', () => {
  const ages = keptAfter(365 * 24 * 6, HOUR / 6);
  const between = (from: number, to: number) =>
    ages.filter((age) => age >= from && age < to).length;
  expect(ages.length).toBeLessThanOrEqual(80);
  expect(between(0, HOUR)).toBe(6);
  expect(between(2 * HOUR, DAY)).toBeGreaterThanOrEqual(21);
  expect(between(DAY, 30 * DAY)).toBeGreaterThanOrEqual(28);
  expect(between(30 * DAY, 365 * DAY)).toBeGreaterThanOrEqual(10);
});

test('a huge document keeps fewer, but always the latest two', () => {
  expect(keptAfter(20, HOUR, 60_000_000)).toEqual([0, HOUR, 2 * HOUR]);
  expect(keptAfter(20, HOUR, 500_000_000)).toEqual([0, HOUR]);
});
