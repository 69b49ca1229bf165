import { readFileSync } from 'node:fs';
import { validateDocument } from '@armature/core';
import { formats } from '@armature/formats';
import { logic } from '@armature/logic';
import { parseDocument, viewsWithin } from '@armature/model';
import { uml } from '@armature/uml';
import { expect } from 'vitest';
import { HeadlessEditor } from '../src/headless';

const read = (path: string) => readFileSync(new URL(path, import.meta.url), 'utf8');

export const SAMPLES = {
  shapes: read('../../model/src/file/version-1.armature'),
  editing: read('../../model/src/file/version-1-editing.armature'),
  logic: read('../src/logic/version-1.armature'),
  uml: read('../src/uml/version-1.armature'),
};

/** A copy is a new part, and must keep the rules that its damaged original breaks. */
const UNFIT_TO_COPY = /^A terminal comes and goes/;

export function fileOf(records: unknown[]): string {
  return JSON.stringify({ format: 'armature', version: 1, records });
}

export async function opened(data: string): Promise<HeadlessEditor> {
  const user = new HeadlessEditor({ extensions: [logic, uml, formats] });
  await user.api.open({ name: 'file', data });
  return user;
}

/** Draws, checks and exports the open document, and edits these views, with nothing going wrong. */
export async function workOut(
  user: HeadlessEditor,
  isEdited = (_id: string) => true,
): Promise<void> {
  const { api, domain, editor } = user;
  const errors: string[] = [];
  domain.notices.subscribe(({ tone, message }) => {
    if (tone === 'error' && !UNFIT_TO_COPY.test(message)) errors.push(message);
  });
  const first = user.save();
  const { diagrams } = await api.describe();
  const numbers = diagrams.flatMap(({ nodes, edges }) => [
    ...nodes.flatMap(({ x, y, width, height }) => [x, y, width, height]),
    ...edges.flatMap(({ points }) => points.flatMap(({ x, y }) => [x, y])),
  ]);
  expect(numbers.filter((number) => !Number.isFinite(number))).toEqual([]);
  validateDocument(domain);
  expect(await api.export({ format: 'svg' })).not.toMatch(/NaN|Infinity/);
  await api
    .export({ format: 'uml' })
    .catch(({ message }) => expect(message).toMatch(/no UML model/));

  for (const { id } of diagrams) {
    editor.showDiagram(id);
    for (const view of [...viewsWithin(domain.store, id)].filter((one) => isEdited(one.id))) {
      editor.select([view.id]);
      user.key('ArrowRight').key('d', { mod: true });
      // A row that stands for nothing goes with the first edit of its compartment.
      if (domain.store.get(view.id)) {
        editor.select([view.id]);
        editor.edit('Rename', [{ kind: 'set', id: view.id, fields: { label: 'New' } }]);
        user.key('Delete');
      }
      parseDocument(user.save());
      while (domain.stack.canUndo) await api.undo();
    }
  }
  expect(user.save()).toBe(first);
  expect([...errors, ...domain.faults.all.map(({ message }) => message)]).toEqual([]);
}
