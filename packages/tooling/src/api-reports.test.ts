import { expect, test } from 'vitest';
import { problemsOf } from './api-reports.mjs';

const REPORT = `import { Ref } from 'react';
export interface Point {
    readonly x: number;
}`;

test('a report must be the same as the committed one', () => {
  expect(problemsOf(REPORT, REPORT)).toEqual([]);
  for (const committed of [undefined, REPORT.replace('number', 'string')]) {
    expect(problemsOf(REPORT, committed)).toEqual([expect.stringContaining('is stale')]);
  }
});

test('committing a report does not excuse a class of the kernel, or another package', () => {
  const report = `import { z } from 'zod';\n${REPORT}\nclass Editor {}\nabstract class Viewer {}`;
  expect(problemsOf(report, report)).toEqual([
    'exposes the internal class Editor',
    'exposes the internal class Viewer',
    'needs the types of zod',
  ]);
});
