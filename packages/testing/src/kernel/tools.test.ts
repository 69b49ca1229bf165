import {
  AUTO_SCROLL,
  NO_MODIFIERS,
  connectionTool,
  creationTool,
  mark,
  marqueeTool,
  resizeGesture,
  selectionTool,
} from '@armature/core';
import { set } from '@armature/model';
import { describe, expect, test, vi } from 'vitest';
import {
  EMPTY,
  USUAL,
  change,
  feedbackOf,
  forbidding,
  rect,
  select,
  stage,
  withPolicy,
} from './stage';

const ELLIPSE = { type: 'ellipse' };
const ARROW = { type: 'arrow' };

function using(spec, user = stage()) {
  user.domain.setTool(spec);
  return user;
}

function statesOf(act) {
  const user = stage();
  const states = ['initial'];
  user.domain.toolChanged.subscribe(
    () => user.tool.state !== states.at(-1) && states.push(user.tool.state),
  );
  act(user);
  return states.join(' ');
}

test('TOOL-1 the states of a click, a drag, a connection and an invalid press', () => {
  expect(statesOf((user) => user.click('A'))).toBe('initial pressed done initial');
  expect(statesOf((user) => user.press('A').moveBy(9, 0).moveBy(9, 0).release())).toBe(
    'initial pressed dragging done initial',
  );
  expect(statesOf((user) => user.choose('arrow').click('A').click('C'))).toBe(
    'initial done initial pressed connecting done initial',
  );

  const user = stage().press('A').moveBy(50, 0).press('A', {}, 'secondary');
  expect(user.release({}, 'secondary').tool.state).toBe('invalid');
  expect(user.release().tool.state).toBe('initial');
  expect(user.domain.stack.canUndo).toBe(false);
});

test('TOOL-2 the threshold is over 5 px on either axis, 10 for a finger, and stays passed', () => {
  const user = stage().press('A');
  expect(user.moveBy(5, -5).tool.state).toBe('pressed');
  expect(user.moveBy(0, -1).tool.state).toBe('dragging');
  expect(user.moveBy(-4, 6).release({ mod: true }).node('A').bounds.x).toBe(101);

  const touch = (x) =>
    user.send({
      type: 'pointerMove',
      screen: { x, y: 430 },
      modifiers: NO_MODIFIERS,
      isPressed: true,
      isTouch: true,
    }).tool.state;
  user.press('C');
  expect([touch(170), touch(171)]).toEqual(['pressed', 'dragging']);
});

test('TOOL-3 each move updates request, feedback and command; release erases before it executes', () => {
  const user = stage().press('A').moveBy(10, 0);
  const first = user.tool.command;
  user.moveBy(10, 0);
  expect(user.tool.request.delta).toEqual({ x: 20, y: 0 });
  expect(user.node('A').bounds.x).toBe(120);
  expect(user.tool.command).not.toBe(first);
  const shown = [];
  user.domain.stack.events.subscribe(() => shown.push(feedbackOf(user)));
  expect(user.release().part('A').model.x).toBe(120);
  expect(shown).toEqual([[], []]);
});

describe.each([
  ['TOOL-4 another button', (user) => user.press('Box', {}, 'secondary').release({}, 'secondary')],
  ['TOOL-4 switching tools', (user) => user.domain.setTool()],
  ['TOOL-5 a stack change', (user) => user.domain.stack.flush()],
  ['TOOL-6 losing the focus', (user) => user.send({ type: 'blur' })],
  ['TOOL-6 Escape', (user) => user.key('Escape')],
  ['TOOL-6 pointercancel', (user) => user.send({ type: 'pointerCancel' })],
  ['TOOL-6 a second finger', (user) => user.press('B')],
])('%s', (_name, cancel) => {
  test.each([
    ['a move', (user) => user.press('A')],
    ['a resize', (user) => user.click('A').press(user.handle('se'))],
    ['a marquee', (user) => user.press({ x: 30, y: 30 })],
    ['a creation', (user) => user.choose('ellipse').press(EMPTY)],
    ['a connection', (user) => user.choose('arrow').press('A')],
    ['a bend', (user) => user.click('ab').press('ab')],
  ])('cancels %s, and TOOL-12 the rest of the press does nothing', (_gesture, begin) => {
    const user = begin(stage()).moveTo('Box');
    const { selected } = user;
    expect(feedbackOf(user)).not.toEqual([]);
    cancel(user);
    expect(feedbackOf(user).filter((tone) => tone !== 'hover')).toEqual([]);
    user.moveTo('C').release();
    expect([user.save(), user.selected, user.tool.state]).toEqual([
      stage().save(),
      selected,
      'initial',
    ]);
  });
});

