import { snapPoint, NO_MODIFIERS } from '@armature/core';
import { pathBounds } from '@armature/geometry';
import { describe, expect, test, vi } from 'vitest';
import { guide } from './guide-record';
import { node, rect, select, stage } from './stage';

const MOD = { mod: true };

/** `M` is 80 by 40 at (500, 400), and far from in line with `S`, which is 120 by 60 at (100, 100). */
function pair(aids = {}, ...more) {
  const user = stage([
    node('S', 100, 100),
    node('M', 500, 400, { width: 80, height: 40 }),
    ...more,
  ]);
  user.canvas.aids.set(aids);
  return user;
}

/** Drags `M` so that, but for snapping, its corner would land here. */
function dropAt(user, x, y, held = {}) {
  const from = user.node('M').bounds;
  const { bounds } = user
    .press('M')
    .moveBy(x - from.x, y - from.y, held)
    .release(held)
    .node('M');
  return [bounds.x, bounds.y];
}

const linesOf = ({ canvas }) =>
  canvas.feedback.items.filter(({ tone }) => tone === 'snap').map(({ path }) => pathBounds(path));
const measuresOf = ({ canvas }) =>
  canvas.feedback.items.filter(({ kind }) => kind === 'measure').map(({ text }) => text);

describe('SNAP-1', () => {
  const all = { snapsToGrid: true, showsRulers: true };

  test.each([
    ['a guide before a shape', all, 105],
    ['a shape before the grid', { ...all, showsRulers: false }, 100],
    ['the grid last', { snapsToGrid: true, snapsToShapes: false }, 96],
    ['nothing when all are off', { snapsToShapes: false }, 101],
    ['a shape by default', {}, 100],
  ])('takes %s', (_, aids, x) => {
    expect(dropAt(pair(aids, guide('g', 'x', 105)), 101, 300)[0]).toBe(x);
  });

  test('each axis snaps by itself', () => {
    expect(dropAt(pair(all), 103, 305)).toEqual([100, 300]);
  });

  test('Mod suspends a move’s, a resize’s and a creation’s snapping, even with no further move', () => {
    const user = pair(all).press('M').moveBy(-397, -95);
    expect(user.keyDown('Control', MOD).node('M').bounds).toMatchObject({ x: 103, y: 305 });
    expect(linesOf(user)).toEqual([]);
    user.release(MOD).dragBy(user.handle('e'), 34, 0, MOD);
    expect(user.node('M').bounds.width).toBe(114);
    user.choose('rectangle').drag({ x: 401, y: 101 }, { x: 451, y: 158 }, MOD);
    expect(user.canvas.selection.primary.bounds).toEqual(rect(401, 101, 50, 57));
  });

  test('nudges and scripts never snap, and no setting is in the document', async () => {
    const saved = pair().save();
    const user = pair(all);
    expect(user.save()).toBe(saved);
    await user.api.add({ nodes: [{ id: 'N', x: 102, y: 301 }] });
    expect(select(user, 'N').key('ArrowLeft').node('N').bounds).toMatchObject({ x: 101, y: 301 });
  });

  test('a dragged point snaps to centres, edges and the points given', () => {
    const { canvas: viewer } = pair();
    const at = (x, y, others = []) =>
      snapPoint(
        { viewer, point: { x, y }, modifiers: NO_MODIFIERS, findTarget: () => undefined },
        others,
      );
    expect(at(163, 300).point).toEqual({ x: 160, y: 300 });
    expect(at(223, 300, [{ x: 0, y: 304 }]).point).toEqual({ x: 220, y: 304 });
    expect([at(163, 300).feedback.length, at(300, 300).feedback.length]).toEqual([1, 0]);
  });
});

