import { describe, expect, test, vi } from 'vitest';
import {
  MAX_NESTING,
  Store,
  compose,
  create,
  destroy,
  invert,
  performEdits,
  refusalOf,
  serializeDocument,
  set,
} from '..';

const node = (id, parent = 'd') => ({ id, kind: 'node', type: 'box', parent, x: 0, y: 0 });
const edge = (id, source, target) => ({
  id,
  kind: 'edge',
  type: 'line',
  parent: 'd',
  source,
  target,
});
const ids = (records) => records.map(({ id }) => id);
const text = (store) => serializeDocument({ records: store.records() });

function run(store, edits, { advice = [], origin = 'command' } = {}) {
  return store.transact(origin, (tx) => performEdits(edits, tx, advice)).changes;
}

function sample() {
  const store = new Store([{ id: 'd', kind: 'diagram', type: 'freeform', name: 'D', order: 'a0' }]);
  run(store, [node('a'), node('b'), node('in', 'a'), edge('e', 'in', 'b')].map(create));
  return store;
}

const undo = (store, changes) => store.transact('undo', (tx) => tx.replay(invert(changes)));
const outside = (store, ...edits) => run(store, edits, { origin: 'outside' });

describe('a transaction', () => {
  test('gives the net change of each record, and tells listeners once', () => {
    const store = sample();
    const before = store.get('a');
    const listener = vi.fn();
    store.subscribe(listener);
    run(store, [
      set('a', { x: 1 }),
      set('a', { y: 2 }),
      set('b', { x: 1 }),
      set('b', { x: 0 }),
      create(node('c')),
      destroy('c'),
    ]);
    run(store, [set('a', { x: 1 })]);
    expect(listener.mock.calls).toEqual([
      [{ origin: 'command', changes: [{ id: 'a', before, after: { ...before, x: 1, y: 2 } }] }],
    ]);
  });

  test.each([
    [(tx) => tx.set('nobody', {}), 'There is no record'],
    [(tx) => tx.create(node('a')), 'already in use'],
    [(tx) => tx.set('a', { x: NaN }), 'x: expected number'],
    [(tx) => tx.set('a', { parent: 'in' }), 'inside itself'],
    [(tx) => tx.set('e', { target: 'd' }), 'cannot be the diagram'],
    [(tx) => tx.delete('in'), 'the edge "e" still needs it'],
    [(tx) => tx.delete('a'), 'the node "in" still needs it'],
  ])('rolls back records and indexes when it fails (%#)', (write, message) => {
    const store = sample();
    const before = text(store);
    const attempt = (tx) => {
      performEdits([create(edge('f', 'a', 'b')), destroy('f'), set('b', { order: 'Z1' })], tx, []);
      write(tx);
    };
    expect(() => store.transact('command', attempt)).toThrow(message);
    expect(text(store)).toBe(before);
    expect([ids(store.viewsIn('d')), ids(store.viewsIn('a')), ids(store.referrersOf('b'))]).toEqual(
      [['a', 'b', 'e'], ['in'], ['e']],
    );
  });

  test('refuses to nest contents deeper than a file may', () => {
    const store = sample();
    const chain = Array.from({ length: MAX_NESTING }, (_, at) =>
      node(`n${at}`, at ? `n${at - 1}` : 'd'),
    );
    run(store, chain.map(create));
    expect(() => run(store, [set('n0', { parent: 'b' })])).toThrow('nested more than');
  });

  test('cannot be nested, or used once it has ended', () => {
    const store = sample();
    let kept;
    store.transact('command', (tx) => (kept = tx));
    expect(() => kept.set('a', { x: 1 })).toThrow('has ended');
    expect(() => store.transact('command', () => run(store, []))).toThrow('already running');
  });

  test('merges style key by key, and keeps back references fresh', () => {
    const store = sample();
    store.referrersOf('b');
    run(store, [
      set('e', { style: { bold: true, fontSize: 9 } }),
      set('e', { style: { bold: undefined } }),
    ]);
    store.transact('command', (tx) => tx.set('e', { label: 'x' }));
    expect(store.referrersOf('b')).toEqual([
      { ...edge('e', 'in', 'b'), order: 'a2', label: 'x', style: { fontSize: 9 } },
    ]);
  });

  test('that a listener starts reaches the other listeners after the one that caused it', () => {
    const store = sample();
    const heard = [];
    store.subscribe(({ origin }) => origin === 'command' && outside(store, set('b', { x: 1 })));
    store.subscribe(({ changes }) => heard.push(...ids(changes)));
    run(store, [set('a', { x: 1 })]);
    expect(heard).toEqual(['a', 'b']);
  });
});

