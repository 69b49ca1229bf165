import { ORIGIN, samePoint, type Point, type Size } from '@armature/geometry';
import { finish, mapInSteps, type Fields, type Steps } from '@armature/model';
import { visibleBounds } from '../arranging/boxes';
import { combine, type Command } from '../commands/command';
import { NodePart } from '../diagram/node-part';
import { outermost } from '../parts/ancestry';
import type { EditPart } from '../parts/edit-part';
import type { AlignmentEdge } from '../parts/requests';
import { movingSet } from '../tools/moving-set';

// Each of these asks the parts' policies, just as a gesture does. The last part is the primary.

/** Asks each part for its command, and combines the answers. */
export function* combining<Part extends EditPart>(
  parts: readonly Part[],
  commandOf: (part: Part) => Command | undefined,
  label?: string,
): Steps<Command | undefined> {
  return combine(yield* mapInSteps(parts, commandOf), label);
}

/** A part may have gone with one before it, as a line's label does with a shape at its end. */
function unlessGone({ modelId = '' }: EditPart, deletion: Command): Command {
  const execute: Command['execute'] = (tx) => tx.get(modelId) && deletion.execute(tx);
  return { ...deletion, members: undefined, execute };
}

export function deleting(parts: readonly EditPart[]): Steps<Command | undefined> {
  const request = { kind: 'delete', parts } as const;
  // From the end, where the store's lists are cheapest to shorten.
  return combining(outermost(parts).toReversed(), (part) => {
    const deletion = part.commandFor(request);
    return deletion && unlessGone(part, deletion);
  });
}

export function deleteCommand(parts: readonly EditPart[]): Command | undefined {
  return finish(deleting(parts));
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

export function nudging(selected: readonly EditPart[], delta: Point): Steps<Command | undefined> {
  const parts = movingSet(selected).withConnections;
  return combining(parts, (part) => part.commandFor({ kind: 'move', parts, delta }));
}

export function nudgeCommand(parts: readonly EditPart[], delta: Point): Command | undefined {
  return finish(nudging(parts, delta));
}

/** The nodes among the parts that lie in no other of them. The last is the primary. */
export function outermostNodes(parts: readonly EditPart[]): NodePart[] {
  return outermost(parts.filter((part) => part instanceof NodePart));
}

export function alignCommand(parts: readonly EditPart[], edge: AlignmentEdge): Command | undefined {
  const nodes = outermostNodes(parts);
  const primary = nodes.at(-1);
  if (!primary || nodes.length < 2) return undefined;
  const reference = visibleBounds(primary);
  return combine(
    nodes.map((node) => node.commandFor({ kind: 'align', parts: nodes, edge, reference })),
  );
}

/** Gives each node a width, a height or both, by moving its right and bottom edges. */
function resizeCommand(
  nodes: readonly NodePart[],
  size: Partial<Size>,
  label?: string,
): Command | undefined {
  const resizes = nodes.map((node) => {
    const { resizes: freedom = 'both' } = node.type;
    const growth = (dimension: keyof Size): number | undefined => {
      const length = freedom === 'both' || freedom === dimension ? size[dimension] : undefined;
      return length === undefined ? undefined : length - node.restingBounds[dimension];
    };
    const [width, height] = [growth('width'), growth('height')];
    const direction = { x: Number(width !== undefined), y: Number(height !== undefined) };
    if (samePoint(direction, ORIGIN)) return undefined;
    const sizeDelta = { width: width ?? 0, height: height ?? 0 };
    return node.commandFor({ kind: 'resize', parts: nodes, direction, sizeDelta });
  });
  return combine(resizes, label);
}

export function resizeToCommand(
  nodes: readonly NodePart[],
  dimension: 'width' | 'height',
  length: number,
  label?: string,
): Command | undefined {
  return resizeCommand(nodes, { [dimension]: length }, label);
}

export function matchSizeCommand(
  parts: readonly EditPart[],
  dimension: 'width' | 'height' | 'size',
): Command | undefined {
  const nodes = outermostNodes(parts);
  const bounds = nodes.at(-1)?.restingBounds;
  if (!bounds || nodes.length < 2) return undefined;
  const size = dimension === 'size' ? bounds : { [dimension]: bounds[dimension] };
  return resizeCommand(nodes, size, `Match ${dimension}`);
}
