// Each side's history is a random walk with the real tools.

import {
  Comparison,
  conflictsIn,
  mergeVersions,
  outlineOf,
  settling,
  wordConflict,
} from '@armature/core/comparing';
import { parseDocument, serializeDocument, verifyRecords } from '@armature/model';
import { mergeDocuments } from '@armature/model/merge';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Dice } from '../random/dice';
import {
  compartmentsAreInPlace,
  elementsMatchViews,
  groupsFit,
  viewsHangTogether,
} from '../walk/invariants/references';
import { anyMove } from '../walk/preparation';
import { PROFILES } from '../walk/profiles';
import { Session } from '../walk/session';
import { reopen } from './branches';

const RUNS = Number(process.env.ARMATURE_MERGES ?? 8);
const RULES = [viewsHangTogether, elementsMatchViews, compartmentsAreInPlace, groupsFit];

async function versionsOf(profile, start, histories) {
  const session = new Session({ profile, seed: start, editors: 1, steps: [] });
  const [{ user }] = session.inspectors;
  const versions = [];
  for (const seeds of histories) {
    if (versions[0]) reopen(user, versions[0]);
    for (const seed of seeds) await session.take({ move: anyMove(profile, new Dice(seed)), seed });
    versions.push(parseDocument(user.save()));
  }
  return versions;
}

function expectSound(user, profile, when) {
  verifyRecords(user.domain.store.records());
  for (const { id } of user.editor.model.diagrams()) {
    user.editor.showDiagram(id);
    const flaws = [...RULES, ...profile.rules].flatMap((rule) => [...rule(user)]);
    expect([...flaws, ...user.notices], when).toEqual([]);
  }
}

const history = (minLength) =>
  fc.uniqueArray(
    fc.nat().map((seed) => seed + 1),
    { minLength, maxLength: 25, size: 'max' },
  );
const histories = fc
  .tuple(history(0), history(1), history(1))
  // A step's seed also gives the ids of what it makes, which no two histories may share.
  .map((all) => all.map((seeds, side) => seeds.map((seed) => (seed % 2 ** 28) * 4 + side)));

test.for(PROFILES)(
  'any two histories of $name merge to a sound document, which stays so however it is settled',
  { timeout: 20_000 * RUNS },
  async (profile) => {
    let conflictCount = 0;
    const property = fc.asyncProperty(fc.nat(), histories, async (start, seeds) => {
      const [base, ours, theirs] = await versionsOf(profile, start, seeds);
      const user = profile.editor();
      const merge = (...versions) => mergeVersions(user.domain, ...versions);
      for (const sides of [
        [ours, base],
        [base, ours],
        [ours, ours],
      ]) {
        expect(serializeDocument(merge(base, ...sides).data)).toBe(serializeDocument(ours));
      }
      verifyRecords(mergeDocuments(base, ours, theirs).data.records);

      const [{ data, conflicts }, swapped] = [merge(base, ours, theirs), merge(base, theirs, ours)];
      expect(swapped.conflicts.length > 0).toBe(conflicts.length > 0);
      if (conflicts.length === 0)
        expect(serializeDocument(swapped.data)).toBe(serializeDocument(data));
      conflictCount += conflicts.length;
      reopen(user, data);
      const words = [
        ...conflicts.flatMap((conflict) => Object.values(wordConflict(user.domain, conflict))),
        ...new Comparison(user.domain, base).differences.map(({ text }) => text),
        ...outlineOf(user.domain),
      ];
      expect(words.filter((text) => /undefined|NaN|\[object|is gone| $/.test(text))).toEqual([]);
      if (conflicts.length === 0) return expectSound(user, profile, 'merged');

      const dice = new Dice(start);
      for (const way of ['ours', 'theirs', 'singly']) {
        reopen(user, data);
        const take = (some, side) =>
          user.domain.stack.execute(settling(user.domain, some, side)).status === 'done';
        if (way !== 'singly') take(conflicts, way);
        for (const conflict of conflictsIn(user.editor.model)) {
          // An earlier choice may have taken away what one side needs.
          const sides = dice.oneIn(2) ? ['ours', 'theirs'] : ['theirs', 'ours'];
          expect(sides.some((side) => take([conflict], side))).toBe(true);
        }
        expectSound(user, profile, `settled: ${way}`);
        while (user.domain.stack.canUndo) user.domain.stack.undo();
        expect(user.save()).toBe(serializeDocument(data));
      }
    });
    await fc.assert(property, {
      seed: Number(process.env.ARMATURE_SEED ?? 8),
      numRuns: RUNS,
      endOnFailure: true,
    });
    expect(conflictCount).toBeGreaterThan(0);
  },
);
