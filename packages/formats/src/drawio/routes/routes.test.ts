import { expect, test } from 'vitest';
import { edge, model, open, point, vertex, waypoints } from '../../../test/support';

const ORTHOGONAL = 'edgeStyle=orthogonalEdgeStyle;jettySize=auto;orthogonalLoop=1;';
const DIAGONAL = [300, 200, 100, 60];
const BESIDE = [300, 20, 100, 60];

/** An edge from a box of 100 by 60 at the origin. */
async function connect(style: string, { to = DIAGONAL, from = '', via = [], target = 'b' } = {}) {
  const { route, record } = await open(
    model(
      vertex('a', undefined, { style: from }),
      vertex('b', to),
      edge('e', { source: 'a', target, style, inside: waypoints(...via) }),
    ),
  );
  return { line: route('e').join(' '), ...record('e') };
}

test.for([
  ['a straight edge, through its waypoints', '', { via: [[350, 30]] }, '100,30 350,30 350,200'],
  ['one corner between diagonal shapes', ORTHOGONAL, {}, '100,30 350,30 350,200'],
  [
    'a jog halfway between shapes side by side',
    ORTHOGONAL,
    { to: BESIDE },
    '100,30 200,30 200,50 300,50',
  ],
  [
    'a waypoint that is level with neither shape',
    ORTHOGONAL,
    { via: [[150, 111]] },
    '50,60 50,111 150,111 150,230 300,230',
  ],
  [
    'a waypoint level with both shapes',
    ORTHOGONAL,
    {
      to: BESIDE,
      via: [
        [200, 25],
        [200, 25],
      ],
    },
    '100,25 300,25',
  ],
  [
    'waypoints below the source',
    ORTHOGONAL,
    {
      via: [
        [20, 150],
        [380, 150],
      ],
    },
    '20,60 20,150 380,150 380,200',
  ],
  [
    'a waypoint half a unit off a fixed end',
    `${ORTHOGONAL}entryX=0.505;entryY=0`,
    {
      via: [
        [351, 30],
        [351, 100],
      ],
    },
    '100,30 350.5,30 350.5,200',
  ],
  [
    'fixed ends that face the same way',
    `${ORTHOGONAL}exitX=0.5;exitY=0;entryX=0.5;entryY=0`,
    {},
    '50,0 50,-20 350,-20 350,200',
  ],
  [
    'a port constraint',
    ORTHOGONAL,
    { to: [0, 200, 100, 60], from: 'portConstraint=eastwest' },
    /^0,30 -20,30 /,
  ],
  ['an elbow', 'edgeStyle=elbowEdgeStyle', {}, '100,30 200,30 200,230 300,230'],
  [
    'an upright elbow',
    'edgeStyle=elbowEdgeStyle;elbow=vertical',
    { via: [[200, 90]] },
    '50,60 50,90 350,90 350,200',
  ],
  ['an entity relation', 'edgeStyle=entityRelationEdgeStyle', {}, '100,30 130,30 270,230 300,230'],
  ['a segment edge', 'edgeStyle=segmentEdgeStyle', {}, '100,30 350,30 350,200'],
  ['a loop', ORTHOGONAL, { target: 'a' }, '100,20 120,20 120,40 100,40'],
  [
    'an activation bar',
    '',
    { from: 'perimeter=orthogonalPerimeter', via: [[350, 10]] },
    /^100,10 /,
  ],
  [
    'a lifeline',
    '',
    { from: 'shape=umlLifeline;perimeter=lifelinePerimeter', via: [[350, 55]] },
    /^50,55 /,
  ],
  ['a fixed end with an offset', 'exitX=1;exitY=0;exitDy=7;exitPerimeter=0', {}, /^100,7 /],
  ['a fixed end on a turned shape', 'exitX=1;exitY=0.5', { from: 'direction=south' }, /^50,60 /],
  [
    'a fixed end on a flipped shape',
    'exitX=0;exitY=0.25;exitPerimeter=0',
    { from: 'flipH=1' },
    /^100,15 /,
  ],
  ['a fixed end on a rotated shape', 'exitX=1;exitY=0.5', { from: 'rotation=90' }, /^50,80 /],
  ['a fixed end moved onto the perimeter', 'exitX=1;exitY=1', { from: 'rhombus' }, /^75,45 /],
])('the line is as drawn for %s', async ([, style, options, expected]) => {
  const { line } = await connect(style, options);
  expect(line).toMatch(typeof expected === 'string' ? new RegExp(`^${expected}$`) : expected);
});

test('an edge that our router draws alike stays free to follow its shapes', async () => {
  const found = await connect(ORTHOGONAL, { to: [300, 0, 100, 60] });
  expect(found.router).toBe('orthogonal');
  expect([found.bendpoints, found.sourcePort, found.targetPort]).toEqual([
    undefined,
    undefined,
    undefined,
  ]);
});

test('a curve leans toward its waypoints, and with none is straight', async () => {
  expect(await connect('curved=1', { via: [[350, 30]] })).toMatchObject({
    router: 'curved',
    bendpoints: [{ x: 350, y: 30 }],
  });
  expect((await connect('curved=1', { to: [300, 0, 100, 60] })).line).toBe('100,30 300,30');
});

test('the branches of a tree keep their common trunk', async () => {
  const style = `${ORTHOGONAL}exitX=0.5;exitY=1;entryX=0.5;entryY=0`;
  const branches = [200, 400].flatMap((x) => [
    vertex(`n${x}`, [x, 160, 100, 60]),
    edge(`e${x}`, { source: 'a', target: `n${x}`, style }),
  ]);
  const { route } = await open(model(vertex('a'), ...branches));
  expect(route('e200').join(' ')).toBe('50,60 50,110 250,110 250,160');
  expect(route('e400').join(' ')).toBe('50,60 50,110 450,110 450,160');
});

test('points inside a container are measured from it, and an edge can end on an edge', async () => {
  const inside = point('sourcePoint', 0, 0) + point('targetPoint', 40, 40) + waypoints([40, 0]);
  const { route, record } = await open(
    model(
      vertex('box', [100, 100, 200, 200]),
      edge('e', { parent: 'box', inside }),
      edge('tie', { target: 'e', inside: point('sourcePoint', 0, 0) }),
    ),
  );
  expect(route('e').join(' ')).toBe('100,100 140,100 140,140');
  expect(record('tie').target).toBe(record('e').id);
  expect(route('tie').join(' ')).toBe('0,0 140,100');
});
