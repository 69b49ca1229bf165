import { describe, expect, test } from 'vitest';
import { add, addType, committed, move, objectionsTo, remove, set } from '../../test/editing';

const after = async (text, ...edits) => (await committed({ 'A.java': text }, ...edits))['A.java'];
const inClass = (...lines) =>
  `abstract class A {\n${lines.map((line) => line && `  ${line}`).join('\n')}\n}\n`;
const STUB = 'throw new UnsupportedOperationException();';
const parameters = (...list) =>
  list.map((each) => ({ type: each.split(' ')[0], name: each.split(' ')[1] }));

describe('FEAT-47 changing Java declarations', () => {
  test.each([
    ['int /* c */ a = 1; // d', { type: 'long' }, 'long /* c */ a = 1; // d'],
    ['int a[] = {};', { type: 'List<Integer>' }, 'List<Integer> a = {};'],
    ['int a;', { initializer: '2' }, 'int a = 2;'],
    ['int a = /* c */ 1;', { initializer: '2' }, 'int a = /* c */ 2;'],
    ['int a  =  1;', { initializer: '' }, 'int a;'],
    ['@X int a;', { modifiers: ['final', 'private'] }, '@X private final int a;'],
    ['final public @X int a;', { modifiers: ['private', 'final'] }, 'final private @X int a;'],
    ['public final int a;', { modifiers: ['static', 'final'] }, 'static final int a;'],
    ['int b, a = 1, c;', { initializer: '2' }, 'int b, a = 2, c;'],
    [
      'static int b, a = b, c;',
      { type: 'long' },
      'static int b;\n  static long a = b;\n  static int c;',
    ],
  ])('the field %s with %j', async (before, values, expected) => {
    expect(await after(inClass(before), set('A//a', values))).toBe(inClass(expected));
  });

  test.each([
    ['<T> void f() {}', 'f()', { returnType: 'T', modifiers: ['static'] }, 'static <T> T f() {}'],
    [
      'void f() {}',
      'f()',
      { parameters: parameters('int a', 'String... b') },
      'void f(int a, String... b) {}',
    ],
    [
      'void f(@X int a, final long b) {}',
      'f(int,long)',
      { parameters: parameters('long b', 'int a') },
      'void f(final long b, @X int a) {}',
    ],
    [
      'void f(int a, int b, int c) {}',
      'f(int,int,int)',
      { parameters: parameters('int a', 'long c') },
      'void f(int a, long c) {}',
    ],
    ['void f(A this) {}', 'f()', { parameters: parameters('int a') }, 'void f(A this, int a) {}'],
    [
      '/** @param a it */ void f(int a) { this.a = a(a); }',
      'f(int)',
      { parameters: parameters('int b') },
      '/** @param b it */ void f(int b) { this.a = a(b); }',
    ],
    ['void f() {}', 'f()', { modifiers: ['abstract'] }, 'abstract void f();'],
    ['abstract void f();', 'f()', { modifiers: [] }, `void f() {\n    ${STUB}\n  }`],
    ['int f() { return 1; }', 'f()', { body: 'return 2;' }, 'int f() {\n    return 2;\n  }'],
  ])('the method %s', async (before, signature, values, expected) => {
    expect(await after(inClass(before), set(`A//${signature}`, values))).toBe(inClass(expected));
  });

  test.each([
    [
      'class A<T> {}',
      { superclass: 'B<T>', interfaces: ['I', 'J'] },
      'class A<T> extends B<T> implements I, J {}',
    ],
    ['class A extends B implements I {}', { superclass: '' }, 'class A implements I {}'],
    ['class A extends B implements I {}', { interfaces: [] }, 'class A extends B {}'],
    [
      'class A implements I,\n  J, K {}',
      { interfaces: ['I', 'J', 'L'] },
      'class A implements I,\n  J, L {}',
    ],
    ['class A implements I, J {}', { interfaces: ['J'] }, 'class A implements J {}'],
    [
      'sealed interface A permits B {}',
      { interfaces: ['I'] },
      'sealed interface A extends I permits B {}',
    ],
    [
      'record A(int a) {}',
      { interfaces: ['I'], modifiers: ['public'] },
      'public record A(int a) implements I {}',
    ],
  ])('the type %s with %j', async (before, values, expected) => {
    expect(await after(before, set('A', values))).toBe(expected);
  });

  test('code that someone wrote is not dropped to make a method abstract', async () => {
    const files = { 'A.java': inClass('int f() { return 1; }') };
    expect(await objectionsTo(files, set('A//f()', { modifiers: ['abstract'] }))).toEqual([
      'f has a body, which these modifiers do not allow.',
    ]);
  });
});

