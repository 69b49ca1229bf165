import { EXTENT, ORIGIN } from '@armature/geometry';
import { combine, type Command } from '../commands/command';
import type { ViewPart } from '../diagram/view-part';
import type { Action } from '../editor/actions';
import {
  alignCommand,
  matchSizeCommand,
  nudgeCommand,
  outermostNodes,
} from '../editor/selection-commands';
import type { AlignmentEdge } from '../parts/requests';
import { visibleBounds } from './boxes';
import { hasSeparateNodes, onSelectedViews } from './selection-action';

/** Makes the gaps between the shapes equal. The first and the last stay where they are. */
function distributeCommand(views: readonly ViewPart[], axis: 'x' | 'y'): Command | undefined {
  const spans = outermostNodes(views)
    .map((node) => ({ node, box: visibleBounds(node) }))
    .map(({ node, box }) => ({ node, start: box[axis], length: box[EXTENT[axis]] }))
    .sort((a, b) => a.start + a.length / 2 - (b.start + b.length / 2));
  const [first, last] = [spans[0], spans.at(-1)];
  if (!first || !last) return undefined;
  const filled = spans.reduce((sum, { length }) => sum + length, 0);
  const gap = (last.start + last.length - first.start - filled) / (spans.length - 1);

  let next = first.start + first.length + gap;
  const moves = spans.slice(1, -1).map(({ node, start, length }) => {
    const delta = { ...ORIGIN, [axis]: next - start };
    next += length + gap;
    return nudgeCommand([node], delta);
  });
  return combine(moves, 'Distribute');
}

function onNodes(
  least: number,
  command: (views: readonly ViewPart[]) => Command | undefined,
): Pick<Action, 'places' | 'isEnabled' | 'run'> {
  const appliesTo = (views: readonly ViewPart[]): boolean => hasSeparateNodes(views, least);
  return { places: ['arrange'], ...onSelectedViews({ appliesTo, command }) };
}

function align(edge: AlignmentEdge, label: string, key: string): Action {
  return {
    id: `align.${edge}`,
    label,
    keys: [key],
    icon: `align-${edge}`,
    group: 'align',
    ...onNodes(2, (views) => alignCommand(views, edge)),
  };
}

function distribute(axis: 'x' | 'y', label: string, key: string): Action {
  return {
    id: `distribute.${axis}`,
    label,
    keys: [key],
    icon: `distribute-${axis}`,
    group: 'size',
    ...onNodes(3, (views) => distributeCommand(views, axis)),
  };
}

function match(dimension: 'width' | 'height' | 'size'): Action {
  return {
    id: `match.${dimension}`,
    label: `Match ${dimension}`,
    icon: `match-${dimension}`,
    group: 'size',
    ...onNodes(2, (views) => matchSizeCommand(views, dimension)),
  };
}

export const alignActions: Action[] = [
  align('left', 'Align left', 'Alt+A'),
  align('center', 'Align centres', 'Alt+H'),
  align('right', 'Align right', 'Alt+D'),
  align('top', 'Align top', 'Alt+W'),
  align('middle', 'Align middles', 'Alt+V'),
  align('bottom', 'Align bottom', 'Alt+S'),
  distribute('x', 'Distribute horizontally', 'Alt+Shift+H'),
  distribute('y', 'Distribute vertically', 'Alt+Shift+V'),
  match('width'),
  match('height'),
  match('size'),
];
