import { actionsOf } from '@armature/features';
import { describe, expect, test } from 'vitest';
import {
  add,
  addType,
  move,
  objectionsTo,
  openProject,
  remove,
  set,
  undoing,
  url,
} from '../../test/editing';

const JAVA = {
  path: 'shop/Order.java',
  order: 'shop.Order',
  text: `package shop;

import java.util.List;

public class Order extends Base implements Priced {
  /** Adds an item. */
  public void add(Item item, int count) {
    total += count; // so far
  }
  private int total = 0;
  void add(Item item) {}
  static class Line {}
}
`,
};

const TYPESCRIPT = {
  path: 'shop/order.ts',
  order: 'shop/order.ts#Order',
  text: `import { Base } from './base';

export class Order extends Base implements Priced {
  /** Adds an item. */
  public add(item: Item, count: int): void {
    this.total += count; // so far
  }
  private total: int = 0;
  drop(item: Item) {}
}
`,
};

const treeOf = (feature) => [String(feature), ...feature.children.list().map(treeOf)];
const propertiesOf = (feature, ...names) => names.map((name) => feature.get(name));

test('FEAT-44 FEAT-45 Java features nest in source order, under their signatures', async () => {
  const { project } = await openProject({ [JAVA.path]: JAVA.text, 'package.json': '{}' });
  expect(treeOf(project.features.root)).toEqual([
    'root',
    [
      'file shop/Order.java',
      [
        'class shop.Order',
        ['method shop.Order//add(Item,int)'],
        ['field shop.Order//total'],
        ['method shop.Order//add(Item)'],
        ['class shop.Order.Line'],
      ],
    ],
  ]);
});

test('FEAT-44 FEAT-45 so do TypeScript’s, where a class goes by its file and its name', async () => {
  const { project } = await openProject({ [TYPESCRIPT.path]: TYPESCRIPT.text });
  expect(treeOf(project.features.root)[1]).toEqual([
    'file shop/order.ts',
    [
      'class shop/order.ts#Order',
      ['method shop/order.ts#Order//add(Item,int)'],
      ['field shop/order.ts#Order//total'],
      ['method shop/order.ts#Order//drop(Item)'],
    ],
  ]);
});

