import { describe, expect, test } from 'vitest';
import { hasJavac, javacErrors, tscErrors } from '../../test/compilers';
import {
  add,
  addType,
  committed,
  move,
  objectionsTo,
  openProject,
  remove,
  set,
  url,
} from '../../test/editing';

const JAVA = {
  'src/shop/Order.java': `package shop;

import java.util.ArrayList;
import java.util.List;
import shop.stock.Item;

public class Order implements Priced {
    private final List<Item> items = new ArrayList<>();
    final int number;
    int spare, total;

    public Order(int number, Item first) {
        this.number = number;
        items.add(first);
    }

    /** Of all that is in an {@link Item}. */
    @Override
    public int price() {
        return total + items.get(0).price();
    }

    static List<Item> none() {
        return new ArrayList<>();
    }
}
`,
  'src/shop/Priced.java': 'package shop;\n\npublic interface Priced {\n    int price();\n}\n',
  'src/shop/Till.java': 'package shop;\n\nclass Till {\n    Order last = new Order(1, null);\n}\n',
  'src/shop/State.java': `package shop;

enum State {
    OPEN("open") {
        boolean isDone() { return false; }
    };

    State(String label) {}

    abstract boolean isDone();
}
`,
  'src/shop/stock/Item.java': `package shop.stock;

public record Item(String name, int price) implements shop.Priced {
}
`,
};

const TYPESCRIPT = {
  'src/order.ts': `import type { Priced } from './priced';
import { Item, limit } from './stock/item';

export class Order implements Priced {
  items: Item[] = [];

  constructor(
    readonly number: number,
    first: Item,
  ) {
    this.items.push(first);
  }

  price(): number {
    return this.number + this.items[0].price();
  }

  static sample(): Item[] {
    return [new Item(limit)];
  }
}
`,
  'src/priced.ts': 'export interface Priced {\n  price(): number;\n}\n',
  'src/till.ts': `import { Item, Order } from '.';

export class Till {
  last = new Order(1, new Item(2));
  number = this.last.number;
}

export enum State {
  Open = 'open',
}
`,
  'src/index.ts': "export { Order } from './order';\nexport * from './stock/item';\n",
  'src/stock/item.ts': `import type { Priced } from '../priced';

export const limit = 3;

export class Item implements Priced {
  constructor(private cents: number) {}

  price(): number {
    return this.cents;
  }
}
`,
};

describe('a project still compiles after many edits in one commit', () => {
  test.skipIf(!hasJavac())('FEAT-47 FEAT-48 with javac, where there is one', async () => {
    const constructor = (owner, ...parameters) => ({
      ...add(owner, 'method', { kind: 'constructor', modifiers: ['public'], parameters }),
      key: `new:${owner}()`,
    });
    const texts = await committed(
      JAVA,
      set('shop.Order', { name: 'Sale' }),
      set('shop.stock.Item', { name: 'Article' }),
      set('shop.Priced//price()', { name: 'cost' }),
      set('shop.Order//spare', { name: 'extra', type: 'Article' }, 'shop.stock.Item'),
      add('shop.Order', 'field', {
        name: 'tags',
        type: 'Set<Rush>',
        modifiers: ['final'],
        needs: ['java.util.Set', 'new:Rush'],
      }),
      add('shop.Order', 'method', {
        name: 'pay',
        returnType: 'int',
        parameters: [{ name: 'till', type: 'Till' }],
      }),
      add('shop.Order', 'class', { name: 'Line', kind: 'record' }),
      add('new:Line', 'field', { name: 'count', type: 'int' }),
      add('shop.State', 'field', { name: 'PAID', kind: 'constant' }),
      add('shop.Priced', 'field', { name: 'FREE', type: 'long' }),
      addType('java', ['shop', 'fast'], {
        name: 'Rush',
        superclass: 'Sale',
        needs: ['shop.Order'],
      }),
      constructor('new:Rush'),
      constructor('shop.Order', { name: 'copy', type: 'Sale' }),
      constructor('shop.State'),
      constructor('shop.stock.Item'),
      move('shop.Order//none()', 'shop.Till'),
    );
    expect(Object.keys(texts).sort()).toEqual(
      ['Priced', 'Sale', 'State', 'Till', 'fast/Rush', 'stock/Article'].map(
        (name) => `src/shop/${name}.java`,
      ),
    );
    expect(texts['src/shop/Sale.java']).toContain('{@link Article}');
    expect(texts['src/shop/Till.java']).toContain('static List<Article> none()');
    expect(javacErrors(texts)).toBe('');
  });

  test('FEAT-47 FEAT-48 with strict tsc', async () => {
    const [order, item] = ['src/order.ts#Order', 'src/stock/item.ts#Item'];
    const parameters = [
      { name: 'serial', type: 'number' },
      { name: 'head', type: 'StockArticle' },
    ];
    const texts = await committed(
      TYPESCRIPT,
      set(order, { name: 'Sale' }),
      set(item, { name: 'StockArticle' }),
      set('src/priced.ts#Priced//price()', { name: 'cost' }),
      set(`${order}//constructor(number,Item)`, { parameters }, item),
      add(order, 'field', { name: 'rush', type: 'Rush', needs: ['new:Rush'] }),
      add(order, 'method', { name: 'pay', returnType: 'State', needs: ['src/till.ts#State'] }),
      add(order, 'class', { name: 'Line' }),
      add('src/priced.ts#Priced', 'field', {
        name: 'sale',
        type: 'Sale',
        isOptional: true,
        needs: [order],
      }),
      add('src/till.ts#State', 'field', { name: 'Paid', kind: 'constant' }),
      addType('typescript', ['src', 'fast'], { name: 'Rush', superclass: 'Sale', needs: [order] }),
      add('new:Rush', 'method', { kind: 'constructor' }),
      move(`${order}//sample()`, 'src/till.ts#Till'),
    );
    expect(Object.keys(texts).sort()).toEqual(
      ['fast/rush', 'index', 'priced', 'sale', 'stock/stock-article', 'till'].map(
        (name) => `src/${name}.ts`,
      ),
    );
    expect(texts['src/till.ts']).toContain('number = this.last.serial;');
    expect(tscErrors(texts)).toBe('');
  });
});

