// The changes that are made in the explorer. Each is put before the advice like any other.

import {
  create,
  find,
  ordersAt,
  randomId,
  set,
  type Edit,
  type ElementRecord,
  type RecordId,
} from '@armature/model';
import { canExecute, refuse, type Command } from '../commands/command';
import { EditLabel } from '../commands/labels';
import type { EditDomain } from '../editor/domain';
import type { Editor } from '../editor/editor';
import type { ElementType } from '../elements/types';
import { viewsOfElement } from '../elements/view-types';
import { outermost } from '../parts/ancestry';
import { rowTextOf, type RowRecord } from './model-rows';

/** Where rows are to go: inside a record, or next to it. */
export interface RowPlace {
  readonly relation: 'before' | 'into' | 'after';
  readonly id: RecordId;
}

/** The selected records in the order of their rows, less those that lie within another of them. */
export function outermostExplored({ explorer }: Editor): RowRecord[] {
  const selected = new Set(outermost(explorer?.selection.parts ?? []));
  const parts = selected.size > 1 ? explorer?.rows.filter((row) => selected.has(row)) : selected;
  return [...(parts ?? [])]
    .map(({ model }) => model)
    .filter((record) => record?.kind === 'element' || record?.kind === 'diagram');
}

function reparentingRefusal(
  domain: EditDomain,
  record: RowRecord,
  owner: RecordId | undefined,
): string | undefined {
  if (record.parent === owner) return undefined;
  if (record.kind === 'diagram') return owner === undefined ? 'Drop it on an element.' : undefined;
  const isDrawn =
    domain.types.belongsToView(record) && viewsOfElement(domain.store, record.id).length > 0;
  return isDrawn ? `“${rowTextOf(domain, record)}” goes where its shape does.` : undefined;
}

/** Nothing if the place is one of the records themselves. */
export function moveRowsCommand(
  domain: EditDomain,
  records: readonly RowRecord[],
  { relation, id }: RowPlace,
): Command | undefined {
  const { store } = domain;
  const moved = new Set(records.map((record) => record.id));
  if (moved.has(id) || moved.size === 0) return undefined;
  const owner = relation === 'into' ? id : store.get(id)?.parent;
  if (find(store, 'diagram', owner)) return refuse('A diagram cannot own anything.');
  const refusal = records.map((record) => reparentingRefusal(domain, record, owner)).find(Boolean);
  if (refusal !== undefined) return refuse(refusal);

  const siblings = store.ownedBy(owner).filter((sibling) => !moved.has(sibling.id));
  const beside = siblings.findIndex((sibling) => sibling.id === id);
  const index = { before: beside, after: beside + 1, into: siblings.length }[relation];
  // A key cannot go between two that are equal, so those that follow the place get new ones too.
  const tied = siblings.slice(index).filter(({ order }) => order === siblings[index - 1]?.order);
  const placed = [...records, ...tied];
  const orders = ordersAt(siblings, index, placed.length);
  const edits = placed.map((record, at): Edit => {
    const order = orders[at];
    return set(record.id, record.parent === owner ? { order } : { parent: owner, order });
  });
  return domain.edit(EditLabel.move, edits);
}

/** Moves the selected rows, which then stay selected. */
export function moveExplored(editor: Editor, place: RowPlace): void {
  const { domain, explorer } = editor;
  const records = outermostExplored(editor);
  if (domain.execute(moveRowsCommand(domain, records, place)).status !== 'done') return;
  explorer?.selectRecords(records.map(({ id }) => id));
}

export function renameRecord(editor: Editor, id: RecordId, text: string): void {
  const name = text.trim() || undefined;
  if (name !== undefined || !find(editor.model, 'diagram', id)) {
    editor.edit('Rename', [set(id, { name })]);
  }
}

function childCommand(
  domain: EditDomain,
  owner: RecordId,
  type: ElementType,
  id: RecordId,
): Command {
  return domain.edit(`Add ${type.name}`, [
    create({ id, kind: 'element', type: type.id, parent: owner }),
  ]);
}

/** The types that an element's own offers to make inside it, as far as the advice allows. */
export function childTypesOf(domain: EditDomain, owner: ElementRecord): ElementType[] {
  const { types } = domain;
  return (types.inherited(owner.type, 'childTypes')?.childTypes ?? [])
    .flatMap((id) => types.get(id) ?? [])
    .filter((type) => canExecute(childCommand(domain, owner.id, type, randomId())));
}

/** Makes an element with no view, and opens its row for a name. */
export function addChild({ domain, explorer }: Editor, owner: RecordId, type: ElementType): void {
  const id = randomId();
  if (domain.execute(childCommand(domain, owner, type, id)).status !== 'done') return;
  explorer?.selectRecords([id]);
  if (explorer?.registry.byModel(id)) explorer.setRenaming(id);
}
