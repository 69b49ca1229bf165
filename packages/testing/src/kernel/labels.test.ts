import { labelFigure } from '@armature/core';
import { BASE_STYLE, set } from '@armature/model';
import { describe, expect, test } from 'vitest';
import { centerOf, outlineContains } from '@armature/geometry';
import { EMPTY, USUAL, change, node, rect, stage } from './stage';

const LONG =
  'A label that is far too long for the shape that it has been typed into, by some lines';
const grow = { style: { grow: true } };

test('a list item hangs from its marker, whatever the alignment', () => {
  const style = { ...BASE_STYLE, fontSize: 10, padding: [0, 0, 0, 0] };
  const label = [
    { text: 'aaa bbb\n', list: 'number' },
    { text: 'c', list: 'bullet', level: 1 },
  ];
  const measurer = { width: (text) => 5 * text.length };
  const { lines } = labelFigure(label, { box: rect(0, 0, 40, 60), style }, measurer);
  expect(lines.map(({ x, spans }) => [spans[0].text, x])).toEqual([
    ['1.', 1],
    ['aaa', 15],
    ['bbb', 15],
    ['◦', 21],
    ['c', 30],
  ]);
});

test('EDIT-2 a change of styling alone is committed, and coloured runs are unseen meanwhile', () => {
  const user = stage().doubleClick('A');
  const label = [{ text: 'A', color: '#cc3629' }];
  user.domain.directEdit.setLabel(label);
  expect(JSON.stringify(user.node('A').draw().figure)).not.toContain('#cc3629');
  expect(user.click(EMPTY).part('A').model.label).toEqual(label);
});

describe('growing', () => {
  test('a shape drawn by hand grows while it is typed in, and one undo takes that back', () => {
    const user = stage([]).choose('rectangle').click(EMPTY).key('F2');
    const [shape] = user.canvas.selectedViews;
    const [before, saved] = [shape.bounds, user.save()];
    user.domain.directEdit.setText(LONG);
    const typing = shape.bounds;
    expect(typing.height).toBeGreaterThan(before.height);
    expect([centerOf(typing), typing.width]).toEqual([centerOf(before), before.width]);
    user.domain.directEdit.commit();
    expect(shape.bounds).toEqual(typing);
    expect(user.undo().save()).toBe(saved);
  });

  test('any other shape keeps its size until it is switched on', () => {
    const user = stage().doubleClick('A').type(LONG);
    expect(user.node('A').bounds.height).toBe(60);
    change(user, set('A', grow));
    const { height } = user.node('A').bounds;
    expect(height).toBeGreaterThan(60);
    change(user, set('A', { style: { fontSize: 20 } }));
    expect(user.node('A').bounds.height).toBeGreaterThan(height);
  });

  test.for(['diamond', 'ellipse', 'triangle'])('a %s grows until its text is inside it', (type) => {
    const user = stage([node('S', 0, 0, { type, width: 160, ...grow })]);
    const shape = user.doubleClick('S').type(LONG).node('S');
    const { x, y, width, height } = shape.draw().figure.children.at(-1).bounds;
    const corners = [x + 2, x + width - 2].flatMap((at) =>
      [y + 2, y + height - 2].map((level) => ({ x: at, y: shape.bounds.y + level })),
    );
    expect(corners.filter((corner) => !outlineContains(shape.outline, corner))).toEqual([]);
  });

  test('a turned shape with its text at the top keeps that edge where it was', () => {
    const user = stage([
      node('S', 100, 100, { rotation: 90, style: { grow: true, verticalAlign: 'top' } }),
    ]);
    const top = user.node('S').pointAt({ x: 0.5, y: 0 });
    const after = user.doubleClick('S').type(LONG).node('S').pointAt({ x: 0.5, y: 0 });
    expect([after.x, after.y]).toEqual([expect.closeTo(top.x), expect.closeTo(top.y)]);
  });
});

describe('free text', () => {
  test('a double click on empty canvas makes a text where it was typed, in one step', () => {
    const user = stage().doubleClick(EMPTY);
    user.domain.directEdit.setText('Hello');
    const { bounds } = user.domain.directEdit.session.part;
    user.domain.directEdit.commit();
    expect(user.canvas.selectedViews).toMatchObject([
      { bounds, model: { type: 'text', label: 'Hello' } },
    ]);
    expect(user.undo().save()).toBe(stage().save());
  });

  test.for(['', ' \n'])(
    'left as %j, it leaves nothing, and what could be redone still can',
    (text) => {
      const user = stage().dragBy('A', 24, 0).undo().doubleClick(EMPTY).type(text);
      const { canUndo, canRedo } = user.domain.stack;
      expect([user.save(), canUndo, canRedo]).toEqual([stage().save(), false, true]);
    },
  );

  test('a read-only editor begins none', () => {
    expect(
      stage(USUAL, { isReadOnly: true }).doubleClick(EMPTY).domain.directEdit.session,
    ).toBeUndefined();
  });

  test('a text that is emptied goes, since nothing would show of it', () => {
    const user = stage([node('T', 0, 0, { type: 'text' })])
      .doubleClick('T')
      .type('');
    expect(user.domain.store.get('T')).toBeUndefined();
  });
});
