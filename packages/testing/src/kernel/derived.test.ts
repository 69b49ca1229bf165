// A toy language whose picture follows from the model: a queue of tasks.

import {
  derivedLayout,
  elementTypes,
  nodeTypes,
  paintOf,
  paletteProviders,
  pathFigure,
  type DerivedLayout,
} from '@armature/core';
import { rectPath } from '@armature/geometry';
import { mergeVersions } from '@armature/core/comparing';
import { create, destroy, keysInOrder, parseDocument, randomId, set } from '@armature/model';
import { describe, expect, test } from 'vitest';
import { HeadlessEditor } from '../headless';

const PITCH = 50;
const tasksOf = ({ model, diagram }) =>
  model.ownedBy(diagram.parent).filter(({ type }) => type === 'task');

function keyAt(context, y, moved) {
  const others = tasksOf(context).filter(({ id }) => id !== moved);
  const index = others.filter(({ id }) => context.boxOf(id).y < y).length;
  const runs = others
    .map(({ order }) => ({ order, count: 1 }))
    .toSpliced(index, 0, { order: undefined, count: 1 });
  return keysInOrder(runs, others)[index][0];
}

const queue: DerivedLayout = {
  id: 'queue',
  diagramType: 'queue',
  viewTypes: ['task'],
  derive: (context) =>
    tasksOf(context).map(({ id }, index) => ({
      element: id,
      type: 'task',
      box: {
        x: 100,
        y: 100 + index * PITCH,
        width: 40 + context.labelSize(id, 'task').width,
        height: 30,
      },
    })),
  interpret(gesture, context) {
    if (gesture.kind === 'delete') return { label: 'Delete', edits: gesture.elements.map(destroy) };
    if (gesture.kind === 'resize') return 'A task is as wide as its name.';
    if (gesture.kind === 'move') {
      const [id] = gesture.elements;
      return { label: 'Reorder', edits: [set(id, { order: keyAt(context, gesture.point.y, id) })] };
    }
    if (gesture.kind !== 'create') return undefined;
    const task = { id: randomId(), kind: 'element', type: 'task', parent: context.diagram.parent };
    const edits = [create({ ...task, order: keyAt(context, gesture.box.y) })];
    return { label: 'Add task', edits, made: task.id, typed: task.id };
  },
};

function queueOf(names, layout = queue) {
  const figure = ({ box, style }) => pathFigure(rectPath(box), paintOf(style));
  const user = new HeadlessEditor({
    extensions: [
      elementTypes.of({ id: 'list', name: 'List' }, { id: 'task', name: 'Task' }),
      nodeTypes.of({
        id: 'task',
        name: 'Task',
        element: 'task',
        size: { width: 80, height: 30 },
        figure,
      }),
      paletteProviders.of({
        id: 'queue',
        entries: [{ kind: 'tool', id: 'task', element: 'task' }],
      }),
      derivedLayout(layout),
    ],
  });
  const records = [
    { id: 'list', kind: 'element', type: 'list', order: 'a0' },
    { id: 'main', kind: 'diagram', type: 'queue', name: 'Main', parent: 'list', order: 'a0' },
  ];
  user.editor.open({ name: 'Queue', data: { records }, warnings: [] });
  user.canvas.viewport.set({ x: 0, y: 0, zoom: 1 });
  const tasks = names.map((name) =>
    create({ id: name.toLowerCase(), kind: 'element', type: 'task', parent: 'list', name }),
  );
  user.editor.edit('Add', tasks);
  return user;
}

const shownIn = ({ editor }) =>
  editor.model
    .viewsIn('main')
    .filter(({ type }) => type === 'task')
    .map(({ element, y }) => `${editor.model.get(element).name} ${y}`);

describe('a derived layout', () => {
  test('makes, places and removes views as the model changes, within the same undo step', () => {
    const user = queueOf(['A', 'B', 'C']);
    user.editor.edit('Delete', [destroy('a')]);
    expect(shownIn(user)).toEqual(['B 100', 'C 150']);
    expect(shownIn(user.undo())).toEqual(['A 100', 'B 150', 'C 200']);
  });

  test('measures labels', () => {
    const user = queueOf(['A']);
    const { width } = user.part('A').bounds;
    user.editor.edit('Rename', [set('a', { name: 'Much longer' })]);
    expect(user.part('Much longer').bounds.width).toBeGreaterThan(width + 50);
  });

  test('hears of a tool, and has what it made selected and typed', () => {
    const user = queueOf(['A', 'B']).choose('task').click({ x: 400, y: 140 }).type('New');
    expect(shownIn(user)).toEqual(['A 100', 'New 150', 'B 200']);
    expect(user.selected).toEqual(['New']);
  });

  test('previews a drag with everything in its new place', () => {
    const user = queueOf(['A', 'B']).press('A').moveTo({ x: 120, y: 220 });
    expect([user.part('B').bounds.y, shownIn(user)]).toEqual([100, ['A 100', 'B 150']]);
    expect(shownIn(user.release())).toEqual(['B 100', 'A 150']);
  });

  test('can refuse, and is not gone round by an edit of a view', () => {
    const user = queueOf(['A']).click('A');
    user.dragBy(user.handle('e'), 40, 0);
    user.editor.edit('Move', [set(user.part('A').id, { y: 300 })]);
    expect(user.notices).toEqual([
      'A task is as wide as its name.',
      expect.stringMatching(/follow from the model/),
    ]);
    expect(user.key('Delete').editor.model.get('a')).toBeUndefined();
  });

  test('leaves other shapes where they are put', () => {
    const user = queueOf(['A']).choose('rectangle').click({ x: 400, y: 300 });
    const { x, y } = user.canvas.selection.primary.bounds;
    user.key('Escape').dragBy({ x: 400, y: 300 }, 0, 120);
    expect(user.canvas.selection.primary.bounds).toMatchObject({ x, y: y + 120 });
  });

  test('gives way in a merge, and is worked out afresh', () => {
    const [base, ours, theirs] = [0, 1, 2].map(() => queueOf(['A', 'B', 'C', 'D']));
    ours.editor.edit('Delete', [destroy('a')]);
    theirs.editor.edit('Delete', [destroy('b'), destroy('c')]);
    const { data } = mergeVersions(
      base.domain,
      ...[base, ours, theirs].map((one) => parseDocument(one.save())),
    );
    expect(data.records.filter(({ kind }) => kind === 'conflict')).toEqual([]);
    expect(data.records.filter(({ kind }) => kind === 'node')).toMatchObject([
      { element: 'd', y: 100 },
    ]);
  });

  test('that throws is reported, and the edit stands', () => {
    const derive = () => {
      throw new Error('Oops');
    };
    const { editor, domain } = queueOf(['A'], { ...queue, derive });
    expect(editor.model.get('a')).toBeDefined();
    expect(domain.faults.all[0].problems).toEqual(['the layout “queue” failed (Oops)']);
  });
});
