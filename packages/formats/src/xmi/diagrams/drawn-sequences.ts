// A sequence diagram that another tool drew. Only its order is taken from the drawing.

import { drawSequence, type Sketch, type Studio } from '@armature/drafting';
import { ancestorsOf, find, type RecordId } from '@armature/model';
import { isA } from '@armature/uml/model';
import { PLACEMENT } from '@armature/uml/scenarios';
import type { Warnings } from '../warnings';

export async function drawInOrder(
  sketch: Sketch,
  studio: Studio,
  order: string,
  warnings: Warnings,
): Promise<void> {
  const { id, name, imported, owner, shapes, lines } = sketch;
  const { model } = studio;
  const is =
    (metaclass: string) =>
    (element: RecordId | undefined): element is RecordId =>
      isA(find(model, 'element', element), metaclass);
  const shown = shapes.toSorted((a, b) => a.x - b.x).map(({ element }) => element);
  const lifelines = shown.filter(is('Lifeline'));
  const interaction = [model.get(lifelines[0] ?? '')?.parent, ...shown, owner].find(
    is('Interaction'),
  );
  if (interaction === undefined) throw new Error('it shows no interaction');
  // A comment that is about nothing would be taken for documentation, which is not drawn.
  const loose = shown.filter(is('Comment')).filter((one) => {
    const subjects = find(model, 'element', one)?.references?.['annotatedElement'] ?? [];
    return subjects.every((subject) => subject === model.get(one)?.parent);
  });
  model.transact('outside', (tx) => {
    for (const comment of loose) tx.set(comment, { attributes: { [PLACEMENT]: 'over' } });
  });
  await drawSequence(studio, { id, name, imported, order, interaction, lifelines });

  const isDrawn = (element: RecordId): boolean =>
    model.referrersOf(element).some((view) => ancestorsOf(model, view.id).includes(id));
  // The end of a message has no view of its own here.
  const isEnd = is('MessageEnd');
  for (const { element, title } of [...shapes, ...lines]) {
    if (element !== undefined && !isDrawn(element) && !isEnd(element))
      warnings.add('undrawnView', `${title} in "${name}"`);
  }
}
