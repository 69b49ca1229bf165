import {
  Layers,
  NodePart,
  ViewPart,
  deleteCommand,
  moveToLayerCommand,
  subtreeOf,
  withDiagram,
} from '@armature/core';
import { unionOfAll } from '@armature/geometry';
import { ancestorsOf } from '@armature/model';
import { expect, test, vi } from 'vitest';
import { USUAL, edge, node, stage } from '../stage';
import { copy, pasteText, run } from './support';

// Ids decide ties, so a walk can be repeated only if they are seeded too.
const ids = vi.hoisted(() => ({ count: 0 }));
vi.mock('@armature/model', async (original) => ({
  ...(await original()),
  randomId: () => `id${ids.count++}`,
}));

const WALKS = Number(process.env.WALKS ?? 3);
const STEPS = 70;
const MOST_VIEWS = 40;

const START = [
  ...USUAL,
  node('List', 20, 200, { type: 'column', width: 110, height: 180 }),
  node('Item', 0, 0, { parent: 'List', height: 30 }),
  node('Tilted', 600, 40, { rotation: 30 }),
  edge('loose', 'C', undefined, { targetPoint: { x: 300, y: 550 }, router: 'orthogonal' }),
  edge('routed', 'A', 'Inner', { router: 'avoiding' }),
  edge('bent', 'B', 'Tilted', { bendpoints: [{ x: 560, y: 20 }] }),
  edge('rider', 'Item', 'ab'),
  { id: 'tag', kind: 'label', type: 'label', parent: 'ab', label: 'tag' },
];

const ON_SELECTION = [
  ['group', 'group', 'group', 'ungroup', 'leaveGroup', 'lock', 'collapse', 'expand', 'delete'],
  ['order.front', 'order.forward', 'order.backward', 'order.back'],
  ['align.left', 'align.middle', 'distribute.x', 'match.size'],
  ['rotate.right', 'rotate.left', 'flip.x', 'flip.y', 'style.copy', 'style.paste', 'nudgeDown'],
].flat();
const ON_DIAGRAMS = ['duplicate', 'delete', 'move.left', 'previous'];

function viewsIn(viewer) {
  return [...subtreeOf(viewer.contents)].filter((part) => part instanceof ViewPart);
}

function stepsFor(user, seed) {
  let state = seed * 104_729;
  const below = (limit) => (state = (state * 48_271) % 2_147_483_647) % limit;
  const oneOf = (list) => list[below(list.length)];
  const anywhere = () => ({ x: 30 + below(740), y: 30 + below(540) });
  const hasRoom = () => viewsIn(user.canvas).length < MOST_VIEWS;
  const layers = () => new Layers(user.domain, user.editor.diagramId);
  const anyLayer = () => oneOf([undefined, ...layers().records.map(({ id }) => id)]);
  let clipboard = 'Some text';

  function selectSome() {
    const selectable = viewsIn(user.canvas).filter((part) => part.isSelectable);
    const picks = Array.from({ length: 1 + below(4) }, () => oneOf(selectable));
    user.canvas.selection.set(picks.filter(Boolean));
    return user.canvas.selectedViews;
  }

  function copySome() {
    if (selectSome().some(({ model }) => model.kind !== 'label')) clipboard = copy(user);
  }

  function removeLayer() {
    const id = anyLayer();
    if (id !== undefined) layers().remove(id);
  }

  const steps = [
    ...ON_SELECTION.map((id) => [id, () => selectSome() && run(user, id)]),
    ...Object.entries({
      copy: copySome,
      cut: () => copySome() ?? user.domain.execute(deleteCommand(user.canvas.selectedViews)),
      paste: () => hasRoom() && pasteText(user, clipboard),
      pasteAt: () => hasRoom() && pasteText(user, clipboard, anywhere()),
      duplicate: () => hasRoom() && selectSome() && run(user, 'duplicate'),
      drag: () => selectSome()[0] && user.drag(user.canvas.selectedViews[0].id, anywhere()),
      unlockAll: () => run(user, 'unlockAll'),
      diagram: () => run(user, `diagram.${oneOf(ON_DIAGRAMS)}`),
      addLayer: () => layers().add(),
      moveLayer: () => layers().move(anyLayer(), oneOf(['inFrontOf', 'behind']), anyLayer()),
      changeLayer: () => layers()[oneOf(['setHidden', 'setLocked'])](anyLayer(), below(4) === 0),
      removeLayer,
      moveToLayer: () => user.domain.execute(moveToLayerCommand(selectSome(), anyLayer())),
    }),
  ];
  return () => oneOf(steps);
}

function pictureOf({ scene }) {
  return JSON.stringify(
    scene.resting().map(({ part, figure, origin }) => [part.id, figure, origin]),
  );
}

function expectGroupFits(group) {
  expect(group.children.length, `${group.id} has members`).toBeGreaterThan(0);
  const isInColumn = group.parentNode?.type.layout !== undefined;
  const members = unionOfAll(group.childNodes.map((member) => member.outline.bounds));
  const hasLines = group.children.some(({ model }) => model.sourcePoint ?? model.targetPoint);
  if (!members || hasLines || isInColumn) return;
  const near = Object.entries(members).map(([key, value]) => [key, expect.closeTo(value, 0)]);
  expect(group.bounds, `${group.id} fits its members`).toEqual(Object.fromEntries(near));
}

function expectSound(user) {
  const { store } = user.domain;
  for (const part of viewsIn(user.canvas)) {
    const { id, parent, layer, source, target, type } = part.model;
    const ends = [source, target].filter(Boolean);
    expect(
      ends.every((end) => ancestorsOf(store, end).includes(parent)),
      `${id} is beside its ends`,
    ).toBe(true);
    if (layer !== undefined) expect(store.get(layer).parent, `the layer of ${id}`).toBe(parent);
    if (part instanceof NodePart && type === 'group') expectGroupFits(part);
  }

  const reopened = stage([]);
  reopened.open(user.save());
  expect(reopened.save()).toBe(user.save());
  expect(withDiagram(reopened.domain, user.editor.diagramId, pictureOf)).toBe(
    pictureOf(user.canvas),
  );
}

/** Whatever a step changed, one undo takes back and one redo brings again. */
function expectOneStep(user, before) {
  const after = user.save();
  if (after === before) return false;
  expect(user.undo().save()).toBe(before);
  expect(user.redo().save()).toBe(after);
  return true;
}

test.each(Array.from({ length: WALKS }, (_, at) => at + 1))(
  'random walk %i through the everyday commands can be undone, redone and reopened at each step',
  async (seed) => {
    ids.count = 0;
    const user = stage(START);
    const errors = [];
    user.domain.notices.subscribe(({ tone, message }) => tone === 'error' && errors.push(message));
    // The first command also saves the routes that the stage came without.
    run(run(user, 'selectAll'), 'nudgeDown');
    const nextStep = stepsFor(user, seed);
    const story = [];
    let changeCount = 0;
    try {
      while (story.length < STEPS) {
        const [[name, step], before] = [nextStep(), user.save()];
        story.push(name);
        user.canvas.viewport.set({ x: 0, y: 0, zoom: 1 });
        await step();
        user.domain.directEdit.close();
        expect(errors).toEqual([]);
        if (expectOneStep(user, before)) changeCount++;
        expectSound(user);
      }
    } catch (error) {
      error.message += `\nAfter: ${story.join(', ')}`;
      throw error;
    }
    expect(changeCount).toBeGreaterThan(STEPS / 10);
  },
  60_000,
);
