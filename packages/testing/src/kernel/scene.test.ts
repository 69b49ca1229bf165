import {
  ConnectionPart,
  NodePart,
  arrowheads,
  extentOf,
  nodeTypes,
  pathFigure,
} from '@armature/core';
import {
  containsRect,
  inflate,
  intersects,
  rectPath,
  translateRect,
  unionOfAll,
} from '@armature/geometry';
import { ROUTERS, create, destroy, set } from '@armature/model';
import { afterEach, expect, test, vi } from 'vitest';
import { gridOf } from './grid-scene';
import { seededRandom } from './routing-scenes';
import { change, edge, idsOf, node, rect, stage } from './stage';

afterEach(() => vi.restoreAllMocks());

const LABELS = ['A', 'Two\nlines', 'A label that is far too long for its shape', 'x\n'.repeat(9)];

/** Every type of shape and of arrowhead, in random styles. */
function medley(seed) {
  const random = seededRandom(seed);
  const pick = (items) => items[random(items.length)];
  const { config } = stage([]).domain;
  const types = config.distinct(nodeTypes).map(({ id }) => id);
  const heads = config.distinct(arrowheads).map(({ id }) => id);
  const styleOf = () => ({
    strokeWidth: pick([1, 1, 4]),
    fontSize: pick([9, 13, 40]),
    labelPlacement: pick(['inside', 'inside', 'inside', 'below']),
    align: pick(['left', 'center']),
    wrap: pick([true, false]),
  });
  const nodes = types.map((type, at) =>
    node(`n${at}`, random(3000), random(2000), {
      type,
      label: pick([...LABELS, [{ text: 'Big', size: 60 }], [{ text: 'a\nb', rule: true }]]),
      rotation: pick([0, 0, 0, 30]),
      style: styleOf(),
    }),
  );
  const edges = heads.map((endArrow, at) =>
    edge(`e${at}`, pick(nodes).id, pick(nodes).id, {
      router: pick(ROUTERS),
      label: pick([undefined, 'Label']),
      style: { ...styleOf(), endArrow, startArrow: pick(heads), radius: pick([0, 20]) },
    }),
  );
  return stage([...nodes, ...edges]);
}

test.each([1, 2, 3])('a box that is found without drawing holds all the ink (%i)', (seed) => {
  const visuals = medley(seed).canvas.scene.resting();
  expect(visuals.length).toBeGreaterThan(60);
  for (const { part, extent, figure, origin } of visuals) {
    const ink = extentOf(figure);
    if (!ink) continue;
    const where = JSON.stringify([part.model, extent, ink]);
    // The box of a rule has half its width at either end, where it has no ink.
    expect(containsRect(inflate(extent, 0.5), translateRect(ink, origin)), where).toBe(true);
  }
});

test('a long line is found along its way, and not in the empty part of its box', () => {
  const user = stage([
    node('A', 0, 0),
    node('B', 3000, 2000),
    edge('ab', 'A', 'B', { label: 'Far off', labelPosition: { along: 0.5, across: 300 } }),
  ]);
  const { scene } = user.canvas;
  const foundIn = (region) => idsOf(scene.resting(region).map(({ part }) => part));
  expect(foundIn(rect(1550, 1020, 20, 20))).toEqual(['ab']);
  expect(foundIn(inflate(user.connection('ab').labelBounds, -4))).toEqual(['ab']);
  expect(foundIn(rect(2500, 200, 200, 200))).toEqual([]);
});

test('the index answers as a plain search does, through small and large changes', () => {
  const random = seededRandom(7);
  const placed = (id) =>
    node(id, random(9000) - 3000, random(6000), { width: random(20) ? 100 : 4000, label: '' });
  const ids = Array.from({ length: 1500 }, (_, at) => `n${at}`);
  const user = stage(ids.map(placed));
  const { scene } = user.canvas;
  for (const count of [1, 30, 700, 3, 1500, 10]) {
    const chosen = new Set(Array.from({ length: count }, () => ids[random(ids.length)]));
    const editOf = (id) => {
      if (!user.domain.store.get(id)) return create(placed(id));
      return random(3) ? set(id, { x: random(9000), y: random(6000) }) : destroy(id);
    };
    change(user, ...[...chosen].map(editOf));
    scene.settle(random(50));
    const all = user.canvas.contents.children.map(({ visual }) => visual);
    const region = rect(random(6000), random(4000), 1500, 900);
    expect(scene.bounds).toEqual(unionOfAll(all.map(({ extent }) => extent)));
    expect(idsOf(scene.resting(region).map(({ part }) => part))).toEqual(
      idsOf(all.filter(({ extent }) => intersects(extent, region)).map(({ part }) => part)),
    );
  }
});

test('opening a diagram draws no part, and seeing it from afar lays out no text', () => {
  const spies = [NodePart, ConnectionPart].map(({ prototype }) => vi.spyOn(prototype, 'draw'));
  const visuals = stage(gridOf(200)).canvas.scene.resting();
  const kindsAt = (least) => new Set(visuals.map((visual) => visual.figureDownTo(least).kind));
  expect(kindsAt(20)).toEqual(new Set(['path']));
  expect(spies.map((spy) => spy.mock.calls.length)).toEqual([0, 0]);
  expect(kindsAt(2)).toEqual(new Set(['group']));
});

test('nodes that look alike share a body, unless their type reads the record', () => {
  const type = (id, fillOf) => ({
    id,
    name: id,
    size: { width: 10, height: 10 },
    figure: (context) => pathFigure(rectPath(context.box), { fill: fillOf(context) }),
  });
  const extensions = nodeTypes.of(
    type('plain', () => '#000'),
    type('nosy', ({ record }) => record.label),
  );
  const user = stage(
    ['plain', 'nosy'].flatMap((id) =>
      ['#111', '#222'].map((label) => node(id + label, 0, 0, { type: id, label })),
    ),
    { extensions },
  );
  const bodyOf = (id) => user.node(id).draw().figure.children[0];
  expect(bodyOf('plain#111')).toBe(bodyOf('plain#222'));
  expect([bodyOf('nosy#111').fill, bodyOf('nosy#222').fill]).toEqual(['#111', '#222']);
});

test('a shape that is drawn by its contents is drawn again when they go', () => {
  const pool = node('Pool', 0, 0, { type: 'pool', width: 400, height: 200 });
  const user = stage([pool, node('Inner', 40, 40, { parent: 'Pool' })]);
  const full = user.part('Pool').visual.figure;
  change(user, destroy('Inner'));
  expect(user.part('Pool').visual.figure).toEqual(stage([pool]).part('Pool').visual.figure);
  expect(user.part('Pool').visual.figure).not.toEqual(full);
});
