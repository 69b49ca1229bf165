import { LiveValidation, validateDocument } from '@armature/core';
import { create, destroy, set } from '@armature/model';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { applied, bounds, constraint, database, element, inherits, open, shop } from './shop';

const lines = (problems) => problems.map(({ element, message }) => `${element}: ${message}`).sort();
const problemsOf = (...roots) => lines(validateDocument(open(...roots).domain));

const result = element('Parameter', { direction: 'return' });
const taking = (type) => element('Parameter', { type: [type] });
const end = (id, fields = {}, ...rest) =>
  element(`Property #${id}`, { type: ['Order'], ...fields }, ...rest);
const association = (...ends) =>
  element('Association A', { memberEnd: ends.map(({ id }) => id) }, ...ends);
const machine = (...contents) =>
  element('StateMachine M', {}, element('Region R', {}, ...contents));
const transition = (source, target) =>
  element('Transition', { source: [source], target: [target] });
const slot = (feature, ...values) => element('Slot', { definingFeature: [feature] }, ...values);
const text = element('LiteralString');

test('a sound model has no problems', () => {
  const overloads = ['Order', 'Line'].map((type) =>
    element(`Operation add#add${type}`, {}, taking(type)),
  );
  const more = [
    element('Interface Order#same', {}, ...overloads),
    element('Class'),
    element('Class'),
  ];
  expect(problemsOf(shop(...more), database())).toEqual([]);
});

test.each([
  [
    [element('Class A', {}, inherits('B')), element('Class B', {}, inherits('A'))],
    ['A: It inherits from itself, through “B”.', 'B: It inherits from itself, through “A”.'],
  ],
  [
    [element('Interface I', {}, inherits('Order'))],
    ['I.0: The general “Order” is a class, which an interface cannot inherit from.'],
  ],
  [
    [element('Class F', { isFinalSpecialization: true }), element('Class A', {}, inherits('F'))],
    ['A.0: Nothing may inherit from “F”, which is final.'],
  ],
  [
    [element('Component Order#twin')],
    [
      'Order: Another component beside it is also called “Order”.',
      'twin: Another class beside it is also called “Order”.',
    ],
  ],
  [
    [
      element(
        'Class A',
        {},
        element('Operation f#1', {}, taking('Line')),
        element('Operation f#2', {}, taking('Line')),
      ),
    ],
    [1, 2].map(
      (id) => `${id}: Another operation beside it is also called “f”, with the same parameters.`,
    ),
  ],
  [
    [element('Class A', {}, element('Property p', {}, ...bounds(3, 2)))],
    ['p: Its lower bound, 3, is above its upper bound, 2.'],
  ],
  [
    [element('Interface I', {}, element('Operation f', { visibility: 'private' }, result, result))],
    [
      'f: It has 2 return parameters, and may have one.',
      'f: It is private, but the features of an interface are public.',
    ],
  ],
  [
    [element('Class A', {}, element('Operation f', { isAbstract: true }))],
    ['f: It is abstract, but its class “A” is not.'],
  ],
  [
    [element('Class A', {}, end('p', { isDerivedUnion: true, subsettedProperty: ['lines'] }))],
    [
      'p: It is a derived union, and so must be derived and read-only.',
      'p: It subsets “lines”, so its type must conform to “Line”.',
    ],
  ],
  [[association(end('x'))], ['A: It needs two ends, and has one.']],
  [[association(end('x'), element('Property y'))], ['A: One of its ends, “y”, has no type.']],
  [
    [association(end('x', { aggregation: 'shared' }), end('y'), end('z'))],
    ['A: Only an association with two ends can be an aggregation.'],
  ],
  [
    [association(end('x', { aggregation: 'composite' }), end('y', {}, ...bounds(0, '*')))],
    ['A: A part can belong to only one composite, but this allows several.'],
  ],
  [
    [
      element(
        'InstanceSpecification o',
        { classifier: ['Line'] },
        slot('lines'),
        slot('id', text, text),
        slot('id'),
      ),
    ],
    [
      'o.0: No classifier of “o” has the feature “lines”.',
      'o.1: It has 2 values, and its feature allows 1.',
      'o: It has more than one slot for “id”.',
    ],
  ],
  [
    [
      machine(
        element('Pseudostate i'),
        element('Pseudostate j'),
        element('FinalState f'),
        transition('f', 'f'),
        transition('i', 'f'),
        transition('i', 'f'),
      ),
    ],
    [
      'R: It has 2 initial states, and may have one.',
      'f: No transition may leave a final state.',
      'i: Only one transition may leave an initial state.',
    ],
  ],
  [[element('UseCase U', {}, element('Include', { addition: ['U'] }))], ['U: It includes itself.']],
  [[element('Dependency D', { client: ['Order'] })], ['D: It has no supplier.']],
  [
    [element('Class A', {}, element('Property p', { type: ['parts'] }))],
    ['p: Its type, “parts”, is a package and not a type.'],
  ],
  [
    [element('Interface I', {}, applied('Table'))],
    ['I: «Table» is for a class, not for an interface.'],
  ],
  [
    [constraint('C', 'lines->size( > 0')],
    ["C: It is not an OCL expression: line 1, column 14: Expected an expression, but found '>'."],
  ],
])('a fault is found (%#)', (more, expected) => {
  expect(problemsOf(shop(...more), database())).toEqual(expected);
});

