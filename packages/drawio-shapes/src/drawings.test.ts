import { Configuration, NodeLook, Notation, extentOf, group } from '@armature/core';
import { containsRect, flatten, inflate, pathBounds, polylinePath } from '@armature/geometry';
import { Store } from '@armature/model';
import { describe, expect, test } from 'vitest';
import { drawings, drawioShapes, lineShapes } from '.';
import { heads } from './heads';
import { path } from './kit/paths';

const notation = new Notation(new Configuration(drawioShapes), { width: (text) => text.length });
const typed = (id: string) => drawings.find((drawing) => drawing.id === `drawio.${id}`);

/** The type is asked directly, since the kernel would put a stand-in for a faulty answer. */
function answersOf(type, width, height, own = {}) {
  const style = notation.styleOf({ kind: 'node', type: type.id, style: own });
  const box = { x: 0, y: 0, width, height };
  const context = { box, style, record: {}, model: new Store(), textFigure: () => undefined };
  return {
    figure: type.figure(context),
    outline: type.outline?.(context),
    label: type.labelBox(context),
  };
}

function isFiniteThroughout(value): boolean {
  if (typeof value === 'number') return Number.isFinite(value);
  return typeof value !== 'object' || Object.values(value).every(isFiniteThroughout);
}

/** Every number set to one value, and every flag turned round. */
function oddParams({ params }, number: number) {
  const odd = (usual) =>
    typeof usual === 'number' ? number : typeof usual === 'boolean' ? !usual : usual;
  return Object.fromEntries(Object.entries(params).map(([key, usual]) => [key, odd(usual)]));
}

const SIZES = [
  [0, 0],
  [0.001, 900],
  [3, 2],
  [5000, 0],
];
const BLANK = ['drawio.er.anchor', 'drawio.stencil'];

test('no two drawings have one id', () => {
  expect(new Set(drawings.map(({ id }) => id)).size).toBe(drawings.length);
});

test('every drawing is finite at odd sizes, whatever its parameters', () => {
  const faulty = drawings.filter((type) => {
    const styles = [
      {},
      ...[0, -7, 0.5, 1e300].map((n) => ({ params: oddParams(type, n), radius: 9 })),
    ];
    return !SIZES.every(([w, h]) =>
      styles.every((own) => isFiniteThroughout(answersOf(type, w, h, own))),
    );
  });
  expect(faulty.map(({ id }) => id)).toEqual([]);
});

test('every drawing shows, keeps near its box and takes the colour of its line', () => {
  const faulty = drawings.filter((type) => {
    const { width, height } = type.size;
    const { figure } = answersOf(type, width, height, { stroke: '#123456' });
    const extent = extentOf(figure);
    const isNear = extent && containsRect(inflate({ x: 0, y: 0, width, height }, 3.5), extent);
    return !(isNear && JSON.stringify(figure).includes('#123456'));
  });
  expect(faulty.map(({ id }) => id)).toEqual(BLANK);
});

test('every block arrow keeps within a palette’s icon', () => {
  const arrows = drawings.filter(({ id }) => id.includes('arrows2'));
  const faulty = arrows.filter((type) => {
    const [width, height] = [type.size.width / 4, type.size.height / 4];
    const extent = extentOf(answersOf(type, width, height).figure);
    return !containsRect(inflate({ x: 0, y: 0, width, height }, 1), extent);
  });
  expect(arrows.length).toBeGreaterThan(10);
  expect(faulty.map(({ id }) => id)).toEqual([]);
});

test('a parameter of the wrong kind counts as missing', () => {
  const type = typed('basic.patternFillRect');
  const wrong = { fillStyle: 'grid', step: 'x', fillStrokeColor: 'url(#a)', top: 0 };
  expect(answersOf(type, 50, 50, { params: wrong })).toEqual(
    answersOf(type, 50, 50, { params: { fillStyle: 'grid' } }),
  );
});

