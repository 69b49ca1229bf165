// What the random walk has found, each in the fewest steps.

import { withDiagram } from '@armature/core';
import { create, destroy, set } from '@armature/model';
import { expect, test } from 'vitest';
import { copy, pasteText } from '../kernel/arranging/support';
import { addElement, elementsOf, show, threeClassifiers } from '../kernel/elements/language';
import { USUAL, change, edge, node, select, stage } from '../kernel/stage';
import { twoClasses } from '../uml/drawing-board';
import { geometryOf } from './invariants/geometry';
import { PROFILES } from './profiles';
import { planOf, walk } from './walk';

const ofType = (user, type) => user.domain.store.records().filter((record) => record.type === type);

function expectAsIfReopened({ canvas, domain, editor }) {
  expect(geometryOf(canvas)).toEqual(withDiagram(domain, editor.diagramId, geometryOf));
}

function table() {
  const user = stage([node('A', 500, 400)])
    .choose('table')
    .click({ x: 200, y: 150 })
    .key('Escape');
  const rows = user.node(ofType(user, 'table')[0].id).childNodes;
  return { user, rows };
}

test('pasting a package into itself does not hang the editor', async () => {
  const user = threeClassifiers();
  show(user, 'p', 'package', 400, 300);
  const copied = copy(select(user, 'p'));
  change(user, set('p', { width: 600, height: 400 }));
  await pasteText(user, copied, { x: 700, y: 500 });
  expect(
    elementsOf(user, 'package')
      .map(({ parent }) => parent ?? 'top')
      .sort(),
  ).toEqual(['P', 'top']);
});

test('a table can be deleted while one of its cells is selected too', () => {
  const { user, rows } = table();
  select(user, rows[0].children[0].id, rows[0].parent.id).key('Delete');
  expect([ofType(user, 'table'), user.notices]).toEqual([[], []]);
});

test("a class can be deleted while its association's role is selected too", () => {
  const user = twoClasses().connect('Association', 'Order', 'Item');
  const [role] = user.line.children;
  user.retype(role, 'order');
  select(user, role.id, user.view('Item').id).key('Delete');
  expect([ofType(user, 'uml.class').length, user.notices]).toEqual([1, []]);
});

test('a table closes up behind a deleted row, though a row beneath is locked', () => {
  const { user, rows } = table();
  const { y } = rows[0].bounds;
  change(user, set(rows[1].id, { locked: true }));
  select(user, rows[0].id).key('Delete');
  expect([rows[1].bounds.y, user.notices]).toEqual([y, []]);
});

test("lines keep clear of a container's title from when it gets its first child", () => {
  const user = stage([...USUAL.slice(0, 4), edge('ac', 'A', 'C', { router: 'avoiding' })]);
  user.drag('B', { x: 540, y: 420 });
  expectAsIfReopened(user);
});

test("an association class's tie still meets its line after a class is resized", () => {
  const user = twoClasses().connect('AssociationClass', 'Order', 'Item').select('Order');
  user.press(user.handle('se')).moveBy(30, 10).canvas.scene.settle();
  user.moveBy(10, 10).canvas.scene.settle();
  expectAsIfReopened(user.release());
});

test('an association goes when an end that it owns is deleted', () => {
  const user = twoClasses().connect('Association', 'Order', 'Item');
  change(user, destroy(user.all('Property')[0].id));
  expect([user.all('Association'), ofType(user, 'uml.association')]).toEqual([[], []]);
});

test('a line that was copied before it was reconnected is not pasted between the wrong shapes', async () => {
  const user = threeClassifiers();
  change(user, create(edge('ab', 'a', 'b', { type: 'refers' })));
  const copied = copy(select(user, 'a', 'b'));
  change(user, set('ab', { target: 'i' }));
  await pasteText(user, copied);
  const { model } = user.editor;
  const lines = ofType(user, 'refers').filter(({ kind }) => kind === 'edge');
  expect(new Set(lines.map(({ target }) => model.get(target).element))).toEqual(new Set(['I']));
});