describe.each([JAVA, TYPESCRIPT])('$path', ({ path, order, text }) => {
  const isJava = path.endsWith('.java');
  const files = { [path]: text };
  const [total, adding] = [`${order}//total`, `${order}//add(Item,int)`];

  test('FEAT-46 features have their properties, and a method’s body is managed', async () => {
    const { features } = (await openProject(files)).project;
    const find = (signature) => features.find(url(signature));
    expect(propertiesOf(find(`feature:file:${path}`), 'package', 'imports')).toEqual(
      isJava ? ['shop', ['java.util.List']] : ['', ['./base#Base']],
    );
    expect(
      propertiesOf(find(order), 'name', 'kind', 'modifiers', 'superclass', 'interfaces'),
    ).toEqual(['Order', 'class', [isJava ? 'public' : 'export'], 'Base', ['Priced']]);
    expect(propertiesOf(find(total), 'name', 'type', 'modifiers', 'initializer')).toEqual([
      'total',
      'int',
      ['private'],
      '0',
    ]);
    expect(propertiesOf(find(adding), 'name', 'returnType', 'modifiers', 'parameters')).toEqual([
      'add',
      'void',
      ['public'],
      [
        { name: 'item', type: 'Item' },
        { name: 'count', type: 'int' },
      ],
    ]);
    expect(find(adding).mirror.has('body')).toBe(false);
    expect(find(adding).get('body')).toMatch(/^\{\n.*total \+= count; \/\/ so far\n {2}\}$/);
  });

  test('FEAT-47 a commit rewrites only what has changed', async () => {
    const { project, folder } = await openProject(files);
    project.features.find(url(total)).set('type', 'long');
    await project.features.commit();
    expect(folder.textOf(path)).toBe(
      text.replace('int total', 'long total').replace('int = 0', 'long = 0'),
    );
  });

  test.each([
    ['an illegal name', set(total, { name: 'a b' }), /"a b" is not a legal name/],
    ['no name', add(order, 'field', { name: '' }), /"" is not a legal name/],
    ['a reserved name', set(order, { name: 'class' }), /"class" is a reserved word/],
    [
      'a reserved parameter',
      set(adding, { parameters: [{ name: 'new', type: 'int' }] }),
      /reserved/,
    ],
    ['a duplicate field', add(order, 'field', { name: 'total' }), /already a field called total/],
    [
      'a duplicate method',
      add(order, 'method', {
        name: 'add',
        parameters: [
          { name: 'a', type: 'Item<X>' },
          { name: 'b', type: 'int' },
        ],
      }),
      /already a method called add/,
    ],
    ['two superclasses', set(order, { superclass: 'A<B, C>, D' }), /only one class/],
    [
      'an abstract method',
      add(order, 'method', { name: 'f', modifiers: ['abstract'] }),
      /only if Order is/,
    ],
    ['an unknown modifier', set(total, { modifiers: ['mutable'] }), /cannot be mutable/],
    ['a property that it lacks', set(total, { superclass: 'A' }), /cannot be changed/],
    [
      'a constant in a class',
      add(order, 'field', { name: 'A', kind: 'constant' }),
      /cannot hold A/,
    ],
    ['a type that does not parse', set(total, { type: 'List<' }), /would no longer parse/],
    [
      'a type that declares more',
      set(total, { type: isJava ? 'int x; int' : 'int; x: int' }),
      /would not declare/,
    ],
    [
      'a package outside the folder',
      addType(isJava ? 'java' : 'typescript', ['..'], { name: 'A' }),
      /"\.\." cannot/,
    ],
    [
      'a type that exists',
      addType(isJava ? 'java' : 'typescript', ['shop'], { name: 'Order' }),
      /already a/,
    ],
  ])('FEAT-48 %s is refused', async (_, edit, reason) => {
    const { preview, project, texts } = await openProject(files);
    const { changes, objections } = await preview(edit);
    expect(objections.map(({ message }) => message)).toEqual([expect.stringMatching(reason)]);
    expect(changes).toEqual([]);
    await expect(project.commit()).rejects.toThrow(reason);
    expect(texts()).toEqual(files);
  });

  test('FEAT-48 a name is free once its holder is removed or renamed', async () => {
    const again = add(order, 'field', { name: 'total' });
    expect(await objectionsTo(files, again, remove(total))).toEqual([]);
    expect(await objectionsTo(files, again, set(total, { name: 'sum' }))).toEqual([]);
  });

  test('FEAT-48 a rename keeps body and comments, and yields a feature with the new URL', async () => {
    const { project, folder, commit } = await openProject(files);
    const before = project.features.find(url(adding));
    const { urls } = await commit(set(adding, { name: 'put' }));
    const now = url(`${order}//put(Item,int)`);
    expect(folder.textOf(path)).toBe(text.replace(' add(', ' put('));
    expect([...urls]).toEqual([[url(adding), now]]);
    expect([before.isReleased, project.features.find(now).get('name')]).toEqual([true, 'put']);
  });

  test('FEAT-49 a broken file has a message, keeps its children, and refuses commits', async () => {
    const { project, folder, settled, commit } = await openProject(files);
    const file = project.features.find(`feature:file:${path}`);
    const tree = treeOf(file);
    const broken = text.replace('= 0;', '= = 0;');
    const line = text.slice(0, text.indexOf('= 0;')).split('\n').length;
    folder.set(path, broken);
    await settled();

    expect(file.messages('error')).toMatchObject([{ line }]);
    expect(treeOf(file)).toEqual(tree);
    expect(project.features.find(url(adding)).get('body')).toMatch(/^\{[^]*so far\s*\}$/);
    for (const edit of [
      set(total, { type: 'long' }),
      remove(total),
      remove(file.url),
      add(order, 'field', { name: 'n' }),
    ]) {
      await expect(commit(edit)).rejects.toThrow(`syntax error at line ${line}`);
    }
    expect(folder.textOf(path)).toBe(broken);

    folder.set(path, text);
    await commit(remove(total));
    expect(file.messages()).toEqual([]);
    expect(folder.textOf(path)).not.toContain('= 0');
  });

  test('FEAT-50 editing the text updates the features', async () => {
    const { project } = await openProject(files);
    const field = project.features.find(url(total));
    const events = [];
    field.get('initializer');
    field.subscribe(({ property, after }) => events.push([property, after]));
    await project.saveText(path, text, text.replace('= 0', '= 7'));
    expect(events).toEqual([['initializer', '7']]);
  });

  test('FEAT-50 a commit updates the text, and undoing it restores the text and the features', async () => {
    const { project, commit, texts } = await openProject(files);
    const tree = treeOf(project.features.root);
    const receipt = await commit(
      set(order, { name: 'Sale' }),
      remove(total),
      add(order, 'method', { name: 'pay' }),
    );
    expect(Object.values(texts())).toEqual([expect.stringMatching(/class Sale [^]* pay\(\)/)]);
    await project.rewrite(undoing(receipt));
    expect(texts()).toEqual(files);
    expect(treeOf(project.features.root)).toEqual(tree);
  });
});

test('actions and labels follow from the language, the kind and the display mode', async () => {
  const { features } = (await openProject({ 'a.ts': 'enum E { A }\ninterface I { f(a: 1): 2 }' }))
    .project;
  const labelsOf = (signature) =>
    actionsOf(features.find(url(signature))).map((action) => features.displayOf(action).label);
  expect(labelsOf('a.ts#E').slice(0, 3)).toEqual(['Remove', 'Add constant', 'Add class']);
  expect(labelsOf('a.ts#I').slice(0, 4)).toEqual([
    'Remove',
    'Add field',
    'Add method',
    'Add class',
  ]);
  const method = features.find(url('a.ts#I//f(1)'));
  expect(features.displayOf(method).label).toBe('f(1): 2');
  features.properties.set('displayMode', 'brief');
  expect(features.displayOf(method).label).toBe('f');
});

test.each([
  [[move('A//n', 'B')], 'There is already a field called n.'],
  [[move('B//m', 'I')], 'm cannot be private in I.'],
  [[move('A//A()', 'B')], 'A constructor cannot be moved to another class.'],
  [[move('A.C', 'A.C.D')], 'C cannot be moved into itself.'],
  [[move('A.C', 'B'), remove('B')], 'C cannot be moved into something that is being removed.'],
  [[move('A//n', 't.ts#T')], 'n cannot be moved to another language.'],
  [[set('A.C.D', { name: 'A' })], 'A cannot have the name of a class that it is in.'],
  [[set('A', { name: 'B' })], 'There is already a class called B.'],
])('FEAT-48 %j is refused', async (edits, reason) => {
  const files = {
    'A.java': 'class A { int n; A() {} class C { class D {} } }',
    'B.java': 'class B { int n; private int m; } interface I {}',
    't.ts': 'class T {}',
  };
  expect(await objectionsTo(files, ...edits)).toEqual([reason]);
});
