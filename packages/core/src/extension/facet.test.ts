import { expect, test } from 'vitest';
import { Facet, withPrecedence } from './facet';
import { Configuration } from './configuration';

const facet = new Facet('things');

test('contributions go by precedence, the innermost one counting, and then by position', () => {
  const config = new Configuration([
    withPrecedence('low', [facet.of('low'), withPrecedence('highest', facet.of('highest'))]),
    [[facet.of('first', 'second')], facet.of('third')],
    withPrecedence('high', facet.of('high')),
  ]);
  expect(config.all(facet)).toEqual(['highest', 'high', 'first', 'second', 'third', 'low']);
  expect(config.all(new Facet('others'))).toEqual([]);
});

test('an extension that is included twice counts once, at its higher precedence', () => {
  const twice = facet.of('twice');
  expect(
    new Configuration([facet.of('once'), twice, withPrecedence('high', twice)]).all(facet),
  ).toEqual(['twice', 'once']);
});

test('of two contributions with one id, the higher overrides', () => {
  const [stock, own, other] = [{ id: 'a' }, { id: 'a', isOwn: true }, { id: 'b' }];
  const config = new Configuration([facet.of(stock, other), withPrecedence('high', facet.of(own))]);
  expect(config.find(facet, 'a')).toBe(own);
  expect(config.find(facet, 'constructor')).toBeUndefined();
  expect(config.distinct(facet)).toEqual([own, other]);
});
