import { parseDocument, serializeDocument } from '@armature/model';
import fc from 'fast-check';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { Tab, clearBrowser } from '../../test/tab';
import { deliver, type Draft } from './drafts';

beforeEach(clearBrowser);
afterEach(() => {
  vi.restoreAllMocks();
  vi.useRealTimers();
});

async function twoTabs(...labels: string[]) {
  const a = new Tab();
  for (const [index, label] of labels.entries()) await a.add(label, index * 200);
  await a.sync();
  return [a, await Tab.on(a.journal.id)] as const;
}

async function syncBoth(first: Tab, second: Tab) {
  for (const tab of [first, second, first]) await tab.sync();
  expect(first.save()).toBe(second.save());
  expect(await first.stored()).toBe(first.save());
}

describe('one tab', () => {
  test('a blank document is stored only once it is edited', async () => {
    const tab = new Tab();
    await tab.sync();
    expect(await tab.library.list()).toEqual([]);
    await tab.add('A');
    expect(tab.journal.isOwing).toBe(true);
    await tab.sync();
    expect([tab.journal.isOwing, await tab.stored()]).toEqual([false, tab.save()]);
  });

  test('an edit writes only the records that it has touched', async () => {
    const [tab] = await twoTabs('A', 'B', 'C');
    const append = vi.spyOn(tab.library, 'append');
    tab.set('B', { x: 7 });
    await tab.sync();
    const patches = append.mock.calls.map(([, patch]) => patch);
    expect(patches).toMatchObject([{ written: [{ id: 'B', x: 7 }], removed: [] }]);
  });

  test('an edit made while a write is on its way is owed still', async () => {
    const [tab] = await twoTabs('A');
    const append = tab.library.append.bind(tab.library);
    vi.spyOn(tab.library, 'append').mockImplementationOnce((...write) => {
      tab.set('A', { x: 2 });
      return append(...write);
    });
    tab.set('A', { x: 1 });
    await tab.sync();
    expect(await tab.stored()).toContain('"x":2');
  });

  test('a write that fails half way stores nothing, and the next makes up for it', async () => {
    const [tab] = await twoTabs('A');
    const before = await tab.stored();
    const { put } = IDBObjectStore.prototype;
    vi.spyOn(IDBObjectStore.prototype, 'put').mockImplementation(function (this: any, ...args) {
      if (this.name === 'entries') throw new DOMException('Full', 'QuotaExceededError');
      return put.apply(this, args);
    });
    await tab.add('B');
    await expect(tab.sync()).rejects.toThrow('Full');
    expect([tab.journal.isOwing, await tab.stored()]).toEqual([true, before]);

    vi.restoreAllMocks();
    await tab.add('C');
    await tab.sync();
    expect((await Tab.on(tab.journal.id)).labels).toEqual(['A', 'B', 'C']);
  });

  test('the last edits of a document are stored after another has been opened', async () => {
    const tab = new Tab();
    await tab.add('A');
    tab.journal.close();
    tab.open(new Tab().save());
    await tab.sync();
    expect((await Tab.on(tab.journal.id)).labels).toEqual(['A']);
  });

  test('an edit brings a document back from the bin, or from being erased', async () => {
    const [a, b] = await twoTabs('A');
    await b.library.setBinned(a.journal.id, true);
    await a.add('B');
    await a.sync();
    await b.library.erase(a.journal.id);
    expect(await a.stored()).toBe(a.save());

    await b.library.setBinned(a.journal.id, true);
    await b.library.erase(a.journal.id);
    await a.sync();
    expect([a.journal.isStored, await a.library.list()]).toEqual([false, []]);
    await a.add('C');
    await syncBoth(a, b);
    expect(b.labels).toEqual(['A', 'B', 'C']);
  });
});

