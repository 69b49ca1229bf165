import { fileSetsOf } from '@armature/core';
import { resourceOf } from '@armature/model';
import { describe, expect, test } from 'vitest';
import { attribute, modelFile, openModel, packaged } from '../../../test/xmi';

const typedBy = (href, options = {}) =>
  modelFile(
    packaged('Class', 'A', attribute('p', `<type xmi:type="uml:Class" href="${href}"/>`)),
    options,
  );
const TYPES = modelFile(packaged('Class', 'Money', attribute('cents')), { id: 't', name: 'Types' });

describe('another file', () => {
  test.for([
    ['its path', 'models/main.uml', 'lib/my types.uml'],
    ['its path from the main one', 'main.uml', '../lib/my types.uml'],
    ['its name alone', 'main.uml', 'my types.uml'],
  ])('is found by %s, and copied into a resource', async ([, name, other]) => {
    const href = '../lib/my%20types.uml#Money';
    const model = await openModel(typedBy(href), { name, others: [{ name: other, data: TYPES }] });

    expect(model.values('Money', 'ownedAttribute')).toEqual(['cents']);
    expect(resourceOf(model.model, model.byId('Money').id).attributes.uri).toBe(
      '../lib/my%20types.uml',
    );
    expect(model.elements.map((one) => one.name)).toEqual(['M', 'A', 'p']);
    expect(model.warnings).toEqual([]);
    expect((await model.write('uml')).text).toContain(`href="${href}"`);
  });

  test('may lead to a third, and back', async () => {
    const files = {
      'lib/b.uml': modelFile(
        packaged('Class', 'B', '<generalization><general href="c.uml#C"/></generalization>'),
        { id: 'b' },
      ),
      'lib/c.uml': modelFile(
        packaged('Class', 'C', attribute('back', '<type href="../model.uml#A"/>')),
        { id: 'c' },
      ),
    };
    const { values, byId } = await openModel(typedBy('lib/b.uml#B'), {
      findFile: async (path) => files[path],
    });
    expect(values('B', 'general')).toEqual(['C']);
    expect(byId('back').references.type).toEqual([byId('A').id]);
  });

  test.for([
    'https://example.org/a/types.uml',
    'file:/etc/types.uml',
    '/etc/types.uml',
    'C:\\a\\types.uml',
    '%2Fetc%2Ftypes.uml',
  ])('at %s is only looked for beside the model', async (uri) => {
    const asked = [];
    await openModel(typedBy(`${uri}#Money`), {
      name: 'model.xmi',
      findFile: async (path) => void asked.push(path),
    });
    expect(new Set(asked.map((path) => path.toLowerCase()))).toEqual(
      new Set(['model.notation', 'types.uml']),
    );
  });

  test.for([
    ['missing', [], /were not found.*: types\.uml\.$/],
    [
      'broken',
      [{ name: 'types.uml', data: TYPES.slice(0, -20) }],
      /could not be read.*: types\.uml \(line/,
    ],
    [
      'without the element',
      [{ name: 'types.uml', data: modelFile('', { id: 't' }) }],
      /no element.*: types\.uml#Money/,
    ],
  ])(
    'that is %s leaves a stand-in, which is written back as it came',
    async ([, others, warning]) => {
      const model = await openModel(typedBy('types.uml#Money'), { others });
      expect(model.byId('Money')).toMatchObject({
        type: 'uml.Class',
        attributes: { $unresolved: true },
      });
      expect(model.warnings[0]).toMatch(warning);
      expect((await model.write('uml')).text).toContain(
        '<type xmi:type="uml:Class" href="types.uml#Money"/>',
      );
    },
  );
});

test.for([
  ['pathmap://UML_LIBRARIES/UMLPrimitiveTypes.library.uml#String', 'uml-types.String'],
  ['pathmap://UML_LIBRARIES/UMLPrimitiveTypes.library.uml#//Real', 'uml-types.Real'],
  [
    'pathmap://UML2_LIBRARIES/UML2PrimitiveTypes.library.uml2#_IXlH8K86EdieaYgxtVWN8Q',
    'uml-types.Integer',
  ],
  ['http://www.omg.org/spec/UML/20161101/PrimitiveTypes.xmi#Boolean', 'uml-types.Boolean'],
  ['http://schema.omg.org/spec/UML/2.1/uml.xml#Integer', 'uml-types.Integer'],
  ['http://schema.omg.org/spec/UML/2.1/String', 'uml-types.String'],
  ['http://www.eclipse.org/uml2/5.0.0/Types#//String', 'uml-types.String'],
  ['pathmap://UML_METAMODELS/UML.metamodel.uml#Property', 'uml-metamodel.Property'],
  ['http://www.omg.org/spec/UML/20131001/UML.xmi#Class', 'uml-metamodel.Class'],
])('%s is the stock %s', async ([href, id]) => {
  const { byId, warnings } = await openModel(typedBy(href));
  expect(byId('p').references.type).toEqual([id]);
  expect(warnings).toEqual([]);
});

test.for([
  ['pathmap://UML_LIBRARIES/JavaPrimitiveTypes.library.uml#int', 'int'],
  ['pathmap://UML_LIBRARIES/EcorePrimitiveTypes.library.uml#EString', 'EString'],
  ['pathmap://UML2_LIBRARIES/EcorePrimitiveTypes.library.uml2#_ORTUYa86EdieaYgxtVWN8Q', 'EString'],
  ['pathmap://GENMYMODEL_LIBRARIES/GenMyModelPrimitiveTypes.library.uml#//Long', 'Long'],
])('%s is taken on trust as %s', async ([href, name]) => {
  const model = await openModel(typedBy(href));
  expect(model.values('p', 'type')).toEqual([name]);
  expect(model.warnings).toEqual([]);
  expect((await model.write('uml')).text).toContain(`href="${href}"`);
});

describe('of Papyrus’s three files', () => {
  const uml = { name: 'shop.uml', data: modelFile(packaged('Class', 'A')) };
  const di = { name: 'shop.di', data: '<xmi:XMI xmlns:xmi="http://www.omg.org/XMI"/>' };

  test('the .di opens the model', async () => {
    const { elements } = await openModel(di.data, { name: di.name, others: [uml] });
    expect(elements.map(({ name }) => name)).toEqual(['M', 'A']);
  });

  test('the .di alone asks for the model', async () => {
    await expect(openModel(di.data, { name: di.name })).rejects.toThrow('its model is in shop.uml');
  });

  test('a broken .notation is named, and the model opens', async () => {
    const others = [{ name: 'shop.notation', data: '<notation:Diagram' }];
    const { elements, warnings } = await openModel(uml.data, { name: uml.name, others });
    expect(elements).toHaveLength(2);
    expect(warnings).toEqual([expect.stringContaining('shop.notation (line 1')]);
  });
});

test('of files that come together, the one that uses the rest is opened', async () => {
  const { editor } = await openModel(TYPES);
  const files = [
    { name: 'a.profile.uml', data: modelFile('', { root: 'Profile' }) },
    { name: 'main.di', data: '' },
    { name: 'plan.drawio', data: '<mxfile/>' },
    { name: 'types.uml', data: TYPES },
    { name: 'main.uml', data: typedBy('lib/types.uml#Money') },
  ];
  const sets = await fileSetsOf(editor.domain.config, files);
  expect(sets.map(({ file, others }) => [file.name, others.length])).toEqual([
    ['main.uml', 3],
    ['plan.drawio', 0],
  ]);
});
