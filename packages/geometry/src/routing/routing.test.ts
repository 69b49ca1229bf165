import { describe, expect, test } from 'vitest';
import {
  Lanes,
  boxOutline,
  distance,
  distanceToPolyline,
  ellipseOutline,
  freeEnd,
  inflate,
  intersects,
  outlineAnchor,
  outlineCorners,
  pointIn,
  polygonOutline,
  polylineTouchesRect,
  routeManually,
  routeOrthogonally,
  segmentsOf,
} from '..';

const box = (x, y, width = 120, height = 60) => ({ outline: boxOutline({ x, y, width, height }) });
const ellipse = (x, y, width = 120, height = 80) => ({
  outline: ellipseOutline({ x, y, width, height }),
});
const SIDES = [
  { x: 0.5, y: 0 },
  { x: 1, y: 0.5 },
  { x: 0.5, y: 1 },
  { x: 0, y: 0.5 },
];
const diamond = (x, y, width = 120, height = 80) => ({
  outline: polygonOutline(SIDES.map((at) => pointIn({ x, y, width, height }, at))),
});
const withPort = (end, at) => ({ ...end, port: pointIn(end.outline.bounds, at) });
const spell = (line) => line.map(({ x, y }) => `${Math.round(x)},${Math.round(y)}`).join(' ');
const solve = (router, source, target, more) => router({ source, target, bendpoints: [], ...more });

describe('ROUTE-1 an anchor', () => {
  test.each([
    [box, '100,100'],
    [ellipse, '85,85'],
    [diamond, '75,75'],
  ])('lies where the ray from the centre meets the outline (%#)', (shape, expected) => {
    expect(spell([outlineAnchor(shape(0, 0, 100, 100).outline, { x: 300, y: 300 })])).toBe(
      expected,
    );
  });

  test('aims at the adjacent bendpoint, else at the far centre, unless it is on a port', () => {
    expect(spell(solve(routeManually, box(0, 0), box(300, 0)))).toBe('120,30 300,30');
    expect(
      spell(
        solve(routeManually, box(0, 0), withPort(box(300, 0), SIDES[0]), {
          bendpoints: [{ x: 60, y: -90 }],
        }),
      ),
    ).toBe('60,0 60,-90 360,0');
  });

  test.each([box, ellipse, diamond])('is the centre for degenerate input (%#)', (shape) => {
    expect(outlineAnchor(shape(0, 0, 20, 20).outline, { x: 10, y: 10 })).toEqual({ x: 10, y: 10 });
    expect(outlineAnchor(shape(5, 5, 0, 0).outline, { x: 90, y: 10 })).toEqual({ x: 5, y: 5 });
  });
});

describe('ROUTE-2 the manual router', () => {
  test('joins bendpoints in order', () => {
    const bendpoints = [
      { x: 60, y: 200 },
      { x: 360, y: 200 },
    ];
    expect(spell(solve(routeManually, box(0, 0), box(300, 0), { bendpoints }))).toBe(
      '60,60 60,200 360,200 360,60',
    );
  });

  test('fans out 10 apart on alternate sides, whichever way a line runs', () => {
    const levels = (a, b) =>
      [0, 1, 2, 3].map((fanIndex) => solve(routeManually, a, b, { fanIndex })[0].y);
    expect(levels(box(0, 0), box(300, 0))).toEqual([30, 40, 20, 50]);
    expect(levels(box(300, 0), box(0, 0))).toEqual([30, 40, 20, 50]);
  });

  test('loops a self-connection, on a diamond from tip to tip', () => {
    const loop = (shape) => spell(solve(routeManually, shape, shape, { isLoop: true }));
    expect(loop(box(0, 0))).toBe('120,15 140,15 140,-20 90,-20 90,0');
    expect(loop(diamond(0, 0))).toBe('120,40 140,40 140,-20 60,-20 60,0');
  });
});

