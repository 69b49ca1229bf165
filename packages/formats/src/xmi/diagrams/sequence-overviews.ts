// A sequence diagram for each interaction of a model that comes with no diagram.

import type { SequenceDiagram } from '@armature/drafting';
import { derivedId, type ModelReader } from '@armature/model';
import { elementsOf, elementsWithin, isA, ownerOf } from '@armature/uml/model';
import type { Warnings } from '../warnings';

/** Of lifelines and messages. A count, and not time, so that a file always gives the same diagrams. */
const MOST_IN_ALL = 3000;

/** `taken` are the names of the other diagrams. */
export function sequenceOverviewsOf(
  model: ModelReader,
  taken: readonly string[],
  warnings: Warnings,
): Omit<SequenceDiagram, 'order'>[] {
  const names = new Set(taken);
  let left = MOST_IN_ALL;
  return [...elementsWithin(model)].flatMap((interaction) => {
    const lifelines = isA(interaction, 'Interaction')
      ? elementsOf(model, interaction, 'lifeline')
      : [];
    if (lifelines.length === 0) return [];
    const title = interaction.name || ownerOf(model, interaction)?.name || 'Interaction';
    const size = lifelines.length + elementsOf(model, interaction, 'message').length;
    if (size > left) {
      warnings.add('undrawnInteraction', title);
      return [];
    }
    left -= size;
    let name = title;
    for (let count = 2; names.has(name); count++) name = `${title} (${count})`;
    names.add(name);
    return { id: derivedId(interaction.id, 'overview'), name, interaction: interaction.id };
  });
}
