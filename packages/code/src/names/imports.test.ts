import { expect, test } from 'vitest';
import { projectOf } from '../../test/project';
import { importTypes } from './imports';

function importing(files, path, wanted, isValue = false) {
  const project = projectOf(files);
  const file = project.sources.outlineOf(path);
  const importer = { ...project, scope: { file, types: file.types }, text: files[path] };
  const needs = wanted.map((each) => ({
    type: project.resolver.declarationOf(each) ?? each,
    isValue,
  }));
  const result = importTypes(importer, needs);
  return {
    texts: project.after(result),
    refusals: result.namings.flatMap(({ refusal }) => refusal ?? []),
  };
}

test.each([
  ['package a;\r\n\r\nclass A {}', 'package a;\r\n\r\nimport java.util.List;\r\n\r\nclass A {}'],
  [
    'import z.Z;\n\nimport java.util.Map;\n',
    'import z.Z;\n\nimport java.util.List;\nimport java.util.Map;\n',
  ],
  ['import java.util.*;\n', 'import java.util.*;\n'],
  [
    '// Licence\n\n/** A. */\nclass A {}',
    '// Licence\n\nimport java.util.List;\n\n/** A. */\nclass A {}',
  ],
])('a Java import finds its place in %j', (before, after) => {
  expect(importing({ 'A.java': before }, 'A.java', ['java.util.List']).texts['A.java']).toBe(after);
});

test('a Java name that is taken, or a type that is not public, is refused', () => {
  const files = { 'A.java': 'import java.awt.List; class A {}', 'B.java': 'package b; class B {}' };
  const { texts, refusals } = importing(files, 'A.java', ['java.util.List', 'b.B']);
  expect(refusals).toEqual([
    expect.stringContaining('List already'),
    expect.stringContaining('not public'),
  ]);
  expect(texts).toEqual(files);
});

const PARTS = { 'b.ts': 'export class A {} export class B {} export class C {}', 'c.ts': '' };

test.each([
  ["import { A, C } from './b';", false, "import { A, B, C } from './b';"],
  ["import {\n  A,\n} from './b';", false, "import {\n  A,\n  B,\n} from './b';"],
  [
    'import type {X} from "./c.js"\n',
    false,
    'import type {B} from "./b.js"\nimport type {X} from "./c.js"\n',
  ],
  ["import type { A, B } from './b';", true, "import { type A, B } from './b';"],
  ["'use client';\nlet a;", true, "'use client';\nimport { B } from './b';\n\nlet a;"],
])('a TypeScript import follows the habits of %j', (before, isValue, after) => {
  expect(importing({ ...PARTS, 'a.ts': before }, 'a.ts', ['b.ts#B'], isValue).texts['a.ts']).toBe(
    after,
  );
});

test("a type of another package comes by that package's name, and is exported if it was not", () => {
  const files = {
    'app/a.ts': '',
    'lib/package.json': '{ "name": "lib", "main": "dist/index.js" }',
    'lib/src/index.ts': '/** B. */\nclass B {}',
  };
  expect(importing(files, 'app/a.ts', ['lib/src/index.ts#B']).texts).toMatchObject({
    'app/a.ts': "import { B } from 'lib';\n\n",
    'lib/src/index.ts': '/** B. */\nexport class B {}',
  });
});
