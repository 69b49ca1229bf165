import { NO_MODIFIERS } from '@armature/core';
import { centerOf, containsRect, intersects } from '@armature/geometry';
import { describe, expect, test } from 'vitest';
import { USUAL, edge, forbidding, node, rect, select, stage } from './stage';

const [MOD, ALT, SHIFT] = [{ mod: true }, { alt: true }, { shift: true }];
const focusOf = ({ canvas }) => canvas.focusPart.modelId;
const handleOf = ({ canvas }) => canvas.handleFocus.handle?.name;
const newest = ({ canvas }) => canvas.selection.primary;

function toHandle(user, name) {
  for (let tries = 0; tries < 20 && handleOf(user) !== name; tries++) user.key('.');
  expect(handleOf(user)).toBe(name);
  return user;
}

describe('KEY-2', () => {
  test('Mod+arrow focuses the nearest sibling in that sector, and selects nothing', () => {
    const views = [
      node('A', 0, 0),
      node('Level', 300, 0),
      node('Slant', 200, 150),
      node('Steep', 100, 110),
    ];
    const user = select(stage(views), 'A');
    expect([focusOf(user.key('ArrowRight', MOD)), user.selected]).toEqual(['Level', ['A']]);
    expect(focusOf(user.key('ArrowUp', MOD))).toBe('Level');
    expect(user.canvas.selectionFeedback().map(({ tone }) => tone)).toEqual(['selection', 'focus']);
  });

  test('it passes over other parents’ children and hidden shapes, however far it must go', () => {
    const user = stage([
      ...USUAL,
      node('Hidden', 700, 100, { hidden: true }),
      node('Far', 90_000, 0),
    ]);
    expect(focusOf(select(user, 'C').key('ArrowRight', MOD))).toBe('Box');
    expect(focusOf(select(user, 'B').key('ArrowRight', MOD))).toBe('Far');
    expect(containsRect(user.canvas.viewport.visible, user.node('Far').bounds)).toBe(true);
  });

  test('with nothing in focus it starts at the middle of the view', () => {
    expect(focusOf(stage().key('ArrowLeft', MOD))).toBe('B');
  });

  test('tapping Space toggles the focused part, which keeps the focus', () => {
    const user = select(stage(), 'A').key('ArrowRight', MOD);
    expect(user.key(' ').selected).toEqual(['A', 'B']);
    expect([user.key(' ').selected, focusOf(user)]).toEqual([['A'], 'B']);
  });

  test('Space that pans, or is held, is no tap', () => {
    const user = select(stage(), 'A').keyDown(' ').dragBy('B', 20, 0).keyUp(' ');
    user.keyDown(' ').keyDown(' ', {}, { isRepeat: true }).keyUp(' ');
    expect(user.selected).toEqual(['A']);
  });

  test('Enter edits the focused part, not the one that was selected', () => {
    const user = select(stage(), 'A').key('ArrowRight', MOD).key('Enter').type('Typed');
    expect([user.node('A').model.label, user.node('B').model.label]).toEqual(['A', 'Typed']);
  });
});

describe('KEY-3', () => {
  test('Alt+Down enters the top left child, and Alt+Up the parent', () => {
    const user = stage([...USUAL, node('Low', 150, 120, { parent: 'Box' })]);
    expect(focusOf(user.key('ArrowDown', ALT))).toBe('A');
    expect(focusOf(select(user, 'Box').key('ArrowDown', ALT))).toBe('Inner');
    expect(focusOf(user.key('ArrowDown', ALT))).toBe('Inner');
    expect(focusOf(user.key('ArrowUp', ALT).key('ArrowUp', ALT))).toBe('Box');
  });

  test('/ and \\ cycle a node’s connections, and Mod+arrow returns to that node', () => {
    const user = select(stage([...USUAL, edge('bc', 'B', 'C'), edge('bb', 'B', 'B')]), 'B');
    const visited = ['/', '/', '/', '/', '\\'].map((key) => focusOf(user.key(key)));
    expect(new Set(visited.slice(0, 3))).toEqual(new Set(['ab', 'bb', 'bc']));
    expect(visited.slice(3)).toEqual([visited[0], 'ab']);
    expect(focusOf(user.key('ArrowLeft', MOD))).toBe('B');
  });
});

