import { expect, test } from 'vitest';
import { derivedId, randomId } from './ids';

test('ids are twelve letters and digits, and do not repeat', () => {
  const ids = Array.from({ length: 2000 }, (_, at) => [randomId(), derivedId('page', at)]).flat();
  expect(new Set(ids.filter((id) => /^[0-9a-z]{12}$/i.test(id))).size).toBe(4000);
});

test('a derived id depends on its parts alone', () => {
  expect(derivedId('a', 'bc')).toBe(derivedId('a', 'bc'));
  expect(derivedId('a', 'bc')).not.toBe(derivedId('ab', 'c'));
});

test('a derived id is the same in every release, since saved files have them', () => {
  expect(derivedId('code.source', 'root')).toBe('bcToFgeh3c3E');
});