describe('undo', () => {
  test('spares the fields and style keys that an outside change has replaced', () => {
    const store = sample();
    const changes = run(store, [set('a', { x: 1, y: 1, style: { bold: true, fontSize: 9 } })]);
    outside(store, set('a', { y: 7, label: 'theirs', style: { fontSize: 20 } }));
    undo(store, changes);
    expect(store.get('a')).toEqual({
      ...node('a'),
      order: 'a0',
      y: 7,
      label: 'theirs',
      style: { fontSize: 20 },
    });
  });

  test('brings back nothing that an outside change has deleted, nor what needs it', () => {
    const store = sample();
    const changes = run(store, [set('b', { x: 1 }), destroy('a')]);
    outside(store, destroy('b'));
    undo(store, changes);
    expect(ids(store.records()).sort()).toEqual(['a', 'd', 'in']);
  });

  test('keeps what an outside change has come to rely on', () => {
    const store = sample();
    const changes = run(store, [node('p'), node('q', 'p'), node('r')].map(create));
    outside(store, create(edge('theirs', 'q', 'b')));
    undo(store, changes);
    expect(['p', 'q', 'r'].filter((id) => store.get(id))).toEqual(['p', 'q']);
  });

  test('of composed changes goes back over both', () => {
    const store = sample();
    const before = text(store);
    const first = run(store, [create(node('c')), set('a', { x: 1 })]);
    undo(store, compose(first, run(store, [set('c', { x: 1 }), destroy('a')])));
    expect(text(store)).toBe(before);
  });
});

describe('advice', () => {
  test('amends, then runs before and after the default, for dependent edits too', () => {
    const store = sample();
    const log = [];
    const tracer = {
      before: ({ id }, { tx }) => log.push(`before ${id} ${!!tx.get(id)}`),
      after: ({ id }, { tx }) => log.push(`after ${id} ${!!tx.get(id)}`),
    };
    const amender = { amend: (edit) => (edit.kind === 'set' ? destroy(edit.id) : undefined) };
    run(store, [set('b', { x: 1 })], { advice: [tracer, amender] });
    expect(log).toEqual(['before b true', 'before e true', 'after e false', 'after b false']);
  });

  test('can stand in for the default, and add edits to the same change set', () => {
    const store = sample();
    const hider = {
      instead({ kind, id }, { perform }) {
        if (kind === 'destroy') perform(set(id, { hidden: true }));
        return kind === 'destroy';
      },
    };
    expect(run(store, [destroy('b')], { advice: [hider] })).toMatchObject([
      { id: 'b', after: { hidden: true } },
    ]);
  });

  test('vetoes an edit that is only implied, both beforehand and when it is made', () => {
    const store = sample();
    const before = text(store);
    const advice = [{ veto: ({ id }) => (id === 'e' ? 'Keep it.' : undefined) }];
    expect(refusalOf([destroy('a')], store, advice)).toBe('Keep it.');
    expect(refusalOf([set('a', { x: 1 })], store, advice)).toBeUndefined();
    expect(() => run(store, [destroy('a')], { advice })).toThrow('Keep it.');
    expect(text(store)).toBe(before);
  });

  test('a view outlives its layer, but not its element', () => {
    const store = sample();
    run(store, [
      create({ id: 'l', kind: 'layer', type: 'layer', parent: 'd', name: 'L' }),
      create({ id: 'm', kind: 'element', type: 'Thing' }),
      set('a', { layer: 'l' }),
      set('b', { element: 'm' }),
    ]);
    run(store, [destroy('l'), destroy('m')]);
    expect(store.viewsIn('d')).toEqual([{ ...node('a'), order: 'a0' }]);
  });
});
