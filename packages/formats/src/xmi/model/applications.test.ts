import { applicationsOn, stereotypeNameOf, stereotypeOf, tagsOf } from '@armature/uml/model';
import { describe, expect, test } from 'vitest';
import { attribute, factsOf, modelFile, openModel, packaged } from '../../../test/xmi';

const primitive = (name) =>
  `<type href="pathmap://UML_LIBRARIES/UMLPrimitiveTypes.library.uml#${name}"/>`;
const MANY = '<upperValue value="*"/>';
const NAMESPACE = 'http:///schemas/Store/_1/0';

const PROFILE = modelFile(
  `<eAnnotations source="http://www.eclipse.org/uml2/2.0.0/UML">
    <contents xmi:type="ecore:EPackage" xmi:id="def" name="Store" nsURI="${NAMESPACE}" nsPrefix="db">
      <eClassifiers xmi:type="ecore:EClass" name="Table"><eAnnotations references="Table"/></eClassifiers>
    </contents>
  </eAnnotations>` +
    packaged(
      'Enumeration',
      'Engine',
      '<ownedLiteral name="in memory"/><ownedLiteral name="disk"/>',
    ) +
    packaged('Stereotype', 'Stored', attribute('rows', primitive('Integer'))) +
    packaged(
      'Stereotype',
      'Table',
      '<generalization general="Stored"/>' +
        attribute('base_Class', '<type href="pathmap://UML_METAMODELS/UML.metamodel.uml#Class"/>') +
        attribute('isView', primitive('Boolean')) +
        attribute('code', primitive('String')) +
        attribute('engine', '', 'type="Engine"') +
        attribute('sizes', primitive('Integer') + MANY) +
        attribute('notes', primitive('String') + MANY) +
        attribute('key', '<type href="pathmap://UML_METAMODELS/UML.metamodel.uml#Property"/>'),
    ),
  { root: 'Profile', id: 'profile', name: 'Store' },
);

const MODEL = modelFile(
  packaged('Class', 'A', attribute('id')) +
    `<profileApplication>
      <eAnnotations source="http://www.eclipse.org/uml2/2.0.0/UML"><references href="store.profile.uml#def"/></eAnnotations>
      <appliedProfile href="store.profile.uml#profile"/>
    </profileApplication>`,
  {
    declarations: `xmlns:db="${NAMESPACE}" xsi:schemaLocation="${NAMESPACE} store.profile.uml#def"`,
    beside: `<db:Table xmi:id="t" base_Class="A" rows="12" isView="true" code="007" engine="inmemory" sizes="1 2" key="id">
      <notes>one thing</notes></db:Table>`,
  },
);
const others = [{ name: 'store.profile.uml', data: PROFILE }];

test('with the profile at hand, values have its types', async () => {
  const { model, byId, warnings } = await openModel(MODEL, { others });
  expect(applicationsOn(model, byId('A'))).toEqual([byId('t')]);
  expect(byId('t').attributes).toEqual({
    rows: 12,
    isView: true,
    code: '007',
    engine: 'in memory',
    sizes: [1, 2],
    notes: ['one thing'],
  });
  expect(byId('t').references).toEqual({ $stereotype: [byId('Table').id], key: [byId('id').id] });
  expect(warnings).toEqual([]);
});

test('without it, a stand-in names the stereotype and its attributes, and values are text', async () => {
  const { model, byId, warnings } = await openModel(MODEL);
  const stereotype = stereotypeOf(model, byId('t'));
  expect(stereotypeNameOf(model, stereotype)).toBe('db::Table');
  expect(stereotype.parent).toBe(byId('profile').id);
  expect(tagsOf(model, stereotype).map(({ name }) => name)).toContain('rows');
  expect(byId('t').attributes).toMatchObject({ rows: '12', sizes: '1 2' });
  expect(warnings).toEqual([
    expect.stringContaining('store.profile.uml'),
    expect.stringMatching(/profiles were not found.*: db\.$/),
  ]);
});

describe.for(['uml', 'xmi'])('an export as .%s', (format) => {
  test.for([
    ['with', others],
    ['without', []],
  ])('%s the profile gives the same values and namespaces', async ([, given]) => {
    const { text } = await (await openModel(MODEL, { others: given })).write(format);
    const [original, again] = [
      await openModel(MODEL, { others }),
      await openModel(text, { others }),
    ];
    expect(factsOf(again.model)).toEqual(factsOf(original.model));
    expect(text).toContain(`xmlns:db="${NAMESPACE}"`);
    expect(text).toContain(`xsi:schemaLocation="${NAMESPACE} store.profile.uml#def"`);
    expect(text).toContain('<references href="store.profile.uml#def"/>');
  });

  test('of the profile still has its definition', async () => {
    const { text } = await (await openModel(PROFILE)).write(format);
    const { byId } = await openModel(MODEL, {
      others: [{ name: 'store.profile.uml', data: text }],
    });
    expect(text).toContain(`nsURI="${NAMESPACE}"`);
    expect(byId('t').attributes.rows).toBe(12);
  });
});

test('a definition does not refer to a stereotype that has been deleted', async () => {
  const profile = await openModel(PROFILE);
  expect((await profile.write('uml')).text).toContain('references="Table"');
  expect(profile.editor.edit('Delete', [{ kind: 'destroy', id: profile.byId('Table').id }])).toBe(
    true,
  );
  expect((await profile.write('uml')).text).not.toContain('references="Table"');
});

test('a profile in the same file is found by its name', async () => {
  const { model, byId, warnings } = await openModel(
    modelFile(
      packaged('Profile', 'My Profile', packaged('Stereotype', 'big one')) + packaged('Class', 'A'),
      {
        declarations: 'xmlns:My_Profile="http://www.example.org/schemas/p.xmi"',
        beside: '<My_Profile:big_one xmi:id="t"><base_Class xmi:idref="A"/></My_Profile:big_one>',
      },
    ),
  );
  expect(stereotypeNameOf(model, stereotypeOf(model, byId('t')))).toBe('My Profile::big one');
  expect(warnings).toEqual([]);
});

test('Eclipse UML2 1.x applies a stereotype in an annotation', async () => {
  const annotation =
    '<eAnnotations source="appliedStereotypes"><contents xmi:type="P_0:P__Entity" xmi:id="t" size="3"/></eAnnotations>';
  const { model, byId } = await openModel(
    modelFile(packaged('Class', 'A', annotation), {
      declarations: 'xmlns:P_0="http:///P_0.profile.uml2"',
    }),
  );
  expect(byId('t')).toMatchObject({ parent: byId('A').id, attributes: { size: '3' } });
  expect(stereotypeOf(model, byId('t')).name).toBe('Entity');
});

test('an application on nothing is reported, and handed back', async () => {
  const model = await openModel(
    modelFile('', { declarations: 'xmlns:p="urn:p"', beside: '<p:S base_Class="gone" a="b"/>' }),
  );
  expect(model.warnings).toEqual([expect.stringMatching(/not in the file.*: S\.$/)]);
  expect((await model.write('xmi')).text).toContain('<p:S base_Class="gone" a="b"/>');
});
