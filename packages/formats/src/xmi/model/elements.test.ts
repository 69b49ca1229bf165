import { describe, expect, test } from 'vitest';
import { NAMESPACES, attribute, modelFile, openModel, packaged } from '../../../test/xmi';

const open = (inside, options = {}) => openModel(modelFile(inside, options));
const A_AND_B = packaged('Class', 'A') + packaged('Class', 'B');

describe('a reference', () => {
  test.for([
    ['an attribute', '', 'type="B"'],
    ['an idref', '<type xmi:idref="B"/>', ''],
    ['an href', '<type href="#B"/>', ''],
    ['an href with its own file', '<type href="model.uml#B"/>', ''],
    ['an href with where its file once was', '<type href="platform:/resource/p/model.uml#B"/>', ''],
    ['a type and an address', '', 'type="uml:Class #B"'],
    ['a path of names', '', 'type="//B"'],
    ['a path of places', '', 'type="/0/@packagedElement.1"'],
    ['an id with a qualified name', '<type href="#B?M/B?"/>', ''],
    ['text', '<type>B</type>', ''],
  ])('may be %s', async ([, inside, attributes]) => {
    const { byId, warnings } = await open(
      packaged('Class', 'A', attribute('p', inside, attributes)) + packaged('Class', 'B'),
    );
    expect(byId('p').references).toEqual({ type: [byId('B').id] });
    expect(warnings).toEqual([]);
  });

  test.for([
    ['the association', '', 'memberEnd="p q"'],
    ['the ends', 'association="r"', ''],
    ['both', 'association="r"', 'memberEnd="p q"'],
  ])('between opposites may be written on %s', async ([, onEnd, onAssociation]) => {
    const { byId, values } = await open(
      packaged('Class', 'A', attribute('p', '', `type="B" ${onEnd}`)) +
        packaged('Class', 'B', attribute('q', '', `type="A" ${onEnd}`)) +
        packaged('Association', 'r', '', onAssociation),
    );
    expect(values('r', 'memberEnd')).toEqual(['p', 'q']);
    expect(values('q', 'association')).toEqual(['r']);
    expect(byId('r')).toMatchObject({ source: byId('A').id, target: byId('B').id });
  });

  test('to nothing is kept, reported and written back', async () => {
    const model = await open(packaged('Class', 'A', attribute('p', '', 'type="gone"')));
    expect(model.byId('gone').attributes).toEqual({ $unresolved: true });
    expect(model.warnings).toEqual([expect.stringMatching(/lead to no element.*: gone\.$/)]);
    expect(model.elements.map(({ type }) => type)).toEqual(['Model', 'Class', 'Property']);
    expect((await model.write('xmi')).text).toContain('xmi:idref="gone"');
  });
});

describe('the metaclass', () => {
  test('follows from the tag where none is stated', async () => {
    const { elements } = await open(
      '<nestedPackage name="P"><ownedStereotype name="S"><ownedOperation name="o"/></ownedStereotype></nestedPackage>',
    );
    expect(elements.map(({ type }) => type)).toEqual([
      'Model',
      'Package',
      'Stereotype',
      'Operation',
    ]);
  });

  test('is told under any prefixes', async () => {
    const { elements, byId } = await openModel(
      `<U:Model xmlns:U="http://www.omg.org/spec/UML/20110701" xmlns:x="http://www.omg.org/XMI" name="M">
        <packagedElement x:type="U:Interface" x:id="i" name="I"/></U:Model>`,
    );
    expect(elements).toEqual([
      { type: 'Model', name: 'M' },
      { type: 'Interface', name: 'I' },
    ]);
    expect(byId('i').name).toBe('I');
  });

  test('that is unknown is kept for export, and gives up the UML inside it', async () => {
    const model = await open(
      `<ownedMember xmi:type="lane" xmi:id="l" colour="red">${packaged('Actor', 'A')}</ownedMember>`,
    );
    expect(model.values('m', 'packagedElement')).toEqual(['A']);
    expect(model.warnings).toEqual([expect.stringMatching(/not part of UML 2.5.*: lane\.$/)]);
    expect((await model.write('xmi')).text).toContain(
      '<ownedMember xmi:type="lane" xmi:id="l" colour="red"/>',
    );
  });
});

