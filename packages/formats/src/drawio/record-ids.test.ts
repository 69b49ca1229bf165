import { mergeVersions, respelled } from '@armature/core/comparing';
import { create, destroy, randomId, set } from '@armature/model';
import { expect, test } from 'vitest';
import { model, open, vertex } from '../../test/support';

const shape = (id, parent, label) => ({
  id,
  kind: 'node',
  type: 'ellipse',
  parent,
  label,
  x: 0,
  y: 0,
});

test('a file that was saved back and has changed since merges with later edits', async () => {
  const { editor, write } = await open(model(vertex('Old', undefined, { value: 'Old' })));
  const [moved, deleted, page, other] = Array.from({ length: 4 }, randomId);
  editor.edit('Draw', [
    create({ id: page, kind: 'diagram', type: 'freeform', name: 'New' }),
    create({ ...shape(moved, editor.diagramId, 'Moved'), link: { diagram: page } }),
    create(shape(deleted, editor.diagramId, 'Deleted')),
    create(shape(other, page, 'Other')),
  ]);
  const [base, saved] = [editor.data, await write('drawio')];
  editor.edit('Go on', [set(moved, { x: 300 }), destroy(deleted)]);
  const changed = await open(saved.replace('value="Old"', 'value="Changed"'));
  const theirs = respelled(changed.editor.data, (await open(saved)).editor.data, base);

  const { records } = mergeVersions(editor.domain, base, editor.data, theirs).data;
  const labels = records.filter(({ kind }) => kind === 'node').map(({ label }) => String(label));
  expect(labels.sort()).toEqual(['Changed', 'Moved', 'Other']);
  expect(records.find(({ id }) => id === moved)).toMatchObject({ x: 300, link: { diagram: page } });
  expect(records.filter(({ kind }) => kind === 'conflict')).toEqual([]);
});

test('an id that looks like ours may be on several pages', async () => {
  const page = (id) => `<diagram id="${id}">${model(vertex('customerBox1'))}</diagram>`;
  const { diagrams, warnings } = await open(`<mxfile>${page('a')}${page('customerBox1')}</mxfile>`);
  const ids = diagrams.flatMap(({ id, nodes }) => [id, ...nodes.map((node) => node.id)]);
  expect([new Set(ids).size, warnings]).toEqual([4, []]);
});
