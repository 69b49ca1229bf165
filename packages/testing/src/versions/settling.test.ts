import { clipboardText, validateDocument } from '@armature/core';
import {
  conflictMarks,
  conflictsIn,
  mergeVersions,
  settling,
  wordConflict,
} from '@armature/core/comparing';
import { create, destroy, serializeDocument, set } from '@armature/model';
import { describe, expect, test } from 'vitest';
import { change, edge, node, select, stage } from '../kernel/stage';
import { bench, place, wire } from '../logic/bench';
import { twoClasses } from '../uml/drawing-board';
import { act, mergeStories } from './branches';

const editing =
  (...edits) =>
  (user) =>
    change(user, ...edits);
const wordsIn = ({ domain }) =>
  conflictsIn(domain.store)
    .map((one) => Object.values(wordConflict(domain, one)).join(' | '))
    .sort();

function settle(user, side) {
  const outcome = user.domain.execute(settling(user.domain, conflictsIn(user.editor.model), side));
  expect([outcome.status, user.notices, wordsIn(user)]).toEqual(['done', [], []]);
}

/** Taking either side gives just what that side had, and undoing that gives the merge again. */
function expectEitherSide(user, ourStory, theirStory) {
  const [, ours, theirs] = mergeStories(user, ourStory, theirStory);
  const [merged, words] = [user.save(), wordsIn(user)];
  for (const [side, data] of Object.entries({ ours, theirs })) {
    settle(user, side);
    expect(user.save(), side).toBe(serializeDocument(data));
    expect(user.undo().save()).toBe(merged);
  }
  return words;
}

