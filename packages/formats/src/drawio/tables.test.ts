import { actionsOf, runAction } from '@armature/core';
import { expect, test } from 'vitest';
import { model, open, vertex } from '../../test/support';

const BARE = 'top=0;left=0;bottom=0;right=0';

const TABLE = [
  vertex('t', [0, 0, 200, 120], { style: 'shape=table;startSize=30;childLayout=tableLayout' }),
  ...[1, 2, 3].flatMap((row) => [
    vertex(`r${row}`, [0, 30 * row, 200, 30], {
      parent: 't',
      style: `shape=tableRow;startSize=0;${BARE}`,
    }),
    ...['a', 'b'].map((column, at) =>
      vertex(column + row, [100 * at, 0, 100, 30], {
        parent: `r${row}`,
        value: column + row,
        style: `shape=partialRectangle;${BARE}`,
      }),
    ),
  ]),
];

const CLASS = [
  vertex('t', [0, 0, 200, 120], { style: 'swimlane;childLayout=stackLayout;horizontalStack=0' }),
  ...[1, 2, 3].map((row) =>
    vertex(`r${row}`, [0, 30 * row, 200, 30], { parent: 't', style: 'text' }),
  ),
];

async function after(cells, id, actionId) {
  const { editor, record } = await open(model(...cells));
  const part = (name) => editor.canvas.viewPart(record(name).id);
  editor.canvas.selection.set([part(id)]);
  runAction(
    editor,
    actionsOf(editor).find((action) => action.id === actionId),
  );
  return part;
}

test.for([
  ['table', TABLE],
  ['class', CLASS],
])('an imported %s closes up when a row is deleted, and opens for a new one', async ([, cells]) => {
  const shorter = await after(cells, 'r1', 'delete');
  expect([shorter('r2').bounds.y, shorter('t').bounds.height]).toEqual([30, 90]);
  const longer = await after(cells, 'r1', 'table.rowBelow');
  expect([longer('r2').bounds.y, longer('t').bounds.height]).toEqual([90, 150]);
});

test('a row that is first no more gets a line above it', async () => {
  const part = await after(TABLE, 'a1', 'table.rowAbove');
  expect(part('b1').model.type).toBe(part('b2').model.type);
});

test('links, locks and the size of a collapsed cell are kept', async () => {
  const linked = (id, link) =>
    `<UserObject id="${id}" link="${link}"><mxCell vertex="1" parent="1" style="locked=1"/></UserObject>`;
  const inside = '<mxRectangle width="300" height="200" as="alternateBounds"/>';
  const cells = model(
    linked('web', 'https://example.com/'),
    linked('page', 'data:page/id,p'),
    linked('script', 'javascript:run()'),
    vertex('shut', undefined, { collapsed: 1, inside }),
  );
  const { record, diagrams, write } = await open(
    `<mxfile><diagram id="p">${cells}</diagram></mxfile>`,
  );
  expect(record('web')).toMatchObject({ link: { url: 'https://example.com/' }, locked: true });
  expect(record('page').link).toEqual({ diagram: diagrams[0].id });
  expect(record('shut').expandedSize).toEqual({ width: 300, height: 200 });
  expect((await write('svg')).match(/ href="[^"]*"/g)).toEqual([' href="https://example.com/"']);
});

test('tables that were stored without their flag get it on opening, and lanes do not', async () => {
  const stack = 'swimlane;childLayout=stackLayout;horizontalStack=0';
  const pool = [
    vertex('t', [0, 0, 200, 130], { style: stack }),
    vertex('lane', [0, 30, 200, 100], { parent: 't', style: 'swimlane' }),
  ];
  const flags = [TABLE, CLASS, pool].map(async (cells) => {
    const text = await (await open(model(...cells))).write('armature');
    return (await open(text.replaceAll(',"table":true', ''))).record('t').table;
  });
  expect(await Promise.all(flags)).toEqual([true, true, undefined]);
});
