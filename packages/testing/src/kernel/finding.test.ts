import { Finder, concealmentOf } from '@armature/core';
import { containsRect, intersects, pathBounds } from '@armature/geometry';
import { create, destroy, set, type NewRecord } from '@armature/model';
import { describe, expect, test } from 'vitest';
import { change, edge, node, rect, stage } from './stage';

const SECOND: NewRecord = { id: 'second', kind: 'diagram', type: 'freeform', name: 'Cat food' };
const CATS = [
  node('A', 100, 100, { label: 'A cat and a CÂT' }),
  node('B', 400, 100, { label: 'Dog' }),
  edge('ab', 'A', 'B', { label: 'cats' }),
  SECOND,
  node('Far', 9000, 9000, { parent: 'second', label: 'Bobcat' }),
  node('Other', 0, 0, { parent: 'second' }),
];

function searching(query, views = CATS, options = {}) {
  const user = stage(views, options);
  const finder = new Finder(user.editor);
  const stop = finder.activate();
  finder.search(query);
  const labelOf = (id) => Reflect.get(user.domain.store.get(id) ?? {}, 'label');
  return { user, finder, stop, labelOf };
}

const idsIn = (finder) => finder.matches.map(({ id }) => id);

describe('finding', () => {
  test('lists shapes, connections and diagram names, diagram by diagram', () => {
    expect(idsIn(searching('cat').finder)).toEqual(['A', 'A', 'ab', 'second', 'Far']);
  });

  test('steps both ways and round, opening the diagram and showing the match legibly', () => {
    const { user, finder } = searching('cat');
    finder.step(-1);
    expect(user.editor.diagramId).toBe('second');
    expect(user.canvas.selection.primary?.modelId).toBe('Far');
    expect(user.canvas.viewport.zoom).toBe(1);
    expect(containsRect(user.canvas.viewport.visible, user.part('Far').bounds)).toBe(true);
    finder.step(1);
    expect([user.editor.diagramId, finder.index]).toEqual(['main', 0]);
  });

  test('a query can be typed on, taken back, and changed after an edit', () => {
    const { user, finder } = searching('s', [node('Maß', 0, 0), node('Mat', 200, 0)]);
    const found = (query) => {
      finder.search(query);
      return idsIn(finder);
    };
    expect(['ss', 'mass', 'ma'].map(found)).toEqual([['Maß'], ['Maß'], ['main', 'Maß', 'Mat']]);
    change(user, set('Maß', { label: 'Match' }));
    expect(found('matc')).toEqual(['Maß']);
  });

  test('selects a table’s cell', () => {
    const { user, finder } = searching('cell', [
      node('Table', 0, 0, { type: 'table' }),
      node('Row', 0, 0, { type: 'table-row', parent: 'Table' }),
      node('Cell', 0, 0, { type: 'table-cell', parent: 'Row' }),
    ]);
    finder.step(1);
    expect(user.selected).toEqual(['Cell']);
  });

  test('begins on the open diagram', () => {
    const { user, finder } = searching('cat');
    user.editor.showDiagram('second');
    finder.step(1);
    expect(finder.current?.id).toBe('second');
  });

  test('leaves the view alone if the match is in sight, but not if a panel covers it', () => {
    const user = stage(CATS);
    const panel = rect(380, 0, 420, 320);
    const finder = new Finder(user.editor);
    finder.activate(() => [panel]);
    finder.search('a cat and');
    finder.step(1);
    expect(user.canvas.viewport.view).toEqual({ x: 0, y: 0, zoom: 1 });
    finder.search('dog');
    finder.step(1);
    expect(intersects(panel, user.canvas.viewport.rectToScreen(user.part('B').bounds))).toBe(false);
  });

  test('lists what is out of sight and says why; a collapsed container stands in', () => {
    const { user, finder } = searching('cat', [
      { id: 'notes', kind: 'layer', type: 'layer', parent: 'main', name: 'Notes', hidden: true },
      node('Box', 0, 0, { type: 'container', collapsed: true }),
      node('cat 1', 10, 10, { parent: 'Box' }),
      node('cat 2', 300, 0, { layer: 'notes' }),
      node('cat 3', 500, 0),
    ]);
    expect(idsIn(finder).map((id) => concealmentOf(user.domain.store, id))).toEqual([
      'In a collapsed container',
      'On the hidden layer “Notes”',
      undefined,
    ]);
    finder.step(1);
    expect(user.selected).toEqual(['Box']);
    finder.step(1);
    expect(user.selected).toEqual([]);
  });

  test('marks the matching words, follows their shape, and leaves no mark behind', () => {
    const { user, stop } = searching('dog');
    const marked = () =>
      user.canvas.feedback.items.flatMap((item) =>
        item.kind === 'ghost' && item.figure.kind === 'path'
          ? (pathBounds(item.figure.path) ?? [])
          : [],
      );
    const areInB = () =>
      marked().map((box) => containsRect(user.part('B').bounds, box) && box.width < 40);
    user.wait(100);
    expect(areInB()).toEqual([true]);
    change(user, set('B', { y: 300 }));
    user.canvas.scene.settle();
    expect(areInB()).toEqual([true]);
    stop();
    user.wait(100);
    expect(marked()).toEqual([]);
  });

  test('after each edit, and each undo, the list is what a new search would give', () => {
    const { user, finder } = searching('cat');
    const edits = [
      set('B', { label: 'cat cat' }),
      create(node('Box', 0, 300, { type: 'container' })),
      create(node('New cat', 0, 0, { parent: 'Box' })),
      set('Box', { order: 'Zz' }),
      set('B', { parent: 'Box' }),
      set('main', { name: 'Cats' }),
      destroy('A'),
      destroy('second'),
    ];
    const steps = [
      ...edits.map((edit) => () => change(user, edit)),
      ...edits.map(() => () => user.undo()),
    ];
    for (const step of steps) {
      step();
      const fresh = new Finder(user.editor);
      fresh.search('cat');
      expect(finder.matches).toEqual(fresh.matches);
    }
  });

  test('an edit that changes no text keeps the very list', () => {
    const { user, finder } = searching('cat');
    const { matches } = finder;
    change(user, set('A', { x: 50 }));
    expect(finder.matches).toBe(matches);
  });
});

