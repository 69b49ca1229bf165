import {
  NO_MODIFIERS,
  Role,
  alignCommand,
  canExecute,
  command,
  deleteCommand,
  fixedSizeDrag,
  mark,
  matchSizeCommand,
  refuse,
  resizableDrag,
} from '@armature/core';
import { create } from '@armature/model';
import { describe, expect, test, vi } from 'vitest';
import {
  EMPTY,
  USUAL,
  change,
  edge,
  feedbackOf,
  forbidding,
  idsOf,
  node,
  rect,
  select,
  stage,
  withPolicy,
} from './stage';

const CUSTOM = { kind: 'custom' };
const SELECT = { kind: 'select', point: EMPTY, modifiers: NO_MODIFIERS };
const ownRoles = (part) =>
  part.policies.map(({ role }) => role).filter((role) => role.length === 1);

test('POL-1 policies go by role, in the order first installed, and a role can be reserved', () => {
  const part = stage().part('A');
  const [x, y] = [{}, {}];
  part.installPolicy('x');
  part.installPolicy('y', y);
  expect(ownRoles(part)).toEqual(['y']);
  part.installPolicy('x', x);
  expect(ownRoles(part)).toEqual(['x', 'y']);
  expect(part.policy('x')).toBe(x);
  part.removePolicy('x');
  expect(part.policy('x')).toBeUndefined();
});

test('POL-2 a replacement keeps the slot, and the old policy stops before the new one starts', () => {
  const user = stage();
  const part = user.part('A');
  const log = [];
  const traced = (name) => ({
    activate: () => log.push(`+${name}`),
    deactivate: () => log.push(`-${name}`),
  });
  part.installPolicy('x', traced('first'));
  part.installPolicy('y', {});
  part.installPolicy('x', traced('second'));
  part.removePolicy('x');
  part.installPolicy('x', traced('third'));
  expect(log).toEqual(['+first', '-first', '+second', '-second', '+third']);
  expect(ownRoles(part)).toEqual(['x', 'y']);
  expect(ownRoles(user.part('B'))).toEqual([]);
});

test('POL-3 contributions run in slot order, and one refusal vetoes them all', () => {
  const user = stage();
  const part = user.part('A');
  const log = [];
  expect(part.commandFor(CUSTOM)).toBeUndefined();
  part.installPolicy('x', { command: () => command('x', () => log.push('x')) });
  part.installPolicy('y', { command: () => undefined });
  part.installPolicy('z', { command: () => command('z', () => log.push('z')) });
  user.domain.execute(part.commandFor(CUSTOM));
  part.installPolicy('y', { command: () => refuse('Not now.') });
  user.domain.execute(part.commandFor(CUSTOM));
  expect([log, user.notices]).toEqual([['x', 'z'], ['Not now.']]);
});

test('POL-4 the first policy to name a target wins; else a part targets itself for select only', () => {
  const user = stage();
  const part = user.part('A');
  expect(part.targetFor(SELECT)).toBe(part);
  expect(part.targetFor(CUSTOM)).toBeUndefined();
  expect(user.canvas.contents.targetFor(SELECT)).toBeUndefined();
  part.installPolicy('x', { target: () => user.part('B') });
  part.installPolicy('y', { target: () => user.part('C') });
  expect(part.targetFor(SELECT)).toBe(user.part('B'));
});

test('POL-4 a group is picked whole, and its members by a second click', () => {
  const user = stage([
    node('G', 100, 100, { type: 'group', width: 300 }),
    node('M', 0, 0, { parent: 'G' }),
    node('N', 180, 0, { parent: 'G' }),
  ]);
  expect(user.dragBy('M', 10, 0).selected).toEqual(['G']);
  expect(user.node('N').bounds.x).toBe(290);
  expect(user.click('M').selected).toEqual(['M']);
  expect(user.click('N').selected).toEqual(['N']);
});

