import { isA } from '@armature/uml/model';
import { beforeAll, describe, expect, test } from 'vitest';
import {
  CORPUS_FILES,
  CORPUS_MODELS,
  HAS_CHECKER,
  HAS_CORPUS,
  emfFailures,
  factsOf,
  openFromCorpus,
  withoutProfileData,
} from '../../test/xmi';

const PATIENCE = 120_000;

test.skipIf(!HAS_CORPUS)('the corpus of real files has models to check', () => {
  expect(CORPUS_MODELS.length).toBeGreaterThanOrEqual(30);
});

function expectManifest({ elements }, { counts, classifiers }) {
  const count = (metaclass) => elements.filter(({ type }) => type === metaclass).length;
  expect(Object.fromEntries(Object.keys(counts).map((one) => [one, count(one)]))).toEqual(counts);
  expect(elements.map(({ name }) => name)).toEqual(expect.arrayContaining(classifiers));
}

const idsOf = ({ own }) => new Set(own.flatMap(({ imported }) => imported?.id ?? []));

const TYPED_AS = [
  ['Property', 'uml.attribute'],
  ['Operation', 'uml.operation'],
  ['Slot', 'uml.slot'],
  ['Constraint', 'uml.constraint'],
  ['Classifier', 'uml.class'],
];

const exported = new Map();

describe.for(CORPUS_MODELS)('$file', { timeout: PATIENCE }, ({ file, expected }) => {
  let original;
  beforeAll(async () => {
    original = await openFromCorpus(file);
    exported.set(file, (await original.write('uml')).text);
    return () => (original = undefined);
  }, PATIENCE);

  test('has the counts and names of the manifest', () => {
    expectManifest(original, expected);
  });

  test('has each diagram of the manifest drawn', () => {
    const notation = CORPUS_FILES.find((one) => one.file === file.replace(/\.uml$/, '.notation'));
    const types = Object.entries((notation?.expected ?? expected).diagramTypes);
    // The manifest does not count Enterprise Architect's.
    const drawn = original.model
      .diagrams()
      .filter(({ imported }) => imported && !imported.id.startsWith('EAID'));
    expect(drawn).toHaveLength(types.reduce((sum, [, count]) => sum + count, 0));
  });

  test('gives the same bytes each time', async () => {
    const again = await openFromCorpus(file);
    expect((await again.write('armature')).text).toBe((await original.write('armature')).text);
  });

  test('has texts that change nothing when they are typed as they are', () => {
    const { model, own, editor } = original;
    const { domain } = editor;
    const changed = own.flatMap((element) => {
      const [, id] = TYPED_AS.find(([metaclass]) => isA(element, metaclass)) ?? [];
      if (!id || element.source) return [];
      const type = domain.notation.nodeType(id);
      const view = { id: 'view', kind: 'node', type: id, parent: '' };
      const { text } = type.present(element, { model, view });
      const answer = type.parseLabel(text, element, model, view);
      // A refusal loses nothing.
      return typeof answer === 'string' || answer.length === 0 ? [] : [text];
    });
    expect(changed).toEqual([]);
  });

  test.for(['uml', 'xmi'])('has the same ids and values after export as .%s', async (format) => {
    const again = await openFromCorpus(file, (await original.write(format)).text);
    expectManifest(again, expected);
    expect(factsOf(again.model)).toEqual(factsOf(original.model));
    const kept = idsOf(again);
    expect([...idsOf(original)].filter((id) => !kept.has(id))).toEqual([]);
  });
});

test.skipIf(!HAS_CORPUS || !HAS_CHECKER)(
  'Eclipse EMF loads every model as it is exported',
  { timeout: 3 * PATIENCE },
  async () => {
    const files = {};
    for (const { file } of CORPUS_MODELS) {
      const text = exported.get(file) ?? (await (await openFromCorpus(file)).write('uml')).text;
      files[file] = withoutProfileData(text);
    }
    expect(emfFailures(files)).toEqual([]);
  },
);
