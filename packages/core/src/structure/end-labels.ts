// The labels that an edge's type gives it, such as roles and multiplicities.

import { pointAlong, scale, type Point, type Polyline, type Size } from '@armature/geometry';
import {
  find,
  randomId,
  type Change,
  type LabelPosition,
  type RecordId,
  type Transaction,
} from '@armature/model';
import { command, type Command } from '../commands/command';
import type { LabelType } from '../diagram/types';
import type { EditDomain } from '../editor/domain';

/** In diagram units. The gap beside the line leaves room for an arrowhead. */
const FROM_SHAPE = 5;
const FROM_LINE = 6;

/** Puts a label of this size clear of the line, and of the shape that the line leaves. */
export function besideEnd(line: Polyline, { end, side }: LabelType, size: Size): LabelPosition {
  const along = end === 'source' ? 0 : 1;
  const away = scale(pointAlong(line, along).heading, end === 'source' ? 1 : -1);
  const isLevel = Math.abs(away.x) >= Math.abs(away.y);
  const [ahead, aside] = isLevel ? [away.x, away.y] : [away.y, away.x];
  const [length, breadth] = isLevel ? [size.width, size.height] : [size.height, size.width];
  const sign = side === 'before' ? -1 : 1;

  // A slanting line drifts across, and the label on that side must give way to all of the drift.
  const slope = ahead === 0 ? 0 : aside / Math.abs(ahead);
  const drift = slope * (slope * sign > 0 ? FROM_SHAPE + length : FROM_SHAPE);
  const forward = Math.sign(ahead) * (FROM_SHAPE + length / 2);
  const across = drift + sign * (FROM_LINE + breadth / 2);
  const offset: Point = isLevel ? { x: forward, y: across } : { x: across, y: forward };
  return { along, offset };
}

function furnishLabels({ notation }: EditDomain, tx: Transaction, id: RecordId): void {
  const { labels: wanted = [] } = notation.edgeType(find(tx, 'edge', id)?.type ?? '');
  const present = tx.viewsIn(id);
  for (const { id: label, type } of present) {
    if (notation.labelType(type) && !wanted.includes(type)) tx.delete(label);
  }
  for (const type of wanted.filter((one) => !present.some((label) => label.type === one))) {
    tx.create({ id: randomId(), kind: 'label', type, parent: id });
  }
}

/** A follow-up: an edge that is new, or has a new type, gets that type's labels. */
export function keepLabels(changes: readonly Change[], domain: EditDomain): Command | undefined {
  const hasLabels = (type: string | undefined): boolean =>
    type !== undefined && domain.notation.edgeType(type).labels !== undefined;
  const edges = changes.filter(
    ({ before, after }) =>
      after?.kind === 'edge' &&
      before?.type !== after.type &&
      (hasLabels(after.type) || hasLabels(before?.type)),
  );
  if (edges.length === 0) return undefined;
  return command('Add labels', (tx) => edges.forEach(({ id }) => furnishLabels(domain, tx, id)));
}