test('TOOL-5 the gesture is over before the change applies; saving and its own command are exempt', () => {
  const user = stage().press('A').moveBy(20, 0);
  user.domain.stack.markSaved();
  expect(user.release().node('A').bounds.x).toBe(120);

  const seen = [];
  user.press('A').moveBy(20, 0);
  user.domain.execute({
    label: 'Look',
    execute: () => seen.push(user.tool.state, feedbackOf(user)),
  });
  expect(seen).toEqual(['invalid', []]);
});

test('TOOL-5 an outside change cancels a gesture too', () => {
  const user = stage().press('A').moveBy(20, 0);
  user.domain.store.transact('outside', (tx) => tx.set('A', { x: 0 }));
  expect(user.release().node('A').bounds.x).toBe(0);
});

test('TOOL-6 Escape returns to the default tool, and there clears the selection', () => {
  const user = select(stage(), 'A').choose('arrow').key('Escape');
  expect([user.tool.name, user.selected]).toEqual(['select', ['A']]);
  expect(user.key('Escape').selected).toEqual([]);
});

test.each([
  [creationTool(ELLIPSE), 'select'],
  [creationTool(ELLIPSE, { unloadWhenFinished: false }), 'create'],
  [marqueeTool(), 'marquee'],
  [connectionTool(ARROW), 'connect'],
  [connectionTool(ARROW, { unloadWhenFinished: true }), 'select'],
])('TOOL-7 a finished tool gives way or resets (%#)', (spec, name) => {
  expect(using(spec).drag('A', 'C').tool).toMatchObject({ name, state: 'initial' });
});

test('TOOL-8 the cursor shows whether the command can run, and there is none when done', () => {
  const spec = creationTool(ELLIPSE, { cursor: 'cell', disabledCursor: 'no-drop' });
  const user = using(
    spec,
    stage(
      USUAL,
      forbidding((edit) => edit.record?.parent === 'Box'),
    ),
  );
  expect(user.moveTo(EMPTY).tool.cursor).toBe('cell');
  expect(user.moveTo('Box').tool.cursor).toBe('no-drop');
  const { tool } = user.domain;
  user.click(EMPTY);
  expect(tool.report).toMatchObject({ state: 'done', cursor: undefined });
});

test('TOOL-9 unknown options and bad values are ignored', () => {
  const bad = {
    nonsense: 1,
    cursor: 7,
    unloadWhenFinished: 'no',
    findTarget: 'x',
    limits: { min: 'big' },
    behaviour: 'toString',
    pick: 3,
    confirm: true,
  };
  const user = using(creationTool(ELLIPSE, bad)).moveTo(EMPTY);
  expect(user.tool.cursor).toBe('crosshair');
  user.dragBy(EMPTY, 30, 0);
  expect([user.tool.name, user.canvas.selection.primary.bounds]).toEqual([
    'select',
    rect(300, 250, 30, 5),
  ]);
  expect(using(marqueeTool(bad)).drag({ x: 50, y: 50 }, EMPTY).selected).toEqual(['A']);
  expect(using(connectionTool(ARROW, bad)).drag('A', 'C').part('C').connections).toHaveLength(1);
});

test('TOOL-10 a drag goes on outside the canvas, and modifiers apply without a move', () => {
  const user = stage().press('A').moveBy(-500, 10).send({ type: 'pointerLeave' });
  expect(user.keyDown('Shift', { shift: true }).node('A').bounds).toMatchObject({
    x: -400,
    y: 100,
  });
  expect(user.keyUp('Shift').release().node('A').bounds).toMatchObject({ x: -400, y: 110 });
});

test('TOOL-11 a request lasts from first use to deactivation, and small moves are reported', () => {
  const user = stage().choose('ellipse');
  expect(user.tool.request).toBeUndefined();
  const { tool } = user.moveTo(EMPTY).domain;
  expect(tool.report.request).toMatchObject({ kind: 'create', point: EMPTY });
  const gesture = { name: 'probe', pressed: vi.fn(), dragged: vi.fn() };
  using({ name: 'probe', press: () => gesture }, user)
    .press(EMPTY)
    .moveBy(2, 3);
  expect([tool.report.request, tool.report.target]).toEqual([undefined, undefined]);
  expect(gesture.pressed.mock.lastCall[0].delta).toEqual({ x: 2, y: 3 });
  expect(gesture.dragged).not.toHaveBeenCalled();
});

test.each([
  [true, 1],
  [false, 0],
])(
  'TOOL-12, TOOL-13 a prompt before connecting outlives the focus (answer %s)',
  async (answer, count) => {
    const user = using(connectionTool(ARROW, { confirm: async () => answer }))
      .drag('A', 'C')
      .send({ type: 'blur' });
    expect(user.part('C').connections).toHaveLength(0);
    await vi.waitFor(() => expect(user.tool.state).toBe('initial'));
    expect(user.part('C').connections).toHaveLength(count);
  },
);

