import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { parser } from '../../test/parser';
import { MemoryFolder } from '../folders/memory';
import { Project } from './project';

const AsyncFunction = (async () => {}).constructor;

test('the example of the page on features changes a field in its file', async () => {
  const page = readFileSync(new URL('../../../../docs/features.md', import.meta.url), 'utf8');
  const [, example] = /```ts\n(.*?)```/s.exec(page);
  const path = 'shop/Order.java';
  const folder = new MemoryFolder('shop', { [path]: 'package shop; class Order { int total; }' });
  await AsyncFunction('Project', 'folder', 'parser', example)(Project, folder, parser);
  expect(folder.textOf(path)).toBe('package shop; class Order { long total; }');
});
