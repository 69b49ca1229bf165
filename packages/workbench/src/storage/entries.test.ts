import { expect, test } from 'vitest';
import { tallyOf } from './entries';

const node = (id, parent, rest = {}) => ({ id, kind: 'node', parent, x: 0, y: 0, ...rest });

test('a class is one shape, and so is each shape in a container or a region', () => {
  const records = [
    node('class', 'diagram', { element: 'Order' }),
    node('attributes', 'class', { y: 30 }),
    node('row', 'attributes', { element: 'total' }),
    node('container', 'diagram'),
    node('box', 'container'),
    node('state', 'diagram', { element: 'Busy' }),
    node('region', 'state'),
    node('substate', 'region', { element: 'Waiting', x: 20, y: 20 }),
    { id: 'line', kind: 'edge', parent: 'diagram' },
  ];
  expect(tallyOf(records)).toEqual({ shapes: 5, lines: 1 });
});
