import { expect, test, vi } from 'vitest';
import { FeatureOutline } from './feature-outline';

function outlineOf(tree: Record<string, string[]>) {
  const childrenOf = vi.fn(async (url = '') =>
    tree[url].map((label) => ({ url: label, label, hasChildren: label in tree }) as never),
  );
  const outline = new FeatureOutline(childrenOf);
  const shown = () => outline.rows.map(({ level, feature }) => `${level} ${feature.label}`);
  return { outline, childrenOf, shown };
}

test('only what is expanded is asked for, and it stays expanded through a refresh', async () => {
  const tree = { '': ['A.java', 'B.java'], 'A.java': ['A'], 'B.java': ['B'], A: ['x'] };
  const { outline, childrenOf, shown } = outlineOf(tree);
  await outline.refresh();
  await outline.setExpanded('A.java', true);
  expect(childrenOf.mock.calls).toEqual([[undefined], ['A.java']]);

  await outline.setExpanded('A', true);
  tree.A = ['x', 'y'];
  await outline.refresh();
  expect(shown()).toEqual(['1 A.java', '2 A', '3 x', '3 y', '1 B.java']);

  await outline.setExpanded('A.java', false);
  tree.A = ['z'];
  await outline.setExpanded('A.java', true);
  expect(shown()).toEqual(['1 A.java', '2 A', '3 z', '1 B.java']);
});

test('the filter chooses among the files', async () => {
  const { outline, shown } = outlineOf({ '': ['shop/Order.java', 'shop/Item.java'] });
  await outline.refresh();
  outline.setFilter('ORDER shop');
  expect(shown()).toEqual(['1 shop/Order.java']);
});
