// In these sources, «a» must be renamed, ‹a› must be a doubt, and all else must stay.
import { describe, expect, test } from 'vitest';
import { hasJavac, javacErrors, tscErrors } from '../../test/compilers';
import { projectOf } from '../../test/project';
import { possibleUses, renameMember, renameType } from '.';

const mapTexts = (files, change) =>
  Object.fromEntries(Object.entries(files).map(([path, text]) => [path, change(text)]));
const unmarked = (text) => text.replaceAll(/[«»‹›]/g, '');

function rename(files, signature, newName) {
  const project = projectOf(mapTexts(files, unmarked));
  const scope = project.resolver.declarationOf(signature);
  const member = scope.types.at(-1).members.find((each) => each.signature === signature);
  const renaming = member
    ? renameMember(project, scope, member, newName)
    : renameType(project, scope, newName);
  return { ...renaming, texts: project.after(renaming) };
}

function expectMarked(files, signature, newName) {
  const { texts, doubts, objections } = rename(files, signature, newName);
  const expected = Object.values(files).map((text) => unmarked(text.replaceAll(/«.*?»/g, newName)));
  expect(objections).toEqual([]);
  expect(Object.values(texts)).toEqual(expected);
  expect(doubts).toHaveLength(Object.values(files).join().split('‹').length - 1);
  return texts;
}

describe('Java', () => {
  const TYPES = {
    'a/Item.java': `package a;
      /** An Item. See {@link «Item»#«Item»()} and {@link #of(int, «Item»)}. */
      public class «Item» { public «Item»() {} public static «Item» of(int a, «Item» b) { return b; } }`,
    'b/Use.java': `package b;
      import a.«Item»; import static a.«Item».of;
      class Use extends a.«Item» {
        java.util.function.Supplier<«Item»> make = «Item»::new;
        Object[] all = { «Item».class, («Item») null, a.«Item».of(1, null), new «Item»[0] };
        <Item> void generic(Item item) {}
        int variable(String Item) { return Item.length(); }
        void local() { class Item {} new Item(); }
        class Inner { class Item {} Item own; }
      }`,
  };

  test('a type is renamed with its file, wherever nothing hides it', () => {
    expect(Object.keys(expectMarked(TYPES, 'a.Item', 'Article'))).toEqual([
      'a/Article.java',
      'b/Use.java',
    ]);
  });

  test.skipIf(!hasJavac())('the project then compiles', () => {
    expect(javacErrors(rename(TYPES, 'a.Item', 'Article').texts)).toBe('');
  });

  test('a method is renamed with its overriders, and without its overloads', () => {
    const text = `interface Sink<T> { void «put»(T value); }
      class Base { public void «put»(String value) {} void put(int value) {} }
      class Both extends Base implements Sink<String> {
        Both self() { return this; }
        void use(Object any, java.util.List<Both> list, java.util.Map<String, String> map) {
          «put»("a" + 1); put(1 + 2); super.«put»(null); self().«put»(""); map.put("", "");
          var made = new Sink<>() { public void «put»(Object value) {} };
          if (any instanceof Both both) both.«put»("");
          list.get(0).«put»(""); ‹put›(Outside.value()); Outside.make().‹put›("");
        }
      }`;
    expectMarked({ 'A.java': text }, 'Sink//put(T)', 'accept');
  });

  test("a record's component is renamed with its accessor and its constructor's parameter", () => {
    const text = `record P(int «x») { P(int «x») { this.«x» = «x»; } int f(P p, int x) { return p.«x»() + x; } }`;
    expectMarked({ 'P.java': text }, 'P//x', 'left');
  });

  test('a constant is renamed in the switches over its enum', () => {
    const text = `enum A { «ON» } enum B { ON }
      class C { void f(A a, B b) { switch (a) { case «ON»: } switch (b) { case ON: } a = A.«ON»; } }`;
    expectMarked({ 'A.java': text }, 'A//ON', 'UP');
  });

  test('an overload that may be inherited from outside is a doubt, and so is an override', () => {
    const text = `class A extends Outside { public void ‹«write»›(A a) {} void f(Stream s) { ‹write›(s); } }`;
    expectMarked({ 'A.java': text }, 'A//write(A)', 'send');
  });

  test.each([
    ['class A { int a; int f(int b) { return a + b; } }', 'A//a', 'b', /something else/],
    ['class A { int b; class B { int a; int f() { return b; } } }', 'A.B//a', 'b', /hide/],
    ['class A { void a() {} } class B extends A { void b() {} }', 'A//a()', 'b', /already/],
    ['class A { @Override public void run() {} }', 'A//run()', 'go', /outside/],
    ['class A {} class B { String s; }', 'A', 'String', /hide/],
    ['class A {} class B {}', 'A', 'B', /already/],
  ])('in %j, %s cannot become %s', (text, signature, name, objection) => {
    expect(rename({ 'X.java': text }, signature, name).objections).toEqual([
      expect.stringMatching(objection),
    ]);
  });

  test('the possible uses of a member leave out its own text', () => {
    const project = projectOf({ 'A.java': 'class A {\n void f() { f(); }\n void g() { f(); }\n}' });
    const scope = project.resolver.declarationOf('A');
    expect(possibleUses(project, scope, scope.types[0].members[0])).toMatchObject([
      { line: 3, name: 'f', lineText: 'void g() { f(); }' },
    ]);
  });
});

