import type { Point } from '@armature/geometry';
import type { Fields } from '@armature/model';
import { combine, type Command } from '../commands/command';
import { NodePart } from '../diagram/node-part';
import { outermost } from '../parts/ancestry';
import type { EditPart } from '../parts/edit-part';
import type { AlignmentEdge } from '../parts/requests';
import { moveCommand, movingSet } from '../tools/moving';

// Each of these asks the parts' policies, just as a gesture does. The last part is the primary.

export function deleteCommand(parts: readonly EditPart[]): Command | undefined {
  // From the end, where the store's lists are cheapest to shorten.
  return combine(parts.map((part) => part.commandFor({ kind: 'delete', parts })).reverse());
}

export function setFieldsCommand(
  label: string,
  parts: readonly EditPart[],
  fields: Fields,
): Command | undefined {
  return combine(
    parts.map((part) => part.commandFor({ kind: 'setFields', fields })),
    label,
  );
}

export function nudgeCommand(parts: readonly EditPart[], delta: Point): Command | undefined {
  return moveCommand({ kind: 'move', parts: movingSet(parts).withConnections, delta });
}

function nodesToArrange(
  parts: readonly EditPart[],
): { nodes: NodePart[]; primary: NodePart } | undefined {
  const nodes = outermost(parts.filter((part) => part instanceof NodePart));
  const primary = nodes.at(-1);
  return primary && nodes.length > 1 ? { nodes, primary } : undefined;
}

export function alignCommand(parts: readonly EditPart[], edge: AlignmentEdge): Command | undefined {
  const { nodes = [], primary } = nodesToArrange(parts) ?? {};
  if (!primary || nodes.some((node) => node.parent !== primary.parent)) return undefined;
  const reference = primary.restingBounds;
  return combine(
    nodes.map((node) => node.commandFor({ kind: 'align', parts: nodes, edge, reference })),
  );
}

/** Gives each node this width or height, by moving its right or bottom edge. */
export function resizeToCommand(
  nodes: readonly NodePart[],
  dimension: 'width' | 'height',
  length: number,
  label?: string,
): Command | undefined {
  const direction = dimension === 'width' ? { x: 1, y: 0 } : { x: 0, y: 1 };
  const resizes = nodes.map((node) => {
    const sizeDelta = { width: 0, height: 0, [dimension]: length - node.restingBounds[dimension] };
    return node.commandFor({ kind: 'resize', parts: nodes, direction, sizeDelta });
  });
  return combine(resizes, label);
}

export function matchSizeCommand(
  parts: readonly EditPart[],
  dimension: 'width' | 'height',
): Command | undefined {
  const { nodes = [], primary } = nodesToArrange(parts) ?? {};
  if (!primary) return undefined;
  return resizeToCommand(nodes, dimension, primary.restingBounds[dimension], `Match ${dimension}`);
}
