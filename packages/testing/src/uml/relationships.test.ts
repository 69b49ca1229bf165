import { clipboardText, paste, readPasted } from '@armature/core';
import { inflate, intersects } from '@armature/geometry';
import { create, destroy, set } from '@armature/model';
import { afterEach, describe, expect, test } from 'vitest';
import { DrawingBoard, twoClasses } from './drawing-board';

let user;
const start = () => (user = twoClasses());
afterEach(() => expect(user.faults).toEqual([]));

const label = (name) => user.line.children.find(({ model }) => model.type === `uml.${name}`);
const heads = () => [user.line.style.startArrow, user.line.style.endArrow];
const reconnect = (end, name) => {
  user.canvas.selection.set([user.line]);
  user.drag(user.handle(end), user.head(name));
};

describe('an association', () => {
  test.for([
    ['Association', ['none', 'none']],
    ['DirectedAssociation', ['none', 'open']],
    ['Aggregation', ['hollow-diamond', 'none']],
    ['Composition', ['diamond', 'none']],
  ])('%s has two ends, and its heads', ([tool, expected]) => {
    start().connect(tool, 'Order', 'Item');
    const [association] = user.all('Association');
    expect(user.read(association, 'memberEnd.type.name')).toEqual(['Item', 'Order']);
    expect(association.parent).toBe('root');
    expect(heads()).toEqual(expected);
  });

  test('has roles and multiplicities that are typed at its ends, clear of the shapes and the line', () => {
    start().connect('Composition', 'Order', 'Item');
    user
      .retype(label('targetRole'), '- lines [1..*] {ordered}')
      .retype(label('sourceMultiplicity'), '1');
    expect(user.read('lines', 'opposite.lower')).toEqual([1]);
    expect(user.read('lines', 'isComposite')).toEqual([true]);
    const [role, multiplicity] = [label('targetRole'), label('targetMultiplicity')];
    expect([role.model.label, multiplicity.model.label]).toEqual(['- lines {ordered}', '1..*']);
    const tip = user.line.tipAt('target');
    expect(role.bounds.x + role.bounds.width).toBeLessThan(tip.x);
    expect(role.bounds.y + role.bounds.height).toBeLessThan(tip.y - 4);
    expect(multiplicity.bounds.y).toBeGreaterThan(tip.y + 4);
  });

  test('that is directed gives its class an attribute, which follows a reconnection and goes with it', () => {
    start().draw('Class', 'Cart', 150, 400).connect('DirectedAssociation', 'Order', 'Item');
    expect(user.read('Order', 'ownedAttribute.name')).toEqual(['item']);
    expect(user.textOf('Order')).toEqual(['Order']);
    reconnect('source', 'Cart');
    expect(user.read('item', 'class.name')).toEqual(['Cart']);
    user.key('Delete', { mod: true });
    expect([...user.all('Property'), ...user.all('Association')]).toEqual([]);
  });

  test('follows the type of its end, and goes with either class', () => {
    start().draw('Class', 'Cart', 150, 400).connect('DirectedAssociation', 'Order', 'Item');
    user.editor.edit('Retype', [
      set(user.element('item').id, { references: { type: [user.element('Cart').id] } }),
    ]);
    expect(user.line.model.target).toBe(user.view('Cart').id);
    user.select('Cart').key('Delete', { mod: true });
    expect([...user.all('Property'), ...user.all('Association')]).toEqual([]);
  });

  test('class comes with a box that is tied to its line', () => {
    start()
      .connect('AssociationClass', 'Order', 'Item')
      .popUp('AssociationClass1', 'Attribute')
      .enter('quantity');
    expect(user.textOf('AssociationClass1')).toEqual(['AssociationClass1', 'quantity']);
    expect(user.read('AssociationClass1', 'ownedAttribute.name')).toEqual(['quantity']);
    expect(user.read('AssociationClass1', 'ownedEnd.type.name')).toEqual(['Item', 'Order']);
    expect(user.editor.model.viewsIn('main').filter(({ type }) => type === 'uml.tie')).toHaveLength(
      1,
    );
  });
});