test.for([
  ['parallelogram', {}, [40, 0]],
  ['parallelogram', { fixedSize: true }, [20, 0]],
  ['hexagon', { size: 0.1 }, [180, 100]],
  ['callout', { size: 40, position2: 0.25 }, [50, 100]],
  ['singleArrow', { arrowWidth: 0.5, arrowSize: 0.25 }, [150, 25]],
  ['arrows2.arrow', { dx: 30, dy: 0.4, notch: 12 }, [12, 50]],
  ['note', { size: 14 }, [200, 14]],
  ['basic.rect', { topRightStyle: 'snip', size: 25 }, [175, 0]],
])('a %s of 200 by 100 with %j has a corner at %j', ([id, params, [x, y]]) => {
  expect(answersOf(typed(id), 200, 100, { params }).outline.corners).toContainEqual({ x, y });
});

test('a label keeps clear of a lid only if it is bounded', () => {
  const labelOf = (params) => answersOf(typed('cylinder3'), 60, 80, { params }).label;
  expect(labelOf({})).toEqual({ x: 0, y: 0, width: 60, height: 80 });
  expect(labelOf({ boundedLbl: true, size: 10 })).toEqual({ x: 0, y: 20, width: 60, height: 57 });
});

test('text that is part of a shape is set in its figure', () => {
  const style = { params: { buttonText: 'Customer' } };
  const record = { kind: 'node', type: 'drawio.er.entity', style };
  const look = new NodeLook(record, { width: 100, height: 40 }, notation, new Store());
  expect(JSON.stringify(look.body())).toContain('"text":"Customer"');
});

test.for(['{', '3', '[null, 7, {"path": 4}, {"path": "L A 1 Z M1e999 0 C1 2", "fill": "url(a)"}]'])(
  'a stencil whose pieces are %s draws nothing unsound',
  (pieces) => {
    const answers = answersOf(typed('stencil'), 50, 50, { params: { pieces, gridWidth: 0 } });
    expect(isFiniteThroughout(answers)).toBe(true);
    expect(JSON.stringify(answers)).not.toContain('url(');
  },
);

test.for([
  ['M0 0 A10 10 0 0 1 20 0', [0, -10, 20, 10]],
  ['M0 0 A1 2 0 0 0 20 0', [0, 0, 20, 20]],
  ['M10 0 A10 10 0 1 1 0 10', [0, 0, 20, 20]],
  ['M10 0 A10 10 0 0 0 0 10', [0, 0, 10, 10]],
  ['M0 0 A20 10 90 0 1 0 40', [0, 0, 10, 40]],
])('the arc %s lies in %j', ([data, box]) => {
  const bounds = Object.values(pathBounds(path(data)));
  expect(bounds.map((length) => Math.round(length) + 0)).toEqual(box);
});

describe('connections', () => {
  const BENT = [
    { x: 0, y: 0 },
    { x: 100, y: 0 },
    { x: 100, y: 100 },
  ];
  const figureOf = (type, route, own = {}) => {
    const style = notation.styleOf({ kind: 'edge', type: type.id, style: own });
    return type.figure({ route, style, path: polylinePath(route), heads: group([]) });
  };

  test.for(lineShapes)('$id is finite on odd routes', (type) => {
    const [a, b] = BENT;
    for (const route of [[a, a], [a, b, a], [a, a, { x: 0.1, y: 0 }], BENT]) {
      for (const number of [0, -7, 1e300]) {
        const own = {
          params: oddParams(type, number),
          startArrow: 'arrow',
          endArrow: 'arrow',
          radius: 10,
        };
        expect(isFiniteThroughout(figureOf(type, route, own))).toBe(true);
      }
    }
  });

  test('a broad arrow keeps its width round a bend, and ends in its head', () => {
    const type = lineShapes.find(({ id }) => id === 'drawio.flexArrow');
    const [corners] = flatten(figureOf(type, BENT, { endArrow: 'arrow' }).path);
    const rounded = corners.map(({ x, y }) => `${Math.round(x)},${Math.round(y)}`).join(' ');
    expect(rounded).toBe('0,5 95,5 95,81 85,81 100,100 116,81 105,81 105,-5 0,-5 0,5');
  });

  test.for(heads)('the $id head reaches its tip and meets its line', (head) => {
    const { figure, inset } = head.draw({ size: 10, color: '#000', strokeWidth: 1 });
    const { x, width } = extentOf(figure);
    expect(x).toBeLessThanOrEqual(-inset);
    expect(x + width).toBeGreaterThanOrEqual(0);
  });
});