test("a port on a group's border does not stretch the group", () => {
  const user = select(threeClassifiers(), 'a', 'b').run('group');
  const group = user.canvas.selection.primary;
  const { bounds } = group;
  addElement(user, 'PORT', 'port');
  show(user, 'port', 'port', -50, -50, { parent: group.id, onBorder: { x: 1, y: 0.5 } });
  expect(group.bounds).toEqual(bounds);
});

test('a compartment cannot be grouped out of its class', () => {
  const user = twoClasses();
  const compartment = user.view('Item').children[0];
  select(user, user.view('Order').id, compartment.id).run('group');
  expect(user.editor.model.get(compartment.id).parent).toBe(user.view('Item').id);
});

test('deleting a group in a canonical package deletes its classes, and leaves none unshown', () => {
  const user = threeClassifiers();
  show(user, 'p', 'package', 400, 300);
  for (const id of ['a', 'i']) change(user, set(id, { parent: 'p', x: 20, y: 40 }));
  select(user, 'a', 'i').run('group').key('Delete');
  expect(
    elementsOf(user)
      .map(({ id }) => id)
      .sort(),
  ).toEqual(['B', 'P']);
});

test('Delete from model does not take a compartment out of a class that stays', () => {
  const user = twoClasses();
  const compartment = user.view('Item').children[0];
  select(user, user.view('Order').id, compartment.id).key('Delete', { mod: true });
  expect(user.editor.model.get(compartment.id)).toBeDefined();
  expect(user.notices).toEqual(['A compartment can be collapsed, but not deleted.']);
});

test('lines keep their saved routes when typing is cancelled after an edit from outside', () => {
  const user = stage([
    node('A', 100, 100),
    node('B', 500, 100),
    node('Text', 300, 120, { type: 'text', label: 'a', width: undefined, height: undefined }),
    edge('ab', 'A', 'B', { router: 'avoiding' }),
  ]);
  select(user.dragBy('A', 0, 8), 'Text')
    .key('F2')
    .domain.directEdit.setText('a\n'.repeat(9));
  const detour = [
    [220, 138],
    [240, 138],
    [240, 400],
    [480, 400],
    [480, 130],
    [500, 130],
  ];
  user.domain.store.transact('outside', (tx) =>
    tx.set('ab', { route: detour.map(([x, y]) => ({ x, y })) }),
  );
  user.domain.directEdit.cancel();
  expectAsIfReopened(user);
});

test('a duplicated diagram has one box for an association class whose line is in a group', () => {
  const user = twoClasses().connect('AssociationClass', 'Order', 'Item');
  user.select('Order', 'Item').run('group').run('diagram.duplicate');
  expect(ofType(user, 'uml.associationClassBox')).toHaveLength(2);
});

test('the router knows where a loop goes when another has lost its bends and joined its fan', () => {
  const loop = edge('bent', 'A', 'A', { router: 'avoiding', bendpoints: [{ x: 260, y: 60 }] });
  const user = stage([node('A', 100, 100), loop, edge('plain', 'A', 'A')]);
  change(user, set('A', { x: 101 }));
  change(user, set('A', { x: 200, y: 30 }));
  expect(user.part('bent').model.bendpoints).toBeUndefined();
  expectAsIfReopened(user);
});

test('a group cannot be made smaller than the classes in it', () => {
  const user = twoClasses().select('Order', 'Item').run('group');
  const group = user.canvas.selection.primary;
  const { bounds } = group;
  user.dragBy(user.handle('s'), 0, -20);
  expect(group.bounds).toEqual(bounds);
});

test("a duplicated group fits a class that has grown to its copy's name", () => {
  const user = twoClasses().draw('Class', 'AnItemOfAVeryLargeOrder', 650, 400);
  user.select('Order', 'AnItemOfAVeryLargeOrder').run('group');
  const { width } = user.canvas.selection.primary.bounds;
  expect(user.run('duplicate').canvas.selection.primary.bounds.width).toBeGreaterThan(width);
});

