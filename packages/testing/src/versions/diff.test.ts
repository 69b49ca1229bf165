import { Comparison, ShownDifferences, outlineOf } from '@armature/core/comparing';
import { create, destroy, parseDocument, set } from '@armature/model';
import { describe, expect, test } from 'vitest';
import { USUAL, change, edge, node, select, stage } from '../kernel/stage';
import { bench, pin, place, wire } from '../logic/bench';
import { twoClasses } from '../uml/drawing-board';
import { act, sentencesOf } from './branches';

describe('plain shapes', () => {
  const said = (...edits) => sentencesOf(stage(), (user) => change(user, ...edits));

  test('each kind of edit has its sentence', () => {
    expect({
      added: said(create(node('New', 0, 0, { type: 'ellipse' })), create(edge('e', 'New', 'C'))),
      removed: said(destroy('Box'), destroy('A')),
      renamed: said(set('Inner', { label: 'Core' })),
      moved: said(set('Box', { x: 430, y: 280 })),
      nested: said(set('C', { parent: 'Box', x: 140, y: 60 }), set('Inner', { parent: 'main' })),
      resized: said(set('A', { x: 60, width: 160 })),
      reconnected: said(set('ab', { target: 'C' })),
      retyped: said(set('A', { type: 'diamond' })),
      restyled: said(set('A', { style: { fill: '#ff0000', bold: true } })),
      other: said(set('A', { rotation: 45, locked: true }), set('main', { name: 'Plan' })),
    }).toMatchInlineSnapshot(`
      {
        "added": [
          "Main: added arrow New → C",
          "Main: added ellipse New",
        ],
        "moved": [
          "Main: moved Box 30 right and 20 up",
        ],
        "nested": [
          "Box: moved Inner out onto Main",
          "Main: moved C into Box",
        ],
        "other": [
          "Plan: locked A",
          "Plan: set the rotation of A to 45",
          "Renamed Main to Plan",
        ],
        "reconnected": [
          "Main: reconnected A → B to end at C",
        ],
        "removed": [
          "Main: removed arrow A → B",
          "Main: removed container Box, with Inner",
          "Main: removed rectangle A",
        ],
        "renamed": [
          "Box: renamed Inner to Core",
        ],
        "resized": [
          "Main: resized A from 120 by 60 to 160 by 60",
        ],
        "restyled": [
          "Main: restyled A: bold on and fill #ff0000",
        ],
        "retyped": [
          "Main: retyped A from rectangle to diamond",
        ],
      }
    `);
  });

  test('a new order key counts only if it is a new place', () => {
    expect(said(set('A', { order: 'Zz' }))).toEqual([]);
    expect(said(set('B', { order: 'Zz' }))).toEqual(['Main: sent B backward']);
    expect(said(set('A', { order: 'a2V' }))).toEqual(['Main: brought A forward']);
  });

  test('what follows from an edit is left out', () => {
    const routed = stage([...USUAL, edge('cb', 'C', 'B', { router: 'avoiding', label: 'goes' })]);
    expect(sentencesOf(routed, (user) => user.dragBy('C', 0, 40))).toEqual([
      'Main: moved C 40 down',
    ]);

    const grouped = select(stage(), 'A', 'C');
    act(grouped, 'group');
    expect(sentencesOf(grouped, (user) => change(user, set('A', { x: -50 })))).toEqual([
      'Main: moved A 50 left',
    ]);

    const growing = stage([node('A', 0, 0, { style: { grow: true } })]);
    expect(
      sentencesOf(growing, (user) => change(user, set('A', { label: 'long '.repeat(40) }))),
    ).toHaveLength(1);
    expect(growing.node('A').bounds.height).toBeGreaterThan(60);
  });
});

test('Logic is told by its parts and wires', () => {
  const user = bench();
  place(user, 'one', 'constant', 100, 100);
  place(user, 'and', 'and', 300, 100);
  place(user, 'led', 'led', 500, 100);
  wire(user, 'one.out0', 'and.in0', 'wire');
  expect([
    sentencesOf(
      user,
      () => (place(user, 'not', 'or', 300, 300), wire(user, 'and.out0', 'led.in0')),
    ),
    sentencesOf(user, () => change(user, set('wire', { target: pin(user, 'and.in1') }))),
    sentencesOf(user, () =>
      change(user, set(user.part('one').model.element, { attributes: { value: 1 } })),
    ),
    sentencesOf(user, () => change(user, destroy('one'))),
  ]).toMatchInlineSnapshot(`
    [
      [
        "Main: added OR gate",
        "Main: added wire AND gate.Output → LED.Input 1",
      ],
      [
        "Main: reconnected Constant 0.Output → AND gate.Input 1 to end at AND gate.Input 2",
      ],
      [
        "Main: changed the value of the constant 1 from 0 to 1",
      ],
      [
        "Main: removed constant 1",
        "Main: removed wire Constant 1.Output → AND gate.Input 2",
      ],
    ]
  `);
});

function shop() {
  const user = twoClasses().draw('Class', 'Bill', 650, 450);
  user.popUp('Order', 'Attribute').enter('total: Real', 'count: Integer');
  user.popUp('Order', 'Operation').enter('pay(sum: Real): Boolean');
  return user.connect('DirectedAssociation', 'Order', 'Item');
}