describe('names that change hands', () => {
  const files = {
    'A.java': 'class A { int x = 1, y = x; B b; }',
    'B.java': 'class B { int z = new A().y; }',
  };

  test('two types, and two fields, exchange theirs', async () => {
    const edits = [
      set('A', { name: 'B' }),
      set('B', { name: 'A' }),
      set('A//x', { name: 'y' }),
      set('A//y', { name: 'x' }),
    ];
    expect(await committed(files, ...edits)).toEqual({
      'B.java': 'class B { int y = 1, x = y; A b; }',
      'A.java': 'class A { int z = new B().x; }',
    });
  });

  test('a new type takes the name and the file that another gives up', async () => {
    const texts = await committed(
      files,
      set('B', { name: 'C' }),
      addType('java', [], { name: 'B' }),
    );
    expect([texts['B.java'], texts['C.java']]).toEqual([
      'public class B {\n}\n',
      files['B.java'].replace('B', 'C'),
    ]);
  });

  test('a field takes the name of one that is removed', async () => {
    const texts = await committed(files, set('A//y', { name: 'b' }), remove('A//b'));
    expect(texts['A.java']).toBe('class A { int x = 1, b = x; }');
  });

  test('a method and its override cannot part', async () => {
    const family = { 'A.java': 'class A { void f() {} } class B extends A { void f() {} }' };
    expect(
      await objectionsTo(family, set('A//f()', { name: 'g' }), set('B//f()', { name: 'h' })),
    ).toEqual(['It cannot be both g and h.']);
  });

  test('the receipt follows a signature that a renamed type is part of', async () => {
    const { commit } = await openProject({ ...files, 'C.java': 'class C { void f(B b) {} }' });
    const { urls } = await commit(set('B', { name: 'D' }));
    expect(urls.get(url('C//f(B)'))).toBe(url('C//f(D)'));
  });
});

describe('doubts', () => {
  async function doubtsOf(files, ...edits) {
    const { doubts, objections } = await (await openProject(files)).preview(...edits);
    expect(objections).toEqual([]);
    return doubts.map(
      ({ path, line, from, to }) => `${path}:${line} ${files[path].slice(from, to)}`,
    );
  }

  test('a rename lists the uses that it cannot resolve, where they are now', async () => {
    const files = {
      'a.ts': 'export class A { total = 1; }\nexport const f = (a: A, b) => a.total +\n b.total;',
    };
    const edits = [set('a.ts#A', { name: 'Longer' }), set('a.ts#A//total', { name: 'sum' })];
    expect(await doubtsOf(files, ...edits)).toEqual(['a.ts:3 total']);
  });

  test('a removal lists the uses that remain, and not those that go too', async () => {
    const files = {
      'A.java': 'class A {}',
      'B.java': 'class B {\nA gone;\nA retyped;\nA stays;\n}',
    };
    const edits = [remove('A'), remove('B//gone'), set('B//retyped', { type: 'Object' })];
    expect(await doubtsOf(files, ...edits)).toEqual(['B.java:4 A']);
  });

  test('a move to another class lists the uses that it leaves behind', async () => {
    const files = { 'A.java': 'class A { int a;\nint b = a; }\nclass B {}' };
    expect(await doubtsOf(files, move('A//a', 'B'))).toEqual(['A.java:2 a']);
    expect(await doubtsOf(files, move('A//a', 'A', 'A//b'))).toEqual([]);
  });
});
