import fc from 'fast-check';
import { expect, test } from 'vitest';
import { SAMPLES, fileOf, opened, workOut } from '../../test/workout';

const RUNS = Number(process.env.DAMAGE_RUNS ?? 12);

/** Records go missing, and their fields and references come to hold other records' ids, or junk. */
function damagesTo(text) {
  const { records } = JSON.parse(text);
  const index = fc.nat(records.length - 1);
  const id = index.map((at) => records[at].id);
  const junk = fc.oneof(id, fc.constantFrom(null, 'gone', -5, 1e300, [], {}, true));
  return fc
    .array(fc.tuple(index, fc.nat(), fc.option(junk, { nil: undefined, freq: 2 })), {
      minLength: 1,
      maxLength: 6,
    })
    .map((damages) => {
      const copy = structuredClone(records);
      for (const [at, choice, value] of damages) {
        const record = copy[at];
        if (value === undefined || !record) {
          copy[at] = undefined;
          continue;
        }
        const places = [record, record.references, record.attributes].flatMap((holder) =>
          Object.keys(Object(holder)).map((key) => [holder, key]),
        );
        const [holder, key] = places[choice % places.length];
        if (typeof holder === 'object')
          holder[key] = holder === record.references ? [value] : value;
      }
      return fileOf(copy.filter(Boolean));
    });
}

test.for(Object.keys(SAMPLES))(
  'a damaged document opens, draws and can be edited: %s',
  { timeout: RUNS * 10_000 },
  async (name) => {
    const property = fc.asyncProperty(damagesTo(SAMPLES[name]), async (text) => {
      const user = await opened(text);
      const told = user.editor.warnings.join();
      await workOut(user, (id) => told.includes(id) || id.charCodeAt(0) % 8 === 0);
    });
    await fc.assert(property, { seed: 8, numRuns: RUNS, endOnFailure: true });
  },
);

test.for([0.2, 0.5, 0.8])('so can a model of which only the share %d is left', async (share) => {
  const user = await opened(SAMPLES.uml.slice(0, SAMPLES.uml.length * share));
  expect(user.editor.repairs[0]).toMatch(/cut short/);
  await workOut(user);
});

test('so can a model whose relationships run in rings', async () => {
  const element = (id, type, parent, fields) => ({
    id,
    kind: 'element',
    type: `uml.${type}`,
    name: id,
    parent,
    order: 'a0',
    ...fields,
  });
  const ring = (type, reference, [a, b]) => [
    element(`${type}1`, type, a, { source: a, target: b, references: { [reference]: [b] } }),
    element(`${type}2`, type, b, { source: b, target: a, references: { [reference]: [a] } }),
    element(`${type}3`, type, a, { references: { [reference]: [a] } }),
  ];
  const view = (id, type, x) => ({
    id: `${id} view`,
    kind: 'node',
    type,
    parent: 'd',
    order: 'a0',
    element: id,
    x,
    y: 0,
    leastHeight: 0,
  });
  const user = await opened(
    fileOf([
      element('M', 'Model'),
      element('P', 'Package', 'M'),
      element('A', 'Class', 'M', { references: { redefinedClassifier: ['B'] } }),
      element('B', 'Class', 'P', { references: { redefinedClassifier: ['A'] } }),
      element('a', 'Property', 'A', {
        references: { type: ['B'], redefinedProperty: ['b'], subsettedProperty: ['a'] },
      }),
      element('b', 'Property', 'B', { references: { type: ['A'], redefinedProperty: ['a'] } }),
      element('F', 'Profile', 'M'),
      element('S', 'Stereotype', 'F'),
      element('T', 'Stereotype', 'F'),
      element('applied', 'StereotypeApplication', 'A', { references: { $stereotype: ['S'] } }),
      ...ring('Generalization', 'general', ['A', 'B']),
      ...ring('Generalization', 'general', ['S', 'T']).map((one) => ({ ...one, id: `${one.id}s` })),
      ...ring('PackageImport', 'importedPackage', ['M', 'P']),
      ...ring('PackageMerge', 'mergedPackage', ['M', 'P']),
      { id: 'd', kind: 'diagram', type: 'class', parent: 'M', order: 'a0', name: 'Rings' },
      view('A', 'uml.class', 0),
      view('B', 'uml.class', 300),
      view('P', 'uml.package', 600),
    ]),
  );
  await workOut(user);
  const { queryAsJson } = await import('@armature/uml/ocl');
  const query = (text) => queryAsJson(user.editor.model, user.editor.model.get('A'), text).json;
  expect(query('allParents()->collect(name)->sortedBy(n | n)')).toEqual(['A', 'B']);
  expect(query("allFeatures()->exists(name = 'a')")).toBe(true);
  expect(query('owner.member->notEmpty()')).toBe(true);
});
