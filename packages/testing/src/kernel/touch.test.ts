import { NO_MODIFIERS } from '@armature/core';
import { describe, expect, test } from 'vitest';
import { EMPTY, node, select, stage } from './stage';

/** A finger or a pen. It is aimed in screen pixels, or at a part's middle. */
function contact(user, pointerId, device: object = { isTouch: true }) {
  let screen;
  const send = (type, place, more) => {
    if (place)
      screen =
        typeof place === 'string' ? user.canvas.viewport.toScreen(user.pointOf(place)) : place;
    user.send({ type, screen, modifiers: NO_MODIFIERS, pointerId, ...device, ...more });
    return self;
  };
  const self = {
    down: (place) => send('pointerDown', place, { button: 'primary', isPressed: true }),
    by: (x, y) => send('pointerMove', { x: screen.x + x, y: screen.y + y }, { isPressed: true }),
    up: () =>
      send('pointerUp', undefined, { button: 'primary', isPressed: false }) && send('pointerLeave'),
    cancel: () => send('pointerCancel'),
    tap: (place) => self.down(place).up(),
  };
  return self;
}

function touched(user = stage()) {
  const menus = [];
  user.canvas.menuRequested.subscribe((place) => menus.push(place));
  return {
    user,
    menus,
    one: contact(user, 1),
    two: contact(user, 2),
    pen: contact(user, 9, { isPen: true }),
  };
}

test('TOOL-10 a finger and a pen act as the primary button', () => {
  const { user, one, pen } = touched();
  one.down('A').by(30, 40).up();
  pen.down('C').by(-7, 0).up();
  expect([user.node('A').bounds.y, user.node('C').bounds.x]).toEqual([140, 93]);
});

describe('VIEW-9 two fingers', () => {
  test('zoom about the point between them, and pan', () => {
    const { user, one, two } = touched();
    one.down({ x: 250, y: 250 });
    two.down({ x: 350, y: 250 }).by(50, 0);
    one.by(-50, 0);
    expect(user.canvas.viewport.view).toEqual({ x: -300, y: -250, zoom: 2 });
    one.by(0, 30);
    two.by(0, 30);
    expect(user.canvas.viewport.view.y).toBeCloseTo(-220);
    expect(user.canvas.viewport.zoom).toBeCloseTo(2);
  });

  test('TOOL-6, TOOL-12 cancel the gesture, and the finger that stays does nothing', () => {
    const { user, one, two, menus } = touched(select(stage(), 'B'));
    one.down('A').by(40, 40);
    two.down(EMPTY).up();
    user.wait(1000);
    one.by(40, 40).up();
    expect([user.node('A').bounds.x, user.selected, user.canvas.viewport.view.x, menus]).toEqual([
      100,
      ['B'],
      0,
      [],
    ]);
    one.tap('C');
    expect(user.selected).toEqual(['C']);
  });

  test('leave a chosen tool ready', () => {
    const { user, one, two } = touched(stage().choose('ellipse'));
    one.down(EMPTY);
    two.down('A').by(-20, 0).up();
    one.up();
    expect([user.tool.name, user.domain.stack.canUndo]).toEqual(['create', false]);
  });

  test('CONN-7 work between the two taps of a connection', () => {
    const { user, one, two } = touched(stage().choose('arrow'));
    one.tap('A').down('B');
    two.down(EMPTY).by(-20, 0).up();
    one.up().tap('C');
    expect(user.canvas.selection.primary.model).toMatchObject({ source: 'A', target: 'C' });
  });
});

describe('SEL-3', () => {
  test('a long press selects, opens the menu, and spends the touch', () => {
    const { user, one, menus } = touched();
    one.down('A').by(3, 3);
    expect(user.wait(499) && menus).toEqual([]);
    user.wait(20);
    one.by(50, 50).up();
    expect([menus, user.selected, user.node('A').bounds.x]).toEqual([
      [{ x: 160, y: 130 }],
      ['A'],
      100,
    ]);
  });

  test('a long press keeps a selection that it is on', () => {
    const { user, one, menus } = touched(select(stage(), 'A', 'B'));
    one.down('A');
    user.wait(600);
    one.up();
    expect([menus.length, user.selected]).toEqual([1, ['A', 'B']]);
  });

  test('a drag that pauses is no long press, and the browser’s own menu event is dropped', () => {
    const { user, one, menus } = touched();
    one.down('A').by(20, 0).by(-20, 0);
    const isUsed = user.wait(900).domain.dispatch(user.canvas, {
      type: 'contextMenu',
      screen: EMPTY,
      modifiers: NO_MODIFIERS,
    });
    expect([menus, isUsed, user.tool.state]).toEqual([[], false, 'dragging']);
  });

  test.each([
    ['a double tap edits', 200, 'A', true],
    ['slower taps do not, at once', 400, 'A', false],
    ['taps in two places do not', 200, 'B', false],
  ])('%s', (_, pause, second, edits) => {
    const { user, one, two } = touched();
    one.tap('A');
    user.wait(pause);
    two.tap(second);
    expect(user.domain.directEdit.session !== undefined).toBe(edits);
  });
});

describe('SEL-1 a finger', () => {
  test('reaches a line, and a handle, from farther than a mouse', () => {
    const { user, one } = touched();
    const beside = { x: 300, y: 140 };
    expect(user.click(beside).selected).toEqual([]);
    one.tap(beside);
    expect(user.selected).toEqual(['ab']);
    select(user, 'C');
    one.down({ x: 232, y: 472 }).by(30, 30).up();
    expect(user.node('C').bounds).toMatchObject({ width: 150, height: 90 });
  });

  test('still moves a small shape by its middle', () => {
    const { user, one } = touched(
      select(stage([node('S', 100, 100, { width: 24, height: 24 })]), 'S'),
    );
    one.down('S').by(40, 0).up();
    expect(user.node('S').bounds).toMatchObject({ x: 140, width: 24 });
  });
});

describe('TOOL-10 a palm', () => {
  test('does not disturb the pen, even as the system cancels it', () => {
    const { user, one, two, pen } = touched();
    pen.down('A').by(0, 30);
    user.wait(1000);
    one.down('B').by(30, 30);
    two.down('C').by(30, 0).up();
    one.cancel();
    pen.by(0, 30).up();
    expect([user.node('A').bounds.y, user.selected, user.canvas.viewport.zoom]).toEqual([
      160,
      ['A'],
      1,
    ]);
  });

  test('that lands first gives way to the pen, and fingers count again after a pause', () => {
    const { user, one, pen } = touched();
    one.down('B').by(30, 30);
    pen.down('A').by(0, 30).up();
    one.by(5, 5).up().tap('C');
    expect([user.node('A').bounds.y, user.node('B').bounds.y, user.selected]).toEqual([
      130,
      100,
      ['A'],
    ]);
    user.wait(500);
    one.tap('C');
    expect(user.selected).toEqual(['C']);
  });
});

test('TOOL-6 a cancelled touch ends its gesture, and the next touch is a first finger', () => {
  const { user, one, two } = touched();
  one.down('A').by(40, 40).cancel();
  two.down('C').by(40, 0).up();
  expect([user.node('A').bounds.x, user.node('C').bounds.x]).toEqual([100, 140]);
});

test('TOOL-10 a finger whose lifting was never heard of does not make the next touch a pinch', () => {
  const { user, one } = touched();
  one.down('A').by(40, 40);
  contact(user, 5, { isTouch: true, isFirstTouch: true }).down('C').by(40, 0).up();
  expect([user.node('A').bounds.x, user.node('C').bounds.x]).toEqual([100, 140]);
});
