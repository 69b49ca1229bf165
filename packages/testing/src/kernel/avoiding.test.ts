import { ConnectionPart, NodePart, actionsOf, runAction } from '@armature/core';
import {
  boundsOfPoints,
  containsRect,
  distanceToPolyline,
  inflate,
  intersects,
  lengthOf,
  polylineTouchesRect,
  segmentsOf,
} from '@armature/geometry';
import { create, destroy, set } from '@armature/model';
import { describe, expect, test } from 'vitest';
import { HeadlessEditor } from '../headless';
import { recordsOf, routingScene, seededRandom } from './routing-scenes';
import { change, edge, node, select, stage } from './stage';

const line = (id, source, target, more = {}) =>
  edge(id, source, target, { router: 'avoiding', ...more });

/** The lines are made by a command, as a user's are. */
function drawn(nodes, lines) {
  const user = stage(nodes);
  change(user, ...lines.map(create));
  return user;
}

const partsOf = (user) => user.canvas.scene.resting().map(({ part }) => part);
const linesOf = (user) => partsOf(user).filter((part) => part instanceof ConnectionPart);
const routesOf = (user) => Object.fromEntries(linesOf(user).map((part) => [part.id, part.route]));
const routeOf = (user, id) => user.connection(id).route;
const enters = (route, box) => polylineTouchesRect(route, inflate(box, -0.1));
const run = (user, id) =>
  runAction(
    user.editor,
    actionsOf(user.editor).find((action) => action.id === id),
  );

function reopened(user) {
  const again = new HeadlessEditor();
  again.open(user.save());
  return again;
}

/** Each line that runs into a shape that is no container, or has a slanted segment. */
function faultsOf(user) {
  const shapes = partsOf(user).filter((part) => part instanceof NodePart && !part.isContainer);
  return linesOf(user).flatMap(({ id, route }) => [
    ...shapes.filter(({ bounds }) => enters(route, bounds)).map((shape) => `${id} in ${shape.id}`),
    ...segmentsOf(route)
      .filter(([a, b]) => a.x !== b.x && a.y !== b.y)
      .map(() => `${id} slants`),
  ]);
}

/** Pairs of lines that lie on each other for some way. */
function overlapsOf(user) {
  const segments = linesOf(user).flatMap(({ id, route }) =>
    segmentsOf(route).map((segment) => ({ id, box: boundsOfPoints(segment) })),
  );
  const shared = (a, b, at, size) =>
    Math.min(a[at] + a[size], b[at] + b[size]) - Math.max(a[at], b[at]);
  const coincide = (a, b) =>
    (a.height + b.height === 0 && Math.abs(a.y - b.y) < 1 && shared(a, b, 'x', 'width') > 0) ||
    (a.width + b.width === 0 && Math.abs(a.x - b.x) < 1 && shared(a, b, 'y', 'height') > 0);
  return segments.flatMap((a) =>
    segments.filter((b) => a.id < b.id && coincide(a.box, b.box)).map((b) => `${a.id} ${b.id}`),
  );
}

const ROW = [node('A', 100, 200), node('M', 350, 190, { height: 100 }), node('B', 600, 200)];

