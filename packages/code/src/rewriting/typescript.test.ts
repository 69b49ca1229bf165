import { describe, expect, test } from 'vitest';
import { add, addType, committed, move, objectionsTo, remove, set } from '../../test/editing';

const A = 'a.ts#A';
const after = async (text, ...edits) => (await committed({ 'a.ts': text }, ...edits))['a.ts'];
const inClass = (...lines) =>
  `class A {\n${lines.map((line) => line && `  ${line}`).join('\n')}\n}\n`;
const STUB = "throw new Error('Not implemented');";

describe('FEAT-47 changing TypeScript declarations', () => {
  test.each([
    ['a: /* c */ string;', { type: 'number' }, 'a: /* c */ number;'],
    ['a = 1', { type: 'number' }, 'a: number = 1'],
    ['a: number = 1;', { type: '' }, 'a = 1;'],
    ['a = 1;', { initializer: '' }, 'a!: number;'],
    ['a!: number;', { initializer: '1' }, 'a: number = 1;'],
    ['a!: number;', { isOptional: true }, 'a?: number;'],
    ['a?: number;', { isOptional: false }, 'a!: number;'],
    ['a!: number;', { modifiers: ['static'] }, 'static a: number;'],
    [
      '@dec() readonly a = 1;',
      { modifiers: ['readonly', 'private'] },
      '@dec() private readonly a = 1;',
    ],
    [
      'constructor(public a: string) {}',
      { type: 'number', modifiers: ['private'] },
      'constructor(private a: number) {}',
    ],
    [
      'get a() { return 1; }\n  public set a(v: 1) {}',
      { type: 'number', modifiers: ['protected'] },
      'protected get a(): number { return 1; }\n  protected set a(v: number) {}',
    ],
  ])('the field %s with %j', async (before, values, expected) => {
    expect(await after(inClass(before), set(`${A}//a`, values))).toBe(inClass(expected));
  });

  test.each([
    [
      'f() {}',
      'f()',
      { returnType: 'Promise<void>', modifiers: ['async'] },
      'async f(): Promise<void> {}',
    ],
    ['*f(): Generator {}', 'f()', { returnType: '', modifiers: ['static'] }, 'static *f() {}'],
    [
      'f(a: 1) { return { a, b: x.a }; }',
      'f(1)',
      {
        parameters: [
          { name: 'c', type: '2', isOptional: true },
          { name: 'd', type: '3[]', isRest: true },
        ],
      },
      'f(c?: 2, ...d: 3[]) { return { a: c, b: x.a }; }',
    ],
    [
      'f(\n    a: 1, // a\n  ) {}',
      'f(1)',
      {
        parameters: [
          { name: 'a', type: '1' },
          { name: 'b', type: undefined, initializer: '2' },
        ],
      },
      'f(\n    a: 1, // a\n    b = 2,\n  ) {}',
    ],
    [
      'f(\n    a: 1,\n  ) {}',
      'f(1)',
      {
        parameters: [
          { name: 'a', type: '1' },
          { name: 'b', type: '2[]', isRest: true },
        ],
      },
      'f(\n    a: 1,\n    ...b: 2[]\n  ) {}',
    ],
    [
      'f(a: 1): 1;\n  async f(a) {}',
      'f(1)',
      { modifiers: ['private'] },
      'private f(a: 1): 1;\n  private async f(a) {}',
    ],
    [
      'constructor(private a: 1, readonly b: 2) {}',
      'constructor(1,2)',
      {
        parameters: [
          { name: 'b', type: '2' },
          { name: 'a', type: '1' },
        ],
      },
      'constructor(readonly b: 2, private a: 1) {}',
    ],
  ])('the method %s', async (before, signature, values, expected) => {
    expect(await after(inClass(before), set(`${A}//${signature}`, values))).toBe(inClass(expected));
  });

  test.each([
    ['@dec class A {}', { modifiers: ['export', 'abstract'] }, '@dec export abstract class A {}'],
    [
      'export default abstract class A {}',
      { modifiers: ['export', 'default'] },
      'export default class A {}',
    ],
    [
      'export class A<T> implements I {}',
      { superclass: 'B<T>' },
      'export class A<T> extends B<T> implements I {}',
    ],
    [
      'interface A extends I {}',
      { interfaces: ['I', 'J'], modifiers: ['export'] },
      'export interface A extends I, J {}',
    ],
  ])('the type %s with %j', async (before, values, expected) => {
    expect(await after(before, set(A, values))).toBe(expected);
  });
});

