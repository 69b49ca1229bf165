import { about, centerOf, rotation, transformPoint } from '@armature/geometry';
import { expect, test } from 'vitest';
import { USUAL, node, select, stage } from './stage';

function turn(user, degrees, held = {}) {
  const from = user.handle('rotate');
  const to = transformPoint(about(centerOf(user.node('A').bounds), rotation(degrees)), from);
  return user.press(from).moveTo(to, held);
}

test.each([
  [37, {}, 37],
  [43, {}, 45],
  [43, { mod: true }, 43],
  [37, { shift: true }, 30],
  [-89, {}, 270],
])('the rotation handle, taken %d° round with %o, turns the shape by %d°', (by, held, degrees) => {
  const user = turn(select(stage(), 'A'), by, held);
  expect([user.node('A').record.rotation, user.node('A').model.rotation]).toEqual([
    degrees,
    undefined,
  ]);
  expect(user.release(held).node('A').model.rotation).toBe(degrees);
  expect(user.domain.stack.undoCommand.label).toBe('Rotate');
});

test('turning a shape upright again leaves no rotation in the file', () => {
  const user = select(stage([node('A', 100, 100, { rotation: 40 })]), 'A');
  expect(turn(user, -41).release().save()).not.toContain('rotation');
});

test('KEY-4 arrows turn by a degree, and with Shift to the next 15°', () => {
  const user = select(stage(), 'A').key('>');
  const angleAfter = (key, held = {}) => user.key(key, held).node('A').record.rotation;
  const shift = { shift: true };
  expect([
    angleAfter('ArrowRight'),
    angleAfter('ArrowDown', shift),
    angleAfter('ArrowRight', shift),
    angleAfter('ArrowLeft'),
    angleAfter('ArrowUp', shift),
  ]).toEqual([1, 15, 30, 29, 15]);
  expect(user.key('Enter').node('A').model.rotation).toBe(15);
});

test('there is no handle on several shapes, on a parent, or in an ordered layout', () => {
  const user = stage([
    ...USUAL,
    node('List', 700, 0, { type: 'column' }),
    node('Item', 0, 0, { parent: 'List' }),
  ]);
  const hasHandle = (...names) =>
    select(user, ...names)
      .canvas.handles()
      .some(({ name }) => name === 'rotate');
  expect([hasHandle('Inner'), hasHandle('A', 'B'), hasHandle('Box'), hasHandle('Item')]).toEqual([
    true,
    false,
    false,
    false,
  ]);
});

test.each([
  [0, 'e-resize'],
  [40, 'se-resize'],
  [90, 's-resize'],
  [-90, 'n-resize'],
  [315, 'ne-resize'],
])('TOOL-8 on a shape turned by %d°, the east handle’s cursor is %s', (degrees, cursor) => {
  const user = select(stage([node('A', 100, 100, { rotation: degrees })]), 'A');
  expect(user.moveTo(user.handle('e')).tool.cursor).toBe(cursor);
});
