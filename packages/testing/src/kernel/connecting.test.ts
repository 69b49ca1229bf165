import { NO_MODIFIERS, advice, attachOutline, command, fineSoFar } from '@armature/core';
import { destroy } from '@armature/model';
import { expect, test, vi } from 'vitest';
import {
  EMPTY,
  USUAL,
  change,
  edge,
  feedbackOf,
  forbidding,
  node,
  select,
  stage,
  withPolicy,
} from './stage';

const endsAt = (user, name) =>
  user.part(name).connections.map(({ model }) => `${model.source}→${model.target}`);

test('CONN-1 the target gets the source’s partial command, and only its own answer runs', () => {
  const [atStart, seen] = [vi.fn(), []];
  const user = stage(
    USUAL,
    withPolicy({
      command(request) {
        if (request.kind === 'connectionStart') return command('Start', atStart);
        seen.push(request);
      },
    }),
  );
  user.choose('arrow').drag('A', 'C');
  expect(seen.at(-1)).toMatchObject({
    kind: 'connectionEnd',
    factory: { type: 'arrow' },
    startCommand: { isPartial: true },
  });
  expect([seen.at(-1).source.id, seen.at(-1).target.id]).toEqual(['A', 'C']);
  expect(atStart).not.toHaveBeenCalled();
  expect(endsAt(user, 'C')).toEqual(['A→C']);
});

test('CONN-2 the first press fixes the source, given any start command but a veto', () => {
  const partial = stage(
    USUAL,
    withPolicy({
      command: ({ kind }) => (kind === 'connectionStart' ? fineSoFar('Wait') : undefined),
    }),
  );
  expect(endsAt(partial.choose('arrow').press('A').moveTo('B').moveTo('C').release(), 'C')).toEqual(
    ['A→C'],
  );

  const user = stage(
    USUAL,
    forbidding((edit) => edit.record?.source === 'A'),
  ).choose('arrow');
  expect([user.press('A').tool.state, user.notices]).toEqual(['invalid', ['No.']]);
  expect(user.moveTo('C').release().press(EMPTY).tool.state).toBe('invalid');
  expect(endsAt(user, 'C')).toEqual([]);
});

test('CONN-3 two clicks or one drag connect, and a refused target ends the attempt', () => {
  const user = stage(
    USUAL,
    forbidding((edit) => edit.record?.target === 'B'),
  ).choose('arrow');
  user.dragBy('A', 3, 3).click('C').drag('C', 'Inner');
  expect(endsAt(user, 'C')).toEqual(['C→Inner', 'A→C']);
  expect(user.click('C').click('B').tool.state).toBe('initial');
  expect(user.drag('C', EMPTY).tool.state).toBe('initial');
  expect([endsAt(user, 'C').length, user.notices]).toEqual([2, ['No.']]);
});

test('CONN-4 the preview ends at the target’s anchor, or else at the pointer', () => {
  const user = stage().choose('line').press('A');
  const previewEnd = () =>
    user.canvas.feedback.items.find(({ kind }) => kind === 'ghost').figure.children[0].path.at(-1);
  user.moveTo(EMPTY);
  expect(previewEnd()).toEqual(['L', 300, 250]);
  user.moveTo({ x: 110, y: 450 });
  expect(previewEnd()).toEqual(['L', 160, 400]);
});

test('CONN-5 when the source goes mid-gesture, so does the feedback, and nothing is made', () => {
  const user = stage()
    .choose('ellipse')
    .click(EMPTY)
    .choose('arrow')
    .press(EMPTY)
    .moveTo('C')
    .undo();
  expect(feedbackOf(user).filter((kind) => kind === 'ghost')).toEqual([]);
  expect(user.release().save()).toBe(stage().save());

  user.click('A').moveTo('C').part('A').deactivate();
  expect(feedbackOf(user.moveBy(1, 0))).toEqual([]);
  expect(user.tool.state).toBe('initial');
});

test('CONN-6 dragging an end reconnects the same connection, and a refused drop restores it', () => {
  const user = select(
    stage(
      USUAL,
      forbidding((edit) => edit.fields?.source === 'Box'),
    ),
    'ab',
  );
  user.drag(user.handle('target'), 'C');
  expect(user.part('ab').model).toMatchObject({ source: 'A', target: 'C' });
  const { route } = user.connection('ab');
  expect(user.press(user.handle('source')).moveTo('ab').tool.target).toBeUndefined();
  user.release().drag(user.handle('source'), 'Box');
  expect([user.connection('ab').route, user.notices]).toEqual([route, ['No.']]);
});

test('CONN-6 a free end can be put down anywhere, or on a node', () => {
  const user = select(
    stage([...USUAL, edge('loose', 'C', undefined, { targetPoint: EMPTY })]),
    'loose',
  );
  expect(user.dragBy(EMPTY, 20, 0).handle('target')).toEqual({ x: 320, y: 250 });
  expect(user.drag(user.handle('target'), 'B').part('loose').model).not.toHaveProperty(
    'targetPoint',
  );
  expect(endsAt(user, 'C')).toEqual(['C→B']);
});