describe('two tabs', () => {
  test('a stale tab catches up, and overwrites nothing', async () => {
    const [a, b] = await twoTabs('A');
    await b.add('From B');
    b.editor.rename('Plan');
    await b.sync();
    await a.add('From A');
    await a.journal.sync();
    await syncBoth(a, b);
    expect([a.labels, a.editor.name]).toEqual([['A', 'From A', 'From B'], 'Plan']);
  });

  test('a document that is erased and stored again is not taken for what it was', async () => {
    const [a, b] = await twoTabs('A');
    for (const label of ['A1', 'A2']) await a.add(label).then(() => a.sync());
    await b.library.setBinned(a.journal.id, true);
    await b.library.erase(a.journal.id);
    await b.add('B');
    await b.sync();
    await a.add('A3');
    await a.journal.sync();
    expect(await a.stored()).toBe(a.save());
  });

  test('hearing of an edit writes nothing back', async () => {
    const [a, b] = await twoTabs('A');
    a.editor.rename('Plan');
    await a.add('B');
    await a.sync();
    const before = await a.library.list();
    await b.sync();
    expect(await a.library.list()).toEqual(before);
  });

  test('undo takes back only one’s own edits', async () => {
    const [a, b] = await twoTabs('A');
    a.set('A', { x: 50 });
    await syncBoth(a, b);
    b.set('A', { label: 'Renamed' });
    await b.add('B');
    await syncBoth(b, a);
    a.undo();
    await syncBoth(a, b);
    expect([b.labels, b.node('A').bounds.x]).toEqual([['B', 'Renamed'], 0]);
  });

  test('undo does not take away a shape that the other tab has worked on', async () => {
    const [a, b] = await twoTabs('A');
    await a.add('B');
    await syncBoth(a, b);
    b.set('B', { label: 'Renamed' });
    await syncBoth(b, a);
    expect(a.undo().labels).toEqual(['A', 'Renamed']);
  });

  test('two fields of one shape, changed at the same moment, are both kept', async () => {
    const [a, b] = await twoTabs('A');
    a.set('A', { label: 'Renamed' });
    b.set('A', { style: { fill: '#ff0000' } });
    await syncBoth(a, b);
    expect(a.part('A').model).toMatchObject({ label: 'Renamed', style: { fill: '#ff0000' } });
    expect(a.conflicts).toEqual([]);
  });

  test('one field, changed twice at the same moment, is a conflict that has both values', async () => {
    const [a, b] = await twoTabs('A');
    a.set('A', { label: 'First' });
    b.set('A', { label: 'Second' });
    await syncBoth(a, b);
    expect(a.conflicts).toHaveLength(1);
    expect(a.save()).toMatch(/First[^]*Second|Second[^]*First/);
  });

  test('a line to a shape that the other tab is deleting keeps that shape, as a conflict', async () => {
    const [a, b] = await twoTabs('A', 'B');
    a.click('B').key('Delete');
    await b.api.add({ edges: [{ id: 'line', source: 'A', target: 'B' }] });
    await syncBoth(a, b);
    expect([a.labels, a.conflicts.length]).toEqual([['A', 'B'], 1]);
  });

  test('a tab whose patches have been compacted away catches up all the same', async () => {
    const [a, b] = await twoTabs('A', 'B');
    a.click('B').key('Delete');
    await a.sync();
    a.journal.versions.keepLast();
    await a.compact();
    expect((await a.library.read(a.journal.id))?.patches).toEqual([]);
    await b.add('C');
    await syncBoth(b, a);
    expect(a.labels).toEqual(['A', 'C']);
  });

  test('a tab loads UML when the other begins to use it', async () => {
    const [a, b] = await twoTabs('A');
    await a.editor.addDiagram('class');
    await a.api.add({ nodes: [{ type: 'uml.class', label: 'Order', x: 0, y: 0 }] });
    await syncBoth(a, b);
    expect((await b.api.describe()).elements).toContainEqual(
      expect.objectContaining({ type: 'Class', name: 'Order' }),
    );
  });

  test('however three tabs edit, write and compact, they come to agree and no shape is lost', async () => {
    const step = fc.record({
      tab: fc.nat(2),
      act: fc.constantFrom(
        'add',
        'move',
        'label',
        'nest',
        'line',
        'delete',
        'undo',
        'sync',
        'compact',
      ),
      one: fc.nat(),
      other: fc.nat(),
      waits: fc.boolean(),
    });
    const property = fc.asyncProperty(
      fc.array(step, { minLength: 40, maxLength: 80 }),
      async (steps) => {
        clearBrowser();
        const [a, b] = await twoTabs('A', 'B', 'C');
        const tabs = [a, b, await Tab.on(a.journal.id)];
        const [made, givenUp] = [new Set<string>(), new Set<string>()];
        const running: Promise<void>[] = [];
        for (const tab of tabs) {
          tab.domain.store.subscribe(({ origin, changes }) => {
            for (const { id, after } of origin === 'outside' ? [] : changes)
              if (!after) givenUp.add(id);
          });
        }
        for (const [index, { tab: at, act, one, other, waits }] of steps.entries()) {
          const tab = tabs[at]!;
          const nodes = tab.domain.store.records().filter(({ kind }) => kind === 'node');
          const [id, otherId] = [one, other].map((pick) => nodes[pick % nodes.length]?.id);
          if (act === 'sync') running.push(tab.sync());
          else if (act === 'compact') running.push(keepAndCompact(tab));
          else if (act === 'undo') tab.undo();
          else if (act === 'add' || !id || !otherId)
            await tab.add(`N${index}`).then(() => made.add(`N${index}`));
          else if (act === 'move') tab.set(id, { x: other % 500 });
          else if (act === 'label') tab.set(id, { label: `L${index}` });
          else if (act === 'nest') tab.set(id, { parent: otherId });
          else if (act === 'line') await tab.api.add({ edges: [{ source: id, target: otherId }] });
          else tab.editor.edit('Delete', [{ kind: 'destroy', id }]);
          await (waits ? Promise.all(running) : new Promise(setImmediate));
        }
        await Promise.all(running);
        for (const tab of [...tabs, ...tabs]) await tab.sync();
        const stored = await a.stored();
        expect(tabs.map((tab) => tab.save())).toEqual([stored, stored, stored]);
        const kept = new Set(parseDocument(stored).records.map(({ id }) => id));
        expect([...made].filter((id) => !givenUp.has(id) && !kept.has(id))).toEqual([]);
        for (const { revision } of await a.library.versionsOf(a.journal.id))
          parseDocument(await a.stored(revision));
      },
    );
    await fc.assert(property, { seed: 8, numRuns: Number(process.env.ARMATURE_WALKS ?? 12) });
  }, 600_000);
});

