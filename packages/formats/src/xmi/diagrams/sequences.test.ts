import { writeDocument } from '@armature/core';
import { Studio, drawSequence } from '@armature/drafting';
import { finish } from '@armature/model';
import { checkout, nestedCalls } from '@armature/testing/sequences';
import { rowsOf } from '@armature/uml/scenarios';
import { describe, expect, test } from 'vitest';
import { formats } from '../..';
import { HAS_CHECKER, emfFailures, factsOf, openModel } from '../../../test/xmi';

const exportOf = async ({ editor }, format) => String(await writeDocument(editor, format));

const storyOf = (model, interaction) =>
  rowsOf(model, interaction).map(({ kind, text, guard, sort }) => [kind, sort, text ?? guard]);

describe('a drawn interaction', () => {
  const user = checkout(formats);

  test.for(['uml', 'xmi'])('comes back from .%s, and is drawn again', async (format) => {
    const { model, warnings } = await openModel(await exportOf(user, format));
    expect(factsOf(model)).toEqual(factsOf(user.editor.model));
    expect(warnings).toEqual([]);
    const diagram = model.diagrams().find(({ type }) => type === 'sequence');
    expect(model.diagrams()[0].type).toBe('class');
    expect(storyOf(model, model.get(diagram.parent))).toEqual(
      storyOf(user.editor.model, user.interaction),
    );
    expect(model.viewsIn(diagram.id)).toHaveLength(
      user.editor.model.viewsIn(user.editor.diagramId).length,
    );
  });

  test.skipIf(!HAS_CHECKER)('is loaded by Eclipse EMF', { timeout: 120_000 }, async () => {
    const other = nestedCalls(formats)
      .enclose('loop', 'two', 'two', '')
      .message('Delete', 'a', 'c', 'drop');
    other.retype(other.shown('loop'), 'loop(1, *)');
    other.choose('uml.LostMessage').dragBy(other.on('a', other.foot), 50, 0).type('lost(1)');
    const files = { checkout: await exportOf(user, 'uml'), other: await exportOf(other, 'uml') };
    expect(emfFailures(files)).toEqual([]);
  });
});

test('a drafted diagram has its lifelines in the order that is asked for', async () => {
  const { editor, interaction } = nestedCalls();
  const studio = new Studio();
  finish(studio.loading(editor.model.records().filter(({ kind }) => kind === 'element')));
  const [a, b, c] = editor.model
    .ownedBy(interaction.id)
    .filter(({ type }) => type === 'uml.Lifeline');
  const diagram = { id: 'drawn', name: 'Drawn', order: 'a0', interaction: interaction.id };
  await drawSequence(studio, { ...diagram, lifelines: [c.id, a.id] });
  const lifelines = studio.model.viewsIn('drawn').filter(({ type }) => type === 'uml.lifeline');
  expect(lifelines.toSorted((p, q) => p.x - q.x).map(({ element }) => element)).toEqual([
    c.id,
    a.id,
    b.id,
  ]);
});