describe('ROUTE-4 the avoiding router', () => {
  test('goes round a shape by the shorter way, with the fewest bends', () => {
    expect(routeOf(drawn(ROW, [line('ab', 'A', 'B')]), 'ab')).toEqual([
      { x: 160, y: 200 },
      { x: 160, y: 170 },
      { x: 660, y: 170 },
      { x: 660, y: 200 },
    ]);
  });

  test('is straight where it can be, and steps midway where it cannot', () => {
    const nodes = [node('A', 100, 100), node('B', 400, 110), node('C', 100, 300)];
    const ports = { sourcePort: { x: 1, y: 0.5 }, targetPort: { x: 0, y: 0.75 } };
    const user = drawn(nodes, [line('ab', 'A', 'B'), line('cb', 'C', 'B', ports)]);
    expect(routeOf(user, 'ab')).toHaveLength(2);
    expect(routeOf(user, 'cb').map(({ x }) => x)).toEqual([220, 310, 310, 400]);
  });

  test('turns only once it is past a long arrowhead', () => {
    const right = { x: 1, y: 0.5 };
    const more = { sourcePort: right, targetPort: right };
    const user = drawn([node('A', 100, 100), node('B', 100, 300)], [line('ab', 'A', 'B', more)]);
    change(user, set('ab', { style: { arrowSize: 30 } }));
    expect(routeOf(user, 'ab')[2].x).toBeGreaterThanOrEqual(220 + 30 + 6);
  });

  test('also leads a line that ends on another line, and follows that one', () => {
    const nodes = [node('A', 0, 0), node('B', 600, 0), node('O', 300, 200), node('C', 300, 400)];
    const user = drawn(nodes, [line('ab', 'A', 'B'), line('rider', 'C', 'ab')]);
    expect(faultsOf(user)).toEqual([]);
    user.dragBy('B', 0, 120);
    expect(
      distanceToPolyline(user.connection('rider').tipAt('target'), routeOf(user, 'ab')),
    ).toBeLessThan(0.1);
    expect([faultsOf(user), routesOf(reopened(user))]).toEqual([[], routesOf(user)]);
  });

  test('passes through its bendpoints, and still round the shapes', () => {
    const bendpoints = [
      { x: 300, y: 400 },
      { x: 550, y: 100 },
    ];
    const user = drawn(ROW, [line('ab', 'A', 'B', { bendpoints })]);
    for (const point of bendpoints) expect(distanceToPolyline(point, routeOf(user, 'ab'))).toBe(0);
    expect(faultsOf(user)).toEqual([]);
  });

  test('crosses the containers of its ends and no others, and stays in the one that holds both', () => {
    const box = (id, x) => node(id, x, 100, { type: 'container', width: 200, height: 300 });
    const small = { width: 100, height: 40 };
    const user = drawn(
      [
        box('Left', 0),
        box('Middle', 300),
        box('Right', 600),
        node('A', 50, 60, { parent: 'Left', ...small }),
        node('Wall', 6, 130, { parent: 'Left', width: 182, height: 40 }),
        node('A2', 50, 220, { parent: 'Left', ...small }),
        node('B', 50, 60, { parent: 'Right', ...small }),
      ],
      [line('ab', 'A', 'B'), line('aa', 'A', 'A2')],
    );
    expect(faultsOf(user)).toEqual([]);
    expect(enters(routeOf(user, 'ab'), user.node('Middle').bounds)).toBe(false);
    expect(containsRect(user.node('Left').bounds, boundsOfPoints(routeOf(user, 'aa')))).toBe(true);
  });

  test('crosses the swimlanes between its ends, round what is in them, with its label off their borders', () => {
    const lanes = [0, 1, 2, 3].map((at) =>
      node(`Lane${at}`, 0, 150 * at, { type: 'swimlane', width: 700, height: 150 }),
    );
    const steps = [
      node('A', 200, 45, { parent: 'Lane0' }),
      node('M', 200, 45, { parent: 'Lane1' }),
      node('B', 200, 45, { parent: 'Lane3' }),
    ];
    const user = drawn([...lanes, ...steps], [line('ab', 'A', 'B', { label: 'skips' })]);
    expect(faultsOf(user)).toEqual([]);
    expect(boundsOfPoints(routeOf(user, 'ab')).width).toBeLessThan(50);
    const { labelBounds } = user.connection('ab');
    expect(lanes.some(({ id }) => containsRect(user.node(id).bounds, labelBounds))).toBe(true);
  });

  const walledIn = (door) => [
    node('A', 0, 200),
    node('B', 400, 200),
    node('North', 300, 100, { width: 320, height: 20 }),
    node('South', 300, 340, { width: 320, height: 20 }),
    node('West', 300, 100, { width: 20, height: 260 }),
    node('East', 600, 120 + door, { width: 20, height: 240 }),
  ];

  test('squeezes through the only gap, however far round that is', () => {
    expect(faultsOf(drawn(walledIn(2), [line('ab', 'A', 'B')]))).toEqual([]);
  });

  test('falls back to ROUTE-3 where there is no way round, until one opens', () => {
    const user = drawn(walledIn(0), [line('ab', 'A', 'B')]);
    const plain = stage([...walledIn(0), edge('ab', 'A', 'B', { router: 'orthogonal' })]);
    expect(routeOf(user, 'ab')).toEqual(routeOf(plain, 'ab'));
    change(user, destroy('East'));
    expect(faultsOf(user)).toEqual([]);
  });

  test('starts beyond a label beneath a shape', () => {
    const user = drawn(
      [node('Customer', 145, 0, { type: 'actor', width: 30 }), node('B', 100, 300)],
      [line('ab', 'Customer', 'B')],
    );
    expect(polylineTouchesRect(routeOf(user, 'ab'), { x: 135, y: 64, width: 50, height: 14 })).toBe(
      false,
    );
  });

  test.each([
    { seed: 1, reach: 12, gap: 30 },
    { seed: 2, reach: 200, gap: 30 },
    { seed: 3, reach: 30, gap: 2 },
  ])(
    'crosses none of 200 shapes with 300 connections, as they move about: %o',
    (options) => {
      const { nodes, edges } = recordsOf(
        routingScene({ shapes: 200, connections: 300, ...options }),
      );
      const user = drawn(nodes, edges);
      expect(faultsOf(user)).toEqual([]);

      const random = seededRandom(options.seed);
      for (let moves = 0; moves < 25;) {
        const { id, bounds } = user.node(`n${random(200)}`);
        const to = { ...bounds, x: bounds.x + random(400) - 200, y: bounds.y + random(400) - 200 };
        const near = user.canvas.scene.resting(inflate(to, options.gap));
        if (near.some(({ part }) => part instanceof NodePart && part.id !== id)) continue;
        change(user, set(id, { x: to.x, y: to.y }));
        moves++;
      }
      expect(faultsOf(user)).toEqual([]);
      expect(routesOf(reopened(user))).toEqual(routesOf(user));
      if (options.reach === 12) expect(overlapsOf(user)).toEqual([]);
    },
    60_000,
  );
});

