import {
  keysInOrder,
  withoutUndefined,
  type DiagramRecord,
  type RecordId,
  type Transaction,
} from '@armature/model';
import { isA } from '@armature/uml/model';
import type { Studio } from './studio';

export interface SequenceDiagram extends Pick<DiagramRecord, 'id' | 'name' | 'order' | 'imported'> {
  /** It becomes the diagram's owner. */
  readonly interaction: RecordId;
  /** From left to right. Any others follow them. By default they are in the model's order. */
  readonly lifelines?: readonly RecordId[] | undefined;
}

function orderLifelines(tx: Transaction, interaction: RecordId, first: readonly RecordId[]): void {
  const siblings = tx.ownedBy(interaction);
  const rankOf = (id: RecordId): number => (first.includes(id) ? first.indexOf(id) : first.length);
  const lifelines = siblings
    .filter((one) => isA(one, 'Lifeline'))
    .toSorted((a, b) => rankOf(a.id) - rankOf(b.id));
  const runs = lifelines.map(({ order }) => ({ order, count: 1 }));
  keysInOrder(runs, siblings).forEach(([order] = [], index) => {
    if (order) tx.set(lifelines[index]?.id ?? '', { order });
  });
}

/** Adds the whole drawn diagram of an interaction that the studio's model has. */
export function drawSequence(studio: Studio, diagram: SequenceDiagram): Promise<void> {
  const { interaction, lifelines = [], ...rest } = diagram;
  return studio.addDerived(
    withoutUndefined({ ...rest, kind: 'diagram', type: 'sequence', parent: interaction }),
    (tx) => orderLifelines(tx, interaction, lifelines),
  );
}
