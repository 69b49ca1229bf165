import { describe, expect, test } from 'vitest';
import {
  CORPUS_FILES,
  CORPUS_MODELS,
  HAS_CHECKER,
  HAS_CORPUS,
  emfFailures,
  withoutProfileData,
  factsOf,
  openFromCorpus,
} from '../../test/xmi';

test.skipIf(!HAS_CORPUS)('the corpus of real files has models to check', () => {
  expect(CORPUS_MODELS.length).toBeGreaterThanOrEqual(30);
});

function expectManifest({ elements }, { counts, classifiers }) {
  const count = (metaclass) => elements.filter(({ type }) => type === metaclass).length;
  expect(Object.fromEntries(Object.keys(counts).map((one) => [one, count(one)]))).toEqual(counts);
  expect(elements.map(({ name }) => name)).toEqual(expect.arrayContaining(classifiers));
}

describe.for(CORPUS_MODELS)('$file', { timeout: 120_000 }, ({ file, expected }) => {
  test('has the counts and names of the manifest', async () => {
    const model = await openFromCorpus(file);
    expectManifest(model, expected);
  });

  test('has each diagram of the manifest drawn, or named in a warning', async () => {
    const { model, warnings } = await openFromCorpus(file);
    const notation = CORPUS_FILES.find((one) => one.file === file.replace(/\.uml$/, '.notation'));
    const types = Object.entries((notation?.expected ?? expected).diagramTypes);
    const drawable = types.filter(([type]) => /Class|Profile|Freeform/.test(type));
    const drawn = model.diagrams().filter(({ imported }) => imported && !imported.id.startsWith('EAID'));
    expect(drawn).toHaveLength(drawable.reduce((sum, [, count]) => sum + count, 0));
    if (drawable.length < types.length) expect(warnings.join()).toContain('cannot be drawn yet');
  });

  test('gives the same bytes each time', async () => {
    const save = async () => (await (await openFromCorpus(file)).write('armature')).text;
    expect(await save()).toBe(await save());
  });

  test.for(['uml', 'xmi'])('has the same values after export as .%s', async (format) => {
    const original = await openFromCorpus(file);
    const { text } = await original.write(format);

    const again = await openFromCorpus(file, text);
    expectManifest(again, expected);
    expect(factsOf(again.model)).toEqual(factsOf(original.model));
    const ids = ({ own }) => new Set(own.map(({ imported }) => imported?.id).filter(Boolean));
    const kept = ids(again);
    expect([...ids(original)].filter((id) => !kept.has(id))).toEqual([]);
  });
});

test.skipIf(!HAS_CORPUS || !HAS_CHECKER)(
  'Eclipse EMF loads every model as it is exported',
  { timeout: 300_000 },
  async () => {
    const files = {};
    for (const { file } of CORPUS_MODELS) {
      const { text } = await (await openFromCorpus(file)).write('uml');
      files[file] = withoutProfileData(text);
    }
    expect(emfFailures(files)).toEqual([]);
  },
);
