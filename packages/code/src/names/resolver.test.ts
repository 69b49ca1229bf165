import { expect, test } from 'vitest';
import { projectOf } from '../../test/project';

function resolving({ resolver }, signature) {
  return (name) =>
    resolver.resolveType(name, resolver.declarationOf(signature))?.types.at(-1).signature;
}

test("Java's names resolve in the language's order", () => {
  const resolve = resolving(
    projectOf({
      'a/Use.java': `package a; import b.*; import b.Named; import x.Outside; import static b.Base.Kept;
        class Use<T> { class In extends b.Base {} }`,
      'a/Others.java':
        'package a; class Named {} class Both {} class T {} class Outside {} class Member {}',
      'b/Base.java': `package b; public class Base {
        protected class Member {} private class Both {} public static class Kept {} }`,
      'b/Others.java':
        'package b; public class Named {} public class Both {} public class Far {} class Shy {}',
    }),
    'a.Use.In',
  );
  const expected = {
    Member: 'b.Base.Member',
    Named: 'b.Named',
    Both: 'a.Both',
    Far: 'b.Far',
    'a.Use.In.Kept': 'b.Base.Kept',
    T: undefined,
    Outside: undefined,
    Shy: undefined,
  };
  expect(Object.keys(expected).map(resolve)).toEqual(Object.values(expected));
});

test('of two Java types with one name the nearer wins, until it is gone', () => {
  const project = projectOf({
    'one/A.java': 'class A {}',
    'two/A.java': 'class A {}',
    'two/B.java': 'class B extends C {} class C extends B {}',
  });
  const { resolver } = project;
  const found = () => resolver.resolveType('A', resolver.declarationOf('B')).file.path;
  expect(found()).toBe('two/A.java');
  project.write('two/A.java');
  expect(found()).toBe('one/A.java');
});

const WORKSPACE = {
  'tsconfig.json': '{ /* shared */ "compilerOptions": { "paths": { "@/*": ["./app/*"] }, } }',
  'app/tsconfig.json': '{ "extends": "../tsconfig" }',
  'app/use.ts': `import Main, { A as Alias, Lost, ns } from './parts/index.js';
    import * as all from '@/parts'; import { Entry } from '@x/lib'; import { Deep } from '@x/lib/sub/deep';
    namespace Space { export class Use<T> {} class Near {} }`,
  'app/parts/index.ts':
    "export * from './loop'; export * as ns from './a'; export { default } from './a';",
  'app/parts/loop.ts': "export * from '.'; export * from './a';",
  'app/parts/a.ts': 'class B {} export { B as A }; export default class {}',
  'app/globals.d.ts': 'interface Everywhere {} interface T {}',
  'lib/package.json': JSON.stringify({
    name: '@x/lib',
    exports: { '.': { types: './dist/types/index.d.ts' }, './sub/*': './dist/esm/*.js' },
  }),
  'lib/src/index.ts': 'export interface Entry {}',
  'lib/src/deep.ts': 'export type Deep = 1',
};

test.each([
  ['Near', 'app/use.ts#Space.Near'],
  ['Main', 'app/parts/a.ts#default'],
  ['Alias', 'app/parts/a.ts#B'],
  ['ns.A', 'app/parts/a.ts#B'],
  ['all.A', 'app/parts/a.ts#B'],
  ["import('./parts/a').A", 'app/parts/a.ts#B'],
  ['Entry', 'lib/src/index.ts#Entry'],
  ['Deep', 'lib/src/deep.ts#Deep'],
  ['Everywhere', 'app/globals.d.ts#Everywhere'],
  ['Lost', undefined],
  ['T', undefined],
])('in TypeScript, %s is %s', (name, signature) => {
  expect(resolving(projectOf(WORKSPACE), 'app/use.ts#Space.Use')(name)).toBe(signature);
});

test('a changed configuration changes what a specifier means', () => {
  const project = projectOf(WORKSPACE);
  const resolve = resolving(project, 'app/use.ts#Space.Use');
  expect(resolve('all.A')).toBeDefined();
  project.write('tsconfig.json', '{ "extends": "./tsconfig.json", "compilerOptions": 3 }');
  expect(resolve('all.A')).toBeUndefined();
});
