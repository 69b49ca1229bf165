import { actionsOf, guidesOf, runAction } from '@armature/core';
import { set } from '@armature/model';
import { describe, expect, test } from 'vitest';
import { guide } from './guide-record';
import { change, node, select, stage } from './stage';

const placesOf = ({ canvas }) =>
  guidesOf(canvas).map(({ axis, position }) => `${axis}=${position}`);
const run = ({ editor }, id) =>
  runAction(
    editor,
    actionsOf(editor).find((action) => action.id === id),
  );

function ruled(views, options = {}) {
  const user = stage(views, options);
  user.canvas.aids.set({ showsRulers: true });
  return user;
}

describe('GUIDE-1', () => {
  test('a drag from a ruler makes a guide, a drag back deletes it, and both undo', () => {
    const user = ruled([])
      .drag({ x: 10, y: 200 }, { x: 300, y: 210 })
      .drag({ x: 200, y: 10 }, { x: 200, y: 150 });
    expect(placesOf(user)).toEqual(['x=300', 'y=150']);
    expect(placesOf(user.drag({ x: 302, y: 400 }, { x: 5, y: 400 }))).toEqual(['y=150']);
    expect(placesOf(user.undo())).toEqual(['x=300', 'y=150']);
    expect(placesOf(user.undo())).toEqual(['x=300']);
  });

  test('guides are saved', () => {
    const reopened = ruled([]);
    reopened.open(ruled([]).drag({ x: 10, y: 200 }, { x: 300, y: 200 }).save());
    expect(placesOf(reopened)).toEqual(['x=300']);
  });

  test('a drag that stays on the ruler, or is cancelled, makes none and scrolls nothing', () => {
    const user = ruled([]).press({ x: 10, y: 200 }).moveBy(0, 50).wait(300).release();
    user.press({ x: 10, y: 200 }).moveBy(100, 0).key('Escape').release();
    expect([placesOf(user), user.canvas.viewport.view.x]).toEqual([[], 0]);
  });

  test('parallel guides stay 5 or more apart', () => {
    const user = ruled([guide('g', 'x', 300), guide('h', 'x', 400)]);
    user.drag({ x: 10, y: 200 }, { x: 304, y: 200 }).drag({ x: 400, y: 200 }, { x: 297, y: 200 });
    expect(user.notices).toEqual(Array(2).fill('Parallel guides stay at least 5 apart.'));
    user.drag({ x: 400, y: 200 }, { x: 305, y: 200 }).drag({ x: 200, y: 10 }, { x: 200, y: 300 });
    expect(placesOf(user)).toEqual(['x=300', 'x=305', 'y=300']);
  });

  test('actions add guides through the selection or the view, and remove them', () => {
    const user = stage([node('A', 100, 100)]);
    run(user, 'guide.add.y');
    run(user, 'guide.add.y');
    run(select(user, 'A'), 'guide.add.x');
    expect([placesOf(user), user.canvas.aids.settings.showsRulers]).toEqual([
      ['y=300', 'y=320', 'x=160'],
      true,
    ]);
    run(user, 'guide.removeAll');
    expect(placesOf(user)).toEqual([]);
  });

  test('a read-only editor’s guides stay as they are', () => {
    const user = ruled([guide('g', 'x', 300)], { isReadOnly: true });
    user.drag({ x: 10, y: 200 }, { x: 200, y: 200 }).dragBy({ x: 300, y: 200 }, 50, 0);
    expect(placesOf(user)).toEqual(['x=300']);
  });
});

