import { followLink, safeUrl, typedUrl } from '@armature/core';
import { centerOf } from '@armature/geometry';
import { describe, expect, test } from 'vitest';
import { USUAL, edge, node, rect, select, stage } from '../stage';
import { boundsOf, painted, run } from './support';

const MOD = { mod: true };

describe('VIEW-8 stacking', () => {
  const pile = [node('A', 0, 0), node('Far', 500, 500), node('B', 20, 20), node('C', 40, 40)];

  test.each([
    ['order.front', 'A', 'Far B C A'],
    ['order.forward', 'A', 'Far B A C'],
    ['order.backward', 'B', 'B A Far C'],
    ['order.back', 'C', 'C A Far B'],
  ])('%s of %s gives %s', (id, name, order) => {
    expect(painted(run(select(stage(pile), name), id)).join(' ')).toBe(order);
  });

  test('with nothing to pass, no step is added', () => {
    const user = run(run(select(stage(pile), 'C'), 'order.front'), 'order.forward');
    expect(user.domain.stack.canUndo).toBe(false);
  });

  test('a line stays in front of its ends, unless it was sent back itself', () => {
    const user = run(select(stage(), 'A'), 'order.front');
    expect(painted(user).slice(-2)).toEqual(['A', 'ab']);
    run(select(user, 'ab'), 'order.back');
    expect(painted(run(select(user, 'B'), 'order.front'))).toEqual([
      'ab',
      'C',
      'Box',
      'Inner',
      'A',
      'B',
    ]);
  });

  test('of two overlapping containers, the front one covers the other’s children', () => {
    const container = { type: 'container', width: 300, height: 200 };
    const user = stage([
      node('Back', 0, 0, container),
      node('Front', 100, 50, container),
      node('Covering', 160, 120, { parent: 'Front' }),
      node('Covered', 120, 90, { parent: 'Back' }),
    ]);
    const overCovered = centerOf(user.part('Covered').bounds);
    expect(painted(user)).toEqual(['Back', 'Covered', 'Front', 'Covering']);
    expect(user.click(overCovered).selected).toEqual(['Front']);

    run(user, 'order.back');
    expect(painted(user)).toEqual(['Front', 'Covering', 'Back', 'Covered']);
    expect(user.click(overCovered).selected).toEqual(['Covered']);
    expect(user.click({ x: 280, y: 185 }).selected).toEqual(['Back']);
  });
});

describe('lining up', () => {
  test('aligns across parents, and by what is seen of a turned shape', () => {
    const user = stage([...USUAL, node('Turned', 0, 0, { rotation: 90 })]);
    run(select(user, 'Turned', 'A', 'Inner'), 'align.left');
    expect([user.node('A').bounds.x, user.node('Turned').outline.bounds.x]).toEqual([420, 420]);
  });

  test('distributes with equal gaps between shapes of different sizes', () => {
    const row = [
      node('L', 0, 0),
      node('M', 130, 9, { width: 20 }),
      node('N', 160, 0),
      node('R', 560, 0),
    ];
    const user = run(select(stage(row), 'R', 'L', 'N', 'M'), 'distribute.x');
    expect(boundsOf(user, 'L', 'M', 'N', 'R').map(({ x }) => x)).toEqual([0, 220, 340, 560]);
  });

  test('matches both sizes at once, as far as each type allows', () => {
    const user = stage([...USUAL, node('Bar', 0, 0, { type: 'bar', height: 8 })]);
    run(select(user, 'A', 'Bar', 'Box'), 'match.size');
    expect(boundsOf(user, 'A', 'Bar')).toEqual([rect(100, 100, 280, 200), rect(0, 0, 280, 8)]);
  });
});

