import { serializeDocument } from '@armature/model';
import { METACLASSES, ENUMERATIONS, ownedAsFor } from '@armature/uml/model';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  HAS_CHECKER,
  attribute,
  emfFailures,
  factsOf,
  modelFile,
  openModel,
  packaged,
} from '../../../test/xmi';
import { orderAt } from '../model/records';

const element = (id, metaclass, fields = {}) => ({
  id,
  kind: 'element',
  type: `uml.${metaclass}`,
  order: 'a0',
  ...fields,
});
const openRecords = (records) => openModel(serializeDocument({ records }));

const CONCRETE = [...METACLASSES.values()].filter(({ isAbstract }) => !isAbstract);
const SAMPLES = { String: 'a <b> & "c"', Integer: 3, Real: 1.5, UnlimitedNatural: '*' };

/** One element of every metaclass, with a value for every property that is stored. */
function everything() {
  const records = [];
  const concreteFor = (type) =>
    METACLASSES.get(type).isAbstract
      ? CONCRETE.find((one) => one.conformsTo(type))
      : METACLASSES.get(type);
  const add = (id, metaclass, fields) =>
    records.push(element(id, metaclass.name, { order: orderAt(records.length), ...fields }));
  for (const metaclass of CONCRETE) {
    const [id, attributes, references] = [metaclass.name, {}, {}];
    for (const property of metaclass.properties.values()) {
      const { name, type, storage } = property;
      if (storage === 'attribute') {
        const value =
          type === 'Boolean' ? !property.default : (SAMPLES[type] ?? ENUMERATIONS.get(type).at(-1));
        attributes[name] = property.isMany ? [value, value] : value;
      } else if (storage === 'children') {
        const narrower =
          name === 'ownedParameteredElement' && metaclass.properties.get('parameteredElement');
        const child = concreteFor(narrower ? narrower.type : type);
        // A wider property that holds one thing is filled by its subset.
        if (!property.isMany && metaclass.within(property).length > 1) continue;
        add(`${id}-${name}`, child, {
          parent: id,
          attributes: { $ownedAs: ownedAsFor(metaclass, child, name) },
        });
      } else if (storage === 'reference' && metaclass.within(property).length === 1) {
        add(`${id}-${name}`, concreteFor(type));
        references[name] = [`${id}-${name}`];
      }
    }
    add(id, metaclass, {
      attributes,
      references,
      ...(metaclass.properties.has('name') && { name: id }),
    });
  }
  return records;
}

/** The ends of a relationship only restate its properties, and these records have none. */
const withoutEnds = (facts) =>
  Object.entries(facts).map(([place, values]) => [place, { ...values, $ends: undefined }]);

describe.for(['uml', 'xmi'])('as .%s', (format) => {
  test('every property of every metaclass comes back', { timeout: 60_000 }, async () => {
    const original = await openRecords(everything());
    const again = await openModel((await original.write(format)).text);
    expect(original.own.length).toBeGreaterThan(METACLASSES.size);
    expect(Object.fromEntries(withoutEnds(factsOf(again.model)))).toEqual(
      Object.fromEntries(withoutEnds(factsOf(original.model))),
    );
  });

  test('any text comes back as it was', async () => {
    const pieces = fc.constantFrom(
      '<',
      '&amp;',
      '"',
      "'",
      ']]>',
      '\n',
      '\r\n',
      '\t',
      ' ',
      '\u0085',
      '\u2028',
      '😀',
      'é',
      '<!--',
      '&#1;',
      '<?xml a?>',
      'a',
    );
    const texts = fc.array(pieces, { maxLength: 8 }).map((all) => all.join(''));
    await fc.assert(
      fc.asyncProperty(texts, async (text) => {
        const original = await openRecords([
          element('m', 'Model', { name: text }),
          element('c', 'Comment', { parent: 'm', attributes: { body: text } }),
          element('b', 'OpaqueBehavior', { parent: 'm', attributes: { body: [text, '', text] } }),
        ]);
        const { values } = await openModel((await original.write(format)).text);
        expect([values('m', 'name'), values('c', 'body'), values('b', 'body')]).toEqual([
          [text],
          [text],
          [text, '', text],
        ]);
      }),
      { seed: 6, numRuns: 25 },
    );
  });

  test('a second export is the same as the first', async () => {
    const first = await (
      await openModel(modelFile(packaged('Class', 'A', attribute('p', '', 'type="A" lower="0"'))))
    ).write(format);
    expect((await (await openModel(first.text)).write(format)).text).toBe(first.text);
  });
});