describe('lines among themselves', () => {
  test('ends on one side fan out evenly, without crossing, and close up when one goes', () => {
    const targets = [0, 1, 2].map((at) => node(`T${at}`, 500, 100 + 100 * at));
    const lines = targets.map(({ id }) =>
      line(`to${id}`, id, 'Hub', { sourcePort: { x: 0, y: 0.5 } }),
    );
    const walls = [node('Up', 100, 400), node('Down', 100, 560)];
    const user = drawn([node('Hub', 100, 470, { height: 80 }), ...walls, ...targets], lines);
    const levels = () => linesOf(user).map((part) => part.tipAt('target').y);
    expect(levels()).toEqual([490, 510, 530]);
    expect(overlapsOf(user)).toEqual([]);
    expect(linesOf(user).flatMap((part) => user.canvas.routing.jumpsOf(part))).toEqual([]);
    change(user, destroy('toT0'));
    expect(levels()).toEqual([500, 520]);
  });

  test('the horizontal one of two crossing lines jumps, while the other is there', () => {
    const nodes = [node('W', 0, 200), node('E', 400, 200), node('N', 200, 0), node('S', 200, 400)];
    const user = drawn(nodes, [line('we', 'W', 'E'), line('ns', 'N', 'S')]);
    const arcsOf = (id) =>
      partsOf(user) &&
      user.part(id).visual.figure.children[0].path.filter(([step]) => step === 'C').length;
    expect([arcsOf('we'), arcsOf('ns')]).toEqual([2, 0]);
    change(user, set('we', { style: { jumps: false } }));
    expect([arcsOf('we'), arcsOf('ns')]).toEqual([0, 2]);
    change(user, destroy('we'));
    expect(arcsOf('ns')).toBe(0);
  });

  test.each(['avoiding', 'orthogonal', 'straight'])(
    'A→B and B→A stay apart, and as they were, through a delete and its undo (%s)',
    (router) => {
      const lines = [line('ab', 'A', 'B', { router }), line('ba', 'B', 'A', { router })];
      const user = drawn([node('A', 100, 100), node('B', 400, 100)], lines);
      const before = routesOf(user);
      expect(overlapsOf(user)).toEqual([]);
      select(user, 'ab').key('Delete').undo();
      expect(routesOf(user)).toEqual(before);
    },
  );

  test.each(['avoiding', 'orthogonal'])(
    'a node joined to itself gets a loop outside it, which can be picked (%s)',
    (router) => {
      const user = drawn([node('A', 100, 100)], [line('aa', 'A', 'A', { router })]);
      const route = routeOf(user, 'aa');
      expect(lengthOf(route)).toBeGreaterThan(60);
      expect(faultsOf(user)).toEqual([]);
      expect(user.click(route[2]).selected).toEqual(['aa']);
    },
  );

  test('arrowheads stay apart between shapes that barely overlap', () => {
    const user = stage([node('A', 0, 0), node('B', 100, 200), node('C', 400, 100)]);
    for (const ends of ['AB', 'BA', 'AB', 'CB'])
      change(user, create(line(ends + linesOf(user).length, ends[0], ends[1])));
    const tips = linesOf(user).flatMap(({ route }) => [route[0], route.at(-1)]);
    expect(
      tips.filter((a) => tips.some((b) => a !== b && Math.hypot(a.x - b.x, a.y - b.y) < 9.9)),
    ).toEqual([]);
  });

  test('a line from a container to what it holds is hidden while it is collapsed', () => {
    const box = node('Box', 0, 0, { type: 'container', width: 300, height: 200 });
    const user = drawn([box, node('A', 90, 90, { parent: 'Box' })], [line('in', 'Box', 'A')]);
    expect(containsRect(user.node('Box').bounds, boundsOfPoints(routeOf(user, 'in')))).toBe(true);
    change(user, set('Box', { collapsed: true }));
    expect(linesOf(user)).toEqual([]);
  });

  test('a loop takes a corner that is free', () => {
    const user = drawn([node('A', 100, 100), node('B', 200, 30)], [line('aa', 'A', 'A')]);
    expect(faultsOf(user)).toEqual([]);
  });
});

