import { expect, test } from 'vitest';
import { Store, create, performEdits, refusalOf } from '..';

const diagram = { id: 'main', kind: 'diagram', type: 'freeform', name: 'Main', order: 'a0' };
const node = create({ id: 'shape', kind: 'node', type: 'box', parent: 'main', x: 0, y: 0 });
const element = create({ id: 'thing', kind: 'element', type: 'thing' });

test('advice is spared the creation of what does not concern it, and hears of the rest', () => {
  const store = new Store([diagram]);
  const advice = [{ concerns: (kind) => kind === 'element', veto: () => 'Not that.' }];
  expect(refusalOf([node], store, advice)).toBeUndefined();
  expect(refusalOf([node, element], store, advice)).toBe('Not that.');

  const perform = (edit) => store.transact('command', (tx) => performEdits([edit], tx, advice));
  expect(perform(node).changes).toHaveLength(1);
  expect(() => perform(element)).toThrow('Not that.');
});