describe('KEY-4', () => {
  test('. and > cycle the handles, and Escape leaves them before it clears the selection', () => {
    const user = select(stage(), 'A');
    expect(['.', '.', '>', '>', '.'].map((key) => handleOf(user.key(key)))).toEqual([
      'nw',
      'n',
      'nw',
      'rotate',
      'nw',
    ]);
    expect([handleOf(user.key('Escape')), user.selected]).toEqual([undefined, ['A']]);
  });

  test('TOOL-1 an arrow on a handle begins a keyboard drag, and Enter commits it as one step', () => {
    const user = toHandle(select(stage(), 'A'), 'se');
    expect(user.key('ArrowRight').key('ArrowDown').key('ArrowDown').tool.state).toBe(
      'keyboardDrag',
    );
    expect([user.node('A').bounds, user.domain.stack.canUndo]).toEqual([
      rect(100, 100, 121, 62),
      false,
    ]);
    expect([user.key('Enter').tool.state, user.node('A').model.height]).toEqual(['initial', 62]);
    expect(user.domain.directEdit.session).toBeUndefined();
    expect(user.undo().node('A').bounds).toEqual(rect(100, 100, 120, 60));
  });

  test('a held arrow moves 1 px, then 4, and up to 16', () => {
    const user = toHandle(select(stage(), 'A'), 'e');
    const strides = Array.from({ length: 14 }, (_, count) => {
      const before = user.node('A').bounds.width;
      return (
        user.keyDown('ArrowRight', {}, { isRepeat: count > 0 }).node('A').bounds.width - before
      );
    });
    expect([...strides.slice(0, 2), ...strides.slice(-2)]).toEqual([1, 4, 16, 16]);
  });

  test.each([
    ['Escape', (user) => user.key('Escape')],
    ['a loss of focus', (user) => user.send({ type: 'blur' })],
    ['a click', (user) => user.click('B')],
  ])('TOOL-6 %s cancels it', (_, cancel) => {
    const user = toHandle(select(stage(), 'A'), 'e').key('ArrowRight');
    cancel(user);
    expect([user.tool.state, user.node('A').bounds.width, user.selected]).toEqual([
      'initial',
      120,
      ['A'],
    ]);
  });

  test('a stray move of the mouse does not disturb it', () => {
    const user = toHandle(select(stage(), 'A'), 'e')
      .key('ArrowRight')
      .moveTo('C')
      .send({ type: 'pointerLeave' });
    expect(user.key('ArrowRight').key('Enter').node('A').bounds.width).toBe(122);
  });

  test('Mod+arrow takes a connection’s end from shape to shape', () => {
    const user = toHandle(select(stage(), 'ab'), 'target');
    user.key('ArrowDown', MOD).key('ArrowLeft', MOD).key('Enter');
    expect(user.connection('ab').model.target).toBe('C');
  });

  test('it reconnects a connection’s end', () => {
    const user = toHandle(select(stage([...USUAL, node('D', 380, 170)]), 'ab'), 'target');
    for (let count = 0; count < 10; count++) user.keyDown('ArrowDown', {}, { isRepeat: count > 0 });
    expect(user.key('Enter').connection('ab').model.target).toBe('D');
  });
});

