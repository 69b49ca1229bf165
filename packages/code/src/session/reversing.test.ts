import { readFileSync } from 'node:fs';
import { parseDocument } from '@armature/model';
import { describe, expect, test } from 'vitest';
import { CART, ITEM, JAVA_SHOP, ORDER, TYPESCRIPT_SHOP } from '../../test/projects';
import { Workshop, sorted } from '../../test/workshop';
import { roughDiagramsIn } from '.';

async function namesOf(workshop, ...types) {
  const { elements } = await workshop.api.describe();
  return elements
    .filter(({ type }) => types.includes(type))
    .map(({ name }) => name)
    .sort();
}

function placesIn(workshop) {
  const nodes = workshop.domain.store
    .records()
    .filter(
      (one) => one.kind === 'node' && workshop.editor.model.get(one.parent).kind === 'diagram',
    );
  return Object.fromEntries(nodes.map(({ id, x, y }) => [id, [x, y]]));
}

describe('the model of Java', () => {
  test('has its types, and none from outside', async () => {
    const shop = await Workshop.of(JAVA_SHOP);
    expect(await namesOf(shop, 'Class')).toEqual([
      'Address',
      'Customer',
      'Document',
      'Item',
      'Order',
    ]);
    expect(await namesOf(shop, 'Interface', 'Enumeration', 'DataType', 'PrimitiveType')).toEqual([
      'Priced',
      'Status',
    ]);
    expect(shop.read('Status', 'ownedLiteral.name')).toEqual(['NEW', 'PAID']);
    expect(shop.read('Customer', 'qualifiedName')).toEqual(['project::shop::people::Customer']);
    expect(shop.violations).toEqual([]);
    expect(shop.faults).toEqual([]);
    expect(await shop.differences()).toEqual([]);
  });

  test('has generalizations, realizations, and associations with their multiplicities', async () => {
    const shop = await Workshop.of(JAVA_SHOP, 'shop');
    const ofField = (name) =>
      ['type.name', 'lower', 'upper'].flatMap((path) => shop.read(name, path));
    expect(['items', 'customer', 'status', 'addresses'].map(ofField)).toEqual([
      ['Item', 0, Infinity],
      ['Customer', 0, 1],
      ['Status', 1, 1],
      ['Address', 0, Infinity],
    ]);
    expect(shop.read('total', 'association')).toEqual([]);
    expect(shop.lines).toEqual([
      'association Order Item',
      'association Order Status',
      'generalization Order Document',
      'interfaceRealization Item Priced',
      'interfaceRealization Order Priced',
    ]);
  });

  test('shows as rows the members that no line does, constructors and overloads among them', async () => {
    expect((await Workshop.of(JAVA_SHOP, 'shop')).textOf('Order')).toEqual([
      'Order',
      '- customer: Customer[0..1]',
      '- total: int = 0',
      '+ Order(buyer: Customer)',
      '+ add(item: Item, count: int)',
      '+ add(all: Item[0..*])',
      '+ price(): int',
      '+ compareTo(other: Order): int',
    ]);
  });

  test('is described as it is drawn, without the rows that lines stand for', async () => {
    const { diagrams } = await (await Workshop.of(JAVA_SHOP)).api.describe();
    const labels = diagrams.flatMap(({ nodes }) => nodes.map(({ label }) => label));
    expect(labels).toContain('- total: int = 0');
    expect(labels.filter((label) => label.includes('items'))).toEqual([]);
  });

  test('is the same bytes each time, and after it is followed again', async () => {
    const [first, second] = [await Workshop.of(JAVA_SHOP), await Workshop.of(JAVA_SHOP)];
    expect(second.saved).toBe(first.saved);
    const again = await second.reopened();
    expect(again.saved).toBe(first.saved);
    expect(await again.pending()).toEqual([]);
  });

  test('a package of 14 files with lambdas, enums and extended interfaces has every type, and names the unreadable file', async () => {
    const sources = {
      Shape: 'interface Shape { double area(); }',
      Solid:
        'interface Solid extends Shape, Comparable<Solid> { default double mass() { return 1; } }',
      Colour:
        'enum Colour implements Shape { RED { public double area() { return 1; } }; public double area() { return 0; } }',
      ...Object.fromEntries(
        Array.from({ length: 11 }, (_, n) => [
          `Job${n}`,
          `class Job${n} { Runnable run = () -> { class Local {} }; java.util.function.Function<Shape, Double> size = Shape::area; }`,
        ]),
      ),
    };
    const files = Object.fromEntries(
      Object.entries(sources).map(([name, text]) => [`p/${name}.java`, `package p;\n${text}\n`]),
    );
    const project = await Workshop.of({
      ...files,
      'p/Binary.java': new Uint8Array([0xca, 0xfe, 0, 0, 0, 1]),
    });
    expect(await namesOf(project, 'Class', 'Interface', 'Enumeration')).toEqual(
      Object.keys(sources).sort(),
    );
    expect(project.shapes).toEqual(Object.keys(sources).sort());
    expect(project.session.problems.map(({ path }) => path)).toEqual(['p/Binary.java']);
  });
});

