import { actionsOf, gridOf, paste, pasteCellsCommand, readPasted, runAction } from '@armature/core';
import { plainText, set } from '@armature/model';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { change, node, rect, select, stage } from './stage';

/** A table at 100, 100 with cells of 100 by 30, named a1, b1 and so on. Its rows are r1 and so on. */
function withTable(more = {}) {
  const rows = [1, 2, 3].flatMap((row) => [
    node(`r${row}`, 0, 30 * (row - 1), {
      type: 'table-row',
      parent: 'T',
      label: undefined,
      width: 300,
      height: 30,
    }),
    ...['a', 'b', 'c'].map((column, at) =>
      node(column + row, 100 * at, 0, {
        type: 'table-cell',
        parent: `r${row}`,
        width: 100,
        height: 30,
        ...more[column + row],
      }),
    ),
  ]);
  const table = node('T', 100, 100, { type: 'table', label: undefined, width: 300, height: 90 });
  return stage([table, ...rows, node('Other', 600, 100)]);
}

function run(user, id) {
  runAction(
    user.editor,
    actionsOf(user.editor).find((action) => action.id === `table.${id}`),
  );
  return user;
}

function textOf(table) {
  const grid = gridOf(table);
  return grid.rows.map((row) =>
    grid
      .fieldsIn(row)
      .map(({ label }) => plainText(label) || '-')
      .join(' '),
  );
}

/** The cells that are shown cover the table, and none covers another. */
function expectTiled(table) {
  const boxes = gridOf(table).fields.map(({ id }) => table.canvas.viewPart(id).bounds);
  const { x, y, width, height } = table.bounds;
  const area = boxes.reduce((sum, box) => sum + box.width * box.height, 0);
  expect(area / (width * height)).toBeCloseTo(1, 2);
  for (let across = x + 3; across < x + width; across += 15) {
    for (let down = y + 3; down < y + height; down += 15) {
      const covers = (box) =>
        box.x <= across && across < box.x + box.width && box.y <= down && down < box.y + box.height;
      expect(boxes.filter(covers)).toHaveLength(1);
    }
  }
}

test('the palette makes a table with a header, in one step', () => {
  const user = stage([]).choose('table').click({ x: 300, y: 300 });
  const [table] = user.canvas.selectedViews;
  expect(textOf(table)).toEqual(['- - -', '- - -', '- - -']);
  expect(gridOf(table).fields.filter(({ style }) => style?.bold)).toHaveLength(3);
  expectTiled(table);
  expect(user.undo().save()).toBe(stage([]).save());
});

test('a click picks the table, a second one a cell, arrows go on, and a drag moves the table', () => {
  const user = withTable();
  expect(user.click('b2').selected).toEqual(['T']);
  expect(user.wait(900).click('b2').selected).toEqual(['b2']);
  expect(user.key('ArrowDown').key('ArrowLeft').key('ArrowLeft').selected).toEqual(['a3']);
  user.dragBy('a3', 30, 230, { mod: true });
  expect(user.node('T').bounds).toEqual(rect(130, 330, 300, 90));
  expectTiled(user.node('T'));
});

test('Tab goes from cell to cell, and past the last into a new row', () => {
  const user = withTable().doubleClick('a3');
  const { directEdit } = user.domain;
  directEdit.advance(-1);
  expect(directEdit.session.part.id).toBe('c2');
  for (let count = 0; count < 4; count++) directEdit.advance(1);
  expect(textOf(user.type('new').node('T')).at(-1)).toBe('new - -');
});

test('a row grows with its text, also while that is being typed', () => {
  const user = withTable().doubleClick('b2');
  user.domain.directEdit.setText('1\n2\n3');
  const typing = user.node('a3').bounds;
  expect(typing.y).toBeGreaterThan(180);
  user.domain.directEdit.commit();
  expect(user.node('a3').bounds).toEqual(typing);
  expectTiled(user.node('T'));
  expect(user.undo().save()).toBe(withTable().save());
});

test.for([
  ['rowAbove', ['a1 b1 c1', '- - -', 'a2 b2 c2', 'a3 b3 c3']],
  ['rowBelow', ['a1 b1 c1', 'a2 b2 c2', '- - -', 'a3 b3 c3']],
  ['columnLeft', ['a1 - b1 c1', 'a2 - b2 c2', 'a3 - b3 c3']],
  ['columnRight', ['a1 b1 - c1', 'a2 b2 - c2', 'a3 b3 - c3']],
  ['deleteRow', ['a1 b1 c1', 'a3 b3 c3']],
  ['deleteColumn', ['a1 c1', 'a2 c2', 'a3 c3']],
  ['rowUp', ['a2 b2 c2', 'a1 b1 c1', 'a3 b3 c3']],
])('%s is one step', ([id, text]) => {
  const user = run(select(withTable(), 'b2'), id);
  expect(textOf(user.node('T'))).toEqual(text);
  expectTiled(user.node('T'));
  expect(user.selected).toHaveLength(1);
  expect(user.undo().save()).toBe(withTable().save());
});