describe('replacing', () => {
  test('one at a time, never what it has just written', () => {
    const { finder, labelOf } = searching('cat');
    expect(finder.replace('cat-cat')).toBeUndefined();
    finder.replace('cat-cat');
    finder.replace('cat-cat');
    expect(labelOf('A')).toBe('A cat-cat and a cat-cat');
    expect(finder.current?.id).toBe('ab');
  });

  test('all, on every diagram, is one undo step, and the text is taken literally', () => {
    const { user, finder, labelOf } = searching('cat');
    const before = user.save();
    expect(finder.replaceAll('$&')).toMatchObject({ replaced: 5, skipped: 0 });
    expect(['A', 'ab', 'Far'].map(labelOf)).toEqual(['A $& and a $&', '$&s', 'Bob$&']);
    expect(user.domain.store.get('second')).toMatchObject({ name: '$& food' });
    expect(user.undo().save()).toBe(before);
  });

  test('keeps the styling between, round and across matches', () => {
    const label = [
      { text: 'a c', bold: true },
      { text: 'a', size: 20 },
      { text: 't or ', italic: true },
      { text: 'cat\n', color: '#ff0000' },
      { text: '', list: 'bullet' as const },
    ];
    const { finder, labelOf } = searching('cat', [node('A', 0, 0, { label })]);
    finder.replaceAll('horse');
    expect(labelOf('A')).toEqual([
      { text: 'a horse', bold: true },
      { text: ' or ', italic: true },
      { text: 'horse\n', color: '#ff0000' },
      { text: '', list: 'bullet' },
    ]);
  });

  test('skips what is locked, and says so', () => {
    const { finder, labelOf } = searching('cat', [
      node('Box', 0, 0, { type: 'container', locked: true }),
      node('cat 1', 10, 10, { parent: 'Box' }),
      node('cat 2', 300, 0),
    ]);
    expect(finder.replaceAll('dog')).toMatchObject({
      replaced: 1,
      skipped: 1,
      refusal: '“Box” is locked. Unlock it first.',
    });
    expect(['cat 1', 'cat 2'].map(labelOf)).toEqual(['cat 1', 'dog 2']);
  });

  test('with nothing, deletes a mere text, keeps a shape and spares a diagram’s name', () => {
    const { user, finder, labelOf } = searching('cat food', [
      node('Shape', 0, 0, { label: 'cat food' }),
      SECOND,
      node('Words', 0, 0, { type: 'text', parent: 'second', label: 'cat food' }),
    ]);
    expect(finder.replaceAll('')).toMatchObject({
      replaced: 2,
      refusal: 'A diagram needs a name.',
    });
    expect(['Shape', 'Words'].map((id) => user.domain.store.get(id)?.id)).toEqual([
      'Shape',
      undefined,
    ]);
    expect(labelOf('Shape')).toBeUndefined();
  });

  test('is refused in a read-only editor', () => {
    const { user, finder } = searching('cat', CATS, { isReadOnly: true });
    const before = user.save();
    expect(finder.replaceAll('dog')).toMatchObject({ replaced: 0, skipped: 5 });
    expect(user.save()).toBe(before);
  });
});
