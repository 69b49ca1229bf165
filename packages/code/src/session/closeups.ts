import { command, type Action, type Editor } from '@armature/core';
import { orderBetween, randomId, type DiagramRecord, type ElementRecord } from '@armature/model';
import {
  MOST_NEIGHBOURS,
  closeupName,
  closeupSketch,
  isOwnType,
  neighboursOf,
} from '../diagrams/closeups';
import type { Finisher } from '../diagrams/finisher';
import { rootOf } from './tie';

function selectedTypes({ model, selectedElements }: Editor): ElementRecord[] {
  return rootOf(model) ? selectedElements.filter((one) => isOwnType(model, one)) : [];
}

/** Adds the diagram as one undo step, and shows it. */
async function addCloseup(
  editor: Editor,
  { draughtsman }: Finisher,
  types: readonly ElementRecord[],
  neighbours: readonly ElementRecord[],
): Promise<void> {
  const { domain, model } = editor;
  const diagram: DiagramRecord = {
    id: randomId(),
    kind: 'diagram',
    type: 'class',
    name: closeupName(model, types),
    parent: rootOf(model)?.id,
    order: orderBetween(model.diagrams().at(-1)?.order, undefined),
  };
  const sketch = closeupSketch(model, diagram, types, neighbours.slice(0, MOST_NEIGHBOURS));
  const { views, fits } = await draughtsman.drawSketch(model, sketch, diagram.order);
  await domain.work.settled();
  if (!fits(model)) return editor.inform('The types changed while they were drawn. Try again.');

  const adding = command('Add diagram', (tx) => {
    for (const record of [diagram, ...views]) tx.create(record);
  });
  if (domain.execute(adding).status !== 'done') return;
  editor.showDiagram(diagram.id);
  if (neighbours.length <= MOST_NEIGHBOURS) return;
  editor.inform(
    `The diagram has the closest ${MOST_NEIGHBOURS} of ${neighbours.length} neighbours.`,
    neighbours.slice(MOST_NEIGHBOURS).map(({ name }) => `${name} is left out.`),
  );
}

/** For the types that are selected on the canvas or in the model's tree. They need no source. */
export function closeupActions(finisher: Finisher): Action[] {
  const inMenus = { places: ['context', 'explorer'], group: 'show', icon: 'diagrams' } as const;
  const add = (editor: Editor, withNeighbours: boolean): Promise<void> => {
    const types = selectedTypes(editor);
    const neighbours = withNeighbours ? neighboursOf(editor.model, types) : [];
    return finisher.turns.add(() => addCloseup(editor, finisher, types, neighbours));
  };
  return [
    {
      ...inMenus,
      id: 'source.closeup.neighbours',
      label: 'New diagram with neighbours',
      isEnabled: (editor) => selectedTypes(editor).length > 0,
      run: (editor) => add(editor, true),
    },
    {
      ...inMenus,
      id: 'source.closeup',
      label: 'New diagram of these',
      isEnabled: (editor) => selectedTypes(editor).length > 1,
      run: (editor) => add(editor, false),
    },
  ];
}
