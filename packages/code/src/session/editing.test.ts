import { create, destroy, set } from '@armature/model';
import { describe, expect, test } from 'vitest';
import { CART, ITEM, JAVA_SHOP, ORDER, TYPESCRIPT_SHOP } from '../../test/projects';
import { Workshop, sorted } from '../../test/workshop';

const javaShop = () => Workshop.of(JAVA_SHOP, 'shop');

/** Applies the pending edits, and checks what must hold after any. Gives the lines that came and went. */
async function applied(shop) {
  const before = shop.texts;
  await shop.apply();
  expect(await shop.pending()).toEqual([]);
  expect(await shop.differences()).toEqual([]);
  expect(shop.notices).toEqual([]);
  const linesOf = (texts) =>
    Object.values(texts)
      .flatMap((text) => text.split('\n'))
      .map((line) => line.trim());
  const without = (lines, others) =>
    lines.filter((line) => !(others.includes(line) && others.splice(others.indexOf(line), 1)));
  return [
    ...without(linesOf(before), linesOf(shop.texts))
      .filter(Boolean)
      .map((line) => `- ${line}`),
    ...without(linesOf(shop.texts), linesOf(before))
      .filter(Boolean)
      .map((line) => `+ ${line}`),
  ];
}

describe('a row of Java', () => {
  test.each([
    [
      'Item',
      'cents',
      '- pence: int',
      ['- private int cents;', '- return cents;', '+ private int pence;', '+ return pence;'],
    ],
    [
      'Item',
      'cents',
      '# cents: long = 5 {static, readOnly}',
      ['- private int cents;', '+ protected static final long cents = 5;'],
    ],
    [
      'Item',
      'name',
      '~ name: String[*]',
      ['- String name;', '+ import java.util.List;', '+ List<String> name;'],
    ],
    [
      'Item',
      'name',
      '~ name: Map<Address, BigDecimal>',
      [
        '- String name;',
        '+ import java.math.BigDecimal;',
        '+ import java.util.Map;',
        '+ import shop.people.Address;',
        '+ Map<Address, BigDecimal> name;',
      ],
    ],
    [
      'Order',
      'customer',
      '- customer: Address[0..1]',
      [
        '- private Optional<Customer> customer;',
        '+ import shop.people.Address;',
        '+ private Optional<Address> customer;',
      ],
    ],
    [
      'Order',
      'add(all',
      '+ add(first: int, all: Priced[*]): boolean',
      ['- public void add(Item... all) {', '+ public boolean add(int first, Priced... all) {'],
    ],
    ['Status', 'PAID', 'SETTLED', ['- PAID', '+ SETTLED']],
  ])('%s: %s, typed as %s', async (shape, row, text, expected) => {
    const shop = await javaShop();
    shop.retype(shop.row(shape, row), text);
    expect(await shop.pending()).toHaveLength(1);
    expect(shop.texts).toEqual(JAVA_SHOP);
    expect(sorted(await applied(shop))).toEqual(sorted(expected));
  });

  test('that is added is written after its sort, and keeps its view', async () => {
    const shop = await javaShop();
    shop.popUp('Item', 'Attribute').enter('weight: double', 'isHeavy(limit: double): boolean');
    expect(await shop.pending()).toEqual(['Add Item.weight', 'Add Item.isHeavy']);
    const { id } = shop.row('Item', 'weight');
    await applied(shop);
    expect(shop.texts[ITEM]).toMatch(
      /int cents;\n {4}private double weight;\n[^]*\n {4}public boolean isHeavy\(double limit\) \{/,
    );
    expect(shop.row('Item', '- weight: double').id).toBe(id);
  });

  test('that is deleted is removed, and one that is typed back as it was is no edit', async () => {
    const shop = await javaShop();
    shop
      .retype(shop.row('Item', 'cents'), '- pence: int')
      .retype(shop.row('Item', 'pence'), '- cents: int');
    shop.editor.select([shop.row('Item', 'name').id]);
    shop.key('Delete');
    expect(await shop.pending()).toEqual(['Remove Item.name']);
    expect(shop.session.pending[0].element).toBe(shop.element('Item').id);
    expect(await applied(shop)).toEqual(['- String name;']);
  });

  test('that is moved takes its body along', async () => {
    const shop = await javaShop();
    shop.editor.edit('Move', [
      set(shop.element('compareTo').id, { parent: shop.element('Item').id }),
    ]);
    shop.editor.edit('Move', [set(shop.element('cents').id, { order: 'Zz' })]);
    expect(await shop.pending()).toEqual(['Move Item.cents', 'Move Order.compareTo to Item']);
    await applied(shop);
    expect(shop.texts[ITEM]).toMatch(/cents;\s+String name;[^]*return total - other.total;/);
    expect(shop.texts[ORDER]).not.toContain('compareTo');
  });

  test('that is copied is a new member', async () => {
    const shop = await javaShop();
    const { order: _, ...cents } = shop.element('cents');
    shop.editor.edit('Paste', [
      {
        ...create({ ...cents, id: 'copy', parent: shop.element('Document').id }),
        copyOf: cents.id,
      },
    ]);
    expect(await shop.pending()).toEqual(['Add Document.cents']);
  });
});

describe('a type of Java', () => {
  test('that is renamed takes along its constructors, file, imports and uses, and keeps its shape', async () => {
    const shop = await javaShop();
    const { id } = shop.view('Order');
    shop.retype(shop.view('Order'), 'Purchase');
    shop.editor.edit('Rename', [set(shop.element('Customer').id, { name: 'Client' })]);
    expect(shop.textOf('Purchase')).toContain('+ Purchase(buyer: Client)');
    expect(await shop.pending()).toEqual(['Rename Order to Purchase', 'Rename Customer to Client']);
    await applied(shop);
    const renamed = (text) => text.replaceAll('Order', 'Purchase').replaceAll('Customer', 'Client');
    expect(shop.texts).toEqual(
      Object.fromEntries(Object.entries(JAVA_SHOP).map((entry) => entry.map(renamed))),
    );
    expect(shop.view('Purchase').id).toBe(id);
  });

  test('that is drawn gets a file, with the lines that are drawn from it', async () => {
    const shop = await javaShop();
    shop.draw('Class', 'Refund', 1200, 1000);
    shop.editor.showElements([shop.element('Address').id], { at: { x: 1600, y: 1000 } });
    shop
      .connect('Generalization', 'Refund', 'Document')
      .connect('InterfaceRealization', 'Refund', 'Priced')
      .connect('Association', 'Refund', 'Address');
    expect(await shop.pending()).toEqual(['Add Refund', 'Add Refund.address']);
    const [lines, views] = [
      shop.lines,
      shop.editor.model.viewsIn(shop.editor.diagramId).map(({ id }) => id),
    ];
    expect(await applied(shop)).toEqual([
      '+ import shop.people.Address;',
      '+ public class Refund extends Document implements Priced {',
      '+ private Address address;',
      '+ package shop;',
      '+ }',
    ]);
    expect(Object.keys(shop.texts)).toContain('src/shop/Refund.java');
    expect(shop.lines).toEqual(lines);
    expect(shop.editor.model.viewsIn(shop.editor.diagramId).map(({ id }) => id)).toEqual(views);
  });

  test('loses a supertype or a field with its line, and keeps the others as they are written', async () => {
    const shop = await javaShop();
    const realization = shop
      .all('InterfaceRealization')
      .find(
        ({ source, target }) =>
          source === shop.element('Order').id && target === shop.element('Priced').id,
      );
    shop.editor.edit('Delete', [
      destroy(realization.id),
      destroy(shop.read('status', 'association')[0].id),
    ]);
    expect(await applied(shop)).toEqual([
      '- public class Order extends Document implements Priced, Comparable<Order> {',
      '- private Status status = Status.NEW; // Until it is paid.',
      '+ public class Order extends Document implements Comparable<Order> {',
    ]);
  });

  test('that is deleted from the model takes its file along, and the preview lists what still uses it', async () => {
    const shop = await javaShop();
    shop.editor.edit('Delete', [destroy(shop.element('Item').id)]);
    expect((await shop.pending()).sort()).toEqual(['Remove Item', 'Remove Order.items']);
    expect((await shop.session.preview()).doubts.map(({ lineText }) => lineText.trim())).toContain(
      'public void add(Item... all) {',
    );
    await applied(shop);
    expect(shop.texts[ITEM]).toBeUndefined();
  });

  test('that is only taken off a diagram is no edit, and stays off', async () => {
    const shop = await javaShop();
    shop.select('Item').key('Delete');
    await shop.editFile(ITEM, 'cents', 'pence');
    expect(await shop.pending()).toEqual([]);
    expect(shop.shapes).not.toContain('Item');
  });

  test('refuses what source cannot say, with the reason', async () => {
    const shop = await javaShop();
    shop.connect('Generalization', 'Order', 'Item');
    shop.editor.edit('Move', [set(shop.element('Item').id, { parent: shop.element('people').id })]);
    shop.editor.edit('Rename', [set(shop.element('people').id, { name: 'folk' })]);
    shop.retype(shop.view('Item'), 'Item<T>');
    shop.notices.push(shop.domain.directEdit.session?.error);
    expect([...new Set(shop.notices)]).toEqual([
      'In source a class extends only one other, and this one extends “Document”.',
      'Move a type to another package in the source.',
      'This package follows the source. Rename or move it there.',
      'Change type parameters in the source.',
    ]);
    expect(await shop.pending()).toEqual([]);
  });
});

describe('TypeScript', () => {
  test.each([
    [
      'favourite',
      '+ favourite: Coupon[*]',
      ['- favourite?: Product;', "+ import { Coupon } from './coupon';", '+ favourite!: Coupon[];'],
    ],
    [
      'limit',
      '- limit: Integer[0..1] = 10 {static}',
      ['- static limit = 10;', '+ private static limit? = 10;'],
    ],
    [
      'find',
      '+ find(name: String[0..1], exactly = true): Product[*]',
      [
        '- find(name: string, exactly = true): Product | undefined {',
        '+ find(name?: string, exactly = true): Product[] {',
      ],
    ],
  ])('%s, typed as %s', async (row, text, expected) => {
    const shop = await Workshop.of(TYPESCRIPT_SHOP, 'src');
    shop.retype(shop.row('Cart', row), text);
    const plain = (lines) =>
      lines.map((line) => line.replace('import type', 'import').replace('!:', ':')).sort();
    expect(plain(await applied(shop))).toEqual(plain(expected));
  });

  test('a renamed type is renamed through its re-export', async () => {
    const shop = await Workshop.of(TYPESCRIPT_SHOP, 'model');
    shop.retype(shop.view('Product'), 'Article');
    await applied(shop);
    expect(shop.texts[CART]).toBe(TYPESCRIPT_SHOP[CART].replaceAll('Product', 'Article'));
    expect(shop.texts['src/model/index.ts']).toBe("export * from './article';\n");
  });
});

describe('pending edits', () => {
  async function edited() {
    const shop = await javaShop();
    shop.retype(shop.view('Item'), 'Article').retype(shop.row('Order', 'total'), '- sum: int = 0');
    shop.editor.edit('Delete', [destroy(shop.element('compareTo').id)]);
    shop.draw('Interface', 'Taxed', 1200, 1000);
    return shop.settle();
  }
  const LABELS = [
    'Add Taxed',
    'Remove Order.compareTo',
    'Rename Item to Article',
    'Rename Order.total to sum',
  ];

  test('FEAT-50 undoing their commit restores the exact bytes and the edits, and redoing writes them again', async () => {
    const shop = await edited();
    const pending = shop.saved;
    await applied(shop);
    const [texts, saved] = [shop.texts, shop.saved];
    await shop.api.undo();
    expect(shop.texts).toEqual(JAVA_SHOP);
    expect((await shop.pending()).sort()).toEqual(LABELS);
    expect(shop.saved).toBe(pending);
    await shop.api.redo();
    expect(await shop.pending()).toEqual([]);
    expect([shop.texts, shop.saved]).toEqual([texts, saved]);
  });

  test('undoing their commit is refused if a file has changed since', async () => {
    const shop = await edited();
    await applied(shop);
    await shop.editFile(ORDER, 'somebody', 'someone');
    const [texts, saved] = [shop.texts, shop.saved];
    await expect(shop.api.undo()).rejects.toThrow(
      /“Apply to source” cannot be undone.*Order\.java/,
    );
    expect(shop.domain.stack.undo().status).toBe('ignored');
    expect([shop.texts, shop.saved]).toEqual([texts, saved]);
  });

  test('that are undone bring back nothing that the source has lost meanwhile', async () => {
    const shop = await javaShop();
    shop.editor.edit('Delete', [
      destroy(shop.element('Status').id),
      destroy(shop.element('cents').id),
    ]);
    shop.folder.delete('src/shop/Status.java');
    await shop.editFile(ITEM, 'int cents', 'long cents');
    await shop.api.undo();
    expect([await shop.pending(), await shop.differences()]).toEqual([[], []]);
  });

  test('go when they are undone or discarded, and discarding can be undone', async () => {
    const shop = await edited();
    await shop.session.discard();
    expect(await shop.pending()).toEqual([]);
    expect(await shop.differences()).toEqual([]);
    await shop.api.undo();
    expect((await shop.pending()).sort()).toEqual(LABELS);
    while (shop.domain.stack.canUndo) await shop.api.undo();
    expect(await shop.pending()).toEqual([]);
  });

  test('are saved with the document, count as differences, and outlive other changes to their files', async () => {
    const shop = await (await edited()).reopened();
    await shop.editFile(ORDER, 'public int price', 'public long price');
    expect((await shop.pending()).sort()).toEqual(LABELS);
    expect((await shop.differences()).sort()).toEqual([
      'Item differs in its name',
      'Order.compareTo(Order) is in the source, but not in the model',
      'Order.total differs in its name',
      'Taxed is in the model, but not in the source',
    ]);
  });

  test('FEAT-22 yield to an outside change of the same declaration, and the user is told', async () => {
    const shop = await edited();
    await shop.editFile(ORDER, 'int total = 0', 'long total');
    expect(shop.textOf('Order')).toContain('- total: long');
    expect(shop.notices).toEqual([
      'The source has changed where you had pending edits, which it has replaced.',
    ]);
    expect(await shop.pending()).toHaveLength(3);
  });

  test('are not written at all if one is illegal, or if the preview is out of date', async () => {
    const shop = await edited();
    const seen = await shop.session.preview();
    shop.retype(shop.row('Article', 'cents'), '- class: int');
    expect((await shop.session.preview()).objections).toHaveLength(1);
    await expect(shop.session.apply()).rejects.toThrow(/class/);
    shop.retype(shop.row('Article', 'class'), '- kind: int');
    await expect(shop.session.apply(seen)).rejects.toThrow(/since this preview/);
    expect(shop.texts).toEqual(JAVA_SHOP);
    expect(await shop.pending()).toHaveLength(5);
  });

  test("come from a feature's actions too", async () => {
    const shop = await javaShop();
    const [item] = await shop.session.service.childrenOf(`feature:file:${ITEM}`);
    const [name] = await shop.session.service.childrenOf(item.url);
    shop.session.run(
      item.url,
      item.actions.find(({ adds }) => adds === 'method'),
    );
    shop.session.run(
      name.url,
      name.actions.find(({ adds }) => !adds),
    );
    expect(await shop.pending()).toEqual(['Add Item.method1', 'Remove Item.name']);
    const states = (await shop.session.service.childrenOf(item.url)).map(({ state }) => state);
    expect(states.sort()).toEqual(['deleted', 'new', 'saved', 'saved']);
  });
});
