import { set } from '@armature/model';
import { afterEach, describe, expect, test } from 'vitest';
import { twoClasses } from './drawing-board';

let user;
const start = () => (user = twoClasses());
afterEach(() => expect(user.faults).toEqual([]));

describe('typing members', () => {
  test('an attribute gets its visibility, type and multiplicity', () => {
    start().popUp('Order', 'Attribute').enter('- items: Item[0..*]');
    expect(user.read('items', 'type')).toEqual([user.element('Item')]);
    expect(['visibility', 'lower', 'upper'].flatMap((one) => user.read('items', one))).toEqual([
      'private',
      0,
      Infinity,
    ]);
    expect(user.textOf('Order')).toEqual(['Order', '- items: Item[0..*]']);
  });

  test('an operation gets its parameters, their defaults and its result', () => {
    start().popUp('Order', 'Operation').enter('+ add(item: Item, n: Integer = 1): Boolean');
    expect(user.read('add', 'ownedParameter.direction')).toEqual(['in', 'in', 'return']);
    expect(user.read('add', 'ownedParameter.type.name')).toEqual(['Item', 'Integer', 'Boolean']);
    expect(user.read('n', 'defaultValue').map(({ type }) => type)).toEqual(['uml.LiteralInteger']);
    expect(user.read('add', 'type.name')).toEqual(['Boolean']);
  });

  test.for([
    ['Attribute', '# /total: Real[1] = 0.5 {static, readOnly}', '# /total: Real = 0.5 {readOnly}'],
    ['Attribute', '~ note: String = "a, {b}: \\"c\\""', '~ note: String = "a, {b}: \\"c\\""'],
    [
      'Attribute',
      '"a: b": Map<String, Item>[2..5] {ordered, nonunique}',
      'a: b: Map<String, Item>[2..5] {ordered, nonunique}',
    ],
    ['Attribute', '数量', '数量'],
    ['Attribute', 'x: "Odd " = 1.0', 'x: Odd = 1.0'],
    ['Operation', 'all(): Item[0..*] {query, ordered}', 'all(): Item[0..*] {query, ordered}'],
    [
      'Operation',
      'swap(inout a: Item, out b: Item[0..*] {ordered}) {abstract, query}',
      'swap(inout a: Item, out b: Item[0..*]) {query}',
    ],
    ['Operation', '- all(): Item[1..*] {static}', '- all(): Item[1..*]'],
  ])('%s %s reads back as it was typed', ([kind, typed, shown]) => {
    start().popUp('Order', kind).enter(typed);
    expect(user.textOf('Order')[1]).toBe(shown);
    expect(user.part(shown).presentation.text).toBe(typed);
  });

  test.for([
    ['a: Item[2..1]', 'the lower bound is above the upper'],
    ['a: Item[x]', 'is no multiplicity'],
    ['a: Item[0..', 'A closing ] is missing'],
    ['a {sorted}', '“sorted” is not one of'],
    ['a: b: c', 'one colon too many'],
    ['f(): int = 0', 'A result cannot have a default'],
    ['a {subsets b}', 'has no “b” that it subsets'],
  ])('%s is refused, and the text stays open', ([text, reason]) => {
    start().popUp('Order', 'Attribute').enter(text);
    expect(user.domain.directEdit.session).toMatchObject({
      text,
      error: expect.stringContaining(reason),
    });
  });

  test('Enter goes on to the next row, each is one undo step, and a blank one leaves no trace', () => {
    const before = start().save();
    user.popUp('Order', 'Attribute').enter('a', 'b');
    expect(user.textOf('Order')).toEqual(['Order', 'a', 'b']);
    expect(user.domain.stack.canRedo).toBe(false);
    expect(user.undo().textOf('Order')).toEqual(['Order', 'a']);
    expect(user.undo().save()).toBe(before);
  });

  test('an operation that is typed in a blank attribute row goes among the operations', () => {
    start().popUp('Order', 'Attribute').enter('id: Integer', '+ ship()', '+ pay()');
    expect(user.read('Order', 'ownedAttribute.name')).toEqual(['id']);
    expect(user.read('Order', 'ownedOperation.name')).toEqual(['ship', 'pay']);
  });

  test('a double click on an empty compartment adds a row, and Tab goes from the name into the first', () => {
    const { x, y, height } = start().view('Order').bounds;
    user.doubleClick({ x: x + 30, y: y + height - 6 }).enter('pay()');
    user.view('Item').perform({ kind: 'directEdit', field: 'label' });
    user.domain.directEdit.advance(1);
    user.enter('price');
    expect(user.read('Order', 'ownedOperation.name')).toEqual(['pay']);
    expect(user.read('Item', 'ownedAttribute.name')).toEqual(['price']);
  });

  test('retyping an operation keeps the parameters that are still there', () => {
    start().popUp('Order', 'Operation').enter('f(a: Item, b, c)');
    const [a, b] = ['a', 'b'].map((name) => user.element(name).id);
    user.retype(user.view('f'), 'f(b, z, a: Item)');
    const parameters = user.read('f', 'ownedParameter');
    expect(parameters.map(({ name }) => name)).toEqual(['b', 'z', 'a']);
    expect([parameters[0].id, parameters[2].id]).toEqual([b, a]);
  });

  test('completion offers the types that match, those that start with the word first', () => {
    start().draw('Class', 'LineItem', 150, 400).popUp('Order', 'Attribute');
    const offered = (text) =>
      user.domain.directEdit.session.complete(text, text.length)?.options.map((one) => one.text);
    expect(offered('a: ite')).toEqual(['Item', 'LineItem', 'UnlimitedNatural']);
    expect(offered('a: Item')).toEqual([]);
    expect(offered('ite')).toBeUndefined();
  });
});

