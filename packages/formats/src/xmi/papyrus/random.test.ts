import { PROFILES, Session, planOf } from '@armature/testing/walk';
import { expect, test } from 'vitest';
import { exportForPapyrus, faultsIn, viewsOf } from '../../../test/notation';
import { openDrawn } from '../../../test/xmi';

const SEEDS = Number(process.env.ARMATURE_EXPORTS ?? 1);
const OF_UML = PROFILES.filter(({ shapes }) => shapes.some((tool) => tool.startsWith('uml.')));

/** As it is when it has been to Papyrus and back, with the notation's XML kept in it. */
async function imported(text) {
  const { reopen } = await exportForPapyrus((await openDrawn(text)).editor);
  return (await (await reopen()).write('armature')).text;
}

test.for(OF_UML)(
  'after any edits of an imported $name diagram, the notation is sound and shows the same',
  { timeout: 60_000 * SEEDS },
  async (profile) => {
    for (let seed = 1; seed <= SEEDS; seed++) {
      const text = await imported(profile.starts[seed % profile.starts.length]().save());
      function start() {
        const user = profile.editor();
        user.open(text);
        return user;
      }
      const plan = planOf({ ...profile, starts: [start] }, 1, seed);
      const session = new Session(plan);
      for (const step of plan.steps) await session.take(step);
      expect(session.inspect(), `seed ${seed}`).toBeUndefined();

      const edited = await openDrawn(session.inspectors[0].text);
      const { uml, notation, warnings, reopen } = await exportForPapyrus(edited.editor);
      expect(faultsIn(notation, uml), `seed ${seed}`).toEqual([]);
      const [before, after] = [edited, await reopen()].map((one) =>
        viewsOf(one)
          .flatMap(({ shapes, lines }) => [...shapes, ...lines])
          .sort((a, b) => a.localeCompare(b)),
      );
      // Whatever is missing has been warned of.
      if (!warnings.some((one) => one.includes('Papyrus has no')))
        expect(after, `seed ${seed}`).toEqual(before);
    }
  },
);