describe('SNAP-2 the grid', () => {
  const grid = { snapsToGrid: true, snapsToShapes: false };

  test('rounds a moved top left corner to the nearest line, however far, at any size', () => {
    expect(dropAt(pair(grid), 305, 307)).toEqual([300, 312]);
    expect(dropAt(pair(grid), -7, -5)).toEqual([-12, 0]);
    expect(dropAt(pair({ ...grid, gridSize: 50 }), 324, 326)).toEqual([300, 350]);
  });

  test('rounds only the dragged edges of a resize', () => {
    const user = select(pair(grid), 'M');
    expect(user.dragBy(user.handle('e'), 23, 7).node('M').bounds).toEqual(rect(500, 400, 100, 40));
    expect(user.dragBy(user.handle('nw'), -17, -17).node('M').bounds).toEqual(
      rect(480, 384, 120, 56),
    );
  });

  test('gives a group one correction', () => {
    const user = select(pair(grid), 'S', 'M').dragBy('M', 23, 23);
    expect([user.node('S').bounds, user.node('M').bounds]).toMatchObject([
      { x: 120, y: 120 },
      { x: 520, y: 420 },
    ]);
  });

  test('runs through the diagram’s origin, also inside a container', () => {
    const user = pair(grid, node('Box', 605, 5, { type: 'container', width: 180, height: 200 }));
    expect(dropAt(user, 650, 100)).toEqual([648, 96]);
    expect(user.node('M').model.parent).toBe('Box');
  });

  test('keeps its size when given a bad one', () => {
    const { aids } = pair().canvas;
    for (const gridSize of [0, -4, NaN, '8', 1e9]) aids.set({ gridSize, showsGrid: 'no' });
    expect(aids.settings).toMatchObject({ gridSize: 12, showsGrid: true });
  });
});

describe('SNAP-3 geometry', () => {
  test.each([
    ['centre to centre', 124, 120],
    ['leading to leading', 105, 100],
    ['leading to trailing', 216, 220],
    ['trailing to leading', 23, 20],
    ['trailing to trailing', 137, 140],
    ['no farther than 5 px', 106, 106],
    ['no edge to a centre', 162, 162],
  ])('snaps %s', (_, x, snapped) => {
    expect(dropAt(pair(), x, 300)[0]).toBe(snapped);
  });

  test('prefers the centre to a nearer edge, and the leading edge to a nearer trailing one', () => {
    expect(dropAt(pair({}, node('T', 125, 10)), 124, 300)[0]).toBe(120);
    expect(dropAt(pair({}, node('T', 304, 10), node('U', 381, 200)), 300, 300)[0]).toBe(304);
  });

  test('measures its reach on the screen', () => {
    const user = pair();
    user.canvas.viewport.set({ x: 0, y: 0, zoom: 0.5 });
    expect(dropAt(user, 92, 300)[0]).toBe(100);
  });

  test('shows a line through both shapes until the release', () => {
    const user = pair().press('M').moveBy(-397, -100);
    expect(linesOf(user)).toEqual([rect(100, 100, 0, 240)]);
    expect(linesOf(user.release())).toEqual([]);
  });

  test('keeps a line through centres out of the shapes, and leaves it out beside two edges', () => {
    expect(linesOf(pair().press('M').moveBy(-380, -100))).toEqual([rect(160, 160, 0, 140)]);
    const user = pair({}, node('T', 300, 20, { width: 80 }))
      .press('M')
      .moveBy(-200, -100);
    expect(linesOf(user).map(({ x }) => x)).toEqual([300, 380]);
  });

  test('ignores hidden shapes, moving ones, those of other parents and those out of view', () => {
    const box = node('Box', 250, 10, { type: 'container', width: 200, height: 80 });
    const others = [
      node('H', 300, 200, { hidden: true }),
      box,
      node('In', 50, 30, { parent: 'Box' }),
      node('Far', 300, 5000),
    ];
    expect(dropAt(pair({}, ...others), 303, 300)[0]).toBe(303);
    expect(dropAt(pair(), 503, 300)[0]).toBe(503);
  });

  test('counts the originals of clones', () => {
    const user = pair().press('M').moveBy(3, -100, { alt: true }).release({ alt: true });
    expect(user.canvas.selection.primary.bounds).toEqual(rect(500, 300, 80, 40));
  });

  test('goes by the upright box round a turned shape', () => {
    expect(dropAt(pair({}, node('T', 300, 20, { rotation: 90 })), 333, 300)[0]).toBe(330);
  });

  test('measures only the shapes in line with the dragged one', () => {
    const crowd = Array.from({ length: 500 }, (_, at) => node(`n${at}`, 1000 + 200 * at, 1000));
    const user = pair({}, ...crowd);
    const measured = vi.spyOn(user.node('n7'), 'restingBounds', 'get');
    expect(dropAt(user, 103, 300)[0]).toBe(100);
    expect(measured).not.toHaveBeenCalled();
  });
});