describe('a type that does not exist', () => {
  test('is implied, and goes when it is no longer named', () => {
    start().popUp('Order', 'Operation').enter('f(a: Mony, b: Mony): int');
    expect([...user.all('DataType'), ...user.all('PrimitiveType')].map(({ name }) => name)).toEqual(
      ['Mony', 'int'],
    );
    user.retype(user.view('f'), 'f(a: Money, b: Money): int');
    expect(user.all('DataType').map(({ name }) => name)).toEqual(['Money']);
    user.select('f').key('Delete');
    expect([...user.all('DataType'), ...user.all('PrimitiveType')]).toEqual([]);
  });

  test('gives way to a class of its name', () => {
    start()
      .popUp('Order', 'Attribute')
      .enter('buyer: Customer')
      .draw('Class', 'Customer', 150, 400);
    expect(user.read('buyer', 'type').map(({ type }) => type)).toEqual(['uml.Class']);
    expect(user.all('DataType')).toEqual([]);
  });
});

describe('a class box', () => {
  test('grows round its rows, also when a type that they name is renamed', () => {
    start().popUp('Order', 'Operation').enter('f(item: Item)');
    const { width } = user.view('Order').bounds;
    user.retype(user.view('Item'), 'AnItemWithAVeryLongNameIndeed');
    expect(user.textOf('Order')).toContain('f(item: AnItemWithAVeryLongNameIndeed)');
    expect(user.view('Order').bounds.width).toBeGreaterThan(width + 100);
    expect(user.view('AnItemWithAVeryLongNameIndeed').bounds.width).toBeGreaterThan(180);
  });

  test('keeps a height that the user gave it, and otherwise fits its rows', () => {
    start().popUp('Item', 'Attribute').enter('a', 'b').select('Order');
    user.dragBy(user.handle('s'), 0, 100).popUp('Order', 'Attribute').enter('c');
    expect(user.view('Order').bounds.height).toBe(162);
    const { height } = user.view('Item').bounds;
    user.select('b').key('Delete');
    expect(user.view('Item').bounds.height).toBe(height - 18);
  });

  test('is dragged by its rows, until a second click picks one', () => {
    start().popUp('Order', 'Attribute').enter('a', 'b').click({ x: 400, y: 500 });
    const { x } = user.view('Order').bounds;
    user.dragBy('a', 40, 0, { alt: false });
    expect(user.view('Order').bounds.x).toBeGreaterThan(x + 30);
    expect(user.click('a').selected).toEqual(['a']);
  });

  test('dragging a row reorders the model, or moves the member to another class', () => {
    start().popUp('Order', 'Attribute').enter('a', 'b', 'c').select('c');
    const { x, y } = user.view('a').bounds;
    user.drag('c', { x: x + 30, y: y + 2 });
    expect(user.read('Order', 'ownedAttribute.name')).toEqual(['c', 'a', 'b']);
    const item = user.view('Item').bounds;
    user.select('a').drag('a', { x: item.x + 30, y: item.y + 38 });
    expect(user.read('Item', 'ownedAttribute.name')).toEqual(['a']);
    expect(user.textOf('Order')).toEqual(['Order', 'c', 'b']);
  });

  test('shows the rows in the order of the model', () => {
    start().popUp('Order', 'Attribute').enter('a', 'b');
    user.editor.edit('Reorder', [set(user.element('b').id, { order: 'Z0' })]);
    expect(user.textOf('Order')).toEqual(['Order', 'b', 'a']);
  });

  test('a name with parameters makes a template, whose members can use them', () => {
    start()
      .retype(user.view('Item'), 'List<T, K: Order>')
      .popUp('List', 'Attribute')
      .enter('first: T');
    expect(user.textOf('List')).toEqual(['List', 'first: T', 'T, K: Order']);
    expect(user.read('first', 'type.owner.signature.template.name')).toEqual(['List']);
    user.connect('TemplateBinding', 'Order', 'List').retype(user.line, 'T -> String');
    expect(user.line.model.label).toBe('«bind»\n<T -> String>');
    user.retype(user.view('List'), 'List');
    expect([...user.all('TemplateBinding'), ...user.all('RedefinableTemplateSignature')]).toEqual(
      [],
    );
  });
});

