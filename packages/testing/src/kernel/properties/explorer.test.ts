import { deleteExplored, elementAdvice } from '@armature/core';
import { ancestorsOf, create, destroy, set } from '@armature/model';
import { expect, test } from 'vitest';
import { HeadlessEditor } from '../../headless';
import { seededRandom } from '../routing-scenes';
import { Net } from './support';

const selectedElements = (net) => net.editor.selectedElements.map(({ id }) => id);

test('the explorer lists elements by owner, and names a nameless one by its ends or its type', () => {
  const net = new Net();
  expect(net.rows).toEqual(['Ready', 'Done', 'Work']);
  expect(net.explorer.rows.map(({ hasChildren }) => hasChildren)).toEqual([false, false, true]);
  net.expand('t1').editor.edit('Rename', [set('p1', { name: undefined })]);
  expect(net.rows).toEqual(['Place', 'Done', 'Work', '  Place → Work']);
});

test('PROP-6 a nameless end goes by its owner, in the explorer and in the table', () => {
  const net = new Net().expand('t1');
  net.editor.edit('Nest', [set('p1', { name: undefined, parent: 'p2' })]);
  expect(net.rows).toContain('  Done.Place → Work');
  net.clickRow('a1').openTab('advanced');
  const texts = ['Owner', 'Source', 'Target'].map((label) => net.field(label).text);
  expect(texts).toEqual(['Work', 'Done.Place', 'Work']);
});

test('the explorer follows the document that is opened, and is empty for one with no elements', () => {
  const net = new Net().clickRow('p1');
  const saved = net.save();
  net.open(new HeadlessEditor().save());
  expect([net.explorer.isEmpty, net.rows, selectedElements(net)]).toEqual([true, [], []]);
  net.open(saved);
  expect([net.explorer.isEmpty, net.rows]).toEqual([false, ['Ready', 'Done', 'Work']]);
});

test('the explorer has no parts for what is collapsed, and lets go of what is collapsed away', () => {
  const net = new Net();
  expect(net.explorer.registry.byModel('a1')).toBeUndefined();
  net.expand('t1').clickRow('p1').clickRow('a1', { shift: true });
  expect(selectedElements(net)).toEqual(['p1', 'a1']);
  net.expand('t1', false);
  expect(net.explorer.registry.byModel('a1')).toBeUndefined();
  expect(selectedElements(net)).toEqual(['p1']);
});

test('only one of the canvas and the explorer has a selection', () => {
  const net = new Net().click('p1View');
  net.clickRow('p2');
  expect([net.selected, selectedElements(net)]).toEqual([[], ['p2']]);
  net.click('t1View', { shift: true });
  expect([net.explorer.selection.parts, selectedElements(net)]).toEqual([[], ['t1']]);
  expect(selectedElements(net.clickRow('p2').click({ x: 600, y: 500 }))).toEqual([]);
  expect(selectedElements(net.clickRow('p2').key('Escape'))).toEqual([]);
});

test('the explorer’s selection outlasts an edit, and its undo', () => {
  const net = new Net().clickRow('p2');
  net.field('Name').commit('Over');
  expect(net.sheet.read().title).toBe('Place: Over');
  expect(net.undo().sheet.read().title).toBe('Place: Done');
});

test('NOTE-1 an element outlives its view in the explorer, and deleting it there takes all with it', () => {
  const net = new Net().click('p1View').key('Delete').expand('t1');
  expect(net.rows).toEqual(['Ready', 'Done', 'Work', '  Ready → Work']);
  const before = net.save();

  net.clickRow('a1').clickRow('p1', { shift: true }).clickRow('p2', { shift: true });
  deleteExplored(net.editor);
  expect(net.rows).toEqual(['Work']);
  expect(net.editor.model.get('p2View')).toBeUndefined();
  expect(net.element('t1').references?.feeds).toBeUndefined();
  expect(net.undo().save()).toBe(before);
  expect(net.notices).toEqual([]);
});

test('TYPE-6 advice, and a read-only editor, refuse a deletion in the explorer', () => {
  const veto = ({ kind }) => (kind === 'destroyElement' ? 'Places stay.' : undefined);
  const advised = new Net(elementAdvice.of({ id: 'staying', type: 'place', veto }));
  const readOnly = new Net([], { isReadOnly: true });
  for (const net of [advised, readOnly]) {
    deleteExplored(net.clickRow('p1').editor);
    expect(net.rows).toContain('Ready');
  }
  expect(advised.notices).toEqual(['Places stay.']);
  expect(readOnly.notices).toEqual(['This diagram is read-only.']);
});

test('a double click on a row selects its view, on the open diagram if it can, or says there is none', () => {
  const net = new Net();
  const first = net.editor.diagramId;
  net.editor.edit('Add', [
    create({ id: 'second', kind: 'diagram', type: net.editor.diagram.type, name: 'Second' }),
    create({
      id: 'twin',
      kind: 'node',
      type: 'rectangle',
      parent: 'second',
      element: 'p1',
      x: 0,
      y: 0,
    }),
  ]);
  const shownFor = (id) => {
    const { diagramId, selectedViews } = net.clickRow(id, { isDouble: true }).editor;
    return [diagramId, ...selectedViews.map((view) => view.id)];
  };
  expect(shownFor('p1')).toEqual([first, 'p1View']);
  net.editor.showDiagram('second');
  expect(shownFor('p1')).toEqual(['second', 'twin']);
  expect(shownFor('p2')).toEqual([first, 'p2View']);

  net.editor.edit('Remove', [destroy('p2View')]);
  expect(shownFor('p2')).toEqual([first]);
  expect(net.notices).toEqual(['This element is on no diagram.']);
});

test.each([1, 2, 3])('after random edits the rows are those of the model (seed %i)', (seed) => {
  const random = seededRandom(seed);
  const net = new Net();
  const { editor, explorer, domain } = net;
  const pick = (items) => items[random(items.length)];
  const elementsIn = (id) => editor.model.ownedBy(id).filter(({ kind }) => kind === 'element');
  const shownIn = (id) =>
    elementsIn(id).flatMap((element) => {
      const isExpanded = explorer.registry.byModel(element.id)?.visual.isExpanded;
      return [element.id, ...(isExpanded ? shownIn(element.id) : [])];
    });

  for (let step = 0; step < 200; step++) {
    const ids = domain.store.records().flatMap(({ kind, id }) => (kind === 'element' ? id : []));
    const [id, parent] = [pick(ids), pick([undefined, ...ids])];
    const add = () =>
      editor.edit('Add', [create({ id: `e${step}`, kind: 'element', type: 'place', parent })]);
    const toggle = () => {
      const row = pick(explorer.rows);
      explorer.setExpanded(row, !row.visual.isExpanded);
    };
    const move = () => {
      const isCycle = parent && [parent, ...ancestorsOf(editor.model, parent)].includes(id);
      if (!isCycle) editor.edit('Move', [set(id, { parent })]);
    };
    const remove = () => editor.edit('Delete', [destroy(id)]);
    const undo = () => net.undo();
    (id ? pick([add, add, add, toggle, toggle, move, move, remove, undo]) : add)();
    expect(
      explorer.rows.map(({ modelId }) => modelId),
      `step ${step}`,
    ).toEqual(shownIn(undefined));
  }
  expect(net.notices).toEqual([]);
});
