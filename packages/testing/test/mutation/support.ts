import { writeDocument } from '@armature/core';
import { parseDocument } from '@armature/model';
import { expect } from 'vitest';
import type { HeadlessEditor } from '../../src/headless';

/** Whatever was taken in must draw, and be saved in a form that opens again. */
export async function expectUsable(user: HeadlessEditor, failures: unknown[] = []) {
  const [crash] = failures.splice(0).filter((error) => (error as Error).name !== 'InputError');
  if (crash) throw crash;
  expect(user.domain.faults.all).toEqual([]);
  const svg = String(await writeDocument(user.editor, 'svg'));
  expect(
    / (?:d|x|y|width|height|transform|viewBox)="[^"]*(?:NaN|Infinity)/.exec(svg)?.[0],
  ).toBeUndefined();
  expect(() => parseDocument(user.save())).not.toThrow();
}

export function failuresOf({ domain }: HeadlessEditor): unknown[] {
  const failures: unknown[] = [];
  domain.stack.failures.subscribe((error) => failures.push(error));
  return failures;
}
