import { MessageChannel } from 'node:worker_threads';
import { expect, test } from 'vitest';
import { withOutlinesFrom } from './parse-ahead';

test('an outline from another thread serves only for the text that it was made of', () => {
  const { port1, port2 } = new MessageChannel();
  const parser = withOutlinesFrom(port1, { outline: (path) => ({ path, by: 'this thread' }) });
  for (const path of ['same', 'changed'])
    port2.postMessage({ text: 'old', outline: { path, by: 'the other' } });
  const found = [
    parser.outline('same', 'old'),
    parser.outline('changed', 'new'),
    parser.outline('late', 'old'),
  ];
  port1.close();
  expect(found.map(({ by }) => by)).toEqual(['the other', 'this thread', 'this thread']);
});
