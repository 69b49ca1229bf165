import { NodePart } from '@armature/core';
import { pathBounds } from '@armature/geometry';
import { afterEach, expect, test, vi } from 'vitest';
import { gridOf } from './grid-scene';
import { feedbackOf, forbidding, idsOf, node, select, stage } from './stage';

afterEach(() => vi.restoreAllMocks());

/** Holding it suspends snapping. */
const FREELY = { mod: true };
/** Ten columns of twelve rows: all but the right half of the grid. */
const BLOCK = Array.from({ length: 240 }, (_, at) => at)
  .filter((at) => at % 20 < 10)
  .map((at) => `n${at}`);

function blockSelected(edgeFields = {}, options = {}, more = []) {
  const user = stage([...gridOf(240, 20, edgeFields), ...more], options);
  user.canvas.viewport.resize({ width: 6000, height: 4000 });
  return select(user, ...BLOCK);
}

const pictureOf = ({ canvas }) =>
  canvas.scene.resting().map(({ part, figure, origin }) => [part.id, figure, origin]);

test('a large drag works out again only the lines that leave it', async () => {
  const user = blockSelected().press('n21').moveBy(0, 20, FREELY);
  const { scene, carrier } = user.canvas;
  scene.settle();
  const measure = vi.spyOn(NodePart.prototype, 'measure');
  const damage = vi.fn();
  scene.damaged.subscribe(damage);
  user.moveBy(0, 30, FREELY);

  const tethers = Array.from({ length: 12 }, (_, row) => `e${20 * row + 9}`);
  expect(idsOf(scene.lifted().map(({ part }) => part))).toEqual(tethers);
  expect([measure.mock.calls.length, damage.mock.calls.length]).toEqual([0, 0]);
  expect(carrier.delta).toEqual({ x: 0, y: 50 });
  expect(await user.api.screenBounds('n0')).toMatchObject({ x: 0, y: 50 });
  expect(scene.resting().some(({ part }) => ['n0', 'e0'].includes(part.id))).toBe(false);

  const shown = user.connection('e9').route;
  user.release(FREELY);
  expect(user.connection('e9').route).toEqual(shown);
});

test.each(['straight', 'orthogonal', 'avoiding'])(
  'with %s lines, its drop equals a nudge, and cancelling it leaves no trace',
  (router) => {
    const [user, other] = [blockSelected({ router }), blockSelected({ router })];
    const before = pictureOf(user);
    user.press('n21').moveBy(0, 40, FREELY).canvas.scene.settle();
    user.key('Escape').release();
    expect([pictureOf(user), feedbackOf(user)]).toEqual([before, []]);

    user.press('n21').moveBy(0, 40, FREELY).canvas.scene.settle();
    user.moveBy(0, -30, FREELY).release(FREELY);
    other.key('ArrowDown', { shift: true });
    expect(user.save()).toBe(other.save());
    expect(pictureOf(user)).toEqual(pictureOf(other));
    expect(pictureOf(user.undo())).toEqual(before);
  },
);

test('with Alt it shows a copy and leaves the originals, and without it takes them again', () => {
  const user = blockSelected().press('n21').moveBy(0, 2000, { alt: true });
  const { scene, feedback } = user.canvas;
  const count = scene.resting().length;
  expect([feedback.carry.isCopy, count]).toEqual([true, 240 + 228]);
  user.moveBy(0, 1);
  expect(scene.resting().length).toBeLessThan(count - BLOCK.length);
  user.moveBy(0, 1, { alt: true }).release({ alt: true });
  expect(scene.resting()).toHaveLength(count + 120 + 108);
});

test('it can be dropped into a container', () => {
  const box = node('Box', 0, 1500, { type: 'container', width: 2500, height: 2000 });
  const user = blockSelected({}, {}, [box]).dragBy('n21', 100, 1600, FREELY);
  expect(new Set(BLOCK.map((id) => user.node(id).model.parent))).toEqual(new Set(['Box']));
});

test('a veto of any one shape stops the drop, and that of the grabbed one shows on the way', () => {
  const user = blockSelected(
    {},
    forbidding((edit) => edit.id === 'n0'),
  );
  const before = user.save();
  user.dragBy('n21', 0, 50);
  expect([user.save(), user.notices]).toEqual([before, ['No.']]);
  expect(user.press('n0').moveBy(0, 50).tool.command.refusal).toBe('No.');
});

test('a large selection has one outline and no handles, and its parts in view are marked', () => {
  const { canvas } = blockSelected();
  const marks = () => canvas.selectionFeedback().map(({ path }) => pathBounds(path));
  expect(canvas.handles()).toEqual([]);
  expect(marks()).toHaveLength(BLOCK.length + 1);
  expect(marks().at(-1)).toMatchObject({ x: -5, y: -5, width: 1750, height: 1390 });
  canvas.viewport.resize({ width: 350, height: 100 });
  expect(marks()).toHaveLength(2 + 1);

  const crowd = stage(gridOf(1000)).key('a', { mod: true });
  crowd.canvas.viewport.fit();
  expect(crowd.canvas.selectionFeedback()).toHaveLength(1);
});
