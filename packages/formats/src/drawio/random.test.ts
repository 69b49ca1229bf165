import fc from 'fast-check';
import { expect, test } from 'vitest';
import { edge, model, open, point, vertex, waypoints } from '../../test/support';

const id = fc.constantFrom('0', '1', 'a', 'b', 'c', 'd', 'e', '', 'gone');
const number = fc.oneof(
  fc.integer({ min: -20, max: 300 }),
  fc.constantFrom(0, 0.5, 1, -1, 1e-9, 1e30, NaN),
);

const NUMERIC_KEYS =
  'exitX exitY entryX entryY exitDx rotation size startSize endSize arcSize fontSize strokeWidth spacing jettySize segment width tabHeight fillOpacity wallThickness';
const ENTRIES = [
  'ellipse rhombus triangle swimlane group text image rounded=1 curved=1 html=1 horizontal=0 flipH=1',
  'direction=north labelPosition=left whiteSpace=wrap exitPerimeter=0 strokeColor=inherit',
  'shape=table shape=tableRow shape=partialRectangle shape=umlLifeline shape=umlFrame shape=folder',
  'shape=flexArrow shape=unknown perimeter=lifelinePerimeter perimeter=orthogonalPerimeter',
  'edgeStyle=orthogonalEdgeStyle edgeStyle=elbowEdgeStyle edgeStyle=entityRelationEdgeStyle edgeStyle=segmentEdgeStyle',
].join(' ');

const style = fc
  .array(
    fc.oneof(
      fc.constantFrom(...ENTRIES.split(' ')),
      fc.tuple(fc.constantFrom(...NUMERIC_KEYS.split(' ')), number).map((pair) => pair.join('=')),
    ),
    { size: 'medium', maxLength: 14 },
  )
  .map((entries) => entries.join(';'));

const common = {
  parent: id,
  style,
  value: fc.constantFrom(
    '',
    'a b',
    '<hr><p style="font-size:0;margin:1e9px">a</p>',
    '<font size=x>b',
  ),
  collapsed: fc.constantFrom(0, 0, 0, 1),
};
const spot = fc.tuple(number, number);
const inside = fc
  .tuple(
    fc.subarray(['sourcePoint', 'targetPoint', 'offset']),
    spot,
    fc.array(spot, { maxLength: 3 }),
  )
  .map(([roles, at, via]) => roles.map((role) => point(role, ...at)).join('') + waypoints(...via));

const cell = fc.oneof(
  fc
    .tuple(
      id,
      fc.tuple(number, number, number, number),
      fc.record({ ...common, inside, relative: fc.nat(1) }),
    )
    .map((parts) => vertex(...parts)),
  fc
    .tuple(id, fc.record({ ...common, inside, source: id, target: id, x: number, y: number }))
    .map((parts) => edge(...parts)),
);

test('any tangle of cells opens, loses none, draws with finite numbers, and can be written back', async () => {
  const opensWhole = async (cells: string[]) => {
    const { records, write } = await open(model(...cells));
    const isView = ({ kind }) => ['node', 'edge', 'label'].includes(kind);
    expect(records.filter(isView)).toHaveLength(cells.length);
    const again = await open(await write('drawio'));
    expect(again.records.filter(isView)).toHaveLength(cells.length);
    expect(again.warnings.join()).not.toMatch(/more than once|is missing|inside themselves/);
    expect(await write('svg')).not.toMatch(/NaN|Infinity/);
  };
  await fc.assert(fc.asyncProperty(fc.array(cell), opensWhole), { seed: 7, numRuns: 150 });
});
