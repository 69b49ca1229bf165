// Each kind of diagram, as the samples have it, on its way to Papyrus and back.

import { readFileSync, readdirSync } from 'node:fs';
import { destroy } from '@armature/model';
import { describe, expect, test } from 'vitest';
import { SCAFFOLDING, exportForPapyrus, factsIn, faultsIn, viewsOf } from '../../../test/notation';
import { factsOf, openDrawn } from '../../../test/xmi';

const FOLDER = new URL('../../../../../public/examples/', import.meta.url);
const textOf = (name) => readFileSync(new URL(name, FOLDER), 'utf8');
const SAMPLES = readdirSync(FOLDER).filter(
  (name) => name.endsWith('.armature') && textOf(name).includes('"uml.'),
);

function cornersOf({ model, diagrams }) {
  const named = diagrams
    .flatMap(({ nodes }) => nodes)
    .filter(({ type }) => !SCAFFOLDING.test(type));
  const nameOf = ({ type, element }) =>
    model.get(element)?.name && `${type} ${model.get(element).name}`;
  return new Map(
    named
      .filter(nameOf)
      .filter((one, _, all) => all.filter((other) => nameOf(other) === nameOf(one)).length === 1)
      .map((one) => [nameOf(one), one]),
  );
}

describe.for(SAMPLES)('%s', (name) => {
  async function there() {
    const drawn = await openDrawn(textOf(name), { name });
    const exported = await exportForPapyrus(drawn.editor);
    return { drawn, exported, back: await exported.reopen() };
  }

  test('comes back with its model, its shapes in their places, and its lines', async () => {
    const { drawn, exported, back } = await there();
    expect(faultsIn(exported.notation, exported.uml)).toEqual([]);
    expect(
      [...exported.warnings, ...back.warnings].filter((one) => /left out|drawn/.test(one)),
    ).toEqual([]);
    expect(factsOf(back.model)).toEqual(factsOf(drawn.model));
    expect(viewsOf(back)).toEqual(viewsOf(drawn));
    // A sequence has only an order, and the tests' letters are not those that it was drawn with.
    if (drawn.diagrams[0].kind === 'sequence') return;
    const corners = cornersOf(back);
    const strays = [...cornersOf(drawn)].filter(
      ([key, { x, y }]) => Math.hypot(corners.get(key).x - x, corners.get(key).y - y) > 12,
    );
    expect(strays.map(([key]) => key)).toEqual([]);
  });

  test('goes there again unchanged, and stays sound as its elements are deleted', async () => {
    const { exported, back } = await there();
    const again = await exportForPapyrus(back.editor);
    expect(factsIn(again.notation)).toEqual(factsIn(exported.notation));
    const [{ nodes, edges }] = back.diagrams;
    for (const { element } of [
      edges.find((one) => one.element),
      nodes.findLast((one) => one.element),
    ]) {
      expect(back.editor.edit('Delete', [destroy(element)])).toBe(true);
      const less = await exportForPapyrus(back.editor);
      expect(faultsIn(less.notation, less.uml)).toEqual([]);
      const [before, after] = [
        await openDrawn((await back.write('armature')).text),
        await less.reopen(),
      ];
      expect(viewsOf(after)).toEqual(viewsOf(before));
    }
  });
});