test('CONN-7 between the clicks the view can move, other viewers are ignored and a stack change resets', () => {
  const user = stage();
  const { outline } = attachOutline(user.editor, 20);
  user.choose('arrow').click('A').wheel({ x: 30, y: 0 }).wheel({ x: 0, y: 10 }, { mod: true });
  user.keyDown(' ').dragBy('B', 10, 10).keyUp(' ');
  user.domain.dispatch(outline, {
    type: 'pointerDown',
    button: 'primary',
    screen: { x: 5, y: 25 },
    isPressed: true,
    modifiers: NO_MODIFIERS,
  });
  expect(user.tool.state).toBe('connecting');
  expect(endsAt(user.click('C'), 'C')).toEqual(['A→C']);
  user.click('A').moveTo('B').domain.stack.undo();
  expect([user.tool.state, feedbackOf(user)]).toEqual(['initial', []]);
});

test('CMD-5 a connection whose command throws halfway rolls back whole, and the file reopens complete', () => {
  const extensions = advice.of({
    after(edit, { perform }) {
      if (edit.record?.kind !== 'edge') return;
      perform(destroy('B'));
      throw new Error('Halfway.');
    },
  });
  const user = stage(USUAL, { extensions });
  const moved = user.dragBy('C', 10, 0).save();
  user.choose('arrow').drag('A', 'C');
  expect([user.save(), user.notices, user.tool.state]).toEqual([moved, ['Halfway.'], 'initial']);
  user.open(user.undo().save());
  expect(user.save()).toBe(stage().save());
  expect(user.canvas.scene.resting()).toHaveLength(USUAL.length);
});

test('BEND-1 a selected connection has a handle on each bendpoint, and one mid-segment to add one', () => {
  const user = stage().click('ab');
  const names = () => user.canvas.handles().map(({ name }) => name);
  expect(names()).toEqual(['source', 'target', 'new bend 0']);
  user.drag(user.handle('new bend 0'), EMPTY);
  expect(names()).toEqual(['source', 'target', 'bend 0', 'new bend 0', 'new bend 1']);
  user.drag(user.handle('new bend 1'), { x: 380, y: 260 }).dragBy(user.handle('bend 0'), -10, 0);
  expect(user.connection('ab').bendpoints).toEqual([
    { x: 290, y: 250 },
    { x: 380, y: 260 },
  ]);
});

test.each([
  [1, 137, 0],
  [1, 138, 1],
  [2, 134, 1],
])('BEND-2 at zoom %i a bendpoint dropped at y = %i leaves %i', (zoom, y, count) => {
  const user = stage().click('ab').drag('ab', EMPTY);
  user.canvas.viewport.zoomTo(zoom);
  expect(user.drag(EMPTY, { x: 300, y }).connection('ab').bendpoints).toHaveLength(count);
});

test('ROUTE-2 bendpoints shift only when both ends move together', () => {
  const user = stage().click('ab').drag('ab', EMPTY);
  expect(user.dragBy('A', 10, 0).connection('ab').bendpoints).toEqual([EMPTY]);
  expect(
    select(user, 'A', 'B').dragBy('A', 0, -20).key('ArrowRight').connection('ab').bendpoints,
  ).toEqual([{ x: 301, y: 230 }]);
});

test('ROUTE-2 connections between one pair fan out, and close ranks when one goes', () => {
  const user = stage([...USUAL, edge('back', 'B', 'A'), edge('third', 'A', 'B')]);
  const levels = (...ids) => ids.map((id) => user.connection(id).route[0].y);
  expect(levels('ab', 'back', 'third')).toEqual([130, 140, 120]);
  change(user, destroy('ab'));
  expect(levels('back', 'third')).toEqual([130, 140]);
  expect(user.undo().connection('third').route[0].y).toBe(120);
});

test('ROUTE-3 middle segments make way for each other, and move back when there is room', () => {
  const ports = {
    router: 'orthogonal',
    sourcePort: { x: 0.5, y: 1 },
    targetPort: { x: 0.5, y: 0 },
  };
  const user = stage([
    node('Top', 0, 0),
    node('Near', 200, 260),
    node('Far', 400, 260),
    edge('near', 'Top', 'Near', ports),
    edge('far', 'Top', 'Far', ports),
  ]);
  expect(['far', 'near'].map((id) => user.connection(id).route[1].y)).toEqual([155, 165]);
  change(user, destroy('Far'));
  expect(user.connection('near').route[1].y).toBe(160);
});

test('a selected connection’s mark and its bend handle keep off its label', () => {
  const user = stage([
    node('A', 100, 100),
    node('B', 500, 100),
    edge('ab', 'A', 'B', { label: 'pays' }),
  ]);
  user.click({ x: 250, y: 130 });
  const [{ gap }] = user.editor.canvas.selectionFeedback();
  expect(gap.x + gap.width / 2).toBeCloseTo(360);
  expect(user.handle('new bend 0')).toEqual({ x: 290, y: 130 });
});