describe('SNAP-3 equal spacing', () => {
  const row = () => pair({}, node('T', 270, 100));

  test('repeats a gap of the row, and measures both', () => {
    const user = row().press('M').moveBy(-57, -290);
    expect(measuresOf(user)).toEqual(['50', '50']);
    expect(user.release().node('M').bounds.x).toBe(440);
  });

  test('centres a shape between two in a column', () => {
    const user = pair({}, node('T', 100, 351))
      .press('M')
      .moveBy(-380, -167);
    expect(measuresOf(user)).toEqual(['75.5', '75.5']);
    expect(user.release().node('M').bounds.y).toBe(235.5);
  });

  test('leaves alone a shape that is not in the row', () => {
    expect(dropAt(row(), 443, 300)[0]).toBe(443);
  });
});

test('MOVE-3 snapping never breaks Shift’s constraint', () => {
  const shift = { shift: true };
  const level = node('T', 10, 403, { width: 80, height: 40 });
  expect(dropAt(pair({}, level), 223, 410, shift)).toEqual([220, 400]);
  expect(dropAt(pair({ snapsToGrid: true }), 305, 410, shift)).toEqual([300, 400]);
  expect(dropAt(pair(), 223, 123, shift)).toEqual([220, 120]);
});

test('SIZE-3 a dragged edge snaps and shows it, and the limits then have the last word', () => {
  const user = select(pair({}, node('L', 10, 300, { type: 'limited' })), 'L');
  user.press(user.handle('e')).moveBy(-27, 0);
  expect([user.node('L').bounds.width, linesOf(user)]).toEqual([90, [rect(100, 100, 0, 260)]]);
  user.moveBy(114, 0);
  expect([user.node('L').bounds, linesOf(user)]).toEqual([rect(10, 300, 200, 60), []]);
});

test('SIZE-3 an edge snaps on a shape turned by a quarter, but not on a slanted one', () => {
  const widthAfter = (rotation) => {
    const user = select(pair({}, node('T', 300, 200, { rotation })), 'T');
    return user.dragBy(user.handle('w'), 0, -13).node('T').bounds.width;
  };
  expect([widthAfter(90), widthAfter(89)]).toEqual([130, 133]);
});

test('NEW-2 both corners of a dragged rectangle snap, and it is clamped after that', () => {
  const user = pair().choose('rectangle').drag({ x: 103, y: 250 }, { x: 217, y: 300 });
  expect(user.canvas.selection.primary.bounds).toEqual(rect(100, 250, 120, 50));
  user.choose('rectangle').drag({ x: 96, y: 350 }, { x: 104, y: 380 });
  expect(user.canvas.selection.primary.bounds).toEqual(rect(100, 350, 5, 30));
});

test('NEW-2 a click puts the new shape where its preview has snapped to', () => {
  const user = pair().choose('rectangle').moveTo({ x: 163, y: 300 });
  expect(linesOf(user).length).toBeGreaterThan(0);
  expect(user.click({ x: 163, y: 300 }).canvas.selection.primary.bounds.x).toBe(100);
});
