import { actionsOf, changeShape, gridOf, runAction, shapesFor } from '@armature/core';
import { plainText, set } from '@armature/model';
import { describe, expect, test } from 'vitest';
import { EMPTY, change, node, rect, select, stage } from './stage';

const NEXT = { alt: true, shift: true };
const SET_DEFAULT = { mod: true, shift: true };

describe('adding a connected shape', () => {
  test('makes one like the selected shape, connected and ready for typing', () => {
    const user = select(stage([node('A', 100, 100, { style: { fill: '#dbe7ff' } })]), 'A');
    const before = user.save();
    user.key('ArrowRight', NEXT).type('Next');
    expect(user.node('Next')).toMatchObject({
      bounds: rect(280, 100, 120, 60),
      style: { fill: '#dbe7ff' },
    });
    expect(user.node('A').connections).toMatchObject([
      { model: { target: user.node('Next').id, router: 'avoiding' } },
    ]);
    expect(user.undo().undo().save()).toBe(before);
  });

  test('connects to a shape that is there already, but only once', () => {
    const user = select(stage([node('A', 100, 100), node('B', 290, 110)]), 'A');
    expect(user.key('ArrowRight', NEXT).selected).toEqual(['B']);
    expect(user.key('ArrowLeft', NEXT).selected).toEqual(['A']);
    expect(user.node('A').connections).toHaveLength(1);
  });

  test('puts it in the container where it lands', () => {
    const user = select(stage(), 'B');
    change(user, set('B', { x: 260, y: 420 }));
    expect(user.key('ArrowRight', NEXT).type('Next').node('Next').model.parent).toBe('Box');
  });
});

describe('the default style', () => {
  test('goes to new shapes, and its size to those of the same type', () => {
    const style = { fontSize: 9, fill: '#d9f2df' };
    const user = select(stage([node('A', 100, 100, { width: 50, height: 40, style })]), 'A');
    const add = (entry, x) =>
      user.choose(entry).click({ x, y: 400 }).canvas.selection.primary?.model;
    user.key('D', SET_DEFAULT);
    expect(add('rectangle', 100)).toMatchObject({ width: 50, height: 40, style });
    expect(add('ellipse', 300)).toMatchObject({ width: 120, style });
    expect(add('container', 600)).not.toHaveProperty('style');
    runAction(
      user.editor,
      actionsOf(user.editor).find(({ id }) => id === 'style.clearDefault'),
    );
    expect(add('rectangle', 900)).toMatchObject({ width: 120, style: { grow: true } });
  });

  test('gives its arrowheads to new connectors, and leaves a plain line plain', () => {
    const user = stage();
    change(user, set('ab', { style: { endArrow: 'many', dash: 'dashed' } }));
    select(user, 'ab').key('D', SET_DEFAULT);
    const draw = (entry) => user.choose(entry).drag('A', 'C').canvas.selectedViews[0]?.model.style;
    expect(draw('connector')).toEqual({ endArrow: 'many', dash: 'dashed' });
    expect(draw('line')).toEqual({ dash: 'dashed' });
  });
});

test('Enter labels the line that has just been drawn, and the connector stays chosen', () => {
  const user = stage().choose('connector').drag('A', 'C').key('Enter');
  expect(user.type('Yes').connection('Yes').model).toMatchObject({ source: 'A', target: 'C' });
  expect(user.tool).toMatchObject({ name: 'connect', state: 'initial' });
});

test('a shape that changes its type keeps its box, its lines and the selection', () => {
  const user = select(stage(), 'A');
  changeShape(user.editor, [user.node('A')], 'diamond');
  expect(user.node('A')).toMatchObject({
    model: { type: 'diamond' },
    bounds: rect(100, 100, 120, 60),
  });
  expect(user.connection('ab').endPart('source')).toBe(user.node('A'));
  expect(user.selected).toEqual(['A']);
  const offered = (name) => shapesFor(user.editor, [user.node(name)]).map(({ id }) => id);
  expect(offered('Box')).toEqual(['container', 'swimlane', 'pool', 'column-pool']);
  expect(offered('A')).not.toContain('table');
});

test('an entity is typed from its title down, and only its key is underlined', () => {
  const user = stage([]).choose('entity-table').click(EMPTY);
  const { directEdit } = user.domain;
  for (const text of ['Orders', 'PK', 'id', 'FK', 'customer', '']) {
    directEdit.setText(text);
    directEdit.advance(1);
  }
  user.type('date');
  const fields = gridOf(user.node('Orders'))?.fields ?? [];
  expect(fields.map(({ label }) => plainText(label))).toEqual([
    'PK',
    'id',
    'FK',
    'customer',
    '',
    'date',
  ]);
  expect(fields.filter(({ style }) => style?.underline)).toMatchObject([{ label: 'id' }]);
  expect(user.node('Orders').bounds.height).toBe(120);
});

test('a shape that grows with its text stays in line with its row', () => {
  const user = stage([node('A', 100, 100, { style: { grow: true } })]);
  change(user, set('A', { label: 'a\nb\nc\nd\ne\nf' }));
  const { y, height } = user.node('A').bounds;
  expect(height).toBeGreaterThan(90);
  expect(y + height / 2).toBe(130);
});

test('a container can be turned while it is empty, and turned back once it is not', () => {
  const user = select(stage([node('Box', 100, 100, { type: 'container' })]), 'Box');
  user.drag(user.handle('rotate'), { x: 260, y: 200 });
  expect(user.node('Box').model.rotation).toBeGreaterThan(0);
  change(user, { kind: 'create', record: node('Inner', 5, 5, { parent: 'Box' }) });
  expect(user.handle('rotate')).toBeDefined();
});