test('a group fits a member that is as wide as its name, also after a renaming', () => {
  const user = twoClasses().connect('Association', 'Order', 'Item');
  const [end] = user.all('Property');
  const [shown] = user.editor.showElements([end.id]);
  select(user, shown, user.view('Order').id).run('group');
  const group = user.canvas.selection.primary;
  user.select('Order').run('leaveGroup');
  expect(group.bounds).toEqual(user.part(shown).bounds);
  change(user, set(end.id, { name: 'aRatherLongName' }));
  expect(group.bounds).toEqual(user.part(shown).bounds);
});

test('a collapsed list stops saying that a member is hidden once that is shown again', () => {
  const user = twoClasses().popUp('Order', 'Attribute').enter('total');
  const { id, parent } = user.view('total').model;
  change(user, set(id, { hidden: true }), set(parent, { collapsed: true }));
  user.open(user.save());
  geometryOf(user.canvas);
  change(user, set(id, { hidden: undefined }));
  expectAsIfReopened(user);
});

test('F2 on a row whose first cell is hidden is no error', () => {
  const { user, rows } = table();
  change(user, set(rows[0].children[0].id, { hidden: true }));
  select(user, rows[0].id).key('F2');
  expect(user.notices).toEqual([]);
});

test('a line that ends on another, and leaves the same side of a shape, is saved as it reopens', () => {
  const user = stage([
    node('A', 376, 200),
    node('Box', 400, 294, { width: 96, height: 34 }),
    edge('carrier', 'A', 'Box', { router: 'avoiding' }),
    edge('rider', 'Box', 'carrier', { router: 'avoiding' }),
  ]);
  for (const y of [324, 318]) {
    change(user, set('A', { y }));
    expectAsIfReopened(user);
  }
});

test('a group with two views of one class is refused by a package before it is dropped', () => {
  const user = threeClassifiers();
  show(user, 'p', 'package', 400, 300);
  show(user, 'twin', 'class', 100, 200, { element: 'A' });
  const { id } = select(user, 'a', 'twin').run('group').canvas.selection.primary;
  expect(user.domain.edit('Move', [set(id, { parent: 'p' })]).refusal).toMatch(/shown twice/);
});

test('undo spares a value that another tab has set, even one that this tab once had', () => {
  const user = stage([node('A', 100, 100)]);
  change(user, set('A', { x: 200 }));
  change(user, set('A', { x: 300, y: 300 }));
  user.domain.store.transact('outside', (tx) => tx.set('A', { x: 200 }));
  expect(user.undo().undo().node('A').bounds).toMatchObject({ x: 200, y: 100 });
});

test('a package that undo opens again shows the class that another tab has put in it', () => {
  const user = threeClassifiers();
  show(user, 'p', 'package', 400, 300);
  const { element } = user.node('p').model;
  change(user, set('p', { collapsed: true }));
  const { type } = user.editor.model.get('A');
  user.domain.store.transact('outside', (tx) =>
    tx.create({ id: 'theirs', kind: 'element', type, name: 'Theirs', parent: element }),
  );
  expect(user.undo().editor.model.viewsIn('p')).toMatchObject([{ element: 'theirs' }]);
});

test('a line that runs beside the line that it ends on reopens as it was saved', () => {
  const user = stage([
    ...USUAL.slice(0, 5),
    edge('carrier', 'A', 'Inner', { router: 'avoiding', label: 'round' }),
    edge('rider', 'C', 'carrier', { router: 'avoiding' }),
  ]);
  user.run('selectAll').key('ArrowDown').key('ArrowUp');
  change(user, set('rider', { source: 'Inner' }));
  expectAsIfReopened(select(user, 'A', 'Inner').run('group'));
});

