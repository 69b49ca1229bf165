import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { openText } from '../../test/text-diagrams';
import { CORPUS_FILES, HAS_CORPUS, SHARED } from '../../test/xmi';

const FILES = CORPUS_FILES.filter(({ file }) => /^(mermaid|plantuml)\//.test(file));
const isNote = ({ type }) => type === 'note' || type === 'uml.comment';

test.skipIf(!HAS_CORPUS)('the corpus of real files has Mermaid and PlantUML to check', () => {
  expect(FILES.length).toBeGreaterThanOrEqual(16);
});

test.for(FILES)(
  '$file gives its nodes and edges',
  { timeout: 60_000 },
  async ({ file, expected }) => {
    const text = readFileSync(`${SHARED}corpus/${file}`, 'utf8');
    const { nodes, edges, record } = await openText(text, { laysOut: true });
    // A package's key is a path, and `[*]` is not listed.
    const idsOf = (some) =>
      some
        .map(({ id }) => record(id).imported.id.split('`').at(-1))
        .filter((id) => !id.startsWith('[*]'))
        .sort();
    const isGroup = ({ id, type }) =>
      ['container', 'uml.package'].includes(type) ||
      (type === 'uml.state' && nodes.some(({ parent }) => parent === id));
    const notes = new Set(nodes.filter(isNote).map(({ id }) => id));
    const plain = nodes.filter((node) => !isNote(node) && !isGroup(node));
    expect(idsOf(plain)).toEqual(expected.nodes.toSorted());
    expect(idsOf(nodes.filter(isGroup))).toEqual(expected.groups.toSorted());
    const drawn = edges.filter(({ source, target }) => !notes.has(source) && !notes.has(target));
    expect(drawn).toHaveLength(expected.edges);
  },
);
