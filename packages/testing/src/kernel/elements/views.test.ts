import { collapseCommand, nodeTypes, withPrecedence } from '@armature/core';
import { centerOf, intersects } from '@armature/geometry';
import { create, destroy, set } from '@armature/model';
import { describe, expect, test } from 'vitest';
import { change, node, select } from '../stage';
import { addElement, elementsOf, headerOf, modeler, show, threeClassifiers } from './language';

const get = (user, id) => user.domain.store.get(id);
const shownIn = (part) => part.childNodes.map(({ model }) => model.element);
const collapse = (user, part, isCollapsed) =>
  user.domain.execute(collapseCommand([part], isCollapsed));

describe('NOTE-1 an element with two views', () => {
  function twice() {
    const user = threeClassifiers();
    show(user, 'i2', 'interface', 400, 300, { element: 'I' });
    return user;
  }

  test('has one name, and each view its own place and style', () => {
    const user = twice().doubleClick('i').type('Shape').dragBy('i2', 50, 0);
    change(user, set('i2', { style: { fill: '#ff0000' } }));
    expect(get(user, 'I')).toMatchObject({ name: 'Shape' });
    expect(get(user, 'i').label).toBeUndefined();
    const looks = ['i', 'i2']
      .map((id) => user.node(id))
      .map((p) => [p.model.label, p.bounds.x, p.style.fill]);
    expect(looks).toEqual([
      ['Shape', 100, '#ffffff'],
      ['Shape', 450, '#ff0000'],
    ]);
  });

  test('Delete takes only the view, and Delete from model all', () => {
    const user = select(twice(), 'i').key('Delete');
    expect(['i', 'i2', 'I'].map((id) => !!get(user, id))).toEqual([false, true, true]);
    select(user.undo(), 'i').key('Delete', { mod: true });
    expect(['i', 'i2', 'I'].map((id) => !!get(user, id))).toEqual([false, false, false]);
  });

  test('a duplicate is a third view of it', () => {
    const user = select(twice(), 'i').key('d', { mod: true });
    expect([user.editor.selectedElements[0].id, elementsOf(user, 'interface').length]).toEqual([
      'I',
      1,
    ]);
  });

  test('is described with its name and its element', async () => {
    const { diagrams, elements } = await twice().api.describe();
    expect(
      diagrams[0].nodes.filter(({ element }) => element === 'I').map(({ label }) => label),
    ).toEqual(['I', 'I']);
    expect(elements).toContainEqual({ id: 'I', type: 'interface', name: 'I' });
  });

  test('the edge of a relationship follows when that gets another end', () => {
    const user = threeClassifiers();
    show(user, 'c', 'class', 400, 300);
    user.choose('new uses').drag(headerOf(user, 'a'), headerOf(user, 'b'));
    const [{ id, element }] = user.editor.selectedViews;
    change(user, set(element, { target: 'C' }));
    expect(get(user, id).target).toBe('c');
    addElement(user, 'Unseen', 'class');
    change(user, set(element, { target: 'Unseen' }));
    expect(get(user, id)).toBeUndefined();
  });

  test('a relationship cannot end on a plain shape', () => {
    const user = threeClassifiers();
    change(user, create(node('plain', 400, 300)));
    user.choose('new uses').drag(headerOf(user, 'a'), 'plain');
    expect(user.notices).toEqual(['“uses” cannot end on a plain shape.']);
  });
});