describe('KEY-5', () => {
  test('arrows step among nodes, Enter picks the source and then the target, and so on from there', () => {
    const user = select(stage(), 'A').key('a').key('Enter');
    expect(user.tool.state).toBe('connecting');
    expect(newest(user.key('ArrowDown').key('Enter')).model).toMatchObject({
      source: 'A',
      target: 'C',
    });
    expect(newest(user.key('Enter').key('ArrowRight').key('Enter')).model).toMatchObject({
      source: 'C',
      target: 'Inner',
    });
  });

  test('Shift+arrow steps among a node’s anchors', () => {
    const user = select(stage(), 'A').key('c');
    expect(user.key('ArrowRight', SHIFT).tool.virtualPoint).toEqual({ x: 220, y: 130 });
    user.key('Enter').key('ArrowDown').key('ArrowUp', SHIFT).key('Enter');
    expect(newest(user).model).toMatchObject({
      sourcePort: { x: 1, y: 0.5 },
      targetPort: { x: 0.5, y: 0 },
    });
  });

  test('a container can be picked although a child covers its centre', () => {
    const user = select(stage([...USUAL, node('Mid', 80, 70, { parent: 'Box' })]), 'Box');
    expect(user.key('a').key('Enter').tool.request.source.modelId).toBe('Box');
  });

  test('a refused source says why, and Escape abandons a connection', () => {
    const refusing = select(
      stage(
        USUAL,
        forbidding(({ kind }) => kind === 'create'),
      ),
      'A',
    );
    expect([refusing.key('a').key('Enter').tool.state, refusing.notices]).toEqual([
      'initial',
      ['No.'],
    ]);
    const user = select(stage(), 'A').key('a').key('Enter').key('ArrowDown').key('Escape');
    expect([user.tool.name, user.canvas.feedback.items, user.domain.stack.canUndo]).toEqual([
      'select',
      [],
      false,
    ]);
  });

  test('Enter with a creation tool creates at the view centre, and then ever lower, in view', () => {
    const user = stage([]);
    const boxes = ['r', 'd', 'r', 'o', 'r'].map((key) => newest(user.key(key).key('Enter')).bounds);
    expect(centerOf(boxes[0])).toEqual({ x: 400, y: 300 });
    expect(boxes.map((box) => centerOf(box).x)).toEqual(Array(5).fill(400));
    expect(boxes.slice(1).map((box, at) => box.y - boxes[at].y - boxes[at].height)).toEqual(
      Array(4).fill(60),
    );
    expect(containsRect(user.canvas.viewport.visible, boxes[4])).toBe(true);
  });

  test('where the place below is taken too, it goes beside', () => {
    const user = select(stage([node('A', 340, 270), node('B', 340, 390)]), 'A');
    const { bounds } = newest(user.key('r').key('Enter'));
    expect([centerOf(bounds).y, bounds.x, intersects(bounds, user.node('B').bounds)]).toEqual([
      300,
      520,
      false,
    ]);
  });
});

test('SEL-3 the menu key and Shift+F10 select the focused part and open the menu at it', () => {
  const user = select(stage(), 'A').key('ArrowRight', MOD);
  const places = [];
  user.canvas.menuRequested.subscribe((place) => places.push(place));
  expect(user.key('ContextMenu').selected).toEqual(['B']);
  select(user).key('F10', SHIFT);
  expect(places).toEqual([
    { x: 460, y: 130 },
    { x: 400, y: 300 },
  ]);
});

test('KEY-1 keys that belong to an input method do nothing', () => {
  const user = select(stage(), 'A');
  for (const key of ['Backspace', 'ArrowLeft', 'Escape', 'r', ' ']) {
    user.send({ type: 'keyDown', key, modifiers: NO_MODIFIERS, isComposing: true });
  }
  expect([user.selected, user.tool.name, user.domain.stack.canUndo]).toEqual([
    ['A'],
    'select',
    false,
  ]);
});

test('KEY-2 a read-only editor can be walked, but has no handles to drag', () => {
  const user = select(stage(USUAL, { isReadOnly: true }), 'A').key('ArrowRight', MOD);
  expect([focusOf(user), handleOf(user.key('.'))]).toEqual(['B', undefined]);
});