test('each format has its namespace, and its address for the primitive types', async () => {
  const model = await openModel(
    modelFile(
      packaged(
        'Class',
        'A',
        attribute('p', '<type href="http://schema.omg.org/spec/UML/2.1/uml.xml#String"/>'),
      ),
    ),
  );
  const [{ text: uml }, { text: xmi }] = [await model.write('uml'), await model.write('xmi')];
  expect(uml).toContain('xmlns:uml="http://www.eclipse.org/uml2/5.0.0/UML"');
  expect(uml).toContain('href="pathmap://UML_LIBRARIES/UMLPrimitiveTypes.library.uml#String"');
  expect(xmi).toContain('xmlns:uml="http://www.omg.org/spec/UML/20131001"');
  expect(xmi).toContain('href="http://www.omg.org/spec/UML/20131001/PrimitiveTypes.xmi#String"');
});

test('a guard is a rule to Eclipse, and a child of its own to OMG', async () => {
  const model = await openModel(
    modelFile(
      packaged(
        'StateMachine',
        'S',
        '<region><transition xmi:id="t"><guard xmi:id="g"/></transition></region>',
      ),
    ),
  );
  expect((await model.write('uml')).text).toMatch(/xmi:id="t" guard="g">\s*<ownedRule /);
  expect((await model.write('xmi')).text).toMatch(/xmi:id="t">\s*<guard /);
});

test('what the file cannot hold is told', async () => {
  const { write } = await openRecords([
    element('m', 'Model', { name: 'bell\u0007' }),
    element('s', 'State', { parent: 'm', name: 'Loose' }),
    { id: 'g', kind: 'element', type: 'gate', order: 'a1' },
    { id: 'd', kind: 'diagram', type: 'freeform', name: 'Sketch', order: 'a2' },
    { id: 'n', kind: 'node', type: 'rectangle', parent: 'd', order: 'a0', x: 0, y: 0 },
  ]);
  expect((await write('uml')).warnings).toEqual([
    expect.stringMatching(/diagrams are left out: "Sketch"/),
    expect.stringMatching(/not UML.*: gate/),
    expect.stringMatching(/control characters.*: Model "bell"/),
    expect.stringMatching(/no place for.*: State "Loose"/),
  ]);
});

test('a document with no model is refused', async () => {
  await expect((await openRecords([])).write('uml')).rejects.toThrow('There is no UML model');
});

describe.skipIf(!HAS_CHECKER)('Eclipse EMF', { timeout: 120_000 }, () => {
  test('loads every property of every metaclass, and what UML does not allow, but not a faulty file', async () => {
    const whole = await (await openRecords(everything())).write('uml');
    const misfits = await openModel(
      modelFile(
        packaged('State', 'S', '', 'colour="red"') +
          packaged(
            'Class',
            'an id',
            attribute('p', '', 'type="S"') +
              attribute('q', '', 'type="gone"') +
              attribute('r', '', 'type="an id"'),
          ) +
          '<ownedComment annotatedElement="S"/>',
      ),
    );
    const files = {
      whole: whole.text,
      misfits: (await misfits.write('uml')).text,
      faulty: modelFile('<nothing/>'),
    };
    expect(whole.warnings).toEqual([]);
    expect(emfFailures(files)).toEqual([expect.stringContaining('faulty.uml')]);
  });
});
