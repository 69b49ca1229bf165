import { existsSync, readFileSync, readdirSync } from 'node:fs';
import { writeDocument } from '@armature/core';
import { expect, test } from 'vitest';
import { flattened, pagesIn } from '../../../test/drawio-cells';
import { open } from '../../../test/support';

const CORPUS = new URL('../../../../../../shared/corpus/drawio/', import.meta.url);
const files = existsSync(CORPUS) ? readdirSync(CORPUS) : [];

test.skipIf(!existsSync(CORPUS))('the corpus of real files has draw.io files to write back', () => {
  expect(files.length).toBeGreaterThanOrEqual(30);
});

/** A file may list its cells in any order. Only that among siblings means anything. */
function byParent(cells) {
  const families = {};
  for (const cell of cells) (families[flattened(cell).parent ?? ''] ??= []).push(cell);
  return families;
}

function hasRepeatedIds({ cells }) {
  return new Set(cells.map((cell) => cell.attributes.id)).size < cells.length;
}

/** Repeated ids are mended on the way out, and so are the references to them. */
function withoutIds({ cells }) {
  const isId = (key) => ['id', 'parent', 'source', 'target'].includes(key);
  return cells.map((cell) => JSON.stringify(cell, (key, value) => (isId(key) ? '' : value))).sort();
}

const withoutRecordIds = (diagrams) =>
  JSON.parse(JSON.stringify(diagrams), (key, value) =>
    ['id', 'parent', 'source', 'target'].includes(key) ? '' : value,
  );

test.for(files)('%s goes back as it came, cell by cell', async (name) => {
  const bytes = readFileSync(new URL(name, CORPUS));
  const first = await open(bytes);
  // By way of our own format, which must keep all that the writer needs.
  const { editor } = await open(await first.write('armature'));
  const warnings = [];
  const written = await writeDocument(editor, 'drawio', undefined, (one) => warnings.push(one));
  expect(warnings).toEqual([]);

  const [before, after] = [pagesIn(bytes), pagesIn(written)];
  const headOf = ({ id, name: title, settings }) => ({ id, title, settings });
  expect(after.map(headOf)).toEqual(before.map(headOf));
  before.forEach((page, index) => {
    if (hasRepeatedIds(page)) expect(withoutIds(after[index])).toEqual(withoutIds(page));
    else expect(byParent(after[index].cells)).toEqual(byParent(page.cells));
  });

  const again = await open(written);
  expect(withoutRecordIds(again.diagrams)).toEqual(withoutRecordIds(first.diagrams));
  expect(await again.write('drawio')).toBe(written);
});