test('the features of UML 2.0 get today’s names', async () => {
  const { values, warnings } = await open(`
    <ownedMember xmi:type="uml:Interface" xmi:id="I" name="I"/>
    <ownedMember xmi:type="uml:Class" xmi:id="A" name="A" packageableElement_visibility="private">
      <implementation xmi:id="r" contract="I"/>
      <ownedOperation xmi:id="o" type="I"><returnResult xmi:id="x" type="I"/></ownedOperation>
    </ownedMember>`);
  expect(values('m', 'packagedElement')).toEqual(['I', 'A']);
  expect(values('A', 'visibility')).toEqual(['private']);
  expect(values('A', 'interfaceRealization')).toEqual(['r']);
  expect(values('o', 'ownedParameter')).toEqual(['x']);
  expect(values('o', 'type')).toEqual(['I']);
  expect(warnings).toEqual([]);
});

test.for([
  [
    '<lowerValue xmi:type="uml:LiteralInteger"/><upperValue xmi:type="uml:LiteralUnlimitedNatural" value="*"/>',
    '',
    0,
    Infinity,
  ],
  [
    '<lowerValue xmi:type="uml:LiteralUnlimitedNatural" value="-1"/><upperValue xmi:type="uml:LiteralInteger" value="-1"/>',
    '',
    0,
    Infinity,
  ],
  [
    '<lowerValue xmi:type="uml:LiteralString" value="2"/><upperValue xmi:type="uml:LiteralInteger" value="*"/>',
    '',
    2,
    Infinity,
  ],
  ['<lowerValue value="1"/><upperValue value="5"/>', '', 1, 5],
  ['', 'lower="0" upper="3"', 0, 3],
  [
    '<xmi:Extension extender="MagicDraw"><modelExtension><upperValue xmi:type="uml:LiteralUnlimitedNatural" value="4"/></modelExtension></xmi:Extension>',
    '',
    1,
    4,
  ],
])('the bounds in %s %s are read', async ([inside, attributes, lower, upper]) => {
  const { values, warnings } = await open(
    packaged('Class', 'A', attribute('p', inside, attributes)),
  );
  expect([...values('p', 'lower'), ...values('p', 'upper')]).toEqual([lower, upper]);
  expect(warnings).toEqual([]);
});

test('a rule that Eclipse names as a precondition is one', async () => {
  const { values } = await open(
    packaged(
      'Class',
      'A',
      '<ownedOperation xmi:id="o" precondition="pre"><ownedRule xmi:id="pre"/><ownedRule xmi:id="other"/></ownedOperation>',
    ),
  );
  expect(values('o', 'precondition')).toEqual(['pre']);
  expect(values('o', 'ownedRule')).toEqual(['pre', 'other']);
});

test('a value that does not fit is reported, and handed back', async () => {
  const model = await open(packaged('Class', 'A', '', 'visibility="secret" isAbstract="TRUE"'));
  expect(model.byId('A').attributes).toEqual({ isAbstract: true });
  expect(model.warnings).toEqual([expect.stringContaining('visibility="secret"')]);
  expect((await model.write('xmi')).text).toContain('visibility="secret"');
});

test('a dependency that a class owns goes to the package', async () => {
  const dependency = '<ownedMember xmi:type="uml:Dependency" xmi:id="d" client="C" supplier="B"/>';
  const { values, byId, warnings } = await open(A_AND_B + packaged('Class', 'C', dependency));
  expect(values('d', 'owner')).toEqual(['M']);
  expect(byId('d')).toMatchObject({ source: byId('C').id, target: byId('B').id });
  expect(warnings).toEqual([expect.stringContaining('were moved')]);
});