describe('rules', () => {
  test.for([
    ['Generalization', 'Order', 'Order', 'A class cannot inherit from itself.'],
    [
      'Generalization',
      'Item',
      'Order',
      '“Order” inherits from “Item”, so this would make a cycle.',
    ],
    ['Generalization', 'Order', 'Item', '“Order” already inherits from “Item”.'],
    [
      'Generalization',
      'Order',
      'Payable',
      'A class cannot inherit from an interface. Draw an interface realization.',
    ],
    ['InterfaceRealization', 'Order', 'Item', 'An interface realization must end on an interface.'],
    [
      'TemplateBinding',
      'Order',
      'Item',
      '“Item” is no template. Give it parameters in its name, as in “List<T>”.',
    ],
    ['anchor', 'Order', 'Item', 'An anchor joins a comment or a constraint to its subject.'],
  ])('%s from %s to %s is refused with a reason', ([tool, from, to, reason]) => {
    const before = start()
      .draw('Interface', 'Payable', 150, 400)
      .connect('Generalization', 'Order', 'Item')
      .save();
    user.choose(`uml.${tool}`).press(user.head(from)).moveBy(0, 200).moveTo(user.head(to));
    expect(user.tool.command.refusal).toBe(reason);
    expect(user.release().save()).toBe(before);
  });

  test('a generalization belongs to the special class, also after a reconnection', () => {
    start().draw('Class', 'Cart', 150, 400).connect('Generalization', 'Order', 'Item');
    reconnect('source', 'Cart');
    expect([user.read('Cart', 'general.name'), user.read('Order', 'general')]).toEqual([
      ['Item'],
      [],
    ]);
  });

  test('drawing a generalization again that was deleted from the diagram shows the same one', () => {
    start().connect('Generalization', 'Order', 'Item').canvas.selection.set([user.line]);
    user.key('Delete').connect('Generalization', 'Order', 'Item');
    expect(user.all('Generalization').map(({ id }) => id)).toEqual([user.line.model.element]);
  });

  test('a class that is dropped in a package moves there, with its associations', () => {
    start()
      .connect('Association', 'Order', 'Item')
      .choose('uml.Package')
      .drag({ x: 100, y: 350 }, { x: 500, y: 600 })
      .type('sales');
    user.drag(user.head('Order'), { x: 300, y: 450 });
    expect(user.read('Order', 'qualifiedName')).toEqual(['Model::sales::Order']);
    expect(user.read('sales', 'packagedElement').map(({ type }) => type)).toEqual([
      'uml.Class',
      'uml.Association',
    ]);
  });

  test('a member cannot stand on the diagram', () => {
    start().choose('uml.Operation').moveTo({ x: 400, y: 400 });
    expect(user.tool.command.refusal).toBe('A model cannot hold an operation.');
  });
});

describe('notes', () => {
  test('an anchor says what a comment is about, and a constraint gets its context', () => {
    start()
      .draw('Comment', 'Two\nlines', 400, 400)
      .draw('Constraint', 'few: self.items->size() < 9', 150, 400);
    const comment = () => user.all('Comment')[0];
    user.choose('uml.anchor').drag('Two\nlines', user.head('Item')).key('Escape');
    expect(user.read(comment(), 'annotatedElement.name')).toEqual(['Item']);
    user.canvas.selection.set([user.line]);
    expect(user.key('Delete').read(comment(), 'annotatedElement')).toEqual([]);

    user.connect('anchor', 'Order', 'few');
    expect(
      ['context.name', 'specification.language', 'specification.body'].flatMap((path) =>
        user.read('few', path),
      ),
    ).toEqual(['Order', 'OCL', 'self.items->size() < 9']);
    user.select('Order').key('Delete');
    expect(user.read('few', 'constrainedElement.name')).toEqual(['Order']);
  });
});

describe('an object diagram', () => {
  test('has instances with slots, and links that are instances of associations', () => {
    start()
      .popUp('Order', 'Attribute')
      .enter('total: Real')
      .connect('Composition', 'Order', 'Item');
    void user.editor.addDiagram('object');
    user
      .draw('InstanceSpecification', 'o1: Order', 150, 150)
      .draw('InstanceSpecification', 'pen: Item', 600, 150);
    user.popUp('o1', 'Slot').enter('total = 12');
    expect(user.textOf('o1')).toEqual(['o1: Order', 'total = 12.0']);
    expect(user.read('o1', 'slot.value').map(({ type }) => type)).toEqual(['uml.LiteralReal']);
    user.popUp('o1', 'Slot').enter('tax = 1');
    expect(user.domain.directEdit.session.error).toBe('“Order” has no attribute “tax”.');
    user.domain.directEdit.cancel();

    const link = user.connect('Link', 'pen', 'o1').editor.model.get(user.line.model.element);
    expect(user.read(link, 'classifier')).toEqual(user.all('Association'));
    expect(user.read(link, 'slot.definingFeature.type.name')).toEqual(['Item', 'Order']);
    expect(user.read(link, 'slot.value.instance.name')).toEqual(['pen', 'o1']);
  });
});

test('the first UML shape on a freeform diagram brings a root, in the same step', () => {
  user = new DrawingBoard();
  user.open(new DrawingBoard().save());
  user.editor.edit('Clear', [destroy('root')]);
  const before = user.save();
  user.choose('uml.Class').click({ x: 200, y: 200 }).domain.directEdit.cancel();
  expect(user.read('Class1', 'qualifiedName')).toEqual(['Model::Class1']);
  expect(user.undo().save()).toBe(before);
});

