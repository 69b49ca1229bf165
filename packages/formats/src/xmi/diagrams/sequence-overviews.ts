// A sequence diagram for each interaction of a model that comes with no diagram.

import type { SequenceDiagram } from '@armature/drafting';
import { derivedId, type ModelReader } from '@armature/model';
import { elementsOf, elementsWithin, isA, ownerOf } from '@armature/uml/model';
import type { Warnings } from '../warnings';

/** Of lifelines and messages. A count, and not time, so that a file always gives the same diagrams. */
const MOST_IN_ALL = 3000;

export type SequenceOverview = Omit<SequenceDiagram, 'order'>;

export function sequenceOverviewsOf(model: ModelReader, warnings: Warnings): SequenceOverview[] {
  let left = MOST_IN_ALL;
  return [...elementsWithin(model)].flatMap((interaction) => {
    const lifelines = isA(interaction, 'Interaction')
      ? elementsOf(model, interaction, 'lifeline')
      : [];
    if (lifelines.length === 0) return [];
    const name = interaction.name || ownerOf(model, interaction)?.name || 'Interaction';
    const size = lifelines.length + elementsOf(model, interaction, 'message').length;
    if (size > left) {
      warnings.add('undrawnInteraction', name);
      return [];
    }
    left -= size;
    return { id: derivedId(interaction.id, 'overview'), name, interaction: interaction.id };
  });
}