test('a generalization in a package goes to the class that it names', async () => {
  const { values } = await open(
    A_AND_B + '<packagedElement xmi:type="uml:Generalization" specific="A" general="B"/>',
  );
  expect(values('A', 'general')).toEqual(['B']);
});

describe('an id that is repeated', () => {
  test('on the same element gives one', async () => {
    const { elements, warnings } = await open(
      packaged('Class', 'A') + packaged('Class', 'A', attribute('p')),
    );
    expect(elements.map(({ name }) => name)).toEqual(['M', 'A', 'p']);
    expect(warnings).toEqual([]);
  });

  test('on another keeps both, and an export tells them apart', async () => {
    const model = await open(packaged('Class', 'A') + packaged('Interface', 'A'));
    expect(model.elements.map(({ type }) => type)).toEqual(['Model', 'Class', 'Interface']);
    expect(model.warnings).toEqual([expect.stringMatching(/several elements.*: A\.$/)]);
    const again = await openModel((await model.write('uml')).text);
    expect(again.elements).toEqual(model.elements);
    expect(again.warnings).toEqual([]);
  });
});

test('reading twice gives the same bytes, even with no ids', async () => {
  const file = modelFile(
    '<packagedElement xmi:type="uml:Class" name="A"><ownedAttribute name="p" type="//A"/></packagedElement>'.repeat(
      2,
    ),
  );
  const [first, second] = [await openModel(file), await openModel(file, { name: 'other.xmi' })];
  expect((await second.write('armature')).text).toBe((await first.write('armature')).text);
  expect(first.own).toHaveLength(5);
});

test('the declared encoding is used', async () => {
  const text = modelFile(packaged('Class', 'Größe')).replace('UTF-8', 'windows-1252');
  const { elements } = await openModel(Buffer.from(text, 'latin1'));
  expect(elements[1].name).toBe('Größe');
});

test('Enterprise Architect’s types, notes and outside classes come from its extension', async () => {
  const beside = `<xmi:Extension extender="Enterprise Architect">
    <elements><element xmi:idref="A"><properties documentation="About A"/></element></elements>
    <connectors><connector><target xmi:idref="far"><model type="Interface" name="Far"/></target></connector></connectors>
    <primitivetypes>${packaged('Package', 'types', packaged('PrimitiveType', 'money') + packaged('PrimitiveType', 'String'))}</primitivetypes>
  </xmi:Extension>`;
  const members = ['money', 'String', 'far'].map((type, index) =>
    attribute(`p${index}`, `<type xmi:idref="${type}"/>`),
  );
  const model = await open(packaged('Class', 'A', members.join('')), {
    beside,
    namespaces: NAMESPACES.omg,
  });

  for (const { values, byId, own } of [model, await openModel((await model.write('uml')).text)]) {
    expect(['p0', 'p1', 'p2'].flatMap((id) => values(id, 'type'))).toEqual([
      'money',
      'String',
      'Far',
    ]);
    expect(byId('p1').references.type).toEqual(['uml-types.String']);
    expect(byId('far').type).toBe('uml.Interface');
    expect(own.find(({ type }) => type === 'uml.Comment').attributes.body).toBe('About A');
  }
});

test.for([
  ['cut short', modelFile(A_AND_B).slice(0, -30), /line \d+: the file is cut short/],
  [
    'with an entity',
    modelFile('<ownedComment body="&x;"/>').replace('?>', '?><!DOCTYPE a [<!ENTITY x "y">]>'),
    /not well formed/,
  ],
  ['of UML 1', '<XMI xmi.version="1.2"><XMI.content/></XMI>', /XMI 1.2, which holds UML 1/],
  [
    'with no UML',
    '<e:EPackage xmlns:xmi="http://www.omg.org/XMI" xmlns:e="urn:e"/>',
    /holds no UML model/,
  ],
  ['nested without end', modelFile('<nestedPackage>'.repeat(500)), /nested more than/],
])('a file %s is refused', async ([, text, message]) => {
  await expect(openModel(text)).rejects.toThrow(message);
});
