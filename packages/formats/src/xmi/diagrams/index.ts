import type { Surroundings } from '@armature/core';
import { Studio, drawArranged, drawSequence, type Sketch } from '@armature/drafting';
import { atOnce, messageOf, portion, type DocumentRecord, type Steps } from '@armature/model';
import { orderAt } from '../model/records';
import { rememberLooks } from '../papyrus/keeping';
import type { Warnings } from '../warnings';
import { Drawing } from './drawing';
import { drawInOrder } from './drawn-sequences';
import { overviewsOf } from './overviews';
import type { SequenceOverview } from './sequence-overviews';

const LOADING_SHARE = 0.3;

function* reporting(share: number): Steps {
  yield LOADING_SHARE + (1 - LOADING_SHARE) * share;
}

function isEmpty(sketch: Sketch | SequenceOverview): boolean {
  return 'shapes' in sketch && sketch.shapes.length === 0;
}

/** A model's records with those of its diagrams, and of new ones if none of those shows anything. */
export async function withDiagrams(
  elements: readonly DocumentRecord[],
  sketches: readonly Sketch[],
  { pace = atOnce, measurer, layOut }: Surroundings,
  warnings: Warnings,
): Promise<DocumentRecord[]> {
  const studio = new Studio(measurer);
  await pace(portion(studio.loading(elements), 0, LOADING_SHARE));
  const made = sketches.every(isEmpty) ? overviewsOf(studio.model, warnings) : [];
  // The first diagram is the one that opens.
  const all = [...made, ...sketches].toSorted((a, b) => Number(isEmpty(a)) - Number(isEmpty(b)));
  async function draw(sketch: (typeof all)[number], order: string): Promise<void> {
    if ('interaction' in sketch) return drawSequence(studio, { ...sketch, order });
    if (made.includes(sketch)) return drawArranged(sketch, studio, order, layOut);
    if (sketch.kind === 'sequence') return drawInOrder(sketch, studio, order, warnings);
    return new Drawing(sketch, studio, order, warnings).draw();
  }
  for (const [index, sketch] of all.entries()) {
    const drawing = draw(sketch, orderAt(index));
    // No diagram is worth losing the model for.
    await drawing.catch((error: unknown) =>
      warnings.add('failedDiagram', `"${sketch.name}" (${messageOf(error)})`),
    );
    if ('shapes' in sketch) rememberLooks(sketch, studio.model);
    await pace(reporting((index + 1) / all.length));
  }
  return studio.model.records();
}