describe('NOTE-2 a canonical container', () => {
  function packaged() {
    const user = modeler();
    show(user, 'p', 'package', 100, 100);
    addElement(user, 'I', 'interface', { parent: 'P' });
    return user;
  }

  test('gains and loses views in the undo step that caused it', () => {
    const user = packaged();
    expect(shownIn(user.node('p'))).toEqual(['I']);
    change(user, set('I', { parent: undefined }));
    expect(shownIn(user.node('p'))).toEqual([]);
    expect(shownIn(user.undo().node('p'))).toEqual(['I']);
    expect([shownIn(user.undo().node('p')), get(user, 'I')]).toEqual([[], undefined]);
  });

  test('a new view of it shows all its children, apart and within it', () => {
    const user = packaged();
    for (const id of 'JKLMN') addElement(user, id, 'interface', { parent: 'P' });
    show(user, 'p2', 'package', 600, 100, { element: 'P' });
    const { childNodes, bounds } = user.node('p2');
    expect(shownIn(user.node('p2'))).toEqual(['I', 'J', 'K', 'L', 'M', 'N']);
    for (const child of childNodes) {
      expect(childNodes.filter((other) => intersects(other.bounds, child.bounds))).toEqual([child]);
      expect(child.bounds.y + child.bounds.height).toBeLessThan(bounds.y + bounds.height);
    }
  });

  test('what is drawn in it becomes its child, with one view', () => {
    const user = packaged().choose('new interface').click({ x: 320, y: 250 });
    expect(elementsOf(user, 'interface').map(({ parent }) => parent)).toEqual(['P', 'P']);
    expect(user.node('p').childNodes).toHaveLength(2);
  });

  test('Delete on a child deletes the element, and on the container only the view', () => {
    const user = packaged();
    select(user, 'p').key('Delete');
    expect(elementsOf(user)).toHaveLength(2);
    select(user.undo(), 'I').key('Delete');
    expect(elementsOf(user).map(({ id }) => id)).toEqual(['P']);
  });

  test('refuses a second view of a child, which it would only drop', () => {
    const user = packaged();
    show(user, 'again', 'interface', 600, 100, { element: 'I' });
    user.drag('again', { x: 350, y: 260 });
    expect([get(user, 'again').parent, user.notices]).toEqual([
      'main',
      ['That is already shown in this “package”.'],
    ]);
  });

  test('cannot go inside another view of itself', () => {
    const user = packaged();
    show(user, 'p2', 'package', 600, 100, { element: 'P' });
    user.drag(headerOf(user, 'p2'), { x: 350, y: 260 });
    expect(user.notices).toEqual(['An element cannot go inside itself.']);
  });

  test.each([
    ['collapsed', (user, isOn) => collapse(user, user.node('p'), isOn)],
    ['hidden', (user, isOn) => change(user, set('p', { hidden: isOn || undefined }))],
  ])('pauses while %s, and then catches up', (_, conceal) => {
    const user = packaged();
    conceal(user, true);
    addElement(user, 'J', 'interface', { parent: 'P' });
    expect(shownIn(user.node('p'))).toEqual(['I']);
    conceal(user, false);
    expect(shownIn(user.node('p'))).toEqual(['I', 'J']);
  });
});