test('the model of TypeScript has accessors, parameter properties, aliases and what paths lead to', async () => {
  const shop = await Workshop.of(TYPESCRIPT_SHOP, 'src');
  expect(shop.textOf('Cart')).toEqual([
    'Cart',
    '+ limit: number = 10',
    "- #secret: string = 'x'",
    '+ favourite: Product[0..1]',
    '- products: Product[0..*]',
    '+ size: number',
    '+ Cart(products: Product[0..*])',
    '+ find(name: string, exactly = true): Product[0..1]',
    'T',
  ]);
  expect(
    ['products', 'size', 'favourite'].map(
      (name) =>
        shop.read('Cart', 'attribute').find((one) => one.name === name).attributes.isReadOnly,
    ),
  ).toEqual([true, true, undefined]);
  expect(shop.read('Cart', 'ownedTemplateSignature.parameter.constrainingClassifier.name')).toEqual(
    ['Product'],
  );
  expect(shop.read('products', 'type.qualifiedName')).toEqual(['project::src::model::Product']);
  expect(await namesOf(shop, 'Class', 'DataType')).toEqual(['Cart', 'Coupon', 'Size']);
  expect(shop.read('Size', 'ownedAttribute.name')).toEqual(['width', 'height']);
  expect(await (await shop.reopened()).pending()).toEqual([]);
});

test('an ambient module is one package, and an addition to a neighbour is none', async () => {
  const project = await Workshop.of({
    'a.d.ts': "declare module '@scope/lib' { export class Lib {} }",
    'b/b.ts':
      "import { Lib } from '@scope/lib'; export class B { lib?: Lib } declare module './c' { interface C {} }",
  });
  expect(await namesOf(project, 'Package')).toEqual(['@scope/lib', 'b']);
});

describe('the diagrams', () => {
  test('begin with an overview, whose packages open by a double click', async () => {
    const shop = await Workshop.of(JAVA_SHOP, 'Packages');
    expect(shop.editor.model.diagrams().map(({ name }) => name)).toEqual([
      'Packages',
      'shop',
      'people',
    ]);
    expect(shop.lines).toEqual(['dependency shop people']);
    await shop.doubleClick(shop.head('people')).settle();
    expect(shop.shapes).toEqual(['Address', 'Customer']);
  });

  test('of a large project are small, show every type, and are drawn when they are first shown', async () => {
    const files = {};
    for (let n = 0; n < 300; n++) {
      const home = n < 60 ? 'big' : `group${n % 3}.part${n % 30}`;
      files[`${home.replace('.', '/')}/T${n}.java`] =
        `package ${home}; class T${n} { ${Array.from({ length: 30 }, (_, m) => `void m${m}() {}`).join(' ')} }`;
    }
    const project = new Workshop(files);
    await project.session.reverse(project.newService(), { name: 'big', folder: '.' });
    const { diagrams } = await project.api.describe();
    const tops = diagrams.map(({ nodes }) => nodes.filter(({ parent }) => !parent));
    expect(Math.max(...tops.map(({ length }) => length))).toBeLessThanOrEqual(20);
    const classes = tops.flat().filter(({ type }) => type === 'uml.class');
    expect(new Set(classes.map(({ label }) => label)).size).toBe(300);

    const rough = roughDiagramsIn(project.editor.model);
    expect(rough).toHaveLength(diagrams.length - 1);
    project.session.drawWhenShown();
    await project.show('part0').settle();
    expect(roughDiagramsIn(project.editor.model)).toHaveLength(rough.length - 1);
    expect(project.textOf('T60')).toHaveLength(11);
    expect(project.domain.stack.canUndo).toBe(false);
  });
});