describe('plain shapes', () => {
  const clash = (ours, theirs) =>
    expectEitherSide(stage(), editing(...[ours].flat()), editing(...[theirs].flat()));

  test('what is in conflict is marked, with the place that the other side gave it', () => {
    const user = stage();
    mergeStories(
      user,
      editing(set('A', { label: 'One' }), set('C', { x: 30, y: 300 })),
      editing(set('A', { label: 'Two' }), set('C', { x: 330, y: 310 })),
    );
    const marks = () =>
      Object.fromEntries(conflictMarks(user.canvas).map((mark) => [mark.view, mark.formerBox]));
    expect(marks()).toEqual({ A: undefined, C: expect.objectContaining({ x: 330, y: 310 }) });
    expect(Object.keys(marks()).sort()).toEqual(['A', 'C']);
    settle(user, 'ours');
    expect(conflictMarks(user.canvas)).toEqual([]);
  });

  test('each kind of conflict is worded, and can be settled either way', () => {
    expect([
      ...clash(set('Inner', { label: 'One' }), set('Inner', { label: 'Two' })),
      ...clash(set('A', { style: { fill: '#f00' } }), set('A', { style: { fill: '#00f' } })),
      ...clash(set('C', { parent: 'Box', x: 9, y: 50 }), set('C', { x: 30 })),
      ...clash(set('A', { width: 80 }), set('A', { width: 90 })),
      ...clash(
        set('ab', { target: 'C' }),
        set('ab', { target: undefined, targetPoint: { x: 5, y: 5 } }),
      ),
      ...clash(destroy('Box'), set('Inner', { label: 'Core' })),
      ...clash(create(edge('new', 'C', 'A')), destroy('C')),
      ...clash(destroy('Box'), set('C', { parent: 'Box' })),
      ...clash(set('C', { parent: 'Box' }), set('Box', { parent: 'C' })),
    ]).toMatchInlineSnapshot(`
      [
        "Box: both sides renamed One | renamed it to One | renamed it to Two",
        "Main: both sides changed the fill of A | set it to #f00 | set it to #00f",
        "Box: both sides moved C | put it at 9, 50 in Box | put it at 30, 400 on Main",
        "Main: both sides resized A | made it 80 by 60 | made it 90 by 60",
        "Main: both sides reconnected A → C | joined A to C | joined A to nothing, with an end at 5, 5",
        "Main: one side deleted Box, which the other still needs | deleted it | kept it, and worked on Core",
        "Main: one side deleted C, which the other still needs | kept it, and worked on C → A | deleted it",
        "Main: one side deleted Box, which the other still needs | deleted it | kept it, and worked on C",
        "Main: Box and C would be inside each other | put C in Box | put Box in C",
      ]
    `);
  });

  test('a lock does not keep a deletion from being taken', () => {
    expect(clash(destroy('C'), set('C', { locked: true }))).toHaveLength(1);
  });

  test('a side that no longer fits is refused, and the rest of "all" is taken', () => {
    const user = stage();
    mergeStories(
      user,
      editing(set('ab', { target: 'C' }), set('A', { label: 'One' })),
      editing(set('ab', { target: 'Inner' }), set('A', { label: 'Two' })),
    );
    change(user, destroy('Box'));
    user.domain.execute(settling(user.domain, conflictsIn(user.editor.model), 'theirs'));
    expect(user.part('A').model.label).toBe('Two');
    expect(settling(user.domain, conflictsIn(user.editor.model), 'theirs').refusal).toMatch(
      /no longer fits/,
    );
    settle(user, 'ours');
  });

  test("two members of a group each go where one side put them, though the group's corner moved", () => {
    const user = select(stage(), 'A', 'B', 'C');
    act(user, 'group');
    mergeStories(
      user,
      editing(set('A', { x: -50 })),
      editing(set('C', { x: -80 }), set('B', { y: -20 })),
    );
    expect(wordsIn(user)).toEqual([]);
    const cornerOf = (id) => [user.part(id).bounds.x, user.part(id).bounds.y];
    expect(['A', 'B', 'C'].map(cornerOf)).toEqual([
      [50, 100],
      [400, 80],
      [20, 400],
    ]);
    expect(user.node('A').parentNode.bounds).toEqual({ x: 20, y: 80, width: 500, height: 380 });
  });

  test("a line's bends stay where they were drawn when the other side gives it a new parent", () => {
    const user = stage();
    const into = (id, x) => set(id, { parent: 'Box', x, y: 100 });
    mergeStories(
      user,
      editing(into('A', 10), into('B', 150)),
      editing(set('ab', { bendpoints: [{ x: 500, y: 250 }] })),
    );
    expect(user.connection('ab').model.parent).toBe('Box');
    expect(user.connection('ab').points[1]).toEqual({ x: 500, y: 250 });
  });

  test('rows that both sides add to a table lie one beneath the other', () => {
    const row = (id, y) =>
      node(id, 0, y, { type: 'table-row', parent: 'T', width: 300, height: 30 });
    const user = stage([
      node('T', 0, 0, { type: 'table', width: 300, height: 60 }),
      row('r1', 0),
      row('r2', 30),
    ]);
    const grown = set('T', { height: 90 });
    mergeStories(
      user,
      editing(grown, create(row('last', 60))),
      editing(grown, set('r2', { y: 60 }), create(row('middle', 30))),
    );
    expect(['r1', 'middle', 'r2', 'last'].map((id) => user.part(id).bounds.y)).toEqual([
      0, 30, 60, 90,
    ]);
    expect([user.part('T').bounds.height, wordsIn(user)]).toEqual([120, []]);
  });
});

test('two wires into one input conflict', () => {
  const user = bench();
  place(user, 'one', 'constant', 100, 100);
  place(user, 'or', 'or', 100, 300);
  place(user, 'and', 'and', 300, 100);
  mergeStories(
    user,
    () => wire(user, 'one.out0', 'and.in0', 'ours'),
    () => wire(user, 'or.out0', 'and.in0', 'theirs'),
  );
  expect(wordsIn(user)).toMatchInlineSnapshot(`
    [
      "Main: both sides gave AND gate.Input 1 something that it can have only once | gave it wire Constant 0.Output → AND gate.Input 1 | gave it wire OR gate.Output → AND gate.Input 1",
    ]
  `);
  settle(user, 'theirs');
  expect([user.editor.model.elementsOfType('logic.wire').length, user.part('theirs').id]).toEqual([
    1,
    'theirs',
  ]);
});