describe('as shapes move', () => {
  const scene = () =>
    drawn(
      [
        node('A', 100, 200),
        node('B', 600, 200),
        node('M', 350, 400),
        node('C', 100, 600),
        node('D', 600, 700),
      ],
      [line('ab', 'A', 'B'), line('cd', 'C', 'D')],
    );

  test('a line gives way during the drag, is saved as shown, and comes back when the way is clear', () => {
    const user = scene();
    const before = routesOf(user);
    user.press('M').moveBy(0, -190);
    const shown = routeOf(user, 'ab');
    expect(enters(shown, user.node('M').bounds)).toBe(false);
    user.release();
    expect(user.connection('ab').model.route).toEqual(shown);
    expect(routeOf(user, 'cd')).toEqual(before.cd);
    user.dragBy('M', 0, 190);
    expect(routesOf(user)).toEqual(before);
  });

  test('a cancelled drag leaves no trace, and one undo takes back the move with its routes', () => {
    const user = scene();
    const [routes, file] = [routesOf(user), user.save()];
    user.press('M').moveBy(0, -190).key('Escape').release();
    expect([routesOf(user), user.save()]).toEqual([routes, file]);
    user.dragBy('M', 0, -190).undo();
    expect([routesOf(user), user.save()]).toEqual([routes, file]);
  });

  test('of 300 lines, those far from the move and from its lines hold still', () => {
    const { nodes, edges } = recordsOf(
      routingScene({ seed: 4, shapes: 200, connections: 300, reach: 12, gap: 30 }),
    );
    const user = drawn(nodes, edges);
    for (const id of [edges[0].source, edges[1].source, edges[2].target]) {
      const [before, { bounds }] = [routesOf(user), user.node(id)];
      change(user, set(id, { x: bounds.x + 25, y: bounds.y + 25 }));
      const moved = linesOf(user).filter(
        (part) =>
          String(part.route.map(Object.values)) !== String(before[part.id].map(Object.values)),
      );
      const affected = moved.filter((part) =>
        polylineTouchesRect(before[part.id], inflate(bounds, 70)),
      );
      const ends = new Set(affected.flatMap(({ model }) => [model.source, model.target]));
      expect(affected.length).toBeGreaterThan(0);
      expect(
        moved.filter(({ model }) => !ends.has(model.source) && !ends.has(model.target)),
      ).toEqual([]);
    }
  });

  test('a line whose ends move together keeps its shape, even in a drag too large to route live', () => {
    const { nodes, edges } = recordsOf(
      routingScene({ seed: 5, shapes: 40, connections: 60, reach: 8, gap: 30 }),
    );
    const user = drawn(nodes, edges);
    const moved = Object.fromEntries(
      Object.entries(routesOf(user)).map(([id, route]) => [
        id,
        route.map(({ x, y }) => ({ x: expect.closeTo(x + 40), y })),
      ]),
    );
    user.canvas.viewport.reveal(user.node('n0').bounds);
    user.key('a', { mod: true }).press('n0').moveBy(40, 0, { mod: true });
    expect(routeOf(user, 'e7')).toEqual(moved.e7);
    user.release({ mod: true });
    expect(routesOf(user)).toEqual(moved);
  });

  test('redo of a delete gives exactly what the delete gave, bend points included', () => {
    const nodes = [node('A', 0, 0), node('B', 200, 150), node('C', 400, 300)];
    const bent = line('ac', 'A', 'C', { bendpoints: [{ x: 160, y: 330 }] });
    const user = drawn(nodes, [line('ab', 'A', 'B'), line('bc', 'B', 'C'), bent]);
    const before = [user.save(), routesOf(user)];
    select(user, 'B').key('Delete');
    const after = [user.save(), routesOf(user)];
    expect([user.undo().save(), routesOf(user)]).toEqual(before);
    expect([user.redo().save(), routesOf(user)]).toEqual(after);
  });
});