test.for([
  ['x: String;', 'x: String'],
  ['x: Item[*] {unique, unordered}', 'x: Item[0..*]'],
  ['operator==(a: Item): Boolean', 'operator==(a: Item): Boolean'],
  [String.raw`path = "C:\temp"`, String.raw`path = "C:\\temp"`],
])('%s is taken as it is meant', ([typed, shown]) => {
  expect(start().popUp('Order', 'Attribute').enter(typed).textOf('Order')).toEqual([
    'Order',
    shown,
  ]);
});

test('an attribute subsets or redefines one that it inherits', () => {
  start()
    .connect('Generalization', 'Order', 'Item')
    .popUp('Item', 'Attribute')
    .enter('parts', 'size');
  user.popUp('Order', 'Attribute').enter('lines {subsets parts, redefines size}');
  expect(
    ['subsettedProperty.name', 'redefinedProperty.name'].map((path) => user.read('lines', path)),
  ).toEqual([['parts'], ['size']]);
  expect(
    user.retype(user.view('lines'), 'lines {redefines size}').read('lines', 'subsettedProperty'),
  ).toEqual([]);
});

test('an implied type gives way to a template’s parameter, outlives a package, and heeds a qualifier', () => {
  start()
    .choose('uml.Package')
    .drag({ x: 100, y: 350 }, { x: 600, y: 650 })
    .type('P')
    .draw('Class', 'Inner', 300, 480);
  user
    .popUp('Inner', 'Attribute')
    .enter('m: Money')
    .popUp('Item', 'Attribute')
    .enter('n: Money', 'q: P::Coin');
  user.popUp('Order', 'Attribute').enter('a: T').retype(user.view('Order'), 'Order<T>');
  expect(user.read('a', 'type.templateParameter')).toEqual(user.all('ClassifierTemplateParameter'));
  expect(user.read('q', 'type.qualifiedName')).toEqual(['Model::P::Coin']);
  expect(user.select('P').key('Delete', { mod: true }).read('n', 'type.name')).toEqual(['Money']);
});
