import { labelSize, withFontsLoaded } from '@armature/core';
import { viewIdOf, type Line } from '@armature/drafting';
import { find } from '@armature/model';
import type { Job } from './job';

export type LabelledLine = Line & { readonly label: string };

/** A loop is too small to carry its label, which goes beside it. */
export async function placeLoopLabels(lines: readonly LabelledLine[], job: Job): Promise<void> {
  const { model, notation } = job.studio;
  for (const { key, source, target, label } of lines) {
    const loop = source === target && label && find(model, 'edge', viewIdOf(job, key));
    if (!loop) continue;
    const { width } = await withFontsLoaded(notation.measurer, () =>
      labelSize(label, notation.styleOf(loop), notation.measurer),
    );
    const labelPosition = { along: 0.5, offset: { x: Math.ceil(width / 2) + 4, y: 0 } };
    model.transact('outside', (tx) => tx.set(loop.id, { labelPosition }));
  }
}