test('Delete empties a cell, closes up after rows, and takes the table with its last row', () => {
  const user = select(withTable(), 'b2').key('Delete');
  select(user, 'r1', 'r3').key('Delete');
  expect([textOf(user.node('T')), user.node('T').bounds]).toEqual([
    ['a2 - c2'],
    rect(100, 100, 300, 30),
  ]);
  expect(select(user, 'r2').key('Delete').domain.store.get('T')).toBeUndefined();
});

test('a duplicate of a row goes beneath it', () => {
  const user = select(withTable(), 'r1').key('d', { mod: true });
  expect(textOf(user.node('T'))).toEqual(['a1 b1 c1', 'a1 b1 c1', 'a2 b2 c2', 'a3 b3 c3']);
  expectTiled(user.node('T'));
});

test('dragging a border resizes the column or row before it, but not to nothing', () => {
  const user = withTable().click('b2');
  user.drag({ x: 200, y: 145 }, { x: 240, y: 150 }).drag({ x: 170, y: 130 }, { x: 170, y: 145 });
  expect(user.node('b2').bounds).toEqual(rect(240, 145, 100, 30));
  user.drag({ x: 340, y: 160 }, { x: 20, y: 160 });
  expect(user.node('b2').bounds.width).toBe(16);
  expectTiled(user.node('T'));
});

test('a line ends on a cell, or near the side of the table on its row', () => {
  const endAt = (point) =>
    withTable().choose('arrow').drag('Other', point).domain.store.referrersOf('Other')[0].target;
  expect([endAt({ x: 350, y: 145 }), endAt({ x: 394, y: 145 })]).toEqual(['c2', 'r2']);
});

test('a row is named by its cells', () => {
  const { domain } = withTable();
  expect(domain.notation.nameOf(domain.store.get('r2'), domain.store)).toBe('a2 · b2 · c2');
});

test('a locked table refuses', () => {
  const user = withTable();
  change(user, set('T', { locked: true }));
  const saved = user.save();
  run(select(user, 'b2'), 'rowBelow').domain.execute(pasteCellsCommand(user.part('b2'), 'x\ty'));
  expect([user.save(), user.notices.length]).toEqual([saved, 2]);
});

test('a table with merged cells stays whole through any edits', () => {
  const merged = {
    a1: { width: 200 },
    b1: { hidden: true },
    c2: { height: 60 },
    c3: { hidden: true },
  };
  const ids = [
    'rowAbove',
    'rowBelow',
    'columnLeft',
    'columnRight',
    'deleteRow',
    'deleteColumn',
    'rowUp',
    'rowDown',
  ];
  const steps = fc.array(fc.tuple(fc.constantFrom(...ids), fc.nat()), { maxLength: 5 });
  fc.assert(
    fc.property(steps, (chosen) => {
      const user = withTable(merged);
      for (const [id, place] of chosen) {
        const { fields } = gridOf(user.node('T'));
        run(select(user, fields[place % fields.length].id), id);
        if (!user.domain.store.get('T')) return;
        expectTiled(user.node('T'));
      }
    }),
    { seed: 3, numRuns: 150 },
  );
});

describe('pasting', () => {
  test('cells from a spreadsheet become a table', async () => {
    const user = stage([]);
    paste(
      user.canvas,
      await readPasted(user.domain, 'Name\tNote\r\n"x"\t"two\nlines, ""quoted"""\r\n\t3\r\n'),
    );
    const [table] = user.canvas.selectedViews;
    expect(textOf(table)).toEqual(['Name Note', '"x" two\nlines, "quoted"', '- 3']);
    expectTiled(table);
  });

  test.for(['if (a) {\n\tb();\n}', '\tone\n\ttwo'])('%j stays text', async (text) => {
    const { fragment } = await readPasted(stage([]).domain, text);
    expect(fragment.views.map(({ type }) => type)).toEqual(['text']);
  });

  test('pasted into a cell, they spread from it and extend the table', () => {
    const user = withTable();
    user.domain.execute(pasteCellsCommand(user.part('c3'), '1\t2\n3\t4'));
    expect(textOf(user.node('T'))).toEqual(['a1 b1 c1 -', 'a2 b2 c2 -', 'a3 b3 1 2', '- - 3 4']);
    expect(user.undo().save()).toBe(withTable().save());
  });
});
