import { ConnectionPart, NodePart, attachOutline, subtreeOf, withDiagram } from '@armature/core';
import { add } from '@armature/geometry';
import { ancestorsOf, parseDocument, serializeDocument, set, viewsWithin } from '@armature/model';
import { expect, test, vi } from 'vitest';
import { seededRandom } from './routing-scenes';
import { USUAL, change, edge, feedbackOf, idsOf, node, stage } from './stage';

// Ids decide ties, so a walk can be repeated only if they are seeded too.
const ids = vi.hoisted(() => ({ count: 0 }));
vi.mock('@armature/model', async (original) => ({
  ...(await original()),
  randomId: () => `id${ids.count++}`,
}));

const WALKS = Number(process.env.WALKS ?? 3);
const STEPS = 80;

const DOWNWARD = {
  router: 'orthogonal',
  sourcePort: { x: 0.5, y: 1 },
  targetPort: { x: 0.5, y: 0 },
};
const START = [
  ...USUAL,
  node('List', 20, 200, { type: 'column', width: 110, height: 180 }),
  node('Item', 0, 0, { parent: 'List', height: 30 }),
  node('Group', 600, 40, { type: 'group', width: 150, height: 150 }),
  node('Member', 0, 0, { parent: 'Group', rotation: 30 }),
  edge('loose', 'C', undefined, { targetPoint: { x: 300, y: 550 }, router: 'orthogonal' }),
  edge('fanned', 'B', 'A'),
  ...['A', 'B', 'Group'].map((id) => edge(`lane ${id}`, id, 'C', DOWNWARD)),
  edge('rider', 'Item', 'ab', { sourcePort: { x: 1, y: 0.5 } }),
  edge('avoiding', 'A', 'Inner', { router: 'avoiding', label: 'round' }),
  edge('avoiding rider', 'C', 'avoiding', { router: 'avoiding' }),
  {
    id: 'tag',
    kind: 'label',
    type: 'label',
    parent: 'ab',
    label: 'tag',
    labelPosition: { along: 0.2 },
  },
];

function stepsFor(user, seed) {
  const below = seededRandom(seed);
  const oneOf = (list) => list[below(list.length)];
  const anywhere = () => ({ x: 30 + below(740), y: 30 + below(540) });
  const views = (kind) =>
    [...subtreeOf(user.canvas.contents)].filter(
      (part) => part instanceof kind && part.isSelectable,
    );
  const on = (kind) => (views(kind).length > 0 ? user.pointOf(oneOf(views(kind)).id) : anywhere());
  const somewhere = () => (below(2) ? anywhere() : on(NodePart));
  const anyHandle = () => oneOf(user.canvas.handles())?.point ?? anywhere();

  /** One drag in five is cut short, by Escape or by an undo. */
  function drag(from, to, held) {
    user.press(from, held).moveTo(anywhere(), held).moveTo(to, held);
    user.canvas.scene.settle();
    const fate = below(10);
    if (fate === 0) user.key('Escape');
    if (fate === 1) user.undo();
    user.release(held);
  }

  function toggle(field) {
    const part = oneOf(views(NodePart));
    if (part) change(user, set(part.id, { [field]: !part.model[field] }));
  }

  /** Makes fans, and routes that share a lane. */
  function connectAlongside() {
    const { source, target } = oneOf(views(ConnectionPart))?.model ?? {};
    if (source && target) user.choose('connector').drag(target, source);
  }

  const shapes = ['rectangle', 'ellipse', 'diamond', 'text', 'container', 'swimlane'];
  const steps = {
    create: () => user.choose(oneOf(shapes)).click(anywhere()),
    draw: () => user.choose(oneOf(shapes)) && drag(anywhere(), anywhere()),
    connect: () =>
      user.choose(oneOf(['connector', 'arrow', 'curve'])) && drag(on(NodePart), on(NodePart)),
    connectByClicks: () => user.choose('connector').click(on(NodePart)).click(on(NodePart)),
    connectAlongside,
    disconnect: () => user.click(on(ConnectionPart)).key('Delete'),
    move: () => drag(on(NodePart), anywhere()),
    nest: () => drag(on(NodePart), on(NodePart)),
    clone: () => views(NodePart).length < 25 && drag(on(NodePart), somewhere(), { alt: true }),
    resize: () => user.click(on(NodePart)) && drag(anyHandle(), add(anyHandle(), { x: 30, y: 20 })),
    bendOrReconnect: () => user.click(on(ConnectionPart)) && drag(anyHandle(), somewhere()),
    extend: () => user.click(on(oneOf([NodePart, ConnectionPart])), { shift: true }),
    marquee: () => drag({ x: 5, y: 5 }, anywhere()),
    nudge: () => user.key('ArrowDown', { shift: true }),
    rename: () => user.key('F2').domain.directEdit.session && user.type(`name ${below(99)}`),
    collapse: () => toggle('collapsed'),
    hide: () => below(3) === 0 && toggle('hidden'),
    remove: () => user.key('Delete'),
    undo: () => user.undo(),
    redo: () => user.undo().undo().redo(),
  };
  return () => oneOf(Object.entries(steps));
}

function pictureOf({ scene }) {
  return scene
    .resting()
    .map(({ part, figure, origin, extent }) => ({ id: part.id, figure, origin, extent }));
}

function expectSound(user, outline) {
  const { store, notation } = user.domain;
  const records = [...viewsWithin(store, 'main')];
  for (const viewer of [user.canvas, outline]) {
    const parts = [...subtreeOf(viewer.contents)].slice(1);
    expect(idsOf(parts)).toEqual(records.map(({ id }) => id));
    const isTrue = (part, at) =>
      part.model === records[at] && part.isActive && viewer.registry.byModel(part.modelId) === part;
    expect(parts.every(isTrue)).toBe(true);
    expect([...viewer.registry.all]).toHaveLength(records.length + 2);
    expect(viewer.selection.parts.every((part) => part.isActive && part.isSelectable)).toBe(true);
  }
  expect(outline.rows.map(({ visual }) => visual.text)).toEqual(
    records.map((record) => notation.nameOf(record, store)),
  );
  expect(idsOf(outline.selection.parts)).toEqual(idsOf(user.canvas.selection.parts));
  for (const { id, parent, source, target } of records) {
    const ends = [source, target].filter(Boolean);
    expect(
      ends.every((end) => ancestorsOf(store, end).includes(parent)),
      `${id} is beside its ends`,
    ).toBe(true);
  }
  expect([feedbackOf(user), user.canvas.scene.lifted().length, user.notices]).toEqual([[], 0, []]);
  expect(JSON.stringify(pictureOf(user.canvas), null, 1)).toBe(
    JSON.stringify(withDiagram(user.domain, 'main', pictureOf), null, 1),
  );
  expect(serializeDocument(parseDocument(user.save()))).toBe(user.save());
}

test.each(Array.from({ length: WALKS }, (_, at) => at + 1))(
  'random walk %i keeps records, parts, picture and file in step',
  (seed) => {
    ids.count = 0;
    const user = stage(START);
    const { outline } = attachOutline(user.editor, 20);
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
        expectSound(user, outline);
      }
    } catch (error) {
      error.message += `\nAfter: ${story.join(', ')}`;
      throw error;
    }

    const last = user.save();
    let depth = 0;
    for (; user.domain.stack.canUndo; depth++) user.undo();
    expect(depth).toBeGreaterThan(0);
    expect(user.save()).toBe(first);
    expectSound(user, outline);
    for (; depth > 0; depth--) user.redo();
    expect(user.save()).toBe(last);
  },
);