describe('FEAT-47 removing Java members', () => {
  test.each([
    [
      ['int x;', '/** Doc. */', '@X', 'int a; // note', 'int y;'],
      ['int x;', 'int y;'],
    ],
    [
      ['int x;', '', '// About a.', 'int a;', '', 'int y;'],
      ['int x;', '', 'int y;'],
    ],
    [
      ['// Sizes', 'int a;', 'int y;'],
      ['// Sizes', 'int y;'],
    ],
    [['int x; // about x', '', 'int a;'], ['int x; // about x']],
    [['int a;', '', 'int y;'], ['int y;']],
    [['int x; int a; int y;'], ['int x; int y;']],
    [['int x; int a; // both'], ['int x; // both']],
    [['/** Both. */ int a = 1, b;'], ['/** Both. */ int b;']],
    [['int b, a = 1, c;'], ['int b, c;']],
    [['int b, // about b', '  a; // about a'], ['int b; // about b']],
  ])('a from %j', async (before, expected) => {
    expect(await after(inClass(...before), remove('A//a'))).toBe(inClass(...expected));
  });

  test.each([
    ['enum A { X, Y, Z }', ['X'], 'enum A { Y, Z }'],
    ['enum A { X, Y; int n; }', ['Y'], 'enum A { X; int n; }'],
    ['enum A { X, Y; int n; }', ['X', 'Y'], 'enum A { ; int n; }'],
    ['enum A {\n  X, // x\n  /** y */\n  Y(1) {}; // y\n}', ['Y'], 'enum A {\n  X; // x\n}'],
    ['enum A {\n  X,\n  Y,\n}', ['Y'], 'enum A {\n  X,\n}'],
    ['record A(int X, @N int Y) {}', ['Y'], 'record A(int X) {}'],
    ['class A {\n  int X, Y;\n}', ['X', 'Y'], 'class A {\n}'],
  ])('from %j, %j', async (before, names, expected) => {
    expect(await after(before, ...names.map((name) => remove(`A//${name}`)))).toBe(expected);
  });

  test('a type takes its file along only if that declares nothing else', async () => {
    const files = { 'p/A.java': '// Licence\npackage p;\nimport q.Q;\nclass A {}\n\nclass B {}\n' };
    expect(await committed(files, remove('p.A'))).toEqual({
      'p/A.java': '// Licence\npackage p;\nimport q.Q;\n\nclass B {}\n',
    });
    expect(await committed(files, remove('p.A'), remove('p.B'))).toEqual({});
  });
});