async function keepAndCompact(tab: Tab) {
  tab.journal.versions.keepLast();
  await tab.compact();
}

describe('what a closing page leaves behind', () => {
  const draftOf = ({ journal }: Tab): Draft => {
    const { seed, ...draft } = journal.unwritten!;
    return JSON.parse(
      JSON.stringify({ ...draft, seed: seed && { content: serializeDocument(seed) } }),
    );
  };

  test('is stored by the next, even if the document never was', async () => {
    const tab = new Tab();
    await tab.add('A');
    await deliver(tab.library, draftOf(tab));
    expect(await tab.stored()).toBe(tab.save());
  });

  test('is merged with what another tab has written since', async () => {
    const [a, b] = await twoTabs('A');
    a.set('A', { label: 'Renamed' });
    b.set('A', { x: 90 });
    await b.sync();
    await deliver(a.library, draftOf(a));
    await b.sync();
    expect(b.part('A').model).toMatchObject({ label: 'Renamed', x: 90 });
  });

  test('does not delete what another tab has since built on', async () => {
    const [a, b] = await twoTabs('A', 'B');
    a.click('B').key('Delete');
    await b.api.add({ edges: [{ id: 'line', source: 'A', target: 'B' }] });
    await b.sync();
    await deliver(a.library, draftOf(a));
    await b.sync();
    expect(b.part('line').model).toMatchObject({ source: 'A', target: 'B' });
    expect(b.conflicts).toHaveLength(1);
  });

  test('is no rival to that page’s own later edits, if it lives on', async () => {
    const [a, b] = await twoTabs('A');
    a.set('A', { label: 'First' });
    a.journal.noteStashed(a.journal.unwritten!);
    await deliver(b.library, draftOf(a));
    a.set('A', { label: 'Second' });
    await syncBoth(a, b);
    expect([b.labels, b.conflicts]).toEqual([['Second'], []]);
  });

  test('does not take back a later edit, if it is found again after a crash', async () => {
    const [a, b] = await twoTabs('A');
    await a.add('Gone again');
    const draft = draftOf(a);
    await deliver(a.library, draft);
    await b.sync();
    b.editor.edit('Delete', [{ kind: 'destroy', id: 'Gone again' }]);
    await b.sync();
    await deliver(a.library, draft);
    expect(await b.stored()).toBe(b.save());
  });
});

describe('earlier versions', () => {
  async function versionsOf(tab: Tab) {
    await tab.compact();
    const versions = await tab.library.versionsOf(tab.journal.id);
    return versions.map(({ shapes, note }) => (note ? `${shapes}: ${note}` : shapes));
  }

  test('the document is kept as a break found it, and every ten minutes of work', async () => {
    vi.useFakeTimers({ toFake: ['Date'] });
    const tab = new Tab();
    const addAfter = async (minutes: number) => {
      vi.advanceTimersByTime(minutes * 60_000);
      await tab.add(`N${tab.labels.length}`);
      await tab.sync();
    };
    for (const minutes of [0, 1, 1]) await addAfter(minutes);
    expect(await versionsOf(tab)).toEqual([0]);
    await addAfter(60);
    expect(await versionsOf(tab)).toEqual([3, 0]);
    for (let count = 0; count < 7; count++) await addAfter(2);
    expect(await versionsOf(tab)).toEqual([10, 3, 0]);
    expect(await tab.stored()).toBe(tab.save());
  });

  test('and as it was before a large deletion', async () => {
    const [tab] = await twoTabs(...Array.from({ length: 25 }, (_, at) => `N${at}`));
    const before = tab.save();
    tab.key('a', { mod: true }).key('Delete');
    await tab.sync();
    expect(await versionsOf(tab)).toEqual(['25: Before a large deletion', 0]);
    const [latest] = await tab.library.versionsOf(tab.journal.id);
    expect([await tab.stored(latest!.revision), await tab.stored()]).toEqual([before, tab.save()]);
  });
});