describe('TypeScript', () => {
  test('a type is renamed through imports and re-exports, and then compiles', () => {
    const files = {
      'Item.ts': 'export class «Item» {} export interface «Item» { a?: 1 }',
      'index.ts': "export { «Item», «Item» as Thing } from './«Item»';",
      'use.ts': `import { «Item», Thing } from '.'; import * as all from './«Item».js';
        /** {@link «Item»} */
        let a: typeof «Item» | all.«Item» | import('./«Item»').«Item» | Thing = new all.«Item»();
        function hidden<Item>(a: Item) { return new «Item»(); }
        function value(Item: «Item») { return { Item, b: { Item: 1 } as const }; }`,
    };
    const { texts, objections } = rename(files, 'Item.ts#Item', 'Article');
    expect(Object.values(texts)).toEqual(
      Object.values(files).map((text) => text.replaceAll('«Item»', 'Article')),
    );
    expect([objections, tscErrors(texts)]).toEqual([[], '']);
  });

  test.each([
    ['line-item.model.ts', 'sales-row.model.ts'],
    ['lineItem.tsx', 'salesRow.tsx'],
    ['other.ts', 'other.ts'],
  ])('%s becomes %s, and a shorthand keeps its key', (path, moved) => {
    const { texts } = rename(
      { [path]: 'class LineItem {} f({ LineItem });' },
      `${path}#LineItem`,
      'SalesRow',
    );
    expect(texts).toEqual({ [moved]: 'class SalesRow {} f({ LineItem: SalesRow });' });
  });

  test('a member is renamed with its accessors, its implementations and its typed uses', () => {
    const text = `interface Priced { «total»: number }
      class A implements Priced { get «total»() { return 1; } set «total»(a) {} static total = 2; }
      class B implements Priced { constructor(public «total»: number) { f(«total», this.«total»); } }
      class Other { total = 3; }
      function use(all: A[], other: Other, any: any): Priced {
        for (const a of all) f(a.«total», a['«total»'], A.total, other.total, any.‹total›);
        all.map((a) => a.«total»);
        return { «total»: new B(1).«total» };
      }`;
    expectMarked({ 'a.ts': text }, 'a.ts#Priced//total', 'sum');
  });

  test('shorthands keep their variables', () => {
    const text = 'type A = { a: 1 }; function f({ a }: A): A { return { a }; }';
    expect(rename({ 'x.ts': text }, 'x.ts#A//a', 'b').texts['x.ts']).toBe(
      'type A = { b: 1 }; function f({ b: a }: A): A { return { b: a }; }',
    );
  });

  test.each([
    ['export class A {} new Map();', 'x.ts#A', 'Map', /hide/],
    ['class A { a = 1; b = this.a }', 'x.ts#A//a', "'a-b'", /no identifier/],
    ['export class A {} function f(B) { return new A(); }', 'x.ts#A', 'B', /something else/],
    [
      'export {}; declare global { interface Window { a: 1 } }',
      'x.ts#global.Window',
      'B',
      /global/,
    ],
  ])('in %j, %s cannot become %s', (text, signature, name, objection) => {
    expect(rename({ 'x.ts': text }, signature, name).objections).toEqual([
      expect.stringMatching(objection),
    ]);
  });
});
