import { expect, test } from 'vitest';
import { EMPTY, select, stage } from './stage';

const SHIFT = { shift: true };
const typed = (user) => user.domain.directEdit.session?.text;
const drawn = () => stage().choose('rectangle').click(EMPTY);

test('a character that is no shortcut takes the place of the selected label, until Escape', () => {
  const user = stage().click('A').key('7');
  expect(user.domain.directEdit.session).toMatchObject({ text: '7', isTypedOver: true });
  user.domain.directEdit.cancel();
  expect(user.save()).toBe(stage().save());
  user.key('É', SHIFT).domain.directEdit.commit();
  expect(user.part('A').model.label).toBe('É');
});

test('a capital names what has just been drawn, even if it is a shortcut', () => {
  const user = drawn().keyDown('Shift', SHIFT).key('L', SHIFT);
  expect(typed(user)).toBe('L');
  expect(user.canvas.selection.primary.model.locked).toBeUndefined();
  expect(typed(stage().choose('connector').drag('A', 'B').key('H', SHIFT))).toBe('H');
});

test('after another key or a press, the capital is a shortcut again', () => {
  for (const user of [drawn().key('ArrowLeft'), drawn().click(EMPTY)]) {
    expect(typed(user.key('L', SHIFT))).toBeUndefined();
    expect(user.canvas.selection.primary.model.locked).toBe(true);
  }
});

test('a tool’s key still chooses it, so that shapes can be drawn one after another', () => {
  const user = drawn().key('r');
  expect([typed(user), user.domain.tool.spec.name]).toEqual([undefined, 'create']);
});

test('nothing opens for a chord, for several shapes, in a drag or under another tool', () => {
  expect(typed(stage().click('A').key('q', { mod: true }))).toBeUndefined();
  expect(typed(select(stage(), 'A', 'B').key('q'))).toBeUndefined();
  expect(typed(stage().press('A').moveBy(30, 0).key('q'))).toBeUndefined();
  expect(typed(stage().click('A').choose('rectangle').key('q'))).toBeUndefined();
});
