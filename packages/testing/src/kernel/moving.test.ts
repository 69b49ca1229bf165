import { describe, expect, test } from 'vitest';
import { EMPTY, USUAL, edge, forbidding, idsOf, node, rect, select, stage } from './stage';

test('MOVE-1 a drag moves the outermost selected parts live, and connections follow', () => {
  const user = select(stage(), 'B', 'Box', 'Inner').press('Inner').moveBy(0, 10);
  expect(idsOf(user.tool.request.parts)).toEqual(['B', 'Box']);
  expect(user.tool.target.modelId).toBe('main');
  expect(user.node('Inner').bounds.y).toBe(350);
  expect(user.connection('ab').route[1].y).toBeCloseTo(138);
  expect(user.release().part('Inner').model.y).toBe(40);
  expect(user.node('Inner').bounds.y).toBe(350);
  expect(user.click(EMPTY).press('C').moveTo('ab').tool.target.modelId).toBe('main');
});

describe('MOVE-2 a drop', () => {
  test('over the grabbed part’s parent leaves each part in its own', () => {
    const user = select(stage(), 'Inner', 'C').dragBy('C', -20, 0);
    expect(user.part('Inner').model).toMatchObject({ parent: 'Box', x: 0 });
    expect(user.part('C').model).toMatchObject({ parent: 'main', x: 80 });
  });

  test('over another container moves them in as one step, where they are on the screen', () => {
    const bendpoints = [{ x: 310, y: 60 }];
    const user = stage([...USUAL.slice(0, -1), edge('ab', 'A', 'B', { bendpoints })]);
    const before = user.save();
    select(user, 'A', 'B').dragBy('A', 400, 320);
    expect(['A', 'B', 'ab'].map((id) => user.part(id).model.parent)).toEqual(['Box', 'Box', 'Box']);
    expect(user.node('A').bounds).toEqual(rect(500, 420, 120, 60));
    expect(user.connection('ab').bendpoints).toEqual([{ x: 710, y: 380 }]);
    expect(user.undo().save()).toBe(before);
  });

  test('that is refused snaps back, and says why', () => {
    const user = stage(
      USUAL,
      forbidding((edit) => edit.fields?.parent === 'Box'),
    ).drag('C', 'Box');
    expect([user.node('C').bounds.x, user.notices, user.domain.stack.canUndo]).toEqual([
      100,
      ['No.'],
      false,
    ]);
  });
});

test.each([
  [50, 10, 50, 0],
  [-10, 50, 0, 50],
  [40, 50, 45, 45],
  [-50, 40, -45, 45],
  [-50, -5, -50, 0],
])('MOVE-3 Shift constrains (%i, %i) to (%i, %i)', (dx, dy, x, y) => {
  expect(stage().dragBy('A', dx, dy, { shift: true }).node('A').bounds).toEqual(
    rect(100 + x, 100 + y, 120, 60),
  );
});

describe('MOVE-4 Alt', () => {
  test('can be pressed and released mid-drag', () => {
    const user = stage().press('A').moveBy(0, 100).keyDown('Alt', { alt: true });
    expect([user.tool.request.kind, user.node('A').bounds.y]).toEqual(['clone', 100]);
    expect([user.keyUp('Alt').tool.request.kind, user.node('A').bounds.y]).toEqual(['move', 200]);
  });

  test('copies descendants and the connections between the copies, and selects the copies', () => {
    const user = select(stage([...USUAL, edge('in', 'A', 'Inner')]), 'A', 'Box');
    const originals = user.editor.data.records;
    user.dragBy('A', 0, 600, { alt: true });
    expect(user.editor.data.records).toEqual(expect.arrayContaining(originals));
    expect(user.editor.data.records).toHaveLength(originals.length + 4);
    const [a, box, line] = user.canvas.selectedViews;
    expect([a.bounds.y, box.children[0].bounds.y]).toEqual([700, 940]);
    expect(line.model).toMatchObject({ source: a.id, target: box.children[0].id });
  });

  test('also clones when the selection is dragged by one of its connections', () => {
    const user = select(stage(), 'A', 'B', 'ab').dragBy('ab', 0, 100, { alt: true });
    expect(user.node('A').bounds.y).toBe(100);
    expect(user.canvas.selectedViews.map(({ bounds }) => bounds.y)).toEqual([200, 200, 230]);
  });
});

const resized = (views, handle, dx, dy, held) => {
  const user = select(stage(views), 'A');
  return user.dragBy(user.handle(handle), dx, dy, held).node('A').bounds;
};

test('SIZE-1 only allowed directions show, all parts that allow one get the same delta, and no target is sought', () => {
  const user = stage([...USUAL, node('Bar', 100, 250, { type: 'bar' })]);
  const names = (name) =>
    select(user, name)
      .canvas.handles()
      .map((handle) => handle.name);
  expect(names('A')).toEqual(['nw', 'n', 'ne', 'e', 'se', 's', 'sw', 'w', 'rotate']);
  expect(names('Bar')).toEqual(['e', 'w', 'rotate']);
  select(user, 'Bar', 'Inner', 'A')
    .dragBy(user.handle('e'), 10, 0)
    .press(user.handle('s'))
    .moveBy(0, 20);
  expect(user.tool.target).toBeUndefined();
  user.release();
  expect(['A', 'Inner', 'Bar'].map((name) => user.node(name).bounds)).toEqual([
    rect(100, 100, 130, 80),
    rect(420, 340, 110, 60),
    rect(100, 250, 130, 60),
  ]);
  expect(user.click('ab').press('ab').moveTo('Box').tool).toMatchObject({
    gesture: 'bend',
    target: undefined,
  });
});