test('TOOL-13 an extension can replace targeting, marquee picks, a tracker or size limits', () => {
  const findTarget = (viewer) => viewer.registry.byModel('B');
  expect(using(selectionTool({ findTarget })).click('A').selected).toEqual(['B']);
  const pick = (part) => part.id === 'ab';
  expect(using(marqueeTool({ pick })).drag({ x: 50, y: 50 }, EMPTY).selected).toEqual(['ab']);

  const limits = { max: { width: 150, height: 150 } };
  const user = stage(
    USUAL,
    withPolicy({ track: (_, host) => resizeGesture(host, { x: 1, y: 0 }, 'e-resize', limits) }),
  );
  expect(user.dragBy('A', 99, 0).node('A').bounds).toEqual(rect(100, 100, 150, 60));
});

test('TOOL-14 a tool reports its name, state, request and command', () => {
  expect(stage().press('A').moveBy(9, 0).tool).toMatchObject({
    name: 'select',
    state: 'dragging',
    request: { kind: 'move' },
    command: { label: 'Move' },
  });
});

test('TGT-1 the target is named by the topmost part that names any, and gives command and feedback', () => {
  const user = stage().choose('ellipse').moveTo('Inner', { mod: true });
  expect([user.tool.target.modelId, feedbackOf(user)]).toEqual(['Box', ['target', 'ghost']]);
  expect(user.click('Inner').canvas.selection.primary.parent.modelId).toBe('Box');
  expect(stage().press('Box').moveBy(9, 0).tool.target.modelId).toBe('main');
});

test('TGT-2 the old target erases before the new one shows, and leaving clears the target', () => {
  const shownBeforeB = [];
  const user = stage(
    USUAL,
    withPolicy({
      targetFeedback({ kind }, host) {
        if (host.id === 'B') shownBeforeB.push(feedbackOf(user).includes('guide'), kind);
        return host.id === 'A' ? [mark('guide', [])] : undefined;
      },
    }),
  );
  user.moveTo('A').wait(400).moveTo('B');
  expect([shownBeforeB, user.tool.isHovering]).toEqual([[false, 'select'], false]);
  user.send({ type: 'pointerLeave' }).wait(1000);
  expect([user.tool.target, feedbackOf(user)]).toEqual([undefined, []]);
});

test('TGT-3 a locked target ignores the pointer until it is unlocked or the tool resets', () => {
  const user = stage().moveTo('A');
  const { tool } = user.domain;
  tool.lockTarget();
  expect(user.moveTo('B').tool.target.modelId).toBe('A');
  tool.unlockTarget();
  expect(user.tool.target.modelId).toBe('B');
  tool.lockTarget();
  expect(user.key('Escape').moveTo('C').tool.target.modelId).toBe('C');
});

test('TGT-4 hover starts after 400 ms of rest, and a press or a key ends it', () => {
  const user = stage().moveTo('A').wait(300).moveBy(1, 0).wait(399);
  expect(user.tool.isHovering).toBe(false);
  expect(user.wait(1).tool.isHovering).toBe(true);
  expect(user.key('Shift').tool.isHovering).toBe(false);
  expect(user.moveBy(1, 0).wait(400).press('A').wait(400).tool.isHovering).toBe(false);
});

test.each([
  [undefined, 15],
  [50, 50],
])('TGT-5 the innermost helper scrolls until it declines (rate %s)', (autoScrollRate, interval) => {
  const user = using(marqueeTool({ autoScrollRate }));
  const steps = [];
  const helper = (name) => ({ step: (_screen, elapsed) => steps.push(`${name} ${elapsed}`) < 3 });
  for (const name of ['Box', 'Inner'])
    user.part(name).capability = (key) => (key === AUTO_SCROLL ? helper(name) : undefined);
  user.press(EMPTY).moveTo('Inner');
  const updated = vi.fn();
  user.domain.toolChanged.subscribe(updated);
  user.wait(1000);
  expect(steps).toEqual(Array(3).fill(`Inner ${interval}`));
  expect(updated).toHaveBeenCalledTimes(2);
});

test('TGT-6 a drag within 18 px of the edge scrolls 1 px in 3 ms, from a fixed origin', () => {
  const user = stage().press('A').moveTo({ x: 782, y: 130 }).wait(300);
  const { viewport } = user.canvas;
  expect(viewport.view.x).toBe(0);
  user.moveBy(1, 0).wait(300);
  expect(viewport.view.x).toBe(-100);
  user.release().wait(300);
  expect([viewport.view.x, user.node('A').bounds.x]).toEqual([-100, 823]);
});

test('TGT-6 scrolling between two clicks stops when the pointer leaves', () => {
  const user = stage().choose('arrow').click('A').moveTo({ x: 799, y: 130 }).wait(30);
  user.send({ type: 'pointerLeave' }).wait(3000);
  expect(user.canvas.viewport.view.x).toBe(-10);
  change(user, set('A', { x: 0 }));
  expect(user.tool.state).toBe('initial');
});
