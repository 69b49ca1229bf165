import { describe, expect, test } from 'vitest';
import { inTemporaryFolder, writeFiles } from '../../test/compilers';
import {
  compare,
  installedSources,
  jdkSourceArchive,
  sourcesUnder,
  unpackJavaBase,
} from '../../test/parity/compare';
import { parser } from '../../test/parser';

const NO_FAULTS = { problems: [], missing: [], extra: [] };
const all = (members) => members.flatMap((each) => [each, ...all(each.members ?? [])]);
const signaturesIn = (path, text) =>
  all(parser.outline(path, text).types).map((each) => each.signature);
const compareText = (name, text) =>
  inTemporaryFolder((folder) => compare(writeFiles(folder, { [name]: text })));

describe('Java', () => {
  test('FEAT-45: signatures have qualified names and erased parameter types', () => {
    const text = `package shop;
      record Order<T>(int total, String... tags) {
        Order {}
        void add(@A Order<T> this, java.util.List<T> items, int counts[][]) { class Local {} }
        enum State { NEW { void hidden() {} }; int a, b[]; }
        @interface Mark { int value() default 1; }
      }`;
    expect(signaturesIn('Order.java', text)).toEqual([
      'shop.Order',
      'shop.Order//total',
      'shop.Order//tags',
      'shop.Order//Order(int,String[])',
      'shop.Order//add(java.util.List,int[][])',
      'shop.Order.State',
      'shop.Order.State//NEW',
      'shop.Order.State//a',
      'shop.Order.State//b',
      'shop.Order.Mark',
      'shop.Order.Mark//value()',
    ]);
  });

  test('a type is on one line, and its place is right after a character of two units', () => {
    const text = 'class A { /* 😀 */ Map<@X String, // key\n ? extends B[]> map; }';
    const [{ type, name }] = parser.outline('A.java', text).types[0].members;
    expect(type.text).toBe('Map<String, ? extends B[]>');
    expect(type.arguments[1]).toMatchObject({ form: 'bounded', element: { form: 'array' } });
    expect(text.slice(name.from, name.to)).toBe('map');
  });

  test.each([
    'import module java.base; class A { int x; }',
    'class A { A(int a) { check(a); super(a); } int x; }',
    'class A { void f() { switch (s) { case Shape.Circle(var r) -> g(); case B _, C _ -> g(); } } int x; }',
    'class A { void f(String @Nullable ... names) {} int x; }',
    'class A { // old line ends\r int x; }',
  ])('%j has no problem', (text) => {
    const { problem, types, imports } = parser.outline('A.java', text);
    expect([problem, types[0].members.at(-1).name.text, imports]).toEqual([undefined, 'x', []]);
  });

  test('FEAT-49: a syntax error gives its line', () => {
    const { problem } = parser.outline('A.java', 'class A {\n  int a;\n  int b\n}');
    expect(problem).toEqual({ line: 3, message: '";" is missing.' });
  });

  const archive = jdkSourceArchive();
  test.skipIf(!archive)('a sample of java.base has what javac finds in it', () => {
    const { counts, faults } = inTemporaryFolder((folder) =>
      compare(unpackJavaBase(archive, folder, 60)),
    );
    expect(faults).toEqual(NO_FAULTS);
    expect(counts.methods).toBeGreaterThan(300);
  });
});

describe('TypeScript', () => {
  test('signatures have the path and the namespaces, and a repeat is numbered', () => {
    const text = `namespace Space.Deep { export interface A { f(a: B<C, D>, b): void } interface A {} }
      export default class { constructor(private x = 0) {} get y() {} set y(a) {} static y; #z }`;
    expect(signaturesIn('src/a.ts', text)).toEqual([
      'src/a.ts#Space.Deep.A',
      'src/a.ts#Space.Deep.A//f(B<C,D>,any)',
      'src/a.ts#Space.Deep.A~2',
      'src/a.ts#default',
      'src/a.ts#default//constructor(any)',
      'src/a.ts#default//x',
      'src/a.ts#default//y',
      'src/a.ts#default//y~2',
      'src/a.ts#default//#z',
    ]);
  });

  test('types have their forms', () => {
    const text = 'type A = { a: readonly B[] | null; b: (B | undefined)[]; c: {\n d: 1\n e: 2\n} }';
    expect(parser.outline('a.ts', text).types[0].members.map(({ type }) => type)).toMatchObject([
      { form: 'nullable', element: { form: 'array', text: 'readonly B[]' } },
      { form: 'array', element: { form: 'nullable', element: { name: 'B' } } },
      { form: 'other', text: '{ d: 1; e: 2 }' },
    ]);
  });

  test.each([
    ['a.ts', 'interface B<in out T> { in: T\n abstract?: 1 }'],
    ['a.ts', "export type * from 'b'; export * from 'c' with { type: 'json' };"],
    ['a.ts', "type B = import('b').C<D>[]; type E = keyof readonly any[];"],
    ['a.ts', "declare module 'm' {\n  global {\n    interface G {}\n  }\n}"],
    ['a.ts', 'export default function (a: 1): void;'],
    [
      'a.ts',
      'type B = { [type in C]? : 1 }; interface D {\n  <T>(): E<T>\n  // Or:\n  <U>(): U\n}',
    ],
    ['a.ts', 'export default abstract class { abstract f(): void }'],
    ['a.ts', 'const rows = sql<Row[]>`select`;'],
    ['a.ts', 'type B = 1 // why\nclass C { f() {} // so\n a = 1 // too\n} // end'],
    ['a.ts', "@A() export class B { @C() @D f(@E() a) {} ['x'] = 1; 'y-z'?: 2 }"],
    ['a.ts', 'const rows = sql<{ count: number }>`select`;'],
    ['a.ts', 'type B = [type: string, symbol?: 1]; declare const c: { f: (any) => void };'],
    ['a.ts', 'using(a).b(); let as = 1; interface B { f(using: C): void }'],
    ['a.ts', 'String.raw`C:\\users`; type B<S> = S extends `\\\\${infer R}` ? R : `\\``;'],
    ['a.ts', 'interface B<in T> {}\nconst f = () =>\n  <A>(a: A) => a'],
    [
      'a.ts',
      'interface B {\n  (): C<1>\n  <\n    F extends () => 1\n  >(f: F): "a"\n  <G extends () => 1>(g: G): G\n}',
    ],
    ['a.tsx', 'const a = <a href="?a&b">R&D</a>;'],
  ])("%s has what TypeScript's parser finds in %j", (name, text) => {
    expect(compareText(name, `${text}\ninterface Last { a: 1 }`).faults).toEqual(NO_FAULTS);
  });

  test('a long run of comments does not hold up the mending of a gap', () => {
    const comments = `/** One. */\n${'/'.repeat(80)}\n`.repeat(60);
    const text = `interface A<in T> {}\nconst b =\n${comments}  <T>(out: T) => 1;\nclass C {}`;
    expect(parser.outline('a.ts', text).problem).toBeUndefined();
  });

  test.each(['rxjs', 'zod'])("a sample of %s has what TypeScript's parser finds in it", (name) => {
    const paths = sourcesUnder(installedSources(name)).filter((_, index) => index % 4 === 0);
    const { counts, faults } = compare(paths);
    expect(faults).toEqual(NO_FAULTS);
    expect(counts.types).toBeGreaterThan(5);
  });
});
