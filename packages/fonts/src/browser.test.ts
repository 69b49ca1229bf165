import { expect, test, vi } from 'vitest';
import { browserMeasurer } from './browser';

const FONT = { family: 'inter', size: 10, bold: false, italic: false };

test('a measurer waits for a face only if the page does not have it yet', async () => {
  const context = { measureText: () => ({ width: 100 }) };
  vi.stubGlobal('document', {
    fonts: new Set(),
    createElement: () => ({ getContext: () => context }),
  });
  vi.stubGlobal(
    'FontFace',
    class {
      load = () => Promise.resolve();
    },
  );
  const [first, second] = [browserMeasurer(), browserMeasurer()];

  first.width('a', FONT);
  expect(first.loading()).toBeDefined();
  await first.loading();
  second.width('a', FONT);
  expect(second.loading()).toBeUndefined();
});
