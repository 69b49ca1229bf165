// The labels that an edge's type gives it, such as roles and multiplicities.

import { find, randomId, type Change, type RecordId, type Transaction } from '@armature/model';
import { command, type Command } from '../commands/command';
import type { EditDomain } from '../editor/domain';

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
