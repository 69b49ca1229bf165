import { creationTool } from '@armature/core';
import { destroy } from '@armature/model';
import { describe, expect, test } from 'vitest';
import {
  EMPTY,
  USUAL,
  change,
  feedbackOf,
  forbidding,
  idsOf,
  node,
  rect,
  select,
  stage,
} from './stage';

const created = (user) => user.canvas.selection.primary;

test('NEW-1 moves retarget and preview, and the press locks container and position', () => {
  const user = stage().choose('ellipse').moveTo(EMPTY);
  expect([user.tool.target.modelId, feedbackOf(user)]).toEqual(['main', ['ghost']]);
  user.press({ x: 600, y: 450 }).moveBy(3, 3);
  expect(user.tool.request.point).toEqual({ x: 600, y: 450 });
  user.moveTo({ x: 750, y: 550 }).release();
  expect(created(user).model).toMatchObject({ parent: 'Box', x: 200, y: 150, width: 150 });
});

test('NEW-2 a click gives the default size, and a drag its rectangle within the tool’s limits', () => {
  expect(created(stage().choose('rectangle').click(EMPTY)).bounds).toEqual(rect(240, 220, 120, 60));
  expect(created(stage().choose('rectangle').dragBy(EMPTY, -50, 30)).bounds).toEqual(
    rect(250, 250, 50, 30),
  );
  const user = stage();
  const limits = { min: { width: 40, height: 40 }, max: { width: 80, height: 80 } };
  user.domain.setTool(creationTool({ type: 'ellipse' }, { limits }));
  expect(created(user.dragBy(EMPTY, -200, -10)).bounds).toEqual(rect(220, 210, 80, 40));
});

test('NEW-2 a container that is dragged out round shapes takes them in', () => {
  const user = stage().choose('container').drag({ x: 50, y: 50 }, { x: 600, y: 200 });
  expect(idsOf(created(user).children)).toEqual(['A', 'B', 'ab']);
  expect(user.node('A').bounds).toEqual(rect(100, 100, 120, 60));
});

test('NEW-3 the new node becomes the selection', () => {
  const user = select(stage(), 'A').choose('diamond').click(EMPTY);
  expect(user.canvas.selectedViews.map(({ model }) => model.type)).toEqual(['diamond']);
});

test('NEW-4 a click has no size, and where no container accepts nothing is made', () => {
  const user = stage(
    USUAL,
    forbidding(({ kind }) => kind === 'create'),
  )
    .choose('ellipse')
    .press(EMPTY);
  expect(user.tool.request).not.toHaveProperty('size');
  expect(user.tool.cursor).toBe('not-allowed');
  expect([user.release().save(), user.notices]).toEqual([stage().save(), ['No.']]);
});

describe('editing in place', () => {
  const editing = (user) => user.domain.directEdit.session?.part.id;

  test.each([
    ['F2', (user) => user.click('A').key('F2')],
    ['Enter', (user) => user.click('A').key('Enter')],
    ['a double click', (user) => user.doubleClick('A')],
    ['a slow second click', (user) => user.click('A').wait(900).click('A').wait(500)],
  ])('EDIT-1 %s opens the label', (_how, open) => {
    expect(open(stage()).domain.directEdit.session).toMatchObject({ text: 'A', field: 'label' });
  });

  test('EDIT-1 a first click, a click beside the label or one that a drag follows opens nothing', () => {
    expect(editing(stage().click('A').wait(900))).toBeUndefined();
    expect(editing(stage().click('A').click({ x: 120, y: 115 }).wait(900))).toBeUndefined();
    expect(
      editing(stage().click('A').click('A').press('A').moveBy(20, 0).wait(900)),
    ).toBeUndefined();
  });

  test('EDIT-1 what is typed right after a double click is not committed half a second later', () => {
    const user = stage().doubleClick('A');
    user.domain.directEdit.setText('Sta');
    expect(user.wait(900).domain.stack.canUndo).toBe(false);
  });

  test('EDIT-2 committing is one command, or none if unchanged, and a press elsewhere commits', () => {
    const user = stage().doubleClick('A').type('A');
    expect([editing(user), user.domain.stack.canUndo]).toEqual([undefined, false]);
    user.key('F2').domain.directEdit.setText('Two\nlines');
    expect(user.click(EMPTY).part('A').model.label).toBe('Two\nlines');
    expect(user.undo().save()).toBe(stage().save());
  });

  test('EDIT-2 cancelling, or the removal of the part, commits nothing', () => {
    const user = stage().doubleClick('A');
    user.domain.directEdit.setText('Lost');
    user.domain.directEdit.cancel();
    user.key('F2').domain.directEdit.setText('Lost');
    change(user, destroy('A'));
    expect([editing(user), feedbackOf(user)]).toEqual([undefined, []]);
    expect(user.undo().save()).toBe(stage().save());
  });

  test('EDIT-2 invalid text shows why, and is never committed', () => {
    const user = stage(
      USUAL,
      forbidding((edit) => edit.fields?.label === 'Bad'),
    )
      .doubleClick('A')
      .type('Bad');
    expect(user.domain.directEdit.session.error).toBe('No.');
    expect([user.click(EMPTY).part('A').model.label, editing(user), user.notices]).toEqual([
      'A',
      undefined,
      ['No.'],
    ]);
  });

  test('EDIT-2 an automatic size follows the typing, and styled runs survive it', () => {
    const label = [{ text: 'Big', size: 40 }, { text: ' news' }];
    const user = stage([
      node('T', 0, 0, { type: 'text', label, width: undefined, height: undefined }),
    ]);
    const { width, height } = user.node('T').bounds;
    user.doubleClick('T').domain.directEdit.setText('Big news today');
    expect(user.node('T').bounds.width).toBeGreaterThan(width);
    expect(user.node('T').bounds.height).toBe(height);
    expect(user.type('Big news today').part('T').model.label).toEqual([
      label[0],
      { text: ' news today' },
    ]);
  });
});