describe('saved routes', () => {
  const odd = [
    { x: 160, y: 260 },
    { x: 160, y: 500 },
    { x: 660, y: 500 },
    { x: 660, y: 260 },
  ];

  test('are shown as they are, though the router would do better, until it is asked to', () => {
    const user = stage([...ROW, node('Far', 900, 0), line('ab', 'A', 'B', { route: odd })]);
    user.dragBy('Far', 30, 0);
    expect(routeOf(user, 'ab')).toEqual(odd);
    run(select(user, 'ab'), 'line.reroute');
    expect(lengthOf(routeOf(user, 'ab'))).toBeLessThan(lengthOf(odd));
  });

  test.each([undefined, odd.map(({ x, y }) => ({ x, y: y + 50 }))])(
    'one that is missing or no longer fits is found on opening, with no change to undo (%#)',
    (route) => {
      const user = stage([...ROW, line('ab', 'A', 'B', { route })]);
      expect(faultsOf(user)).toEqual([]);
      expect(user.connection('ab').tipAt('source')).toEqual({ x: 160, y: 200 });
      expect(user.domain.stack.isDirty).toBe(false);
    },
  );

  test('are kept on a thin shape that lies aslant', () => {
    const nodes = [node('A', 100, 400), node('B', 400, 100, { height: 2, rotation: 30 })];
    const user = drawn(
      [...nodes, node('C', 700, 400)],
      [line('ab', 'A', 'B'), line('cb', 'C', 'B')],
    );
    user.dragBy('A', 300, 200).dragBy('C', -260, 50);
    for (const id of ['ab', 'cb']) {
      const tip = user.connection(id).tipAt('target');
      expect(distanceToPolyline(tip, user.node('B').outline.corners, true)).toBeLessThan(0.1);
    }
    expect(routesOf(reopened(user))).toEqual(routesOf(user));
  });

  test('go when the line gets another router, and turn round with it', () => {
    const user = select(drawn(ROW, [line('ab', 'A', 'B')]), 'ab');
    const route = routeOf(user, 'ab');
    run(user, 'line.reverse');
    expect(user.connection('ab').model).toMatchObject({ source: 'B', route: route.toReversed() });
    run(user, 'line.straight');
    expect(user.connection('ab').model.route).toBeUndefined();
  });
});

