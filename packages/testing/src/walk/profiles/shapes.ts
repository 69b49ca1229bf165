import type { NodePart } from '@armature/core';
import type { NewRecord } from '@armature/model';
import { USUAL, edge, node, stage } from '../../kernel/stage';
import { actionMove, selecting } from '../moves/commands';
import type { Profile } from '../types';

const DOWNWARD = {
  router: 'orthogonal',
  sourcePort: { x: 0.5, y: 1 },
  targetPort: { x: 0.5, y: 0 },
} as const;

const NESTED: readonly NewRecord[] = [
  node('A', 200, 100),
  node('List', 20, 200, { type: 'column', width: 110, height: 180 }),
  node('Item', 0, 0, { parent: 'List', height: 30 }),
  node('Group', 600, 40, { type: 'group' }),
  node('Member', 0, 0, { parent: 'Group' }),
  node('Tilted', 400, 400, { rotation: 30 }),
  edge('bent', 'A', 'Tilted', { bendpoints: [{ x: 460, y: 130 }] }),
  edge('rider', 'Item', 'bent', { sourcePort: { x: 1, y: 0.5 } }),
  { id: 'tag', kind: 'label', type: 'label', parent: 'bent', label: 'tag' },
];

const LANES: readonly NewRecord[] = [
  ...USUAL.slice(0, 3),
  edge('loose', 'C', undefined, { targetPoint: { x: 300, y: 550 }, router: 'orthogonal' }),
  ...['A', 'B'].map((id) => edge(`lane ${id}`, id, 'C', DOWNWARD)),
];

const AVOIDING: readonly NewRecord[] = [
  ...USUAL.slice(0, 5),
  edge('avoiding', 'A', 'Inner', { router: 'avoiding', label: 'round' }),
  edge('rider', 'C', 'avoiding', { router: 'avoiding' }),
];

const TABLE_ACTIONS = [
  'header',
  'rowAbove',
  'rowBelow',
  'columnLeft',
  'columnRight',
  'deleteRow',
  'deleteColumn',
  'rowUp',
  'rowDown',
].map((name) => `table.${name}`);

function isCell({ parentNode }: NodePart): boolean {
  return parentNode?.parentNode?.model.type === 'table';
}

function isPoolOrLane({ type, parentNode }: NodePart): boolean {
  return (type.lanes ?? parentNode?.type.lanes) !== undefined;
}

export const shapesProfile: Profile = {
  name: 'shapes',
  editor: () => stage([]),
  starts: [
    ...[USUAL, NESTED, LANES, AVOIDING].map((views) => () => stage(views)),
    () =>
      stage([node('A', 500, 100)])
        .choose('table')
        .click({ x: 100, y: 100 }),
    () =>
      stage([node('A', 100, 40)])
        .choose('pool')
        .click({ x: 100, y: 250 }),
  ],
  shapes: [
    'rectangle',
    'rectangle',
    'ellipse',
    'diamond',
    'text',
    'note',
    'actor',
    'container',
    'container',
    'swimlane',
    'pool',
    'column-pool',
    'table',
    'entity-table',
  ],
  lines: ['connector', 'connector', 'arrow', 'curve', 'line'],
  container: 'container',
  texts: ['Name', 'Two\nlines', 'A name that is far too long for the shape that has it', '<b>', ''],
  moves: [
    actionMove('change a table', 3, TABLE_ACTIONS, selecting(isCell, 'table')),
    actionMove('add a lane', 2, ['lane.add'], selecting(isPoolOrLane, 'pool')),
  ],
  rules: [],
};
