// Adding and reordering lifelines.

import { keysInOrder, randomId, type ElementRecord, type RecordId } from '@armature/api';
import { freeName } from '../../editing/ownership';
import { newElement } from '../../editing/writing';
import { packageAround } from '../../text/type-names';
import { lifelineElements } from '../model/records';
import type { Participant } from '../model/steps';
import type { Draft, Outcome } from './draft';

/** How many of these lifelines lie left of `x`. */
function columnAt(draft: Draft, x: number, ids = draft.lifelines.map(({ id }) => id)): number {
  return ids.filter((id) => draft.xOf(id) <= x).length;
}

/** Those that are `moved` get new keys, so that the others' records stay as they are. */
function putInOrder(draft: Draft, ids: readonly RecordId[], moved: readonly RecordId[]): void {
  const { revision, model, interaction } = draft;
  if (ids.join() === draft.lifelines.map(({ id }) => id).join()) return;
  const runs = ids.map((id) => ({
    order: moved.includes(id) ? undefined : revision.get(id)?.order,
    count: 1,
  }));
  keysInOrder(runs, model.ownedBy(interaction.id)).forEach(([order] = [], index) => {
    if (order) revision.set(ids[index] ?? '', { order });
  });
}

/** Enters new lifelines in the draft's revision, side by side. */
export function addLifelines(
  draft: Draft,
  added: readonly (readonly [participant: Participant, type: RecordId | undefined])[],
  x: number,
): void {
  for (const [participant, type] of added)
    draft.revision.add(lifelineElements(participant, draft.interaction, type));
  const ids = added.map(([{ id }]) => id);
  putInOrder(
    draft,
    draft.lifelines.map(({ id }) => id).toSpliced(columnAt(draft, x), 0, ...ids),
    ids,
  );
}

export function plainLifeline({ model, interaction }: Draft): Participant {
  return { id: randomId(), name: freeName(model, interaction.id, 'lifeline', 1) };
}

export function creatingLifeline(draft: Draft, x: number, isActor: boolean): Outcome {
  const home = packageAround(draft.model, draft.interaction);
  const actor = isActor
    ? newElement('Actor', home, { name: freeName(draft.model, home?.id, 'Actor', 1) })
    : undefined;
  const participant = actor ? { id: randomId(), name: '' } : plainLifeline(draft);
  if (actor) draft.revision.add([actor]);
  addLifelines(draft, [[participant, actor?.id]], x);
  return draft.outcome('Add lifeline', draft.rows, { made: participant.id, typed: participant.id });
}

export function showingAsLifeline(draft: Draft, classifier: ElementRecord, x: number): Outcome {
  const id = randomId();
  addLifelines(draft, [[{ id, name: '' }, classifier.id]], x);
  return draft.outcome('Add lifeline', draft.rows, { made: id });
}

/** `place` gives their column among the others. */
function reordering(
  draft: Draft,
  elements: readonly RecordId[],
  place: (others: RecordId[]) => number,
): Outcome {
  const all = draft.lifelines.map(({ id }) => id);
  const moved = all.filter((id) => elements.includes(id));
  const others = all.filter((id) => !elements.includes(id));
  putInOrder(draft, others.toSpliced(Math.max(place(others), 0), 0, ...moved), moved);
  return draft.outcome('Reorder lifelines', draft.rows);
}

export function movingLifelines(draft: Draft, elements: readonly RecordId[], x: number): Outcome {
  return reordering(draft, elements, (others) => columnAt(draft, x, others));
}

export function steppingLifelines(
  draft: Draft,
  elements: readonly RecordId[],
  step: number,
): Outcome {
  const column = draft.lifelines.findIndex(({ id }) => elements.includes(id));
  return step === 0 ? undefined : reordering(draft, elements, () => column + step);
}
