import { actionsOf, fragmentOf, isCollapsible, paste, runAction } from '@armature/core';
import { set } from '@armature/model';
import { describe, expect, test } from 'vitest';
import { change, node, rect, select, stage } from './stage';

/** A pool at 100, 100 with a title band of 30, and two lanes of 600 by 150. */
function withPool() {
  const user = stage([]).choose('pool').drag({ x: 100, y: 100 }, { x: 700, y: 430 });
  change(user, {
    kind: 'create',
    record: node('Task', 80, 40, { parent: user.node('Lane 2').id }),
  });
  return user;
}

const boundsOf = (user, ...names) => names.map((name) => user.node(name).bounds);

describe('a pool', () => {
  test('starts with two equal lanes that fill it, in one undo step', () => {
    const user = stage([]);
    const blank = user.save();
    user.choose('pool').drag({ x: 100, y: 100 }, { x: 700, y: 430 });
    expect(boundsOf(user, 'Lane 1', 'Lane 2')).toEqual([
      rect(100, 130, 600, 150),
      rect(100, 280, 600, 150),
    ]);
    expect(user.undo().save()).toBe(blank);
  });

  test('of columns has them side by side, with their titles on top', () => {
    const user = stage([]).choose('column-pool').drag({ x: 100, y: 100 }, { x: 500, y: 430 });
    expect(boundsOf(user, 'Lane 1', 'Lane 2')).toEqual([
      rect(100, 130, 200, 300),
      rect(300, 130, 200, 300),
    ]);
    expect(user.node('Lane 2').style.verticalLabel).toBe(false);
  });

  test('shares a new size among its lanes', () => {
    const user = withPool();
    change(user, set(user.node('Pool').id, { width: 800, height: 430 }));
    expect(boundsOf(user, 'Lane 1', 'Lane 2')).toEqual([
      rect(100, 130, 800, 200),
      rect(100, 330, 800, 200),
    ]);
  });

  test('follows a lane that is resized, and so do the other lanes and their shapes', () => {
    const user = select(withPool(), 'Lane 1').dragBy({ x: 700, y: 280 }, 50, 40, { mod: true });
    expect(boundsOf(user, 'Pool', 'Lane 2', 'Task')).toEqual([
      rect(100, 100, 650, 370),
      rect(100, 320, 650, 150),
      rect(180, 360, 120, 60),
    ]);
  });

  test('grows up and to the left with the corner of its first lane', () => {
    const user = select(withPool(), 'Lane 1').dragBy({ x: 100, y: 130 }, -20, -40, { mod: true });
    expect(boundsOf(user, 'Pool', 'Lane 1')).toEqual([
      rect(80, 60, 620, 370),
      rect(80, 90, 620, 190),
    ]);
    expect(user.node('Task').bounds).toEqual(rect(180, 320, 120, 60));
  });

  test('leaves its shapes where they are when its own left side is dragged', () => {
    const user = select(withPool(), 'Pool').dragBy({ x: 100, y: 265 }, -50, 0, { mod: true });
    expect(boundsOf(user, 'Lane 2', 'Task')).toEqual([
      rect(50, 280, 650, 150),
      rect(180, 320, 120, 60),
    ]);
  });

  test('puts a duplicate beneath its lane, and closes up when a lane is deleted', () => {
    const user = select(withPool(), 'Lane 1').key('d', { mod: true });
    expect(user.canvas.selection.primary).toMatchObject({ bounds: rect(100, 280, 600, 150) });
    expect(boundsOf(user, 'Pool', 'Lane 2')).toEqual([
      rect(100, 100, 600, 480),
      rect(100, 430, 600, 150),
    ]);
    expect(user.key('Delete').node('Pool').bounds).toEqual(rect(100, 100, 600, 330));
  });

  test('takes a lane that is dropped on a lane, and reorders one that is dragged', () => {
    const user = withPool().choose('swimlane').click({ x: 500, y: 400 });
    expect(user.node('Lane').bounds).toEqual(rect(100, 430, 600, 140));
    user.drag({ x: 115, y: 500 }, { x: 115, y: 150 });
    expect(boundsOf(user, 'Lane', 'Lane 1')).toEqual([
      rect(100, 130, 600, 140),
      rect(100, 270, 600, 150),
    ]);
  });

  test('takes a pasted lane, and turns a row that comes among columns', () => {
    const user = withPool();
    const fragment = fragmentOf([user.node('Lane 1')]);
    paste(user.canvas, { fragment, hasOriginals: true });
    expect(user.canvas.selection.primary).toMatchObject({ bounds: rect(100, 280, 600, 150) });

    const other = stage([]).choose('column-pool').drag({ x: 100, y: 100 }, { x: 500, y: 430 });
    expect(other.choose('swimlane').click({ x: 480, y: 300 }).node('Lane')).toMatchObject({
      bounds: rect(500, 130, 140, 300),
      style: { verticalLabel: false },
    });
  });

  test('does not squeeze lanes that are sized along with it, as in a layout', () => {
    const user = withPool();
    const sized = (name, width, height) => set(user.node(name).id, { width, height });
    change(user, sized('Pool', 900, 200), sized('Lane 1', 300, 160), sized('Lane 2', 400, 170));
    expect(boundsOf(user, 'Pool', 'Lane 2')).toEqual([
      rect(100, 100, 400, 360),
      rect(100, 290, 400, 170),
    ]);
  });

  test('has a connected shape put wholly into the next lane', () => {
    const column = stage([]).choose('column-pool').drag({ x: 100, y: 100 }, { x: 700, y: 430 });
    column
      .choose('rectangle')
      .click({ x: 230, y: 250 })
      .key('ArrowRight', { alt: true, shift: true });
    expect(column.type('Next').node('Next').model).toMatchObject({
      parent: column.node('Lane 2').id,
      x: 40,
    });
  });

  test('SEL-1 a drag among the shapes of a lane is a marquee, and a click picks the lane', () => {
    const user = withPool();
    const before = user.save();
    expect(user.drag({ x: 150, y: 300 }, { x: 400, y: 410 }).selected).toEqual(['Task']);
    expect(user.click({ x: 500, y: 350 }).canvas.selection.parts).toEqual([user.node('Lane 2')]);
    expect(user.save()).toBe(before);
  });

  test('adds a lane after the selected one, as thick as that', () => {
    const { editor } = select(withPool(), 'Lane 1');
    runAction(
      editor,
      actionsOf(editor).find(({ id }) => id === 'lane.add'),
    );
    expect(editor.canvas.selection.primary).toMatchObject({
      model: { label: 'Lane 3' },
      bounds: rect(100, 280, 600, 150),
    });
  });

  test('keeps its lanes open and upright, and comes back whole from being collapsed', () => {
    const user = select(withPool(), 'Lane 2');
    const before = user.save();
    expect(isCollapsible(user.node('Lane 2'))).toBe(false);
    expect(user.key('r', { alt: true }).save()).toBe(before);
    select(user, 'Pool').key('Home', { mod: true });
    expect(user.node('Pool').bounds.height).toBe(30);
    expect(user.key('End', { mod: true }).save()).toBe(before);
  });
});
