import { overwriting } from '@armature/core';
import { set } from '@armature/model';
import { describe, expect, test } from 'vitest';
import { bench, place, wire } from '../logic/bench';
import { twoClasses } from '../uml/drawing-board';
import { EMPTY, change, select, stage } from './stage';

/** Two editors on one document, each of which gets the other's changes at once. */
function tabs(make = stage) {
  const both = [make(), make()];
  both[1].open(both[0].save());
  for (const [index, user] of both.entries()) {
    user.domain.stack.flush();
    user.canvas.viewport.set({ x: 0, y: 0, zoom: 1 });
    user.domain.store.subscribe(({ origin, changes }) => {
      if (origin === 'outside') return;
      both[1 - index].domain.store.transact('outside', (tx) =>
        overwriting('', changes).execute(tx),
      );
    });
  }
  return both;
}

function draw(user) {
  return user.choose('ellipse').click(EMPTY).canvas.selection.primary.id;
}

describe('an undo takes back only its own edit', () => {
  test('where the other has drawn a line to the same shape', () => {
    const [user, other] = tabs();
    user.choose('arrow').drag('A', 'C');
    other.choose('arrow').drag('B', 'C');
    user.undo();
    expect(other.part('C').connections.map(({ model }) => model.source)).toEqual(['B']);
  });

  test('and spares the one shape that the other has recoloured since, on the way back too', () => {
    const [user, other] = tabs();
    const fills = () => ['A', 'B'].map((id) => user.part(id).model.style?.fill);
    change(user, ...['A', 'B'].map((id) => set(id, { style: { fill: '#ff0000' } })));
    change(other, set('B', { style: { fill: '#0000ff' } }));
    user.undo();
    expect(fills()).toEqual([undefined, '#0000ff']);
    user.redo();
    expect(fills()).toEqual(['#ff0000', '#0000ff']);
  });

  test('once the other has taken back what stood on it', () => {
    const [user, other] = tabs();
    const id = draw(user);
    select(other, id).key('F2').type('Mine').undo();
    expect(user.undo().editor.model.get(id)).toBeUndefined();
  });

  test("and the other's new view of a class follows it", () => {
    const [user, other] = tabs(twoClasses);
    user.popUp('Order', 'Attribute').enter('total');
    user.key('Escape').editor.select([user.view('total').id]);
    user.key('Delete');
    other.run('diagram.duplicate');
    user.undo();
    expect(other.textOf('Order')).toEqual(['Order', expect.stringContaining('total')]);
  });
});

describe('a step is passed over, and the user told,', () => {
  test('if it would delete a shape that the other has named', async () => {
    const [user, other] = tabs();
    user.dragBy('A', 0, 60);
    const id = draw(user);
    select(other, id).key('F2').type('Mine');
    user.undo();
    expect(user.part('Mine').id).toBe(id);
    await expect
      .poll(() => user.notices)
      .toEqual([
        expect.stringMatching(/cannot be undone, since edits made elsewhere depend on it/),
      ]);
    expect(user.undo().part('A').bounds.y).toBe(100);
  });

  test('if it would take terminals from a gate that the other has wired', () => {
    const [user, other] = tabs(bench);
    place(other, 'one', 'one', 0, 0);
    place(user, 'gate', 'and', 200, 200);
    wire(other, 'one.out0', 'gate.in0');
    const before = user.save();
    expect(user.undo().save()).toBe(before);
  });

  test('if it would give an input a second wire', () => {
    const [user, other] = tabs(bench);
    for (const [index, type] of ['one', 'zero', 'and'].entries())
      place(other, type, type, 0, 100 * index);
    select(user, wire(other, 'one.out0', 'and.in0')).key('Delete');
    wire(other, 'zero.out0', 'and.in0');
    expect(user.undo().editor.model.elementsOfType('logic.wire')).toHaveLength(1);
  });

  test("if it would take a shape out of a container, and leave the other's line behind", () => {
    const [user, other] = tabs();
    user.drag('C', { x: 600, y: 450 });
    other.choose('arrow').drag('Inner', 'C');
    expect(user.undo().part('C').model.parent).toBe('Box');
  });
});