describe('FEAT-47 removing TypeScript members', () => {
  test.each([
    [inClass('x = 1', '// @ts-expect-error', 'a: 1 = 2', 'y = 1'), 'a', inClass('x = 1', 'y = 1')],
    [inClass('/** a */', 'get a() {}', 'x = 1;', 'set a(v) {}'), 'a', inClass('x = 1;')],
    [inClass('constructor(x: 1, private a: 2) {}'), 'a', inClass('constructor(x: 1) {}')],
    [inClass('f(a: 1): 1;', 'f(a: 2): 2;', 'f(a) {}'), 'f(1)', inClass('f(a: 2): 2;', 'f(a) {}')],
    [
      inClass('x = 1;', '', '/** f */', 'f(a: 1): 1;', '@dec', 'f(a) {}'),
      'f(any)',
      inClass('x = 1;'),
    ],
    ['type A = { a: 1, b: 2 };', 'a', 'type A = { b: 2 };'],
    ['enum A {\n  b,\n  a = 2,\n}', 'a', 'enum A {\n  b,\n}'],
  ])('from %j, %s', async (before, member, expected) => {
    expect(await after(before, remove(`${A}//${member}`))).toBe(expected);
  });

  test('a type takes its file along only if that holds nothing else', async () => {
    expect(await after("import { x } from 'x';\n\nexport class A {}\n", remove(A))).toBeUndefined();
    expect(await after('/** Header. */\n\nexport class A {}\n\nrun();\n', remove(A))).toBe(
      '/** Header. */\n\nrun();\n',
    );
  });
});

describe('FEAT-47 adding TypeScript members', () => {
  const field = (more = {}) => add(A, 'field', { name: 'n', type: 'number', ...more });
  const method = (more = {}) => add(A, 'method', { name: 'g', ...more });
  const bare = 'import x from "x"\n';

  test.each([
    ['class A {}', field(), 'class A {\n  n!: number;\n}'],
    ['class A {}', field({ isOptional: true }), 'class A {\n  n?: number;\n}'],
    ['declare class A {}', field(), 'declare class A {\n  n: number;\n}'],
    [
      'interface A {\n\ta: 1,\n}',
      field({ modifiers: ['public', 'readonly'] }),
      'interface A {\n\ta: 1,\n\treadonly n: number,\n}',
    ],
    ['type A = { a: 1 };', field(), 'type A = { a: 1; n: number; };'],
    [inClass('a = 1'), field({ initializer: '2' }), inClass('a = 1', 'n: number = 2')],
    [
      "enum A { X = 'x' }",
      field({ kind: 'constant', type: undefined }),
      "enum A { X = 'x', n = 'n' }",
    ],
    ['interface A {\n  f(): void;\n}', method(), 'interface A {\n  f(): void;\n  g(): void;\n}'],
    [
      `${bare}class A {}`,
      method(),
      `${bare}class A {\n  g(): void {\n    throw new Error("Not implemented")\n  }\n}`,
    ],
    [
      inClass('f(): 1;', 'f() {}'),
      method({ after: `${A}//f()` }),
      inClass('f(): 1;', 'f() {}', '', 'g(): void {', `  ${STUB}`, '}'),
    ],
    [
      'export class A {}\n',
      add(A, 'class', { name: 'I', kind: 'interface' }),
      'export class A {}\n\nexport namespace A {\n  export interface I {}\n}\n',
    ],
  ])('to %j', async (before, edit, expected) => {
    expect(await after(before, edit)).toBe(expected);
  });

  test.each([
    ['type A = string;', field(), 'A has no body to hold members.'],
    ['type A = { [K in Keys]: 1 };', field(), 'A is a mapped type, which cannot hold members.'],
    [
      'class A {}',
      method({
        parameters: [
          { name: 'a', type: '1', isOptional: true },
          { name: 'b', type: '1' },
        ],
      }),
      'b follows an optional parameter, and so must be optional too.',
    ],
  ])('what TypeScript would not take is refused in %s', async (text, edit, reason) => {
    expect(await objectionsTo({ 'a.ts': text }, edit)).toEqual([reason]);
  });

  test('a type gets a file named and written as its neighbours are', async () => {
    const files = {
      'src/sales-order.ts': 'import x from "x"\n\nexport class SalesOrder {\n    a = 1\n}\n',
      'src/kinds.ts': 'export namespace Kinds {\n    export interface Tag {}\n}\n',
    };
    const texts = await committed(
      files,
      addType('typescript', ['src'], {
        name: 'RushOrder',
        superclass: 'SalesOrder',
        needs: ['src/sales-order.ts#SalesOrder'],
      }),
      add('new:RushOrder', 'field', {
        name: 'tag',
        type: 'Tag',
        needs: ['src/kinds.ts#Kinds.Tag'],
      }),
    );
    expect(texts['src/rush-order.ts']).toBe(
      'import { Kinds } from "./kinds"\nimport { SalesOrder } from "./sales-order"\n\n' +
        'export class RushOrder extends SalesOrder {\n    tag!: Kinds.Tag\n}\n',
    );
  });
});

