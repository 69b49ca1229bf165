import { elementsOnly } from '@armature/core';
import { OclError } from '@armature/ocl';
import { METACLASSES } from '@armature/uml/model';
import { checkConstraints, evaluateOcl, OPERATIONS, UmlOcl } from '@armature/uml/ocl';
import { describe, expect, test } from 'vitest';
import { constraint, database, element, open, shop } from './shop';

const { model } = open(
  shop(),
  database(),
  element('Package Plain', {}, element('Class Loose')),
).editor;

const byName = (value) =>
  Array.isArray(value) ? value.map(byName) : value?.kind === 'element' ? value.name : value;
const ask = (context, text) => byName(evaluateOcl(model, model.get(context), text));

describe('API-4: expressions', () => {
  test.each([
    ['Shop', 'Class.allInstances()', ['Entity', 'Order', 'Line', 'Loose']],
    ['Shop', 'Stereotype.allInstances()->size() + PrimitiveType.allInstances()->size()', 0],
    ['Order', 'oclIsKindOf(uml::Classifier) and not oclIsTypeOf(UML::Classifier)', true],
    [
      'Shop',
      "ownedElement->select(oclIsTypeOf(Class))->any(c | c.name = 'Order').oclAsType(Class).general",
      ['Entity'],
    ],
    ['Line', 'getModel()', 'Shop'],
    ['Shop', 'getModel()', 'Shop'],
    ['Loose', 'getModel()', undefined],
    ['Loose', 'getModel().oclIsUndefined()', true],
    ['Line', 'qualifiedName', 'Shop::parts::Line'],
    ['lines', 'Sequence{lower, upper, isComposite, aggregation}', [1, Infinity, true, 'composite']],
    ['lines', 'aggregation = AggregationKind::composite and upper = * and upper > 5', true],
    ['lines', 'Tuple{far = opposite.name, by = association.name}', { far: 'order', by: 'has' }],
    ['Line', 'typedElement', ['lines']],
  ])('on %s, %s', (context, text, value) => expect(ask(context, text)).toEqual(value));

  test('an error gives its position, even where there is nothing to evaluate', () => {
    const asking = () => ask('Shop', 'Actor.allInstances()\n  .colour');
    expect(asking).toThrow(OclError);
    expect(asking).toThrow("line 2, column 4: Actor has no property 'colour'.");
    expect(() => ask('Shop', 'owner.name')).toThrow("line 1, column 7: Cannot get 'name' of null.");
  });
});

test.each([
  ['Order', 'allParents()', ['Entity']],
  ['Order', 'conformsTo(general->any(true)) and not general->any(true).conformsTo(self)', true],
  ['Order', 'allAttributes()', ['lines', 'id']],
  ['Order', 'getAllOperations().type', ['String']],
  ['Order', 'getAssociations()', ['has']],
  ['Order', 'getSourceDirectedRelationships().target', ['Entity']],
  ['Entity', 'getTargetDirectedRelationships().source.name->sortedBy(n | n)', ['Line', 'Order']],
  ['parts', 'allOwnedElements()->size()', 2],
  ['Line', 'allNamespaces()', ['parts', 'Shop']],
  ['Line', 'getNearestPackage().getAllAppliedProfiles()', ['Database']],
  ['lines', 'is(1, *) and isMultivalued() and isNavigable() and not opposite.isNavigable()', true],
  ['total', 'getReturnResult().type', 'String'],
  ['Order', 'getAppliedStereotypes()', ['Table']],
  ['Order', "getAppliedStereotype('Database::Table')", 'Table'],
  ['Entity', "getAppliedStereotype('Database::Table')", undefined],
  ['Line', "getAppliedSubstereotypes(getApplicableStereotype('Database::Table'))", ['Archive']],
  ['Order', "getValue(getAppliedStereotype('Table'), 'rows') + 1", 13],
  ['Order', "getValue(getAppliedStereotype('Table'), 'engine').name", 'log'],
  ['Shop', 'Database::Table.allInstances()', ['Order', 'Line']],
  ['Line', 'oclIsKindOf(Table) and not oclIsTypeOf(Table) and oclIsTypeOf(Class)', true],
  ['Order', 'table', 'orders'],
  ['Shop', 'Class.allInstances()->select(extension_Table <> null).extension_Table.rows', [12, 0]],
  ['Shop', 'Table.allInstances()->select(engine = Engine::heap)', ['Line']],
])('on %s, %s', (context, text, value) => expect(ask(context, text)).toEqual(value));

test('every operation is of a metaclass, and its body is sound', () => {
  const ocl = new UmlOcl(elementsOnly(model));
  for (const metaclass of Object.keys(OPERATIONS)) {
    expect(METACLASSES.has(metaclass)).toBe(true);
    const type = ocl.metaclasses.classes.get(metaclass);
    for (const { name, parameters, body } of type.operations) {
      expect(name).not.toBe('');
      const variables = parameters.map((one) => `let ${one.name} : ${one.type.name} = null in `);
      if (typeof body === 'string') ocl.compile(variables.join('') + body, type);
    }
  }
});

describe('API-4: the constraints of profiles', () => {
  function verdicts(id, profile) {
    const { model } = open(shop(), database(profile)).editor;
    return checkConstraints(model, model.get(id)).map(({ status, reason }) => reason ?? status);
  }

  test.each([
    "self.name = 'Order'",
    "self.base_Class.name = 'Order' and base_Class.ownedAttribute->size() = 1",
    "self.table = 'orders' and rows = 12 and engine = Engine::log",
    'self.isAbstract and not self.base_Class.isAbstract',
    'key->forAll(oclIsKindOf(Key)) and key->size() = 1',
    "context Table inv named:\n table.matches('[a-z]+')",
  ])('%s holds', (text) => {
    expect(verdicts('Order', { rules: [constraint('rule', text)] })).toEqual(['holds']);
  });

  test('they are inherited, and are not for elements without the stereotype', () => {
    const rules = [constraint('named', 'table <> null'), constraint('short', 'table.size() < 9')];
    expect(verdicts('Line', { rules })).toEqual([
      'broken',
      "line 1, column 7: 'size' does not apply to null.",
    ]);
    expect(verdicts('Entity', { rules })).toEqual([]);
  });

  test('one on a metaclass holds wherever its profile is applied', () => {
    const more = [
      constraint('concrete', 'not isAbstract', { constrainedElement: ['uml-metamodel.Class'] }),
    ];
    expect(verdicts('Entity', { more })).toEqual(['broken']);
    expect(verdicts('Line', { more })).toEqual(['holds']);
    expect(verdicts('id', { more })).toEqual([]);
  });
});
