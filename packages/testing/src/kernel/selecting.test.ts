import { NO_MODIFIERS, attachOutline, marqueeTool } from '@armature/core';
import { describe, expect, test } from 'vitest';
import { EMPTY, USUAL, edge, feedbackOf, idsOf, node, select, stage, withPolicy } from './stage';

test('SEL-1 a press goes to a handle, else to the part, else to a marquee', () => {
  const gestureAt = (place) => select(stage(), 'A').press(place).tool.gesture;
  expect([{ x: 218, y: 158 }, 'A', EMPTY].map(gestureAt)).toEqual(['resize', 'select', 'marquee']);
});

test('SEL-2 an unselected part is selected on press, and a selected one changes only on a click', () => {
  const user = stage();
  expect(user.press('A').selected).toEqual(['A']);
  expect(user.release().click('B', { shift: true }).click('C', { mod: true }).selected).toEqual([
    'A',
    'B',
    'C',
  ]);
  expect(user.dragBy('A', 10, 0).selected).toEqual(['A', 'B', 'C']);
  expect(user.press('B', { shift: true }).selected).toEqual(['A', 'B', 'C']);
  expect(user.release({ shift: true }).selected).toEqual(['A', 'C']);
  expect(user.click('A').selected).toEqual(['A']);
});

test('SEL-3 a right click selects only an unselected part; a double click opens and keeps it selected', () => {
  const opened = [];
  const user = stage(
    USUAL,
    withPolicy({ perform: ({ kind }, host) => opened.push(`${kind} ${host.id}`) }),
  );
  expect(select(user, 'A', 'B').rightClick('A').rightClick(EMPTY).selected).toEqual(['A', 'B']);
  expect(user.rightClick('C').selected).toEqual(['C']);
  expect([user.doubleClick('B').selected, opened]).toEqual([['B'], ['open B']]);
});

test('SEL-4 the tracker has all input until the last button is up; idle, the part under the pointer shows feedback', () => {
  const shown = [];
  const user = stage(
    USUAL,
    withPolicy({ targetFeedback: ({ kind }, host) => void shown.push(`${kind} ${host.id}`) }),
  );
  expect(feedbackOf(user.moveTo('A'))).toEqual(['hover']);
  user.wait(400);
  expect([...new Set(shown)]).toEqual(['select A', 'selectHover A']);
  user.press('A').press('A', {}, 'secondary').release();
  shown.length = 0;
  expect([user.moveTo('B').tool.state, shown]).toEqual(['invalid', []]);
  user.release({}, 'secondary').moveTo('B');
  expect(shown).toEqual(['select B']);
});

describe('the marquee', () => {
  const CORNER = { x: 50, y: 50 };
  const BENT = [...USUAL, edge('ac', 'A', 'C', { bendpoints: [{ x: -200, y: 280 }] })];

  function marquee(behaviour, views = BENT) {
    const user = stage(views);
    user.domain.setTool(marqueeTool({ behaviour }));
    return user;
  }

  test.each([
    [undefined, ['A', 'C']],
    ['nodesContained', ['A', 'C']],
    ['nodesTouched', ['A', 'B', 'C', 'Box']],
    ['connectionsContained', ['ab']],
    ['connectionsTouched', ['ab', 'ac']],
    ['nodesContainedAndRelated', ['A', 'C', 'ac']],
    ['nodesTouchedAndRelated', ['A', 'B', 'C', 'Box', 'ab', 'ac']],
  ])('MARQ-1 %s picks %j', (behaviour, picks) => {
    expect(marquee(behaviour).drag(CORNER, { x: 410, y: 550 }).selected).toEqual(picks);
  });

  test('MARQ-1 touching a line’s box is not touching the line, and the behaviour is fixed', () => {
    expect(marquee('connectionsTouched').dragBy({ x: 40, y: 270 }, 20, 20).selected).toEqual([]);
    const options = { behaviour: 'nodesTouched' };
    const user = stage();
    user.domain.setTool(marqueeTool(options));
    options.behaviour = 'connectionsTouched';
    expect(user.drag(CORNER, 'A').selected).toEqual(['A']);
  });

  test.each([
    [{}, ['A', 'B']],
    [{ shift: true }, ['C', 'A', 'B']],
    [{ mod: true, shift: true }, ['C', 'B']],
  ])('MARQ-2 the mode is read at the press only (%j)', (held, result) => {
    const user = select(stage(), 'C', 'A').press(CORNER, held);
    expect(user.moveTo({ x: 600, y: 200 }, { mod: !held.mod }).release().selected).toEqual(result);
  });

  test('MARQ-3 related connections go by the resulting selection', () => {
    const user = select(marquee('nodesContainedAndRelated'), 'B');
    expect(user.drag(CORNER, EMPTY, { shift: true }).selected).toEqual(['B', 'A', 'ab']);
    expect(user.drag(CORNER, EMPTY, { mod: true }).selected).toEqual(['B']);
  });

  test('MARQ-4 candidates are at any depth, visible and their own target, and only on a canvas', () => {
    const user = marquee(undefined, [
      ...USUAL,
      node('Unseen', 400, 200, { hidden: true }),
      node('G', 550, 200, { type: 'group' }),
      node('M', 0, 0, { parent: 'G' }),
    ]);
    expect(user.drag({ x: 380, y: 180 }, { x: 700, y: 550 }).selected).toEqual([
      'Box',
      'Inner',
      'G',
    ]);
    const { outline } = attachOutline(user.editor, 20);
    user.domain.dispatch(outline, {
      type: 'pointerDown',
      button: 'primary',
      screen: CORNER,
      isPressed: true,
      modifiers: NO_MODIFIERS,
    });
    expect(user.tool.state).toBe('invalid');
  });

  test('MARQ-5 picks light up during the drag, the selection changes once, and a click clears it', () => {
    const user = select(stage(), 'C');
    const seen = [];
    user.canvas.selection.changed.subscribe(() => seen.push(idsOf(user.canvas.selection.parts)));
    user.press(CORNER).moveTo(EMPTY).moveTo({ x: 600, y: 200 });
    expect([feedbackOf(user), seen]).toEqual([['hover', 'hover', 'band'], []]);
    user.release().click(EMPTY, { shift: true }).click(EMPTY);
    expect(seen).toEqual([['A', 'B'], []]);
  });

  test('MARQ-6 it runs in any direction, can be cancelled, and passes on other keys', () => {
    const user = marquee();
    expect(user.drag(EMPTY, CORNER).selected).toEqual(['A']);
    expect(user.key('ArrowRight').node('A').bounds.x).toBe(101);
    expect(user.press(CORNER).moveTo('Box').key('Escape').release().selected).toEqual(['A']);
  });
});