describe('UML', () => {
  const said = (story) => sentencesOf(shop(), story);
  const retyped = (name, text) => said((user) => user.retype(user.view(name), text));

  test('a member is told of within its class, and its rows and boxes are not', () => {
    expect(retyped('total', 'amount: Real')).toEqual(['Order: renamed total to amount']);
    expect({
      type: retyped('total', 'total: Money'),
      bounds: retyped('total', 'total: Real[0..*] = 1'),
      visibility: retyped('total', '# total: Real {readOnly}'),
      parameters: retyped('pay', 'pay(sum: Integer, card: String): String'),
      added: said((user) => user.popUp('Item', 'Attribute').enter('price: Real[0..1]')),
      removed: said((user) => user.select('count').key('Delete')),
      moved: said((user) =>
        change(user, set(user.element('count').id, { parent: user.element('Bill').id })),
      ),
    }).toMatchInlineSnapshot(`
      {
        "added": [
          "Item: added property price: Real[0..1]",
        ],
        "bounds": [
          "Order: changed total: Real to total: Real[0..*] = 1.0",
        ],
        "moved": [
          "Order: moved count into Bill",
        ],
        "parameters": [
          "Order: changed pay(sum: Real): Boolean to pay(sum: Integer, card: String): String",
        ],
        "removed": [
          "Order: removed property count: Integer",
        ],
        "type": [
          "Order: retyped total from Real to Money",
        ],
        "visibility": [
          "Order: made total read only",
          "Order: set the visibility of total to protected",
        ],
      }
    `);
  });

  test('an element is told of once, however many records it takes', () => {
    expect({
      added: said((user) =>
        user
          .draw('Interface', 'Payable', 150, 500)
          .connect('InterfaceRealization', 'Bill', 'Payable'),
      ),
      associated: said((user) => user.connect('Composition', 'Order', 'Bill')),
      reconnected: said((user) =>
        change(user, set(user.line.id, { target: user.view('Bill').id })),
      ),
      deleted: said((user) => change(user, destroy(user.element('Order').id))),
      hidden: said((user) => user.select('Bill').key('Delete')),
      resized: said((user) => change(user, set(user.view('Bill').id, { width: 300 }))),
      packaged: said((user) => {
        user.draw('Package', 'billing', 150, 500);
        user.drag(user.head('Bill'), user.pointOf(user.view('billing').id));
      }),
    }).toMatchInlineSnapshot(`
      {
        "added": [
          "Bill: added interface realization Bill → Payable",
          "Model: added interface Payable",
        ],
        "associated": [
          "Model: added composition Order → Bill",
        ],
        "deleted": [
          "Model: removed class Order, with total, count, pay and item",
          "Model: removed directed association Order → Item",
        ],
        "hidden": [
          "Main: removed a view of Bill",
        ],
        "packaged": [
          "Model: added package billing",
          "Model: moved Bill into billing",
        ],
        "reconnected": [
          "Model: reconnected Order → Item to end at Bill",
        ],
        "resized": [
          "Main: resized Bill from 120 by 62 to 300 by 62",
        ],
      }
    `);
  });

  test('an outline lists the model and its diagrams', () => {
    expect(outlineOf(shop().domain).join('\n')).toMatchInlineSnapshot(`
      "model Model
        diagram Main
          class Order at 90, 119
          class Item at 590, 119
          class Bill at 590, 419
          directed association Order → Item
        class Order
          property total: Real
          property count: Integer
          operation pay(sum: Real): Boolean
            parameter sum: Real
          property item: Item
        class Item
        class Bill
        directed association Order → Item"
    `);
  });
});

describe('on the canvas', () => {
  test('marks and ghosts follow edits, and go without a trace', () => {
    const user = stage();
    user.canvas.viewport.resize({ width: 1000, height: 800 });
    const first = user.save();
    const shown = new ShownDifferences(user.editor, parseDocument(first));
    const marks = () => (
      user.wait(100),
      Object.fromEntries(shown.marks.map(({ view, kind }) => [view, kind]))
    );
    expect(marks()).toEqual({});

    change(
      user,
      destroy('Box'),
      create(node('New', 0, 0)),
      set('A', { label: 'Z' }),
      set('C', { x: 300 }),
    );
    expect(marks()).toEqual({ Box: 'removed', New: 'added', A: 'changed', C: 'moved' });
    expect(user.canvas.feedback.items.map(({ origin }) => origin)).toEqual([
      { x: 400, y: 300 },
      { x: 420, y: 340 },
    ]);
    expect(shown.marks.find(({ view }) => view === 'C').formerBox).toMatchObject({
      x: 100,
      y: 400,
    });

    user.undo();
    expect([marks(), shown.differences, user.save()]).toEqual([{}, [], first]);
    user.redo().wait(100);
    shown.dispose();
    expect(user.canvas.feedback.items).toEqual([]);
  });

  test('a comparison that follows edits says what a fresh one does', () => {
    const user = shop();
    const former = parseDocument(user.save());
    const following = new Comparison(user.domain, former);
    following.follow();
    user
      .retype(user.view('total'), 'sum: Integer')
      .select('Item')
      .key('Delete', { mod: true })
      .draw('Class', 'New', 50, 500)
      .undo();
    expect(following.differences).toEqual(new Comparison(user.domain, former).differences);
    expect(following.differences.length).toBeGreaterThan(2);
  });
});