describe('FEAT-47 moving TypeScript members', () => {
  test('overloads go together, and take along what they import', async () => {
    const head =
      "import { help as aid } from './lib/help';\nimport * as z from 'zod';\nexport const LIMIT = 1;\n";
    const methods = ['f(a: 1): Item;', 'f(a) {', '  return aid(z, LIMIT, `', '`);', '}'];
    const texts = await committed(
      {
        'a.ts': `${head}export interface Item {}\n${inClass(...methods)}`,
        'lib/help.ts': 'export function help() {}\n',
        'lib/b.ts': 'export class B {\n    b = 1;\n}\n',
      },
      move(`${A}//f(1)`, 'lib/b.ts#B'),
    );
    expect(texts['a.ts']).toBe(`${head}export interface Item {}\nclass A {\n}\n`);
    expect(texts['lib/b.ts']).toContain(
      '    f(a: 1): Item;\n    f(a) {\n      return aid(z, LIMIT, `\n  `);\n    }\n}',
    );
    expect(texts['lib/b.ts'].match(/^import.*/gm).sort()).toEqual([
      "import * as z from 'zod';",
      "import { Item, LIMIT } from '../a';",
      "import { help as aid } from './help';",
    ]);
  });

  test('what a member uses of its own file is exported for it', async () => {
    const files = {
      'a.ts': 'function help() {}\nclass A {\n  a = help();\n}\n',
      'b.ts': 'class B {}\n',
    };
    expect(await committed(files, move(`${A}//a`, 'b.ts#B'))).toEqual({
      'a.ts': 'export function help() {}\nclass A {\n}\n',
      'b.ts': "import { help } from './a';\n\nclass B {\n  a = help();\n}\n",
    });
  });

  test('a member of an interface becomes one that compiles in a class', async () => {
    const before = 'interface I {\n  a: 1,\n  f(): 1,\n}\nclass A {}';
    expect(await after(before, move('a.ts#I//a', A), move('a.ts#I//f()', A))).toBe(
      `interface I {\n}\nclass A {\n  a!: 1;\n  f(): 1 {\n    ${STUB}\n  }\n}`,
    );
  });

  test('a body is never dropped on the way to an interface', async () => {
    const files = { 'a.ts': 'interface I {}\nclass A { f() { run(); } }' };
    expect(await objectionsTo(files, move(`${A}//f()`, 'a.ts#I'))).toEqual([
      'f has a body, which it cannot keep in I.',
    ]);
  });
});
