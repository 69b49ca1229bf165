import fc from 'fast-check';
import { expect, test } from 'vitest';
import { compareSiblings, ordersAt } from '../order';
import { Store } from './store';

const NODE_COUNT = 600;
const ORDERS = ordersAt([], 0, NODE_COUNT);

/** Two long lists of nodes, and a hub to which edges can be drawn. */
function largeStore() {
  const base = { type: 'any', order: 'a0' };
  const node = (id, parent, order) => ({ ...base, id, kind: 'node', parent, order, x: 0, y: 0 });
  return new Store([
    ...['one', 'two'].map((id) => ({ ...base, id, kind: 'diagram', name: id })),
    node('hub', 'one', 'Zz'),
    ...ORDERS.map((order, at) => node(`n${at}`, at % 2 ? 'one' : 'two', order)),
  ]);
}

function write(tx, [kind, at, other]) {
  const [id, edge] = [`n${at}`, `e${at % 40}`];
  const parent = other % 2 ? 'one' : 'two';
  if (kind === 'read') return void tx.viewsIn(parent);
  if (kind === 'connect') {
    if (tx.get(edge)) return tx.delete(edge);
    return tx.create({ id: edge, kind: 'edge', type: 'any', parent, source: 'hub', target: 'hub' });
  }
  if (!tx.get(id)) {
    return tx.create({ id, kind: 'node', type: 'any', parent, order: ORDERS[other], x: 0, y: 0 });
  }
  if (kind === 'delete') return tx.delete(id);
  tx.set(id, kind === 'move' ? { x: other } : { parent, order: ORDERS[other] });
}

test('long lists of children and referrers equal a fresh listing after any run of writes', () => {
  const index = fc.nat(NODE_COUNT - 1);
  const kind = fc.constantFrom('delete', 'delete', 'move', 'reorder', 'connect', 'connect', 'read');
  const writes = fc.array(fc.tuple(kind, index, index), { maxLength: 150, size: 'max' });
  const holds = (transactions) => {
    const store = largeStore();
    for (const [steps, fails] of transactions) {
      const before = store.records().sort(compareSiblings);
      const run = () =>
        store.transact('command', (tx) => {
          for (const step of steps) write(tx, step);
          expect(store.records().sort(compareSiblings)).toEqual(before);
          if (fails) throw new Error('No.');
        });
      if (fails) expect(run).toThrow('No.');
      else run();
      const records = store.records().sort(compareSiblings);
      if (fails) expect(records).toEqual(before);
      for (const parent of ['one', 'two']) {
        expect(store.viewsIn(parent)).toEqual(records.filter((record) => record.parent === parent));
      }
      const referrers = store.referrersOf('hub').toSorted(compareSiblings);
      expect(referrers).toEqual(records.filter((record) => record.kind === 'edge'));
    }
  };
  const transactions = fc.array(fc.tuple(writes, fc.boolean()), { minLength: 3, maxLength: 5 });
  fc.assert(fc.property(transactions, holds), { seed: 4, numRuns: 25 });
});