test('two views of one class, dropped into a package, are refused with a reason and no error', () => {
  const user = threeClassifiers();
  show(user, 'p', 'package', 400, 300);
  show(user, 'twin', 'class', 100, 200, { element: 'A' });
  const [before, told] = [user.save(), []];
  user.domain.notices.subscribe((notice) => told.push(notice));
  select(user, 'a', 'twin').drag({ x: 160, y: 115 }, { x: 500, y: 350 });
  expect(told).toMatchObject([{ tone: 'refusal', message: expect.stringContaining('already') }]);
  expect(user.save()).toBe(before);
});

test('a cell takes a long text, and stays as high as it is, if a row below it is locked', () => {
  const { user, rows } = table();
  const [cell] = rows[0].childNodes;
  const { height } = cell.bounds;
  change(user, set(rows[1].id, { locked: true }));
  change(user, set(cell.id, { label: 'Far too long for the cell that has it. '.repeat(4) }));
  expect([user.notices, cell.bounds.height]).toEqual([[], height]);
});

test('a line that comes to share a shape with the line that it ends on stays where it is saved', () => {
  const user = stage([
    ...USUAL.slice(0, 5),
    edge('carrier', 'A', 'Inner', { router: 'avoiding', label: 'round' }),
    edge('rider', 'C', 'carrier', { router: 'avoiding' }),
  ]);
  select(user, 'rider').press({ x: 190, y: 400 }).moveTo({ x: 223, y: 161 });
  user.moveTo({ x: 160, y: 114 }).release();
  expect(user.connection('rider').points).toEqual(user.part('rider').model.route);
});

test('a group follows a member that is as large as its element’s text, when that is restyled', () => {
  const user = twoClasses().connect('Association', 'Order', 'Item');
  const [shown] = user.editor.showElements([user.all('Property')[0].id]);
  select(user, shown, user.view('Order').id).run('group');
  const group = user.canvas.selection.primary;
  user.select('Order').run('leaveGroup');
  change(user, set(shown, { style: { bold: true, fontSize: 13.5 } }));
  expect(group.bounds).toEqual(user.part(shown).bounds);
});

test('Enter in a row whose list another tab has just collapsed keeps the text, and adds no row', () => {
  const user = twoClasses().popUp('Order', 'Attribute').enter('total');
  const { id, parent } = user.view('total').model;
  select(user, id).key('F2').domain.directEdit.setText('amount');
  user.domain.store.transact('outside', (tx) => tx.set(parent, { collapsed: true }));
  user.domain.directEdit.enter();
  expect(user.all('Property').map(({ name }) => name)).toEqual(['amount']);
});

test('a loop with one fixed end, that had no way round when it was routed, reopens as saved', () => {
  const route = [
    { x: 220, y: 115 },
    { x: 240, y: 115 },
    { x: 240, y: 80 },
    { x: 190, y: 80 },
    { x: 190, y: 100 },
  ];
  const fields = { router: 'avoiding', targetPort: { x: 0.5, y: 1 }, route };
  const user = stage([node('A', 100, 100), edge('loop', 'A', 'A', fields)]);
  expect(user.connection('loop').points).toEqual(route);
});

test('a label that an undo brings back stays where it was, though another has edited since', () => {
  const line = edge('ab', 'A', 'B', { label: 'x', labelPosition: { along: 0.3, automatic: true } });
  const user = stage([node('A', 100, 100), node('B', 500, 100), node('Far', 100, 500), line]);
  select(user, 'A').key('Delete');
  user.domain.store.transact('outside', (tx) => tx.set('Far', { label: 'Far off' }));
  expect(user.undo().editor.model.get('ab').labelPosition).toEqual(line.labelPosition);
});

test('a shape is not moved out into a container that is selected along with it', () => {
  const user = stage([
    node('Outer', 100, 100, { type: 'container', width: 400, height: 400 }),
    node('Middle', 20, 40, { type: 'container', parent: 'Outer', width: 300, height: 300 }),
    node('A', 20, 40, { parent: 'Middle' }),
  ]);
  select(user, 'Outer', 'A').key('ArrowUp', { mod: true, shift: true });
  expect([user.domain.stack.canUndo, user.notices]).toEqual([false, []]);
});

