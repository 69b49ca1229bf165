import { expect, test } from 'vitest';
import { searchIcons } from './catalogue';
import { ICON_SETS } from './sets';

test.for(ICON_SETS)('every one of the $name is a path that a document can hold', async (set) => {
  const { icons } = await set.load();
  const step = String.raw`(?:[ML]N N|CN N N N N N|Z)`.replaceAll(
    'N',
    String.raw`-?\d\d?(?:\.\d+)?`,
  );
  const pattern = new RegExp(`^(?=M)${step}+$`);
  expect(icons.length).toBeGreaterThan(400);
  expect(new Set(icons.map(({ name }) => name)).size).toBe(icons.length);
  expect(icons.filter((one) => !pattern.test(one.icon().path)).map(({ name }) => name)).toEqual([]);
});

test('a search goes by names first, then by tags, and wants every word', async () => {
  const { icons } = await ICON_SETS[0].load();
  const names = (query) => searchIcons(icons, query).map(({ name }) => name);
  expect(names('Database')[0]).toBe('Database');
  expect(names('storage')).toContain('Database');
  expect(names('drive hard')[0]).toBe('Hard drive');
  expect(names('database zebra')).toEqual([]);
});