describe('NOTE-3 a compartment', () => {
  function withOperations() {
    const user = modeler();
    show(user, 'a', 'class', 100, 100);
    for (const id of ['open', 'close']) addElement(user, id, 'operation', { parent: 'A' });
    return { user, compartment: () => user.node('a').childNodes[0] };
  }

  test('holds a list beneath the header, and its node grows and shrinks with that', () => {
    const { user, compartment } = withOperations();
    expect(compartment().childNodes.map(({ bounds }) => bounds.y)).toEqual([135, 155]);
    expect(user.node('a').bounds.height).toBe(80);
    change(user, destroy('open'));
    expect(user.node('a').bounds.height).toBe(60);
  });

  test('holds free shapes where it has no layout', () => {
    const user = modeler();
    change(user, create(node('room', 100, 100, { type: 'room', width: 300, height: 230 })));
    user.choose('rectangle').click({ x: 250, y: 220 });
    const [floor] = user.node('room').childNodes;
    expect(floor.bounds).toEqual({ x: 100, y: 130, width: 300, height: 200 });
    expect(floor.childNodes.map(({ bounds }) => centerOf(bounds))).toEqual([{ x: 250, y: 220 }]);
  });

  test.each(['new interface', 'rectangle'])('a list refuses what it does not show: %s', (tool) => {
    const { user } = withOperations();
    const before = user.save();
    user.choose(tool).click('open');
    expect(user.save()).toBe(before);
    expect(user.notices).toEqual([expect.stringContaining('cannot go in “operations”.')]);
  });

  test('widens its node to a row that fits its label', () => {
    const row = { ...modeler().domain.notation.nodeType('operation'), fitsLabel: true };
    const user = modeler(withPrecedence('high', nodeTypes.of({ ...row, style: { wrap: false } })));
    show(user, 'a', 'class', 100, 100);
    addElement(user, 'run', 'operation', { parent: 'A' });
    change(user, set('run', { name: 'x'.repeat(40) }));
    const [outer, inner] = ['a', 'x'.repeat(40)].map((id) => user.node(id).bounds);
    expect(inner.width).toBeGreaterThan(260);
    expect(outer.x + outer.width).toBeGreaterThanOrEqual(inner.x + inner.width);
  });

  test('a row can be dragged to another list, and not out onto the diagram', () => {
    const { user } = withOperations();
    show(user, 'b', 'class', 400, 100);
    user.drag('open', { x: 300, y: 400 });
    expect(user.notices).toEqual(['“operation” can move only to another list.']);
    user.drag('open', { x: 460, y: 138 });
    expect(get(user, 'open').parent).toBe('B');
  });

  test('collapses undoably', () => {
    const { user, compartment } = withOperations();
    const before = user.save();
    collapse(user, compartment(), true);
    expect([user.node('open').isHidden, user.node('a').bounds.height]).toEqual([true, 46]);
    expect(user.undo().save()).toBe(before);
    collapse(user.redo(), compartment(), false);
    expect(user.node('a').bounds.height).toBe(80);
  });

  test('is no shape of its own: a drag on it moves its node, and it cannot be deleted', () => {
    const { user, compartment } = withOperations();
    user.dragBy({ x: 102, y: 170 }, 50, 50);
    expect([user.node('a').bounds.x, compartment().bounds.x]).toEqual([150, 150]);
    select(user, compartment().id).key('Delete');
    expect(user.notices).toEqual(['A compartment can be collapsed, but not deleted.']);
  });

  test('a line that is dropped on it ends on its node', () => {
    const { user } = withOperations();
    show(user, 'b', 'class', 400, 100);
    user.choose('new uses').drag({ x: 460, y: 140 }, 'open');
    expect(elementsOf(user, 'uses')).toMatchObject([{ source: 'B', target: 'A' }]);
  });
});

describe('NOTE-4 a border item', () => {
  function withPort() {
    const user = modeler();
    show(user, 'i', 'interface', 100, 100);
    const add = (at) => user.choose('new port').click(at).canvas.selectedViews[0].id;
    return { user, add, at: (id) => centerOf(user.node(id).bounds) };
  }

  test('sticks to the nearest side, and stays there wherever it is dragged', () => {
    const { user, add, at } = withPort();
    const port = add({ x: 210, y: 130 });
    expect(at(port)).toEqual({ x: 220, y: 130 });
    user.drag(port, { x: 150, y: 500 });
    expect([at(port), get(user, port).parent]).toEqual([{ x: 150, y: 160 }, 'i']);
  });

  test('follows moves and resizes', () => {
    const { user, add, at } = withPort();
    const port = add({ x: 210, y: 115 });
    user.dragBy('i', 100, 0).dragBy(user.handle('se'), 80, 60);
    expect(at(port)).toEqual({ x: 400, y: 130 });
  });

  test('slides clear of the others, onto the next side if need be', () => {
    const { user, add, at } = withPort();
    const ports = Array.from({ length: 7 }, () => add({ x: 208, y: 130 }));
    const boxes = ports.map((id) => user.node(id).bounds);
    for (const box of boxes) expect(boxes.filter((other) => intersects(box, other))).toEqual([box]);
    expect(ports.slice(0, 3).map((id) => at(id).x)).toEqual([220, 220, 220]);
    expect([100, 160]).toContain(at(ports[6]).y);
  });

  test('cannot be put on the diagram itself', () => {
    const { user } = withPort();
    user.choose('new port').click({ x: 500, y: 500 });
    expect(user.notices).toEqual(['Put “port” on a shape’s border.']);
  });
});