describe('GUIDE-2', () => {
  const GUIDES = [guide('g', 'x', 300), guide('h', 'y', 400)];
  const attachedOf = (user, name = 'A') => user.node(name).model.guides;
  /** A's left edge is on the vertical guide, and its middle on the horizontal one. */
  const attached = () =>
    ruled([node('A', 100, 100), node('B', 600, 500), ...GUIDES]).dragBy('A', 203, 268);
  const BOTH = { x: { guide: 'g', at: 0 }, y: { guide: 'h', at: 0.5 } };

  test('a dropped part attaches on each axis, and follows the guide live and in one step', () => {
    const user = attached();
    expect(attachedOf(user)).toEqual(BOTH);
    expect(user.press({ x: 300, y: 50 }).moveBy(40, 0).node('A').bounds.x).toBe(340);
    expect([user.release().node('A').bounds.x, attachedOf(user)]).toEqual([340, BOTH]);
    expect([user.undo().node('A').bounds.x, placesOf(user)]).toEqual([300, ['x=300', 'y=400']]);
  });

  test('several parts snap but do not attach', () => {
    const user = select(ruled([node('A', 100, 100), node('B', 150, 200), ...GUIDES]), 'A', 'B');
    expect([user.dragBy('A', 203, 0).node('A').bounds.x, attachedOf(user)]).toEqual([
      300,
      undefined,
    ]);
  });

  test.each([
    ['moving away', (user) => user.dragBy('A', 30, 0)],
    ['a nudge', (user) => user.key('ArrowRight')],
    ['any other edit', (user) => change(user, set('A', { x: 0 }))],
    ['resizing that edge', (user) => user.dragBy(user.handle('w'), -30, 0)],
    ['deleting the guide', (user) => user.drag({ x: 300, y: 50 }, { x: 5, y: 50 })],
  ])('%s detaches that axis alone, and undo attaches it again', (_, act) => {
    const user = attached();
    act(user);
    expect(attachedOf(user)).toEqual({ y: BOTH.y });
    expect(attachedOf(user.undo())).toEqual(BOTH);
  });

  test('resizing the other edge does not', () => {
    const user = attached();
    expect(attachedOf(user.dragBy(user.handle('e'), 30, 0))).toEqual(BOTH);
  });

  test('a copy is not attached, and its original stays so', () => {
    const user = attached().press('A').moveBy(0, -200, { alt: true }).release({ alt: true });
    expect([user.canvas.selection.primary.model.guides, attachedOf(user)]).toEqual([
      undefined,
      BOTH,
    ]);
  });

  test('a container that moves takes its children off their guides', () => {
    const box = node('Box', 250, 100, { type: 'container', width: 300, height: 200 });
    const user = ruled([box, node('A', 600, 500), ...GUIDES]).dragBy('A', -297, -300);
    expect([user.node('A').model.parent, attachedOf(user)]).toEqual(['Box', { x: BOTH.x }]);
    expect(attachedOf(select(user, 'Box').key('ArrowLeft'))).toBeUndefined();
  });

  test('a locked part stays behind', () => {
    const user = attached();
    change(user, set('A', { locked: true }));
    user.dragBy({ x: 300, y: 50 }, 40, 0);
    expect([user.node('A').bounds.x, placesOf(user)[0]]).toEqual([300, 'x=340']);
  });
});

describe('GUIDE-3', () => {
  test('rulers and guides follow zoom and scroll', () => {
    const user = ruled([]);
    user.canvas.viewport.set({ x: -1000, y: 0, zoom: 2 });
    expect(placesOf(user.drag({ x: 505, y: 100 }, { x: 600, y: 100 }))).toEqual(['x=600']);
  });

  test('with the rulers hidden, guides neither attract nor can be dragged', () => {
    const user = stage([node('A', 100, 100), guide('g', 'x', 300)]).dragBy('A', 203, 0);
    user.dragBy({ x: 300, y: 400 }, 40, 0).drag({ x: 10, y: 300 }, { x: 100, y: 300 });
    expect([user.node('A').bounds.x, placesOf(user)]).toEqual([303, ['x=300']]);
  });

  test('the grid is shown and snapped to by separate switches', () => {
    const user = stage([node('A', 100, 100)]);
    expect(user.dragBy('A', 23, 0).node('A').bounds.x).toBe(123);
    run(user, 'view.showsGrid');
    run(user, 'view.snapsToGrid');
    expect([
      user.canvas.aids.settings.showsGrid,
      user.dragBy('A', 23, 0).node('A').bounds.x,
    ]).toEqual([false, 144]);
  });
});
