// Makes a UML interaction of a sequence chart, and draws it.

import { drawSequence } from '@armature/drafting';
import { atOnce, derivedId } from '@armature/model';
import { scenarioRecords, stepsFrom } from '@armature/uml/scenarios';
import { Elements } from './elements';
import type { Job } from './job';
import type { SequenceChart } from './storyboard';

export async function drawInteraction({ lifelines, rows }: SequenceChart, job: Job): Promise<void> {
  const { id, name, order, studio } = job;
  const { root } = new Elements(id, name);
  const interaction = derivedId(id, 'interaction');
  const scenario = { name, lifelines, steps: stepsFrom(rows) };
  await atOnce(
    studio.loading([root, ...scenarioRecords(scenario, { id: interaction, owner: root })]),
  );
  await drawSequence(studio, { id, name, order, interaction });
}
