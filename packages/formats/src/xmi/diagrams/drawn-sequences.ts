// A sequence diagram that another tool drew. Only its order is taken from the drawing.

import {
  builderFor,
  drawSequence,
  viewIdOf,
  type Shape,
  type Sketch,
  type Studio,
} from '@armature/drafting';
import { rectAt } from '@armature/geometry';
import { ancestorsOf, find, orderBetween, type RecordId } from '@armature/model';
import { isA } from '@armature/uml/model';
import { PLACEMENT } from '@armature/uml/scenarios';
import type { Warnings } from '../warnings';

const ASIDE = { gap: 24, width: 200 };

/** Notes that have no place in the order go in a column beside the frame. */
function drawAside(notes: readonly Shape[], sketch: Sketch, studio: Studio): void {
  const { model, notation } = studio;
  const boxes = model
    .viewsIn(sketch.id)
    .flatMap((view) => (view.kind === 'node' ? rectAt(view, notation.sizeOf(view)) : []));
  const x = Math.max(0, ...boxes.map((box) => box.x + box.width)) + ASIDE.gap;
  let y = boxes[0]?.y ?? 0;
  for (const { key, element, text, style } of notes) {
    const [id, builder] = [viewIdOf(sketch, key), builderFor(sketch, studio, '')];
    builder.node(id, element, { x, y, width: ASIDE.width, text, style });
    const order = orderBetween(model.viewsIn(sketch.id).at(-1)?.order);
    studio.add(builder.records.flatMap((record) => (record.id === id ? { ...record, order } : [])));
    y += (find(model, 'node', id)?.height ?? 0) + ASIDE.gap;
  }
}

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
  const isAside = ({ element }: Shape): boolean =>
    element === undefined ||
    ((is('Comment')(element) || is('Constraint')(element)) && !isDrawn(element));
  drawAside(shapes.filter(isAside), sketch, studio);
  // The end of a message has no view of its own here.
  const isEnd = is('MessageEnd');
  for (const { element, title } of [...shapes, ...lines]) {
    if (element !== undefined && !isDrawn(element) && !isEnd(element))
      warnings.add('undrawnView', `${title} in "${name}"`);
  }
}
