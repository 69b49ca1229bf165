// Small projects for the tests of the tie between source and diagrams.

export const ORDER = 'src/shop/Order.java';
export const ITEM = 'src/shop/Item.java';

export const JAVA_SHOP = {
  [ORDER]: `package shop;

import java.util.List;
import java.util.Optional;
import shop.people.Customer;

/** What somebody has asked for. */
public class Order extends Document implements Priced, Comparable<Order> {
    private List<Item> items;
    private Optional<Customer> customer;
    private Status status = Status.NEW; // Until it is paid.
    private int total = 0;

    public Order(Customer buyer) {
        this.customer = Optional.of(buyer);
    }

    public void add(Item item, int count) {
        total += item.price() * count;
    }

    public void add(Item... all) {
        items.addAll(List.of(all));
    }

    public int price() {
        return total;
    }

    public int compareTo(Order other) {
        return total - other.total;
    }
}
`,
  [ITEM]: `package shop;

public class Item implements Priced {
    String name;
    private int cents;

    public int price() {
        return cents;
    }
}
`,
  'src/shop/Document.java':
    'package shop;\n\npublic abstract class Document {\n    protected long id;\n}\n',
  'src/shop/Priced.java': 'package shop;\n\npublic interface Priced {\n    int price();\n}\n',
  'src/shop/Status.java': 'package shop;\n\npublic enum Status {\n    NEW,\n    PAID\n}\n',
  'src/shop/people/Customer.java':
    'package shop.people;\n\npublic record Customer(String name, Address[] addresses) {\n}\n',
  'src/shop/people/Address.java':
    'package shop.people;\n\npublic class Address {\n    String street;\n}\n',
};

export const CART = 'src/cart.ts';

export const TYPESCRIPT_SHOP = {
  'tsconfig.json':
    '{ "compilerOptions": { "strict": true, "paths": { "@model": ["./src/model/index.ts"] } } }',
  [CART]: `import type { Product } from '@model';

export class Cart<T extends Product> {
  static limit = 10;
  #secret = 'x';
  favourite?: Product;

  constructor(private readonly products: Product[]) {}

  get size(): number {
    return this.products.length;
  }

  find(name: string, exactly = true): Product | undefined {
    return this.products.find((one) => one.name === name);
  }
}
`,
  'src/coupon.ts': 'export class Coupon {\n  code = "";\n}\n',
  'src/model/index.ts': "export * from './product';\n",
  'src/model/product.ts': `export interface Product {
  name: string;
  size: Size;
}

export type Size = { width: number; height: number };

export enum Kind {
  Book,
  Toy,
}
`,
};
