// Papyrus does not run here, so what is written is held against the files that it wrote itself.

import { readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { describe as described } from '@armature/core';
import { beforeAll, describe, expect, test } from 'vitest';
import { exportForPapyrus, factsIn, faultsIn, formsIn } from '../../../test/notation';
import { CORPUS_FILES, HAS_CORPUS, SHARED, openFromCorpus } from '../../../test/xmi';

const NOTATIONS = CORPUS_FILES.filter(({ file }) => file.endsWith('.notation'));

test.skipIf(!HAS_CORPUS)('the corpus of real files has notations to check', () => {
  expect(NOTATIONS.length).toBeGreaterThanOrEqual(10);
});

describe.for(NOTATIONS)('$file', { timeout: 120_000 }, ({ file }) => {
  const stem = basename(file, '.notation');
  const original = () => readFileSync(join(SHARED, 'corpus', file), 'utf8');
  let opened;
  beforeAll(async () => {
    opened = await openFromCorpus(file.replace(/notation$/, 'uml'));
    return () => (opened = undefined);
  }, 120_000);

  test('has every diagram drawn, with each of its shapes and lines', async () => {
    expect(opened.warnings.filter((one) => /be drawn/.test(one))).toEqual([]);
    const { diagrams } = await described(opened.editor);
    expect(diagrams).toHaveLength(original().match(/<notation:Diagram /g).length);
  });

  test('goes back just as it came', async () => {
    const { notation, warnings } = await exportForPapyrus(opened.editor, stem);
    const [ours, theirs] = [notation, original()].map(factsIn);
    const differing = Object.keys({ ...ours, ...theirs }).filter(
      (id) => !isDeepStrictEqual(ours[id], theirs[id]),
    );
    expect(differing.map((id) => [ours[id], theirs[id]]).slice(0, 3)).toEqual([]);
    expect(warnings.filter((one) => one.includes('Papyrus has no'))).toEqual([]);
  });

  test('has Papyrus’s own view types when it is written without the original', async () => {
    const { editor, model } = opened;
    model.transact('outside', (tx) => {
      for (const { id } of model.diagrams()) tx.set(id, { imported: undefined });
    });
    const { notation, uml } = await exportForPapyrus(editor, stem);
    expect(faultsIn(notation, uml, `${stem}.uml`)).toEqual([]);
    const ours = formsIn(notation);
    expect(ours.size).toBeGreaterThan(0);
    // Papyrus has added floating names over the years.
    const isSteady = (part) => !part.includes('FloatingName');
    const differences = [...formsIn(original())].flatMap(([key, { type, parts }]) => {
      const own = ours.get(key);
      // We list no inherited member, and Papyrus can draw any dependency as a plain one.
      if (own ? type === 'Dependency_Edge' : type.endsWith('Label')) return [];
      const [mine, theirs] = [own?.parts ?? [], parts].map((list) =>
        list
          .filter(isSteady)
          .sort((a, b) => a.localeCompare(b))
          .join(),
      );
      return own?.type === type && mine === theirs
        ? []
        : `${key}: ${type} ${theirs}, not ${own?.type} ${mine}`;
    });
    expect(differences).toEqual([]);
  });
});