test('an edit that puts a shape inside its own child is refused with a reason', () => {
  const user = stage([
    node('Outer', 0, 0, { type: 'container' }),
    node('A', 0, 0, { parent: 'Outer' }),
  ]);
  expect(() => change(user, set('Outer', { parent: 'A' }))).toThrow(/itself/);
});

test('undo spares another’s bend that this writer has replaced and then brought back', () => {
  const user = stage([node('A', 100, 100), node('B', 500, 100), edge('ab', 'A', 'B')]);
  const outside = (fields) => user.domain.store.transact('outside', (tx) => tx.set('ab', fields));
  const theirs = [{ x: 300, y: 300 }];
  change(user, set('ab', { router: 'curved' }));
  outside({ bendpoints: theirs, label: 'For now' });
  change(user, set('ab', { bendpoints: [{ x: 300, y: 20 }] }));
  outside({ label: undefined });
  user.domain.store.transact('outside', (tx) => tx.set('B', { label: 'Elsewhere' }));
  const { router, bendpoints } = user.undo().undo().editor.model.get('ab');
  expect([router, bendpoints]).toEqual([undefined, theirs]);
});

test('undo keeps a shape that another has moved, though their undo has left only a part of that', () => {
  const user = stage([]);
  const outside = (fields) => user.domain.store.transact('outside', (tx) => tx.set('A', fields));
  change(user, create(node('A', 100, 100)));
  outside({ x: 200, y: 200 });
  change(user, set('A', { y: 210 }));
  outside({ x: 100 });
  expect(user.undo().undo().editor.model.get('A')).toMatchObject({ x: 100, y: 200 });
});

test('a line that ends on a very thin shape keeps to right angles', () => {
  const thin = node('Thin', 297, 410.08, { width: 53, height: 3.92 });
  const user = stage([node('A', 357, 367, { width: 6, height: 6 }), thin]);
  const fields = { router: 'avoiding', sourcePort: { x: 1, y: 0.5 } };
  change(user, create(edge('line', 'A', 'Thin', fields)));
  const [corner, tip] = user.editor.model.get('line').route.slice(-2);
  expect(tip.x === corner.x || tip.y === corner.y).toBe(true);
  expectAsIfReopened(user);
});

test('a copy of an entity that has lost all its rows gets none', () => {
  const user = stage([]).choose('entity-table').click({ x: 200, y: 150 }).key('Escape');
  const [{ id }] = ofType(user, 'entity-table');
  select(user, ...user.node(id).childNodes.map((row) => row.id)).key('Delete');
  select(user, id).run('duplicate');
  const [original, copied] = ofType(user, 'entity-table');
  expect([ofType(user, 'table-row'), copied.height]).toEqual([[], original.height]);
});

// These need a long history, so they are the walks themselves. A change to a profile's moves changes them.
test.for([
  ['undoing past another’s edit gives a line back its first route', 'uml', 1, 700_614],
  ['undoing past another’s edit places no label anew', 'logic', 1, 905_829],
  ['nor does it in a duplicated diagram', 'shapes', 1, 909_420],
  ['undo spares a label that both have typed', 'shapes', 2, 1_009_176],
  ['undo spares a bend that both have dragged', 'uml', 2, 908_078],
  ['undo spares a parent that both have changed', 'uml', 2, 912_138],
  ['a package shows a class that an undo has had to leave', 'modeling', 2, 800_179],
  ['a class that an undo has had to leave keeps its compartments', 'uml', 2, 800_978],
] as const)('%s', async ([, name, editors, seed]) => {
  const profile = PROFILES.find((one) => one.name === name)!;
  expect(await walk(planOf(profile, editors, seed))).toBeUndefined();
});

test('derived views are worked out again after an undo that another writer’s edit has crossed', async () => {
  const sequences = PROFILES.find(({ name }) => name === 'sequences');
  expect(await walk(planOf(sequences, 2, 379))).toBeUndefined();
});
