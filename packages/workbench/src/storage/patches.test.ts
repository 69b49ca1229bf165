import { expect, test } from 'vitest';
import { patched } from './patches';

test('API-5 a stored document has the versions of the records that its patches have brought', () => {
  const tank = { id: 't', kind: 'element', type: 'plant.Tank', order: 'a0' };
  const patches = [
    { written: [tank], removed: [], extensions: { plant: 3 } },
    { written: [], removed: ['gone'] },
  ];
  const stored = { extensions: { other: 2 }, records: [{ ...tank, id: 'gone' }] };
  expect(patched(stored, patches)).toEqual({ extensions: { other: 2, plant: 3 }, records: [tank] });
});
