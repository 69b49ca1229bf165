import { create } from '@armature/model';
import { expect, test } from 'vitest';
import { ITEM, JAVA_SHOP } from '../../test/projects';
import { Workshop } from '../../test/workshop';

const JAVA = (member) => ({
  'A.java': `abstract class A { static String P; ${member} } class B {} interface I { default void d() {} }`,
});
const TYPESCRIPT = (member) => ({ 'a.ts': `export class A { ${member} } class B {}` });

/** Replaces some of a row's text, as a user does who opens it and touches nothing else. */
function edit(shop, row, before, after, shape = 'A') {
  const part = shop.row(shape, row);
  expect(part.presentation.text).toContain(before);
  shop.retype(
    part,
    part.presentation.text.replace(before, () => after),
  );
  expect(shop.domain.directEdit.session?.error).toBeUndefined();
}

const LONG = `String zz = "${'a'.repeat(70)}" + P;`;

test.each(
  [
    [JAVA, 'String zz = System.getenv("X");', '"X"', '"Y"'],
    [JAVA, 'String zz = P + "x\\n\\u00e9";', '"x', '"y'],
    [JAVA, 'String zz = "x";', '"x"', 'P'],
    [JAVA, 'Object zz = new Thread() {};', 'zz', 'yy'],
    [JAVA, 'final Object zz = new Thread() {};', 'zz', 'yy'],
    [JAVA, 'Runnable zz = () -> { run(1, 2); };', 'zz', 'yy'],
    [JAVA, `char zz = '"';`, 'zz', 'yy'],
    [JAVA, 'boolean zz = 1 < 2 && 3 > 2 || P == null;', 'zz', 'yy'],
    [JAVA, 'int[] zz = {1, 2};', 'zz', 'yy'],
    [JAVA, LONG, 'zz', 'yy'],
    [TYPESCRIPT, "zz = 'x';", "'x'", "'y'"],
    [TYPESCRIPT, 'zz = () => {};', 'zz', 'yy'],
    [TYPESCRIPT, 'zz = { size };', 'zz', 'yy'],
    [TYPESCRIPT, 'static accessor zz = 1;', 'zz', 'yy'],
    [TYPESCRIPT, 'zz(level: number, ...rest) {}', 'level', 'depth'],
    [TYPESCRIPT, 'zz(level: number, ...rest: any) {}', 'level', 'depth'],
    [TYPESCRIPT, `zz(level = ',', other = '"') {}`, 'level', 'depth'],
    [
      TYPESCRIPT,
      'zz?: number;',
      'number[0..1]',
      '(x: B) => void[0..1]',
      'number',
      '(x: B) => void',
    ],
    [TYPESCRIPT, 'zz?: A;', 'A[', 'Date[', ': A', ': Date'],
    [JAVA, 'A zz;', ': A', ': Iterable<B>', 'A zz', 'Iterable<B> zz'],
  ].map(([files, member, before, after, from = before, to = after]) => ({
    files,
    member,
    before,
    after,
    from,
    to,
  })),
)(
  'in $member, typing $after for $before changes just that',
  async ({ files, member, before, after, from, to }) => {
    const shop = await Workshop.of(files(member));
    edit(shop, 'zz', before, after);
    await shop.apply();
    expect(shop.texts).toEqual(files(member.replace(from, () => to)));
    expect([await shop.pending(), await shop.differences()]).toEqual([[], []]);
  },
);

test('a long initializer can be replaced, but no part of it is offered for editing', async () => {
  const shop = await Workshop.of(JAVA(LONG));
  edit(shop, 'zz', '= …', '= java.util.UUID.randomUUID() + new ArrayList<B>().toString()');
  await shop.apply();
  expect(shop.texts['A.java']).toMatch(
    /^import java.util.ArrayList;\s+abstract class A .*zz = java.util.UUID.randomUUID\(\) \+ new ArrayList<B>/,
  );
});

test('a parameter property that is renamed stays so when its constructor is edited too', async () => {
  const shop = await Workshop.of(
    TYPESCRIPT('constructor(private zz: string, n: number) { use(zz, this.zz); }'),
  );
  edit(shop, '- zz', 'zz', 'yy');
  edit(shop, 'A(', 'number', 'number, more: string');
  await shop.apply();
  expect(shop.texts).toEqual(
    TYPESCRIPT('constructor(private yy: string, n: number, more: string) { use(yy, this.yy); }'),
  );
});