describe('an outside edit', () => {
  test('FEAT-50 reaches the diagram, parses only its file, and is no undo step', async () => {
    const shop = await Workshop.of(JAVA_SHOP, 'shop');
    const [places, { height }] = [placesIn(shop), shop.view('Item').bounds];
    shop.parsed.length = 0;
    await shop.editFile(
      ITEM,
      '    private int cents;',
      '    private long cents;\n    boolean isNew;\n    Status status;',
    );
    expect(shop.textOf('Item')).toEqual([
      'Item',
      '~ name: String',
      '- cents: long',
      '~ isNew: boolean',
      '+ price(): int',
    ]);
    expect(shop.lines).toContain('association Item Status');
    expect(shop.view('Item').bounds.height).toBeGreaterThan(height);
    expect(placesIn(shop)).toEqual(places);
    expect(shop.parsed).toEqual([ITEM]);
    expect(shop.domain.stack.canUndo).toBe(false);
    expect(await shop.pending()).toEqual([]);
  });

  test('that retypes a field turns its line into a row', async () => {
    const shop = await Workshop.of(JAVA_SHOP, 'shop');
    await shop.editFile(ORDER, 'Status status = Status.NEW', 'int status');
    expect(shop.lines).not.toContain('association Order Status');
    expect(shop.textOf('Order')).toContain('- status: int');
  });

  test('that reorders members reorders rows', async () => {
    const shop = await Workshop.of(JAVA_SHOP, 'shop');
    await shop.editFile(
      ITEM,
      'String name;\n    private int cents;',
      'private int cents;\n    String name;',
    );
    expect(shop.textOf('Item').slice(1, 3)).toEqual(['- cents: int', '~ name: String']);
    expect(await shop.pending()).toEqual([]);
  });

  test('that renames a type and its file leaves its shape where the user put it', async () => {
    const shop = await Workshop.of(JAVA_SHOP, 'shop');
    shop.drag(shop.head('Item'), { x: 1500, y: 900 });
    const places = placesIn(shop);
    const again = await shop.reopened(() => {
      for (const [path, text] of Object.entries(JAVA_SHOP))
        shop.folder.set(path.replace('Item', 'Article'), text.replaceAll('Item', 'Article'));
      shop.folder.delete(ITEM);
    });
    expect(placesIn(again)).toEqual(places);
    expect(again.show('shop').lines).toContain('association Order Article');
    expect(await again.differences()).toEqual([]);
  });

  test('that adds types and packages gives them shapes, clear of the others, and one that deletes them takes those away', async () => {
    const shop = await Workshop.of(JAVA_SHOP, 'shop');
    const [before, lowest] = [shop.saved, shop.canvas.scene.bounds];
    shop.folder.set(
      'src/shop/Gift.java',
      'package shop; class Gift extends Item { shop.pay.Card card; }',
    );
    await shop.settle();
    expect(shop.view('Gift').bounds.y).toBeGreaterThan(lowest.y + lowest.height);
    expect(shop.lines).toContain('generalization Gift Item');
    expect(shop.read('card', 'association')).toEqual([]);

    shop.folder.set('src/shop/pay/Card.java', 'package shop.pay; public class Card {}');
    await shop.settle();
    expect(sorted(shop.read('card', 'association.endType.name'))).toEqual(['Card', 'Gift']);
    expect(shop.textOf('Gift')).toEqual(['Gift', '~ card: Card']);
    expect(shop.show('Packages').shapes).toEqual(['people', 'pay', 'shop'].sort());

    shop.folder.delete('src/shop/Gift.java');
    shop.folder.delete('src/shop/pay/Card.java');
    await shop.settle();
    expect(shop.saved).toBe(before);
  });

  test('that makes a class an interface gives it that shape', async () => {
    const shop = await Workshop.of(JAVA_SHOP, 'people');
    await shop.editFile(
      'src/shop/people/Address.java',
      'class Address {\n    String street;',
      'interface Address {\n    String street();',
    );
    expect(shop.textOf('Address')).toEqual(['«interface»\nAddress', '+ street(): String']);
    expect(shop.lines).toEqual(['association Customer Address']);
  });

  test('FEAT-49 that breaks a file deletes nothing, whether the editor is open or not', async () => {
    const shop = await Workshop.of(JAVA_SHOP, 'shop');
    const before = shop.saved;
    await shop.editFile(ORDER, 'return total;\n    }', 'return total;');
    expect(shop.session.problems).toMatchObject([{ path: ORDER }]);
    expect(shop.saved).toBe(before);
    const again = await shop.reopened();
    expect(again.saved).toBe(before);

    again.folder.set(ORDER, JAVA_SHOP[ORDER].replace('int total = 0', 'long total'));
    expect((await again.settle()).show('shop').textOf('Order')).toContain('- total: long');
    expect(again.session.problems).toEqual([]);
  });

  test('to a re-export changes what other files mean', async () => {
    const shop = await Workshop.of(TYPESCRIPT_SHOP);
    await shop.editFile(
      'src/model/index.ts',
      "* from './product'",
      "{ Coupon as Product } from '../coupon'",
    );
    expect(shop.read('favourite', 'type.name')).toEqual(['Coupon']);
    expect(shop.parsed.filter((path) => path === CART)).toHaveLength(1);
  });
});

test('a document of version 1 opens whole, and agrees with the source that it was made from', async () => {
  const text = readFileSync(new URL('version-1.armature', import.meta.url), 'utf8');
  const { sources } = JSON.parse(text);
  const project = new Workshop(sources);
  project.editor.open({ name: 'project', data: parseDocument(text), warnings: [] });
  expect(project.saved).toBe(text);
  await project.session.follow(project.newService());
  expect(project.saved).toBe(text);
  expect(await project.pending()).toEqual(['Rename Item.cents to pence', 'Remove Item.name']);
});

test('a document that is opened while the source of another is loading is left alone', async () => {
  const [java, typeScript] = [await Workshop.of(JAVA_SHOP), await Workshop.of(TYPESCRIPT_SHOP)];
  const following = java.session.follow(java.newService());
  java.editor.open({ name: 'project', data: typeScript.editor.data, warnings: [] });
  await following;
  expect([java.session.service, java.saved]).toEqual([undefined, typeScript.saved]);
});