describe('ROUTE-3 the orthogonal router', () => {
  test.each([
    [
      'lets an ellipse give, to meet a diamond’s tip',
      ellipse(0, 0),
      diamond(5, 140),
      '65,80 65,140',
    ],
    ['joins overlapping sides straight', box(0, 0), box(200, 10), '120,35 200,35'],
    ['joins close neighbours straight', box(0, 0), box(126, 0), '120,30 126,30'],
    ['goes down from a side to a top', diamond(0, 0), box(180, 150), '120,40 240,40 240,150'],
    [
      'does so whatever the proportions',
      box(0, 0, 40, 200),
      box(180, 300, 300, 30),
      '40,100 330,100 330,300',
    ],
    [
      'leaves a diamond sideways on the way up',
      diamond(180, 150),
      box(0, 0),
      '180,190 60,190 60,60',
    ],
    [
      'centres two bends where one would be cramped',
      box(0, 0),
      box(200, 50),
      '120,30 160,30 160,80 200,80',
    ],
    ['reaches a container from inside', box(40, 70), box(0, 0, 300, 200), '40,100 0,100'],
    [
      'leaves room for arrowheads when it doubles back',
      withPort(box(0, 0), SIDES[3]),
      withPort(box(200, 100), SIDES[1]),
      '0,30 -20,30 -20,80 340,80 340,130 320,130',
    ],
  ])('%s', (_what, source, target, expected) => {
    expect(spell(solve(routeOrthogonally, source, target))).toBe(expected);
  });

  test('runs a fan side by side round a corner', () => {
    const fan = [0, 1, 2].map((fanIndex) =>
      spell(solve(routeOrthogonally, box(0, 0), box(180, 150), { fanIndex })),
    );
    expect(fan).toEqual([
      '120,30 240,30 240,150',
      '120,40 230,40 230,150',
      '120,20 250,20 250,150',
    ]);
  });

  test('keeps middle segments apart, whatever the order in which the routes came', () => {
    const zigzag = (from, to) => [
      { x: 0, y: from },
      { x: 100, y: from },
      { x: 100, y: to },
      { x: 200, y: to },
    ];
    const routes = {
      a: zigzag(0, 100),
      b: zigzag(20, 120),
      c: zigzag(110, 200),
      alone: zigzag(300, 400),
    };
    for (const order of [Object.keys(routes), Object.keys(routes).reverse()]) {
      const lanes = new Lanes();
      for (const owner of order) {
        lanes.claim(owner, routes[owner]);
        lanes.settle();
      }
      expect(
        Object.entries(routes).map(([owner, route]) => lanes.separate(owner, route)[1].x),
      ).toEqual([105, 95, 105, 100]);
    }
  });
});

describe('random problems', () => {
  function* problems(count, { isAwkward }) {
    let state = 20_240_607;
    const below = (limit) => (state = (state * 48_271) % 2_147_483_647) % limit;
    const point = () => ({ x: below(40) * 10 + below(2) * 0.25, y: below(400) });
    const size = () => (isAwkward ? [0, 1, 5, 60, 400][below(5)] : 30 + below(120));
    const end = () => {
      const { x, y } = point();
      if (isAwkward && below(6) === 0) return freeEnd({ x, y });
      const shape = [box, ellipse, diamond][below(3)](x, y, size(), size());
      return below(3) === 0 ? withPort(shape, SIDES[below(4)]) : shape;
    };
    for (let index = 0; index < count; index++) {
      const [source, isLoop] = [end(), isAwkward && below(10) === 0];
      const bendpoints = Array.from({ length: isAwkward ? below(3) : 0 }, point);
      yield {
        source,
        target: isLoop ? source : end(),
        bendpoints,
        isLoop,
        fanIndex: isAwkward ? below(4) : 0,
      };
    }
  }

  test('ROUTE-1, ROUTE-3 every route is finite and meets its bendpoints; right angles are exact', () => {
    for (const problem of problems(1500, { isAwkward: true })) {
      const [manual, square] = [routeManually(problem), routeOrthogonally(problem)];
      const isSound = (route) =>
        route.length > 1 &&
        route.every(({ x, y }) => Number.isFinite(x + y)) &&
        problem.bendpoints.every((point) => distanceToPolyline(point, route) < 1e-5);
      const isSquare = segmentsOf(square).every(
        ([a, b]) => Math.min(Math.abs(a.x - b.x), Math.abs(a.y - b.y)) < 1e-5,
      );
      expect([isSound(manual), isSound(square), isSquare], JSON.stringify(problem)).toEqual([
        true,
        true,
        true,
      ]);
    }
  });

  test('ROUTE-3 between separate shapes it ends on their outlines, leaves by 10 and crosses neither', () => {
    for (const problem of problems(1500, { isAwkward: false })) {
      const { source, target } = problem;
      if (intersects(inflate(source.outline.bounds, 20), target.outline.bounds)) continue;
      const route = routeOrthogonally(problem);
      for (const [{ outline }, line] of [
        [source, route],
        [target, route.toReversed()],
      ]) {
        const story = JSON.stringify({ problem, route });
        expect(distanceToPolyline(line[0], outlineCorners(outline), true), story).toBeLessThan(0.5);
        expect(distance(line[0], line[1]), story).toBeGreaterThan(9.999);
        expect(polylineTouchesRect(line.slice(1), inflate(outline.bounds, -1.01)), story).toBe(
          false,
        );
      }
    }
  });
});

test('ROUTE-3 a line between two ports that nearly face each other steps aside halfway', () => {
  const [below, above] = [withPort(box(5, 200), SIDES[0]), withPort(box(0, 0), SIDES[2])];
  expect(spell(solve(routeOrthogonally, below, above))).toBe('65,200 65,130 60,130 60,60');
});

test('ROUTE-3 a line steps aside rather than miss a diamond’s tip', () => {
  expect(spell(solve(routeOrthogonally, box(0, 0), diamond(400, 20)))).toBe(
    '120,30 260,30 260,60 400,60',
  );
});