test("a lost file is an error at each use, and another tool's library one warning", () => {
  const missing = (id, uri) =>
    element(`resource #${id}-file`, { uri }, element(`Class ${id}`, { $unresolved: true }));
  const uses = ['Lost', 'Lost', 'Date', 'Date'].map((type) =>
    element('Property', { type: [type] }),
  );
  const roots = [missing('Lost', 'lost.uml'), missing('Date', 'pathmap://LIB/types.uml')];
  const { domain } = open(element('Model M', {}, element('Class A', {}, ...uses)), ...roots);
  expect(validateDocument(domain)).toMatchObject([
    {
      element: 'A.0',
      severity: 'error',
      message: 'Its type, “Lost”, was not found in “lost.uml”.',
    },
    { element: 'A.1', severity: 'error' },
    { element: 'Date', severity: 'warning' },
  ]);
});

test('a lost stereotype is one error, however many carry it', () => {
  const lost = element('Stereotype Lost', { $unresolved: true });
  const carriers = ['A', 'B', 'C'].map((name) => element(`Class ${name}`, {}, applied('Lost')));
  const { domain } = open(
    element('Model M', {}, ...carriers),
    element('resource #file', { uri: 'lost.profile.uml' }, lost),
  );
  expect(validateDocument(domain)).toMatchObject([
    {
      element: 'Lost',
      severity: 'error',
      message: 'It is applied here, but was not found in “lost.profile.uml”.',
    },
  ]);
});

test('a broken constraint is a problem of the element, and a faulty one is its own, once', () => {
  const rules = [
    constraint('named', 'table <> null'),
    constraint('typo', 'self.tabel <> null'),
    constraint('endless', 'Sequence{1..1000000000}->notEmpty()'),
  ];
  expect(problemsOf(shop(), database({ rules }))).toEqual([
    'Line: The constraint “named” of «Table» is violated.',
    expect.stringMatching(/^endless: .* cannot be checked: .*The evaluation was stopped/),
    "typo: The constraint “typo” of «Table» cannot be checked: line 1, column 6: Table has no property 'tabel'.",
  ]);
});

test('a profile that is being drawn has its constraints checked, though nothing carries them', () => {
  const [profile] = database({
    rules: [constraint('typo', 'table <>')],
    more: [element('Stereotype Idle')],
  }).children;
  expect(problemsOf(profile)).toEqual([
    'Idle: It extends no metaclass, so nothing can carry it.',
    expect.stringMatching(/^typo: .* line 1, column 9: Expected an expression/),
  ]);
});

test('after any edits, live validation says what a fresh one does', () => {
  const classes = fc.constantFrom('Entity', 'Order', 'Line', 'Extra');
  const texts = ['Table.allInstances()->isUnique(name)', 'allParents()->size() = 1', 'nothing'];
  const add = (parent, type, references) =>
    create({ kind: 'element', type: `uml.${type}`, parent, references });
  const edits = fc.oneof(
    fc.tuple(classes, classes).map(
      ([id, name]) =>
        () =>
          set(id, { name }),
    ),
    fc.tuple(classes, classes).map(
      ([id, general]) =>
        () =>
          add(id, 'Generalization', { general: [general] }),
    ),
    fc.tuple(classes, fc.constantFrom('Shop', 'parts')).map(
      ([id, parent]) =>
        () =>
          set(id, { parent }),
    ),
    classes.map((id) => () => add(id, 'StereotypeApplication', { $stereotype: ['Table'] })),
    fc
      .constantFrom('Extra', 'Entity', 'Order.0', 'Order.1', 'Line.1', 'order')
      .map((id) => () => destroy(id)),
    fc.constantFrom(...texts).map((body) => () => set('rule.0', { attributes: { body: [body] } })),
    fc.constant('undo'),
  );
  let found = 0;
  fc.assert(
    fc.property(fc.array(edits, { minLength: 3, maxLength: 10 }), (steps) => {
      const [profile] = database({ rules: [constraint('rule', texts[0])] }).children;
      const { editor, domain, clock } = open(shop(element('Class Extra')), profile);
      const live = new LiveValidation(domain);
      live.start();
      for (const step of steps) {
        if (step === 'undo') domain.stack.undo();
        else editor.edit('Edit', [step()]);
        clock.advance(1000);
        expect(lines(live.problems.all)).toEqual(lines(validateDocument(domain)));
        found += live.problems.all.length;
      }
    }),
    { seed: 5, numRuns: 60 },
  );
  expect(found).toBeGreaterThan(100);
});