test('POL-5 a part understands a request if any policy does', () => {
  const part = stage().part('A');
  part.installPolicy('x', { understands: () => false });
  expect(part.understands(CUSTOM)).toBe(false);
  part.installPolicy('y', { understands: () => true });
  expect(part.understands(CUSTOM)).toBe(true);
});

test.each(['source', 'target'])(
  'POL-6 %s feedback comes from every policy, updates in place and goes with it',
  (side) => {
    const user = stage();
    const part = user.part('A');
    part.installPolicy('x', { [`${side}Feedback`]: () => [mark('guide', [])] });
    part.installPolicy('y', { [`${side}Feedback`]: () => [mark('band', [])] });
    part.showFeedback(side, CUSTOM);
    part.showFeedback(side, CUSTOM);
    expect(feedbackOf(user)).toEqual(['guide', 'band']);
    part.eraseFeedback(side, CUSTOM);
    part.eraseFeedback(side, CUSTOM);
    expect(feedbackOf(user)).toEqual([]);
    part.showFeedback(side, CUSTOM);
    part.removePolicy('x');
    expect(feedbackOf(user)).toEqual(['band']);
    part.deactivate();
    part.showFeedback(side, CUSTOM);
    expect(feedbackOf(user)).toEqual([]);
  },
);

test('POL-7 feedback and proposals leave the model alone, and erasing restores the exact look', () => {
  const user = stage();
  const look = () =>
    user.canvas.scene.resting().map(({ figure, origin, extent }) => ({ figure, origin, extent }));
  const [before, saved] = [look(), user.save()];
  user.press('A').moveTo('Box');
  expect(canExecute(user.tool.command)).toBe(true);
  expect(look()).not.toEqual(before);
  expect(user.save()).toBe(saved);
  user.key('Escape');
  expect(look()).toEqual(before);
});

test('POL-8 the stock parts fill every stock role', () => {
  const user = stage();
  const roles = (name) => user.part(name).policies.map(({ role }) => role);
  const shared = [Role.component, Role.container, Role.directEdit, Role.selectionFeedback];
  expect(roles('Box')).toEqual(
    expect.arrayContaining([...shared, Role.layout, Role.primaryDrag, Role.node]),
  );
  expect(roles('ab')).toEqual(
    expect.arrayContaining([...shared, Role.connection, Role.endpoints, Role.bendpoints]),
  );
});

const list = (type, width) => [
  node('List', 100, 100, { type, width, height: 300 }),
  ...['P', 'Q', 'R'].map((id) => node(id, 0, 0, { parent: 'List', width: 80, height: 40 })),
  node('Out', 600, 100, { width: 80, height: 40 }),
];

test('POL-9 a layout is the target for arrivals, and says how present and future children drag', () => {
  const user = stage([...USUAL, ...list('column', 200)]);
  change(
    user,
    create(node('Late', 0, 0, { parent: 'Box' })),
    create(node('Last', 0, 0, { parent: 'List' })),
  );
  for (const host of [user.part('Box'), user.part('List')]) {
    for (const kind of ['create', 'add', 'move', 'clone'])
      expect(host.targetFor({ kind, parts: [] })).toBe(host);
  }
  const dragOf = (name) => user.part(name).policy(Role.primaryDrag);
  expect(['Inner', 'Late'].map(dragOf)).toEqual([resizableDrag, resizableDrag]);
  expect(['P', 'Last'].map(dragOf)).toEqual([fixedSizeDrag, fixedSizeDrag]);
  expect(select(user, 'P').canvas.handles()).toEqual([]);
});

test('POL-10 a child passes move, resize, align and orphan to its parent, which decides', () => {
  const user = stage(
    USUAL,
    withPolicy({ command: ({ kind }, host) => (host.id === 'Box' ? refuse(kind) : undefined) }),
  );
  const child = user.part('Inner');
  const payload = {
    parts: [child],
    delta: EMPTY,
    direction: { x: 1, y: 0 },
    sizeDelta: { width: 1, height: 0 },
    edge: 'left',
    reference: child.bounds,
  };
  for (const kind of ['move', 'resize', 'align', 'orphan']) {
    expect(child.commandFor({ kind, ...payload }).refusal).toBe(`${kind}Children`);
  }
});

