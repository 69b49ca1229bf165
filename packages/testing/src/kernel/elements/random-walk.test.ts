import {
  ConnectionPart,
  NodePart,
  actionsOf,
  assistantProviders,
  runAction,
  subtreeOf,
  viewsOfElement,
  withDiagram,
} from '@armature/core';
import { logic } from '@armature/logic';
import { parseDocument, serializeDocument } from '@armature/model';
import { expect, test, vi } from 'vitest';
import { seededRandom } from '../routing-scenes';
import { elementsOf, threeClassifiers } from './language';

// Ids decide ties, so a walk can be repeated only if they are seeded too.
const ids = vi.hoisted(() => ({ count: 0 }));
vi.mock('@armature/model', async (original) => ({
  ...(await original()),
  randomId: () => `id${ids.count++}`,
}));

const WALKS = Number(process.env.WALKS ?? 3);
const STEPS = 70;

const NODES = ['and', 'xor', 'led', 'one', 'circuit', 'circuit', 'flow']
  .map((type) => `logic.${type}`)
  .concat('new class', 'new package', 'new port', 'container', 'rectangle');
const ACTIONS = [
  'group',
  'ungroup',
  'duplicate',
  'collapse',
  'expand',
  'rotate.right',
  'flip.x',
].concat('delete', 'deleteFromModel', 'logic.increment', 'order.back');
const TERMINALS = { 'logic.and': 3, 'logic.xor': 3, 'logic.led': 8, 'logic.constant': 1 };

const classes = assistantProviders.of({
  id: 'classes',
  when: { elementTypes: ['class', 'package'] },
  popupTypes: ({ element }) => [element.type === 'class' ? 'operation' : 'class'],
  relationships: () => ['uses', 'refers'],
  farEnds: () => ['class', 'interface'],
  relatedBy: () => ['uses', 'refers'],
});

function stepsFor(user, seed) {
  const below = seededRandom(seed);
  const oneOf = (list) => list[below(list.length)];
  const anywhere = () => ({ x: 30 + below(900), y: 30 + below(700) });
  const views = (kind) =>
    [...subtreeOf(user.canvas.contents)].filter(
      (part) => part instanceof kind && part.isSelectable,
    );
  const on = (kind) => (views(kind).length > 0 ? user.pointOf(oneOf(views(kind)).id) : anywhere());
  const somewhere = () => (below(2) ? anywhere() : on(NodePart));
  const { assistants } = user.canvas;

  function pickFrom(items = []) {
    const item = items.length > 0 ? oneOf(items) : undefined;
    if (item?.items) pickFrom(item.items);
    else if (item) assistants.choose(item);
  }

  function byHandle(act) {
    const { handles } = user.moveTo(on(NodePart)).wait(200).canvas.assistants;
    if (handles.length > 0) act(oneOf(handles).point);
    pickFrom(assistants.menu?.items);
  }

  function act(id) {
    const action = actionsOf(user.editor).find((one) => one.id === id);
    if (id !== 'duplicate' || views(NodePart).length < 80) runAction(user.editor, action);
  }

  const steps = {
    create: () => user.choose(oneOf(NODES)).click(anywhere()),
    createWithin: () => user.choose(oneOf(NODES)).click(on(NodePart)),
    connect: () =>
      user.choose(oneOf(['logic.wire', 'new refers'])).drag(on(NodePart), on(NodePart)),
    handle: () => byHandle((point) => user.drag(point, somewhere())),
    related: () => byHandle((point) => user.doubleClick(point)),
    popup: () => pickFrom(user.moveTo(on(NodePart)).wait(200).canvas.assistants.offering?.popup),
    move: () => user.drag(on(NodePart), somewhere()),
    reconnect() {
      const handles = user.click(on(ConnectionPart)).canvas.handles();
      if (handles.length > 0) user.drag(oneOf(handles).point, on(NodePart));
    },
    onOne: () => user.click(on(oneOf([NodePart, ConnectionPart]))) && act(oneOf(ACTIONS)),
    onSeveral: () => user.drag({ x: -200, y: -200 }, anywhere()) && act(oneOf(ACTIONS)),
    rename: () => user.key('F2').domain.directEdit.session && user.type(String(below(20))),
    undo: () => user.undo(),
  };
  return () => oneOf(Object.entries(steps));
}

function pictureOf({ scene }) {
  return JSON.stringify(
    scene.resting().map(({ part, figure, origin }) => ({ id: part.id, figure, origin })),
    null,
    1,
  );
}

function expectSound(user) {
  const { store, types, faults } = user.domain;
  const parts = [...subtreeOf(user.canvas.contents)].slice(1);
  const fed = elementsOf(user, 'logic.wire').map(({ target }) => target);
  expect(new Set(fed).size, 'an input takes one wire').toBe(fed.length);

  for (const element of elementsOf(user)) {
    const { id, type } = element;
    const views = viewsOfElement(store, id);
    if (types.belongsToView(element)) expect(views, `${type} ${id} has a view`).not.toEqual([]);
    if (type in TERMINALS)
      expect(store.ownedBy(id).filter(({ source }) => !source)).toHaveLength(TERMINALS[type]);
    for (const edge of views.filter(({ kind }) => kind === 'edge')) {
      const ends = [edge.source, edge.target].map((end) => store.get(end).element);
      expect(ends, `the ends of ${type} ${id}`).toEqual([element.source, element.target]);
    }
  }
  for (const part of parts.filter(({ model }) => model.type === 'package')) {
    if (part.isCollapsed || part.isHidden) continue;
    const children = store.ownedBy(part.model.element).filter(({ source }) => !source);
    const within = [...subtreeOf(part)].map(({ model }) => model.element);
    expect(within, `${part.id} shows its children`).toEqual(
      expect.arrayContaining(children.map(({ id }) => id)),
    );
  }
  expect(faults.all).toEqual([]);
  expect(pictureOf(user.canvas)).toBe(withDiagram(user.domain, 'main', pictureOf));
  expect(serializeDocument(parseDocument(user.save()))).toBe(user.save());
}

test.each(Array.from({ length: WALKS }, (_, at) => at + 1))(
  'random walk %i keeps elements and their views in step',
  (seed) => {
    ids.count = 0;
    const user = threeClassifiers([logic, classes]);
    const errors = [];
    user.domain.notices.subscribe(({ tone, message }) => tone === 'error' && errors.push(message));
    user.domain.stack.flush();
    const first = user.save();
    const nextStep = stepsFor(user, seed);
    const story = [];
    try {
      while (story.length < STEPS) {
        const [name, step] = nextStep();
        story.push(name);
        step();
        user.domain.directEdit.close();
        user.domain.setTool();
        user.canvas.assistants.close();
        expect(errors).toEqual([]);
        expectSound(user);
      }
    } catch (error) {
      error.message += `\nAfter: ${story.join(', ')}\nLast: ${user.domain.stack.undoCommand?.label}`;
      throw error;
    }
    while (user.domain.stack.canUndo) user.undo();
    expect(user.save()).toBe(first);
  },
);
