import { existsSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { open } from '../../test/support';

const CORPUS = new URL('../../../../../shared/corpus/', import.meta.url);
const MANIFEST = new URL('manifest.json', CORPUS);

const entries = existsSync(MANIFEST)
  ? JSON.parse(readFileSync(MANIFEST, 'utf8')).filter(({ file }) => file.startsWith('drawio/'))
  : [];

test.skipIf(!existsSync(MANIFEST))('the corpus of real files has draw.io files to check', () => {
  expect(entries.length).toBeGreaterThanOrEqual(30);
});

test.for(entries)('$file has the counts and labels of the manifest', async ({ file, expected }) => {
  const { diagrams, write } = await open(readFileSync(new URL(file, CORPUS)));

  const counts = diagrams.map(({ nodes, edges }) => ({
    vertices: nodes.length,
    edges: edges.length,
  }));
  expect(counts).toEqual(expected.perPage);
  const labels = diagrams
    .flatMap(({ nodes }) => nodes)
    .map(({ label }) => label.replaceAll(/\s+/g, ' ').trim());
  expect(labels).toEqual(expect.arrayContaining(expected.labels));

  const reopened = await open(await write('armature'));
  expect(reopened.diagrams).toEqual(diagrams);
  expect(await reopened.write('armature')).toBe(await write('armature'));
});

/** The only shapes that may be drawn as plain ones. */
const FOREIGN = /^mxgraph\.(?!(?:flowchart|basic|arrows2|bpmn|er)\.)/;

test.for(entries)('every shape and arrowhead of $file is drawn as its own', async ({ file }) => {
  const { editor, records, warnings, write } = await open(readFileSync(new URL(file, CORPUS)));

  const plain = warnings.find((warning) => warning.startsWith('These draw.io shapes'));
  const names = plain?.replace(/^.*?: |\.$/g, '').split(', ') ?? [];
  expect(names.filter((name) => !FOREIGN.test(name))).toEqual([]);
  expect(warnings.join()).not.toMatch(/arrowheads|lie on a connection/);
  const types = records.filter(({ kind }) => kind === 'node').map(({ type }) => type);
  expect(types.filter((type) => editor.domain.notation.nodeType(type).id !== type)).toEqual([]);
  // A shape that had failed to draw would have been reported.
  await write('svg');
  expect(editor.domain.notation.faults.all).toEqual([]);
});