describe('dragging a segment', () => {
  const ports = { sourcePort: { x: 1, y: 0.5 }, targetPort: { x: 0, y: 0.5 } };
  const pairs = (route) => route.map(({ x, y }) => [x, y]);

  describe.each(['avoiding', 'orthogonal'])('%s', (router) => {
    test('BEND-1 moves it whole, by its handle or anywhere along it, in one step', () => {
      const user = drawn(
        [node('A', 100, 100), node('B', 400, 300)],
        [line('ab', 'A', 'B', { router, ...ports })],
      );
      user.dragBy({ x: 310, y: 170 }, 40, 15);
      expect(pairs(routeOf(user, 'ab'))).toEqual([
        [220, 130],
        [350, 130],
        [350, 330],
        [400, 330],
      ]);
      user.dragBy(user.handle('segment 1'), -90, 0);
      expect(routeOf(user, 'ab').map(({ x }) => x)).toEqual([220, 260, 260, 400]);
      expect(routeOf(user.undo(), 'ab')[1].x).toBe(350);
    });

    test('BEND-2 a straight line shifts, then goes round the outside, and is straight again when put back', () => {
      const user = select(
        drawn([node('A', 100, 100), node('B', 400, 100)], [line('ab', 'A', 'B', { router })]),
        'ab',
      );
      user.dragBy(user.handle('segment 0'), 0, 18);
      expect(pairs(routeOf(user, 'ab'))).toEqual([
        [220, 148],
        [400, 148],
      ]);
      user.dragBy(user.handle('segment 0'), 0, 72);
      expect(pairs(routeOf(user, 'ab'))).toEqual([
        [160, 160],
        [160, 220],
        [460, 220],
        [460, 160],
      ]);
      user.dragBy(user.handle('segment 1'), 0, -88);
      expect(user.connection('ab').model.bendpoints).toBeUndefined();
    });
  });

  test('a segment that was placed by hand follows an end that is resized, and goes if that covers it', () => {
    const bendpoints = [
      { x: 250, y: 30 },
      { x: 250, y: 230 },
    ];
    const user = drawn(
      [node('A', 0, 0), node('B', 400, 200)],
      [line('ab', 'A', 'B', { bendpoints })],
    );
    change(user, set('A', { y: 100, height: 80 }));
    expect(pairs(routeOf(user, 'ab'))).toEqual([
      [120, 140],
      [250, 140],
      [250, 230],
      [400, 230],
    ]);
    change(user, set('A', { width: 300 }));
    expect(faultsOf(user)).toEqual([]);
  });

  test('a segment that was placed by hand stretches when an end moves', () => {
    const user = drawn([node('A', 100, 100), node('B', 400, 300)], [line('ab', 'A', 'B', ports)]);
    user.dragBy({ x: 310, y: 170 }, 40, 0).dragBy('A', 0, 80);
    expect(pairs(routeOf(user, 'ab'))).toEqual([
      [220, 210],
      [350, 210],
      [350, 330],
      [400, 330],
    ]);
  });
});