test.each([
  [JAVA, 'java.util.List<String> zz;', ' {ordered, nonunique}', '', false],
  [JAVA, 'int zz;', ': int', '', true],
  [JAVA, 'void zz(int a) {}', 'int', 'int = 3', true],
  [TYPESCRIPT, '#zz = 1;', '- ', '+ ', true],
  [TYPESCRIPT, 'get zz(): number { return 1; }', ' {readOnly}', '', true],
])('what source cannot say is put back (%#)', async (files, member, before, after, isTold) => {
  const shop = await Workshop.of(files(member));
  const { text } = shop.row('A', 'zz').presentation;
  edit(shop, 'zz', before, after);
  expect([await shop.pending(), await shop.differences()]).toEqual([[], []]);
  expect(shop.row('A', 'zz').presentation.text).toBe(text);
  expect(shop.notices).toEqual(
    isTold ? ['That cannot be said in the source, and has been put back.'] : [],
  );
});

test.each([
  [JAVA(''), 'I', 'd(', ')', ') {static}', 'A method cannot be both default and static.'],
  [
    TYPESCRIPT('get zz() { return 1; } set zz(n) {}'),
    'A',
    'zz',
    'zz',
    'zz {readOnly}',
    'An accessor cannot be readonly. Remove its setter in the source.',
  ],
  [JAVA('A() {}'), 'A', 'A(', 'A', 'C', 'The name of the constructor A cannot be changed here.'],
])(
  'what the language forbids is objected to (%#)',
  async (files, shape, row, before, after, message) => {
    const shop = await Workshop.of(files);
    edit(shop, row, before, after, shape);
    expect((await shop.session.preview()).objections).toMatchObject([{ message }]);
  },
);

test('a field is a row wherever it is no line', async () => {
  const shop = await Workshop.of(JAVA_SHOP, 'shop');
  await shop.editor.addDiagram('class');
  shop.editor.showElements([shop.element('Order').id]);
  expect(shop.textOf('Order').join()).toMatch(/items.*customer.*status/);
  shop.editor.showElements([shop.element('Item').id]);
  expect(shop.textOf('Order').join()).not.toContain('items');
  shop.select('Item').key('Delete');
  expect(shop.textOf('Order').join()).toContain('items');
  expect(await shop.pending()).toEqual([]);
});

test('types that go and come back, as with a branch, have their places, comments and pending edits again', async () => {
  const shop = await Workshop.of(JAVA_SHOP, 'shop');
  shop.drag(shop.head('Item'), { x: 1500, y: 900 });
  shop.retype(shop.row('Item', 'cents'), '- pence: int');
  shop.editor.edit('Comment', [
    create({ id: 'note', kind: 'element', type: 'uml.Comment', parent: shop.element('Item').id }),
  ]);
  await shop.settle();
  const [lines, { bounds }, rows] = [shop.lines, shop.view('Item'), shop.textOf('Order')];
  const paths = [ITEM, 'src/shop/people/Customer.java', 'src/shop/people/Address.java'];
  for (const path of paths) shop.folder.delete(path);
  await shop.settle();
  expect(shop.notices).toHaveLength(1);
  expect(shop.editor.model.diagrams()).toHaveLength(2);

  for (const path of paths) {
    shop.folder.set(path, JAVA_SHOP[path]);
    await shop.settle();
  }
  expect([shop.lines, shop.view('Item').bounds, shop.textOf('Order')]).toEqual([
    lines,
    bounds,
    rows,
  ]);
  expect(shop.editor.model.get('note')).toBeDefined();
  expect(await shop.pending()).toEqual(['Rename Item.cents to pence']);
  expect(await shop.differences()).toEqual(['Item.cents differs in its name']);
  expect(shop.show('people').lines).toEqual(['association Customer Address']);
});

test('edits to a file that does not parse are not discarded in silence', async () => {
  const shop = await Workshop.of(JAVA_SHOP, 'shop');
  shop.retype(shop.row('Item', 'cents'), '- pence: int');
  await shop.editFile(ITEM, 'price() {', 'price( {');
  await shop.session.discard();
  expect(shop.notices).toEqual([expect.stringContaining('once their file parses again')]);
});