describe('cases that other editors got wrong', () => {
  const copy = () => clipboardText(user.canvas.selectedViews);
  const pasteText = async (text) => paste(user.canvas, await readPasted(user.domain, text));

  test('three compositions keep their ends through saving and opening', async () => {
    start().draw('Class', 'B', 650, 300).draw('Class', 'C', 650, 450);
    for (const part of ['Item', 'B', 'C']) user.connect('Composition', 'Order', part);
    const { diagrams } = await user.api.describe();
    expect(new Set(diagrams[0].edges.map(({ points }) => JSON.stringify(points[0]))).size).toBe(3);
    user.open(user.save());
    expect((await user.api.describe()).diagrams).toEqual(diagrams);
  });

  test('deleting a class from the diagram that it owns is undone whole', () => {
    const { id } = start().element('Order');
    void user.editor.addDiagram('class', { owner: id });
    const diagram = user.editor.diagramId;
    user.editor.edit('Show', [
      create({
        id: 'v',
        kind: 'node',
        type: 'uml.class',
        parent: diagram,
        element: id,
        x: 0,
        y: 0,
      }),
    ]);
    const before = user.save();
    user.select('Order').key('Delete', { mod: true });
    expect([user.editor.model.get(diagram), user.editor.diagramId]).toEqual([undefined, 'main']);
    expect(user.undo().save()).toBe(before);
  });

  test('a line that is reconnected to a note becomes an anchor, and undo brings its kind back', () => {
    const before = start()
      .draw('Comment', 'Mind', 400, 400)
      .connect('Composition', 'Order', 'Item')
      .save();
    user.canvas.selection.set([user.line]);
    user.drag(user.handle('target'), 'Mind');
    expect([user.line.model.type, user.line.children.length, user.all('Association')]).toEqual([
      'uml.anchor',
      0,
      [],
    ]);
    expect(user.read(user.all('Comment')[0], 'annotatedElement.name')).toEqual(['Order']);
    expect(user.undo().save()).toBe(before);
    user.retype(label('targetRole'), 'items');
    expect([heads()[0], user.read('items', 'type.name')]).toEqual(['diamond', ['Item']]);
  });

  test('two classes that are cut and pasted have their association, with both ends', async () => {
    const text =
      (start().connect('DirectedAssociation', 'Order', 'Item').select('Order', 'Item'), copy());
    user.key('Delete');
    await pasteText(text);
    expect([user.line.model.source, user.line.model.target]).toEqual([
      user.view('Order').id,
      user.view('Item').id,
    ]);
    expect(
      user.read(user.editor.model.get(user.line.model.element), 'memberEnd.type.name'),
    ).toEqual(['Item', 'Order']);

    await pasteText(text);
    expect(
      user.read(user.editor.model.get(user.line.model.element), 'memberEnd.type.name'),
    ).toEqual(['Item2', 'Order2']);
    expect(user.read('Order2', 'ownedAttribute.association')).toEqual([user.all('Association')[1]]);
  });

  test('a class is pasted again after some text has been', async () => {
    start().popUp('Order', 'Attribute').enter('id: Integer').select('Order');
    await pasteText(copy());
    await pasteText('Some text');
    await pasteText((user.select('Order'), copy()));
    expect(user.textOf('Order3')).toEqual(['Order3', 'id: Integer']);
  });

  test('classes that are pasted into another document join its model', async () => {
    const text =
      (start().popUp('Order', 'Attribute').enter('item: Item', 'id: Integer').select('Order'),
      copy());
    user = new DrawingBoard();
    user.open(user.save().replaceAll('"root"', '"other"'));
    await pasteText(text);
    expect(user.all('Model')).toHaveLength(2);
    expect(user.read('Order', 'ownedAttribute.type.qualifiedName')).toEqual([
      'Model::Item',
      'PrimitiveTypes::Integer',
    ]);
  });
});

test('the labels of several ends on one side keep off each other, and off the shapes', () => {
  start().draw('Class', 'Cart', 650, 260).draw('Class', 'Bag', 650, 40);
  for (const name of ['Item', 'Cart', 'Bag']) {
    user.connect('Association', 'Order', name);
    user.retype(label('sourceRole'), `orderOf${name} [0..1]`);
  }
  const boxes = [...user.canvas.registry.all]
    .filter(({ model }) => (model?.kind === 'label' && model.label) || model?.type === 'uml.class')
    .map(({ bounds }) => inflate(bounds, -1));
  expect(boxes).toHaveLength(10);
  expect(
    boxes.filter((box) => boxes.some((other) => other !== box && intersects(box, other))),
  ).toEqual([]);
});