test('POL-10 a free layout stores its own coordinates, and an automatic size stays automatic', () => {
  const user = stage([
    ...USUAL,
    node('Words', 100, 250, { type: 'text', width: undefined, height: undefined }),
  ]);
  user.dragBy('Words', 400, 200).dragBy('Words', 10, 0);
  const record = user.part('Words').model;
  expect(record).toMatchObject({ parent: 'Box', x: 110, y: 150 });
  expect([record.width, record.height]).toEqual([undefined, undefined]);
});

describe('POL-11 an ordered layout', () => {
  const order = (user) => idsOf(user.part('List').children).join('');

  test('inserts before the first child whose midpoint is past the pointer, and shows a line', () => {
    const user = stage(list('column', 200)).press('Out').moveTo({ x: 200, y: 175 });
    expect(user.canvas.feedback.items).toContainEqual(
      mark('guide', [
        ['M', 110, 155],
        ['L', 290, 155],
      ]),
    );
    expect(order(user.release())).toBe('POutQR');
    expect(user.node('Q').bounds).toEqual(rect(110, 210, 180, 40));
  });

  test('skips the dragged parts, and adds no step if nothing moves', () => {
    const user = stage(list('column', 200)).dragBy('P', 0, 30);
    expect(user.domain.stack.canUndo).toBe(false);
    expect(order(user.dragBy('P', 0, 60))).toBe('QPR');
  });

  test('keeps to the row of the pointer, and else goes to its end', () => {
    const dropAt = (x, y) => order(stage(list('row', 220)).drag('Out', { x, y }));
    expect(dropAt(310, 130)).toBe('PQOutR');
    expect(dropAt(160, 130)).toBe('POutQR');
    expect(dropAt(160, 180)).toBe('PQROut');
  });
});

test('POL-12 the diagram cannot be deleted; a node takes all connections within, and undo restores them', () => {
  const user = stage([
    ...USUAL,
    edge('in', 'A', 'Inner'),
    edge('out', 'Box', 'C'),
    node('Z', 0, 0),
  ]);
  const before = user.save();
  expect(deleteCommand([user.canvas.contents]).refusal).toMatch('cannot be deleted');
  select(user, 'Box').key('Delete');
  expect(idsOf(user.canvas.contents.children)).toEqual(['A', 'B', 'C', 'ab', 'Z']);
  expect(user.undo().save()).toBe(before);
  expect(idsOf(user.canvas.contents.children)).toEqual([
    'A',
    'B',
    'C',
    'Box',
    'ab',
    'in',
    'out',
    'Z',
  ]);
});

test('REQ-1 each gesture sends its stock kinds to the right parts, and unknown kinds are ignored', () => {
  const sent = new Set();
  const note = ({ kind }, host) => void sent.add(`${kind} ${host.id}`);
  const user = stage(USUAL, withPolicy({ command: note, perform: note, targetFeedback: note }));
  const tried = (act) => {
    sent.clear();
    act();
    user.key('Escape').release();
    return [...sent];
  };
  const sends = (act, ...expected) => expect(tried(act)).toEqual(expect.arrayContaining(expected));

  sends(
    () => user.moveTo('A').wait(400).doubleClick('A').type('A'),
    'select A',
    'selectHover A',
    'open A',
  );
  sends(() => user.choose('ellipse').press('Box'), 'create Box');
  sends(() => user.press('Inner').moveBy(9, 0), 'move Inner', 'moveChildren Box');
  sends(() => user.press('Inner').moveTo(EMPTY), 'orphan Inner', 'orphanChildren Box');
  sends(() => user.press('C').moveTo('Box').keyDown('Alt', { alt: true }), 'add Box', 'clone Box');
  sends(
    () => user.click('Inner').press(user.handle('e')).moveBy(9, 0),
    'resize Inner',
    'resizeChildren Box',
  );
  sends(() => user.choose('arrow').press('A').moveTo('C'), 'connectionStart A', 'connectionEnd C');
  sends(() => user.click('ab').press(user.handle('source')).moveTo('C'), 'reconnectSource C');
  sends(() => user.press(user.handle('target')).moveTo('C'), 'reconnectTarget C');
  sends(
    () => user.dragBy('ab', 0, 50).dragBy(user.handle('bend 0'), 0, 20),
    'createBendpoint ab',
    'moveBendpoint ab',
  );
  sends(() => user.click('C').key('F2').type('D'), 'directEdit C');
  sends(() => user.click('Inner').key('Delete'), 'delete Inner', 'deleteDependant Box');
  for (const part of user.canvas.registry.all) expect(part.commandFor(CUSTOM)).toBeUndefined();
});