describe('turning', () => {
  const bent = edge('bent', 'A', 'B', {
    bendpoints: [{ x: 200, y: 20 }],
    sourcePort: { x: 0.25, y: 0 },
  });

  test('one shape turns about its centre', () => {
    const user = select(stage(), 'A').key('r', { alt: true });
    expect(user.node('A').outline.bounds).toEqual(rect(130, 70, 60, 120));
  });

  test('a group turns as one body, and four turns bring it back', () => {
    const user = select(stage([...USUAL, bent]), 'A', 'B').key('g', MOD);
    const before = user.save();
    run(user, 'rotate.right');
    expect(user.canvas.selectedViews[0].bounds).toEqual(rect(280, -80, 60, 420));
    expect(user.node('A').outline.bounds).toEqual(rect(280, -80, 60, 120));
    expect(user.connection('bent').bendpoints).toEqual([{ x: 420, y: 20 }]);
    for (let turn = 1; turn < 4; turn++) run(user, 'rotate.right');
    expect(user.save()).toBe(before);
  });

  test('a flip mirrors places, shapes, bends and ports, and a second undoes it', () => {
    const user = select(stage([...USUAL, bent]), 'A', 'B');
    const before = user.save();
    user.key('H', { shift: true });
    expect(user.node('A').model).toMatchObject({ x: 400, style: { flipX: true } });
    expect(user.connection('bent').model).toMatchObject({
      bendpoints: [{ x: 420, y: 20 }],
      sourcePort: { x: 0.75, y: 0 },
    });
    expect(user.key('H', { shift: true }).save()).toBe(before);
  });
});

describe('collapsing', () => {
  test('shrinks a container to its title, ends connections on it, and comes back the same', () => {
    const user = select(stage([...USUAL, edge('in', 'C', 'Inner')]), 'Box');
    const before = user.save();
    user.key('Home', MOD);
    const box = user.part('Box').bounds;
    expect([box.x, box.y, box.width, box.height < 40]).toEqual([400, 300, 96, true]);
    expect(painted(user)).not.toContain('Inner');
    expect(user.connection('in').tipAt('target').x).toBeLessThan(box.x + box.width);
    expect(user.connection('in').tipAt('target').y).toBeLessThanOrEqual(box.y + box.height + 0.01);

    user.open(user.save());
    expect(select(user, 'Box').key('End', MOD).save()).toBe(before);
  });

  test('a lane shrinks to its title band', () => {
    const lane = node('Lane', 0, 0, { type: 'swimlane', width: 400, height: 140 });
    const user = select(stage([lane, node('In', 50, 20, { parent: 'Lane' })]), 'Lane');
    expect(run(user, 'collapse').part('Lane').bounds).toEqual(rect(0, 0, 30, 140));
  });

  test('one that came collapsed expands to hold its contents', () => {
    const shut = node('Shut', 0, 0, { type: 'container', collapsed: true });
    const user = select(stage([shut, node('In', 200, 100, { parent: 'Shut' })]), 'Shut');
    expect(run(user, 'expand').part('Shut').bounds).toEqual(rect(0, 0, 336, 176));
  });
});

test('a copied style replaces the look of shapes and lines, and leaves them their form', () => {
  const style = { fill: '#ff0000', stroke: '#00ff00', bold: true };
  const round = node('Round', 0, 200, { type: 'container', style: { dash: 'dotted' } });
  const user = stage([...USUAL, node('Model', 0, 0, { style }), round]);
  run(select(user, 'Model'), 'style.copy');
  run(select(user, 'Round', 'ab'), 'style.paste');
  expect(user.part('Round').style).toMatchObject({ ...style, dash: 'solid', radius: 8 });
  expect(user.part('ab').style).toMatchObject({ stroke: '#00ff00', endArrow: 'arrow' });
});

describe('links', () => {
  test.each([
    ['example.com/a b', 'https://example.com/a%20b'],
    ['localhost:8080', 'https://localhost:8080/'],
    [' HTTP://Example.com ', 'http://example.com/'],
    ['me@example.com', 'mailto:me@example.com'],
    ['just words', undefined],
    ['javascript:void(0)', undefined],
  ])('typing %j gives %s', (typed, url) => {
    expect(typedUrl(typed)).toBe(url);
  });

  test.each(['javascript:0', ' java\nscript:0', 'data:text/html,hi', 'file:///a', '//example.com'])(
    '%j is never opened',
    (url) => {
      const [user, opened] = [stage(), []];
      followLink(user.editor, { url }, (address) => opened.push(address));
      expect([safeUrl(url), opened, user.notices.length]).toEqual([undefined, [], 1]);
    },
  );

  test('one to a diagram shows it, or says that it is missing', () => {
    const user = run(stage(), 'diagram.add');
    followLink(user.editor, { diagram: 'main' }, () => {});
    expect(user.editor.diagramId).toBe('main');
    followLink(user.editor, { diagram: 'gone' }, () => {});
    expect(user.notices).toEqual([expect.stringContaining('not in this document')]);
  });
});