describe('labels', () => {
  const pair = [node('A', 100, 200), node('B', 600, 200)];
  const boxOf = (user, id) => user.connection(id).labelBounds;

  test('slide along their line, sit on it when near, and keep their place when it moves', () => {
    const user = drawn(pair, [line('ab', 'A', 'B', { label: 'uses' })]);
    user.dragBy({ x: 410, y: 230 }, -95, 6);
    expect(user.connection('ab').model.labelPosition).toEqual({ along: 0.25 });
    user.dragBy({ x: 315, y: 230 }, 0, -20).dragBy('B', 100, 0);
    expect(user.connection('ab').model.labelPosition).toEqual({ along: 0.25, across: 20 });
  });

  test('that were placed by hand are passed by a new line', () => {
    const placed = line('ab', 'A', 'B', { label: 'depends on', labelPosition: { along: 0.5 } });
    const user = drawn([...pair, node('C', 100, 0), node('D', 600, 400)], [placed]);
    const ports = { sourcePort: { x: 1, y: 0.5 }, targetPort: { x: 0, y: 0.5 } };
    change(user, create(line('cd', 'C', 'D', ports)));
    expect(polylineTouchesRect(routeOf(user, 'cd'), boxOf(user, 'ab'))).toBe(false);
  });

  test('make way for a shape that covers them but not their line', () => {
    const nodes = [node('A', 0, 0), node('B', 0, 400), node('C', 400, 200)];
    const user = drawn(nodes, [line('ab', 'A', 'B', { label: 'a rather long label here' })]);
    change(user, set('C', { x: 80 }));
    expect(intersects(boxOf(user, 'ab'), user.node('C').bounds)).toBe(false);
  });

  test('stay put when their line gets another colour, and move when their text grows', () => {
    const nodes = [node('If', 100, 200, { type: 'diamond' }), node('B', 900, 200)];
    const user = stage([...nodes, edge('yes', 'If', 'B', { label: 'Yes' })]);
    change(user, set('yes', { style: { stroke: '#ff0000' } }));
    expect(user.connection('yes').model.labelPosition).toBeUndefined();
    change(user, set('yes', { style: { fontSize: 30 } }));
    expect(user.connection('yes').model.labelPosition).toMatchObject({ automatic: true });
  });

  test('make way for a new line', () => {
    const user = drawn(
      [...pair, node('N', 350, 0), node('S', 350, 400)],
      [line('ab', 'A', 'B', { label: 'uses' })],
    );
    change(user, create(line('ns', 'N', 'S')));
    expect(polylineTouchesRect(routeOf(user, 'ns'), boxOf(user, 'ab'))).toBe(false);
  });

  test('start next to a decision that they answer, and beside a line that is too short for them', () => {
    const nodes = [
      node('If', 100, 200, { type: 'diamond' }),
      node('B', 900, 200),
      node('C', 100, 292),
    ];
    const user = drawn(nodes, [
      line('yes', 'If', 'B', { label: 'Yes' }),
      line('no', 'If', 'C', { label: 'No' }),
    ]);
    expect(boxOf(user, 'yes').x).toBeLessThan(250);
    expect(polylineTouchesRect(routeOf(user, 'no'), boxOf(user, 'no'))).toBe(false);
  });

  test('start clear of shapes and of each other', () => {
    const nodes = [...pair, node('M', 370, 210, { width: 80, height: 40 })];
    const lines = ['ab', 'ab2', 'ab3'].map((id) => edge(id, 'A', 'B', { label: 'depends on' }));
    const user = drawn(nodes, lines);
    const boxes = [
      ...lines.map(({ id }) => boxOf(user, id)),
      ...nodes.map(({ id }) => user.node(id).bounds),
    ];
    expect(boxes.filter((a) => boxes.some((b) => a !== b && intersects(a, b)))).toEqual([]);
  });
});

describe('connection points', () => {
  const pair = [node('A', 100, 100), node('B', 400, 300)];

  test('ROUTE-1 an end that is put on one is fixed there, and floats again when put inside', () => {
    const user = stage(pair).choose('connector').drag({ x: 188, y: 158 }, { x: 402, y: 316 });
    const made = () => linesOf(user)[0];
    expect(made().model).toMatchObject({
      router: 'avoiding',
      sourcePort: { x: 0.75, y: 1 },
      targetPort: { x: 0, y: 0.25 },
    });
    expect([made().tipAt('source'), made().tipAt('target')]).toEqual([
      { x: 190, y: 160 },
      { x: 400, y: 315 },
    ]);
    user.key('Escape').drag(user.handle('target'), 'B');
    expect(made().model.targetPort).toBeUndefined();
  });

  test('can be added, removed and reset', () => {
    const user = select(stage(pair), 'A');
    run(user, 'tool.ports');
    user.click({ x: 112, y: 103 }).click({ x: 160, y: 101 });
    const { ports } = user.node('A').model;
    expect(ports).toContainEqual({ x: 0.06, y: 0 });
    expect(ports).not.toContainEqual({ x: 0.5, y: 0 });
    run(user, 'ports.reset');
    expect(user.node('A').model.ports).toBeUndefined();
  });
});