test('SIZE-1 a container’s contents stay still while its top left corner moves', () => {
  const user = select(stage(), 'Box');
  expect(user.dragBy(user.handle('nw'), -30, -30).node('Inner').bounds).toEqual(
    rect(420, 340, 100, 40),
  );
});

test('SIZE-2 Shift keeps the aspect ratio, and Alt resizes about the centre', () => {
  expect(resized(USUAL, 'se', 60, 0, { shift: true })).toEqual(rect(100, 100, 180, 90));
  expect(resized(USUAL, 'se', 10, 20, { alt: true })).toEqual(rect(90, 80, 140, 100));
  expect(resized(USUAL, 'w', -30, 0, { shift: true, alt: true })).toEqual(rect(70, 85, 180, 90));
});

test('SIZE-3 size is clamped, the shape never flips, and the opposite edge stays put', () => {
  const limited = [node('A', 100, 100, { type: 'limited' })];
  expect(resized(USUAL, 'nw', 300, 300)).toEqual(rect(215, 155, 5, 5));
  expect(resized(limited, 'nw', 300, 300)).toEqual(rect(170, 120, 50, 40));
  expect(resized(limited, 'nw', -300, -300)).toEqual(rect(20, 60, 200, 100));
});

test('SIZE-3 the opposite corner of a turned shape stays put too', () => {
  const user = select(stage([node('A', 100, 100, { rotation: 30 })]), 'A');
  const { x, y } = user.handle('nw');
  expect(user.dragBy(user.handle('se'), 40, 50).handle('nw')).toEqual({
    x: expect.closeTo(x, 1),
    y: expect.closeTo(y, 1),
  });
});

test('resizing a table stretches its rows and cells beneath a header that keeps its height', () => {
  const table = [
    node('Table', 100, 100, { width: 200, height: 90 }),
    node('Row 1', 0, 30, { parent: 'Table', width: 200, height: 30 }),
    node('Row 2', 0, 60, { parent: 'Table', width: 200, height: 30 }),
    node('Key', 0, 0, { parent: 'Row 2', width: 50, height: 30 }),
    node('Value', 50, 0, { parent: 'Row 2', width: 150, height: 30 }),
  ];
  const user = select(stage(table), 'Table');
  user.dragBy(user.handle('se'), 200, 60);
  expect(user.node('Row 1').bounds).toEqual(rect(100, 130, 400, 60));
  expect(user.node('Value').bounds).toEqual(rect(200, 190, 300, 60));
  expect(user.undo().node('Value').bounds).toEqual(rect(150, 160, 150, 30));
});

test('resizing a shape keeps a port on its border, at the same size', () => {
  const port = node('Port', 115, 10, { parent: 'A', width: 10, height: 10 });
  const user = select(stage([node('A', 100, 100), port]), 'A');
  user.dragBy(user.handle('se'), 120, 60);
  expect(user.node('Port').bounds).toEqual(rect(335, 125, 10, 10));
});

test('KEY-1 arrows nudge by 1 or 10, and a held key is one undo step', () => {
  const user = select(stage(), 'A').key('ArrowDown', { shift: true }).keyDown('ArrowLeft');
  for (let repeat = 0; repeat < 4; repeat++) user.keyDown('ArrowLeft', {}, { isRepeat: true });
  user.keyUp('ArrowLeft').key('ArrowLeft');
  expect(user.node('A').bounds).toMatchObject({ x: 94, y: 110 });
  expect([1, 2].map(() => user.undo().node('A').bounds.x)).toEqual([95, 100]);
  expect(user.redo().node('A').bounds.x).toBe(95);
});

test.each(['Delete', 'Backspace'])('KEY-1 Mod+A selects all, and %s deletes', (key) => {
  const user = stage().key('a', { mod: true });
  expect(user.selected).toEqual(['A', 'B', 'C', 'Box', 'ab']);
  expect(user.key(key).editor.data.records).toHaveLength(1);
});

test('CMD-10 a gesture is one step, one that changes nothing is none, and keys undo and redo', () => {
  const user = stage([node('A', 100.123, 100.456)]);
  const before = user.save();
  user.press('A').moveBy(20, 0).moveBy(-20, 0).release();
  user.press(user.handle('se')).moveBy(20, 0).moveBy(-20, 0).release();
  expect(user.domain.stack.canUndo).toBe(false);
  const after = user.press('A').moveBy(20, 0).moveBy(20, 0).release().save();
  expect(user.undo().save()).toBe(before);
  expect(user.redo().save()).toBe(after);
  expect(user.undo().key('y', { ctrl: true }).save()).toBe(after);
});