describe('FEAT-47 adding Java members', () => {
  const field = (more = {}) => add('A', 'field', { name: 'n', type: 'int', ...more });
  const constant = (more = {}) => add('A', 'field', { name: 'N', kind: 'constant', ...more });
  const method = (more = {}) => add('A', 'method', { name: 'g', ...more });

  test.each([
    ['class A {}', field(), 'class A {\n    int n;\n}'],
    [
      'class A {\r\n\tint a; // c\r\n\r\n\tvoid f() {}\r\n}',
      field(),
      'class A {\r\n\tint a; // c\r\n\tint n;\r\n\r\n\tvoid f() {}\r\n}',
    ],
    [inClass('int a;', '', 'int b;'), field(), inClass('int a;', '', 'int b;', '', 'int n;')],
    [inClass('void f() {}'), field(), inClass('int n;', '', 'void f() {}')],
    [inClass('/** a */', 'int a;'), field({ after: '' }), inClass('int n;', '/** a */', 'int a;')],
    [inClass('int a, b;'), field({ after: 'A//a' }), inClass('int a;', 'int n;', 'int b;')],
    ['class A { int a; }', field(), 'class A { int a; int n; }'],
    ['interface A {\n}', field(), 'interface A {\n    int n = 0;\n}'],
    ['record A(int a) {}', field(), 'record A(int a, int n) {}'],
    ['record A() {}', field(), 'record A(int n) {}'],
    ['enum A {\n  X // x\n}', field(), 'enum A {\n  X; // x\n\n  int n;\n}'],
    ['enum A { X }', constant(), 'enum A { X, N }'],
    ['enum A { X }', constant({ after: '' }), 'enum A { N, X }'],
    ['enum A {}', constant(), 'enum A {\n    N\n}'],
    [
      'enum A {\n  X(1); // x\n  A(int i) {}\n}',
      constant(),
      'enum A {\n  X(1), // x\n  N(0);\n  A(int i) {}\n}',
    ],
    [inClass('int a;'), method(), inClass('int a;', '', 'void g() {', `  ${STUB}`, '}')],
    ['interface A {\n  void f();\n}', method(), 'interface A {\n  void f();\n  void g();\n}'],
    [
      inClass('int a;', '', 'void f() {}'),
      method({ kind: 'constructor' }),
      inClass('int a;', '', 'A() {}', '', 'void f() {}'),
    ],
    [
      inClass('int a;'),
      add('A', 'class', { name: 'E', kind: 'enum' }),
      inClass('int a;', '', 'enum E {', '}'),
    ],
  ])('to %j', async (before, edit, expected) => {
    expect(await after(before, edit)).toBe(expected);
  });

  test('a type goes in the source root of its kin, and is written as they are', async () => {
    const files = {
      'app/src/main/java/shop/Order.java':
        'package shop;\r\n\r\npublic class Order {\r\n\tint a;\r\n}\r\n',
      'app/src/test/java/shop/OrderTest.java': 'package shop;\r\nclass OrderTest {}\r\n',
      'aaa/org/Other.java': 'package org;\r\nclass Other {}\r\n',
    };
    const texts = await committed(
      files,
      add('new:Rush', 'field', {
        name: 'all',
        type: 'List<Order>',
        needs: ['java.util.List', 'shop.Order'],
      }),
      addType('java', ['shop', 'fast'], {
        name: 'Rush',
        superclass: 'Order',
        needs: ['shop.Order'],
      }),
      addType('java', ['shop'], { name: 'Kind', kind: 'enum' }),
    );
    expect(texts).toEqual({
      ...files,
      'app/src/main/java/shop/Kind.java': 'package shop;\r\n\r\npublic enum Kind {\r\n}\r\n',
      'app/src/main/java/shop/fast/Rush.java':
        'package shop.fast;\r\n\r\nimport java.util.List;\r\nimport shop.Order;\r\n\r\n' +
        'public class Rush extends Order {\r\n\tList<Order> all;\r\n}\r\n',
    });
  });
});

describe('FEAT-47 moving Java members', () => {
  test('within a class, with their comments', async () => {
    const before = inClass('/** a */', 'int a; // after', 'int b;', 'int c;');
    expect(await after(before, move('A//a', 'A', 'A//b'), move('A//c', 'A', ''))).toBe(
      inClass('int c;', 'int b;', '', '/** a */', 'int a; // after'),
    );
    expect(await after('enum A {\n  X, // x\n  Y;\n}', move('A//X', 'A', 'A//Y'))).toBe(
      'enum A {\n  Y,\n  X; // x\n}',
    );
  });

  test('to another class, reindented but for strings, and with their imports', async () => {
    const method = [
      '/** Doc. */',
      'List<Item> f() {',
      '  String s = """\n   text""";',
      '  return of(s);',
      '}',
    ];
    const head =
      'package a;\n\nimport static java.util.List.of;\n\nimport java.util.List;\nimport java.util.Map;\n\n';
    const texts = await committed(
      {
        'a/A.java': head + inClass('int a;', '', ...method),
        'a/Item.java': 'package a;\npublic class Item {}\n',
        'b/B.java': 'package b;\n\nclass B {\n    int b;\n}\n',
      },
      move('a.A//f()', 'b.B'),
    );
    expect(texts['a/A.java']).toBe(head + inClass('int a;'));
    expect(texts['b/B.java']).toContain(
      'int b;\n\n    /** Doc. */\n    List<Item> f() {\n      String s = """\n   text""";\n      return of(s);\n    }\n}\n',
    );
    expect(texts['b/B.java'].match(/^import.*/gm).sort()).toEqual([
      'import a.Item;',
      'import java.util.List;',
      'import static java.util.List.of;',
    ]);
  });

  test('out of a class that is removed, and with other edits', async () => {
    const files = { 'A.java': inClass('int a, b;'), 'B.java': 'class B {\n}\n' };
    expect(
      await committed(files, remove('A'), set('A//b', { type: 'long' }), move('A//b', 'B')),
    ).toEqual({
      'B.java': 'class B {\n    long b;\n}\n',
    });
  });
});