describe('UML', () => {
  function shop() {
    const user = twoClasses().draw('Class', 'Bill', 650, 450).draw('Class', 'Note', 150, 450);
    user.popUp('Order', 'Attribute').enter('total: Real', 'item: Item');
    return user.connect('DirectedAssociation', 'Bill', 'Order');
  }
  const retyping = (name, text) => (user) => user.retype(user.view(name), text);
  const adding = (text) => (user) => user.popUp('Item', 'Attribute').enter(text);
  const deleting = (name) => (user) => change(user, destroy(user.element(name).id));
  const reconnecting = (name) => (user) =>
    change(user, set(user.line.id, { target: user.view(name).id }));

  test("a new shape of a class gets a row for the other side's new attribute, with the same bytes each time", () => {
    const user = shop();
    const versions = mergeStories(user, adding('price: Real'), () => {
      change(
        user,
        create({ id: 'second', kind: 'diagram', type: 'class', name: 'Second', parent: 'root' }),
      );
      user.editor.showDiagram('second');
      user.editor.showElements([user.element('Item').id]);
    });
    expect(serializeDocument(mergeVersions(user.domain, ...versions).data)).toBe(user.save());
    user.editor.showDiagram('second');
    expect(user.textOf('Item')).toEqual(['Item', 'price: Real']);
  });

  test("a box makes room for both sides' attributes, and a type that both implied is there once", () => {
    const [user, alone] = [shop(), shop()];
    mergeStories(user, adding('a: Money'), adding('b: Money'));
    alone.popUp('Item', 'Attribute').enter('a: Money', 'b: Money');
    expect(user.textOf('Item').sort()).toEqual(alone.textOf('Item').sort());
    expect(user.view('Item').bounds).toEqual(alone.view('Item').bounds);
    expect([user.all('DataType').length, wordsIn(user), validateDocument(user.domain)]).toEqual([
      1,
      [],
      [],
    ]);
  });

  test('a name and a type merge', () => {
    const user = shop();
    mergeStories(user, retyping('total', 'amount: Real'), retyping('total', 'total: Integer'));
    expect([user.textOf('Order')[1], wordsIn(user)]).toEqual(['amount: Integer', []]);
  });

  test('each kind of conflict is one, and settles to a valid model with the text that its side had', () => {
    const clash = (ourStory, theirStory) => {
      const user = shop();
      const texts = {};
      const look = () =>
        user.domain.store
          .records()
          .filter(({ kind }) => kind === 'element')
          .map(({ id }) => id)
          .filter((id) => !id.startsWith('uml-'))
          .sort();
      const noting = (side, story) => () => (
        story(user),
        (texts[side] = [look(), user.textOf('Bill')])
      );
      mergeStories(user, noting('ours', ourStory), noting('theirs', theirStory));
      const words = wordsIn(user);
      for (const side of ['ours', 'theirs']) {
        settle(user, side);
        expect([look(), user.textOf('Bill')], side).toEqual(texts[side]);
        expect(validateDocument(user.domain)).toEqual([]);
        user.undo();
      }
      return words;
    };
    expect([
      clash(retyping('total', 'amount: Real'), retyping('total', 'sum: Real')),
      clash(retyping('total', 'total: Integer'), retyping('total', 'total: String')),
      clash(retyping('total', 'total: Real[0..*]'), retyping('total', 'total: Real[2..5]')),
      clash(reconnecting('Item'), reconnecting('Note')),
      clash(deleting('Order'), retyping('total', 'sum: Real')),
      clash((user) => user.connect('DirectedAssociation', 'Bill', 'Item'), deleting('Item')),
    ]).toMatchInlineSnapshot(`
      [
        [
          "Order: both sides renamed amount | renamed it to amount | renamed it to sum",
        ],
        [
          "Order: both sides changed the type of total | set it to Integer | set it to String",
        ],
        [
          "Order: both sides gave total something that it can have only once | gave it lower value 0 and upper value * | gave it lower value 2 and upper value 5",
        ],
        [
          "Model: both sides reconnected Bill → Item | joined Bill to Item | joined Bill to Note",
        ],
        [
          "Model: one side deleted Order, which the other still needs | deleted it | kept it, and worked on sum",
        ],
        [
          "Model: one side deleted Item, which the other still needs | kept it, and worked on Bill → Item | deleted it",
        ],
      ]
    `);
  });

  test('keeping a class keeps the references to it that its deletion had cleared', () => {
    const user = shop();
    mergeStories(user, deleting('Item'), adding('price: Real'));
    settle(user, 'theirs');
    expect(user.read('item', 'type.name')).toEqual(['Item']);
  });

  test('a conflict is no part of the model', async () => {
    const user = shop();
    mergeStories(user, retyping('total', 'amount: Real'), retyping('total', 'sum: Real'));
    const [{ id }] = conflictsIn(user.editor.model);
    expect(JSON.stringify(await user.api.describe())).not.toContain(id);
    expect(clipboardText(user.select('Order').canvas.selectedViews)).not.toContain(id);
  });
});