test('REQ-2 results are the same at any zoom and scroll, and tolerances are in screen pixels', () => {
  const saved = [
    { x: 0, y: 0, zoom: 1 },
    { x: -33, y: 71, zoom: 0.5 },
    { x: -150, y: -90, zoom: 3 },
  ].map((view) => {
    const user = stage();
    user.canvas.viewport.set(view);
    user.canvas.aids.set({ snapsToShapes: false });
    user.dragBy('A', 40, 20).dragBy(user.handle('se'), 30, 30).drag('C', 'Box');
    return user.save();
  });
  expect(new Set(saved).size).toBe(1);

  const user = stage();
  user.canvas.viewport.zoomTo(4);
  expect(user.dragBy('A', 2, 0).node('A').bounds.x).toBe(102);
});

test('REQ-3 deleting a selection is one step, deletes each object once, and one veto disables it', () => {
  const user = select(stage(), 'ab', 'A', 'Box', 'Inner');
  const before = user.save();
  const heard = vi.fn();
  user.domain.store.subscribe(({ changes }) => heard(changes.map(({ id }) => id).sort()));
  user.key('Delete');
  expect(heard.mock.calls).toEqual([[['A', 'Box', 'Inner', 'ab']]]);
  expect(user.undo().save()).toBe(before);

  const guarded = stage(
    USUAL,
    forbidding((edit) => edit.kind === 'destroy' && edit.id === 'ab'),
  );
  expect(select(guarded, 'C', 'A').key('Delete').save()).toBe(before);
});

describe('REQ-4 arranging', () => {
  const pair = () =>
    select(stage([node('Small', 0, 0, { width: 20, height: 10 }), ...USUAL]), 'Small', 'A');
  const run = (user, make, how) => user.domain.execute(make(user.canvas.selection.parts, how));

  test.each([
    ['left', 100, 0],
    ['center', 150, 0],
    ['right', 200, 0],
    ['top', 0, 100],
    ['middle', 0, 125],
    ['bottom', 0, 150],
  ])('aligns %s with the primary', (side, x, y) => {
    const user = pair();
    run(user, alignCommand, side);
    expect(user.node('Small').bounds).toEqual(rect(x, y, 20, 10));
    expect(user.node('A').bounds).toEqual(rect(100, 100, 120, 60));
  });

  test('matches the width and the height of the primary', () => {
    const user = pair();
    run(user, matchSizeCommand, 'width');
    expect(user.node('Small').bounds).toEqual(rect(0, 0, 120, 10));
    run(user, matchSizeCommand, 'height');
    expect(user.node('Small').bounds).toEqual(rect(0, 0, 120, 60));
  });

  test('needs two parts, which may have different parents', () => {
    const user = stage();
    const [a, inner] = [user.part('A'), user.part('Inner')];
    expect([alignCommand([a], 'top'), matchSizeCommand([a], 'width')]).toEqual([
      undefined,
      undefined,
    ]);
    expect(canExecute(alignCommand([a, inner], 'top'))).toBe(true);
    expect(canExecute(matchSizeCommand([a, inner], 'width'))).toBe(true);
  });
});
